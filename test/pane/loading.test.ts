import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page as BrowserPage } from "playwright-core";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { DIST } from "../support/dist";
import { Workbook } from "../support/excel/workbook";
import { describePage, textOf } from "./driver";

const BUDGET_BYTES = 230_000;
/** Texts that the source has once: in the catalogue data, the messages, the reader and the sizing. */
const CORE_MARKS = [
  "17 sizes, English and German",
  "No tackle mass is given",
  "Flaschenzugwirkungsgrad",
  'Torque from installed power"',
];

const built = (file: string) => readFileSync(join(DIST, file), "utf8");

test("functions.js registers every function with no global but CustomFunctions, and is silent without it", () => {
  const registered = {};
  const associate = (id: string, run: unknown) => (registered[id] = run);
  runInNewContext(built("functions.js"), { CustomFunctions: { associate } });
  const { functions } = JSON.parse(built("functions.json"));
  expect(Object.keys(registered).sort()).toEqual(functions.map(({ id }) => id).sort());
  expect(built("functions.js")).not.toMatch(/createElement|importScripts|react\./);
  runInNewContext(built("functions.js"), {});
});

describePage("loading the pane", (open) => {
  test("the first load, with a result on show, is at most 230 kB gzipped, and holds the core once", async () => {
    const files: string[] = [];
    const prepare = async (page: BrowserPage) =>
      page.on("request", (request) => files.push(...(request.url().match(/(?<=\/tools\/drumcoup\/)[^?]+/) ?? [])));
    const pane = await open({ prepare, officeJs: "loads" });
    await pane.page.waitForLoadState("networkidle");
    expect(await pane.read("Result")).toMatch(/^ABC-V-450/);
    expect(files).toEqual(
      expect.arrayContaining(["taskpane.html", "functions.js", expect.stringMatching(/^js\/taskpane\./)]),
    );
    const bytes = [...new Set(files)].reduce((sum, file) => sum + gzipSync(readFileSync(join(DIST, file))).length, 0);
    expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);

    const scripts = [...new Set(files)].filter((file) => file.endsWith(".js")).map(built);
    const timesIn = (text: string) => scripts.join("").split(text).length - 1;
    expect(CORE_MARKS.map(timesIn)).toEqual(CORE_MARKS.map(() => 1));
  });

  test.each(["loads", "hangs"] as const)(
    "works in a browser when office.js %s, as the other tests do when it fails",
    async (officeJs) => {
      const pane = await open({ officeJs });
      expect(await pane.read("Result")).toMatch(/^ABC-V-450 OK/);
      expect(await pane.button("Read selected row").count()).toBe(0);
      await pane.show("Share");
      expect((await pane.download("Download report")).pictures).toHaveLength(1);
    },
  );

  test("a tab, the help, the worker or a part of it that fails to load says so, and can be tried again", async () => {
    const pane = await open();
    const whileDown = async (files: RegExp, action: () => Promise<string>) => {
      await pane.page.context().route(files, (route) => route.abort());
      expect(await action()).toMatch(/could not be loaded/);
      await pane.page.context().unroute(files);
    };
    const alertOn = (tab: string) => () => pane.show(tab).then(() => textOf(pane.panel.getByRole("alert")));

    await whileDown(/\/js\//, alertOn("List"));
    await pane.click("Try again");
    await pane.button("Show an example").waitFor();
    await whileDown(/\/js\/worker\./, () => pane.click("Show an example"));
    expect(await pane.click("Show an example")).toBe("");
    await whileDown(/\/js\//, () => pane.click("Download hoist list"));
    expect((await pane.download("Download hoist list")).name).toBe("Hoist list.xlsx");

    await whileDown(/help\.json/, alertOn("Functions"));
    await pane.click("Try again");
    await pane.button("SELECT").waitFor();
  });

  test("the Functions tab lists every function with its arguments, its example and its help entry", async () => {
    const { functions } = JSON.parse(built("functions.json"));
    const pane = await open();
    await pane.show("Functions");
    await pane.unfold("SELECT");
    const ids = await pane.panel.getByRole("heading").allTextContents();
    expect(ids.sort()).toEqual([...functions.map(({ id }) => id), "Hoist columns"].sort());
    expect(await pane.read("SELECT")).toMatch(
      /SELECT\(torque, radialLoad, \[shaft\].*in Nm.*=DRUMCOUP\.SELECT\(.*ABC-V-450/,
    );
    expect(await pane.panel.getByRole("link").getAttribute("href")).toBe("help.html#SELECT");
    for (const [id, signature] of Object.entries({
      SIZE: "(table, [series], [results], [map]",
      HOIST: "(labels, values, [result], [series], [map]",
      EXPLAIN: "(labels, values, [series], [map]",
      COMPARE: "(labels, values, [map]",
    })) {
      await pane.unfold(id);
      expect(await pane.read(id)).toContain(`DRUMCOUP.${id}${signature}`);
      expect(await pane.region(id).getByRole("rowheader").allTextContents()).toContain("[map]");
    }
    await pane.panel.getByRole("searchbox").fill("shrink");
    expect(await pane.panel.getByRole("heading").allTextContents()).toEqual(["SHRINKTEMP"]);
  });

  test("follows Excel's theme in Excel, and the system's elsewhere", async () => {
    const scheme = (wanted: string) => `getComputedStyle(document.querySelector("main")).colorScheme === "${wanted}"`;
    const inExcel = await open({ workbook: new Workbook(), theme: "dark", context: { colorScheme: "light" } });
    expect(await inExcel.page.evaluate(scheme("dark"))).toBe(true);
    const alone = await open({ context: { colorScheme: "light" } });
    expect(await alone.page.evaluate(scheme("light"))).toBe(true);
    await alone.page.emulateMedia({ colorScheme: "dark" });
    await alone.page.waitForFunction(scheme("dark"));
  });
});
