import { catalogueTable, type Form, type Subject, subjectName, type TableName } from "../catalogue/tables";
import { Problem } from "../messages/problem";
import type { Sheet } from "../sheet/sheet";
import { tableSheet } from "./table-sheet";

/** A catalogue table of a series or of one size. The formula needs the add-in, so a file gets the values. */
export function catalogueSheet(subject: Subject, name: TableName, form: Form): Sheet | Problem {
  const table = catalogueTable(subject, name, form);
  if (table instanceof Problem) return table;
  const formula = form === "formula" ? `DRUMCOUP.TABLE("${subjectName(subject)}","${name}")` : undefined;
  return tableSheet({ title: table.title, note: `Source: ${table.source}.`, rows: table.rows }, formula);
}
