import type { Series } from "../catalogue/model";
import type { Cell, DecimalMark } from "../common/cells";
import { FIELD } from "../reading/fields";
import { forEachHoist, type HoistList, markOf } from "../reading/hoist-list";
import type { Layout } from "../reading/layout";
import { isBlank, parseNumber } from "../reading/numbers";
import type { Reading } from "../reading/hoist";

/** A copy of a list that means the same without the file that it came from, or the options that it was sized with. */
export interface PortableList {
  readonly grid: Cell[][];
  /** The header, and each row that repeats or replaces it, with how it was understood. */
  readonly headers: ReadonlyMap<number, Layout>;
  /** The columns that only held earlier results. Under the header they are now empty. */
  readonly freedColumns: readonly number[];
}

/** `series` is written into the hoists that name none; leave it out where the default series is meant. */
export function portableList(list: HoistList, series: Series | undefined): PortableList {
  const grid = Array.from(list.grid, (cells) => [...(cells ?? [])]);
  const mark = markOf(list)();
  const addedColumn = filledWidth(grid);
  const seriesColumn = ({ columns }: Layout): number =>
    columns.find(({ field }) => field === FIELD.series)?.index ?? addedColumn;

  const headers = new Map([[list.headerRow, list.layout]]);
  let last = { row: list.firstRow - 1, layout: list.layout };
  const findHeadersUpTo = (end: number, next: Layout): void => {
    for (let row = last.row + 1; row < end; row++) {
      const layout = [next, last.layout].find(({ columns }) =>
        columns.every(({ index, header }) => grid[row]![index] === header),
      );
      if (layout) headers.set(row, layout);
    }
  };
  forEachHoist(list, (reading, row, layout) => {
    if (row > last.row + 1) findHeadersUpTo(row, layout);
    last = { row, layout };
    const cells = grid[row]!;
    settleNumbers(cells, layout, reading, mark);
    if (series && !reading.hoist.installed && isBlank(cells[seriesColumn(layout)])) {
      cells[seriesColumn(layout)] = series.name;
    }
  });
  findHeadersUpTo(grid.length, last.layout);

  let stale: readonly number[] = [];
  for (let row = list.headerRow; row < grid.length; row++) {
    const layout = headers.get(row);
    if (layout) stale = earlierResultColumns(layout);
    for (const column of stale) grid[row]![column] = null;
    if (layout && series && seriesColumn(layout) === addedColumn) grid[row]![addedColumn] = FIELD.series.label;
  }
  const body = grid.slice(list.headerRow);
  const freedColumns = earlierResultColumns(list.layout).filter((column) => body.every((row) => isEmpty(row[column])));
  return { grid, headers, freedColumns };
}

export function isEmpty(cell: Cell): cell is null | undefined | "" {
  return cell === null || cell === undefined || cell === "";
}

export function filledWidth(grid: readonly (readonly Cell[])[]): number {
  return grid.reduce((most, cells) => {
    let width = cells.length;
    while (width > most && isEmpty(cells[width - 1])) width--;
    return Math.max(most, width);
  }, 0);
}

function earlierResultColumns({ ignored }: Layout): number[] {
  return ignored.filter(({ why }) => why === "earlier result").map(({ index }) => index);
}

/**
 * Turns numbers that are text into numbers. One that must stay text, for its unit or because it is refused, is spelt
 * so that it has one reading. Without a known decimal mark, whatever has a mark is left to be as unclear as it was.
 */
function settleNumbers(cells: Cell[], layout: Layout, { faults }: Reading, mark: DecimalMark | undefined): void {
  for (const { index, field } of layout.columns) {
    const cell = cells[index];
    if (typeof cell !== "string" || !(field.measure || field === FIELD.driveGroup)) continue;
    const number = parseNumber(cell);
    if (!number || (!field.measure && number.rest !== "") || (!mark && /[.,]/.test(cell))) continue;
    const value = mark === "," ? number.withComma : number.withPoint;
    const refused = faults?.some((fault) => fault.field === field.key);
    if (number.rest === "" && !refused && Number.isFinite(value) && (value > 0 || cell === "0")) cells[index] = value;
    else if (number.withPoint !== number.withComma) cells[index] = withOneReading(cell, mark);
  }
}

/** `7.000 t` becomes `7000 t` or `7.0000 t`. A 1 before `/min` may belong to the unit, and is left to be refused. */
function withOneReading(text: string, mark: DecimalMark | undefined): string {
  if (/\d1\/\s*min/i.test(text)) return text;
  return text.replace(/([.,])(\d{3})/, (all, separator: string, digits: string) =>
    separator === mark ? `${all}0` : digits,
  );
}
