import type { Cell, Grid } from "../common/cells";
import type { Layout } from "./layout";
import type { PlaceOf } from "./origins";
import type { Marks, Source } from "./source";
import type { Surroundings } from "./surroundings";

/** Hoists that follow one another under the same labels and texts. */
export interface Block {
  readonly layout: Layout;
  readonly surroundings: Surroundings;
  /** The hoists' places, up to but not including `to`: rows of a list, columns of a data sheet. */
  readonly from: number;
  readonly to: number;
}

/** A row, or a data sheet's column, that holds something but no hoist: a section heading, a footnote or a total. */
export interface PassedOver {
  readonly place: number;
  readonly text: string;
}

/** Where the labels and the hoists of a sheet stand. A data sheet's is a list's, with rows and columns exchanged. */
export interface Outline {
  /** With merged cells spread over the hoists that they cover. */
  readonly source: Source;
  /** A data sheet: the labels run down the page, and each hoist is a column. */
  readonly turned: boolean;
  /** Each hoist's cells, by its place, in the order of the headings. */
  readonly lines: Grid;
  readonly marks: readonly (Marks | undefined)[] | undefined;
  /** Where a hoist's cells stand in the source. */
  readonly placeOf: (place: number) => PlaceOf;
  /** The first header's. */
  readonly layout: Layout;
  readonly blocks: readonly Block[];
  readonly passedOver: readonly PassedOver[];
  /** A list's header row; the column of a data sheet's labels. */
  readonly labelsAt: number;
  /** In a list: the first row after the header and its rows of units. */
  readonly firstRow: number;
  /** In a list: the header, and each row that repeats or replaces it. */
  readonly headers: ReadonlyMap<number, Layout>;
  /** In a data sheet: the row of each heading. */
  readonly labelRows: readonly number[];
}

const TOTAL = "((grand|sub)[ -]?)?totals?|sum|(gesamt|zwischen)?summe|gesamt|(gesamt|teil)?ergebnis";
const TOTALS = new RegExp(`^\\s*(${TOTAL})\\s*:?\\s*$|\\s(total|ergebnis|summe)\\s*$|^\\s*(summe|subtotal)\\s`, "i");

/** Also Excel's subtotals, such as `Hall 1 Total`. A drive group cannot be added up, so a line with one is no total. */
export function namesATotal(name: Cell): boolean {
  return typeof name === "string" && name.length < 80 && TOTALS.test(name);
}
