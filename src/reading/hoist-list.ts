import { type Cell, type DecimalMark, type Grid, MAX_COLUMNS, MAX_ROWS } from "../common/cells";
import { invalid, type Problem } from "../messages/problem";
import type { Hoist } from "./hoist";
import type { Reading } from "../sizing/size-hoist";
import { type Column, type Layout, layoutOf, numericColumns, recognise } from "./layout";
import { isBlank, markFrom, type MarkSource } from "./numbers";
import { kept, RowReader } from "./row-reader";
import { holdsNumber, isSubHeader, isUnitRow, unitInRow } from "./unit-rows";

/** A header is looked for among this many filled rows. */
const TITLE_ROWS = 200;
const SUB_HEADERS = 2;

/** A grid with a hoist list in it. Rows count from 0. */
export interface HoistList {
  readonly grid: Grid;
  readonly headerRow: number;
  /** The first row after the header and any rows of units under it. */
  readonly firstRow: number;
  readonly layout: Layout;
  /** What a CSV file's separator suggests. */
  readonly fallbackMark: DecimalMark | undefined;
}

export function findHoistList(grid: Grid, fallbackMark?: DecimalMark): HoistList | Problem {
  const tooLong = invalid(
    `The list has more than ${MAX_ROWS.toLocaleString("en")} rows. Split it, or select only its rows.`,
  );
  const tooWide = invalid(`The list has more than ${MAX_COLUMNS} columns. Select only its columns.`);
  let best: { row: number; columns: Column[] } | undefined;
  for (let row = 0, seen = 0; row < grid.length && seen < TITLE_ROWS; row++) {
    const cells = grid[row] ?? [];
    if (cells.length > MAX_COLUMNS) return tooWide;
    if (cells.every(isBlank)) continue;
    seen++;
    // A title may name a field or two, so a header wins only once a row of figures follows it.
    const columns = recognise(cells);
    if (
      isHeader(columns) &&
      !isLabelledValues(cells, columns) &&
      distinctFields(columns) > distinctFields(best?.columns ?? [])
    )
      best = { row, columns };
    else if (best && holdsFigures(cells, best.columns)) break;
  }
  if (!best) {
    const example = '"Payload [kg]", "Drum diameter [mm]" or "Design torque [Nm]"';
    return invalid(`No header row was found. Include the row that names the columns, such as ${example}.`);
  }
  const titles = grid.slice(0, best.row).filter((cells) => cells && !cells.every(isBlank));
  const { layout, firstRow } = headerAt(grid, best.row, best.columns, titles);
  if (grid.length - firstRow > MAX_ROWS) return tooLong;
  return { grid, headerRow: best.row, firstRow, layout, fallbackMark };
}

function distinctFields(columns: readonly Column[]): number {
  return new Set(columns.map(({ field }) => field)).size;
}

function isHeader(columns: readonly Column[]): boolean {
  return distinctFields(columns) >= 2 && columns.some(({ field }) => field.measure);
}

/** `Payload | 20 t | Drum mass | 3 t`, as in a title block or a report. */
function isLabelledValues(row: readonly Cell[], columns: readonly Column[]): boolean {
  return columns.every(({ field, index }) => !field.measure || holdsNumber(row[index + 1]));
}

function holdsFigures(row: readonly Cell[], columns: readonly Column[]): boolean {
  return columns.some(({ field, index }) => field.measure && holdsNumber(row[index]));
}

function headerAt(
  grid: Grid,
  row: number,
  columns: readonly Column[],
  titles: Grid = [],
): { layout: Layout; firstRow: number } {
  const subHeaders: (readonly Cell[])[] = [];
  let firstRow = row + 1;
  for (let next = firstRow; next < Math.min(grid.length, row + 6) && subHeaders.length < SUB_HEADERS; next++) {
    const cells = grid[next] ?? [];
    if (cells.every(isBlank)) continue;
    if (!isSubHeader(cells, columns)) break;
    subHeaders.push(cells);
    firstRow = next + 1;
  }
  const above = titles.slice(-1).filter((cells) => isUnitRow(cells, columns));
  return { layout: layoutOf(grid[row]!, [...above, ...subHeaders], titles.flat()), firstRow };
}

/** The decimal mark of a list, by the evidence of its own numbers. */
export function markOf({ grid, firstRow, layout, fallbackMark }: HoistList): MarkSource {
  let source: MarkSource | undefined;
  return () => (source ??= markFrom(grid.slice(firstRow), numericColumns(layout), fallbackMark))();
}

type Visitor = (reading: Reading, row: number, layout: Layout) => void;

/**
 * Reads each hoist of a list, in order. Blank rows, totals and repeated headers are passed over; a later header with
 * other columns or units holds for the rows under it.
 */
export function forEachHoist(list: HoistList, visit: Visitor): void {
  peekAtEachHoist(list, (reading, row, layout) => visit(kept(reading), row, layout));
}

/** As `forEachHoist`, for a visitor that keeps no reading: the next row overwrites it. */
export function peekAtEachHoist(list: HoistList, visit: Visitor): void {
  const { grid } = list;
  const mark = markOf(list);
  let reader = new RowReader(list.layout, mark);
  for (let row = list.firstRow; row < grid.length; row++) {
    const cells = grid[row];
    const reading = cells && reader.peek(cells);
    if (!reading || isTotal(reading.hoist)) continue;
    const header = reading.faults && laterHeader(grid, row, reader.layout);
    if (header) {
      reader = new RowReader(header.layout, mark);
      row = header.firstRow - 1;
    } else {
      visit(reading, row, reader.layout);
    }
  }
}

const TOTAL = /^(((grand|sub)[ -]?)?totals?|sum|(gesamt|zwischen)?summe|gesamt)\s*:?$/i;

/** A drive group cannot be added up, so a row that has one is a hoist, whatever its name. */
function isTotal({ name, driveGroup }: Hoist): boolean {
  return driveGroup === 0 && TOTAL.test(name);
}

/** The header or row of units that a row is, if any. A column that it gives no unit keeps the one it had. */
function laterHeader(grid: Grid, row: number, earlier: Layout): ReturnType<typeof headerAt> | undefined {
  const cells = grid[row]!;
  const namesField = ({ index }: Column): boolean => recognise([cells[index]]).length > 0;
  if (holdsFigures(cells, earlier.columns)) return undefined;
  const recognised = earlier.columns.some(namesField) ? recognise(cells) : [];
  if (!isHeader(recognised))
    return isUnitRow(cells, earlier.columns) ? { layout: withNewUnits(earlier, cells), firstRow: row + 1 } : undefined;
  const { layout, firstRow } = headerAt(grid, row, recognised);
  const columns = layout.columns.map((column) => ({
    ...column,
    unit: column.unit ?? earlier.columns.find(({ field }) => field === column.field)?.unit,
  }));
  return { layout: { ...layout, columns }, firstRow };
}

function withNewUnits(layout: Layout, units: readonly Cell[]): Layout {
  const columns = layout.columns.map((column) => ({
    ...column,
    unit: unitInRow(units, column) ?? column.unit,
  }));
  return { ...layout, columns };
}
