import type { Catalogue } from "../src/catalogue/catalogue";
import { readHeader } from "../src/reading/headers";
import { IGNORE, type LabelMap, readMap } from "../src/reading/map";
import { orRefuse } from "./common/file-error";
import { fileKind } from "./common/file-kind";
import { type Judge, readCsvList } from "./csv/csv-list";

const byReadAs: Judge = (rows) => ({
  score: rows.filter(([, readAs]) => typeof readAs === "string" && (readAs.trim() === IGNORE || readHeader(readAs)))
    .length,
});

/** A map from a CSV or xlsx file. Rejects with a FileError. */
export async function readMapFile(bytes: Uint8Array, catalogue: Catalogue, encoding?: string): Promise<LabelMap> {
  if (fileKind(bytes) === "zip") return orRefuse(readMap((await import("./xlsx/xlsx-list")).readXlsxMap(bytes)));
  // The code page that is asked for is the list's; a map in Unicode stays so.
  const read = readCsvList(bytes, { catalogue }, byReadAs);
  const { grid } = (read.encoding && encoding ? readCsvList(bytes, { catalogue, encoding }, byReadAs) : read).source;
  // An apostrophe keeps a spreadsheet from running a label as a formula.
  return orRefuse(readMap(grid.map((cells) => cells.map((cell) => String(cell).replace(/^'(?=\s*[=+\-@])/, "")))));
}
