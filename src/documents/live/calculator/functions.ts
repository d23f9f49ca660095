import { Problem } from "../../../messages/problem";
import { equals, NOT_AVAILABLE, type Scalar, single, toNumber, toText, type Value, VALUE_ERROR } from "./values";

/** Arguments arrive unevaluated, so that IF works out only the branch that it takes. */
export type SheetFunction = (...parts: (() => Value)[]) => Value;

type Plain = Exclude<Scalar, Problem>;

const cells = (part: () => Value): Scalar[] => [part()].flat();
const numbersIn = (values: readonly Plain[]): number[] => values.filter((value) => typeof value === "number");

function unlessError(values: readonly Scalar[], calculate: (values: readonly Plain[]) => Scalar): Scalar {
  return values.find((value) => value instanceof Problem) ?? calculate(values as Plain[]);
}

function ofValues(calculate: (...values: Plain[]) => Scalar): SheetFunction {
  return (...parts) =>
    unlessError(
      parts.map((part) => single(part())),
      (values) => calculate(...values),
    );
}

function ofRanges(calculate: (values: readonly Plain[]) => Scalar): SheetFunction {
  return (...parts) => unlessError(([] as Scalar[]).concat(...parts.map((part) => part())), calculate);
}

const ofTexts = (calculate: (...texts: string[]) => Scalar): SheetFunction =>
  ofValues((...values) => calculate(...values.map(toText)));

const ofNumbers = (calculate: (...numbers: number[]) => Scalar): SheetFunction =>
  ofValues((...values) => unlessError(values.map(toNumber), (numbers) => calculate(...(numbers as number[]))));

const isA =
  (test: (value: Scalar) => boolean): SheetFunction =>
  (part) =>
    test(single(part()));

function equalTo(wanted: Scalar): (value: Scalar) => boolean {
  return (value) => !(wanted instanceof Problem || value instanceof Problem) && value !== null && equals(value, wanted);
}

function nth<T>(items: readonly T[], place: Value): T | Problem {
  const number = toNumber(single(place));
  return number instanceof Problem ? number : (items[number - 1] ?? VALUE_ERROR);
}

/** All that the live workbook may call, each as far as it is used there. None is newer than Excel 2013. */
export const FUNCTIONS: Readonly<Record<string, SheetFunction>> = {
  IF: (test, then, otherwise) => {
    const truth = toNumber(single(test()));
    return truth instanceof Problem ? truth : single(truth ? then() : otherwise());
  },
  IFERROR: (attempt, otherwise) => {
    const value = single(attempt());
    return value instanceof Problem ? otherwise() : value;
  },
  AND: ofNumbers((...tests) => tests.every(Boolean)),
  OR: ofNumbers((...tests) => tests.some(Boolean)),
  NA: () => NOT_AVAILABLE,
  ISLOGICAL: isA((value) => typeof value === "boolean"),
  ISNUMBER: isA((value) => typeof value === "number"),
  ISTEXT: isA((value) => typeof value === "string"),

  ABS: ofNumbers(Math.abs),
  INT: ofNumbers(Math.floor),
  MOD: ofNumbers((value, divisor) => value - divisor * Math.floor(value / divisor)),
  N: ofValues((value) => (typeof value === "string" ? 0 : Number(value))),
  PI: () => Math.PI,
  /** To a whole number only. */
  ROUND: ofNumbers(Math.round),
  MAX: ofRanges((values) => Math.max(...numbersIn(values))),
  MIN: ofRanges((values) => Math.min(...numbersIn(values))),
  MEDIAN: ofRanges((values) => {
    const sorted = numbersIn(values).sort((a, b) => a - b);
    return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
  }),
  SUMPRODUCT: ofRanges((values) => numbersIn(values).reduce((sum, value) => sum + value, 0)),

  COUNTA: (...ranges) => ranges.flatMap(cells).filter((value) => value !== null).length,
  INDEX: (range, row, column) => {
    const table = range() as Scalar[] & { columns: number };
    return column ? nth(table, (Number(row()) - 1) * table.columns + Number(column())) : nth(table, row());
  },
  /** Exact matches only. */
  MATCH: (wanted, range) => (range() as Scalar[]).findIndex(equalTo(single(wanted()))) + 1 || NOT_AVAILABLE,

  LEFT: ofTexts((text) => text.slice(0, 1)),
  LEN: ofTexts((text) => text.length),
  MID: ofValues((text, from, count) => toText(text).slice(Number(from) - 1, Number(from) - 1 + Number(count))),
  RIGHT: ofValues((text, count) => toText(text).slice(-Number(count))),
  SUBSTITUTE: ofTexts((text, old, replacement) => text.split(old).join(replacement)),
  /** With a decimal point. A file stores the functions of Excel 2013 under this prefix. */
  "_xlfn.NUMBERVALUE": ofTexts((text) => {
    const value = Number(text.replace(/%$/, "")) / (text.endsWith("%") ? 100 : 1);
    return Number.isFinite(value) ? value : VALUE_ERROR;
  }),
};
