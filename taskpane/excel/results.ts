import type { Area } from "../../src/common/cells";
import { quoted } from "../../src/common/text";
import { type ResultsBeside, SPARE_COLUMN } from "../../src/documents/results-beside";
import { Problem } from "../../src/messages/problem";
import { CATALOGUE_SHEET } from "../../src/reading/catalogue-columns";
import { MAP_SHEET } from "../../src/reading/map";
import { addressOf, type Corner } from "../../src/sheet/area";
import { insertSheet } from "./insert";
import { done, type Outcome, read, refused, unlessProblem, write } from "./outcome";
import { AREA, areaOf, everyCell, rangeAt } from "./ranges";
import { readCells } from "./read-cells";
import { type Room, withRoom } from "./room";
import type { SelectedList } from "./selected-list";
import { type OwnCells, readWorkbookCatalogue } from "./workbook-catalogue";
import { readWorkbookMap } from "./workbook-map";
import { footprint, queueFormats, writeSheet } from "./write-sheet";

/** Writes the formulas of a preview, provided that the workbook still holds what the preview read. */
export function insertResults(list: SelectedList, plan: ResultsBeside, own: OwnCells | undefined): Promise<Outcome> {
  const { sheetId, table } = list;
  const { cleared: area, sheet, corner } = plan;
  const request = {
    sheetId,
    area,
    ownTable: table?.name,
    content: sheet,
    corner,
    advice: `Leave ${addressOf(area)} free for the results.`,
    onNewSheet: () =>
      unlessProblem(
        read((context) => changeIn(context.workbook.worksheets.getItem(sheetId), list, plan, own)),
        (change) => change ?? insertSheet(plan.elsewhere, "new-sheet"),
      ),
  };
  return withRoom(request, (room) =>
    write(async (context) => {
      const target = context.workbook.worksheets.getItem(sheetId);
      const earlier = plan.earlier && formulaSpillingInto(target, plan.earlier);
      const change = await changeIn(target, list, plan, own);
      if (change) return change;

      if (earlier && !earlier.isNullObject) earlier.formulas = [[""]];
      if (plan.newColumns) await writeColumns(target, table!.name, plan, room);
      else {
        rangeAt(target, area).clear(Excel.ClearApplyTo.all);
        await writeSheet(target, sheet, corner, room);
      }
      return done(
        `The results are in ${addressOf(footprint(sheet, corner))} on ${quoted(room.sheetName)}. ${plan.whereToAdd}`,
      );
    }),
  );
}

/** The refusal, if the workbook no longer holds what the preview read. */
async function changeIn(
  target: Excel.Worksheet,
  list: SelectedList,
  plan: ResultsBeside,
  own: OwnCells | undefined,
): Promise<Outcome | undefined> {
  if (await hasChanged(target, list, plan.input))
    return refused("The list has changed since it was read. Select it and read it again.");
  const now = await readWorkbookMap(target.context);
  if (now instanceof Problem) return refused(now.message);
  if (!isSame([now.map.rows, now.mapArea], [list.map.rows, list.mapArea])) return notAsPreviewed(MAP_SHEET);
  return isSame(await readWorkbookCatalogue(target.context), own) ? undefined : notAsPreviewed(CATALOGUE_SHEET);
}

const notAsPreviewed = (sheet: string): Outcome =>
  refused(`The sheet ${quoted(sheet)} is not what the preview shows. Read the list again.`);

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** An earlier SIZE may start above the cells that were read, and would be left there as #SPILL!. */
function formulaSpillingInto(target: Excel.Worksheet, cell: Corner): Excel.Range {
  return rangeAt(target, { ...cell, rows: 1, columns: 1 })
    .getSpillParentOrNullObject()
    .load("rowIndex");
}

async function hasChanged(
  target: Excel.Worksheet,
  { area, values, table }: SelectedList,
  input: Area,
): Promise<boolean> {
  const tableRange = table && target.context.workbook.tables.getItem(table.name).getRange().load(AREA);
  const now = await readCells(target, input);
  if (now.values.some((cells, row) => !isSame(cells, values[row]!.slice(0, input.columns)))) return true;
  return !!tableRange && !isSame(areaOf(tableRange), { ...area, rows: area.rows + Number(table.hasTotals) });
}

async function writeColumns(
  target: Excel.Worksheet,
  tableName: string,
  plan: ResultsBeside,
  room: Room,
): Promise<void> {
  const { cleared, corner, sheet, formulas, newColumns = [], spareAt } = plan;
  const { columns } = target.context.workbook.tables.getItem(tableName);
  if (newColumns.length > 0) {
    const column = cleared.column + cleared.columns - newColumns.length;
    rangeAt(target, { ...cleared, column, columns: newColumns.length }).clear(Excel.ClearApplyTo.all);
    for (const name of newColumns) columns.add(undefined, undefined, name);
  }
  if (spareAt !== undefined) columns.add(spareAt, undefined, SPARE_COLUMN);
  const body = { ...footprint(sheet, corner), row: corner.row + 1, rows: sheet.rows.length - 1 };
  // A new column takes its neighbour's format and drop-down, and under the text format a formula stays text.
  rangeAt(target, body).clear(Excel.ClearApplyTo.all);
  queueFormats(target, sheet, corner, room);
  formulas.forEach((formula, index) => {
    rangeAt(target, { ...body, column: body.column + index, columns: 1 }).formulas = everyCell(`=${formula}`);
  });
  await target.context.sync();
}
