import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { BrowserContext, Page } from "playwright-core";
import { WorkbookApi } from "./api";
import { FunctionCalls, type Argument } from "./function-calls";
import { BatchRunner, type Batch } from "./protocol";
import { firstMinorOf, manifestSets, minorOf } from "./requirements";
import type { Workbook } from "./workbook";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const CLIENT = join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist");

/** Excel on the web's limit, for a request and for its answer. */
const MOST_BYTES = 5 * 1024 * 1024;
const DELAY_FOR_CELL_EDIT = 64;
const COMMON_API = { getFile: 77, getSlice: 80, closeFile: 81 };
const COMMON_STATUS = { success: 0, internalError: 5001 };

const THEMES = {
  light: { bodyBackgroundColor: 0xffffff, bodyForegroundColor: 0x242424 },
  dark: { bodyBackgroundColor: 0x1f1f1f, bodyForegroundColor: 0xffffff },
};

export interface HostOptions {
  theme?: keyof typeof THEMES;
  /** The newest ExcelApi that this Excel has; 1.13 by default. */
  excelApi?: string;
  /** Windows by default. */
  platform?: "PC" | "Mac" | "OfficeOnline";
  locale?: string;
}

/** Answers for Microsoft's CDN from the installed copy of the client. Its telemetry stays blocked. */
export async function serveOfficeJs(context: BrowserContext, outcome: "loads" | "fails" | "hangs", platform = "PC") {
  await context.route(`${CDN}**`, async (route) => {
    const path = join(CLIENT, new URL(route.request().url()).pathname.slice(new URL(CDN).pathname.length));
    if (outcome === "hangs") return;
    if (outcome === "fails" || path.includes("telemetry", CLIENT.length) || !existsSync(path)) return route.abort();
    const headers = { "access-control-allow-origin": "*" };
    if (!path.endsWith("office.js")) return route.fulfill({ path, headers });
    // Every platform has a bridge of its own. The model keeps that of Windows, and changes only what the client reports.
    const reporting = `{ const ask = Office.onReady; Office.onReady = (tell) => ask((info) => tell?.({ ...info, platform: info.platform && "${platform}" })); }`;
    return route.fulfill({
      body: `${readFileSync(path, "utf8")};${reporting}`,
      contentType: "text/javascript",
      headers,
    });
  });
}

/** Excel's side of the conversation with the real Office.js client in a page. */
export class ExcelHost {
  /** The batches that reached the workbook, not counting the client's own housekeeping. Tests may reset it. */
  syncs = 0;
  /** Copies from `getFileAsync` that were not closed; Excel allows two. */
  openFiles = 0;
  /** Uses of the API that the model lacks. */
  readonly faults: string[] = [];
  /** Called before each counted batch. An error code that it returns fails that batch. */
  beforeSync?: (count: number, batch: Batch) => string | void | Promise<string | void>;
  /** How often the add-in has asked for its pane to show. */
  timesShown = 0;

  private readonly functions: FunctionCalls;
  private readonly runner: BatchRunner;
  private editing?: { ended: Promise<void>; end: () => void };

  private constructor(
    private readonly page: Page,
    /** Tests may put another in its place. */
    public workbook: Workbook,
    excelApi: string,
  ) {
    this.functions = new FunctionCalls(page);
    const services = {
      "microsoft.ExcelServices.CustomFunctions": this.functions,
      "microsoft.InternalService.AddinInternalService": { notifyActionHandlerReady() {} },
      "microsoft.AppRuntime.AppRuntimeService": { setAppRuntimeState: () => void this.timesShown++ },
    };
    this.runner = new BatchRunner(
      () => new WorkbookApi(this.workbook),
      services,
      (fault) => this.faults.push(fault),
      (name) => {
        if (firstMinorOf(name) > minorOf(excelApi)) throw new Error(`ExcelApi ${excelApi} has no ${name}`);
      },
    );
  }

