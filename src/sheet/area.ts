import { type Area, columnLetters } from "../common/cells";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export type Corner = Pick<Area, "row" | "column">;

/** `B2`, or `B2:D9`. */
export function addressOf({ row, column, rows, columns }: Area): string {
  const first = columnLetters(column) + (row + 1);
  return rows === 1 && columns === 1 ? first : `${first}:${columnLetters(column + columns - 1)}${row + rows}`;
}

export function moved(area: Area, by: Corner): Area {
  return { ...area, row: area.row + by.row, column: area.column + by.column };
}

export function intersection(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { row, column, rows, columns } : undefined;
}

export function contains(outer: Area, inner: Area): boolean {
  const shared = intersection(outer, inner);
  return shared?.rows === inner.rows && shared.columns === inner.columns;
}

/** A formula whose cells have all moved with it. It is in A1 style; a reference to another sheet, by its quoted name, stays. */
export function movedFormula(formula: string, by: Corner): string {
  return formula.replace(/"(?:[^"]|"")*"|'[^']*'![\w$:]+|[\w.$]+\(?/g, (token) => {
    const [, columnMark, letters, rowMark, digits] = /^(\$?)([A-Z]{1,3})(\$?)(\d+)$/.exec(token) ?? [];
    if (!letters) return token;
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
    return `${columnMark}${columnLetters(column + by.column)}${rowMark}${Number(digits) + by.row}`;
  });
}

/** Covers the cells that have a key with rectangles of one key each, so that a long table takes few of them. */
export function rectangles<Cell, Key>(
  rows: readonly (readonly Cell[])[],
  keyOf: (cell: Cell) => Key | undefined,
): { key: Key; area: Area }[] {
  type Growing = { key: Key; area: { -readonly [Side in keyof Area]: number } };
  const found: Growing[] = [];
  const lastByColumn: Growing[] = [];
  rows.forEach((cells, row) => {
    const keys = cells.map(keyOf);
    for (let column = 0, end = 0; column < keys.length; column = end) {
      const key = keys[column];
      while (end < keys.length && keys[end] === key) end++;
      if (key === undefined) continue;
      const above = lastByColumn[column];
      const columns = end - column;
      if (above?.key === key && above.area.columns === columns && above.area.row + above.area.rows === row) {
        above.area.rows++;
      } else {
        found.push((lastByColumn[column] = { key, area: { row, column, rows: 1, columns } }));
      }
    }
  });
  return found;
}
