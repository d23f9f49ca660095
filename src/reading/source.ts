import type { Catalogue } from "../catalogue/catalogue";
import { type Area, type DecimalMark, type Grid, MAX_COLUMNS, type Position } from "../common/cells";
import type { Finding } from "../messages/finding";
import type { LabelMap } from "./map";
import { isBlank } from "./numbers";

/** What is known of a cell besides its value. */
export interface Mark {
  /** Its number format, where that shows a unit or other words. */
  readonly format?: string;
  /** It is a formula in a workbook that was saved before it had finished calculating. */
  readonly stale?: true;
  /** It may be one part of a hoist whose other cells are merged over several rows. */
  readonly partial?: true;
}

export type Marks = readonly (Mark | undefined)[];

/** Cells to read hoists from. A function is given the grid alone; a file or an open sheet knows more. */
export interface Source {
  readonly grid: Grid;
  /** Of the sheet or the file. It names a data sheet's hoist. */
  readonly name?: string;
  /** Where the grid starts on its sheet, if not at A1. It names a row or a column; places count from the grid. */
  readonly corner?: Position;
  /** Of a text file. */
  readonly separator?: string;
  /** Beside `grid`, and mostly empty. */
  readonly marks?: readonly (Marks | undefined)[];
  readonly merges?: readonly Area[];
  /** For every hoist, such as the code page that was taken. */
  readonly remarks?: readonly Finding[];
}

export interface ReadSettings {
  readonly catalogue: Catalogue;
  readonly map: LabelMap;
  /** The labels are the form's or the library's, whose units are documented. */
  readonly documented?: boolean;
  /** Of the person who types into a form. It settles a number such as `1.480` where no other does. */
  readonly typistsMark?: DecimalMark;
}

/** What a text file's separator suggests. */
export function markOfSeparator({ separator }: Source): DecimalMark | undefined {
  return separator === "," ? "." : separator === ";" ? "," : undefined;
}

/**
 * Gives a merged cell to each hoist that it covers, as a reader of the sheet would, and drops whatever lies hidden
 * under it. `serves` says whether a covered cell gets the value.
 */
export function withMergesSpread(
  source: Source,
  merges: readonly Area[],
  serves: (merge: Area, row: number, column: number) => boolean,
): Source {
  if (merges.length === 0) return source;
  const [grid, marks] = [[...source.grid], [...(source.marks ?? [])]];
  for (const merge of merges) {
    const [value, mark] = [source.grid[merge.row]?.[merge.column], source.marks?.[merge.row]?.[merge.column]];
    for (let row = merge.row; row < Math.min(grid.length, merge.row + merge.rows); row++) {
      if (!grid[row] || grid[row]!.every(isBlank)) continue;
      const [cells, cellMarks] = [[...grid[row]!], [...(marks[row] ?? [])]];
      for (let column = merge.column; column < Math.min(merge.column + merge.columns, MAX_COLUMNS); column++) {
        if (row === merge.row && column === merge.column) continue;
        const served = serves(merge, row, column);
        if (served || column < cells.length) cells[column] = served ? value : undefined;
        if (served && mark) cellMarks[column] = mark;
      }
      grid[row] = cells;
      if (cellMarks.length > 0) marks[row] = cellMarks;
    }
  }
  return { ...source, grid, marks };
}
