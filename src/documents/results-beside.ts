import { type Area, type Cell, columnLetters, type Grid, turned } from "../common/cells";
import { Problem, refusal } from "../messages/problem";
import type { HoistList } from "../reading/hoist-list";
import { isBlank } from "../reading/numbers";
import { RESULT_COLUMNS, resultNamed, TO_CONFIRM } from "../reading/result-columns";
import type { Source } from "../reading/source";
import type { Corner } from "../sheet/area";
import type { Sheet, StyledCell } from "../sheet/sheet";
import { placesOfResults } from "./list-copy";
import {
  type FormulaOptions,
  hoistFormula,
  INSERTED_NAMES,
  resultColumns,
  sizeFormulaSheet,
  sizeFormulaUnder,
} from "./size-formula";

/** A list or a data sheet in an open workbook. */
export interface ListInSheet extends Pick<FormulaOptions, "mapArea" | "catalogueArea"> {
  /** Of an Excel Table, its header and body. */
  readonly area: Area;
  /** From the area's first cell on. It has no `merges` where Excel cannot tell them. */
  readonly source: Source;
  /** The same cells as a function is given them. */
  readonly values: Grid;
  readonly table?: { readonly name: string; readonly hasTotals: boolean };
}

/** Where a list's results go and what gives them. */
export interface ResultsBeside {
  /** The cells that were read, but for the earlier results that the new ones replace. */
  readonly input: Area;
  /** All that is cleared: the results, any earlier ones, and the spare column or row before them. */
  readonly cleared: Area;
  readonly corner: Corner;
  /** The results' formats, and the SIZE formula. */
  readonly sheet: Sheet;
  /** The one SIZE formula; in a Table, where nothing can spill, a HOIST formula for each result column. */
  readonly formulas: readonly string[];
  /** The heading of the earlier results that are replaced. */
  readonly earlier?: Corner;
  /** In a Table: the columns that it gains. */
  readonly newColumns?: readonly string[];
  /** In a Table with earlier results: the place among its columns at which the spare one is put in. */
  readonly spareAt?: number;
  /** The results with the hoists' names, for a sheet of their own. */
  readonly elsewhere: Sheet;
  /** Tells the user where the formula sees a new column. */
  readonly whereToAdd: string;
}

/** A Table's references end on this empty column, so that they grow with one that is put in before it. */
export const SPARE_COLUMN = "(spare)";

type Plan = Omit<ResultsBeside, "elsewhere">;

export function resultsBeside(list: HoistList, inSheet: ListInSheet, series: string): ResultsBeside | Problem {
  const options = { series, mapArea: inSheet.mapArea, catalogueArea: inSheet.catalogueArea };
  const plan = (list.turned ? underDataSheet : inSheet.table ? inTable : besideList)(list, inSheet, options);
  if (plan instanceof Problem) return plan;
  const { input } = plan;
  const fromAfar = { ...options, listSheet: inSheet.source.name };
  const elsewhere = list.turned
    ? sizeFormulaUnder({ ...input, rows: input.rows + 1 }, list.count, fromAfar)
    : sizeFormulaSheet({ ...input, columns: input.columns + 1 }, fromAfar, list.labelsAt);
  return { ...plan, elsewhere };
}

const isEmpty = (cells: readonly Cell[] = []): boolean => cells.every(isBlank);
const formulasOf = ({ rows }: Sheet): string[] => [(rows[0]![0] as StyledCell).formula!];

/**
 * How many of a sheet's lines stay: all, or those before earlier results that nothing of the user's follows. The
 * blank line before such results is the spare one of their formula.
 */
function linesBefore(results: readonly number[], lines: Grid): number {
  const first = results.filter((line) => !results.includes(line - 1)).at(-1);
  if (first === undefined || lines.some((cells, line) => line > first && !results.includes(line) && !isEmpty(cells))) {
    return lines.length;
  }
  return isEmpty(lines[first - 1]) ? first - 1 : first;
}

