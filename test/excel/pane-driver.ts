import { type Site, startSite, type Tab, type TabOptions } from "../support/browser";
import { Workbook } from "../support/excel/workbook";
import { describeWith } from "../support/programs";

/** The production pane in Excel, worked as a user would: by the names of its controls. */
export class Pane {
  constructor(private readonly tab: Tab) {}

  get excel() {
    return this.tab.excel;
  }
  get page() {
    return this.tab.page;
  }
  get panel() {
    return this.page.getByRole("tabpanel");
  }

  /** Until the pane has looked for the user's earlier work. */
  async restored() {
    await this.page.locator('main[aria-busy="false"]').waitFor();
  }

  async show(tab: string) {
    await this.page.getByRole("tab", { name: tab }).click();
  }

  async unfold(title: string, open = true) {
    const button = this.panel.getByRole("heading").getByRole("button", { name: title, exact: true });
    if ((await button.getAttribute("aria-expanded")) !== String(open)) await button.click();
  }

  field(label: string) {
    const name = new RegExp(`^${label}`);
    return this.panel.getByRole("textbox", { name }).or(this.panel.getByRole("combobox", { name }));
  }

  async choose(label: string, option: string) {
    await this.panel.getByRole("combobox", { name: label, exact: true }).selectOption({ label: option });
  }

  /** Presses a button, and gives what the foot of the pane says once the work has ended. Syncs count from here. */
  async press(button: string): Promise<string> {
    await this.start(button);
    return this.ending();
  }

  /** Reads the selected list, and waits for its preview. */
  async readList() {
    expect(await this.press("Read selected list")).toBe("");
    await this.settled();
  }

  /** Until the open list has been read and sized as it now stands. */
  async settled() {
    await this.panel.getByRole("region", { name: "Sized list" }).waitFor();
    await this.panel.locator('[aria-busy="true"]').first().waitFor({ state: "detached" });
  }

  /** In the map: what a label is read as, and in which unit. */
  async map(label: string, readAs: string | undefined, unit?: string) {
    const choose = async (name: string, value: string) => {
      await this.panel.getByRole("combobox", { name, exact: true }).selectOption(value);
      await this.settled();
    };
    if (readAs !== undefined) await choose(label, readAs);
    if (unit !== undefined) await choose(`Unit of ${label}`, unit);
  }

  async start(button: string) {
    this.excel.syncs = 0;
    await this.page.getByRole("button", { name: button, exact: true }).click();
  }

  async ending(): Promise<string> {
    const foot = this.page.getByRole("contentinfo");
    await foot.getByRole("progressbar").waitFor({ state: "detached" });
    return (await foot.textContent()) ?? "";
  }
}

type Open = (workbook?: Workbook, options?: TabOptions) => Promise<Pane>;

/**
 * `describe` with a browser. Each test fails on a page error, an outside request, or an API that the model lacks.
 * A page is slow to start, so tests that leave nothing behind in it can take turns with one, each over its own workbook.
 */
export function describePane(title: string, pages: "a page each" | "one page", body: (open: Open) => void) {
  describeWith("chromium", title, () => {
    let site: Site;
    let shared: Tab | undefined;
    let tab: Tab | undefined;
    beforeAll(async () => void (site = await startSite()));
    afterAll(() => site.close());
    afterEach(async () => {
      if (!tab) return;
      const { errors, outsideRequests, excel } = tab;
      excel.beforeSync = undefined;
      excel.stopEditing();
      const complaints = [errors, outsideRequests, excel.faults].flatMap((list) => list.splice(0));
      if (tab !== shared) await tab.close();
      expect(complaints).toEqual([]);
    });
    body(async (workbook = new Workbook(), options) => {
      const shares = pages === "one page" && !options;
      tab = shares ? (shared ??= await site.open({ workbook })) : await site.open({ ...options, workbook });
      tab.excel.workbook = workbook;
      await tab.page
        .getByRole("button", { name: "Read selected row", includeHidden: true })
        .waitFor({ state: "attached" });
      const pane = new Pane(tab);
      await pane.restored();
      return pane;
    });
  });
}
