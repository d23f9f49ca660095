import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { findSeries } from "../../src/catalogue/find";
import type { Grid } from "../../src/common/cells";
import { hoistsOf } from "../../src/documents/hoist-source";
import { LIVE_FIELDS } from "../../src/documents/live/fields";
import { liveWorkbook, MAX_LIVE_ROWS } from "../../src/documents/live/live-workbook";
import { explainHoist } from "../../src/index";
import type { Problem } from "../../src/messages/problem";
import { FIELDS, headerOf } from "../../src/reading/fields";
import { LIVE_TABLES } from "../../src/reading/result-columns";
import { isStyled, type Sheet } from "../../src/sheet/sheet";
import { CASES, openCase } from "../support/cases";
import { GRAB_HOIST } from "../support/hoists";
import { found, gridIn, listIn, listOf, outcomesOf } from "../support/reading";
import { coreResults, differences, resultsIn, valuesOf, workbookOf } from "./compare";
import { badHoists, builtHoists, EXAMPLE, gridOf, seededHoists, SMALL_HOISTS } from "./hoists";

const fixture = (file: string) => readFileSync(join(__dirname, "../fixtures/hoists", file));
const cachedResults = (sheets: Sheet[]) => resultsIn(valuesOf(sheets[0]!));
const readBack = async (sheets: Sheet[]) => listIn(await writeXlsx(sheets));
const cellUnder = (sheets: Sheet[], header: string, row = 1) => {
  const values = valuesOf(sheets[0]!);
  return values[row]![values[0]!.indexOf(header)];
};

const LOADS = ["Design torque [Nm]", "Radial load [N]"];

describe("results", () => {
  async function expectTheCores(list: Parameters<typeof workbookOf>[0]) {
    const [sheets, expected] = [workbookOf(list), coreResults(list)];
    expect(differences(cachedResults(sheets), expected)).toEqual([]);
    const again = coreResults(await readBack(sheets));
    expect(again).toHaveLength(expected.length);
    expect(differences(again, expected)).toEqual([]);
  }

  test.each([
    ["seeded", seededHoists(400, 1)],
    ["prepared", builtHoists(420, 7)],
    ["small", SMALL_HOISTS],
    ["bad", badHoists(FIELDS)],
  ])("and doubts of %s hoists are the core's, as cached and as read back", (_, hoists) =>
    expectTheCores(gridOf(hoists)),
  );

  test.each(CASES)("and doubts of %s are the core's, as cached and as read back", async (name) =>
    expectTheCores(await openCase(name)),
  );

  test("read back without a new doubt where the lifting speed is that of the first of many layers", () =>
    // π · 0.7 m · 45 rpm / 2 = 49.5 m/min; the sixth layer, at 1.02 m, runs 46 % faster.
    expectTheCores(
      gridOf([{ ...EXAMPLE, drumDiameterMm: 700, layers: 6, ropeDiameterMm: 32, liftingSpeedMPerMin: 49.5 }]),
    ));

  test.each(["clean.csv", "german-windows.csv", "units-in-cells.txt"])("of %s are those expected", async (name) => {
    const sheets = workbookOf(await listIn(fixture(name)), undefined, { spareRows: 0 });
    const results = cachedResults(sheets).map(([coupling, , torque, radial]) =>
      [coupling, Number(torque).toFixed(1), Number(radial).toFixed(1)].join(),
    );
    const [, ...expected] = fixture("expected.csv").toString().trim().split(/\r?\n/);
    expect(results).toEqual(expected.map((line) => line.replace(/^[^,]*,/, "")));
  });

  test("keep a series that was chosen for the whole list", async () => {
    const grid = gridOf([EXAMPLE, { ...EXAMPLE, series: "TTXs" }, { ...EXAMPLE, installed: "ABC-V-450" }]);
    const itk = found(findSeries(BUILT_IN, "ITK"));
    const sheets = workbookOf(grid, itk, { spareRows: 0 });
    expect(cachedResults(sheets).map(([coupling]) => coupling)).toEqual(["ITK-150", "TTXs-10", "ABC-V-450"]);
    expect(coreResults(await readBack(sheets))).toEqual(coreResults(grid, "written", itk));
  });

  test("keep a small value that had its unit, and refuse a bare one", async () => {
    const sheets = workbookOf(
      gridOf([
        { ...EXAMPLE, payloadKg: "0.5 t" },
        { ...EXAMPLE, payloadKg: 32 },
      ]),
    );
    expect([1, 2].map((row) => cellUnder(sheets, "Payload [kg]", row))).toEqual([
      "500 kg",
      expect.stringMatching(/^\? Payload 32 .* tonnes/),
    ]);
    for (const results of [cachedResults(sheets), coreResults(await readBack(sheets))]) {
      expect(results.slice(0, 2).map(([, status]) => status)).toEqual(["OK", "INPUT ERROR"]);
    }
  });

  test.each([
    [{ motorPowerKw: null, drumDiameterMm: null, liftingSpeedMPerMin: null }, "There is no torque."],
    [{ driveGroup: null }, "Drive group"],
    [{ payloadKg: null }, "There is no radial load."],
    [{ ropes: null, drumMassKg: null }, "Ropes on drum and Drum mass"],
    [{ torqueBasis: "installed", motorPowerKw: null }, "The Torque basis gives no torque."],
    [{ reevingRatio: 9 }, "Give the Efficiency"],
    [{ serviceFactor: 1.2 }, "between the maker's lowest and 3"],
    [{ serviceFactor: 3.5, uplift: 0.2 }, "add an Uplift"],
    [{ ropes: 1, ropeOffsetMm: 900, bearingSpanMm: 800 }, "The Rope offset must be less than the Bearing span."],
    [{ drumMassKg: null, radialLoadN: 20000 }, "less than the rope alone"],
    [{ payloadKg: 32 }, "Payload is refused."],
  ])("name the cause of an error: %j", (change, cause) => {
    const [[, status, , , , , , notes] = []] = cachedResults(workbookOf(gridOf([{ ...EXAMPLE, ...change }])));
    expect([status, notes]).toEqual(["INPUT ERROR", expect.stringContaining(cause)]);
  });
});

