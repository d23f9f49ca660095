import type { DecimalMark, Grid } from "../../src/common/cells";

export interface ListFile {
  readonly grid: Grid;
  /** What a CSV file's separator suggests, for a list whose own numbers do not show their decimal mark. */
  readonly decimalMark?: DecimalMark;
  /** The name of the sheet that was read, in a workbook. */
  readonly sheet?: string;
}

export interface ReadOptions {
  /** Without it, the one sheet that holds a hoist list is read. */
  readonly sheet?: string;
  readonly onProgress?: (fraction: number) => void;
}
