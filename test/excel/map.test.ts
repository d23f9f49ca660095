import { openXlsx } from "../pane/driver";
import { Workbook } from "../support/excel/workbook";
import { calculate } from "../support/univer";
import { describePane } from "./pane-driver";

const MAP = "DrumCoup map";
const LIST = [
  ["Vinç", "Tasarım momenti", "Radyal yük [kN]", "=Açıklık"],
  ["A", 172, 83, 24],
];

describePane("the map in a workbook", "one page", (open) => {
  async function readList(workbook: Workbook) {
    const pane = await open(workbook);
    await pane.show("List");
    await pane.readList();
    return pane;
  }

  function withList() {
    const workbook = new Workbook();
    workbook.active.fill("A1", LIST);
    return workbook;
  }

  test("each choice is written to its sheet, which the formula, the form and Share then follow", async () => {
    const workbook = withList();
    const sheet = workbook.active;
    const pane = await readList(workbook);
    expect(workbook.sheets).toHaveLength(1);
    await pane.map("Tasarım momenti", "Drum torque");
    await pane.map("Radyal yük [kN]", "Radial load");
    await pane.map("Tasarım momenti", "Design torque", "kNm");
    await pane.map("=Açıklık", "ignore");
    const map = workbook.sheet(MAP);
    expect(map.values()).toEqual([
      ["Label", "Read as"],
      ["Tasarım momenti", "Design torque [kNm]"],
      ["Radyal yük [kN]", "Radial load"],
      ["=Açıklık", "ignore"],
    ]);
    expect([map.formulas(), workbook.active]).toEqual([{}, sheet]);

    await pane.press("Done");
    await pane.settled();
    await pane.press("Insert results");
    expect(sheet.formulas().F1).toMatch(/,'DrumCoup map'!\$A\$1:\$B\$54\)$/);
    expect((await calculate(sheet, map)).values("F2:J2")).toEqual([["ABC-V-450", "OK", "", 172000, 83000]]);

    workbook.select("B2");
    await pane.show("Size");
    await pane.press("Read selected row");
    expect(await pane.page.getByRole("region", { name: "Result" }).textContent()).toContain("ABC-V-450");
    await pane.show("Share");
    await pane.choose("Hoists", "The selected list");
    await pane.press("Open report");
    expect((await openXlsx(workbook.opened[0])).textOf()).toContain("ABC-V-450");
  });

  test("entries and notes that are already there stay, and a Table's columns refer to them", async () => {
    const workbook = withList();
    const sheet = workbook.active;
    sheet.addTable("Cranes", "A1:D2");
    const map = workbook.addSheet(MAP).fill("B2", [
      ["Label", "Read as", "Checked"],
      ["Yük", "Payload [t]", "for another sheet"],
      ["tasarım momenti", "Design torque [daNm]", "by AK"],
      ["Radyal yük", "Radial load"],
      ["=Açıklık", "ignore"],
    ]);
    const pane = await readList(workbook);
    await pane.press("Map columns");
    await pane.map("Tasarım momenti", undefined, "kNm");
    await pane.map("Vinç", "Hoist");
    await pane.map("=Açıklık", "");
    expect(map.values()).toEqual([
      ["Label", "Read as", "Checked"],
      ["Yük", "Payload [t]", "for another sheet"],
      ["Tasarım momenti", "Design torque [kNm]", "by AK"],
      ["Radyal yük", "Radial load", ""],
      ["", "", ""],
      ["Vinç", "Hoist", ""],
    ]);
    await pane.press("Done");
    await pane.settled();
    await pane.press("Insert results");
    expect((await calculate(sheet, map)).values("F2:I2")).toEqual([
      ["ABC-V-450", "OK", expect.stringContaining("Açıklık"), 172000],
    ]);
  });

  test.each<[string, (workbook: Workbook) => unknown, RegExp]>([
    ["a read-only workbook", (workbook) => (workbook.readOnly = true), /read-only/],
    ["a protected structure", (workbook) => (workbook.structureProtected = true), /cannot be added/],
    ["a protected map", (workbook) => (workbook.addSheet(MAP).protected = true), /"DrumCoup map" is protected/],
  ])("in %s a choice does not take, and says why", async (_, prepare, message) => {
    const workbook = withList();
    prepare(workbook);
    const before = workbook.snapshot();
    const pane = await readList(workbook);
    await pane.map("Vinç", "Hoist");
    expect(await pane.panel.getByRole("alert").textContent()).toMatch(message);
    expect([await pane.field("Vinç").inputValue(), workbook.snapshot()]).toEqual(["", before]);
  });

  test("a map that cannot be read is named, and is itself no list", async () => {
    const workbook = withList();
    const map = workbook.addSheet(MAP).fill("A1", [["Vinç", "Colour"]]);
    const pane = await open(workbook);
    await pane.show("List");
    expect(await pane.press("Read selected list")).toMatch(/DrumCoup map.*Colour/);
    workbook.select("A1", map);
    expect(await pane.press("Read selected list")).toMatch(/This sheet is the map/);
  });
});
