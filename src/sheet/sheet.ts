import type { Area } from "../common/cells";
import type { Drawing } from "../drawing/drawing";
import { type OutputCell, Problem } from "../messages/problem";

/** A sheet described as data. One writer puts it into an open workbook, the other into an xlsx file. */
export interface Sheet {
  /** A wish: writers make it legal and unique. */
  readonly name: string;
  readonly rows: readonly (readonly SheetCell[])[];
  /** In characters, a column each. */
  readonly widths: readonly number[];
  /** In points, by row index, for rows that cannot size themselves. */
  readonly heights?: Readonly<Record<number, number>>;
  readonly freeze?: { readonly rows: number; readonly columns: number };
  readonly validations?: readonly Validation[];
  /** Areas of `Status` cells, coloured by their text. */
  readonly statusAreas?: readonly Area[];
  /** Areas whose cells turn amber while they hold anything but empty text. */
  readonly doubtAreas?: readonly Area[];
  readonly pictures?: readonly Picture[];
  /** In a file only. */
  readonly charts?: readonly PlacedChart[];
  /** In a file only: a header and the rows that its filters act on. */
  readonly filter?: Area;
  readonly print?: PrintSetup;
  /** In a file only: workbook-wide names for areas of this sheet. */
  readonly names?: Readonly<Record<string, Area>>;
  /** In a file only: names that hold on this sheet alone. */
  readonly localNames?: Readonly<Record<string, Area>>;
  /** In a file only: only the cells of an `unlocked` style can be changed. There is no password. */
  readonly isProtected?: boolean;
  /** In a file only: cells that turn amber while their text starts so. */
  readonly warnings?: readonly { readonly area: Area; readonly start: string }[];
  /** In a file only: cells that turn grey while a formula is true. */
  readonly faded?: { readonly when: string; readonly areas: readonly Area[] };
  /** In a file only: cells that lead to another sheet, by its final name. */
  readonly links?: readonly { readonly area: Area; readonly sheet: string }[];
  /** In a file only: how the bare cells of each column look from a row down, to spare a long list an object a cell. */
  readonly columnLooks?: { readonly fromRow: number; readonly looks: readonly Look[] };
  /** In a file only: a page rather than a table. */
  readonly hideGridlines?: boolean;
}

/** `null` is an empty cell. A string is always text, whatever it starts with; only `formula` makes a formula. */
export type SheetCell = OutputCell | null | StyledCell;

export interface Look {
  readonly style?: StyleName;
  /** An Excel number format. */
  readonly format?: string;
}

export interface StyledCell extends Look {
  /** With a formula, its cached result. */
  readonly value?: OutputCell | null;
  /** English syntax, without the leading `=`. */
  readonly formula?: string;
  /** In a file only: the formula of the cell above, filled down, with `value` as its cached result. */
  readonly filledDown?: true;
  /** In a file only: an error value of the user's, such as `#DIV/0!`, in place of `value`. */
  readonly error?: string;
  /** Merges this many columns; the row holds `null` for the covered ones. */
  readonly span?: number;
}

export function isStyled(cell: SheetCell | undefined): cell is StyledCell {
  return typeof cell === "object" && cell !== null && !(cell instanceof Problem);
}

export interface Validation {
  readonly area: Area;
  /** A list of more than 255 characters must also stand in cells, under one of `Sheet.names`: its `listName`. */
  readonly rule:
    { readonly list: readonly string[]; readonly listName?: string } | { readonly min: number; readonly max: number };
  readonly message: string;
  /** Lets the user keep a value outside the rule after a warning. */
  readonly lenient?: boolean;
}

export interface Picture {
  readonly drawing: Drawing;
  readonly row: number;
  readonly column: number;
  readonly widthPx: number;
}

/** Columns, stacked where several series have a value. */
export interface Chart {
  /** For people who cannot see it; the chart itself shows none. */
  readonly title: string;
  readonly categories: readonly string[];
  readonly series: readonly {
    readonly name: string;
    readonly colour: string;
    readonly values: readonly (number | undefined)[];
  }[];
  /** Of the values' axis. */
  readonly format: string;
  readonly step?: number;
}

