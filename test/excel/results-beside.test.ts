import { openXlsx } from "../pane/driver";
import { formatAddress } from "../support/excel/address";
import { type Worksheet, Workbook } from "../support/excel/workbook";
import { calculate } from "../support/univer";
import { CLEAN, EXPECTED, HEADER, HOISTS, INSERTED, INSERTED_HEADER, RESULT_HEADER } from "./hoists";
import { describePane } from "./pane-driver";

const NAMES =
  "Coupling, Status, To confirm, Design torque, Radial load, Torque utilisation, Radial utilisation, Governed by, Notes";
const size = (range: string, series = "ABC-V") => `=DRUMCOUP.SIZE(${range},"${series}","${NAMES}")`;

describePane("results beside the user's list", "one page", (open) => {
  async function onListTab(workbook: Workbook) {
    const pane = await open(workbook);
    await pane.show("List");
    return pane;
  }

  /** clean.csv in B3:O7, with one of its cells selected. */
  function withList(header = HEADER) {
    const workbook = new Workbook();
    workbook.active.fill("B3", [header, ...HOISTS]);
    workbook.select("D5");
    return workbook;
  }

  test("one cell stands for its sheet: the results are shown, then SIZE goes beside every row", async () => {
    const workbook = withList();
    const sheet = workbook.active.fill("B1", [["Quay cranes"]]).fill("P3", [["Colour"], ["red"]]);
    const before = workbook.snapshot();
    const pane = await onListTab(workbook);
    await pane.readList();
    expect(await pane.panel.textContent()).toMatch(/Sheet1 B1:P7.*4 hoists: 4 OK.*Grab hoistABC-V-450/);
    expect(workbook.snapshot()).toBe(before);

    // The range ends on a spare column, Q.
    expect(await pane.press("Insert results")).toMatch(/R1:Z7/);
    expect(sheet.formulas()).toEqual({ R1: size("B1:Q7") });
    await calculate(sheet);
    expect(sheet.values("R3:Z3")).toEqual([INSERTED_HEADER]);
    expect(sheet.values("R4:V7")).toEqual(INSERTED);
    expect([sheet.format("R1")["font.bold"], sheet.format("R3")["font.bold"]]).toEqual([undefined, true]);
    expect(sheet.format("U7").numberFormat).toBe("#,##0");
    const amber = sheet.conditionalFormats.find(({ settings }) => settings.formula)!;
    expect([formatAddress(amber.area), amber.settings]).toMatchObject([
      "T4:T7",
      { formula: "=LEN(T4)>0", "fill.color": "#FFE9B8" },
    ]);

    // The list grows by a row. The earlier results are replaced, and stay out of the new formula's range.
    sheet.fill("B9", [HOISTS[0]!]);
    await pane.readList();
    expect(await pane.press("Insert results")).toMatch(/would overwrite R1:Z7/);
    await pane.press("Overwrite");
    expect(sheet.formulas()).toEqual({ R1: size("B1:Q9") });
    expect((await calculate(sheet)).values("R9:V9")).toEqual([INSERTED[0]]);
    expect(sheet.conditionalFormats).toHaveLength(5);
  });

  test("a title's unit and its doubt reach the preview, the opened copy and the formula; so does the series", async () => {
    const workbook = new Workbook();
    const sheet = workbook.active.fill("A1", [
      ["All forces in daN and torques in daNm"],
      [],
      ["Hoist", "Design torque", "Radial load"],
      ["A", 17190, 8300],
    ]);
    workbook.select("B4");
    const pane = await onListTab(workbook);
    await pane.readList();
    await pane.choose("Default series", "TTXs");
    await pane.settled();
    expect(await pane.panel.getByRole("note", { name: "To confirm" }).textContent()).toContain("All forces in daN");
    await pane.press("Open results");
    expect((await openXlsx(workbook.opened[0])).textOf()).toMatch(/"TTXs-10","OK",171900,83000.*Confirm: .*in daN/);
    await pane.press("Insert results");
    await pane.choose("Default series", "ABC-V");
    expect(sheet.formulas()).toEqual({ E1: size("A1:D4", "TTXs") });
    expect((await calculate(sheet)).values("E4:I4")).toEqual([
      ["TTXs-10", "OK", expect.stringContaining("All forces in daN"), 171900, 83000],
    ]);
  });

  test("the eight results of an earlier release make way for the nine and the spare column", async () => {
    const workbook = withList();
    const sheet = workbook.active.fill("B2", [["Quay cranes"]]).fill("P2", [[{ formula: "=DRUMCOUP.SIZE(B2:O7)" }]]);
    await calculate(sheet);
    // The formula starts above the block that is selected.
    workbook.select("B3:W7");
    const pane = await onListTab(workbook);
    await pane.readList();
    expect(await pane.press("Insert results")).toMatch(/would overwrite P3:W7/);
    await pane.press("Overwrite");
    expect(sheet.formulas()).toEqual({ Q3: size("B3:P7") });
  });

  test("the user's columns after earlier results stay, and are read", async () => {
    const workbook = withList();
    const sheet = workbook.active
      .fill("P3", [[{ formula: "=DRUMCOUP.SIZE(B3:O7)" }]])
      .fill("X3", [["Overload factor"], [1.3]]);
    await calculate(sheet);
    const pane = await onListTab(workbook);
    await pane.readList();
    expect(await pane.press("Insert results")).toMatch(/Z3:AH7/);
    expect([sheet.formulas(), sheet.value("X4")]).toEqual([{ P3: "=DRUMCOUP.SIZE(B3:O7)", Z3: size("B3:Y7") }, 1.3]);
  });

  test("whole columns are cut to the filled rows, and 5,000 hoists take only a sync more than four", async () => {
    const workbook = new Workbook();
    const pane = await onListTab(workbook);
    const syncs = [];
    for (const count of [4, 5000]) {
      const sheet = workbook.addSheet(`${count} hoists`).fill("A1", [HEADER, ...Array(count).fill(HOISTS[0])]);
      workbook.select("A:Z", sheet);
      await pane.readList();
      const reading = pane.excel.syncs;
      await pane.press("Insert results");
      syncs.push([reading, pane.excel.syncs]);
      expect(sheet.formulas()).toEqual({ P1: size(`A1:O${count + 1}`) });
    }
    expect(syncs[1]).toEqual(syncs[0].map((count) => count + 1));
  });

  test("a selected block is read alone, and says so unless only a plain title is left out", async () => {
    const workbook = withList();
    const sheet = workbook.active.fill("B1", [["Quay cranes"]]);
    workbook.select("B3:O7");
    const pane = await onListTab(workbook);
    const saysSo = async () => (
      await pane.readList(),
      (await pane.panel.textContent())!.includes("Only B3:O7 is read")
    );
    expect(await saysSo()).toBe(false);
    sheet.fill("B1", [["Uplift", 0.3]]);
    expect(await saysSo()).toBe(true);
    sheet.fill("B1", [["All masses in t", null]]);
    expect(await saysSo()).toBe(true);
    sheet.fill("B1", [[null]]).fill("P4", [["mine"]]);
    expect(await saysSo()).toBe(true);
    // Even the spare column is not taken unasked.
    expect(await pane.press("Insert results")).toMatch(/would overwrite P4 /);
  });

  test("a data sheet's results go under it, each hoist's under its values", async () => {
    const workbook = new Workbook();
    const sheet = workbook.active.fill("A1", [
      ["Item", "Unit", "Main", "Aux"],
      ["Design torque", "kNm", 172, 30],
      [],
      ["Radial load", "kN", 83, 40],
    ]);
    const pane = await onListTab(workbook);
    await pane.readList();
    expect(await pane.press("Insert results")).toMatch(/B6:D15/);
    expect(sheet.formulas()).toEqual({ B6: size("A1:D5").replace("Coupling", "Hoist, Coupling") });
    expect((await calculate(sheet)).values("B6:D10")).toEqual([
      ["Hoist", "Main", "Aux"],
      ["Coupling", "ABC-V-450", "ABC-V-280"],
      ["Status", "OK", "OK"],
      ["To confirm", "", ""],
      ["Design torque [Nm]", 172000, 30000],
    ]);
    expect(formatAddress(sheet.conditionalFormats.find(({ settings }) => settings.formula)!.area)).toBe("C9:D9");
  });

  test("where units part a data sheet's hoists, a row names them, and reading again changes nothing", async () => {
    const workbook = new Workbook();
    const sheet = workbook.active.fill("A1", [
      ["Hoist", "Main", null, "Aux"],
      ["Design torque", 172, "kNm", 3000, "daNm"],
      ["Radial load", 83, "kN", 4000, "daN"],
    ]);
    const pane = await onListTab(workbook);
    const preview = async () => (
      await pane.readList(),
      pane.panel.getByRole("table", { name: "Results" }).textContent()
    );
    const first = await preview();
    await pane.press("Insert results");
    const formulas = sheet.formulas();
    expect((await calculate(sheet)).values("A5:C6")).toEqual([
      ["Hoist", "Main", "Aux"],
      ["Coupling", "ABC-V-450", "ABC-V-280"],
    ]);
    expect(await preview()).toBe(first);
    await pane.press("Insert results");
    await pane.press("Overwrite");
    expect(sheet.formulas()).toEqual(formulas);
  });

  test.each<[string, (sheet: Worksheet) => unknown, RegExp]>([
    [
      "a unit in a number format",
      (sheet) => sheet.fill("B1", [["Design torque"], [17190], [300]]).setFormat("B2", { numberFormat: '0 "daNm"' }),
      /Row 2 would get ABC-V-400.*in place of ABC-V-450.*B2 \(number format 0 "daNm"\)/,
    ],
    [
      "a count in a number format",
      (sheet) => sheet.setFormat("C3", { numberFormat: '"2 x "0' }),
      /Row 3 would lose this doubt.*2 x.*C3 \(number format/,
    ],
    [
      "a merged cell",
      (sheet) => sheet.fill("D1", [["Shaft [mm]"], [300]]).merge("D2:D3"),
      /Row 3 would get ABC-V-280, OK.*in place of.*D2:D3 \(merged\)/,
    ],
    [
      "a date",
      (sheet) => sheet.fill("C1", [["Radial load [N]"], [83000], [46024]]).setFormat("C3", { numberFormat: "d-mmm" }),
      /Row 3 would get .*, OK.*in place of INPUT ERROR.*C3 \(a date\)/,
    ],
  ])("%s that the formula cannot see is named before it is inserted", async (_, prepare, warning) => {
    const workbook = new Workbook();
    workbook.active.fill("A1", [
      ["Hoist", "Design torque [kNm]", "Radial load [kN]"],
      ["Main", 172, 83],
      ["Aux", 30, 40],
    ]);
    prepare(workbook.active);
    const pane = await onListTab(workbook);
    await pane.readList();
    expect(await pane.panel.getByRole("note", { name: /^The formula would not/ }).textContent()).toMatch(warning);
    expect(await pane.press("Insert results anyway")).toMatch(/^The results are in/);
  });

  test("an Excel Table gains HOIST columns that refer to its input columns only", async () => {
    const workbook = withList();
    const sheet = workbook.active
      .fill("A3", [["Quay #1 'A'"]])
      .fill("P3", [["Notes"]])
      .fill("A8", [["Total"]]);
    sheet.addTable("Cranes", "A3:P8", { showTotals: true });
    sheet.setFormat("P4:P7", { numberFormat: "@" });
    const pane = await onListTab(workbook);
    await pane.readList();
    expect(await pane.press("Insert results")).toMatch(/R3:Z7.*before the column \(spare\)/);

    const inputs = "[Quay '#1 ''A'']:[(spare)]";
    const formulas = sheet.formulas();
    expect(formulas.U7).toBe(
      `=DRUMCOUP.HOIST(Cranes[[#Headers],${inputs}],Cranes[@${inputs}],"Design torque","ABC-V")`,
    );
    expect(Object.keys(formulas)).toHaveLength(4 * 9);
    expect(sheet.values("Q3:Z3")).toEqual([["(spare)", ...INSERTED_HEADER.slice(0, 8), "Notes2"]]);
    expect((await calculate(sheet)).values("R4:V7")).toEqual(INSERTED);

    // A second time, the same columns are used.
    await pane.readList();
    expect(await pane.press("Insert results")).toMatch(/would overwrite R4:Z7/);
    await pane.press("Overwrite");
    expect([sheet.tables[0]!.area.columns, sheet.formulas()]).toEqual([16 + 1 + 9, formulas]);
  });

  test("a Table with the eight results of an earlier release keeps them, and gains To confirm", async () => {
    const workbook = withList();
    const sheet = workbook.active.fill("P3", [RESULT_HEADER, ["ABC-V-450", "OK"]]);
    sheet.addTable("Cranes", "B3:W7");
    const pane = await onListTab(workbook);
    await pane.readList();
    await pane.press("Insert results");
    await pane.press("Overwrite");
    expect(sheet.values("P3:Y3")).toEqual([["(spare)", ...RESULT_HEADER, "To confirm"]]);
    expect(sheet.formulas().Y4).toContain('"To confirm"');
    expect((await calculate(sheet)).values("Q4:T7")).toEqual(EXPECTED);
  });

  test("a Table asks before it grows over filled cells, and escapes the brackets of a header", async () => {
    const workbook = withList();
    const sheet = workbook.active.fill("R5", [["mine"]]);
    sheet.fill("B3", [["Hoist [tag]"]]).addTable("Cranes", "B3:O7");
    const pane = await onListTab(workbook);
    await pane.readList();
    expect(await pane.panel.textContent()).toContain('Only the Table "Cranes" is read');
    expect(await pane.press("Insert results")).toMatch(/would overwrite R5 /);
    expect(sheet.tables[0]!.area.columns).toBe(14);
    await pane.press("Overwrite");
    expect(sheet.formulas().Q4).toContain("Cranes[@[Hoist '[tag']]:[(spare)]]");
    expect((await calculate(sheet)).values("Q4:U7")).toEqual(INSERTED);
  });

  test("what is no list, or a Table that HOIST would misread, is refused with the mend", async () => {
    const workbook = new Workbook();
    const pane = await onListTab(workbook);
    const attempt = (rows: typeof CLEAN, table?: [string, { showHeaders: boolean }?]) => {
      const sheet = workbook.addSheet(`List ${workbook.sheets.length}`).fill("A1", rows);
      if (table) sheet.addTable(`T${sheet.id}`, ...table);
      workbook.select("A1", sheet);
      return pane.press("Read selected list");
    };
    expect(await attempt([])).toMatch(/no list at the selection/);
    expect(
      await attempt([
        [1, 2],
        [3, 4],
      ]),
    ).toMatch(/header/);
    expect(await attempt([HEADER])).toMatch(/no hoist/);
    expect(await attempt(HOISTS, ["A1:N4", { showHeaders: false }])).toMatch(/hides its header/);
    const unitsInARow = [
      ["Design torque", "Radial load"],
      ["daNm", "daN"],
      [17200, 8300],
    ];
    await attempt(unitsInARow, ["A1:B3"]);
    await pane.settled();
    expect(await pane.panel.textContent()).toMatch(/Put the names and units there/);
    expect(await pane.panel.getByRole("button", { name: /^Insert results/ }).count()).toBe(0);
  });

  test.each<[string, (workbook: Workbook) => unknown, RegExp]>([
    ["is on a protected sheet", ({ active }) => (active.protected = true), /is protected/],
    ["has a Table close by", ({ active }) => active.addTable("Other", "S2:T9"), /Table "Other".*Leave P3:Y7 free/],
    [
      "has been pushed down a row",
      ({ active }) => active.fill("B3", [HEADER.map(() => null), ...CLEAN]),
      /has changed/,
    ],
    [
      "has gained a map",
      (workbook) => workbook.addSheet("DrumCoup map").fill("A1", [["Series", "ignore"]]),
      /not what the preview shows/,
    ],
    ["has lost its sheet", ({ sheets }) => sheets.pop(), /no longer there/],
  ])("a list that %s gets no results", async (_, change, message) => {
    const workbook = withList();
    const pane = await onListTab(workbook);
    await pane.readList();
    change(workbook);
    const before = workbook.snapshot();
    expect(await pane.press("Insert results")).toMatch(message);
    expect(workbook.snapshot()).toBe(before);
  });
});
