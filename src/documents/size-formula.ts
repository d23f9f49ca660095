import type { Area } from "../common/cells";
import { CATALOGUE_SHEET } from "../reading/catalogue-columns";
import { MAP_SHEET } from "../reading/map";
import { addressOf } from "../sheet/area";
import { text } from "../sheet/formula-text";
import type { Sheet, StyledCell } from "../sheet/sheet";
import { onOtherSheet } from "../sheet/sheet-name";
import { INSERTED_RESULTS, RESULT } from "../sizing/results";
import { colouredResults, lookOf } from "./result-looks";

/** The formulas that the pane inserts, and the formatted room for their results. */

export interface FormulaOptions {
  /** For the hoists that name none. */
  readonly series?: string;
  /** The filled part of the workbook's map. */
  readonly mapArea?: Area;
  /** The filled part of the workbook's own catalogue. */
  readonly catalogueArea?: Area;
  /** The list's sheet, for a formula on another. Its results then name the hoists. */
  readonly listSheet?: string;
}

export const INSERTED_NAMES: readonly string[] = INSERTED_RESULTS.map(({ name }) => name);

/** A reference does not grow with what is typed past its end, so it takes in blank cells. */
const SPARE = { mapRows: 50, catalogueRows: 200, catalogueColumns: 5 };

const withoutUnit = (name: string): string => name.replace(/ \[.*/, "");

function reference(sheet: string, area: Area, spareRows: number, spareColumns = 0): string {
  const address = addressOf({ ...area, rows: area.rows + spareRows, columns: area.columns + spareColumns });
  return onOtherSheet(sheet, address.replace(/[A-Z]+|\d+/g, "$$$&"));
}

/** The arguments `map` and `catalogue`, as far as the workbook has them. */
function lastArguments({ mapArea, catalogueArea }: FormulaOptions): string {
  const map = mapArea ? reference(MAP_SHEET, mapArea, SPARE.mapRows) : text("");
  if (!catalogueArea) return mapArea ? `,${map}` : "";
  return `,${map},${reference(CATALOGUE_SHEET, catalogueArea, SPARE.catalogueRows, SPARE.catalogueColumns)}`;
}

function sizeFormula(list: Area, names: readonly string[], options: FormulaOptions): string {
  const results = names.map(withoutUnit).join(", ");
  const table = options.listSheet === undefined ? addressOf(list) : onOtherSheet(options.listSheet, addressOf(list));
  return `DRUMCOUP.SIZE(${table},${text(options.series ?? "")},${text(results)}${lastArguments(options)})`;
}

/** For one result column of an Excel Table, where nothing can spill. `headings` are its first and last input's. */
export function hoistFormula(
  table: string,
  headings: readonly string[],
  name: string,
  options: FormulaOptions,
): string {
  const columns = headings.map((heading) => `[${heading.replace(/['#@[\]]/g, "'$&")}]`).join(":");
  const rest = `${text(withoutUnit(name))},${text(options.series ?? "")}${lastArguments(options)}`;
  return `DRUMCOUP.HOIST(${table}[[#Headers],${columns}],${table}[@${columns}],${rest})`;
}

/** Empty, formatted result columns beside a list of so many rows. An Excel Table brings its own colours and lines. */
export function resultColumns(names: readonly string[], rows: number, look: "styled" | "plain", headerRow = 0): Sheet {
  const styled = look === "styled";
  const title = names.map((): StyledCell => ({}));
  const header = names.map((): StyledCell => (styled ? { style: "resultHeader" } : {}));
  const body = names.map((name): StyledCell => ({ style: styled ? "body" : undefined, format: lookOf(name).format }));
  return {
    name: "Results",
    rows: Array.from({ length: rows }, (_, row) => (row < headerRow ? title : row === headerRow ? header : body)),
    // Excel does not fit a row to text that spills into it, so each heading must fit on one line.
    widths: names.map((name) => Math.max(lookOf(name).width, name.length + 2)),
    ...colouredResults(names, (column) => ({ row: headerRow + 1, column, rows: rows - headerRow - 1, columns: 1 })),
  };
}

function withFormula(room: Sheet, formula: string): Sheet {
  const [[anchor, ...first] = [], ...others] = room.rows;
  return { ...room, rows: [[{ ...(anchor as StyledCell), formula }, ...first], ...others] };
}

/** The SIZE formula for a list, in the room that it spills into. `headerRow` counts from the list's first row. */
export function sizeFormulaSheet(list: Area, options: FormulaOptions = {}, headerRow = 0): Sheet {
  const names = options.listSheet === undefined ? INSERTED_NAMES : [RESULT.Hoist.name, ...INSERTED_NAMES];
  return withFormula(resultColumns(names, list.rows, "styled", headerRow), sizeFormula(list, names, options));
}

/** In characters, and in points: a doubt or a note wraps, as each hoist has only one column. */
const UNDER = { labelWidth: 21, width: 30, textHeight: 90 };

/**
 * The SIZE formula for a data sheet: the results' names, then a column for each hoist. Several are named, since the
 * spill skips a column of units or one that is emptied later.
 */
export function sizeFormulaUnder(dataSheet: Area, hoists: number, options: FormulaOptions): Sheet {
  const names = hoists > 1 ? [RESULT.Hoist.name, ...INSERTED_NAMES] : INSERTED_NAMES;
  const room: Sheet = {
    name: "Results",
    rows: names.map((name): StyledCell[] => [
      { style: "resultHeader" },
      ...Array<StyledCell>(hoists).fill({ style: "wrapped", format: lookOf(name).format }),
    ]),
    widths: [UNDER.labelWidth, ...Array<number>(hoists).fill(UNDER.width)],
    heights: Object.fromEntries(
      names.flatMap((name, row) => (lookOf(name).width > UNDER.width ? [[row, UNDER.textHeight]] : [])),
    ),
    ...colouredResults(names, (row) => ({ row, column: 1, rows: 1, columns: hoists })),
  };
  return withFormula(room, sizeFormula(dataSheet, names, options));
}