/** It fills these cells. */
export interface PlacedChart {
  readonly chart: Chart;
  readonly area: Area;
}

/** Always A4. */
export interface PrintSetup {
  readonly orientation: "portrait" | "landscape";
  /** Scale to this many pages; unlimited where absent. */
  readonly pagesWide?: number;
  /** In place of a number of pages. */
  readonly scale?: number;
  /** Everything, where absent. */
  readonly area?: Area;
  /** Row indexes that start a new page. */
  readonly breaks?: readonly number[];
  readonly columnBreaks?: readonly number[];
  /** The index of a row that is repeated on every page. */
  readonly titleRow?: number;
  /** In a file only: the index of a column that is repeated on every page. */
  readonly titleColumn?: number;
  readonly header?: string;
  readonly footer?: string;
}

export const PAGE_MARGINS_INCHES = {
  left: 0.7,
  right: 0.5,
  top: 0.5,
  bottom: 0.65,
  header: 0.25,
  footer: 0.35,
} as const;

export interface Style {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  /** Colours are `RRGGBB`. */
  readonly colour?: string;
  readonly fill?: string;
  readonly wrap?: boolean;
  readonly align?: "left" | "right";
  /** In a file only: keeps a figure clear of the text in the next cell. LibreOffice loses some on the right. */
  readonly indent?: boolean;
  readonly border?: boolean;
  readonly underline?: boolean;
  readonly unlocked?: boolean;
}

export const BORDER_COLOUR = "C8CED6";

export const DOUBT_COLOURS = { colour: "7A4A00", fill: "FFE9B8" };

const ENTRY = { colour: "0000C0", fill: "FFFBE6", border: true, unlocked: true } as const;

export const STYLES = {
  title: { bold: true, size: 14, colour: "17365D" },
  header: { bold: true, colour: "FFFFFF", fill: "17365D", wrap: true, border: true },
  resultHeader: { bold: true, colour: "FFFFFF", fill: "2E6B4F", wrap: true, border: true },
  stepHeader: { bold: true, colour: "FFFFFF", fill: "595959", wrap: true, border: true },
  step: { colour: "595959", border: true, align: "right", indent: true },
  stepText: { colour: "595959", border: true, align: "left", wrap: true, indent: true },
  body: { border: true },
  text: { border: true, align: "left", indent: true },
  figure: { border: true, align: "right", indent: true },
  wrapped: { border: true, wrap: true, align: "left", indent: true },
  doubt: { ...DOUBT_COLOURS, border: true, wrap: true, align: "left", indent: true },
  heading: { bold: true, size: 12, colour: "17365D" },
  prose: { wrap: true, align: "left" },
  pageHead: { bold: true, size: 10, colour: "17365D", fill: "E4EAF3", wrap: true, align: "left", border: true },
  pageText: { size: 10, wrap: true, align: "left", border: true },
  pageDoubt: { size: 10, ...DOUBT_COLOURS, wrap: true, align: "left", border: true },
  pageStrong: { bold: true, size: 10, wrap: true, align: "left", border: true },
  pageFigure: { size: 10, align: "right", indent: true, border: true },
  pageLink: { size: 10, colour: "0B57B0", underline: true, wrap: true, align: "left", border: true },
  pageInput: { size: 10, ...ENTRY, align: "right", indent: true },
  pageEntry: { size: 10, ...ENTRY, wrap: true, align: "left" },
  pageProse: { size: 10, wrap: true, align: "left" },
  pageSmall: { size: 9.5, colour: "595959", wrap: true, align: "left" },
  input: ENTRY,
  inputText: { ...ENTRY, align: "left", indent: true },
  inputFigure: { ...ENTRY, align: "right", indent: true },
  note: { italic: true, size: 9, colour: "595959" },
} as const satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;

export const STATUS_COLOURS = {
  OK: { colour: "0B5A0B", fill: "DFF3DF" },
  "NO SIZE": { colour: "7A4A00", fill: "FFE9B8" },
  "INPUT ERROR": { colour: "9C0006", fill: "FFD9DB" },
  FAILS: { colour: "9C0006", fill: "FFD9DB" },
} as const;
