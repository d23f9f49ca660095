import type { Series } from "../../catalogue/model";
import { MAX_COLUMNS } from "../../common/cells";
import { invalid, Problem } from "../../messages/problem";
import type { HoistList } from "../../reading/hoist-list";
import { isStyled, type Sheet } from "../../sheet/sheet";
import { RowCalculator } from "./calculator/row-calculator";
import type { Scalar, Value } from "./calculator/values";
import { sheetColumns } from "./columns";
import { guideSheet } from "./guide";
import { hoistSheet } from "./hoist-sheet";
import { inputRows } from "./input-rows";
import { tableSheets } from "./tables";

/** This many make over a million formulas, which a spreadsheet is already slow to open. */
export const MAX_LIVE_ROWS = 10_000;

export interface LiveOptions {
  /** Rows under the list that have their formulas, and show nothing until they are filled. */
  readonly spareRows?: number;
}

/**
 * A hoist list with native formulas beside it, then a guide and the tables that they look up. Only the xlsx writer can
 * write it. `series` is written into the hoists that name none.
 */
export function liveWorkbook(list: HoistList, series: Series, { spareRows = 5 }: LiveOptions = {}): Sheet[] | Problem {
  const hoists = inputRows(list, series, MAX_LIVE_ROWS);
  if (hoists instanceof Problem) return hoists;
  const columns = sheetColumns(hoists);
  if (columns.length > MAX_COLUMNS) {
    const most = MAX_COLUMNS - columns.filter(({ extra }) => extra === undefined).length;
    return invalid(`A live workbook has room for ${most} columns that are not hoist data; remove some of the list's.`);
  }
  const others = [guideSheet(hoists.extras), ...tableSheets()];
  const spare = Array.from({ length: spareRows }, () => ({ inputs: {}, extras: [] }));
  return [hoistSheet(columns, [...hoists.rows, ...spare], new RowCalculator(columns, namedValues(others))), ...others];
}

/** What the cells under each defined name hold. Each is one cell, or a part of one column. */
function namedValues(sheets: readonly Sheet[]): Map<string, Value> {
  return new Map(
    sheets.flatMap(({ names = {}, rows }) =>
      Object.entries(names).map(([name, area]): [string, Value] => {
        const cells = rows.slice(area.row, area.row + area.rows).map((row) => row[area.column]);
        const values = cells.map((cell): Scalar => (isStyled(cell) ? cell.value : cell) ?? "");
        return [name, area.rows === 1 ? values[0]! : values];
      }),
    ),
  );
}
