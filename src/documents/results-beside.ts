import type { Area, Grid } from "../common/cells";
import { invalid, Problem } from "../messages/problem";
import { findHoistList, forEachHoist, type HoistList } from "../reading/hoist-list";
import { earlierResults, RESULT_COLUMNS } from "../reading/result-columns";
import type { Corner } from "../sheet/area";
import type { Sheet } from "../sheet/sheet";
import { resultColumns, sizeFormula, sizeFormulaSheet } from "./size-formula";

/** A list in an open workbook. */
export interface ListInSheet {
  /** Of an Excel Table, its header and body. */
  readonly area: Area;
  /** From the area's first cell on; the first rows are enough. */
  readonly grid: Grid;
  readonly table?: { readonly name: string };
}

/** Where a list's results go and what gives them. The formulas never take in their own cells. */
export interface ResultsBeside {
  /** How the columns were understood. Its indexes count from the area's first cell. */
  readonly list: HoistList;
  /** The cell of the `Coupling` heading. */
  readonly corner: Corner;
  readonly replacesEarlier: boolean;
  /** The one SIZE formula; in a Table, where nothing can spill, a HOIST formula for each result column. */
  readonly formulas: readonly string[];
  /** The results' formats, and the SIZE formula. */
  readonly sheet: Sheet;
}

export function resultsBeside({ area, grid, table }: ListInSheet): ResultsBeside | Problem {
  const list = findHoistList(grid);
  if (list instanceof Problem) return list;
  if (list.firstRow >= area.rows) return invalid("The list has a header but no hoists. Select its rows too.");
  if (table && !hasOneHeader(list)) {
    return invalid(
      "In an Excel Table each hoist is read with the Table's own header alone. Put the names and units there, " +
        'as in "Payload [t]", and delete any other header or units row.',
    );
  }

  const header = grid[list.headerRow]!;
  const lastInput = list.layout.columns[list.layout.columns.length - 1]!.index;
  const earlier = [...earlierResults(header)].filter((index) => index > lastInput);
  // A Table's columns keep their headings, so only a complete set of them can be used again.
  const isComplete = earlier[RESULT_COLUMNS.length - 1] === earlier[0]! + RESULT_COLUMNS.length - 1;
  const replacesEarlier = table ? isComplete : earlier.length > 0;
  const columns = replacesEarlier ? earlier[0]! : area.columns;

  const input = { ...area, row: area.row + list.headerRow, rows: area.rows - list.headerRow, columns };
  return {
    list,
    corner: { row: input.row, column: input.column + columns },
    replacesEarlier,
    formulas: table ? hoistFormulas(table.name, String(header[0]), String(header[columns - 1])) : [sizeFormula(input)],
    sheet: table ? resultColumns(input.rows, "plain") : sizeFormulaSheet(input),
  };
}

function hasOneHeader(list: HoistList): boolean {
  let same = list.headerRow === 0 && list.firstRow === 1;
  forEachHoist(list, (_reading, _row, layout) => (same &&= layout === list.layout));
  return same;
}

function hoistFormulas(table: string, firstHeading: string, lastHeading: string): string[] {
  const columns = [firstHeading, lastHeading].map((heading) => `[${heading.replace(/['#@[\]]/g, "'$&")}]`).join(":");
  return RESULT_COLUMNS.map(
    (name) => `DRUMCOUP.HOIST(${table}[[#Headers],${columns}],${table}[@${columns}],"${name.replace(/ \[.*/, "")}")`,
  );
}
