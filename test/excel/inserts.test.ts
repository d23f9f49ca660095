import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { FunctionHelp } from "../../src/common/function-help";
import { DIST } from "../support/dist";
import { formatAddress } from "../support/excel/address";
import { Workbook } from "../support/excel/workbook";
import { calculate } from "../support/univer";
import { HEADER, HOISTS, INSERTED, INSERTED_HEADER } from "./hoists";
import { describePane } from "./pane-driver";

describePane("inserting from the pane", "a page each", (open) => {
  test("a catalogue table lands at the selection with its units and source, and its sizes stay text", async () => {
    const workbook = new Workbook();
    const sheet = workbook.active.fill("A1", [["mine"]]);
    sheet.columnWidths.set(2, 300);
    workbook.select("C5:F9");
    const pane = await open(workbook);
    await pane.show("Catalogue");
    await pane.panel.getByRole("searchbox").fill("TTXs 1,3");
    await pane.panel.getByRole("searchbox").press("Enter");
    await pane.unfold("Insert");

    expect(await pane.press("Insert table")).toMatch(/Inserted at C5:L27/);
    expect(pane.excel.syncs).toBe(4);
    expect(sheet.values("C5:C6")).toEqual([["TTXs: Ratings"], [expect.stringMatching(/^Source: MALMEDIE.*709-04/)]]);
    expect(sheet.values("C7:F8")).toEqual([
      ["Coupling", "Size", expect.stringMatching(/torque.*\[Nm]$/), expect.stringMatching(/radial load.*\[N]$/)],
      ["TTXs-0.25", "0.25", 6500, 17500],
    ]);
    // The maker's sheet has no legible mass for this size.
    expect(sheet.values("C12:L12")[0]).toEqual(expect.arrayContaining(["1.3", { error: "#N/A" }]));
    expect(sheet.format("C7")).toMatchObject({ "font.bold": true, wrapText: true });
    expect(sheet.format("E8").numberFormat).toMatch(/^#,##0/);
    // The user's sheet keeps its own view, and no column gets narrower.
    expect([sheet.value("A1"), sheet.frozen]).toEqual(["mine", undefined]);
    expect(sheet.columnWidths.get(2)).toBe(300);
  });

  test("each table as a TABLE formula spills exactly what its values are, in the same number of syncs", async () => {
    const workbook = new Workbook();
    const pane = await open(workbook);
    await pane.unfold("Insert");
    await pane.choose("Where to insert", "On a new sheet");
    const titles = await pane.field("Table").locator("option").allTextContents();
    expect(titles.length).toBeGreaterThan(6);
    const cases = [...titles.map((title) => [title, "All of ABC-V"]), ["Dimensions", "ABC-V-450 only"]];

    for (const [title, sizes] of cases) {
      await pane.choose("Table", title!);
      await pane.choose("Sizes", sizes!);
      const insertAs = async (form: string) => {
        await pane.choose("Insert as", form);
        expect(await pane.press("Insert table")).toMatch(/Inserted on the new sheet/);
        expect(pane.excel.syncs).toBe(3);
        return workbook.active;
      };
      const [values, formula] = [await insertAs("Values"), await insertAs("TABLE formula")];
      expect(values.formulas()).toEqual({});
      expect(Object.values(formula.formulas())).toEqual([expect.stringMatching(/^=DRUMCOUP\.TABLE\("ABC-V/)]);
      // A formula keeps the released heading of the outer cover, and explains it.
      const mended = (cell) =>
        typeof cell === "string"
          ? cell.replace(/ ?Housing diameter: .*/, "").replace("Housing diameter", "Outer cover diameter")
          : cell;
      const spilt = (await calculate(formula)).values(values.usedAddress);
      expect(spilt.map((row) => row.map(mended))).toEqual(values.values());
      expect(formula.usedArea()!.rows).toBe(values.usedArea()!.rows);
    }
  });

  test("a formula works in cells that were formatted as text", async () => {
    const workbook = new Workbook();
    workbook.active.setFormat("A:Z", { numberFormat: "@" });
    const pane = await open(workbook);
    await pane.unfold("Insert");
    await pane.choose("Insert as", "TABLE formula");
    await pane.press("Insert table");
    expect(workbook.active.formulas()).toEqual({ A3: '=DRUMCOUP.TABLE("ABC-V","ratings")' });
  });

  test("the comparison goes on a new sheet whose name is legal and free, whatever the hoist is called", async () => {
    const workbook = new Workbook();
    const pane = await open(workbook);
    await pane.field("Hoist").fill("=1+1 [north/south] quay crane no. 7");
    await pane.field("Shaft diameter").fill("220");
    await pane.unfold("Insert");
    await pane.choose("Where to insert", "On a new sheet");
    await pane.press("Insert comparison");
    await pane.press("Insert comparison");

    expect(workbook.sheets.map(({ name }) => name)).toEqual([
      "Sheet1",
      "Comparison =1+1 north south qua",
      "Comparison =1+1 north south (2)",
    ]);
    const sheet = workbook.active;
    expect(sheet.formulas()).toEqual({});
    expect(sheet.value("A1")).toBe("Comparison: =1+1 [north/south] quay crane no. 7");
    const rows = sheet.values().slice(-11);
    expect(rows[0]!.slice(0, 10)).toEqual(["Series", ...INSERTED_HEADER]);
    expect(rows[1]!.slice(0, 3)).toEqual(["ABC-V", "ABC-V-450", "OK"]);
    expect(rows.find(([series]) => series === "MTTXs")!.slice(1, 3)).toEqual([{ error: "#N/A" }, "NO SIZE"]);
  });

  test("a size's equivalents are inserted from its page", async () => {
    const workbook = new Workbook();
    const pane = await open(workbook);
    await pane.show("Catalogue");
    await pane.panel.getByRole("searchbox").fill("abc v 450");
    await pane.panel.getByRole("searchbox").press("Enter");
    await pane.press("Insert equivalents");
    expect(pane.excel.syncs).toBe(4);
    expect(workbook.active.values().map(([first]) => first)).toContain("TTXs-10");
  });

  test("a drawing floats at the selection, in proportion, and overwrites nothing", async () => {
    const workbook = new Workbook();
    const sheet = workbook.active.fill("C3", [["mine"]]);
    workbook.select("C3");
    const pane = await open(workbook);
    await pane.unfold("Insert");
    expect(await pane.press("Insert drawing")).toMatch(/Inserted at C3/);
    expect(pane.excel.syncs).toBe(2);
    expect(sheet.values()).toEqual([["mine"]]);
    const [{ png, width, height, ...shape }] = sheet.shapes as [{ png: Buffer; width: number; height: number }];
    expect(shape).toMatchObject({ left: 96, top: 30, altTextDescription: expect.stringContaining("ABC-V-450") });
    expect(width / height).toBeCloseTo(png.readUInt32BE(16) / png.readUInt32BE(20), 2);

    await pane.choose("Where to insert", "On a new sheet");
    await pane.press("Insert drawing");
    expect(workbook.sheet("ABC-V-450 drawing").shapes).toHaveLength(1);
  });

  test("the hoist list sizes its examples, and a hoist typed into its last row", async () => {
    const workbook = new Workbook();
    const pane = await open(workbook);
    await pane.show("List");
    await pane.choose("Where to insert", "On a new sheet");
    await pane.press("Insert hoist list");
    expect(pane.excel.syncs).toBe(4);

    const sheet = workbook.sheet("Hoists");
    expect(workbook.active).toBe(sheet);
    expect(sheet.formulas()).toEqual({ Y3: expect.stringContaining("=DRUMCOUP.SIZE(A3:X203,") });
    expect(sheet.frozen).toEqual({ rows: 3, columns: 1 });
    expect(sheet.validations.map(({ area, settings }) => [formatAddress(area), settings.rule])).toEqual([
      ["R4:R203", { list: { inCellDropDown: true, source: "M1,M2,M3,M4,M5,M6,M7,M8" } }],
      ["W4:W203", { list: { inCellDropDown: true, source: expect.stringMatching(/^ABC-V,.*MTTXs/) } }],
    ]);
    expect(
      sheet.conditionalFormats.map(({ area, settings }) => [formatAddress(area), settings.rule ?? settings.formula]),
    ).toEqual([
      ...["OK", "NO SIZE", "INPUT ERROR", "FAILS"].map((is) => [
        "Z4:Z203",
        { operator: "EqualTo", formula1: `="${is}"` },
      ]),
      ["AA4:AA203", "=LEN(AA4)>0"],
    ]);
    // A reeving of 4/2 must not become a date.
    expect([sheet.value("G3"), sheet.format("G203").numberFormat]).toEqual(["Reeving ratio", "@"]);
    expect(sheet.format("AD203").numberFormat).toBe("0.0%");

    const [header] = sheet.values("A3:W3");
    sheet.fill("A203", [header!.map((heading) => HOISTS[1]![HEADER.indexOf(heading as string)] ?? null)]);
    await calculate(sheet);
    expect(sheet.values("Y3:AG3")).toEqual([INSERTED_HEADER]);
    expect(sheet.values("Y4:AC6")).toEqual([INSERTED[0], INSERTED[2], ["", "", "", "", ""]]);
    expect(sheet.values("Y203:AC203")).toEqual([INSERTED[1]]);

    // Read as a whole sheet, its title, guide and results raise nothing.
    await pane.readList();
    expect(await pane.panel.getByRole("status").textContent()).toBe("3 hoists: 3 OK");
  });

  test("at the selection, the hoist list's formula moves with it", async () => {
    const workbook = new Workbook();
    workbook.select("AA30");
    const pane = await open(workbook);
    await pane.show("List");
    await pane.press("Insert hoist list");
    expect(pane.excel.syncs).toBe(5);
    expect(workbook.active.formulas()).toEqual({ AY32: expect.stringContaining("=DRUMCOUP.SIZE(AA32:AX232,") });
    expect(workbook.active.frozen).toBeUndefined();
    expect((await calculate(workbook.active)).value("AY33")).toBe("ABC-V-450");
  });

  test("each function's example fills the room that was kept for it, without an error", async () => {
    const functions: FunctionHelp[] = JSON.parse(readFileSync(join(DIST, "help.json"), "utf8"));
    const workbook = new Workbook();
    const pane = await open(workbook);
    await pane.show("Functions");
    const corners = new Map<FunctionHelp, number>();
    let row = 0;
    for (const help of functions) {
      corners.set(help, row);
      workbook.select(`A${row + 1}`);
      await pane.unfold(help.id);
      expect(await pane.press("Insert example")).toMatch(/Inserted at/);
      await pane.unfold(help.id, false);
      row += help.example.rows + 1;
    }

    const sheet = await calculate(workbook.active);
    for (const [{ id, example }, top] of corners) {
      const room = { row: top, column: 0, rows: example.rows, columns: example.columns };
      expect(sheet.at(top, 0)!.formula).toBe(example.formula);
      expect(JSON.stringify([id, sheet.at(top, 0)!.value])).not.toContain('"error"');
      expect([id, sheet.usedArea({ ...room, rows: room.rows + 1, columns: 100 })]).toEqual([id, room]);
    }
    expect(sheet.value(`A${corners.get(functions.find(({ id }) => id === "SELECT")!)! + 1}`)).toBe("ABC-V-450");
  });
});
