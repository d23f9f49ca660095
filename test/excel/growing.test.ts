import { Workbook } from "../support/excel/workbook";
import { calculate } from "../support/univer";
import { describePane, type Pane } from "./pane-driver";

const LIST = [
  ["Hoist", "Drum torque [kNm]", "Radial load [kN]", "Drive group"],
  ["Grab", 95, 83, "M7"],
  ["Other", 20, 40, "M5"],
];

function withList(asTable = false) {
  const workbook = new Workbook();
  workbook.active.fill("A1", LIST);
  if (asTable) workbook.active.addTable("Cranes", "A1:D3");
  return workbook;
}

async function insertResults(pane: Pane) {
  await pane.show("List");
  await pane.readList();
  return pane.press("Insert results");
}

async function fill(pane: Pane, values: Record<string, string>) {
  await pane.show("Size");
  await pane.press("Clear");
  await pane.unfold("More fields");
  for (const [label, value] of Object.entries(values)) await pane.field(label).fill(value);
}

describePane("a list that grows, or hides some of its cells", "one page", (open) => {
  test.each([false, true])("a column that is put in at its right edge is seen (Table: %s)", async (asTable) => {
    const workbook = withList(asTable);
    const sheet = workbook.active;
    expect(await insertResults(await open(workbook))).toMatch(
      /Insert any new column before the (empty column E|column \(spare\))/,
    );
    expect((await calculate(sheet)).values("F2:H2")).toEqual([["ABC-V-450", "OK", ""]]);
    sheet.insertColumn(4);
    sheet.fill("E1", [["Uplift"], [0.4]]);
    // 95 kNm · 1.8 · 1.4 = 239.4 kNm.
    expect((await calculate(sheet)).values("G2:J2")).toEqual([["ABC-V-530", "OK", "", expect.closeTo(239400)]]);
  });

  test("and so is one at the edge of the list that the pane inserts", async () => {
    const workbook = new Workbook();
    const pane = await open(workbook);
    await pane.show("List");
    await pane.press("Insert hoist list");
    const sheet = workbook.active;
    const edge = sheet.values("A3:Z3")[0]!.indexOf("Series") + 1;
    sheet.insertColumn(edge);
    sheet.put(2, edge, { value: "Uplift" });
    sheet.put(3, edge, { value: 0.4 });
    expect((await calculate(sheet)).at(3, edge + 2)!.value).toBe("ABC-V-530");
  });

  test.each(["hiddenRows", "hiddenColumns"] as const)(
    "with %s nothing is written, and a new sheet is offered",
    async (hidden) => {
      const workbook = withList();
      const sheet = workbook.active;
      sheet[hidden].add(hidden === "hiddenRows" ? 1 : 7);
      const before = JSON.stringify(sheet.values());
      const pane = await open(workbook);
      expect(await insertResults(pane)).toContain("hidden or filtered cells");
      await pane.press("Use a new sheet");
      expect([JSON.stringify(sheet.values()), sheet[hidden].size]).toEqual([before, 1]);
      expect((await calculate(workbook.active, sheet)).values("A2:C2")).toEqual([["Grab", "ABC-V-450", "OK"]]);
    },
  );

  test("nor is a catalogue table", async () => {
    const workbook = new Workbook();
    workbook.active.hiddenColumns.add(2);
    const pane = await open(workbook);
    await pane.show("Size");
    await pane.unfold("Insert");
    expect(await pane.press("Insert table")).toMatch(/hidden or filtered cells.*Use a new sheet/);
    expect(workbook.active.usedAddress).toBeUndefined();
  });

  const THIRD = { Hoist: "=Third", "Drum torque": "50000", "Radial load": "70 kN", "Drive group": "4m" };

  test.each([false, true])(
    "Add to list appends the form's hoist in the columns' units (Table: %s)",
    async (asTable) => {
      const workbook = withList(asTable);
      const pane = await open(workbook);
      await fill(pane, THIRD);
      expect(await pane.press("Add to list")).toContain('Added as row 4 of "Sheet1"');
      expect(workbook.active.values("A4:D4")).toEqual([["=Third", 50, 70, "M7"]]);
      expect(workbook.active.tables.map(({ area }) => area.rows)).toEqual(asTable ? [4] : []);
    },
  );

  test("a figure that has no column stops it; a list of its own is offered, and the next hoist joins that", async () => {
    const workbook = withList();
    const pane = await open(workbook);
    await fill(pane, { ...THIRD, Uplift: "30 %" });
    expect(await pane.press("Add to list")).toContain("no column for Uplift");
    expect(workbook.active.usedAddress).toBe("A1:D3");
    await pane.press("Use a new sheet");
    await pane.field("Uplift").fill("");
    expect(await pane.press("Add to list")).toMatch(/form's result\..*is an error value/);
    await calculate(workbook.active);
    expect(await pane.press("Add to list")).toContain('row 5 of "Hoists"');
    const [header, ...rows] = (await calculate(workbook.active)).values("A3:AZ5");
    const torques = rows.map((cells) => cells[header!.lastIndexOf("Design torque [Nm]")]);
    expect(torques).toEqual([expect.closeTo(50000 * 1.8 * 1.3), expect.closeTo(50000 * 1.8)]);
  });

  test("a title that would change the hoist stops it too", async () => {
    const workbook = new Workbook();
    workbook.active.fill("A1", [["Uplift", "30 %"], [], ...LIST]);
    const pane = await open(workbook);
    await fill(pane, THIRD);
    expect(await pane.press("Add to list")).toContain("would not give the form's result");
  });
});
