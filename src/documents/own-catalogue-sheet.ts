import type { Catalogue } from "../catalogue/catalogue";
import type { Size } from "../catalogue/model";
import { ownSizesOf, ownSourceOf } from "../catalogue/own";
import {
  CATALOGUE_COLUMNS,
  CATALOGUE_SHEET,
  type CatalogueColumn,
  catalogueHeader,
} from "../reading/catalogue-columns";
import type { Sheet, StyledCell } from "../sheet/sheet";
import { figureCell } from "./small-values";

const BLANK_ROWS = 60;
const HEADER_ROW = 3;
const WIDTHS: Partial<Record<CatalogueColumn["key"], number>> = { coupling: 18, series: 14, source: 30 };

const TO_FILL = [
  "A keyed size to a row. The first five columns are needed; change a unit in its header to suit the maker's. A peak torque is not the rated one.",
  "A replacement can be found only with the spigot, the bolt circle and the width across flats. The wear limit is that for one load direction.",
];
const AS_USED = [
  "The sizes of your own catalogue that this workbook was made with, in DrumCoup's units. The figures are yours.",
  "DrumCoup reads this sheet with the hoists. A change here does not alter the results that stand in this workbook.",
];

function cellOf(size: Size, { key, measure }: CatalogueColumn): string | number | undefined {
  if (key === "coupling") return size.designation;
  if (key === "series") return size.series.name;
  if (key === "bearing") return size.bearing === "unstated" ? undefined : size.bearing;
  if (key === "source") return ownSourceOf(size);
  const value = size.values.get(key)?.value;
  return typeof value === "number" ? figureCell(value, measure!) : value;
}

function sheetOf(notes: readonly string[], sizes: readonly (Size | undefined)[]): Sheet {
  const rowOf = (size: Size | undefined): StyledCell[] =>
    CATALOGUE_COLUMNS.map((column) => ({
      value: size && cellOf(size, column),
      style: "input",
      format: column.measure ? undefined : "@",
    }));
  const column = CATALOGUE_COLUMNS.findIndex(({ key }) => key === "bearing");
  return {
    name: CATALOGUE_SHEET,
    rows: [
      [{ value: "Your own catalogue", style: "title" }],
      ...notes.map((value): StyledCell[] => [{ value, style: "note" }]),
      CATALOGUE_COLUMNS.map((one) => ({ value: catalogueHeader(one), style: "header" })),
      ...sizes.map(rowOf),
    ],
    widths: CATALOGUE_COLUMNS.map(({ key }) => WIDTHS[key] ?? 11),
    heights: { [HEADER_ROW]: 48 },
    freeze: { rows: HEADER_ROW + 1, columns: 1 },
    validations: [
      {
        area: { row: HEADER_ROW + 1, column, rows: sizes.length, columns: 1 },
        rule: { list: ["floating", "fixed"] },
        message: "A fixed bearing locates the drum; a floating one takes no axial force.",
        lenient: true,
      },
    ],
    print: { orientation: "landscape", pagesWide: 1, titleRow: HEADER_ROW },
  };
}

/** To fill in. It has no example, whose made-up ratings could be left in and selected. */
export function ownCatalogueTemplate(): Sheet {
  return sheetOf(TO_FILL, Array<undefined>(BLANK_ROWS).fill(undefined));
}

/** The user's sizes as the sheet that the reader looks for, so that a written list reads back. None without any. */
export function ownCatalogueSheets(catalogue: Catalogue): Sheet[] {
  const sizes = ownSizesOf(catalogue);
  return sizes.length > 0 ? [sheetOf(AS_USED, sizes)] : [];
}
