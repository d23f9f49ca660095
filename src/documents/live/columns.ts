import type { Cell } from "../../common/cells";
import { type Field, FIELD, headerOf } from "../../reading/fields";
import type { FieldKey } from "../../reading/hoist";
import { INPUTS_TYPED, NOT_USED, PREPARED_FROM, TO_CONFIRM } from "../../reading/result-columns";
import type { Look, StyleName } from "../../sheet/sheet";
import type { CarriedColumn } from "./carried-columns";
import { LIVE_FIELDS } from "./fields";
import type { FormulaColumn } from "./formula";
import { CONVERTED, INPUT_CHECKS, REFUSED } from "./input-checks";
import type { InputRow } from "./input-rows";
import { LOAD_STEPS } from "./load-steps";
import { REMARK_PARTS, RESULTS } from "./results";
import { SELECTION_STEPS } from "./selection-steps";

/** A column of the hoist sheet: an input, cells that stay as they were written, or formulas. */
export interface SheetColumn {
  readonly id: string;
  readonly header: string;
  readonly headerStyle: StyleName;
  readonly headerFormat?: string;
  readonly look: Look;
  readonly width: number;
  readonly field?: Field;
  /** By row. */
  readonly cells?: readonly Cell[];
  readonly formula?: string;
}

const STEP_WIDTH = 10;
const SENTENCES_WIDTH = 36;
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
    look: field.measure
      ? { style: "inputFigure", format: field === FIELD.uplift ? "0.0%" : undefined }
      : { style: "inputText", format: "@" },
    width: widthFor(
      [...header.split(" ").map((word) => word.slice(2)), ...names],
      isName ? 16 : field === FIELD.installed ? 13 : field === FIELD.series ? 10 : 8,
    ),
    field,
  };
}

/** The numbers also keep a header from being read as a hoist column. */
const STEPS = [...LOAD_STEPS, ...SELECTION_STEPS].map((column, index) => ({
  ...column,
  header: `Step ${index + 1}: ${column.header}`,
}));
const CHECKS = [
  ...INPUT_CHECKS,
  REFUSED,
  ...REMARK_PARTS.map((column, index) => ({
    ...column,
    width: 30,
    header: `Check ${INPUT_CHECKS.length + 2 + index} (${column.header})`,
  })),
];

function working({ width = STEP_WIDTH, format, ...column }: FormulaColumn): SheetColumn {
  return { ...column, headerStyle: "stepHeader", look: { style: format ? "step" : "stepText", format }, width };
}

function carriedColumn({ header, cells }: CarriedColumn, index: number): SheetColumn {
  const width = widthFor([...header.split(/\s/, 20), ...cells], 9);
  return {
    id: `carried.${index}`,
    header,
    headerStyle: "stepHeader",
    look: { style: cells.some((cell) => typeof cell === "number") ? "figure" : "text" },
    width,
    cells,
  };
}

function textColumn(id: string, header: string, cells: readonly string[]): SheetColumn {
  const width = cells.some(Boolean) ? SENTENCES_WIDTH : STEP_WIDTH;
  return { id, header, headerStyle: "resultHeader", look: { style: "wrapped" }, width, cells };
}

/** The usual inputs and those that the list fills come first, so that the results stand near them. */
export function sheetColumns(rows: readonly InputRow[], carried: readonly CarriedColumn[]): SheetColumn[] {
  const isFirst = ({ common, key }: Field): boolean => common || rows.some(({ inputs }) => key in inputs);
  const first = LIVE_FIELDS.filter(isFirst).map((field) => inputColumn(field, rows));
  const further = LIVE_FIELDS.filter((field) => !isFirst(field)).map((field) => inputColumn(field, rows));
  // A name alone is no hoist.
  const runs = [first.slice(1), further].filter(({ length }) => length > 0);
  const count = `COUNTA(${runs.map((run) => `{${run[0]!.id}:${run.at(-1)!.id}}`).join(",")})`;

  const others = carried.map(carriedColumn);
  const isSetAside = ({ header }: SheetColumn): boolean => header.startsWith(NOT_USED);
  const results = RESULTS.map(({ width = STEP_WIDTH, format, ...column }): SheetColumn => {
    return { ...column, headerStyle: "resultHeader", look: { style: format ? "figure" : "wrapped", format }, width };
  });
  const doubts = textColumn(
    "issued",
    TO_CONFIRM,
    rows.map((row) => row.doubts),
  );
  return [
    ...first,
    ...others.filter((column) => !isSetAside(column)),
    ...results,
    // Scripts find the column by its name, so the words that qualify it are in its format.
    { ...doubts, headerFormat: '@", as issued"' },
    ...STEPS.map(working),
    ...further,
    textColumn(
      "preparedFrom",
      PREPARED_FROM,
      rows.map((row) => row.preparedFrom),
    ),
    ...others.filter(isSetAside),
    working({ id: "typed", header: INPUTS_TYPED, formula: `IF(${count}=0,"",${count})`, format: "0" }),
    ...CHECKS.map(working),
  ].map(withTypedInputs);
}

/** An input that needs no converting is used as it is typed. */
function withTypedInputs(column: SheetColumn): SheetColumn {
  const isTyped = (id: string): boolean => id in FIELD && !CONVERTED.includes(FIELD[id as FieldKey]);
  return {
    ...column,
    formula: column.formula?.replace(/\{(\w+)\}/g, (whole, id: string) => (isTyped(id) ? `{typed.${id}}` : whole)),
  };
}