describe("an input error of the list stays one", () => {
  test.each<[string, string[], Grid[number], string]>([
    ["an ambiguous unit in the header", ["Payload [ton]"], [20], "ambiguous"],
    ["an ambiguous number", ["Motor power [kW]", "Drum mass [kg]"], ["1.400", "12 kg"], "ambiguous"],
    ["a bare Torque", ["Torque [Nm]"], [25000], 'The list gave 25000 under "Torque [Nm]".'],
    ["a bare number under Reeving", ["Reeving", "Ropes on drum"], [4, 2], "Reeving 4 is ambiguous"],
    ["4/2 against the ropes", ["Reeving", "Ropes on drum"], ["4/2", 1], "does not agree"],
    ["an error value", ["Shaft diameter [mm]"], [{ code: "#REF!" }], "#REF!"],
    ["a formula without a value", ["Uplift"], [{ unsaved: true }], "no saved value"],
    ["a small value under another unit", ["Efficiency [%]"], [5], "out of range"],
  ])("%s", async (_, headers, cells, cause) => {
    const grid = [
      [...LOADS, ...headers],
      [100000, 90000, ...cells],
    ];
    expect(coreResults(grid)[0]![1]).toBe("INPUT ERROR");
    const sheets = workbookOf(grid);
    expect(valuesOf(sheets[0]!)[1]).toEqual(expect.arrayContaining(["INPUT ERROR", expect.stringContaining(cause)]));
    expect(coreResults(await readBack(sheets))[0]![1]).toBe("INPUT ERROR");
  });

  test("and takes no figure from a line that has shifted", async () => {
    const text = `Hoist,${LOADS.join()},Shaft diameter [mm]\nA,100000,90000,200\nB,100,500,90000,200`;
    const sheets = workbookOf(await listIn(Buffer.from(text)));
    expect(["Hoist", "Status", "Shaft diameter [mm]"].map((header) => cellUnder(sheets, header, 2))).toEqual([
      "B",
      "INPUT ERROR",
      "",
    ]);
  });

  test("and one fault hides no other, which mending it would let through", () => {
    const sheets = workbookOf([
      ["Payload [t]", "Reeving", "Falls", "Rope offset [mm]"],
      [20, "4/2", 8, "far"],
    ]);
    expect(cellUnder(sheets, "Falls")).toMatch(/^\? .*does not agree/);
  });

  test("and costs the row none of its good cells", () => {
    const sheets = workbookOf([
      ["Payload [t]", "Reeving", "Rope offset [mm]", "Drum diameter [m]"],
      [20, "4/2", "far", 1.4],
    ]);
    const headers = ["Payload [kg]", "Falls", "Ropes on drum", "Rope offset [mm]", "Drum diameter [mm]"];
    expect(headers.map((header) => cellUnder(sheets, header))).toEqual([
      20000,
      4,
      2,
      expect.stringContaining('"far"'),
      1400,
    ]);
  });
});

