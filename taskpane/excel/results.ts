import { Problem } from "../../src/messages/problem";
import type { Layout } from "../../src/reading/layout";
import { RESULT_COLUMNS } from "../../src/reading/result-columns";
import { addressOf, type Corner } from "../../src/sheet/area";
import { type ResultsBeside, resultsBeside } from "../../src/documents/results-beside";
import type { Area } from "../../src/common/cells";
import { quoted } from "../../src/common/text";
import { done, type Outcome, refused, write } from "./outcome";
import { AREA, areaOf, everyCell, rangeAt } from "./ranges";
import { type Room, withRoom } from "./room";
import { readCells, readSelectedList, type SelectedList } from "./selected-list";
import { footprint, queueFormats, writeSheet } from "./write-sheet";

/** What the user sees before results go beside a list. Nothing has been written. */
export interface ResultsOffer {
  /** Such as `A1:N40 on "Cranes"`, or `the Table "Hoists"`. */
  readonly listName: string;
  /** About cells nearby that may belong to the list. */
  readonly note: string | undefined;
  /** How each column was understood. Its indexes count from `firstColumn` of the sheet. */
  readonly layout: Layout;
  readonly firstColumn: number;
  /** With its `=`; in a Table, that of the first result column. */
  readonly formula: string;
  /** Where the results go. */
  readonly address: string;
  insert(): Promise<Outcome>;
}

const ADVICE = `Leave ${RESULT_COLUMNS.length} free columns to the right of the list.`;

export async function offerResults(): Promise<ResultsOffer | Problem> {
  const selected = await readSelectedList({ headOnly: true });
  if (selected instanceof Problem) return selected;
  const plan = resultsBeside(selected);
  if (plan instanceof Problem) return plan;
  const { sheetName, table, area } = selected;
  return {
    listName: table ? `the Table ${quoted(table.name)}` : `${addressOf(area)} on ${quoted(sheetName)}`,
    note: selected.note,
    layout: plan.list.layout,
    firstColumn: area.column,
    formula: `=${plan.formulas[0]}`,
    address: addressOf(footprint(plan.sheet, plan.corner)),
    insert: () => insert(selected, plan),
  };
}

function insert(list: SelectedList, plan: ResultsBeside): Promise<Outcome> {
  const { sheetId, table } = list;
  const results = footprint(plan.sheet, plan.corner);
  // A Table keeps the headings of its earlier results, and new columns reach into its totals row.
  const area =
    table && plan.replacesEarlier ? bodyOf(results) : { ...results, rows: results.rows + (table?.hasTotals ? 1 : 0) };
  return withRoom({ sheetId, area, ownTable: table?.name, advice: ADVICE }, (room) =>
    write(async (context) => {
      const target = context.workbook.worksheets.getItem(sheetId);
      const earlier = formulaSpillingInto(target, plan.corner);
      if (await hasMoved(target, list, plan.list.headerRow)) {
        return refused("The list has changed since it was read. Select it and read it again.");
      }
      if (plan.replacesEarlier && !earlier.isNullObject) earlier.formulas = [[""]];
      if (!table) await writeSheet(target, plan.sheet, plan.corner, room);
      else {
        if (!plan.replacesEarlier) queueNewColumns(target, table.name, area);
        await writeColumnFormulas(target, plan, room);
      }
      return done(`The results are in ${addressOf(results)} on ${quoted(room.sheetName)}.`);
    }),
  );
}

const bodyOf = (area: Area): Area => ({ ...area, row: area.row + 1, rows: area.rows - 1 });

/** An earlier SIZE that takes in title rows stands above the header, and would be left there as #SPILL!. */
function formulaSpillingInto(target: Excel.Worksheet, cell: Corner): Excel.Range {
  return rangeAt(target, { ...cell, rows: 1, columns: 1 })
    .getSpillParentOrNullObject()
    .load("rowIndex");
}

/** The offer may have stood for a while, and rows or columns put in meanwhile would shift what it points at. */
async function hasMoved(
  target: Excel.Worksheet,
  { area, grid, table }: SelectedList,
  headerRow: number,
): Promise<boolean> {
  const tableRange = table && target.context.workbook.tables.getItem(table.name).getRange().load(AREA);
  const [header] = await readCells(target, { ...area, row: area.row + headerRow, rows: 1 });
  if (JSON.stringify(header) !== JSON.stringify(grid[headerRow])) return true;
  return (
    !!tableRange && addressOf(areaOf(tableRange)) !== addressOf({ ...area, rows: area.rows + Number(table.hasTotals) })
  );
}

function queueNewColumns(target: Excel.Worksheet, tableName: string, area: Area): void {
  rangeAt(target, area).clear(Excel.ClearApplyTo.all);
  const { columns } = target.context.workbook.tables.getItem(tableName);
  for (const name of RESULT_COLUMNS) columns.add(undefined, undefined, name);
}

async function writeColumnFormulas(target: Excel.Worksheet, plan: ResultsBeside, room: Room): Promise<void> {
  const body = bodyOf(footprint(plan.sheet, plan.corner));
  // A new column takes its neighbour's format and drop-down, and under the text format a formula stays text.
  rangeAt(target, body).clear(Excel.ClearApplyTo.all);
  queueFormats(target, plan.sheet, plan.corner, room);
  plan.formulas.forEach((formula, index) => {
    rangeAt(target, { ...body, column: body.column + index, columns: 1 }).formulas = everyCell(`=${formula}`);
  });
  await target.context.sync();
}
