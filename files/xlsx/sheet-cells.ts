import { type Cell, type Grid, MAX_COLUMNS } from "../../src/common/cells";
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
}

/** The filled cells of a sheet. A stray one in a far corner costs no more than any other. */
export class SheetCells {
  readonly merges: Range[] = [];
  private readonly rows = new Map<number, FilledRow>();
  private readonly slotOfColumn = new Map<number, number>();
  private farColumns = 0;
  private current: FilledRow | undefined;

  set({ row, column }: Position, value: Cell): void {
    if (value === undefined || value === "") return;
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
  }

  /**
   * Gives a cell that is merged downwards to each filled row that it covers, as a reader of the sheet would. Whatever
   * lies hidden under a merged cell is dropped. Merges at or above the header's row of the grid are layout, not data.
   */
  spreadMergesBelow(headerRow: number): void {
    const rows = this.sortedRows();
    const header = rows[gridPlaces(rows).indexOf(headerRow)];
    if (!header) return;
    const placeOfRow = new Map(rows.map(({ index }, place) => [index, place]));
    for (const { first, last } of this.merges) {
      const top = placeOfRow.get(first.row);
      const slot = this.slotOfColumn.get(first.column);
      if (first.row <= header.index || top === undefined || slot === undefined) continue;
      const value = rows[top]?.slots[slot];
      if (value === header.slots[slot]) continue;
      const covered = [...this.slotOfColumn].filter(([column]) => column > first.column && column <= last.column);
      for (let place = top, row = rows[place]; row && row.index <= last.row; row = rows[++place]) {
        row.slots[slot] = value;
        for (const [, hidden] of covered) if (hidden < row.slots.length) row.slots[hidden] = undefined;
      }
    }
  }

  /**
   * Cells keep their row and column, unless the sheet is so thinly filled that its gaps have to be closed up. With a
   * `headerRow` of the grid, the cells that are merged down into that row are moved there.
   */
  toGrid(headerRow?: number): Grid {
    const rows = this.sortedRows();
    const places = gridPlaces(rows);
    if (headerRow !== undefined) this.lowerMerges(rows, places.indexOf(headerRow));
    const slots = [...this.slotOfColumn].sort(([a], [b]) => a - b).map(([, slot]) => slot);
    const grid: (readonly Cell[])[] = [];
    rows.forEach((row, at) => {
      while (grid.length < (places[at] ?? 0)) grid.push(EMPTY_ROW);
      grid.push(this.farColumns === 0 ? row.slots : slots.map((slot) => row.slots[slot]));
    });
    return grid;
  }

  /** Replaces the rows that it changes by copies. */
  private lowerMerges(rows: FilledRow[], headerPlace: number): void {
    const header = rows[headerPlace];
    const put = (place: number, slot: number, value: Cell): void => {
      const { index, slots } = rows[place]!;
      rows[place] = { index, slots: Object.assign(slots.slice(), { [slot]: value }) };
    };
    for (const { first, last } of this.merges) {
      const slot = this.slotOfColumn.get(first.column);
      if (!header || slot === undefined || first.row >= header.index || last.row < header.index) continue;
      const top = rows.slice(0, headerPlace).findIndex(({ index }) => index === first.row);
      if (top < 0) continue;
      put(headerPlace, slot, rows[top]!.slots[slot]);
      put(top, slot, undefined);
    }
  }

  private sortedRows(): FilledRow[] {
    return [...this.rows.values()].sort((a, b) => a.index - b.index);
  }
}

function gridPlaces(rows: readonly FilledRow[]): number[] {
  let place = -1;
  return rows.map(({ index }, at) => {
    const step = index - (rows[at - 1]?.index ?? -1);
    return (place += step > LONGEST_GAP ? 2 : step);
  });
}
