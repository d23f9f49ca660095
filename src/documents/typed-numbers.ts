import type { Measure } from "../reading/measures";
import { TIME_TOLERANCE } from "../reading/quantity";
import { unitRuleOf } from "./small-values";

/** What a workbook's formulas accept of a number that is typed into it. */

export function literal(value: number): string {
  const isPlain = value === 0 || (value >= 1e-3 && value < 1e6);
  return isPlain ? String(value) : value.toExponential().toUpperCase();
}

/** The range of a number without its unit. */
export function bareRange(measure: Measure): { min: number; max: number } {
  const rule = unitRuleOf(measure);
  return {
    min: rule?.side === "under" ? rule.edge : measure.min,
    max: rule?.side === "over" ? rule.edge : measure.max,
  };
}

/**
 * A formula that is TRUE for a number that the reader would take. For anything else it is FALSE or an error. It rules
 * out TRUE, which LibreOffice takes for 1, and a typed `63:1`, which Excel stores as a time.
 */
export function acceptsBare(cell: string, measure: Measure, blank?: "or blank", range = bareRange(measure)): string {
  const tests = [
    `MEDIAN(${literal(range.min)},${cell},${literal(range.max)})=${cell}`,
    ...(measure.whole ? [`INT(${cell})=${cell}`] : []),
    ...(measure.ratio ? [`ABS(MOD(${cell}*1440,60)-1)>${literal(TIME_TOLERANCE)}`] : []),
  ];
  const number = tests.length > 1 ? `AND(${tests.join(",")})` : tests[0]!;
  return `${blank ? `OR(${cell}=0,${number})` : `AND(ISNUMBER(${cell}),${number})`}>ISLOGICAL(${cell})`;
}

/** The same range in words. */
export function rangeInWords({ min, max }: { min: number; max: number }): string {
  return max < 1e9 ? `from ${min < 1e-3 ? 0 : min} to ${max}` : min < 1e-3 ? "over 0" : `of at least ${min}`;
}
