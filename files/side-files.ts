import type { Catalogue } from "../src/catalogue/catalogue";
import { CATALOGUE_SHEET } from "../src/reading/catalogue-columns";
import { readHeader } from "../src/reading/headers";
import { IGNORE, type LabelMap, MAP_SHEET, readMap } from "../src/reading/map";
import { catalogueLabelsIn } from "../src/reading/own-catalogue";
import type { Source } from "../src/reading/source";
import { orRefuse } from "./common/file-error";
import { fileKind } from "./common/file-kind";
import { type Judge, readCsvList } from "./csv/csv-list";

/** The files that go with a hoist list, as CSV or xlsx. Each reader rejects with a FileError. */

const byReadAs: Judge = (rows) => ({
  score: rows.filter(([, readAs]) => typeof readAs === "string" && (readAs.trim() === IGNORE || readHeader(readAs)))
    .length,
});

const byCatalogueLabels: Judge = (rows) => ({ score: Math.max(0, ...rows.map(catalogueLabelsIn)) });

async function cellsIn(
  bytes: Uint8Array,
  sheet: string,
  judge: Judge,
  catalogue: Catalogue,
  encoding?: string,
): Promise<Source> {
  if (fileKind(bytes) === "zip") return (await import("./xlsx/xlsx-list")).readXlsxSheet(bytes, sheet);
  // The code page that is asked for is the list's; a file in Unicode stays so.
  const read = readCsvList(bytes, { catalogue }, judge);
  return (read.encoding && encoding ? readCsvList(bytes, { catalogue, encoding }, judge) : read).source;
}

/** The cells of a user's own catalogue. */
export function readCatalogueFile(bytes: Uint8Array, catalogue: Catalogue, encoding?: string): Promise<Source> {
  return cellsIn(bytes, CATALOGUE_SHEET, byCatalogueLabels, catalogue, encoding);
}

export async function readMapFile(bytes: Uint8Array, catalogue: Catalogue, encoding?: string): Promise<LabelMap> {
  const { grid, separator } = await cellsIn(bytes, MAP_SHEET, byReadAs, catalogue, encoding);
  if (separator === undefined) return orRefuse(readMap(grid));
  // An apostrophe keeps a spreadsheet from running a label as a formula.
  return orRefuse(readMap(grid.map((cells) => cells.map((cell) => String(cell).replace(/^'(?=\s*[=+\-@])/, "")))));
}
