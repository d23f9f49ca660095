/** Writes the pictures of the task pane in docs/images/, from the production build. Needs Chromium. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { startSite, type TabOptions } from "../test/support/browser";
import { ROOT } from "../test/support/dist";
import { Workbook } from "../test/support/excel/workbook";

const FOLDER = join(ROOT, "docs/images");
interface Shot {
  readonly name: string;
  readonly options: TabOptions;
  readonly pose: (page: Page) => Promise<unknown>;
}

const inBrowser = (height: number): TabOptions => ({
  officeJs: "fails",
  context: { viewport: { width: 1200, height } },
});
const showTab = (page: Page, name: string): Promise<void> => page.getByRole("tab", { name }).click();

const SHOTS: readonly Shot[] = [
  { name: "pane-size", options: inBrowser(720), pose: (page) => page.getByRole("figure").waitFor() },
  {
    name: "pane-catalogue",
    options: inBrowser(720),
    async pose(page) {
      await showTab(page, "Catalogue");
      await page.getByRole("button", { name: "ABC-V", exact: true }).click();
    },
  },
  {
    name: "pane-narrow",
    options: { workbook: new Workbook(), theme: "dark", context: { viewport: { width: 320, height: 650 } } },
    async pose(page) {
      await page.getByRole("button", { name: "Read selected row" }).waitFor();
      await page.getByRole("textbox", { name: "Motors" }).fill("2");
      await page.getByRole("tabpanel").evaluate((panel) => panel.scrollTo(0, 0));
    },
  },
  {
    name: "pane-map",
    options: { officeJs: "fails", context: { viewport: { width: 320, height: 760 } } },
    async pose(page) {
      await showTab(page, "List");
      await page.locator("input[type=file]").setInputFiles(join(ROOT, "test/fixtures/cases/shapes/own-labels.csv"));
      const meanings = ["Payload", "Hook block", "Drum mass", "Reeving", "Drum diameter", "Drive group"];
      const choices = page.getByRole("list", { name: "Labels" }).getByRole("combobox");
      for (const [line, meaning] of meanings.entries()) await choices.nth(line).selectOption(meaning);
      await page.getByText("ABC-V-420", { exact: true }).filter({ visible: true }).waitFor();
    },
  },
];

async function main(): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  const site = await startSite();
  try {
    for (const { name, options, pose } of SHOTS) {
      const tab = await site.open(options);
      await pose(tab.page);
      await tab.page.mouse.move(0, 0);
      await tab.page.screenshot({ path: join(FOLDER, `${name}.png`), animations: "disabled" });
      await tab.close();
      console.log(`docs/images/${name}.png`);
    }
  } finally {
    await site.close();
  }
}

void main();
