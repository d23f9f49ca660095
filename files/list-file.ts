import type { DecimalMark, Grid } from "../src/common/cells";
import { readCsvList } from "./csv/csv-list";
import { fileKind } from "./common/file-kind";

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

/** The cells of a CSV, TSV or xlsx file, whatever it is called. Rejects with a FileError. */
export async function readListFile(bytes: Uint8Array, options: ReadOptions = {}): Promise<ListFile> {
  if (fileKind(bytes) === "text") return readCsvList(bytes, options);
  const { readXlsxList } = await import("./xlsx/xlsx-list");
  return readXlsxList(bytes, options);
}
