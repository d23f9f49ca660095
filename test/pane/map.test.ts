import { readFileSync } from "node:fs";
import { readMapFile } from "../../files/side-files";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { FIELDS } from "../../src/reading/fields";
import type { Header } from "../../src/reading/headers";
import { mappingOf, readMap } from "../../src/reading/map";
import { unitsOf } from "../../src/reading/units";
import { CHOICES } from "../../taskpane/map/choices";
import { casePath } from "../support/cases";
import { found, listIn, outcomesOf } from "../support/reading";
import { describePage, type Page, textOf } from "./driver";

const TURKISH = readFileSync(casePath("shapes/own-labels.csv"));
/** As in own-labels.map.csv. */
const MEANINGS = {
  "Kaldırma kapasitesi": "Payload",
  "Kanca bloğu": "Tackle mass",
  "Tambur ağırlığı": "Drum mass",
  "Halat donanımı": "Reeving",
  "Tambur çapı": "Drum diameter",
  "Mekanizma sınıfı": "Drive group",
  Açıklık: "ignore",
};
const SIZED = /ABC-V-420 OK Torque 85 089 Nm\. Radial load 76 286 N/;

const previewOf = (pane: Page) => textOf(pane.panel.getByRole("group", { name: "Preview" }));

/** Each line's place, label, first value, choice and what the value was taken as. */
function linesOf(pane: Page) {
  return pane.panel
    .getByRole("list", { name: "Labels" })
    .getByRole("listitem")
    .evaluateAll((lines) =>
      lines.map((line) =>
        [...line.querySelectorAll(":scope > :first-child > *, option:checked, p")]
          .map((part) => part.textContent)
          .join(" | "),
      ),
    );
}

test("every hoist column can be chosen, and each choice with each of its units is one that a map takes", () => {
  const mapped = (readAs: string) => mappingOf(found(readMap([["Own label", readAs]])), "Own label") as Header;
  const names = CHOICES.flatMap(({ choices }) => choices.map(({ name }) => name));
  for (const name of names) {
    const { field, stated } = mapped(name);
    for (const unit of field.measure ? unitsOf(field.measure.kind) : []) {
      expect([name, mapped(`${name} [${unit}]`)]).toEqual([name, { field, stated, units: [unit] }]);
    }
  }
  expect(names.map((name) => mapped(name).field)).toEqual(expect.arrayContaining([...FIELDS]));
});

