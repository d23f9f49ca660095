import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readListFile } from "../../files/list-file";
import { findListHeader } from "../../files/common/list-header";
import { writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { DEFAULT_SERIES } from "../../src/catalogue/catalogue";
import { findSeries } from "../../src/catalogue/find";
import type { Series } from "../../src/catalogue/model";
import { columnLetters, type Grid } from "../../src/common/cells";
import { Problem } from "../../src/messages/problem";
import { FIELDS, headerOf } from "../../src/reading/fields";
import { findHoistList, type HoistList } from "../../src/reading/hoist-list";
import { liveWorkbook, MAX_LIVE_ROWS } from "../../src/documents/live/live-workbook";
import { isStyled, type Sheet } from "../../src/sheet/sheet";
import { coreResults, differences, listOf, resultsIn, valuesOf, workbookOf } from "./compare";
import { badHoists, EXAMPLE, gridOf, seededHoists, SMALL_HOISTS } from "./hoists";

const cachedResults = (sheets: Sheet[]) => resultsIn(valuesOf(sheets[0]!));
const readBack = async (sheets: Sheet[]) => (await readListFile(await writeXlsx(sheets))).grid;
const hoistsOnly = (results: ReturnType<typeof coreResults>) => results.filter(([, status]) => status !== "");
const cellUnder = (sheets: Sheet[], header: string, row = 1) => {
  const values = valuesOf(sheets[0]!);
  return values[row]![values[0]!.indexOf(header)];
};

const LOADS = ["Design torque [Nm]", "Radial load [N]"];

describe("results", () => {
  test("are the core's, as cached and as read back", async () => {
    const grid = gridOf([...seededHoists(400, 1), ...SMALL_HOISTS, ...badHoists()]);
    const [sheets, expected] = [workbookOf(grid), hoistsOnly(coreResults(grid))];
    expect(differences(cachedResults(sheets), expected)).toEqual([]);
    expect(differences(coreResults(await readBack(sheets)), expected)).toEqual([]);
  });

  test.each(["clean.csv", "german-windows.csv", "units-in-cells.txt"])("of %s are those expected", async (name) => {
    const fixture = (file: string) => readFileSync(join(__dirname, "../fixtures/hoists", file));
    const { grid, decimalMark } = await readListFile(fixture(name));
    const sheets = liveWorkbook(findHoistList(grid, decimalMark) as HoistList, DEFAULT_SERIES, { spareRows: 0 });
    const results = cachedResults(sheets as Sheet[]).map(([coupling, , torque, radial]) =>
      [coupling, Number(torque).toFixed(1), Number(radial).toFixed(1)].join(),
    );
    const [, ...expected] = fixture("expected.csv").toString().trim().split(/\r?\n/);
    expect(results).toEqual(expected.map((line) => line.replace(/^[^,]*,/, "")));
  });

  test("keep a series that was chosen for the whole list", async () => {
    const grid = gridOf([EXAMPLE, { ...EXAMPLE, series: "TTXs" }, { ...EXAMPLE, installed: "ABC-V-450" }]);
    const itk = findSeries("ITK") as Series;
    const sheets = workbookOf(grid, itk, { spareRows: 0 });
    expect(cachedResults(sheets).map(([coupling]) => coupling)).toEqual(["ITK-150", "TTXs-10", "ABC-V-450"]);
    expect(coreResults(await readBack(sheets))).toEqual(coreResults(grid, itk));
  });

  test("keep a small value that had its unit, and refuse a bare one", async () => {
    const sheets = workbookOf(
      gridOf([
        { ...EXAMPLE, payloadKg: "0.5 t" },
        { ...EXAMPLE, payloadKg: 32 },
      ]),
    );
    expect([1, 2].map((row) => cellUnder(sheets, "Payload [kg]", row))).toEqual(["500 kg", 32]);
    for (const results of [cachedResults(sheets), coreResults(await readBack(sheets))]) {
      expect(results.slice(0, 2).map(([, status]) => status)).toEqual(["OK", "INPUT ERROR"]);
    }
  });

  test.each([
    [{ motorPowerKw: null, drumDiameterMm: null, liftingSpeedMPerMin: null }, "Blank: Motor power, Drum diameter."],
    [{ driveGroup: null }, "Blank: Drive group."],
    [{ payloadKg: null }, "There is no radial load. Blank: Payload."],
    [{ ropes: null, drumMassKg: null }, "Blank: Ropes on drum, Drum mass."],
    [{ torqueBasis: "installed", motorPowerKw: null }, 'Torque basis "installed" gives no torque. Blank: Motor power.'],
    [{ reevingRatio: 9 }, "Reeving ratio 9 is not in the efficiency table for SIBRE. Give the Efficiency."],
    [{ falls: 6 }, "Reeving ratio 2 does not agree with 6 falls on 2 ropes."],
    [{ serviceFactor: 1.2 }, "Service factor 1.2 is outside SIBRE's range of 1.25 to 3."],
    [{ ropes: 1, ropeOffsetMm: 900, bearingSpanMm: 800 }, "Rope offset 900 mm must be less than Bearing span 800 mm."],
    [{ drumMassKg: null, radialLoadN: 20000 }, "Radial load 20000 N is less than the 68265 N from the rope alone."],
    [{ payloadKg: 32, shaftMm: -1 }, 'less needs the unit, as in "500 kg". Other refused inputs: 1.'],
  ])("name the cause of an error: %j", (change, cause) => {
    const [[, status, , , , , , notes] = []] = cachedResults(workbookOf(gridOf([{ ...EXAMPLE, ...change }])));
    expect([status, notes]).toEqual(["INPUT ERROR", expect.stringContaining(cause)]);
  });
});

describe("an input error of the list stays one", () => {
  test.each<[string, string[], Grid[number], string]>([
    ["an unknown unit in the header", ["Shaft diameter [furlong]"], [220], "furlong"],
    ["an ambiguous number", ["Rope force [N]", "Drum mass [kg]"], ["1.400", "12 kg"], "ambiguous"],
    ["a bare Torque", ["Torque [Nm]"], [25000], "The list gave 25000."],
    ["a bare number under Reeving", ["Reeving", "Ropes on drum"], [4, 2], "Reeving 4 is ambiguous"],
    ["4/2 against the ropes", ["Reeving", "Ropes on drum"], ["4/2", 1], "does not agree"],
    ["an error value", ["Shaft diameter [mm]"], [{ code: "#REF!" }], "#REF!"],
    ["a formula without a value", ["Uplift"], [{ fault: "has no saved value." }], "no saved value"],
    ["a small value under another unit", ["Efficiency [%]"], [5], "out of range"],
  ])("%s", async (_, headers, cells, cause) => {
    const grid = [
      [...LOADS, ...headers],
      [100000, 90000, ...cells],
    ];
    expect(coreResults(grid)[0]![1]).toBe("INPUT ERROR");
    const sheets = workbookOf(grid);
    expect(cachedResults(sheets)[0]).toEqual(expect.arrayContaining(["INPUT ERROR", expect.stringContaining(cause)]));
    expect(coreResults(await readBack(sheets))[0]![1]).toBe("INPUT ERROR");
  });

  test("and costs the row none of its good cells", () => {
    const sheets = workbookOf([
      ["Payload [t]", "Reeving", "Rope offset [mm]", "Drum diameter [m]"],
      [20, "4/2", "far", 1.4],
    ]);
    const headers = ["Payload [kg]", "Falls", "Ropes on drum", "Rope offset [mm]", "Drum diameter [mm]"];
    expect(headers.map((header) => cellUnder(sheets, header))).toEqual([20000, 4, 2, "far", 1400]);
  });
});

describe("the user's other columns", () => {
  const grid = [
    ["Hoist", "Bay", ...LOADS, "Shaft diametr", "Coupling", "Status"],
    ["=1+1", '=HYPERLINK("x")', 100000, 90000, 200, "old", "OK"],
  ];

  test("are carried along as they are, but not earlier results", async () => {
    const [header = [], row = []] = await readBack(workbookOf(grid));
    expect(["Hoist", "Bay", "Shaft diametr"].map((name) => row[header.indexOf(name)])).toEqual([
      "=1+1",
      '=HYPERLINK("x")',
      200,
    ]);
    expect(row).not.toContain("old");
  });

  test("are named in the notes if they look like an input", () => {
    expect(cellUnder(workbookOf(grid), "Notes")).toContain(
      'Column "Shaft diametr" is ignored; if it is the Shaft diameter',
    );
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
  const refusal = (grid: Grid) => (liveWorkbook(listOf(grid), DEFAULT_SERIES) as Problem).message;

  test("too many hoists", () => {
    const rows = Array.from({ length: MAX_LIVE_ROWS + 1 }, () => [100000, 90000]);
    expect(refusal([LOADS, ...rows])).toContain("at most 10,000 hoists and the list has 10,001");
  });

  test("more columns than would read back", () => {
    const others = Array.from({ length: 400 }, (_, index) => `Remark ${index}`);
    expect(
      refusal([
        [...LOADS, ...others],
        [100000, 90000],
      ]),
    ).toMatch(/room for \d+ columns/);
  });

  test("a header that makes every row an error", () => {
    expect(
      refusal([
        ["Payload", "SWL", ...LOADS],
        [20000, 30000, 100000, 90000],
      ]),
    ).toContain("both give Payload");
  });
});

describe("the sheets", () => {
  const [hoists, ...others] = workbookOf(gridOf([EXAMPLE])) as [Sheet, ...Sheet[]];
  const cells = hoists.rows[1]!.filter(isStyled);
  const formulas = cells.flatMap(({ formula }) => formula ?? []);
  const code = formulas.map((formula) => formula.replace(/"(?:[^"]|"")*"/g, "")).join(" ");

  test("hold one hoist list, whose working is not mistaken for an input", () => {
    const { columns, note, faults } = listOf(valuesOf(hoists)).layout;
    expect(columns.map(({ header }) => header).sort()).toEqual(FIELDS.map(headerOf).sort());
    expect([note, faults]).toEqual([undefined, []]);
    expect(others.filter((sheet) => findListHeader(valuesOf(sheet))).map(({ name }) => name)).toEqual([]);
  });

  test("call only functions that Excel 2016 has", () => {
    const allowed = `ABS AND CHOOSE COUNTA COUNTIF FIND IF IFERROR INDEX INT ISERROR ISLOGICAL ISNUMBER LEFT LOOKUP LOWER
      MATCH MAX MID MOD N NA OR PI RIGHT ROUND SUBSTITUTE SUMPRODUCT TRIM _xlfn.NUMBERVALUE`;
    expect([...new Set(code.match(/[\w.]+(?=\()/g))].sort()).toEqual(allowed.split(/\s+/));
  });

  test("have formulas that are short, keep to their row, and have no text that Excel would refuse", () => {
    expect(Math.max(...formulas.map(({ length }) => length))).toBeLessThan(500);
    expect(new Set(code.match(/(?<=\b[A-Z]{1,2})\d+\b/g))).toEqual(new Set(["2"]));
    const texts = formulas.flatMap((formula) => formula.match(/"(?:[^"]|"")*"/g) ?? []);
    expect(Math.max(...texts.map(({ length }) => length))).toBeLessThan(255);
  });

  test("have working that uses only columns to its left", () => {
    const place = (letters: string) => letters.padStart(3);
    const lookingRight = cells.filter(({ style, formula = "" }, column) => {
      const used = formula.replace(/"(?:[^"]|"")*"/g, "").match(/\b[A-Z]{1,2}(?=2\b)/g) ?? [];
      return style === "step" && used.some((letters) => place(letters) >= place(columnLetters(column)));
    });
    expect(lookingRight).toEqual([]);
  });

  test("mark each input, and validate all but the name", () => {
    const inputs = cells.flatMap(({ style, formula }, column) => (style === "input" && !formula ? column : []));
    expect(inputs).toHaveLength(FIELDS.length);
    expect(hoists.validations!.map(({ area }) => area.column)).toEqual(inputs.slice(1));
  });

  test("show nothing in the spare rows", () => {
    expect(hoists.rows).toHaveLength(7);
    expect(new Set(valuesOf(hoists).slice(2).flat())).toEqual(new Set([""]));
  });
});
