import type { Area, Grid } from "../../src/common/cells";
import { quoted } from "../../src/common/text";
import { mapSheet } from "../../src/documents/map-sheet";
import { Problem, refusal } from "../../src/messages/problem";
import { labelKey, type LabelMap, MAP_SHEET, NO_MAP, readMap } from "../../src/reading/map";
import type { Sheet } from "../../src/sheet/sheet";
import { read } from "./outcome";
import { AREA, areaOf } from "./ranges";
import { readCells } from "./read-cells";
import { protectedSheet, READ_ONLY } from "./room";
import { writeSheet } from "./write-sheet";

/** The sheet `DrumCoup map` of the open workbook. */

export interface WorkbookMap {
  readonly map: LabelMap;
  /** Its two columns, as far as they are filled. Absent where the workbook has no map. */
  readonly mapArea: Area | undefined;
}

interface Found extends WorkbookMap {
  readonly sheet: Excel.Worksheet;
  readonly grid: Grid;
}

async function find(context: Excel.RequestContext): Promise<Found | Problem> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(MAP_SHEET).load("name");
  await context.sync();
  const used = sheet.isNullObject ? undefined : sheet.getUsedRangeOrNullObject(true).load(AREA);
  if (used) await context.sync();
  if (!used || used.isNullObject) return { sheet, grid: [], map: NO_MAP, mapArea: undefined };
  const mapArea = { ...areaOf(used), columns: 2 };
  const { values: grid } = await readCells(sheet, mapArea);
  const map = readMap(grid);
  return map instanceof Problem
    ? refusal(`On the sheet ${quoted(MAP_SHEET)}: ${map.message}`)
    : { sheet, grid, map, mapArea };
}

export async function readWorkbookMap(context: Excel.RequestContext): Promise<WorkbookMap | Problem> {
  const found = await find(context);
  return found instanceof Problem ? found : { map: found.map, mapArea: found.mapArea };
}

/** Sets one label's entry, or with an empty `readAs` clears it. Every other cell of the map stays as it is. */
export function writeMapEntry(label: string, readAs: string): Promise<WorkbookMap | Problem> {
  return read(async (context) => {
    const workbook = context.workbook.load("readOnly, protection/protected");
    const found = await find(context);
    if (found instanceof Problem) return found;
    if (workbook.readOnly) return refusal(READ_ONLY);
    const { grid, mapArea } = found;
    if (found.sheet.isNullObject && workbook.protection.protected) {
      return refusal(`The workbook's structure is protected, so the sheet ${quoted(MAP_SHEET)} cannot be added.`);
    }
    const sheet = found.sheet.isNullObject ? workbook.worksheets.add(MAP_SHEET) : found.sheet;
    sheet.load("protection/protected");
    await context.sync();
    if (sheet.protection.protected) return refusal(protectedSheet(MAP_SHEET));

    const whole = mapSheet({ rows: [readAs === "" ? ["", ""] : [label, readAs]] });
    const room = { sheetName: MAP_SHEET, sheetIsEmpty: !mapArea, columnWidths: [], rowHeights: new Map() };
    const write = (rows: Sheet["rows"], row: number): Promise<void> =>
      writeSheet(sheet, { ...whole, rows }, { row: (mapArea?.row ?? 0) + row, column: mapArea?.column ?? 0 }, room);
    if (!mapArea) await write(whole.rows, 0);
    else for (const row of rowsFor(label, grid)) await write(whole.rows.slice(1), row);
    return readWorkbookMap(context);
  });
}

/** Those that hold the label's entry, or else the next free one. The header is no entry, whatever a label is called. */
function rowsFor(label: string, grid: Grid): number[] {
  const own = grid.flatMap((cells, row) => {
    const entry = readMap([cells]);
    return !(entry instanceof Problem) && entry.byKey.has(labelKey(label)) ? row : [];
  });
  return own.length > 0 ? own : [grid.length];
}
