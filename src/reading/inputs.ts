import { SPECTRUM_LIMITS } from "../catalogue/drive-groups";
import type { Cell } from "../common/cells";
import { invalid, type Problem } from "../messages/problem";
import { nameKey } from "../common/text";
import { fault } from "../messages/finding";
import { type Measure, measure } from "./measures";
import { NO_EVIDENCE } from "./numbers";
import { QuantityReader } from "./quantity";

/** Single values outside a hoist list: function arguments, and the pane's side calculations. */

export type Input<T> = (cell: Cell) => T | Problem;

/** Gives 0 for a blank. */
export function optionalQuantity(label: string, how: Measure, meaning?: string): Input<number> {
  const reader = new QuantityReader(label, how, { meaning });
  return (cell) => reader.read(cell, NO_EVIDENCE);
}

export function blank(label: string): Problem {
  return invalid(fault("blank", { label }));
}

export function quantity(label: string, how: Measure, meaning?: string): Input<number> {
  const read = optionalQuantity(label, how, meaning);
  return (cell) => read(cell) || blank(label);
}

export const readBearingLength = quantity(
  "Bearing length",
  measure("length", "mm", { bare: { under: 5, likely: "m" } }),
);
export const readYieldStrength = quantity("Yield strength", measure("stress", "MPa", { min: 50, max: 2500 }));
export const readOversize = quantity("Oversize", measure("oversize", "µm", { bare: { under: 2, likely: "mm" } }));

const HOURS_A_DAY = 24;
const anyHours = quantity("Hours", measure("time", "h"), "The total running time.");

export const readHours: Input<number> = (cell) => {
  const hours = anyHours(cell);
  return typeof hours === "number" && hours <= HOURS_A_DAY ? invalid(fault("hoursADay", { hours })) : hours;
};

const keyCount = optionalQuantity("Keys", measure("count", "", { min: 1, max: 2, whole: true }));
/** One by default. */
export const readKeys: Input<number> = (cell) => keyCount(cell) || 1;

const spectrumFactor = quantity("Spectrum", measure("count", "", { max: 1 }));

/** km, given as a number or as its class `L1` to `L4`. */
export const readSpectrum: Input<number> = (cell) => {
  const named = typeof cell === "string" ? /^l([1-4])$/.exec(nameKey(cell)) : null;
  const km = named ? SPECTRUM_LIMITS[Number(named[1]) - 1]! : spectrumFactor(cell);
  if (typeof km === "number" || !cell || typeof cell === "object") return km;
  return invalid(fault("unknownSpectrum", { cell }));
};
