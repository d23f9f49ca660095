import { quoted } from "../../src/common/text";
import type { AddedRow } from "../../src/documents/added-hoist";
import { done, type Outcome, refused, write } from "./outcome";
import { everyCell, rangeAt } from "./ranges";
import { hiddenCells, isPartlyHidden, protectedSheet, READ_ONLY } from "./room";
import type { SelectedList } from "./selected-list";

/** Writes a hoist's cells, which were empty when the list was read, and no others. A Table grows by a row first. */
export function addRow(
  { sheetId, sheetName, area, table }: SelectedList,
  added: AddedRow,
  hasResults: boolean,
): Promise<Outcome> {
  const row = area.row + added.row;
  return write(async (context) => {
    const workbook = context.workbook.load("readOnly");
    const sheet = workbook.worksheets.getItem(sheetId).load("protection/protected");
    const line = { ...area, row, rows: 1, columns: added.cells.length };
    const range = rangeAt(sheet, line).load("rowHidden, columnHidden, formulas");
    await context.sync();
    if (workbook.readOnly) return refused(READ_ONLY);
    if (sheet.protection.protected) return refused(protectedSheet(sheetName));
    if (isPartlyHidden(range)) return refused(hiddenCells(line));
    const grows = table && added.row >= area.rows;
    if (!grows && added.cells.some((_, column) => range.formulas[0]![column] !== "")) {
      return refused(
        `Row ${row + 1} holds something where the hoist would go. Insert an empty row there, and try again.`,
      );
    }

    if (grows) workbook.tables.getItem(table.name).rows.add();
    added.cells.forEach((value, column) => {
      const cell = rangeAt(sheet, { ...line, column: area.column + column, columns: 1 });
      if (typeof value === "string") cell.numberFormat = everyCell("@");
      cell.values = [[typeof value === "string" ? value.replace(/^'/, "''") : value]];
    });
    await context.sync();
    const results = hasResults && !table ? " If no result shows beside it, insert the list's results again." : "";
    return done(`Added as row ${row + 1} of ${quoted(sheetName)}.${results}`);
  });
}
