import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { findSeries } from "../../src/catalogue/find";
import type { Series } from "../../src/catalogue/model";
import type { Cell } from "../../src/common/cells";
import { resultRow } from "../../src/sizing/results";
import { Problem } from "../../src/messages/problem";
import { forEachHoist, type HoistList } from "../../src/reading/hoist-list";
import { RESULT_COLUMNS } from "../../src/reading/result-columns";
import { resultsSheets } from "../../src/documents/results-sheet";
import { sizeHoist } from "../../src/sizing/size-hoist";
import { ROOT } from "../support/dist";
import { listIn, listOf } from "../support/reading";

const DEFAULT_SERIES = BUILT_IN.defaultSeries;
const _ = undefined;
const HEADER = ["Hoist", "Design torque [Nm]", "Radial load [kN]"];
const fixture = (name: string) => readFileSync(join(ROOT, "test/fixtures/hoists", name));

function resultsOf(list: HoistList, series = DEFAULT_SERIES) {
  const rows: Cell[][] = [];
  forEachHoist(list, (reading) => {
    const cells = resultRow(sizeHoist(reading, series), BUILT_IN);
    rows.push(cells.map((cell) => (cell instanceof Problem ? { code: cell.code } : cell === "" ? undefined : cell)));
  });
  return rows;
}

/** Writes the list and reads it back. The results in the file must be those that its inputs give. */
async function written(list: HoistList, series = DEFAULT_SERIES) {
  const back = await listIn(await writeXlsx(resultsSheets(list, series)));
  const start = back.source.grid[back.labelsAt]!.indexOf("Coupling");
  const inFile: Cell[][] = [];
  forEachHoist(back, (_reading, row) =>
    inFile.push(RESULT_COLUMNS.map((_name, place) => back.source.grid[row]![start + place])),
  );
  // The copy spells each number so that it has one reading, which then needs no remark.
  const settled = (cell: Cell) =>
    typeof cell === "string"
      ? cell.replace(/ [A-Z][\w ]+ "[^"]+" is read as [\d.]+, the only reading[^.]+\./g, "")
      : cell;
  const [issued, again] = [inFile, resultsOf(back)].map((rows) => rows.map((cells) => cells.map(settled)));
  expect(issued).toEqual(again);
  return back;
}

test.each(["clean.csv", "german-windows.csv", "units-in-cells.txt"])("%s keeps its results", async (name) => {
  const list = await listIn(fixture(name));
  const back = await written(list);
  const expected = fixture("expected.csv").toString().trim().split(/\r?\n/).slice(1);
  expect(resultsOf(back).map(([size]) => size)).toEqual(expected.map((line) => line.split(",")[1]));
  expect(resultsOf(back)).toEqual(resultsOf(list));
  expect((await written(back)).source.grid).toEqual(back.source.grid);
});

test("title rows, spare columns and users' text are kept, and numbers become numbers", async () => {
  const grid = [["Tender 7"], [], [...HEADER, "Drawing"], ["=1+1", "172029", "83", "007"], [], [_, _, _, "checked"]];
  const back = await written(listOf(grid));
  expect(back.source.grid.map((row) => row.slice(0, 6))).toEqual([
    ["Tender 7"],
    [],
    [...HEADER, "Drawing", "Coupling", "Status"],
    ["=1+1", 172029, 83, "007", "ABC-V-450", "OK"],
    [],
    [_, _, _, "checked"],
  ]);
});

test("earlier results are replaced where they stand", async () => {
  const grid = [
    [_, _, _, "Rev. B"],
    [...HEADER, "Coupling", "Status", "Radial load [N]", "Remark", "Coupling", "Status", "Notes"],
    ["A", 172029, 83, "ABC-V-280", "OK", 1, "mine", "ITK-10", "OK", "Design torque as given."],
    [_, _, _, "ABC-V-280", "OK"],
  ];
  const back = await written(listOf(grid));
  expect(back.source.grid[0]).toEqual(grid[0]);
  expect(back.source.grid[1]).toEqual([...HEADER, ...RESULT_COLUMNS, "To confirm", "Remark"]);
  expect([3, 6, 12].map((column) => back.source.grid[2]![column])).toEqual(["ABC-V-450", 83000, "mine"]);
  expect(back.source.grid).toHaveLength(3);
});

