import type { Series } from "../catalogue/model";
import { FIELD } from "../reading/fields";
import type { HoistList } from "../reading/hoist-list";
import { TO_CONFIRM } from "../reading/result-columns";
import { acrossPages } from "../sheet/across-pages";
import { isStyled, type Look, type Sheet, type SheetCell } from "../sheet/sheet";
import { filledWidth, inStyle, isEmpty, type ListCopy, placesOfResults, seriesPlace, widthOf } from "./list-copy";
import { colouredResults, lookOf } from "./result-looks";

/** Columns are made as wide as their cells in this many rows. */
const SAMPLE_ROWS = 500;
/** More frozen rows could fill the window. */
const MOST_FROZEN_ROWS = 8;

/** A list with its results: in place of earlier results, or else after its last column. */
export function sizedList(list: HoistList, copy: ListCopy, names: readonly string[], series: Series): Sheet {
  const { labelsAt: headerRow, firstRow, headers, layout } = list;
  const { rows: grid, results, withoutSeries } = copy;
  // The upper tier of a header moves with its columns; a title stays as it is.
  const hasTier = [...layout.columns, ...layout.ignored.filter(({ why }) => why !== "result")].some(
    ({ sectionIsSure, index }) => sectionIsSure || isEmpty(grid[headerRow]![index]),
  );
  const tierRow = hasTier ? headerRow - 1 : headerRow;
  const added = filledWidth(grid.slice(tierRow));
  for (const { place, layout: own } of withoutSeries) grid[place]![seriesPlace(own) ?? added] = series.name;

  let stale: readonly number[] = [];
  for (let row = headerRow; row < grid.length; row++) {
    const header = headers.get(row);
    if (header) stale = placesOfResults(header);
    for (const column of stale) grid[row]![column] = null;
    if (header && withoutSeries.length > 0 && seriesPlace(header) === undefined) grid[row]![added] = FIELD.series.label;
  }
  const body = grid.slice(headerRow);
  const freed = placesOfResults(layout).filter((column) => body.every((cells) => isEmpty(cells[column])));

  const width = filledWidth(grid.slice(tierRow));
  const kept = Array.from({ length: width }, (_, column) => column).filter((column) => !freed.includes(column));
  const start = Math.min(freed[0] ?? width, kept.length);
  const withResults = <T>(own: T[], ours: readonly T[]): T[] => own.slice(0, start).concat(ours, own.slice(start));
  const noResults = names.map(() => null);
  const movesUnits = (row: number): boolean =>
    freed.length > 0 &&
    row === tierRow - 1 &&
    layout.columns.some(({ index, units }) => index >= start && units.length > 0 && !isEmpty(grid[row]![index]));
  const rows = grid.map((cells, row): SheetCell[] => {
    if (row < tierRow && !movesUnits(row))
      return titleRow(cells, row === grid.findIndex((title) => !title.every(isEmpty)));
    const own = kept.map((column) => cells[column] ?? null);
    if (row >= firstRow && !headers.has(row)) return withResults(own, results[row] ?? noResults);
    const styled = inStyle(row === headerRow - 1 ? withSpans(own, kept, row, list) : own, "header");
    // What the user wrote above or under the names of earlier results stays.
    const ours = headers.has(row) ? names : names.map((_, place) => cells[freed[place] ?? -1] ?? null);
    return withResults(styled, inStyle(ours, "resultHeader"));
  });

  const sample = grid
    .slice(headerRow, firstRow + SAMPLE_ROWS)
    .filter((_, row) => !list.passedOver.some(({ place }) => place === headerRow + row));
  const looks = names.map(lookOf);
  const widths = withResults(
    kept.map((column) => widthOf(sample.map((cells) => cells[column]))),
    looks.map((look) => look.width),
  );
  const nameAt = kept.indexOf(layout.columns.find(({ field }) => field === FIELD.name)?.index ?? -1);
  const titleColumn = nameAt >= 0 && nameAt < start ? nameAt : undefined;
  // A whole column keeps to one side, or a figure at the right of its cell would run into the text of the next.
  const sideOf = (column: number): Look => {
    const values = sample.map((cells) => cells[column]).map((cell) => (isStyled(cell) ? cell.value : cell));
    return { style: values.some((value) => typeof value === "number") ? "figure" : "text" };
  };
  return {
    name: "Hoists",
    rows,
    widths,
    columnLooks: {
      fromRow: firstRow,
      looks: withResults<Look>(
        kept.map(sideOf),
        looks.map(({ format }) => (format ? { style: "figure", format } : { style: "wrapped" })),
      ),
    },
    freeze: { rows: firstRow <= MOST_FROZEN_ROWS ? firstRow : 0, columns: nameAt === 0 ? 1 : 0 },
    filter: { row: firstRow - 1, column: 0, rows: rows.length - firstRow + 1, columns: widths.length },
    ...colouredResults(names, (place) => ({
      row: firstRow,
      column: start + place,
      rows: rows.length - firstRow,
      columns: 1,
    })),
    print: {
      ...acrossPages(widths, titleColumn, { from: start, to: start + names.indexOf(TO_CONFIRM) }),
      titleRow: headerRow,
    },
  };
}

/** A merged group says how far it reaches. */
function withSpans(
  cells: readonly SheetCell[],
  columns: readonly number[],
  row: number,
  { source }: HoistList,
): SheetCell[] {
  return cells.map((cell, place) => {
    const merge = source.merges?.find((area) => area.row === row && area.column === columns[place] && area.columns > 1);
    const span =
      merge && columns.filter((column) => column >= merge.column && column < merge.column + merge.columns).length;
    return span && !isStyled(cell) ? { value: cell, span } : cell;
  });
}

function titleRow(cells: readonly SheetCell[], first: boolean): SheetCell[] {
  const filled = cells.filter((cell) => !isEmpty(cell)).length;
  return inStyle(cells.slice(0, filledWidth([cells])), first && filled === 1 ? "heading" : undefined);
}
