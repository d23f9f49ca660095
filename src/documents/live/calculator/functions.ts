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
  CHOOSE: (place, ...options) => {
    const option = nth(options, place());
    return option instanceof Problem ? option : option();
  },
  AND: ofNumbers((...tests) => tests.every(Boolean)),
  OR: ofNumbers((...tests) => tests.some(Boolean)),
  NA: () => NOT_AVAILABLE,
  ISERROR: isA((value) => value instanceof Problem),
  ISLOGICAL: isA((value) => typeof value === "boolean"),
  ISNUMBER: isA((value) => typeof value === "number"),

  ABS: ofNumbers(Math.abs),
  INT: ofNumbers(Math.floor),
  MOD: ofNumbers((value, divisor) => value - divisor * Math.floor(value / divisor)),
  N: ofValues((value) => (typeof value === "string" ? 0 : Number(value))),
  PI: () => Math.PI,
  ROUND: ofNumbers((value, places) => Math.round(Number((value * 10 ** places).toPrecision(15))) / 10 ** places),
  MAX: ofRanges((values) => Math.max(...numbersIn(values))),
  SUMPRODUCT: ofRanges((values) => numbersIn(values).reduce((sum, value) => sum + value, 0)),

  COUNTA: (...ranges) => ranges.flatMap(cells).filter((value) => value !== null).length,
  COUNTIF: (range, wanted) => (range() as Scalar[]).filter(equalTo(single(wanted()))).length,
  INDEX: (range, place) => nth(range() as Scalar[], place()),
  /** Exact matches only. */
  MATCH: (wanted, range) => (range() as Scalar[]).findIndex(equalTo(single(wanted()))) + 1 || NOT_AVAILABLE,
  /** Only as `LOOKUP(2,1/(tests),results)`: the result beside the last test that holds. */
  LOOKUP: (_two, ones, results) => (results() as Scalar[])[(ones() as Scalar[]).lastIndexOf(1)] ?? NOT_AVAILABLE,

  FIND: ofTexts((part, text) => text.indexOf(part) + 1 || VALUE_ERROR),
  LEFT: ofValues((text, count) => toText(text).slice(0, Number(count))),
  LOWER: ofTexts((text) => text.toLowerCase()),
  MID: ofValues((text, from, count) => toText(text).slice(Number(from) - 1, Number(from) - 1 + Number(count))),
  RIGHT: ofValues((text, count) => toText(text).slice(-Number(count))),
  SUBSTITUTE: ofTexts((text, old, replacement) => text.split(old).join(replacement)),
  TRIM: ofTexts((text) => text.replace(/ {2,}/g, " ").replace(/^ | $/g, "")),
  /** With a decimal point. A file stores the functions of Excel 2013 under this prefix. */
  "_xlfn.NUMBERVALUE": ofTexts((text) => (Number.isFinite(Number(text)) ? Number(text) : VALUE_ERROR)),
};
