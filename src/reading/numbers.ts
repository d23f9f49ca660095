import type { Cell, DecimalMark, Grid } from "../common/cells";
import { isUnit } from "./units";

/** Longer text is no number, name or header; the bound keeps every pattern quick. */
export const MAX_TEXT = 200;

/** A number as typed. `1,400` has two readings, so it has a value for each decimal mark. */
export interface TypedNumber {
  readonly withPoint: number;
  readonly withComma: number;
  /** The decimal mark that its spelling proves. */
  readonly proves: DecimalMark | undefined;
  /** Whatever follows the number. */
  readonly rest: string;
}

const NOTHING = /^[\s\-\u00ad\u200b\u2010-\u2015\u2212\ufe58\ufe63\uff0d\ufeff]*$/;
const GROUPING = /[\s'’‘`´ʼ]+(?=\d{3}(?!\d))/g;
/** In thousands, or in lakhs as 1,00,000. */
const GROUPED = /^[1-9]\d{0,2}( \d{3})*$|^[1-9]\d?( \d\d)+ \d{3}$/;
// A space or apostrophe belongs to the number only before a group of three digits.
const NUMBER = /^([+-]?)\s*((?:\d{1,3}(?:[\s'’‘`´ʼ]+\d{3}(?!\d))+)?[\d.,]*)(?:e([+-]?\d+))?\s*/i;

/** Null, "", spaces, any dash, and 0, since Excel may send 0 for an empty cell. */
export function isBlank(cell: Cell): boolean {
  if (typeof cell !== "string") return cell === null || cell === undefined || cell === 0;
  const first = cell.charCodeAt(0);
  if (first > 48 && first < 127) return false;
  return cell === "" || cell === "0" || NOTHING.test(cell);
}

/** The usual text in a CSV file: digits with at most one point, which cannot be a thousands separator. Else NaN. */
export function plainNumber(text: string): number {
  const { length } = text;
  let point = -1;
  let digits = 0;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
    else if (code === 46 && point < 0) point = index;
    else return NaN;
  }
  if (length > 15 || (point >= 0 && length - point === 4)) return NaN;
  // Both operands are exact, so the quotient is the nearest double, as Number() would give.
  return point < 0 ? digits : digits / 10 ** (length - point - 1);
}

export function parseNumber(typed: string): TypedNumber | undefined {
  if (typed.length > MAX_TEXT) return undefined;
  const text = typed
    .replace(/[\u200b\u200e\u200f\ufeff]/g, "")
    .replace(/\u2212/g, "-")
    .replace(/[０-９．，]+/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/^[\s'’]*[Øø⌀∅]?\s*/, "")
    .trimEnd();
  const [whole, sign = "", mantissa = "", exponent] = NUMBER.exec(text)!;
  const digits = mantissa.replace(GROUPING, "");
  if (!/\d/.test(digits)) return undefined;
  const mayGroup = digits === mantissa && exponent === undefined;
  const read = (mark: DecimalMark): number => {
    const [integer = "", fraction = "", ...more] = digits.split(mark);
    const groups = integer.split(mark === "." ? "," : ".");
    const grouped = mayGroup && GROUPED.test(groups.join(" "));
    if (more.length > 0 || /\D/.test(fraction) || (groups.length > 1 && !grouped)) return NaN;
    return Number(`${sign}${groups.join("") || 0}.${fraction}0e${exponent ?? 0}`);
  };
  const [point, comma] = [read("."), read(",")];
  const proves = Number.isNaN(point) ? "," : Number.isNaN(comma) ? "." : undefined;
  const withPoint = proves === "," ? comma : point;
  if (Number.isNaN(withPoint)) return undefined;
  return { withPoint, withComma: proves === "." ? point : comma, proves, rest: text.slice(whole.length) };
}

const DATE = /^\s*(\d{1,4}([-./])\d{1,2}\2\d{1,4}|\d{1,2}[-. ]+MONTH|MONTH[-. ]+\d|\d{1,2}[/.](19|20)\d\d$)/.source;
const MONTH = "(jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*";
const DATES = new RegExp(DATE.replaceAll("MONTH", MONTH), "i");

export function isDate(text: string): boolean {
  return DATES.test(text.slice(0, 40));
}

const BEFORE_A_FIGURE = /^\s*(?:(?:ca|circa|approx|about|abt|max|min|up to|bis)\b\.?|[~≈<>≤≥=±x×(])\s*/i;
/** `1) see drawing`, `2. Drum`, `1st layer`. */
const COUNTS_A_TEXT = /^\s*\d+(?:\.\d+)*(?:[.)]+\s*\p{L}{3}|\)\s*\p{L}|(?:st|nd|rd|th)\b)/u;

/** Whether a cell holds a figure, if perhaps no good one. Dates, plain words and numbered texts are none. */
export function isFigure(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number" && cell !== 0;
  if (plainNumber(cell) > 0) return true;
  if (cell.length > MAX_TEXT || isBlank(cell) || isUnit(cell) || isDate(cell) || COUNTS_A_TEXT.test(cell)) return false;
  return /^[\s'’Øø⌀∅+\-−]*[.,]?[\d０-９]/.test(cell.replace(BEFORE_A_FIGURE, "")) && /[1-9１-９]/.test(cell);
}

/** Says which decimal mark a table uses; asked only when a number has two readings. */
export type MarkSource = () => DecimalMark | undefined;

export const NO_EVIDENCE: MarkSource = () => undefined;

/** The mark that the unambiguous numbers in some columns prove. `fallback` counts only where none proves any. */
export function markFrom(rows: Grid, columns: readonly number[], fallback?: DecimalMark): MarkSource {
  let marks: Set<DecimalMark> | undefined;
  return () => {
    if (!marks) {
      marks = new Set();
      for (const row of rows) {
        for (const index of columns) {
          const cell = row?.[index];
          if (typeof cell !== "string" || !/[.,]/.test(cell)) continue;
          // Once a mark is proven, only a number that could prove the other is worth parsing.
          if (marks.has(".") && /^\d+\.\d+$/.test(cell)) continue;
          if (marks.has(",") && /^\d+,\d+$/.test(cell)) continue;
          const number = parseNumber(cell);
          if (number?.proves && !/^[\d\-–.,]/.test(number.rest.replace(/^1\s*\//, ""))) marks.add(number.proves);
        }
      }
    }
    return marks.size === 0 ? fallback : marks.size === 1 ? [...marks][0] : undefined;
  };
}
