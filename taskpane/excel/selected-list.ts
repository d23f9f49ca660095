import { type Area, type Cell, MAX_COLUMNS } from "../../src/common/cells";
import { quoted } from "../../src/common/text";
import type { ListInSheet } from "../../src/documents/results-beside";
import { Problem, refusal } from "../../src/messages/problem";
import { CATALOGUE_SHEET } from "../../src/reading/catalogue-columns";
import { bareUnit } from "../../src/reading/headers";
import { TITLE_ROWS } from "../../src/reading/list-header";
import { type LabelMap, MAP_SHEET } from "../../src/reading/map";
import { isBlank, isFigure } from "../../src/reading/numbers";
import { loadsIn, unitsIn } from "../../src/reading/prose";
import { isUnit } from "../../src/reading/units";
import { addressOf, contains, moved } from "../../src/sheet/area";
import { type Progress, read } from "./outcome";
import { AREA, areaOf, mergesIn, rangeAt } from "./ranges";
import { readCells } from "./read-cells";
import { readWorkbookMap } from "./workbook-map";

export interface SelectedList extends ListInSheet {
  readonly sheetId: string;
  readonly sheetName: string;
  /** On the sheet, as the user made it. */
  readonly selection: Area;
  /** The workbook's. */
  readonly map: LabelMap;
  /** Says so where the sheet holds more than was read. */
  readonly note: string | undefined;
}

export interface ReadOptions {
  /** A selected block counts as a cell would. */
  readonly widen?: boolean;
  readonly onProgress?: Progress;
}

/**
 * The selected block, cut to its filled cells. A cell, a row or a column stands for its Table, or else for the whole
 * sheet, as a saved file is read: a title or a footer past a blank row may state a unit or an uplift.
 */
export function readSelectedList({ widen, onProgress }: ReadOptions = {}): Promise<SelectedList | Problem> {
  return read(async (context) => {
    const range = context.workbook.getSelectedRange().load(AREA);
    const owner = range.worksheet.load("id, name");
    const filled = range.getUsedRangeOrNullObject(true).load(AREA);
    const usedRange = owner.getUsedRangeOrNullObject(true).load(AREA);
    await context.sync();
    const { id: sheetId, name: sheetName } = owner;
    const other = NOT_LISTS.find(([name]) => name.toLowerCase() === sheetName.toLowerCase());
    if (other) return refusal(`This sheet is ${other[1]}. Select a cell in your hoist list.`);
    if (usedRange.isNullObject) return refusal(NO_LIST);

    const [sheet, selection, used] = [context.workbook.worksheets.getItem(sheetId), areaOf(range), areaOf(usedRange)];
    const seed = filled.isNullObject ? { ...selection, rows: 1, columns: 1 } : areaOf(filled);
    const isPart = widen || selection.rows === 1 || selection.columns === 1;
    const place = (await tableAround(sheet, seed)) ?? { area: isPart ? used : seed, table: undefined };
    if (place instanceof Problem) return place;
    const { area, table } = place;
    if (area.rows * area.columns === 1) return refusal(NO_LIST);
    if (area.columns > MAX_COLUMNS) {
      return refusal(
        `The list has ${area.columns} columns; the limit is ${MAX_COLUMNS}. Select only the hoists' columns.`,
      );
    }

    const workbookMap = await readWorkbookMap(context);
    if (workbookMap instanceof Problem) return workbookMap;
    const { values, grid, marks } = await readCells(sheet, area, onProgress);
    const merges = (table ? [] : await mergesIn(sheet, area))
      ?.map((merge) => moved(merge, { row: -area.row, column: -area.column }))
      .filter(({ row, column }) => row >= 0 && column >= 0);
    const source = { grid, marks, merges, name: sheetName, corner: { row: area.row, column: area.column } };
    const note = (await leavesOut(sheet, used, place)) ? leftOut(place) : undefined;
    return { sheetId, sheetName, selection, area, table, source, values, note, ...workbookMap };
  });
}

const NOT_LISTS = [
  [MAP_SHEET, "the map"],
  [CATALOGUE_SHEET, "your catalogue"],
] as const;
export const NO_LIST = "There is no list at the selection. Select a cell in your hoist list.";

type Place = Pick<ListInSheet, "area" | "table">;

/** Whether the sheet holds more than the list and a title in plain words. */
async function leavesOut(sheet: Excel.Worksheet, used: Area, { area, table }: Place): Promise<boolean> {
  const titles = { ...area, row: used.row, rows: area.row - used.row };
  const all = { ...titles, rows: titles.rows + area.rows + (table?.hasTotals ? 1 : 0) };
  if (!contains(all, used) || titles.rows > TITLE_ROWS) return true;
  if (titles.rows <= 0) return false;
  const isPlain = (cell: Cell): boolean =>
    isBlank(cell) ||
    (typeof cell === "string" &&
      !isFigure(cell) &&
      loadsIn(cell).length + unitsIn(cell).length === 0 &&
      !isUnit(bareUnit(cell)));
  const { grid } = await readCells(sheet, titles);
  return !grid.every((cells) => cells.every(isPlain) && cells.filter((cell) => !isBlank(cell)).length <= 1);
}

function leftOut({ area, table }: Place): string {
  return table
    ? `Only the Table ${quoted(table.name)} is read. A unit or a figure that stands outside it is left out.`
    : `Only ${addressOf(area)} is read. To take in titles, rows of units and footers, select a single cell.`;
}

async function tableAround(sheet: Excel.Worksheet, seed: Area): Promise<Place | Problem | undefined> {
  const tables = rangeAt(sheet, seed).getTables(false).load("items/name, items/showHeaders, items/showTotals");
  await sheet.context.sync();
  const [table, other] = tables.items;
  if (!table) return undefined;
  if (other) return refusal("The selection takes in several Tables. Select a cell in one of them.");
  const { name, showHeaders, showTotals } = table;
  if (!showHeaders) return refusal(`The Table ${quoted(name)} hides its header. Tick Header Row under Table Design.`);
  const range = table.getRange().load(AREA);
  await sheet.context.sync();
  const area = areaOf(range);
  return { area: { ...area, rows: area.rows - Number(showTotals) }, table: { name, hasTotals: showTotals } };
}
