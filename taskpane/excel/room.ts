import type { Problem } from "../../src/messages/problem";
import { addressOf, contains, type Corner, intersection, moved, SHEET_COLUMNS, SHEET_ROWS } from "../../src/sheet/area";
import type { Sheet } from "../../src/sheet/sheet";
import type { Area } from "../../src/common/cells";
import { quoted } from "../../src/common/text";
import { type Outcome, read, refused, unlessProblem } from "./outcome";
import { AREA, areaOf, mergesIn, rangeAt } from "./ranges";

export const READ_ONLY = "This workbook is read-only. Save a copy, or enable editing, and try again.";

/** Excel finds a merged area only by its top-left cell, so the search starts this far above and to the left. */
const MERGE_MARGIN = 30;

export interface Request {
  readonly sheetId: string;
  readonly area: Area;
  /** What is to be written, and where: `Room` gives the sizes of the columns and rows that it sets. */
  readonly content: Pick<Sheet, "widths" | "heights">;
  readonly corner: Corner;
  /** The Table that is being extended, which is no obstacle. */
  readonly ownTable?: string;
  /** What to do about a place that cannot be used. */
  readonly advice: string;
  readonly onNewSheet?: () => Promise<Outcome>;
}

/** A place that may be written to. Sizes are in points. */
export interface Room {
  readonly sheetName: string;
  readonly sheetIsEmpty: boolean;
  readonly columnWidths: readonly number[];
  readonly rowHeights: ReadonlyMap<number, number>;
}

export function roomOnNewSheet(sheetName: string): Room {
  return { sheetName, sheetIsEmpty: true, columnWidths: [], rowHeights: new Map() };
}

interface Survey extends Room {
  readonly locked: string | undefined;
  readonly isHidden: boolean;
  readonly tableName: string | undefined;
  readonly filled: Area | undefined;
  readonly merges: readonly Area[];
}

/**
 * Calls `use` once the area is known to be free, or the user has agreed to lose what is in it.
 * Agreement holds for the address that was asked about: if more has been filled since, the question comes again.
 */
export async function withRoom(
  request: Request,
  use: (room: Room) => Promise<Outcome>,
  agreed?: Area,
): Promise<Outcome> {
  const { area, advice, onNewSheet } = request;
  const refuse = (message: string): Outcome => ({ ...refused(message), onNewSheet });
  if (area.row + area.rows > SHEET_ROWS || area.column + area.columns > SHEET_COLUMNS) {
    return refuse(`${area.rows} rows by ${area.columns} columns do not fit before the sheet's edge. ${advice}`);
  }
  return unlessProblem(survey(request), (found) => {
    if (found.locked) return found.locked === READ_ONLY ? refused(READ_ONLY) : refuse(found.locked);
    if (found.isHidden) return refuse(hiddenCells(area));
    if (found.tableName) {
      return refuse(`${addressOf(area)} would overlap or touch the Table ${quoted(found.tableName)}. ${advice}`);
    }
    const cut = found.merges.find((merge) => !contains(area, merge));
    if (cut) return refuse(`${addressOf(area)} would cut through the merged cells ${addressOf(cut)}. ${advice}`);

    const lost = found.filled ?? found.merges[0];
    if (!lost || (agreed && contains(agreed, lost))) return use(found);
    const address = addressOf(lost);
    const message = `This would overwrite ${address} on ${quoted(found.sheetName)}, which may not be undone.`;
    return { kind: "would-overwrite", address, message, overwrite: () => withRoom(request, use, lost), onNewSheet };
  });
}

export function protectedSheet(name: string): string {
  return `The sheet ${quoted(name)} is protected. Unprotect it on Excel's Review tab, then try again.`;
}

/** Null says that some are hidden. Its `rowHidden` and `columnHidden` must be loaded. */
export function isPartlyHidden({ rowHidden, columnHidden }: Excel.Range): boolean {
  return rowHidden !== false || columnHidden !== false;
}

/** Writing would unhide them, and across filtered rows Excel has put values into the wrong cells. */
export function hiddenCells(area: Area): string {
  return `${addressOf(area)} has hidden or filtered cells. Show them all, then try again.`;
}

function survey({ sheetId, area, content, corner, ownTable }: Request): Promise<Survey | Problem> {
  const measuredRows = Object.keys(content.heights ?? {}).map(Number);
  return read(async (context) => {
    const { workbook } = context;
    workbook.load("readOnly");
    const sheet = workbook.worksheets.getItem(sheetId);
    sheet.load("name, protection/protected");
    const anything = sheet.getUsedRangeOrNullObject(true).load("rowCount");
    const target = rangeAt(sheet, area).load("rowHidden, columnHidden");
    const filled = rangeAt(sheet, area).getUsedRangeOrNullObject(true).load(AREA);
    // A Table grows over whatever is written directly under it or to its right, and nothing can spill in a Table.
    const tables = [grown(area, 1, 0), grown(area, 0, 1)].map((near) =>
      rangeAt(sheet, near).getTables(false).load("items/name"),
    );
    const cellAt = (down: number, across: number): Excel.Range =>
      rangeAt(sheet, moved({ row: down, column: across, rows: 1, columns: 1 }, corner));
    const columns = content.widths.map((_, across) => cellAt(0, across).format.load("columnWidth"));
    const rows = measuredRows.map((down) => cellAt(down, 0).format.load("rowHeight"));
    await context.sync();

    return {
      sheetName: sheet.name,
      sheetIsEmpty: anything.isNullObject,
      columnWidths: columns.map(({ columnWidth }) => columnWidth),
      rowHeights: new Map(rows.map(({ rowHeight }, index) => [measuredRows[index]!, rowHeight])),
      locked: workbook.readOnly ? READ_ONLY : sheet.protection.protected ? protectedSheet(sheet.name) : undefined,
      isHidden: isPartlyHidden(target),
      tableName: tables.flatMap(({ items }) => items.map(({ name }) => name)).find((name) => name !== ownTable),
      filled: filled.isNullObject ? undefined : areaOf(filled),
      // Where Excel cannot tell, clearing the area, the first write, fails.
      merges: ((await mergesIn(sheet, grown(area, MERGE_MARGIN, MERGE_MARGIN))) ?? []).filter((merge) =>
        intersection(merge, area),
      ),
    };
  });
}

function grown(area: Area, up: number, left: number): Area {
  const row = Math.max(0, area.row - up);
  const column = Math.max(0, area.column - left);
  return { row, column, rows: area.row + area.rows - row, columns: area.column + area.columns - column };
}