  static async attach(
    page: Page,
    workbook: Workbook,
    { theme = "light", excelApi = "1.13", locale = "en-US" }: HostOptions,
  ) {
    const host = new ExcelHost(page, workbook, excelApi);
    const keepSettings = () => page.addInitScript(`window.savedSettings = ${JSON.stringify(host.workbook.settings)}`);
    await keepSettings();
    await page.exposeFunction("saveSettings", (saved: Workbook["settings"]) => {
      host.workbook.settings = saved;
      return keepSettings().then(() => undefined);
    });
    await page.exposeFunction("toExcel", async (channel: string, message: string) =>
      channel === "batch" ? host.answerBatch(message) : JSON.stringify(host.answerCommon(JSON.parse(message))),
    );
    const others = {
      sharedruntime: "1.1",
      customfunctions: "1.8",
      customfunctionsruntime: "1.3",
      settings: "1.1",
      delayforcelledit: "1.1",
    };
    const requirementSets: Record<string, string> = {
      excelapi: excelApi,
      file: "1.1",
      compressedfile: "1.1",
      ...others,
    };
    for (const [name, version] of Object.entries(manifestSets())) {
      if (!(minorOf(requirementSets[name] ?? "") >= minorOf(version)))
        throw new Error(`Excel would not load the add-in without ${name} ${version}`);
    }
    const settings = JSON.stringify({ requirementSets, locale, colours: THEMES[theme] });
    const script = readFileSync(join(__dirname, "page-side.js"), "utf8");
    await page.addInitScript(`((hostSettings) => {\n${script}\n})(${settings})`);
    return host;
  }

  /** Calls a custom function by its id. A range is rows of cells; an error comes back as `{ error, message }`. */
  call(id: string, ...values: Argument[]) {
    return this.functions.call(id, values);
  }

  /** The client keeps the old theme for up to five seconds. */
  async setTheme(theme: keyof typeof THEMES) {
    await this.page.evaluate(`window.officeColours = ${JSON.stringify(THEMES[theme])}`);
  }

  /** Until `stopEditing`, a batch fails, or waits if it asked to. */
  startEditing() {
    let end = () => {};
    this.editing = { ended: new Promise<void>((resolve) => (end = resolve)), end };
  }

  stopEditing() {
    this.editing?.end();
    this.editing = undefined;
  }

  private async answerBatch(request: string): Promise<string> {
    const { id, flags, message } = JSON.parse(request) as { id: number; flags: number; message: { body: Batch } };
    const reply = (body: object) => JSON.stringify({ id, type: 2, message: { statusCode: 200, headers: {}, body } });
    const fail = (Code: string) => reply({ Error: { Code, Message: `Excel reported ${Code}.` } });
    const { Actions, ObjectPaths } = message.body;
    const isHousekeeping =
      Actions.some(({ Name }) => Name === "_RemoveReference") ||
      Object.values(ObjectPaths).some(({ Name }) => Name?.startsWith("Microsoft."));
    if (isHousekeeping) return reply(this.runner.run(message.body));

    this.syncs++;
    const failure = await this.beforeSync?.(this.syncs, message.body);
    if (failure) return fail(failure);
    if (this.editing && !(flags & DELAY_FOR_CELL_EDIT)) return fail("InvalidOperationInCellEditMode");
    await this.editing?.ended;
    if (Buffer.byteLength(request) > MOST_BYTES) return fail("RequestPayloadSizeLimitExceeded");
    const answer = reply(this.runner.run(message.body));
    return Buffer.byteLength(answer) > MOST_BYTES ? fail("ResponsePayloadSizeLimitExceeded") : answer;
  }

  private answerCommon({ method, values }: { method: number; values: number[] }): unknown[] {
    const { file } = this.workbook;
    if (!Object.values(COMMON_API).includes(method)) this.faults.push(`The model has no common API method ${method}`);
    else if (file && method === COMMON_API.getFile && this.openFiles < 2) {
      return [COMMON_STATUS.success, ++this.openFiles, file.length];
    } else if (file && method === COMMON_API.getSlice) {
      const slice = file.subarray(values[1], values[1]! + values[2]!);
      return [COMMON_STATUS.success, [...slice], slice.length];
    } else if (method === COMMON_API.closeFile) {
      this.openFiles--;
      return [COMMON_STATUS.success];
    }
    return [COMMON_STATUS.internalError];
  }
}
