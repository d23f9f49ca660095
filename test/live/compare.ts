import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Cell, Grid } from "../../src/common/cells";
import { hoistsOf } from "../../src/documents/hoist-source";
import { liveWorkbook, type LiveOptions } from "../../src/documents/live/live-workbook";
import type { OutputCell } from "../../src/messages/problem";
import { forEachHoist, type HoistList } from "../../src/reading/hoist-list";
import { RESULT_COLUMNS, TO_CONFIRM } from "../../src/reading/result-columns";
import { isStyled, type Sheet } from "../../src/sheet/sheet";
import { resultRow, writtenResults } from "../../src/sizing/results";
import { sizeHoist } from "../../src/sizing/size-hoist";
import { found, listOf } from "../support/reading";

const asList = (list: Grid | HoistList) => (Array.isArray(list) ? listOf(list) : (list as HoistList));

export function workbookOf(list: Grid | HoistList, series = BUILT_IN.defaultSeries, options?: LiveOptions): Sheet[] {
  return found(liveWorkbook(hoistsOf(asList(list)), BUILT_IN, series, options));
}

const NAMES = [...RESULT_COLUMNS, TO_CONFIRM];

export type Shown = string | number | boolean;

/** An error is its code, and an empty cell "". */
export function shown(cell: Cell | OutputCell): Shown {
  return typeof cell === "object" ? (cell?.code ?? "") : (cell ?? "");
}

/** The values that a sheet carries, cached ones included. */
export function valuesOf({ rows }: Sheet): Shown[][] {
  return rows.map((cells) => cells.map((cell) => shown(isStyled(cell) ? cell.value : cell)));
}

/** The result columns of a live sheet, under its header. */
export function resultsIn([header, ...rows]: Grid): Shown[][] {
  const start = header!.findIndex((name, index) => name === "Coupling" && header![index + 1] === "Status");
  return Array.from(rows, (cells) => NAMES.map((_, offset) => shown(cells?.[start + offset])));
}

/** What a live workbook must show for each row of a list, if it was written from that list or the rows were typed in. */
export function coreResults(
  grid: Grid | HoistList,
  how: "written" | "typed" = "written",
  series = BUILT_IN.defaultSeries,
) {
  const list = asList(grid);
  const rows: Shown[][] = [];
  forEachHoist(list, (reading, place) => {
    const sizing = sizeHoist(reading, series);
    const loads = sizing.status === "INPUT ERROR" ? { torqueNm: 0, radialLoadN: 0 } : {};
    const cells = resultRow({ ...sizing, ...loads }, BUILT_IN, writtenResults()).map(shown);
    // Typed rows keep their places, blank ones among them.
    if (how === "written") rows.push(cells);
    else rows[place - list.firstRow] = [...cells.slice(0, -1), ""];
  });
  return Array.from(rows, (cells) => cells ?? NAMES.map(() => ""));
}

export function same(a: Shown, b: Shown) {
  return typeof a === "number" && typeof b === "number" ? Math.abs(a - b) <= 1e-11 * Math.abs(b) : a === b;
}

/** Each result that is not the core's. The notes are the workbook's own, but only OK may go without. */
export function differences(actual: readonly Shown[][], expected: readonly Shown[][]): string[] {
  return expected.flatMap((cells, row) =>
    NAMES.flatMap((name, column) => {
      const [got, wanted] = [actual[row]?.[column] ?? "", cells[column]!];
      const agree =
        name === "Notes" ? ["OK", ""].includes(cells[1] as string) || /^\w.*\./.test(`${got}`) : same(got, wanted);
      return agree ? [] : `Row ${row + 2}, ${name}: ${got}, but the core gives ${wanted}`;
    }),
  );
}
