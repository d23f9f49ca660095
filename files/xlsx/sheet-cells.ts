import { type Area, type Cell, MAX_COLUMNS } from "../../src/common/cells";
import type { Mark, Source } from "../../src/reading/source";
import { tooManyColumns } from "../common/limits";
import type { Position, Range } from "./address";

/** Cells in these first columns are stored in their place; further columns are packed behind them as they turn up. */
const NEAR_COLUMNS = 64;

/** A longer run of empty rows becomes one empty row. */
const LONGEST_GAP = 1000;

const EMPTY_ROW: readonly Cell[] = [];

interface FilledRow {
  /** On the sheet. */
  readonly index: number;
  readonly slots: Cell[];
  marks?: Mark[];
}

/** The filled cells of a sheet. A stray one in a far corner costs no more than any other. */
export class SheetCells {
  readonly merges: Range[] = [];
  private readonly rows = new Map<number, FilledRow>();
  private readonly slotOfColumn = new Map<number, number>();
  private farColumns = 0;
  private current: FilledRow | undefined;

  set({ row, column }: Position, value: Cell, mark?: Mark): void {
    if ((value === undefined || value === "") && !mark?.stale) return;
    if (this.current?.index !== row) {
      this.current = this.rows.get(row) ?? { index: row, slots: [] };
      this.rows.set(row, this.current);
    }
    let slot = this.slotOfColumn.get(column);
    if (slot === undefined) {
      slot = column < NEAR_COLUMNS ? column : NEAR_COLUMNS + this.farColumns++;
      if (this.slotOfColumn.set(column, slot).size > MAX_COLUMNS) throw tooManyColumns();
    }
    this.current.slots[slot] = value;
    if (mark) (this.current.marks ??= [])[slot] = mark;
  }

  /** Cells keep their row and column, unless the sheet is so thinly filled that its gaps have to be closed up. */
  toSource(): Source {
    const rows = [...this.rows.values()].sort((a, b) => a.index - b.index);
    const places = gridPlaces(rows);
    const columns = this.farColumns === 0 ? undefined : [...this.slotOfColumn.keys()].sort((a, b) => a - b);
    const inOrder = <T>(slots: T[]): T[] => columns?.map((column) => slots[this.slotOfColumn.get(column)!]!) ?? slots;
    const grid: (readonly Cell[])[] = [];
    const marks: Mark[][] = [];
    rows.forEach((row, at) => {
      while (grid.length < places[at]!) grid.push(EMPTY_ROW);
      if (row.marks) marks[grid.length] = inOrder(row.marks);
      grid.push(inOrder(row.slots));
    });

    const placeOfRow = new Map(this.merges.length > 0 ? rows.map(({ index }, at) => [index, at]) : []);
    const merges = this.merges.flatMap(({ first, last }): Area | [] => {
      const top = placeOfRow.get(first.row);
      if (top === undefined || !this.slotOfColumn.has(first.column)) return [];
      let bottom = top;
      while ((rows[bottom + 1]?.index ?? Infinity) <= last.row) bottom++;
      const column = columns?.indexOf(first.column) ?? first.column;
      const width =
        columns?.filter((other) => other >= first.column && other <= last.column).length ?? last.column - column + 1;
      return { row: places[top]!, column, rows: places[bottom]! - places[top]! + 1, columns: width };
    });
    return { grid, ...(marks.length > 0 && { marks }), ...(merges.length > 0 && { merges }) };
  }
}

function gridPlaces(rows: readonly FilledRow[]): number[] {
  let place = -1;
  return rows.map(({ index }, at) => {
    const step = index - (rows[at - 1]?.index ?? -1);
    return (place += step > LONGEST_GAP ? 2 : step);
  });
}
