import { DEFAULT_SERIES, VERSIONS } from "../catalogue/catalogue";
import type { Series } from "../catalogue/model";
import type { Cell } from "../common/cells";
import { resultRow } from "../sizing/results";
import { FIELD } from "../reading/fields";
import { forEachHoist, type HoistList } from "../reading/hoist-list";
import { layoutOf } from "../reading/layout";
import { RESULT_COLUMNS } from "../reading/result-columns";
import { sizeHoist, type Sizing } from "../sizing/size-hoist";
import { RESULT_LOOKS } from "./result-looks";
import { filledWidth, isEmpty, portableList } from "./results-grid";
import { pixelsOf } from "../sheet/row-height";
import { isStyled, type Look, type Sheet, type SheetCell, type StyleName } from "../sheet/sheet";

/** Columns are made as wide as their cells in this many rows, within these bounds in characters. */
const SAMPLE_ROWS = 500;
const NARROWEST = 7;
const WIDEST = 40;
/** More frozen rows could fill the window. */
const MOST_FROZEN_ROWS = 8;
/** More on one page would print too small to read. */
const WIDEST_PAGE_PX = 1700;

/**
 * The user's list with its results as values: in place of earlier results, or else after its last column. It reads
 * back to the same results, so a `series` other than the default is written into the list.
 */
export function resultsSheet(list: HoistList, series: Series, onSizing?: (sizing: Sizing, row: number) => void): Sheet {
  const { headerRow, firstRow } = list;
  const { grid, headers, freedColumns } = portableList(list, series === DEFAULT_SERIES ? undefined : series);
  const results: SheetCell[][] = [];
  // The copy is what is sized, so that a message quotes a cell as it stands in this sheet.
  const layout = layoutOf(grid[headerRow]!, grid.slice(headerRow + 1, firstRow));
  forEachHoist({ grid, headerRow, firstRow, layout, fallbackMark: undefined }, (reading, row) => {
    const sizing = sizeHoist(reading, series);
    onSizing?.(sizing, row);
    results[row] = resultRow(sizing);
  });

  const width = filledWidth(grid.slice(headerRow));
  const kept = Array.from({ length: width }, (_, column) => column).filter((column) => !freedColumns.includes(column));
  const start = Math.min(freedColumns[0] ?? width, kept.length);
  const withResults = <T>(own: T[], ours: readonly T[]): T[] => own.slice(0, start).concat(ours, own.slice(start));
  const noResults = RESULT_COLUMNS.map(() => null);
  const rows = grid.map((cells, row): SheetCell[] => {
    if (row < headerRow) return titleRow(cells, row === grid.findIndex((title) => !title.every(isEmpty)));
    const own = kept.map((column) => sheetCell(cells[column]));
    if (row >= firstRow && !headers.has(row)) return withResults(own, results[row] ?? noResults);
    const ours = headers.has(row) ? RESULT_COLUMNS : noResults;
    return withResults(inStyle(own, "header"), inStyle(ours, "resultHeader"));
  });

  const sample = grid.slice(headerRow, firstRow + SAMPLE_ROWS);
  const ourLooks = RESULT_COLUMNS.map((name) => RESULT_LOOKS[name]);
  const widths = withResults(
    kept.map((column) => widthOf(sample.map((cells) => cells[column]))),
    ourLooks.map((look) => look.width),
  );
  const namesFirst = list.layout.columns.some(({ field, index }) => field === FIELD.name && index === 0);
  return {
    name: "Hoists",
    rows,
    widths,
    columnLooks: {
      fromRow: firstRow,
      looks: withResults<Look>(
        kept.map(() => ({ style: "body" })),
        ourLooks.map(({ format }) => (format ? { style: "body", format } : { style: "wrapped" })),
      ),
    },
    freeze: { rows: firstRow <= MOST_FROZEN_ROWS ? firstRow : 0, columns: namesFirst ? 1 : 0 },
    statusAreas: [{ row: firstRow, column: start + 1, rows: rows.length - firstRow, columns: 1 }],
    print: {
      orientation: "landscape",
      pagesWide: Math.ceil(pixelsOf(widths) / WIDEST_PAGE_PX),
      titleRow: headerRow,
      titleColumn: namesFirst ? 0 : undefined,
      footer: VERSIONS,
    },
  };
}

/** A cell that could not be read becomes an error, so that its row stays an input error. The notes give the cause. */
function sheetCell(cell: Cell): SheetCell {
  if (isEmpty(cell)) return null;
  return typeof cell === "object" ? { error: cell.code ?? "#N/A", style: "body" } : cell;
}

function inStyle(cells: readonly SheetCell[], style: StyleName | undefined): SheetCell[] {
  return cells.map((cell) => (isStyled(cell) ? { ...cell, style } : { value: cell, style }));
}

function titleRow(cells: readonly Cell[], first: boolean): SheetCell[] {
  const filled = cells.filter((cell) => !isEmpty(cell)).length;
  return inStyle(cells.slice(0, filledWidth([cells])).map(sheetCell), first && filled === 1 ? "heading" : undefined);
}

/** A header wraps between its words. */
function widthOf([header, ...cells]: readonly Cell[]): number {
  const text = (cell: Cell): string => (typeof cell === "object" || cell === undefined ? "" : String(cell));
  const shown = cells.map((cell) => (typeof cell === "number" ? text(cell).slice(0, 10) : text(cell)));
  const lengths = [...text(header).slice(0, 200).split(/\s+/), ...shown].map(({ length }) => length + 2);
  return Math.min(WIDEST, Math.max(NARROWEST, ...lengths));
}
