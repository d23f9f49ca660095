import { DEFAULT_SERIES } from "../../src/catalogue/catalogue";
import type { Series } from "../../src/catalogue/model";
import type { Cell, Grid } from "../../src/common/cells";
import { sizeTable } from "../../src/sizing/size-table";
import { type OutputCell, Problem } from "../../src/messages/problem";
import { findHoistList, type HoistList } from "../../src/reading/hoist-list";
import { RESULT_COLUMNS } from "../../src/reading/result-columns";
import { liveWorkbook, type LiveOptions } from "../../src/documents/live/live-workbook";
import { isStyled, type Sheet } from "../../src/sheet/sheet";

export function listOf(grid: Grid): HoistList {
  const list = findHoistList(grid);
  if (list instanceof Problem) throw new Error(list.message);
  return list;
}

export function workbookOf(grid: Grid, series: Series = DEFAULT_SERIES, options?: LiveOptions): Sheet[] {
  const sheets = liveWorkbook(listOf(grid), series, options);
  if (sheets instanceof Problem) throw new Error(sheets.message);
  return sheets;
}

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
  return Array.from(rows, (cells) => RESULT_COLUMNS.map((_, offset) => shown(cells?.[start + offset])));
}

export function coreResults(grid: Grid, series: Series = DEFAULT_SERIES): Shown[][] {
  const list = listOf(grid);
  return sizeTable(list, series, (problem) => problem)
    .slice(list.firstRow)
    .map((cells) => cells.map(shown));
}

const FIGURE = /(?<=[ (])\d+(?:\.\d+)?(?:e[+-]\d+)?(?= (?:N|Nm|mm|kW|rpm|m\/min)\b)/gi;

/** Figures inside a sentence may be rounded to another place. */
function sameWords(a: string, b: string) {
  const [x = [], y = []] = [a, b].map((text) => text.match(FIGURE)?.map(Number));
  const close = (figure: number, other: number) =>
    Math.abs(figure - other) <=
    Math.max(figure * 1e-12, Number.isInteger(figure) || Number.isInteger(other) ? 1 : 0.11);
  return a.replace(FIGURE, "#") === b.replace(FIGURE, "#") && x.every((figure, index) => close(figure, y[index]!));
}

export function same(a: Shown, b: Shown) {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= 1e-11 * Math.abs(b);
  return typeof a === "string" && typeof b === "string" ? sameWords(a, b) : a === b;
}

/** Each result that is not the core's. The wording of an input error is the workbook's own, but there must be one. */
export function differences(actual: readonly Shown[][], expected: readonly Shown[][]): string[] {
  return expected.flatMap((cells, row) =>
    RESULT_COLUMNS.flatMap((name, column) => {
      const [got, wanted] = [actual[row]?.[column] ?? "", cells[column]!];
      const agree = name === "Notes" && cells[1] === "INPUT ERROR" ? got !== "" : same(got, wanted);
      return agree ? [] : `Row ${row + 2}, ${name}: ${got}, but the core gives ${wanted}`;
    }),
  );
}
