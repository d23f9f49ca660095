import type { Catalogue } from "../../src/catalogue/catalogue";
import type { FindingId } from "../../src/messages/finding";
import { type Explanation, explainHoist } from "../../src/sizing/explain";
import { type Draft, readingOfDraft } from "./draft";
import { type KeyOutcome, keyOutcome } from "./keys";

/** Undefined for an empty form. */
export type Calculation = (Explanation & { readonly keys: KeyOutcome }) | undefined;

const GAPS: readonly FindingId[] = [
  "noGroup",
  "noTorque",
  "noTorqueNorGroup",
  "noRadialLoad",
  "basisLacks",
  "correctionNeedsGroup",
];

/** Nothing that has been typed is wrong; there is only not enough of it yet. */
export function isHalfFilled(calculation: Calculation): boolean {
  return calculation?.sizing.status === "INPUT ERROR" && calculation.sizing.faults.every(({ id }) => GAPS.includes(id));
}

export function calculate(draft: Draft, catalogue: Catalogue): Calculation {
  const reading = readingOfDraft(draft, catalogue);
  if (!reading) return undefined;
  const explanation = explainHoist(reading, catalogue.defaultSeries);
  return { ...explanation, keys: keyOutcome(draft.keys, explanation.sizing) };
}
