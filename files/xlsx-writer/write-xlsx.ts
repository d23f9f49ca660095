import type { Sheet } from "../../src/sheet/sheet";
import { withLegalNames } from "../../src/sheet/sheet-name";
import { sheetData } from "./cells";
import { drawingParts, type Rasteriser } from "./drawings";
import { Looks } from "./looks";
import { Numbering } from "./numbering";
import { packageOf } from "./parts";
import { propertyParts } from "./properties";
import { stringsPart } from "./strings";
import { stylesPart } from "./styles";
import { workbookPart } from "./workbook";
import { worksheetPart } from "./worksheet";
import { zipped } from "./zip";

export type { Rasteriser };

export interface WriteOptions {
  /** Needed only for sheets with pictures. */
  readonly rasterise?: Rasteriser;
  readonly onProgress?: (fraction: number) => void;
}

/** Of the time that a workbook with pictures takes. */
const PICTURES_SHARE = 0.6;

/** An xlsx file of these sheets. Their rows are streamed into it, so their XML never stands in memory as a whole. */
export async function writeXlsx(sheets: readonly Sheet[], options: WriteOptions = {}): Promise<Uint8Array> {
  if (sheets.length === 0) throw new Error("A workbook needs a sheet.");
  const share = sheets.some(({ pictures }) => pictures?.length) ? PICTURES_SHARE : 0;
  const drawings = await drawingParts(sheets, options.rasterise, (done) => share && options.onProgress?.(done * share));
  const [looks, strings] = [new Looks(), new Numbering()];
  const allRows = sheets.reduce((sum, { rows }) => sum + rows.length, 0);
  let [doneRows, reportedRows] = [0, 0];

  function* countedRows(sheet: Sheet): Iterable<string> {
    for (const row of sheetData(sheet, looks, strings)) {
      doneRows++;
      yield row;
    }
  }
  const worksheets = sheets.map((sheet, index) => worksheetPart(sheet, index, countedRows(sheet), drawings[index]));
  // The rows fill the tables of looks and texts, so those come after them.
  const workbook = workbookPart(withLegalNames(sheets), worksheets, [stylesPart(looks), stringsPart(strings)]);
  return zipped(packageOf([workbook, ...propertyParts(new Date())]), () => {
    if (doneRows > reportedRows) options.onProgress?.(share + ((1 - share) * doneRows) / allRows);
    reportedRows = doneRows;
  });
}
