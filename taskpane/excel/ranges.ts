import type { Area } from "../../src/common/cells";

/** Excel on the web takes 5 MB in a request or an answer; this many cells stay well under it. */
const BLOCK_CELLS = 40_000;

/** The properties that `areaOf` needs loaded. */
export const AREA = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { row: rowIndex, column: columnIndex, rows: rowCount, columns: columnCount };
}

export function rangeAt(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

/** Whole rows of an area, in pieces that fit one request. */
export function blocksOf(area: Area): Area[] {
  const step = Math.max(1, Math.floor(BLOCK_CELLS / area.columns));
  return Array.from({ length: Math.ceil(area.rows / step) }, (_, index) => ({
    ...area,
    row: area.row + index * step,
    rows: Math.min(step, area.rows - index * step),
  }));
}

/** Excel gives one value to every cell of a range, which its typings do not say. */
export function everyCell(value: string): string[][] {
  return value as unknown as string[][];
}

/** The merged areas that start in an area. Older builds cannot tell, nor can any past 512 of them: undefined. */
export async function mergesIn(sheet: Excel.Worksheet, area: Area): Promise<Area[] | undefined> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return undefined;
  try {
    const merged = rangeAt(sheet, area).getMergedAreasOrNullObject();
    merged.load(AREA.map((property) => `areas/items/${property}`));
    await sheet.context.sync();
    return merged.isNullObject ? [] : merged.areas.items.map(areaOf);
  } catch {
    return undefined;
  }
}
