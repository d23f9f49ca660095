import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { casePath, EXPECTED } from "../support/cases";
import { Workbook } from "../support/excel/workbook";
import { describePage, type Page, textOf } from "./driver";

const caseText = (name: string) => readFileSync(casePath(name), "utf8");
const gridOf = (name: string) => Papa.parse<(string | number | null)[]>(caseText(name), { dynamicTyping: true }).data;

/** The result as `expected.csv` gives it. */
async function resultOf(pane: Page) {
  const [, coupling, torque, radial] = /^(\S+) OK.*Torque ([\d ]+) of.*?Radial load ([\d ]+) of/.exec(
    await pane.read("Result"),
  )!;
  return [coupling, ...[torque, radial].map((figure) => figure.replace(/ /g, ""))];
}

function expected(name: string, hoist = 0) {
  const row = EXPECTED.filter(({ File }) => File === name)[hoist];
  return [row.Coupling, row["Design torque [Nm]"], row["Radial load [N]"]];
}

async function openFromFile(pane: Page, name: string) {
  await pane.show("List");
  await pane.chooseFile("Open a file…", "list.csv", caseText(name));
  await pane.button("A").click();
}

describePage("doubts in the Size tab", (open) => {
  test("at 320 px a doubt stands with the result, in amber and before the remarks, and the field stays put", async () => {
    const pane = await open();
    expect(await pane.doubts()).toEqual([]);
    const field = pane.field("Tackle mass");
    const before = await field.boundingBox();
    await field.fill("");
    const note = pane.region("Result").getByRole("note");
    expect(await textOf(note)).toMatch(/^1 to confirm No tackle mass is given/);
    const colour = await note.evaluate((box) => getComputedStyle(box).backgroundColor);
    const [red, green, blue] = colour.match(/\d+/g)!.map(Number);
    expect([red > green, green > blue + 30]).toEqual([true, true]);
    await pane.page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    expect((await field.boundingBox())!.y).toBeCloseTo(before!.y, -0.5);

    for (const scrollTop of [0, 5000]) {
      await pane.panel.evaluate((panel, top) => (panel.scrollTop = top), scrollTop);
      const { y, height } = (await note.boundingBox())!;
      expect([y > 0, y + height < 320]).toEqual([true, true]);
    }
    expect(await textOf(pane.panel)).toMatch(/No tackle mass is given.*Torque from installed power/);
    await field.fill("0 kg");
    expect(await pane.doubts()).toEqual([]);
  });

  test("folded doubts keep their number in view, and a new one unfolds them", async () => {
    const pane = await open();
    await pane.fill({ "Tackle mass": "" });
    await pane.click("1 to confirm");
    expect(await textOf(pane.region("Result").getByRole("note"))).toBe("1 to confirm");
    await pane.fill({ Motors: 2 });
    expect(await pane.read("Result")).toMatch(
      /2 to confirm Motor power 450 kW is taken as that of each.*No tackle mass/,
    );
  });

  test("units above the header hold in the form, its report and its comparison", async () => {
    const pane = await open();
    await openFromFile(pane, "doubts/units-above-header.csv");
    expect(await resultOf(pane)).toEqual(["ABC-V-450", "171900", "83000"]);
    expect(await pane.doubts()).toEqual([]);
    await pane.unfold("Download");
    expect((await pane.download("Download comparison")).textOf()).toContain('["ABC-V","ABC-V-450","OK"');
    await pane.show("Share");
    for (const what of ["report", "enquiry", "live workbook"]) {
      const text = (await pane.download(`Download ${what}`)).textOf();
      expect([what, text.includes("ABC-V-450")]).toEqual([what, true]);
    }
  });

  test("a list's doubt goes into the form and all that is made from it, until it is settled", async () => {
    const pane = await open();
    const carriers = async () => {
      await pane.show("Size");
      await pane.unfold("Download");
      const texts = [(await pane.download("Download comparison")).textOf()];
      await pane.show("Share");
      for (const what of ["report", "enquiry", "live workbook"])
        texts.push((await pane.download(`Download ${what}`)).textOf());
      await pane.show("Size");
      return texts.map((text) => /Overload factor\\" is not known/.test(text));
    };
    await openFromFile(pane, "doubts/unknown-factor.csv");
    await pane.fill({ Payload: "41 t" });
    expect(await pane.doubts()).toEqual([expect.stringMatching(/^"Overload factor" is not known/)]);
    expect(await carriers()).toEqual([true, true, true, true]);

    await pane.click("Mark as settled");
    expect(await pane.doubts()).toEqual([]);
    expect(await carriers()).toEqual([false, false, false, false]);
    await pane.click("Undo");
    expect(await pane.doubts()).toHaveLength(1);
    await pane.click("Load example");
    expect(await pane.doubts()).toEqual([]);
  });

  test("Read selected row reads through the whole list or data sheet, and the workbook's map", async () => {
    const pane = await open({ workbook: new Workbook() });
    const readAt = async (name: string, address: string, map?: string) => {
      const workbook = (pane.excel.workbook = new Workbook());
      const sheet = workbook.active.fill("B3", gridOf(name));
      if (map) workbook.addSheet("DrumCoup map").fill("A1", gridOf(map));
      workbook.select(address, sheet);
      return pane.press("Read selected row");
    };
    for (const [name, address, doubts, hoist, map] of [
      ["doubts/units-above-header.csv", "C5", 0],
      ["doubts/units-above-header.csv", "B5:D5", 0],
      ["doubts/units-in-title.csv", "5:5", 1],
      ["doubts/uplift-in-title-block.csv", "D7", 0],
      ["shapes/label-value-unit.csv", "B4", 0],
      ["shapes/hoist-to-a-column.csv", "E6", 0, 1],
      ["shapes/hoist-to-a-column.csv", "D3:D10", 0],
      ["shapes/dismissed-column.csv", "B4", 1],
      ["shapes/dismissed-column.csv", "B4", 0, 0, "shapes/dismissed-column.map.csv"],
    ] as const) {
      expect(await readAt(name, address, map)).toBe("");
      expect([name, await resultOf(pane), (await pane.doubts()).length]).toEqual([name, expected(name, hoist), doubts]);
    }
    expect(await readAt("shapes/hoist-to-a-column.csv", "B6")).toMatch(/no hoist in column B/);
    expect(await readAt("doubts/cmaa-class.csv", "B4")).toMatch(/row 4.*CMAA/);
  });

  test("an inserted comparison has the doubts after each status", async () => {
    const workbook = new Workbook();
    const pane = await open({ workbook });
    await pane.fill({ "Tackle mass": "" });
    await pane.unfold("Insert");
    await pane.press("Insert comparison");
    const rows = workbook.active.values().filter((row) => row[2] === "OK" || row[2] === "Status");
    expect(rows.map((row) => row[3])).toEqual([
      "To confirm",
      ...Array(10).fill(expect.stringMatching(/^No tackle mass/)),
    ]);
  });
});
