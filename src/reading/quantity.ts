import type { Cell, FaultyCell } from "../common/cells";
import { invalid, type Problem } from "../messages/problem";
import { quoted } from "../common/text";
import type { Measure } from "./fields";
import { isBlank, type MarkSource, parseNumber, plainNumber } from "./numbers";
import { factorOf, whyNotUnit } from "./units";

/** Minutes by which a number of days may miss so many hours and one minute, and still be taken for them. */
export const TIME_TOLERANCE = 1e-5;

/** Whether a number is `n:1` read as n hours and one minute, in days. No decimal that a person types is. */
function isTimeOfRatio(days: number): boolean {
  return days * 24 > 1 && Math.abs(((days * 1440) % 60) - 1) < TIME_TOLERANCE;
}

/** Reads the cells of one column or argument as a number in our unit. */
export class QuantityReader {
  /** Any bare number from `plainMin` to `plainMax` is good as it stands, times `factor`. */
  readonly plainMin: number;
  readonly plainMax: number;
  readonly factor: number;
  private readonly headerFault: string | undefined;

  constructor(
    /** Names the input in messages. */
    readonly label: string,
    private readonly measure: Measure,
    headerUnit?: string,
  ) {
    const factor = headerUnit === undefined ? 1 : factorOf(headerUnit, measure.kind);
    this.headerFault =
      factor === undefined
        ? `the header's unit ${quoted(headerUnit!)} ${whyNotUnit(headerUnit!, measure.kind)}`
        : undefined;
    this.factor = factor ?? 1;
    const special = factor === undefined || measure.kind === "fraction";
    this.plainMin = special ? Infinity : Math.max(measure.min / factor, factor === 1 ? (measure.bare?.under ?? 0) : 0);
    this.plainMax = measure.max / this.factor;
  }

  /** 0 for a blank. */
  read(cell: Cell, mark: MarkSource): number | Problem {
    const plain = typeof cell === "number" ? cell : typeof cell === "string" ? plainNumber(cell) : NaN;
    if (this.isPlain(plain)) return plain * this.factor;
    if (isBlank(cell)) return 0;
    if (typeof cell === "number") return this.bare(cell, cell);
    if (typeof cell === "string") return this.fromText(cell, mark);
    return typeof cell === "boolean" ? this.noNumber(cell) : faultOf(this.label, cell!);
  }

  isPlain(value: number): boolean {
    if (!(value >= this.plainMin && value <= this.plainMax)) return false;
    return Number.isInteger(value) || !(this.measure.whole || (this.measure.ratio && isTimeOfRatio(value)));
  }

  private fromText(text: string, mark: MarkSource): number | Problem {
    const number = parseNumber(text);
    if (!number) return text.trimStart().startsWith("#") ? faultOf(this.label, { code: text }) : this.noNumber(text);
    const { withPoint, withComma, rest } = number;
    const { kind, suffix } = this.measure;
    const unit = suffix?.test(rest) ? "" : rest;
    const factor = unit === "" ? undefined : factorOf(unit, kind);
    // In "9851/min" the 1 may belong to the number or to the unit.
    if (/\d1\/\s*min/i.test(text) && !/\s1\//.test(text)) {
      return this.refuse(text, "may end in the unit 1/min or /min. Put a space before the unit.");
    }
    if (unit !== "" && factor === undefined) {
      if (/^[-–—/x×:;+.,…]|\d/i.test(unit)) return this.noNumber(text);
      return invalid(`${this.label} ${quoted(text)}: the unit ${quoted(unit)} ${whyNotUnit(unit, kind)}`);
    }
    const decimal = withPoint === withComma ? "." : mark();
    if (!decimal) {
      const [small, large] = [Math.min(withPoint, withComma), Math.max(withPoint, withComma)];
      return this.refuse(text, `is ambiguous: ${large} or ${small}? Write ${large}, or ${small.toFixed(4)}.`);
    }
    const value = decimal === "." ? withPoint : withComma;
    if (value === 0) return 0;
    return factor === undefined ? this.bare(value, text) : this.bounded(value * factor, text);
  }

  private bare(value: number, cell: string | number): number | Problem {
    const { kind, unit, bare } = this.measure;
    if (this.headerFault) return invalid(`${this.label} ${quoted(cell)}: ${this.headerFault}`);
    if (this.measure.ratio && isTimeOfRatio(value)) {
      const ratio = Math.floor(value * 24);
      return this.refuse(
        cell,
        `is a time: Excel turns ${ratio}:1 into one. Type ${ratio}, in a cell formatted as a number.`,
      );
    }
    if (kind === "fraction") {
      // A per cent cell arrives as its fraction, whatever the header says.
      if (value <= 1) return this.bounded(value, cell);
      if (this.factor === 1)
        return this.refuse(cell, `is over 1 and looks like per cent. Write "${value} %", or a fraction.`);
    }
    if (bare && this.factor === 1 && value > 0 && value < bare.under) {
      const mend = `Write the unit: "${value} ${bare.likely}" or "${value} ${unit}".`;
      const names =
        bare.likely === "t" ? "tonnes" : bare.likely === "m" ? "metres" : bare.likely === "in" ? "inches" : bare.likely;
      return this.refuse(cell, `is very small for ${unit} and looks like ${names}. ${mend}`);
    }
    return this.bounded(value * this.factor, cell);
  }

  private bounded(value: number, cell: string | number): number | Problem {
    const { min, max, unit, whole } = this.measure;
    if (Number.isNaN(value)) return this.noNumber(cell);
    if (value < 0) return this.refuse(cell, "is negative. Give a positive value.");
    if (value < min || value > max) {
      const bound = value < min ? `at least ${min}` : `at most ${max}`;
      return this.refuse(cell, `is out of range. It must be ${`${bound} ${unit}`.trim()}.`);
    }
    return whole && !Number.isInteger(value) ? this.refuse(cell, "must be a whole number.") : value;
  }

  private noNumber(cell: string | number | boolean): Problem {
    const { unit } = this.measure;
    return this.refuse(cell, `is not a number. Give one value${unit ? `, in ${unit} or with its unit` : ""}.`);
  }

  private refuse(cell: string | number | boolean, why: string): Problem {
    return invalid(`${this.label} ${quoted(cell)} ${why}`);
  }
}

/** The message for an error value, or anything else in a cell that is no text, number or truth value. */
export function faultOf(label: string, cell: FaultyCell): Problem {
  if (typeof cell.fault === "string") return invalid(`${label} ${cell.fault}`);
  const code = cell.code ?? (cell as { basicValue?: unknown }).basicValue;
  const what = typeof code === "string" ? `the error ${code.trim().slice(0, 20)}` : "an error";
  return invalid(`${label} holds ${what}. Mend that cell.`);
}
