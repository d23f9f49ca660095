import { quoted, shortList } from "../../common/text";
import { FIELD, type Field, MAX_SERVICE_FACTOR } from "../../reading/fields";
import { type Origin, type Reading, STATED, type Unused } from "../../reading/hoist";
import { brief, figureCell, type Page, type PageCell, styled } from "../../sheet/page";
import type { Explanation } from "../../sizing/explain";
import { asGiven, fieldOf } from "../as-given";
import { acceptsBare, bareRange, rangeInWords } from "../typed-numbers";
import { fixed, STATES } from "./issue-state";
import { type Input, type Model, symbolOf } from "./model";

const SPANS = [1, 1, 2, 1, 1, 1];
const IGNORED_SPANS = [4];
const LONGEST_LABEL = 60;
const LONGEST_IGNORED = 250;
const MOST_UNUSED_NAMED = 12;
const NOT_USED: readonly string[] = ["no bearing", "remark", "spare name", "unknown"] satisfies Unused[];

/** Each filled cell as it was typed, beside the value that it was taken for; then what was left out. */
export function addInputs(page: Page, explanation: Explanation, model: Model): void {
  const { reading, sizing } = explanation;
  const { origins, hoist } = reading;
  page.section("Inputs");
  page.header([1, 1, 2, 1, 2], ["Quantity", "Symbol", "Given under", "As given", "Understood as", "Since the issue"]);
  const left = new Map(model.inputs);
  const add = (field: Field, under: string, given: string, cells: PageCell[]): void =>
    page.row(SPANS, [field.label, symbolOf(field, hoist, sizing.hoist), under, fixed(given), ...cells]);
  const take = (field: Field): PageCell[] => {
    const input = left.get(field)!;
    left.delete(field);
    return namedCells(field, input, model, explanation);
  };
  for (const origin of origins) {
    const field = fieldOf(origin);
    if (!field || field === FIELD.name) continue;
    const isTheFigure = left.has(field) && origin.value === hoist[field.key];
    add(
      field,
      brief(origin.label, LONGEST_LABEL),
      asGiven(origin),
      isTheFigure ? take(field) : understood(reading, origin, field),
    );
  }
  for (const [field, { term }] of left) {
    const isImplied = field === FIELD.ropes && hoist.stated & STATED.oneRopeImplied;
    add(
      field,
      isImplied ? "implied by the offset and span" : term.value === 0 ? "not given" : "the cells above",
      "",
      take(field),
    );
  }
  if (sizing.size && model.inputs.size > 0) {
    const { terms } = model;
    const same = terms.lookedUp.map((term) => isAsIssued(terms.nameOf(term)!, term.value));
    page.row([1, 1, 5], ["Ratings and factors", "", "the tables named below", stateOf(`AND(${same.join(",")})`)]);
  }
  const unused = new Set(origins.filter(({ use }) => NOT_USED.includes(use)).map(({ label }) => quoted(label)));
  if (unused.size > 0) page.paragraph(`Not used: ${shortList([...unused], MOST_UNUSED_NAMED)}.`, "pageSmall");
}

const isAsIssued = (name: string, value: number): string =>
  `AND(ISNUMBER(${name}),${value === 0 ? `${name}=0` : `ROUND(${name}/${value},9)=1`})`;

/** A locked figure that differs from the issued one is refused. */
const stateOf = (isSame: string, otherwise = '"refused"'): PageCell => ({
  ...styled("", "pageStrong"),
  name: STATES,
  formula: `IFERROR(IF(${isSame},"",${otherwise}),"refused")`,
  warnsOf: "",
});

/** The figure, its unit and its state. */
function namedCells(field: Field, input: Input, model: Model, { sizing }: Explanation): PageCell[] {
  const { term, unit, divisor } = input;
  const name = model.terms.nameOf(term)!;
  const isSame = isAsIssued(name, term.value);
  if (!model.isEditable(field)) return [{ ...figureCell(term.value), name }, unit, stateOf(isSame)];

  const bare = bareRange(field.measure!);
  const range =
    field === FIELD.serviceFactor
      ? { min: sizing.series.maker.serviceFactors.M1toM8[0]!, max: MAX_SERVICE_FACTOR }
      : // In metres, a figure that was meant as millimetres must not pass.
        {
          min: ZERO_IS_NONE.includes(field) ? 0 : bare.min / divisor,
          max: divisor > 1 ? Math.min(bare.max, WIDEST_MM) / divisor : bare.max,
        };
  const tests = [acceptsBare(name, field.measure!, undefined, range)];
  if (field === FIELD.ropeOffsetMm || field === FIELD.bearingSpanMm) tests.push("b<l");
  const rule = { rule: range, message: `Type a number ${rangeInWords(range)}${unit && `, in ${unit}`}.` };
  return [
    { value: term.value, style: "pageInput", name, rule },
    unit,
    stateOf(isSame, `IF(AND(${tests.join(",")}),"changed","refused")`),
  ];
}

const ZERO_IS_NONE: readonly Field[] = [FIELD.uplift, FIELD.wearMm];
const WIDEST_MM = 10_000;

/** Nothing else tells a checker of these, since `ignore` settles every doubt. */
export function addIgnored(page: Page, { origins }: Reading): void {
  const ignored = origins.filter(({ use }) => use === "map");
  if (ignored.length === 0) return;
  page.section("Ignored by the map");
  page.header(IGNORED_SPANS, ["Label", "As given"]);
  for (const origin of ignored) page.row(IGNORED_SPANS, [brief(origin.label, LONGEST_IGNORED), asGiven(origin)]);
}

function understood({ faults }: Reading, { value }: Origin, { key, measure }: Field): PageCell[] {
  if (faults.some(({ field }) => field === key)) return [styled("refused", "pageStrong")];
  return typeof value === "number" ? [figureCell(value), measure?.unit ?? ""] : [value ?? "not used"];
}
