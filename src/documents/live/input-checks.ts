import { FIELD, type Field, FIELDS, MAX_SERVICE_FACTOR } from "../../reading/fields";
import type { Measure } from "../../reading/measures";
import { TIME_TOLERANCE } from "../../reading/quantity";
import { listed } from "../../common/text";
import { after, type FormulaColumn, number, text } from "./formula";
import { figureCell, type UnitRule, unitRuleOf } from "./small-values";
import { GROUPS, VOCABULARIES, type Vocabulary } from "./spellings";

/** A check gives the input's figure or standard name, 0 for a blank, or this word. */
export const REFUSED = text("refused");

const check = after("typed");
const AS_TYPED = { format: 'General;-General;"–"', width: 11 };

/** Between `=` and LOOKUP, unlike in MATCH, a typed `*` or `?` is no wildcard. */
function named(cell: string, { name }: Vocabulary): string {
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
    return `IF(ISNUMBER(${cell}),${factor},${named(cell, GROUPS)})`;
  }
  if (!measure) return named(cell, VOCABULARIES[key as keyof typeof VOCABULARIES]);
  const rule = unitRuleOf(measure);
  return `IF(ISNUMBER(${cell}),${bareNumber(cell, measure)},${rule ? withUnit(`{unit.${key}}`, measure, rule) : REFUSED})`;
}

/** TRUE and FALSE are sorted out first, since LibreOffice would take them for 1 and 0. */
function checked(field: Field): string {
  const cell = `{typed.${field.key}}`;
  const truth = field === FIELD.corrected ? `IF(${cell},"yes",0)` : field === FIELD.name ? '"given"' : REFUSED;
  const isBlank = `ISNUMBER(FIND("|"&TRIM(${cell})&"|",Blank_spellings))`;
  return `IF(ISLOGICAL(${cell}),${truth},IF(${isBlank},0,${filledCell(field)}))`;
}

/** A column for each input, in the order of FIELDS. */
export const INPUT_CHECKS: readonly FormulaColumn[] = FIELDS.map((field, index) =>
  check(field.key, `Check ${index + 1} (${field.label})`, checked(field), AS_TYPED),
);

/** The figure in text such as `500 kg`, else 0. One with a comma or three decimals could mean thousands, and gives 0. */
export const UNIT_FIGURES: readonly FormulaColumn[] = FIELDS.flatMap(({ key, label, measure }, index) => {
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

/** What the check of an input accepts, as advice. */
export function ruleOf({ key, measure, choices }: Field): string {
  const factor = `a factor from the maker's lowest up to ${MAX_SERVICE_FACTOR}`;
  if (key === "name") return "Type any text.";
  if (key === "driveGroup") return "Type a group in full: M1 to M8, 1Em to 5m, or IB to V.";
  if (key === "serviceFactor") return `Type ${factor}.`;
  if (key === "series") return `Type a maker, or ${listed(choices!, "or")}.`;
  if (key === "installed") return "Type a size as the sheet Sizes names it.";
  if (!measure) return `Type ${listed(choices!, "or")}.`;
  const { min, max } = bareRange(measure);
  const range = max < 1e9 ? `from ${min < 1e-3 ? 0 : min} to ${max}` : min < 1e-3 ? "over 0" : `of at least ${min}`;
  const bare = `Type a ${measure.whole ? "whole " : ""}number ${range}${measure.unit && `, in ${measure.unit}`}`;
  const rule = unitRuleOf(measure);
  if (key === "reevingRatio" || key === "falls")
    return `${bare}. For 4/2, type 4 under Falls and 2 under Ropes on drum.`;
  if (!rule) return `${bare}.`;
  return rule.side === "under"
    ? `${bare}; less needs the unit, as in "${figureCell(rule.edge / 2, measure)}".`
    : `${bare}; more, up to ${measure.max * rule.scale} %, must be text, as in '${figureCell(rule.edge * 1.5, measure)}.`;
}
