import { readFileSync } from "node:fs";
import type { Locator } from "playwright-core";
import * as SheetJS from "xlsx";
import { Pane } from "../excel/pane-driver";
import { partsOf } from "../sheets/package";
import { type Site, startSite, type Tab, type TabOptions } from "../support/browser";
import { describeWith } from "../support/programs";

/** What a person reads: any run of white space is one space. */
export async function textOf(locator: Locator) {
  return (await locator.innerText()).replace(/\s+/g, " ").trim();
}

/** An xlsx file, opened by another reader than ours. None may call the add-in. */
export async function openXlsx(bytes: Uint8Array) {
  const parts = partsOf(bytes);
  expect(Object.values(parts).join("")).not.toMatch(/<f[^>]*>[^<]*DRUMCOUP/i);
  const { SheetNames: names, Sheets: sheets } = SheetJS.read(bytes, { dense: true });
  const valueOf = (cell?: SheetJS.CellObject) => (cell?.f ? { formula: cell.f, result: cell.v } : cell?.v);
  /** The rows that hold anything. */
  const rowsOf = (index = 0) =>
    (sheets[names[index]!] as SheetJS.CellObject[][]).flatMap((row) => [Array.from(row, valueOf)]);
  return {
    bytes,
    parts,
    names,
    rowsOf,
    /** Every value of a sheet, to search in. */
    textOf: (index = 0) => JSON.stringify(rowsOf(index)),
    pictures: Object.keys(parts).filter((name) => name.endsWith(".png")),
  };
}

/** The pane, with what the tests of the page itself need. */
export class Page extends Pane {
  region(name: string) {
    return this.panel.getByRole("region", { name, exact: true });
  }

  async read(region: string) {
    await this.region(region).getByText("Loading…").first().waitFor({ state: "detached" });
    return textOf(this.region(region));
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** Fields by the start of their label. */
  async fill(values: Record<string, string | number>) {
    for (const [label, value] of Object.entries(values)) {
      const field = this.field(label);
      if (await field.evaluate((element) => element.tagName === "SELECT")) await field.selectOption(String(value));
      else await field.fill(String(value));
    }
  }

  /** The doubts that stand with the result. */
  async doubts() {
    const sentences = await this.region("Result").getByRole("listitem", { includeHidden: true }).allTextContents();
    return sentences.map((sentence) => sentence.replace(/\s*(Mark as settled)?$/, ""));
  }

  /** The message that is tied to a field, as a screen reader finds it. */
  messageAt(label: string) {
    return this.field(label).evaluate((field) =>
      field.ariaInvalid === "true" ? document.getElementById(field.getAttribute("aria-describedby")!)!.textContent : "",
    );
  }

  async click(button: string) {
    await this.button(button).click();
    return this.ending();
  }

  async chooseFile(button: string, name: string, content: string | Uint8Array) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.button(button).click();
    await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
    return this.ending();
  }

  /** The file that a button, or any other action, hands to the browser. */
  async download(action: string | (() => Promise<string>)) {
    const { bytes, ...file } = await this.downloadBytes(action);
    return { ...file, ...(await openXlsx(bytes)) };
  }

  async downloadBytes(action: string | (() => Promise<string>)) {
    const started = this.page.waitForEvent("download", { timeout: 0 });
    started.catch(() => {});
    const message = await (typeof action === "string" ? this.click(action) : action());
    expect(message).toContain("was requested");
    const file = await started;
    return { message, name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  async openSize(designation: string) {
    await this.show("Catalogue");
    if (await this.button("Back to the sizes").isVisible()) await this.button("Back to the sizes").click();
    await this.panel.getByRole("searchbox").fill(designation);
    await this.page.keyboard.press("Enter");
    return this.panel.getByRole("article");
  }
}

export const NARROW = { viewport: { width: 320, height: 640 } };
export const WIDE = { viewport: { width: 1280, height: 800 } };

/** `describe` with a browser, and the site under a sub-path. A page error or an outside request fails the test. */
export function describePage(title: string, body: (open: (options?: TabOptions) => Promise<Page>) => void) {
  describeWith("chromium", title, () => {
    let site: Site;
    let tab: Tab | undefined;
    const closeTab = async () => {
      const last = tab;
      tab = undefined;
      await last?.close();
      expect(last ? [...last.errors, ...last.outsideRequests] : []).toEqual([]);
    };
    beforeAll(async () => void (site = await startSite({ subPath: "/tools/drumcoup/" })));
    afterEach(closeTab);
    afterAll(() => site.close());
    body(async (options = {}) => {
      await closeTab();
      // office.js is slow to start, and outside Excel only some tests are about it.
      tab = await site.open({ context: NARROW, officeJs: options.workbook ? "loads" : "fails", ...options });
      const page = new Page(tab);
      await page.button(options.workbook ? "Read selected row" : "Load example").waitFor();
      await page.restored();
      return page;
    });
  });
}
