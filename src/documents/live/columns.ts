import type { Cell } from "../../common/cells";
import { type Field, FIELD, headerOf } from "../../reading/fields";
import { INPUTS_TYPED, NOT_USED, PREPARED_FROM, TO_CONFIRM } from "../../reading/result-columns";
import type { Look, StyleName } from "../../sheet/sheet";
import { RESULT_LOOKS } from "../result-looks";
import type { CarriedColumn } from "./carried-columns";
import { LIVE_FIELDS } from "./fields";
import type { FormulaColumn } from "./formula";
import { INPUT_CHECKS, UNIT_FIGURES } from "./input-checks";
import type { InputRow } from "./input-rows";
import { LOAD_STEPS } from "./load-steps";
import { FAILURE_FIGURES, NOTE_PARTS } from "./notes";
import { REFUSALS } from "./refusals";
import { RESULTS } from "./results";
import { SELECTION_STEPS } from "./selection-steps";

/** A column of the hoist sheet: an input, cells that stay as they were written, or formulas. */
export interface SheetColumn {
  readonly id: string;
  readonly header: string;
  readonly headerStyle: StyleName;
  readonly look: Look;
  readonly width: number;
  readonly field?: Field;
  /** By row. */
  readonly cells?: readonly Cell[];
  readonly formula?: string;
}

const STEP_WIDTH = 15;
const WIDEST_TEXT = 40;

function widthFor(texts: readonly unknown[], least: number): number {
  const lengths = texts.map((text) => (typeof text === "string" ? text.length + 2 : 0));
  return Math.min(WIDEST_TEXT, Math.max(least, ...lengths));
}

function inputColumn(field: Field, rows: readonly InputRow[]): SheetColumn {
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

const WORKING = [
  ...UNIT_FIGURES,
  ...INPUT_CHECKS,
  // The numbers also keep a header from being read as a hoist column.
  ...leftToRight([...LOAD_STEPS, ...REFUSALS, ...SELECTION_STEPS, ...FAILURE_FIGURES, ...NOTE_PARTS]).map(
    (column, index) => ({ ...column, header: `Step ${index + 1}: ${column.header}` }),
  ),
];

function carriedColumn({ header, cells }: CarriedColumn, index: number): SheetColumn {
  const width = widthFor([...header.split(/\s/, 20), ...cells], 9);
  return { id: `carried.${index}`, header, headerStyle: "stepHeader", look: { style: "body" }, width, cells };
}

function textColumn(id: string, header: string, cells: readonly string[]): SheetColumn {
  const width = cells.some(Boolean) ? RESULT_LOOKS[TO_CONFIRM].width : STEP_WIDTH;
  return { id, header, headerStyle: "resultHeader", look: { style: "wrapped" }, width, cells };
}

/** The usual inputs and those that the list fills come first, so that the results stand near them. */
export function sheetColumns(rows: readonly InputRow[], carried: readonly CarriedColumn[]): SheetColumn[] {
  const isFirst = ({ common, key }: Field): boolean => common || rows.some(({ inputs }) => key in inputs);
  const first = LIVE_FIELDS.filter(isFirst).map((field) => inputColumn(field, rows));
  const further = LIVE_FIELDS.filter((field) => !isFirst(field)).map((field) => inputColumn(field, rows));
  const runs = [first, further].filter(({ length }) => length > 0);
  const count = `COUNTA(${runs.map((run) => `{${run[0]!.id}:${run[run.length - 1]!.id}}`).join(",")})`;

  const others = carried.map(carriedColumn);
  const isSetAside = ({ header }: SheetColumn): boolean => header.startsWith(NOT_USED);
  const results = RESULTS.map(({ width = STEP_WIDTH, format, ...column }): SheetColumn => {
    return { ...column, headerStyle: "resultHeader", look: { style: format ? "body" : "wrapped", format }, width };
  });
  const steps = [{ id: "typed", header: INPUTS_TYPED, formula: `IF(${count}=0,"",${count})` }, ...WORKING].map(
    ({ width = STEP_WIDTH, format, ...column }: FormulaColumn): SheetColumn => {
      return { ...column, headerStyle: "stepHeader", look: { style: "step", format }, width };
    },
  );
  return [
    ...first,
    ...others.filter((column) => !isSetAside(column)),
    ...results,
    textColumn(
      "issued",
      TO_CONFIRM,
      rows.map(({ doubts }) => doubts),
    ),
    textColumn(
      "preparedFrom",
      PREPARED_FROM,
      rows.map(({ preparedFrom }) => preparedFrom),
    ),
    ...further,
    ...others.filter(isSetAside),
    ...steps,
  ];
}
