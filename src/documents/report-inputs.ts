import { quoted, shortList } from "../common/text";
import { FIELD, type Field, FIELDS } from "../reading/fields";
import { type FigureKey, type Hoist, type Origin, type Reading, STATED, type Unused } from "../reading/hoist";
import { brief, figureCell, type Page, type PageCell, styled } from "../sheet/page";
import type { Explanation } from "../sizing/explain";
import { SYMBOLS } from "../sizing/trace";
import { asGiven, fieldOf } from "./as-given";

const SPANS = [1, 1, 2, 1, 1];
const IGNORED_SPANS = [4];
const LONGEST_LABEL = 60;
const LONGEST_IGNORED = 250;
const MOST_UNUSED_NAMED = 12;
const NOT_USED: readonly string[] = ["no bearing", "remark", "spare name", "unknown"] satisfies Unused[];

/** Each filled cell as it was typed, beside the value that it was taken for; then what was left out. */
export function addInputs(page: Page, { reading, sizing }: Explanation): void {
  const { origins, hoist } = reading;
  page.section("Inputs");
  page.header(SPANS, ["Quantity", "Symbol", "Given under", "As given", "Understood as"]);
  for (const origin of origins) {
    const field = fieldOf(origin);
    if (!field || field === FIELD.name) continue;
    const typed = [brief(origin.label, LONGEST_LABEL), asGiven(origin)];
    page.row(SPANS, [
      field.label,
      symbolOf(field, hoist, sizing.hoist),
      ...typed,
      ...understood(reading, origin, field),
    ]);
  }
  if (hoist.stated & STATED.oneRopeImplied) {
    page.row(SPANS, [FIELD.ropes.label, "ropes", "implied by the offset and span", "", figureCell(hoist.ropes), ""]);
  }
  const unused = new Set(origins.filter(({ use }) => NOT_USED.includes(use)).map(({ label }) => quoted(label)));
  if (unused.size > 0) page.paragraph(`Not used: ${shortList([...unused], MOST_UNUSED_NAMED)}.`, "pageSmall");
}

/** Nothing else tells a checker of these, since `ignore` settles every doubt. */
export function addIgnored(page: Page, { origins }: Reading): void {
  const ignored = origins.filter(({ use }) => use === "map");
  if (ignored.length === 0) return;
  page.section("Ignored by the map");
  page.header(IGNORED_SPANS, ["Label", "As given"]);
  for (const origin of ignored) page.row(IGNORED_SPANS, [brief(origin.label, LONGEST_IGNORED), asGiven(origin)]);
}

/** A figure that is prepared leaves its usual symbol to the outcome. */
function symbolOf(field: Field, given: Hoist, sized: Hoist): string {
  if (field === FIELD.designTorqueNm) return "TG";
  if (field === FIELD.serviceFactor && given.uplift > 0) return "C0";
  if (field === FIELD.motorPowerKw && sized.motorPowerKw !== given.motorPowerKw) return "PM";
  if (field === FIELD.drumDiameterMm && sized.drumDiameterMm !== given.drumDiameterMm) return "D1";
  if (field === FIELD.tackleMassKg && FIELDS.some(({ key, part }) => part && given[key as FigureKey] > 0))
    return "mGiven";
  return Object.entries(SYMBOLS).find(([, { name }]) => name === field.label)?.[0] ?? "";
}

function understood({ faults }: Reading, { value }: Origin, { key, measure }: Field): PageCell[] {
  if (faults.some(({ field }) => field === key)) return [styled("refused", "pageStrong")];
  return typeof value === "number" ? [figureCell(value), measure?.unit ?? ""] : [value ?? "not used"];
}
