/** A cell that holds no usable value: an error, or a formula that was saved without its result. */
export interface FaultyCell {
  /** The error's code, such as `#DIV/0!`. */
  readonly code?: string;
  readonly unsaved?: true;
}

/** A cell as it arrives from Excel, a form or a file. */
export type Cell = string | number | boolean | null | undefined | FaultyCell;

/** Rows may be ragged, and an empty row may be `[]`. */
export type Grid = readonly (readonly Cell[])[];

/** Zero-based, from the sheet's first cell. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

export type DecimalMark = "." | ",";

export const MAX_ROWS = 1_000_000;
export const MAX_COLUMNS = 500;

/** `0` → `A`, `26` → `AA`. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** Rows become columns. */
export function turned<T>(rows: readonly (readonly T[] | undefined)[]): T[][] {
  const columns: T[][] = [];
  rows.forEach((cells, row) => cells?.forEach((cell, column) => ((columns[column] ??= [])[row] = cell)));
  return Array.from(columns, (cells = []) => cells);
}
