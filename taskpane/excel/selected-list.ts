import { type Area, type Cell, columnLetters, type Grid, MAX_COLUMNS } from "../../src/common/cells";
import { invalid, Problem } from "../../src/messages/problem";
import { contains, SHEET_COLUMNS, SHEET_ROWS } from "../../src/sheet/area";
import { listed, quoted } from "../../src/common/text";
import { type Progress, read } from "./outcome";
import { AREA, areaOf, blocksOf, rangeAt } from "./ranges";

/** In blank rows or columns. Cells further off than this are taken to be something else. */
const WIDEST_GAP = 3;

export interface ListPlace {
  readonly sheetId: string;
  readonly sheetName: string;
  /** Of a Table, its header and body. */
  readonly area: Area;
  readonly table?: { readonly name: string; readonly hasTotals: boolean };
}

export interface SelectedList extends ListPlace {
  /** Starts at the area's first cell. */
  readonly grid: Grid;
  /** Says so where the list was found from one cell, and may go on past a blank row or column. */
  readonly note: string | undefined;
}

export interface ReadOptions {
  /** Reads only the rows that fit one answer. */
  readonly headOnly?: boolean;
  readonly onProgress?: Progress;
}

/** The selected block, cut to its filled cells. A cell, a row or a column stands for the list or Table around it. */
export function readSelectedList({ headOnly, onProgress }: ReadOptions = {}): Promise<SelectedList | Problem> {
  return read(async (context) => {
    const selection = await selected(context);
    const isPart = selection.area.rows === 1 || selection.area.columns === 1;
    const place = await locateList(selection, isPart);
    if (place instanceof Problem) return place;
    const { area } = place;
    const beyond = isPart && !place.table ? lookBeyond(selection.sheet, area) : undefined;
    const grid = await readCells(selection.sheet, headOnly ? blocksOf(area)[0]! : area, onProgress);
    return { ...place, grid, note: leftOut(beyond?.() ?? [], "select all of it") };
  });
}

/** Queues a look past the blank row under a region and the blank column beside it. Ask after a sync which hide cells. */
export function lookBeyond(sheet: Excel.Worksheet, area: Area): () => string[] {
  const [row, column] = [area.row + area.rows, area.column + area.columns];
  const gaps = [
    { name: `row ${row + 1}`, strip: { ...area, row, rows: Math.min(WIDEST_GAP + 1, SHEET_ROWS - row) } },
    {
      name: `column ${columnLetters(column)}`,
      strip: { ...area, column, columns: Math.min(WIDEST_GAP + 1, SHEET_COLUMNS - column) },
    },
  ]
    .filter(({ strip }) => strip.rows > 0 && strip.columns > 0)
    .map(({ name, strip }) => ({
      name,
      filled: rangeAt(sheet, strip).getUsedRangeOrNullObject(true).load("rowCount"),
    }));
  return () => gaps.filter(({ filled }) => !filled.isNullObject).map(({ name }) => name);
}

export function leftOut(gaps: readonly string[], mend: string): string | undefined {
  if (gaps.length === 0) return undefined;
  return `The cells past the blank ${listed(gaps)} are left out. If they belong to the list, ${mend}.`;
}

export interface Selection {
  readonly sheet: Excel.Worksheet;
  readonly sheetId: string;
  readonly sheetName: string;
  readonly isProtected: boolean;
  /** The part of the sheet that holds anything. */
  readonly used: Area | undefined;
  readonly area: Area;
  /** The part of the selection that holds anything. */
  readonly filled: Area | undefined;
}

export async function selected(context: Excel.RequestContext): Promise<Selection> {
  const range = context.workbook.getSelectedRange().load(AREA);
  const owner = range.worksheet.load("id, name, protection/protected");
  const filled = range.getUsedRangeOrNullObject(true).load(AREA);
  const used = owner.getUsedRangeOrNullObject(true).load(AREA);
  await context.sync();
  const { id, name, protection } = owner;
  return {
    sheet: context.workbook.worksheets.getItem(id),
    sheetId: id,
    sheetName: name,
    isProtected: protection.protected,
    used: used.isNullObject ? undefined : areaOf(used),
    area: areaOf(range),
    filled: filled.isNullObject ? undefined : areaOf(filled),
  };
}

export async function locateList(selection: Selection, widen: boolean): Promise<ListPlace | Problem> {
  const { sheet, sheetId, sheetName, isProtected, used } = selection;
  const seed = selection.filled ?? { ...selection.area, rows: 1, columns: 1 };
  // Excel may refuse to look for a region on a protected sheet.
  const around = (): Excel.Range =>
    isProtected ? rangeAt(sheet, used ?? seed) : rangeAt(sheet, seed).getSurroundingRegion();
  const range = (widen ? around() : rangeAt(sheet, seed)).load(AREA);
  const tables = range.getTables(false).load("items/name, items/showHeaders, items/showTotals");
  await sheet.context.sync();
  const place = tables.items.length > 0 ? await tableAround(seed, tables.items) : { area: areaOf(range) };
  if (place instanceof Problem) return place;
  const { rows, columns } = place.area;
  if (rows * columns === 1) return invalid("There is no list at the selection. Select a cell in your hoist list.");
  if (columns > MAX_COLUMNS) {
    return invalid(`The list has ${columns} columns; the limit is ${MAX_COLUMNS}. Select only the hoists' columns.`);
  }
  return { sheetId, sheetName, ...place };
}

async function tableAround(seed: Area, tables: Excel.Table[]): Promise<Pick<ListPlace, "area" | "table"> | Problem> {
  const ranges = tables.map((table) => table.getRange().load(AREA));
  await tables[0]!.context.sync();
  const index = tables.length === 1 ? 0 : ranges.findIndex((range) => contains(areaOf(range), seed));
  if (index < 0) return invalid("The selection takes in several Tables. Select a cell in one of them.");
  const { name, showHeaders, showTotals } = tables[index]!;
  if (!showHeaders) return invalid(`The Table ${quoted(name)} hides its header. Tick Header Row under Table Design.`);
  const area = areaOf(ranges[index]!);
  return { area: { ...area, rows: area.rows - Number(showTotals) }, table: { name, hasTotals: showTotals } };
}

/** One sync for each block that fits an answer. */
export async function readCells(sheet: Excel.Worksheet, area: Area, onProgress?: Progress): Promise<Cell[][]> {
  const grid: Cell[][] = [];
  for (const block of blocksOf(area)) {
    const range = rangeAt(sheet, block).load("values, valueTypes");
    await sheet.context.sync();
    const { values, valueTypes } = range;
    values.forEach((row, down) => grid.push(row.map((value, across) => cellOf(value, valueTypes[down]![across]!))));
    onProgress?.(grid.length / area.rows);
  }
  return grid;
}

/** Errors, pictures and linked data types all arrive as an error's code, which text could spell too. */
function cellOf(value: string | number | boolean, type: Excel.RangeValueType): Cell {
  const isFaulty = type === Excel.RangeValueType.error || type === Excel.RangeValueType.richValue;
  return isFaulty && typeof value === "string" ? { code: value } : value;
}
