import { type Field, FIELD, FIELDS, headerOf } from "../../reading/fields";
import type { Look, StyleName } from "../../sheet/sheet";
import type { FormulaColumn } from "./formula";
import { INPUT_CHECKS, UNIT_FIGURES } from "./input-checks";
import type { InputRows } from "./input-rows";
import { LOAD_STEPS } from "./load-steps";
import { FAILURE_FIGURES, NOTE_PARTS } from "./notes";
import { REFUSALS } from "./refusals";
import { RESULTS } from "./results";
import { SELECTION_STEPS } from "./selection-steps";

/** A column of the hoist sheet: an input, one of the user's other columns, or formulas. */
export interface SheetColumn {
  readonly id: string;
  readonly header: string;
  readonly headerStyle: StyleName;
  readonly look: Look;
  readonly width: number;
  readonly field?: Field;
  /** Its place in `InputRow.extras`. */
  readonly extra?: number;
  readonly formula?: string;
}

const STEP_WIDTH = 15;
const WIDEST_TEXT = 40;

function widthFor(texts: readonly unknown[], least: number): number {
  const lengths = texts.map((text) => (typeof text === "string" ? text.length + 2 : 0));
  return Math.min(WIDEST_TEXT, Math.max(least, ...lengths));
}

function inputColumn(field: Field, { rows }: InputRows): SheetColumn {
  const header = headerOf(field);
  const isName = field === FIELD.name;
  const names = isName ? rows.map(({ inputs }) => inputs.name) : [];
  return {
    id: `typed.${field.key}`,
    header,
    headerStyle: "header",
    // As text, a name such as 1-2 is no date.
    look: { style: "input", format: isName ? "@" : field === FIELD.uplift ? "0.0%" : undefined },
    width: widthFor([...header.split(" "), ...names], isName ? 16 : field === FIELD.installed ? 13 : 9),
    field,
  };
}

/**
 * In the order given, but each after the columns that it uses. That is how a checker reads, and LibreOffice 7.4 needs
 * it: calculating neighbouring columns in parallel, it can otherwise use a stale value in the first row.
 */
function leftToRight(columns: readonly FormulaColumn[]): FormulaColumn[] {
  const ordered = new Set<FormulaColumn>();
  const place = (column: FormulaColumn): void => {
    if (ordered.has(column)) return;
    columns.filter(({ id }) => column.formula.includes(`{${id}}`)).forEach(place);
    ordered.add(column);
  };
  columns.forEach(place);
  return [...ordered];
}

const COUNT_HEADER = "Inputs typed";
const WORKING = [
  ...UNIT_FIGURES,
  ...INPUT_CHECKS,
  // The numbers also keep a header from being read as a hoist column.
  ...leftToRight([...LOAD_STEPS, ...REFUSALS, ...SELECTION_STEPS, ...FAILURE_FIGURES, ...NOTE_PARTS]).map(
    (column, index) => ({ ...column, header: `Step ${index + 1}: ${column.header}` }),
  ),
];
/** A list that comes from a live workbook brings its old working, which is not carried along. */
const WORKING_HEADERS = new Set([COUNT_HEADER, ...WORKING.map(({ header }) => header)]);

/** The usual inputs and those that the list fills come first, so that the results stand near them. */
export function sheetColumns(list: InputRows): SheetColumn[] {
  const isFirst = ({ common, key }: Field): boolean => common || list.rows.some(({ inputs }) => key in inputs);
  const first = FIELDS.filter(isFirst).map((field) => inputColumn(field, list));
  const further = FIELDS.filter((field) => !isFirst(field)).map((field) => inputColumn(field, list));
  const runs = [first, further].filter(({ length }) => length > 0);
  const count = `COUNTA(${runs.map((run) => `{${run[0]!.id}:${run[run.length - 1]!.id}}`).join(",")})`;

  const extras = list.extras.flatMap(({ header }, extra): SheetColumn | [] => {
    if (WORKING_HEADERS.has(header)) return [];
    const width = widthFor([...header.split(/\s/, 20), ...list.rows.map((row) => row.extras[extra])], 9);
    return { id: `extra.${extra}`, header, headerStyle: "stepHeader", look: { style: "body" }, width, extra };
  });
  const results = RESULTS.map(({ width = STEP_WIDTH, format, ...column }): SheetColumn => {
    return { ...column, headerStyle: "resultHeader", look: { style: format ? "body" : "wrapped", format }, width };
  });
  const steps = [{ id: "typed", header: COUNT_HEADER, formula: `IF(${count}=0,"",${count})` }, ...WORKING].map(
    ({ width = STEP_WIDTH, format, ...column }: FormulaColumn): SheetColumn => {
      return { ...column, headerStyle: "stepHeader", look: { style: "step", format }, width };
    },
  );
  return [...first, ...extras, ...results, ...further, ...steps];
}