describe("prepared values", () => {
  const built = {
    ...EXAMPLE,
    tackleMassKg: null,
    hookBlockKg: 800,
    spreaderKg: "4 t",
    motorPowerKw: "2 x 225",
    layers: 3,
    ropeDiameterMm: 30,
    forcePerRopeN: "80 kN",
    liftingSpeedMPerMin: null,
  };

  test.each([
    ["Tackle mass [kg]", 800 + 4000, "Tackle mass = hook block + spreader = 800 kg + 4000 kg = 4800 kg."],
    ["Motor power [kW]", 2 * 225, "= 225 kW · 2 = 450 kW."],
    ["Drum diameter [mm]", 1400 + 2 * 2 * 30, "= 1.4 m + 2 · (3 − 1) · 0.03 m = 1.52 m."],
    ["Rope force [N]", 2 * 80000, "= 80000 N · 2 = 160000 N."],
  ])("stand under %s, and Prepared from says how", (header, value, how) => {
    const sheets = workbookOf(gridOf([built]));
    expect(cellUnder(sheets, header)).toBe(value);
    expect(cellUnder(sheets, "Prepared from")).toContain(how);
  });

  test("name a figure that went into none of them", () => {
    const sheets = workbookOf(gridOf([{ ...EXAMPLE, layers: 6, ropeDiameterMm: null, motors: 1 }, EXAMPLE]));
    expect([1, 2].map((row) => cellUnder(sheets, "Prepared from", row))).toEqual([
      "Not counted in any input: Layers 6.",
      "",
    ]);
  });

  test.each([
    [
      { motors: { code: "#REF!" } },
      "Motor power [kW]",
      '450 kW under "Motor power [kW]" and #REF! under "Motors"',
      "all motors",
    ],
    [{ spreaderKg: 4 }, "Tackle mass [kg]", "7000 kg", "the sum of all dead weights"],
    [{ forcePerRopeN: 80 }, "Rope force [N]", "80", "all ropes"],
    [{ layers: 6, ropeDiameterMm: 2 }, "Drum diameter [mm]", '6 under "Layers"', "top rope layer"],
  ])("are refused with a part of them, and the advice asks for the whole: %j", (change, header, given, whole) => {
    const sheets = workbookOf(gridOf([{ ...EXAMPLE, ...change }]));
    expect(cellUnder(sheets, header)).toMatch(/^\? /);
    expect(cellUnder(sheets, header)).toContain(given);
    expect(cellUnder(sheets, "Notes")).toContain(whole);
  });
});

