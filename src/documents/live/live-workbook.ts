import type { Catalogue } from "../../catalogue/catalogue";
import type { Series } from "../../catalogue/model";
import { MAX_COLUMNS } from "../../common/cells";
import { type Problem, refusal } from "../../messages/problem";
import { isStyled, type Sheet } from "../../sheet/sheet";
import type { HoistSource } from "../hoist-source";
import { ownCatalogueSheets } from "../own-catalogue-sheet";
import type { Issue } from "../title-block";
import { RowCalculator } from "./calculator/row-calculator";
import type { Scalar, Value } from "./calculator/values";
import { carriedColumns } from "./carried-columns";
import { sheetColumns } from "./columns";
import { guideSheet } from "./guide";
import { hoistSheet } from "./hoist-sheet";
import { type InputRow, inputRow, SPARE_ROW } from "./input-rows";
import { sizesSheet } from "./sizes-sheet";

/** This many make 600,000 formulas, which a spreadsheet is already slow to open. */
export const MAX_LIVE_ROWS = 10_000;

export interface LiveOptions extends Partial<Issue> {
  /** Rows under the list that have their formulas, and show nothing until they are filled. */
  readonly spareRows?: number;
}

/**
 * A hoist list with native formulas beside it, then a guide and the tables that they look up. Only the xlsx writer can
 * write it. `series` is written into the hoists that name none.
 */
export function liveWorkbook(
  hoists: readonly HoistSource[],
  catalogue: Catalogue,
  series: Series,
  { spareRows = 5, project, date = new Date() }: LiveOptions = {},
): Sheet[] | Problem {
  if (hoists.length > MAX_LIVE_ROWS) {
    const [most, has] = [MAX_LIVE_ROWS, hoists.length].map((number) => number.toLocaleString("en"));
    return refusal(`A live workbook takes at most ${most} hoists and the list has ${has}; split it, or write values.`);
  }
  const rows = [
    ...hoists.map(({ reading }) => inputRow(reading, series)),
    ...Array<InputRow>(spareRows).fill(SPARE_ROW),
  ];
  const carried = carriedColumns(hoists);
  const columns = sheetColumns(rows, carried);
  if (columns.length > MAX_COLUMNS) {
    const most = MAX_COLUMNS - (columns.length - carried.length);
    return refusal(`A live workbook has room for ${most} columns that are not hoist data; remove some of the list's.`);
  }
  const others = [guideSheet(catalogue), sizesSheet(catalogue), ...ownCatalogueSheets(catalogue)];
  return [
    hoistSheet(columns, rows, new RowCalculator(columns, namedValues(others)), catalogue, { project, date }),
    ...others,
  ];
}

/** What the cells under each defined name hold. */
function namedValues(sheets: readonly Sheet[]): Map<string, Value> {
  return new Map(
    sheets.flatMap(({ names = {}, rows }) =>
      Object.entries(names).map(([name, area]): [string, Value] => {
        const cells = rows
          .slice(area.row, area.row + area.rows)
          .flatMap((row) => row.slice(area.column, area.column + area.columns));
        const values = cells.map((cell): Scalar => (isStyled(cell) ? cell.value : cell) ?? "");
        return [name, values.length === 1 ? values[0]! : Object.assign(values, { columns: area.columns })];
      }),
    ),
  );
}
