import { type Area, MAX_COLUMNS } from "../../src/common/cells";
import { CATALOGUE_SHEET } from "../../src/reading/catalogue-columns";
import type { Source } from "../../src/reading/source";
import { AREA, areaOf } from "./ranges";
import { readCells } from "./read-cells";

/** The cells of a user's own catalogue. Plain data, so that it can cross to the worker. */
export interface OwnCells {
  /** Where they are, to complete "from …". */
  readonly origin: string;
  readonly source: Source;
  /** On the open workbook's sheet, if that is where they are. */
  readonly area?: Area;
}

/** The sheet `DrumCoup catalogue` of the open workbook, from its first row, so that a formula names the same rows. */
export async function readWorkbookCatalogue(context: Excel.RequestContext): Promise<OwnCells | undefined> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(CATALOGUE_SHEET).load("name");
  await context.sync();
  if (sheet.isNullObject) return undefined;
  const used = sheet.getUsedRangeOrNullObject(true).load(AREA);
  await context.sync();
  if (used.isNullObject) return undefined;
  const { row, column, rows, columns } = areaOf(used);
  const area = { row: 0, column: 0, rows: row + rows, columns: Math.min(column + columns, MAX_COLUMNS) };
  const { grid, marks } = await readCells(sheet, area);
  return { origin: `the sheet "${CATALOGUE_SHEET}"`, source: { grid, marks }, area };
}