describe("doubts", () => {
  const grid = [
    ["Hoist", ...LOADS, "Impact factor"],
    ["Doubted", 100000, 90000, 1.3],
    ["Clean", 100000, 90000],
  ];
  const [sheet] = workbookOf(grid) as [Sheet];
  const [header = []] = valuesOf(sheet);
  const column = header.indexOf("To confirm");

  test("stand as amber values straight after the results, under a heading that says 'as issued'", () => {
    expect(header[column - 1]).toBe("Notes");
    expect(sheet.rows[1]![column]).toEqual({ style: "wrapped", value: expect.stringContaining('"Impact factor"') });
    expect(sheet.doubtAreas).toEqual([{ row: 1, column, rows: 7, columns: 1 }]);
    expect(sheet.rows[0]![column]).toMatchObject({ format: expect.stringContaining("as issued") });
  });

  test("are printed", () => {
    expect(sheet.print!.area!.columns).toBeGreaterThan(column);
    expect(sheet.print!.footer).toContain("doubts on 1 hoist");
  });

  test("are gone once they are cleared", () => {
    const cleared = valuesOf(sheet).map((cells, row) => cells.map((cell, at) => (row && at === column ? "" : cell)));
    expect(outcomesOf(listOf(cleared)).map(({ doubts }) => doubts)).toEqual([[], []]);
  });

  test("come for a blank tackle mass, but not for 0 kg", () => {
    const results = cachedResults(
      workbookOf(gridOf([null, "0 t"].map((tackleMassKg) => ({ ...EXAMPLE, tackleMassKg })))),
    );
    expect(results.slice(0, 2).map((cells) => [cells[1], String(cells[7]).match(/tackle mass/g)?.length])).toEqual([
      ["OK", 1],
      ["OK", undefined],
    ]);
  });
});

test("hoists from several files name their file", async () => {
  const sources = ["north.csv", "south.csv"].flatMap((file) => hoistsOf(listOf(gridOf([EXAMPLE])), file));
  const sheets = found(liveWorkbook(sources, BUILT_IN, BUILT_IN.defaultSeries));
  expect([1, 2].map((row) => cellUnder(sheets, "File", row))).toEqual(["north.csv", "south.csv"]);
  expect(outcomesOf(await readBack(sheets)).map(({ doubts }) => doubts)).toEqual([[], []]);
});

test("a live workbook of release 0.1.0 reads whole", async () => {
  const file = fixture("live-0.1.0.xlsx");
  const [list, cached] = [await listIn(file), resultsIn(await gridIn(file)).filter(([, status]) => status)];
  expect(list.layout.columns.map(({ header }) => header).sort()).toEqual(FIELDS.slice(0, 30).map(headerOf).sort());
  expect(cached).toHaveLength(5);
  expect(differences(coreResults(list), cached)).toEqual([]);
});

describe("the user's other columns", () => {
  const grid = [
    ["Hoist", "Bay", ...LOADS, "Shaft diametr", "Hook block [kg]", "Coupling", "Status", "Notes"],
    ["=1+1", '=HYPERLINK("x")', 100000, 90000, 200, 500, "old", "OK", "Design torque as given."],
  ];

  test("are carried along as they are, but not earlier results", async () => {
    const [header = [], row = []] = (await readBack(workbookOf(grid))).source.grid;
    expect(["Hoist", "Bay", "Not used: Shaft diametr"].map((name) => row[header.indexOf(name)])).toEqual([
      "=1+1",
      '=HYPERLINK("x")',
      200,
    ]);
    expect(row).not.toContain("old");
  });

  test("are no input when they are read back without their section", async () => {
    const list = listOf([
      ["Design torque", 100, "kNm"],
      ["Radial load", 90, "kN"],
      ["Trolley"],
      ["Motor power", 5.5, "kW"],
    ]);
    const sheets = workbookOf(list);
    expect(cellUnder(sheets, "Not used: Motor power")).toBeTruthy();
    expect(hoistsOf(await readBack(sheets))[0]!.reading.hoist.motorPowerKw).toBe(0);
  });

  test("do not include the working of an earlier live workbook", async () => {
    const first = workbookOf(grid);
    expect(valuesOf(workbookOf(await readBack(first))[0]!)).toEqual(valuesOf(first[0]!));
  });

  test("follow their names under a second header", () => {
    const sheets = workbookOf([
      ["Bay", ...LOADS],
      ["North", 100000, 90000],
      ["Design torque [kNm]", "Radial load [kN]", "Owner", "Bay"],
      [50, 40, "Port", "South"],
    ]);
    const second = ["Bay", "Owner", "Design torque [Nm]"].map((header) => cellUnder(sheets, header, 2));
    expect(second).toEqual(["South", "Port", 50000]);
  });
});

