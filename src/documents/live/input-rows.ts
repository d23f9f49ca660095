import type { Series } from "../../catalogue/model";
import { textOf } from "../../messages/finding";
import { type Problem, refusal } from "../../messages/problem";
import { toForm } from "../../reading/form";
import { type FieldKey, type Hoist, type Reading, STATED } from "../../reading/hoist";
import { sizeHoist } from "../../sizing/size-hoist";
import { LIVE_FIELDS } from "./fields";
import { preparedFrom } from "./prepared-from";
import { refusedInputs } from "./refused-inputs";
import { figureCell } from "../small-values";

/** A hoist under the standard headers, prepared and in standard units. */
export type Inputs = Partial<Record<FieldKey, string | number | Problem>>;

/** What a row holds besides its formulas and the user's other columns. */
export interface InputRow {
  readonly inputs: Inputs;
  /** The doubts as issued. */
  readonly doubts: string;
  readonly preparedFrom: string;
}

export const SPARE_ROW: InputRow = { inputs: {}, doubts: "", preparedFrom: "" };

/** `series` is written into a hoist that names none. */
export function inputRow(reading: Reading, series: Series): InputRow {
  const sizing = sizeHoist(reading, series);
  const { name, installed } = reading.hoist;
  // After a fault of the whole row, such as a shifted line, mending one cell must not bring the others into use.
  const isWhole = reading.faults.every(({ field }) => field);
  const inputs: Inputs = isWhole ? standardInputs(sizing.hoist, reading) : name ? { name } : {};
  if (!installed || installed.series === series) inputs.series ??= series.name;
  // Any text is a good name, so only an error value can keep a bad one refused.
  for (const [key, text] of refusedInputs(reading)) inputs[key] = key === "name" ? refusal(text) : text;
  return {
    inputs,
    doubts: textOf(sizing.doubts),
    preparedFrom: [textOf(reading.faults), isWhole && preparedFrom(reading, sizing)].filter(Boolean).join(" "),
  };
}

/** A default is written only where the user gave it. */
function standardInputs(hoist: Hoist, { origins }: Reading): Inputs {
  const names = toForm(hoist);
  const defaults: Inputs = { bearings: hoist.bearings, torqueBasis: hoist.torqueBasis, corrected: "no" };
  const isGiven = (key: FieldKey): boolean => key in defaults && origins.some(({ use }) => use === key);
  const inputs: Inputs = {};
  for (const { key, measure } of LIVE_FIELDS) {
    const figure = measure && (hoist[key] as number);
    const cell = figure ? figureCell(figure, measure) : names[key] || (isGiven(key) ? defaults[key] : undefined);
    if (cell !== undefined) inputs[key] = cell;
  }
  if (hoist.stated & STATED.oneRopeImplied) delete inputs.ropes;
  return inputs;
}
