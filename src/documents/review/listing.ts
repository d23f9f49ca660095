import { acrossPages } from "../../sheet/across-pages";
import type { Look, Sheet, SheetCell } from "../../sheet/sheet";
import { type Details, issueLine, listTitle } from "../title-block";

export interface Column<Row> {
  readonly heading: string;
  /** In characters. */
  readonly width: number;
  /** For a figure; text wraps. */
  readonly format?: string;
  readonly cell: (row: Row) => SheetCell;
}

const HEADER_POINTS = 48;
const NOTE_COLUMNS = 10;

/** A table with filters, between its title and its notes. Its first column stays in view, and on every page. */
export function listing<Row>(
  name: string,
  notes: readonly string[],
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  details: Details,
): Sheet & { readonly firstRow: number } {
  const title = `Drum coupling review, ${name}`;
  const top: SheetCell[][] = [[{ value: title, style: "title" }], [{ value: issueLine(details), style: "note" }]];
  const widths = columns.map(({ width }) => width);
  const under = [
    [],
    ...notes.map((value): SheetCell[] => [
      {},
      { value, style: "prose", span: Math.min(NOTE_COLUMNS, columns.length - 1) },
    ]),
  ];
  const header = top.length;
  const looks = columns.map(({ format }): Look => (format ? { style: "figure", format } : { style: "wrapped" }));
  return {
    name,
    rows: [
      ...top,
      columns.map(({ heading }) => ({ value: heading, style: "header" })),
      ...rows.map((row) => columns.map(({ cell }) => cell(row))),
      ...under,
    ],
    firstRow: header + 1,
    widths,
    heights: { [header]: HEADER_POINTS },
    columnLooks: { fromRow: header + 1, looks },
    freeze: { rows: header + 1, columns: 1 },
    filter: { row: header, column: 0, rows: rows.length + 1, columns: columns.length },
    print: {
      ...acrossPages(widths, 0, { from: 0, to: 0 }),
      // The repeated column would cut the title off on a second page.
      area: { row: header, column: 0, rows: rows.length + 1 + under.length, columns: columns.length },
      header: listTitle(title, details),
      titleRow: header,
      footer: details.catalogue.versions,
    },
  };
}
