import { fault } from "../../../messages/finding";
import { Problem, refusal, unavailable } from "../../../messages/problem";

/** What a cell can hold: `null` is empty, and a Problem is an error value. */
export type Scalar = number | string | boolean | null | Problem;

/** A range is its cells in reading order. */
export type Value = Scalar | readonly Scalar[];

export const VALUE_ERROR = refusal("The formula gives #VALUE!.");
export const NOT_AVAILABLE = unavailable(fault("inWords", { text: "The formula gives #N/A." }));

export function isRange(value: Value): value is readonly Scalar[] {
  return Array.isArray(value);
}

/** Where one value is expected, Excel 2016 would intersect a range in silence; our formulas must never ask for it. */
export function single(value: Value): Scalar {
  if (isRange(value)) throw new Error("A formula of the live workbook uses a range as one value.");
  return value;
}

/** Text is never taken for a number: how a spreadsheet would read it depends on its language. */
export function toNumber(value: Scalar): number | Problem {
  if (value instanceof Problem) return value;
  return typeof value === "string" ? VALUE_ERROR : Number(value);
}

export function toText(value: Exclude<Scalar, Problem>): string {
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  return typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "");
}

const TYPE_ORDER = ["number", "string", "boolean"];

/** Negative, zero or positive. Text ignores case, and an empty cell equals both 0 and "". */
function compare(left: Exclude<Scalar, Problem>, right: Exclude<Scalar, Problem>): number {
  const a = left ?? (typeof right === "string" ? "" : 0);
  const b = right ?? (typeof a === "string" ? "" : 0);
  if (a === b) return 0;
  if (typeof a !== typeof b) return TYPE_ORDER.indexOf(typeof a) - TYPE_ORDER.indexOf(typeof b);
  if (typeof a !== "string") return Number(a) - Number(b);
  const [x, y] = [a.toLowerCase(), (b as string).toLowerCase()];
  return x === y ? 0 : x < y ? -1 : 1;
}

/** Most texts of a table are told apart by their length, which spares changing their case. */
export function equals(a: Exclude<Scalar, Problem>, b: Exclude<Scalar, Problem>): boolean {
  return !(typeof a === "string" && typeof b === "string" && a.length !== b.length) && compare(a, b) === 0;
}

type Operator = (left: Exclude<Scalar, Problem>, right: Exclude<Scalar, Problem>) => Scalar;

function arithmetic(operate: (a: number, b: number) => number): Operator {
  return (left, right) => {
    if (typeof left === "string" || typeof right === "string") return VALUE_ERROR;
    const result = operate(Number(left), Number(right));
    return Number.isFinite(result) ? result : VALUE_ERROR;
  };
}

/** Loosest binding first. */
export const OPERATORS: readonly Readonly<Record<string, Operator>>[] = [
  {
    "=": equals,
    "<>": (a, b) => !equals(a, b),
    "<": (a, b) => compare(a, b) < 0,
    "<=": (a, b) => compare(a, b) <= 0,
    ">": (a, b) => compare(a, b) > 0,
    ">=": (a, b) => compare(a, b) >= 0,
  },
  { "&": (a, b) => toText(a) + toText(b) },
  { "+": arithmetic((a, b) => a + b), "-": arithmetic((a, b) => a - b) },
  { "*": arithmetic((a, b) => a * b), "/": arithmetic((a, b) => a / b) },
];

function apply(operator: Operator, a: Scalar, b: Scalar): Scalar {
  return a instanceof Problem ? a : b instanceof Problem ? b : operator(a, b);
}

/** Errors pass through, and ranges go cell by cell. */
export function operate(operator: Operator, left: Value, right: Value): Value {
  if (isRange(left)) return left.map((a, index) => apply(operator, a, isRange(right) ? right[index]! : right));
  return isRange(right) ? right.map((b) => apply(operator, left, b)) : apply(operator, left, right);
}
