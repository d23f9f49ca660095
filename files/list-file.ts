import { readCsvList } from "./csv/csv-list";
import { fileKind } from "./common/file-kind";
import type { ListFile, ReadOptions } from "./common/list-types";

/** The cells of a CSV, TSV or xlsx file, whatever it is called. Rejects with a FileError. */
export async function readListFile(bytes: Uint8Array, options: ReadOptions): Promise<ListFile> {
  if (fileKind(bytes) === "text") return readCsvList(bytes, options);
  const { readXlsxList } = await import("./xlsx/xlsx-list");
  return readXlsxList(bytes, options);
}
