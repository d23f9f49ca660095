import { FIELD, type Field } from "../../reading/fields";
import type { Measure } from "../../reading/measures";
import { TIME_TOLERANCE } from "../../reading/quantity";
import { LIVE_FIELDS } from "./fields";
import { after, type FormulaColumn, number, text } from "./formula";
import { type UnitRule, unitRuleOf } from "../small-values";
import { VOCABULARY } from "./spellings";

/** A check gives the input's figure or standard name, 0 for a blank, or this word. */
export const REFUSED = text("refused");

/** Says that there is none, where a blank or a bare 0 leaves a doubt. */
export const NO_TACKLE = "0 kg";

const check = after("typed");
const AS_TYPED = { format: 'General;-General;"–"', width: 11 };

/** Between `=` and LOOKUP, unlike in MATCH, a typed `*` or `?` is no wildcard. */
function named(cell: string, name: string): string {
  const key = `LOWER(SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(${cell}," ",""),"-",""),",","."))`;
  return `IFERROR(LOOKUP(2,1/(${name}_spelling=${key}),${name}_meaning),${REFUSED})`;
}

function ifAll(value: string, tests: readonly string[]): string {
  return `IF(AND(${tests.join(",")}),${value},${REFUSED})`;
}

/** The range of a bare number. */
export function bareRange(measure: Measure): { min: number; max: number } {
  const rule = unitRuleOf(measure);
  return {
    min: rule?.side === "under" ? rule.edge : measure.min,
    max: rule?.side === "over" ? rule.edge : measure.max,
  };
}

function bareNumber(cell: string, measure: Measure, ...more: string[]): string {
  const { min, max } = bareRange(measure);
  const tests = [`${cell}>=${number(min)}`, `${cell}<=${number(max)}`, ...more];
  if (measure.whole) tests.push(`${cell}=INT(${cell})`);
  if (measure.ratio) tests.push(`ABS(MOD(${cell}*1440,60)-1)>=${number(TIME_TOLERANCE)}`);
  return ifAll(cell, tests);
}

function withUnit(figure: string, { min, max }: Measure, { side, edge }: UnitRule): string {
  const tests = side === "under" ? [`>=${number(min)}`, `<${edge}`] : [`>${edge}`, `<=${max}`];
  return ifAll(
    figure,
    tests.map((test) => figure + test),
  );
}

function filledCell({ key, measure }: Field): string {
  const cell = `{typed.${key}}`;
  if (key === "name") return `IF(ISERROR(${cell}),${REFUSED},"given")`;
  if (key === "driveGroup" || key === "serviceFactor") {
    const notWhole = key === "driveGroup" ? [`${cell}<>INT(${cell})`] : [];
    const factor = bareNumber(cell, FIELD.serviceFactor.measure!, ...notWhole);
    return `IF(ISNUMBER(${cell}),${factor},${named(cell, VOCABULARY.driveGroup)})`;
  }
  if (!measure) return named(cell, VOCABULARY[key as keyof typeof VOCABULARY]);
  const rule = unitRuleOf(measure);
  const small = rule ? withUnit(`{unit.${key}}`, measure, rule) : REFUSED;
  const asText = key === "tackleMassKg" ? `IF(IFERROR(TRIM(${cell}),"")=${text(NO_TACKLE)},0,${small})` : small;
  return `IF(ISNUMBER(${cell}),${bareNumber(cell, measure)},${asText})`;
}

/** TRUE and FALSE are sorted out first, since LibreOffice would take them for 1 and 0. */
function checked(field: Field): string {
  const cell = `{typed.${field.key}}`;
  const truth = field === FIELD.corrected ? `IF(${cell},"yes",0)` : field === FIELD.name ? '"given"' : REFUSED;
  const isBlank = `ISNUMBER(FIND("|"&TRIM(${cell})&"|",Blank_spellings))`;
  return `IF(ISLOGICAL(${cell}),${truth},IF(${isBlank},0,${filledCell(field)}))`;
}

/** How many of the inputs that bear on these loads are refused. */
export function refusedOf(loads: Field["bears"]): string {
  const fields = LIVE_FIELDS.filter(({ bears }) => bears === loads);
  return fields.map(({ key }) => `({${key}}=${REFUSED})`).join("+");
}

/** A column for each input, in the order of LIVE_FIELDS. */
export const INPUT_CHECKS: readonly FormulaColumn[] = LIVE_FIELDS.map((field, index) =>
  check(field.key, `Check ${index + 1} (${field.label})`, checked(field), AS_TYPED),
);

/** The figure in text such as `500 kg`, else 0. One with a comma or three decimals could mean thousands, and gives 0. */
export const UNIT_FIGURES: readonly FormulaColumn[] = LIVE_FIELDS.flatMap(({ key, label, measure }, index) => {
  const rule = measure && unitRuleOf(measure);
  if (!rule) return [];
  const cell = `{typed.${key}}`;
  const ending = ` ${rule.unit}`;
  const plain = `AND(RIGHT(${cell},${ending.length})=${text(ending)},ISERROR(FIND(",",${cell})),
    LEFT(RIGHT(${cell},${ending.length + 4}),1)<>".")`;
  const figure = `_xlfn.NUMBERVALUE(SUBSTITUTE(${cell},${text(ending)},""),".",",")`;
  const scaled = rule.scale === 1 ? figure : `${figure}/${rule.scale}`;
  return check(
    `unit.${key}`,
    `For check ${index + 1} (${label} typed with its unit)`,
    `IFERROR(IF(${plain},${scaled},0),0)`,
    AS_TYPED,
  );
});
