import type { Problem } from "../messages/problem";

/** A cell that holds no usable value: an error, or a formula that was saved without its result. */
export interface FaultyCell {
  /** The error's code, such as `#DIV/0!`. */
  readonly code?: string;
  /** What is wrong and how to mend it, where the code does not say; completes "Payload …". */
  readonly fault?: string;
}

/** A cell as it arrives from Excel, a form or a file. */
export type Cell = string | number | boolean | null | undefined | FaultyCell;

/** Rows may be ragged, and an empty row may be `[]`. */
export type Grid = readonly (readonly Cell[])[];

/** A cell as we hand it back: never null, NaN or infinite. */
export type OutputCell = string | number | boolean | Problem;

export type DecimalMark = "." | ",";

export const MAX_ROWS = 1_000_000;
export const MAX_COLUMNS = 500;

/** `0` → `A`, `26` → `AA`. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
