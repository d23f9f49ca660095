import { type Field, FIELD } from "../../reading/fields";
import { type UnitRule, unitRuleOf } from "../small-values";
import { acceptsBare } from "../typed-numbers";
import { LIVE_FIELDS } from "./fields";
import { text } from "../../sheet/formula-text";
import { type FormulaColumn, inShortRuns } from "./formula";

/**
 * A check divides by its test, so that an input which fails it, or is an error value, raises an error. The check then
 * gives minus the input's number on the sheet Guide.
 */
const orRefused = (formula: string, field: Field): string => `IFERROR(${formula},0-${LIVE_FIELDS.indexOf(field) + 1})`;

const LOOK = { format: 'General;"refused";', width: 11 };
const LISTS: Partial<Record<Field["key"], string>> = {
  driveGroup: "Groups",
  series: "Series_name",
  installed: "Size_name",
};

/** Three decimals could mean thousands, and a comma makes NUMBERVALUE fail. Only the tackle mass may be `0 kg`. */
function withItsUnit(field: Field, { unit, side, edge, scale }: UnitRule): string {
  const cell = `{typed.${field.key}}`;
  // NUMBERVALUE reads a per cent sign itself.
  const digits = scale === 1 ? `SUBSTITUTE(${cell},"${unit}","")` : cell;
  const figure = `_xlfn.NUMBERVALUE(${digits},".","|")`;
  const [from, to] = side === "under" ? [0, edge] : [edge, field.measure!.max];
  const inRange = `ABS(${figure}-${(from + to) / 2})${side === "under" && field !== FIELD.tackleMassKg ? "<" : "<="}${(to - from) / 2}`;
  const isPlain = `RIGHT(${cell},${unit.length + 1})=" ${unit}",LEFT(RIGHT(${cell},${unit.length + 5}))<>"."`;
  const bare =
    side === "under"
      ? `OR(${cell}=0,${cell}+0>=${edge.toExponential().replace("e+", "E")})`
      : `(${acceptsBare(cell, field.measure!, "or blank")})`;
  return `IF(ISTEXT(${cell}),${figure}/AND(${isPlain},${inRange}),${cell}/${bare})`;
}

function accepts({ key, measure, choices }: Field): string {
  const cell = `{typed.${key}}`;
  if (key === "name") return `LEN(${cell}&"x")`;
  if (measure) return `(${acceptsBare(cell, measure, "or blank")})`;
  // Unlike in MATCH, a typed * or ? is no wildcard beside =.
  const tests = LISTS[key]
    ? [`SUMPRODUCT((${LISTS[key]}=${cell}&"")*1)`]
    : choices!.map((one) => `${cell}=${text(one)}`);
  return `OR(${cell}="",${tests.join(",")})`;
}

const ruleFor = ({ measure }: Field): UnitRule | undefined => measure && unitRuleOf(measure);
const together = (fields: readonly Field[]): string =>
  `MIN(${fields.map((field) => orRefused(`0/${accepts(field)}`, field)).join(",")})`;

/** The inputs that may be text with their unit. Each has a column that gives it as a number. */
export const CONVERTED: readonly Field[] = LIVE_FIELDS.filter(ruleFor);

export const INPUT_CHECKS: readonly FormulaColumn[] = [
  ...CONVERTED.map((field) => ({
    id: field.key,
    header: `${field.label} as a number`,
    formula: orRefused(withItsUnit(field, ruleFor(field)!), field),
  })),
  ...inShortRuns(
    LIVE_FIELDS.filter((field) => !ruleFor(field)),
    together,
  ).map((fields, index) => ({
    id: `check${index}`,
    header: fields.map(({ label }) => label).join(", "),
    formula: together(fields),
  })),
].map((column, index) => ({ ...column, ...LOOK, header: `Check ${index + 1} (${column.header})` }));

/** Empty for a blank row, 0 where every input is accepted. */
export const REFUSED: FormulaColumn = {
  id: "refused",
  header: `Check ${INPUT_CHECKS.length + 1} (number of a refused input)`,
  formula: `IF({typed}="","",0-MIN({${INPUT_CHECKS[0]!.id}:${INPUT_CHECKS.at(-1)!.id}}))`,
  format: '0;;"none"',
  width: 11,
};