describePage("the map in a browser", (open) => {
  async function openFile(name: string, content: string | Uint8Array, pane?: Page) {
    pane ??= await open();
    await pane.show("List");
    expect(await pane.chooseFile("Open a file…", name, content)).toBe("");
    await pane.settled();
    return pane;
  }

  async function mapTurkish(pane: Page) {
    for (const [label, readAs] of Object.entries(MEANINGS)) await pane.map(label, readAs);
  }

  test("a sheet with no known label opens in it, and one choice a row gives its size", async () => {
    const pane = await openFile("own-labels.csv", TURKISH);
    expect((await linesOf(pane)).slice(0, 4)).toEqual([
      "1 | Kaldırma kapasitesi | 50 t | Not known: choose…",
      "2 | Kanca bloğu | 1500 kg | Not known: choose…",
      "3 | Tambur ağırlığı | 2000 kg | Not known: choose…",
      "4 | Halat donanımı | 8/2 | Not known: choose…",
    ]);
    expect(await pane.button("Download results").getAttribute("aria-disabled")).toBe("true");
    await mapTurkish(pane);
    expect((await linesOf(pane))[0]).toBe("1 | Kaldırma kapasitesi | 50 t | Payload | Taken as 50000 kg");
    expect(await previewOf(pane)).toMatch(SIZED);

    // The workbook carries the map, and the map alone sizes the file as the command line would.
    const results = await pane.download("Download results");
    expect(results.names).toContain("DrumCoup map");
    const started = pane.page.waitForEvent("download");
    expect(await pane.click("Download map")).toContain("own-labels map.csv");
    const map = await readMapFile(readFileSync(await (await started).path()), BUILT_IN);
    expect(Object.fromEntries(map.rows)).toEqual(MEANINGS);
    for (const list of [await listIn(TURKISH, { map }), await listIn(results.bytes)]) {
      expect(JSON.stringify(outcomesOf(list))).toContain("ABC-V-420");
    }
    await pane.click("Done");
    await pane.settled();
    expect(await pane.read("Sized list")).toMatch(/1 hoist: 1 OK .*ABC-V-420/);
  });

  test("a list in a foreign tongue keeps its lines, and the focus, as its labels become known", async () => {
    const pane = await openFile(
      "lista.csv",
      "Suwnica;Moment obliczeniowy;Siła promieniowa\n;kNm;kN\nS1;172;83\nS2;30;40",
    );
    // So narrow a list looks like a data sheet.
    await pane.fill({ "The labels run": "across" });
    await pane.field("Siła").waitFor();
    expect((await linesOf(pane))[1]).toBe("B | Moment obliczeniowy | 172 kNm | Not known: choose…");
    await pane.map("Moment obliczeniowy", "Design torque");
    await pane.field("Siła").focus();
    await pane.map("Siła promieniowa", "Radial load");
    expect(await pane.field("Siła").evaluate((field) => field === document.activeElement)).toBe(true);
    await pane.map("Suwnica", "Hoist");
    expect(await previewOf(pane)).toMatch(/^S1: ABC-V-450 OK Torque 172 000 Nm/);
    expect(await pane.read("Sized list")).toContain("2 hoists: 2 OK");
  });

  test("a data sheet of many hoists, which looks like a list, can be turned", async () => {
    const lines = ["Pozycja;S1;S2;S3", "Obciążenie skrętne [kNm];172;30;100", "Siła [kN];83;40;60"];
    const pane = await openFile("karta.csv", lines.join("\n"));
    await pane.fill({ "The labels run": "down" });
    await pane.map("Siła [kN]", "Radial load");
    await pane.map("Obciążenie skrętne [kNm]", "Design torque");
    expect(await previewOf(pane)).toMatch(/^S1: ABC-V-450 OK Torque 172 000 Nm/);
    expect(await pane.read("Sized list")).toContain("3 hoists: 3 OK");
  });

  test("a remembered map is shown first, and applied only when asked", async () => {
    const pane = await openFile("own-labels.csv", TURKISH);
    await mapTurkish(pane);
    await pane.page.reload();
    await openFile("another.csv", TURKISH, pane);
    expect(await pane.read("Remembered map")).toMatch(/Kaldırma kapasitesi Payload.*Açıklık ignore/);
    expect(await previewOf(pane)).not.toContain("ABC-V");
    await pane.click("Apply");
    await pane.settled();
    expect(await previewOf(pane)).toMatch(SIZED);

    await openFile("plain.csv", "Design torque [kNm],Radial load [kN]\n172,83", pane);
    expect(await pane.region("Remembered map").count()).toBe(0);
    await openFile("another.csv", TURKISH, pane);
    await pane.click("Forget");
    await openFile("another.csv", TURKISH, pane);
    expect(await pane.region("Remembered map").count()).toBe(0);
  });

  test.each([
    ["another format", JSON.stringify({ format: 2, rows: Object.entries(MEANINGS) })],
    ["no map", JSON.stringify({ format: 1, rows: [["Açıklık", "Colour"]] })],
    ["no JSON", "{"],
  ])("what is stored in %s is not offered", async (_, stored) => {
    const pane = await open();
    await pane.page.evaluate((text) => localStorage.setItem("drumcoup.map", text), stored);
    await openFile("own-labels.csv", TURKISH, pane);
    expect(await pane.region("Remembered map").count()).toBe(0);
    await mapTurkish(pane);
    expect(await previewOf(pane)).toMatch(SIZED);
  });

  test("a doubt leads to its column, where a unit or ignore settles it, and the choice can be taken back", async () => {
    const pane = await openFile("plant.csv", "Hoist,Design torque,Radial load [kN],=Factor,Year\nA,172,83,1.3,1998");
    await pane.panel.getByRole("listitem").filter({ hasText: "=Factor" }).getByRole("button").click();
    expect(await pane.field("=Factor").evaluate((field) => field === document.activeElement)).toBe(true);
    expect((await linesOf(pane)).slice(1)).toEqual([
      "B | Design torque | 172 | Design torque (recognised) | unit…",
      "C | Radial load [kN] | 83 | Radial load (recognised) | Taken as 83000 N",
      "D | =Factor | 1.3 | Not known: choose…",
      "E | Year | 1998 | Not used: no bearing on the drum",
    ]);
    await pane.map("=Factor", "ignore");
    await pane.map("Design torque", undefined, "kNm");
    expect(await previewOf(pane)).toMatch(/^A: ABC-V-450 OK Torque 172 000 Nm/);

    const started = pane.page.waitForEvent("download");
    await pane.click("Download map");
    expect(readFileSync(await (await started).path(), "utf8")).toContain(`"'=Factor","ignore"`);
    await pane.map("=Factor", "");
    expect(await previewOf(pane)).toContain("to confirm");
  });

  test("a unit that is chosen keeps what the label's own words say", async () => {
    const lines = ["Motor power each,Motors,Drum speed [rpm],Drive group,Radial load [kN]", "55,2,10,M7,60"];
    const pane = await openFile("two.csv", lines.join("\n"));
    await pane.click("Map columns");
    await pane.map("Motor power each", undefined, "kW");
    // 9550 · 110 / 10 · 1.8, with no doubt left.
    expect(await previewOf(pane)).toMatch(/ OK Torque 189 090 Nm/);
  });

  test("a title's figure and a footnote are listed too, and can be ignored", async () => {
    const lines = [
      "Test load,125 %",
      "",
      "Hoist,Design torque [kNm],Radial load [kN]",
      "A,172,83",
      "",
      "* plus 12 t magnet",
    ];
    const pane = await openFile("notes.csv", lines.join("\n"));
    await pane.click("Map columns");
    expect((await linesOf(pane)).slice(3)).toEqual([
      "row 1 | Test load | 125 % | Not known: choose…",
      "row 6 | * plus 12 t magnet | Not used: a remark",
    ]);
    await pane.map("Test load", "ignore");
    await pane.map("* plus 12 t magnet", "ignore");
    expect(await previewOf(pane)).toMatch(/^A: ABC-V-450 OK Torque/);
  });
});
