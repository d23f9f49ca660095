import type { UnitKind } from "./units";

/** How a number is read. Bounds are in our unit. */
export interface Measure {
  readonly kind: UnitKind;
  /** Our unit; "" for a plain number. */
  readonly unit: string;
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  /** It may be typed as `63:1`, which Excel stores as a time. */
  readonly ratio?: boolean;
  /** A bare number under this looks like the `likely` unit, and is refused. */
  readonly bare?: { readonly under: number; readonly likely: "t" | "m" | "in" | "mm" | "kN" | "kNm" };
  /** Words at the end of a value that are no unit, and change nothing. */
  readonly suffix?: RegExp;
  /** What `50/10` means here. */
  readonly pair?: "two hoists" | "creep speed";
  /** Its least value gives the largest load, so its "max." is another quantity. */
  readonly worstWhenLeast?: boolean;
  /** The lower of two figures is the safe one here too, but "max." in its label is only a word. */
  readonly dividesLoad?: boolean;
}

/** No hoist comes near these bounds, and within them no equation overflows. */
export function measure(kind: UnitKind, unit: string, more: Partial<Measure> = {}): Measure {
  return { kind, unit, min: 1e-6, max: 1e12, ...more };
}

export function count(max: number, suffix: RegExp): Measure {
  return measure("count", "", { min: 1, max, whole: true, suffix });
}

const DUTY_SHARE = String.raw`(?:(?:ED|CDF)\s*\d{1,3}\s*%|\d{1,3}\s*%\s*(?:ED|CDF))`;
/** A motor's duty rating: `S3-40%`, `S2 30 min`, `40 % ED`. */
export const DUTY_RATING = String.raw`(?:\bS[1-9]\b(?:[\s,/:–-]*(?:${DUTY_SHARE}|\d{1,3}\s*(?:%|min\b)))?|${DUTY_SHARE})`;

const FIT = "(?:[f-hkmnpr-uF-HKMNPR-U]|js|JS)[5-9]";
export const ISO_FIT = new RegExp(String.raw`\(?${FIT}(?:\s*/\s*${FIT})?\)?$`);
export const TO_ONE = /^:\s*1$/;

export const LIGHT_MASS = measure("mass", "kg", { bare: { under: 20, likely: "t" } });
export const FORCE = measure("force", "N", { bare: { under: 1000, likely: "kN" } });
export const TORQUE = measure("torque", "Nm", { bare: { under: 1000, likely: "kNm" } });
export const POWER = measure("power", "kW", { suffix: new RegExp(String.raw`[,@(\s]*${DUTY_RATING}\)?$`, "i") });
export const DRUM_DIAMETER = measure("length", "mm", { bare: { under: 50, likely: "m" } });