/** A reference does not grow for a column that is put in just past its end, so it ends on a spare one. */
function besideList(list: HoistList, { area, source, values }: ListInSheet, options: FormulaOptions): Plan {
  const results = placesOfResults(list.layout);
  const kept = results.length > 0 ? linesBefore(results, turned(values)) : area.columns;
  const replaces = kept < area.columns;
  // A merged title may reach past the last filled column.
  const columns = replaces
    ? kept
    : Math.max(kept, ...(source.merges ?? []).map((merge) => merge.column + merge.columns));
  const sheet = sizeFormulaSheet({ ...area, columns: columns + 1 }, options, list.labelsAt);
  return {
    input: { ...area, columns: kept },
    cleared: {
      ...area,
      column: area.column + columns,
      columns: Math.max(1 + sheet.widths.length, area.columns - columns),
    },
    corner: { row: area.row, column: area.column + columns + 1 },
    sheet,
    formulas: formulasOf(sheet),
    whereToAdd: `Insert any new column before the empty column ${columnLetters(area.column + columns)}.`,
    earlier: replaces
      ? { row: area.row + list.labelsAt, column: area.column + results.find((at) => at >= kept)! }
      : undefined,
  };
}

/** Under the sheet, past a spare row, where the reader knows them for results. They start under the first values. */
function underDataSheet(list: HoistList, { area, values }: ListInSheet, options: FormulaOptions): Plan {
  const { blocks, count, labelRows, layout } = list;
  const column = Math.max(0, blocks[0]!.from - 1);
  const results = placesOfResults(layout).map((index) => labelRows[index]!);
  const nameRows = results.map((row) => row - 1).filter((row) => resultNamed(values[row]?.[column]) === "Hoist");
  const earlier = [...nameRows, ...results].sort((a, b) => a - b);
  const rows = linesBefore(earlier, values);

  const sheet = sizeFormulaUnder({ ...area, rows: rows + 1 }, count, options);
  return {
    input: { ...area, rows },
    cleared: {
      ...area,
      row: area.row + rows,
      rows: Math.max(1 + sheet.rows.length, area.rows - rows),
      columns: Math.max(area.columns, column + sheet.widths.length),
    },
    corner: { row: area.row + rows + 1, column: area.column + column },
    sheet,
    formulas: formulasOf(sheet),
    whereToAdd: `Insert any new row above the empty row ${area.row + rows + 1}.`,
    earlier: rows < area.rows ? { row: area.row + earlier.at(-1)!, column: area.column + column } : undefined,
  };
}

function inTable(list: HoistList, { area, values, table }: ListInSheet, options: FormulaOptions): Plan | Problem {
  const { layout, labelsAt, firstRow, blocks } = list;
  if (labelsAt > 0 || firstRow > 1 || blocks.some((block) => block.layout !== layout)) {
    return refusal(
      "In an Excel Table each hoist is read with the Table's own header alone. Put the names and units there, " +
        'as in "Payload [t]", and delete any other header or units row.',
    );
  }
  const header = values[0]!;
  const after = placesOfResults(layout).filter((index) => index > layout.columns.at(-1)!.index);
  const run = after.filter((index, place) => index === after[0]! + place);
  const had = run.map((index) => resultNamed(header[index]) ?? String(header[index]));
  // A Table's columns keep their headings, so only a complete set of them is used again.
  const kept = RESULT_COLUMNS.every((name) => had.includes(name)) ? had : [];
  const columns = kept.length > 0 ? run[0]! : area.columns;
  const canGrow = columns + kept.length === area.columns;
  const hasSpare = header[columns - 1] === SPARE_COLUMN;
  const added = kept.length === 0 ? INSERTED_NAMES : canGrow && !kept.includes(TO_CONFIRM) ? [TO_CONFIRM] : [];
  const newColumns = hasSpare || kept.length > 0 ? added : [SPARE_COLUMN, ...added];

  const names = [...kept, ...added];
  const headings = [String(header[0]), SPARE_COLUMN];
  // Headings that stay are not cleared, and new columns reach into the totals row.
  const [top, bottom] = newColumns.length > 0 ? [0, Number(table!.hasTotals)] : [1, 0];
  const column = area.column + columns;
  return {
    input: { ...area, columns },
    cleared: { row: area.row + top, column, rows: area.rows - top + bottom, columns: kept.length + newColumns.length },
    corner: { row: area.row, column: column + Number(!hasSpare) },
    sheet: resultColumns(names, area.rows, "plain"),
    formulas: names.map((name) => hoistFormula(table!.name, headings, name, options)),
    newColumns,
    spareAt: hasSpare || kept.length === 0 ? undefined : columns,
    whereToAdd: `Insert any new column before the column ${SPARE_COLUMN}.`,
  };
}
