import type { Catalogue } from "../../src/catalogue/catalogue";
import { type Explanation, explainHoist } from "../../src/sizing/explain";
import { type Draft, readingOfDraft } from "./draft";
import { type KeyOutcome, keyOutcome } from "./keys";

/** Undefined for an empty form. */
export type Calculation = (Explanation & { readonly keys: KeyOutcome }) | undefined;

export function calculate(draft: Draft, catalogue: Catalogue): Calculation {
  const reading = readingOfDraft(draft, catalogue);
  if (!reading) return undefined;
  const explanation = explainHoist(reading, catalogue.defaultSeries);
  return { ...explanation, keys: keyOutcome(draft.keys, explanation.sizing) };
}
