import { type Area, columnLetters } from "../../../src/common/cells";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** `B2`, `B2:D9`, `B:D` or `2:9`. */
export function parseAddress(address: string): Area {
  const [from, to = from] = address.split(":").map((corner) => {
    const [, letters, digits] = /^\$?([A-Z]*)\$?(\d*)$/.exec(corner) ?? [];
    if (!letters && !digits) throw new Error(`${address} is no address`);
    const column = [...letters!].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    return { row: Number(digits), column };
  });
  const [top, left] = [from!.row || 1, from!.column || 1];
  const [bottom, right] = [to!.row || SHEET_ROWS, to!.column || SHEET_COLUMNS];
  return { row: top - 1, column: left - 1, rows: bottom - top + 1, columns: right - left + 1 };
}

export function formatAddress({ row, column, rows, columns }: Area): string {
  const corners = [columnLetters(column) + (row + 1), columnLetters(column + columns - 1) + (row + rows)];
  return [...new Set(corners)].join(":");
}

export const cellAt = (row: number, column: number): Area => ({ row, column, rows: 1, columns: 1 });

export function bounding(a: Area, b: Area): Area {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return { row, column, rows, columns: Math.max(a.column + a.columns, b.column + b.columns) - column };
}

export function overlap(a: Area, b: Area): boolean {
  const both = bounding(a, b);
  return both.rows < a.rows + b.rows && both.columns < a.columns + b.columns;
}

export function within(inner: Area, outer: Area): boolean {
  const both = bounding(inner, outer);
  return both.rows === outer.rows && both.columns === outer.columns;
}

export function mapArea<T>(area: Area, read: (row: number, column: number) => T): T[][] {
  return Array.from({ length: area.rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, across) => read(area.row + down, area.column + across)),
  );
}
