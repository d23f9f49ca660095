import type { Series } from "../catalogue/model";
import type { Cell, Position } from "../common/cells";
import { FIELD } from "../reading/fields";
import { forEachHoist, type HoistList } from "../reading/hoist-list";
import type { Layout } from "../reading/layout";
import { isBlank } from "../reading/numbers";
import { sizeHoist, type Sizing } from "../sizing/size-hoist";
import { isStyled, type SheetCell, type StyleName } from "../sheet/sheet";

/** The user's cells, spelt so that they mean the same without the file that they came from. */
export interface ListCopy {
  readonly rows: SheetCell[][];
  /** By place: each hoist's results. */
  readonly results: SheetCell[][];
  /** The places of the hoists that must be given the series that was asked for. */
  readonly withoutSeries: readonly { readonly place: number; readonly layout: Layout }[];
}

export function isEmpty(cell: Cell | SheetCell): boolean {
  return cell === null || cell === undefined || cell === "";
}

/** A cell that could not be read becomes an error, so that its hoist stays an input error. The notes give the cause. */
function sheetCell(cell: Cell, format: string | undefined): SheetCell {
  if (isEmpty(cell)) return null;
  if (typeof cell === "object") return { error: cell!.code ?? "#N/A", style: "body" };
  return format !== undefined && typeof cell === "number" ? { value: cell, format, style: "body" } : cell!;
}

export function copyOf(
  list: HoistList,
  series: Series,
  resultsOf: (sizing: Sizing, place: number) => SheetCell[],
): ListCopy {
  const { grid, marks } = list.source;
  const rows = Array.from(grid, (cells = [], row) =>
    Array.from(cells, (cell, column) => sheetCell(cell, marks?.[row]?.[column]?.format)),
  );
  const settle = ({ row, column }: Position, cell: Cell): void =>
    void (rows[row]![column] = sheetCell(cell, undefined));
  const results: SheetCell[][] = [];
  const withoutSeries: { place: number; layout: Layout }[] = [];
  const isAsked = series !== list.settings.catalogue.defaultSeries;
  forEachHoist(list, (reading, place, layout) => {
    for (const { at, cell, settled } of reading.origins)
      if (at && settled !== undefined && settled !== cell) settle(at, settled);
    results[place] = resultsOf(sizeHoist(reading, series), place);
    const hasOwn =
      reading.hoist.installed || reading.origins.some(({ use, cell }) => use === FIELD.series.key && !isBlank(cell));
    if (isAsked && !hasOwn) withoutSeries.push({ place, layout });
  });
  return { rows, results, withoutSeries };
}

export function filledWidth(rows: readonly (readonly SheetCell[])[]): number {
  return rows.reduce((most, cells) => {
    let width = cells.length;
    while (width > most && isEmpty(cells[width - 1])) width--;
    return Math.max(most, width);
  }, 0);
}

export function inStyle(cells: readonly SheetCell[], style: StyleName | undefined): SheetCell[] {
  return Array.from(cells, (cell) => (isStyled(cell) ? { ...cell, style } : { value: cell, style }));
}

export function placesOfResults({ ignored }: Layout): number[] {
  return ignored.filter(({ why }) => why === "result").map(({ index }) => index);
}

export function seriesPlace({ columns }: Layout): number | undefined {
  return columns.find(({ field }) => field === FIELD.series)?.index;
}

const NARROWEST = 7;
const WIDEST = 40;

/** In characters. A header wraps between its words. */
export function widthOf([header, ...cells]: readonly (SheetCell | undefined)[]): number {
  const text = (cell: SheetCell | undefined): string => {
    const value = isStyled(cell) ? cell.value : cell;
    const words = isStyled(cell) ? (cell.format ?? "").replace(/[#0.,"\\]/g, "") : "";
    return typeof value === "object" || value === undefined
      ? ""
      : String(value).slice(0, typeof value === "number" ? 10 : 200) + words;
  };
  const lengths = [...text(header).split(/\s+/), ...cells.map(text)].map(({ length }) => length + 2);
  return Math.min(WIDEST, Math.max(NARROWEST, ...lengths));
}
