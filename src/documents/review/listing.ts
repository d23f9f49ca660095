import type { Look, Sheet, SheetCell } from "../../sheet/sheet";
import { type Details, issueLine } from "../title-block";

export interface Column<Row> {
  readonly heading: string;
  /** In characters. */
  readonly width: number;
  /** For a figure; text wraps. */
  readonly format?: string;
  readonly cell: (row: Row) => SheetCell;
}

const HEADER_POINTS = 48;

/** A table with filters, under its title and notes. Its first column stays in view, and on every page. */
export function listing<Row>(
  name: string,
  notes: readonly string[],
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  details: Details,
): Sheet & { readonly firstRow: number } {
  const top: SheetCell[][] = [
    [{ value: `Drum coupling review: ${name}`, style: "title" }],
    ...[issueLine(details), ...notes].map((value): SheetCell[] => [{ value, style: "note" }]),
  ];
  const header = top.length;
  const looks = columns.map(({ format }): Look =>
    format ? { style: "figure", format: `${format}_W` } : { style: "wrapped" },
  );
  return {
    name,
    rows: [
      ...top,
      columns.map(({ heading }) => ({ value: heading, style: "header" })),
      ...rows.map((row) => columns.map(({ cell }) => cell(row))),
    ],
    firstRow: header + 1,
    widths: columns.map(({ width }) => width),
    heights: { [header]: HEADER_POINTS },
    columnLooks: { fromRow: header + 1, looks },
    freeze: { rows: header + 1, columns: 1 },
    filter: { row: header, column: 0, rows: rows.length + 1, columns: columns.length },
    print: {
      orientation: "landscape",
      pagesWide: 1,
      titleRow: header,
      titleColumn: 0,
      footer: details.catalogue.versions,
    },
  };
}