test.each([
  [";", 83_500, 7000],
  [",", 83.5, 7],
] as const)("with the separator %s, 83.500 is %d", async (separator, load, torque) => {
  const back = await written(listOf([HEADER, ["A", "7.000 kNm", "83.500"]], { separator }));
  expect(resultsOf(back)[0]!.slice(2, 4)).toEqual([torque * 1000, load * 1000]);
});

test("a number that was ambiguous stays so", async () => {
  const rows = [HEADER, ["A", "172029,5", "83.5"], ["B", "172029", "83.125"]];
  const [first, second] = resultsOf(await written(listOf(rows, { separator: ";" })));
  expect(first![0]).toBe("ABC-V-450");
  expect(second![7]).toMatch(/"83.125" is ambiguous/);
});

test("errors and refused cells are still input errors", async () => {
  const rows = [HEADER, [{ code: "#REF!" }, 9000, 9], ["C", "172", 9], ["D", 9000, true]];
  expect(resultsOf(await written(listOf(rows))).map((row) => [row[1], row[7]])).toEqual(
    [/holds the error #REF!/, /"172" is very small/, /TRUE is not a number/].map((message) => [
      "INPUT ERROR",
      expect.stringMatching(message),
    ]),
  );
});

test("a formula without a saved value becomes an error, and the notes say why", async () => {
  const list = listOf([
    [...HEADER, "Shaft diameter"],
    ["A", 9000, 9, { unsaved: true }],
  ]);
  const back = await listIn(await writeXlsx(resultsSheets(list, DEFAULT_SERIES)));
  expect(back.source.grid[1]!.slice(3, 6)).toEqual([{ code: "#N/A" }, { code: "#VALUE!" }, "INPUT ERROR"]);
  expect(back.source.grid[1]![11]).toMatch(/no saved value/);
  expect(resultsOf(back)[0]!.slice(0, 7)).toEqual(resultsOf(list)[0]!.slice(0, 7));
});

test("a repeated header keeps the units under the first, and a new header has its own", async () => {
  const header = ["Hoist", "Design torque", "Radial load"];
  const other = ["Hoist", "Radial load [N]", "Design torque [kNm]"];
  const rows = [
    header,
    ["", "daNm", "daN"],
    ["A", 17202, 8300],
    header,
    ["B", 17202, 8300],
    other,
    ["C", 83000, 172.02],
  ];
  const back = await written(listOf(rows), findSeries(BUILT_IN, "ITK") as Series);
  expect(resultsOf(back).map((row) => row.slice(2, 4))).toEqual(Array(3).fill([172020, 83000]));
});

test("a series that was asked for is written into the hoists that name none", async () => {
  const rows = [
    [...HEADER, "Installed coupling", "Series"],
    ["A", 94545, 60],
    ["B", 172029, 83, _, "SIBRE"],
    ["C", 172029, 83, "ABC-V-500"],
  ];
  for (const columns of [4, 5]) {
    const list = listOf(rows.map((row) => row.slice(0, columns)));
    const results = resultsOf(await written(list, findSeries(BUILT_IN, "KoRo") as Series));
    expect(results[0]![0]).toBe("ITK-100");
    expect(results).toEqual(resultsOf(list, findSeries(BUILT_IN, "KoRo") as Series));
  }
});

test("however its numbers are spelt, a list keeps its sizes, statuses and loads", async () => {
  const header = ["Hoist", "Drum torque [kNm]", "Radial load [N]", "Drive group", "Drum speed", "Shaft diameter"];
  const digits = ["7.000", "7,000", "1,410", "1.401", "90", "31,5", "12 500", "210.000", "0", "0,0", "-1.400", ""];
  const number = (...units: string[]) =>
    fc.tuple(fc.constantFrom(...digits), fc.constantFrom("", "", ...units)).map((parts) => parts.join(""));
  const duty = fc.constantFrom("M5", "FEM 1.001 M7", "1,400", "1.400", "1.25", "2");
  const row = fc.tuple(fc.constant("1.000"), number(" kNm"), number(" kN"), duty, number("/min"), number(" H7", " in"));
  const lists = fc.tuple(fc.array(row, { minLength: 1, maxLength: 3 }), fc.constantFrom(undefined, ",", ";"));
  for (const [rows, separator] of fc.sample(lists, { seed: 5, numRuns: 80 })) {
    const list = listOf([["Revision", "2.5"], header, ...rows], { separator });
    const figures = (results: Cell[][]) => results.map((cells) => cells.slice(0, 7));
    expect([rows, separator, figures(resultsOf(await written(list)))]).toEqual([
      rows,
      separator,
      figures(resultsOf(list)),
    ]);
  }
});
