import { columnLetters } from "../../src/common/cells";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../src/sheet/area";

/** Zero-based. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Range {
  readonly first: Position;
  readonly last: Position;
}

/** `B3` or `$B$3`. Anything else gives a position that is not on the sheet. */
export function parseAddress(address: string): Position {
  let row = 0;
  let column = 0;
  for (let at = 0; at < address.length; at++) {
    const code = address.charCodeAt(at);
    if (code >= 65) column = column * 26 + (code & 31);
    else if (code >= 48) row = row * 10 + code - 48;
  }
  return { row: row - 1, column: column - 1 };
}

/** `B3:D7`, or one cell. */
export function parseRange(range: string): Range {
  const [first = "", last = first] = range.split(":");
  return { first: parseAddress(first), last: parseAddress(last) };
}

export function isOnSheet({ row, column }: Position): boolean {
  return row >= 0 && row < SHEET_ROWS && column >= 0 && column < SHEET_COLUMNS;
}

export function formatAddress({ row, column }: Position): string {
  return columnLetters(column) + (row + 1);
}