describe("refuses", () => {
  const refusal = (grid: Grid) =>
    (liveWorkbook(hoistsOf(listOf(grid)), BUILT_IN, BUILT_IN.defaultSeries) as Problem).message;

  test("too many hoists", () => {
    const rows = Array.from({ length: MAX_LIVE_ROWS + 1 }, () => [100000, 90000]);
    expect(refusal([LOADS, ...rows])).toContain("at most 10,000 hoists and the list has 10,001");
  });

  test("more columns than would read back", () => {
    const others = Array.from({ length: 450 }, (_, index) => `Remark ${index}`);
    expect(
      refusal([
        [...LOADS, ...others],
        [100000, 90000, ...others.map(() => "none")],
      ]),
    ).toMatch(/room for \d+ columns/);
  });
});

describe("the sheets", () => {
  const [hoists, ...others] = workbookOf(gridOf([EXAMPLE])) as [Sheet, ...Sheet[]];
  const cells = hoists.rows[1]!.filter(isStyled);
  const formulas = cells.flatMap(({ formula }) => formula ?? []);
  const code = formulas.map((formula) => formula.replace(/"(?:[^"]|"")*"/g, "")).join(" ");

  test("hold one hoist list, whose working is not mistaken for an input", () => {
    const { columns, faults } = listOf(valuesOf(hoists)).layout;
    expect(columns.map(({ header }) => header).sort()).toEqual(LIVE_FIELDS.map(headerOf).sort());
    expect(faults).toEqual([]);
    expect(LIVE_TABLES).toEqual(expect.arrayContaining(others.map(({ name }) => name)));
  });

  test("call only functions that Excel 2013 has, and none that changes a letter's case", () => {
    const allowed = `ABS AND COUNTA IF IFERROR INDEX INT ISLOGICAL ISTEXT LEFT LEN MATCH MAX MEDIAN MID MIN MOD N NA OR PI
      RIGHT ROUND SUBSTITUTE SUMPRODUCT _xlfn.NUMBERVALUE`;
    expect([...new Set(code.match(/[\w.]+(?=\()/g))].sort()).toEqual(allowed.split(/\s+/));
  });

  test("have at most 60 formulas a row, which keep to their row and to 250 characters in the longest list", () => {
    expect(formulas.length).toBeLessThanOrEqual(60);
    expect(formulas.filter((formula) => formula.replace(/\b[A-Z]{1,2}2\b/g, "AA10000").length > 250)).toEqual([]);
    expect(new Set(code.match(/(?<=\b[A-Z]{1,2})\d+\b/g))).toEqual(new Set(["2"]));
  });

  test("have the steps straight after the results, with the report's equations in its order", () => {
    const [header = []] = valuesOf(hoists);
    expect(header[header.indexOf("To confirm") + 1]).toMatch(/^Step 1:/);
    const { steps } = explainHoist({ ...GRAB_HOIST, Falls: 4 });
    const places = steps.map(({ symbol, equation, inputs }) =>
      header.findIndex(
        (text) =>
          `${text}`.includes(`\n${symbol} `) && (!inputs || /max|FRmax/.test(symbol) || `${text}`.includes(equation)),
      ),
    );
    expect(Math.min(...places)).toBeGreaterThan(0);
    expect(places).toEqual([...places].sort((a, b) => a - b));
  });

  test("mark each input, and validate all but the name", () => {
    const inputs = cells.flatMap(({ style, formula }, column) =>
      style?.startsWith("input") && !formula ? column : [],
    );
    expect(inputs).toHaveLength(32);
    expect(hoists.validations!.map(({ area }) => area.column)).toEqual(inputs.slice(1));
  });

  test("show nothing in the spare rows", () => {
    expect(hoists.rows).toHaveLength(7);
    expect(new Set(resultsIn(valuesOf(hoists)).slice(1).flat())).toEqual(new Set([""]));
  });
});
