import type { Catalogue } from "../../catalogue/catalogue";
import { type Finding, sentenceOf } from "../../messages/finding";
import { type Page, styled } from "../../sheet/page";
import { largestPayloadOf, payloadFindings } from "../../sizing/largest-payload";
import { replacementFindings, replacementInWords, replacementOf } from "../../sizing/replacement";
import type { Sizing } from "../../sizing/size-hoist";
import { label } from "../title-block";
import { issuedSection } from "./issue-state";

function addFindings(page: Page, findings: readonly Finding[]): void {
  const at = (isDoubt: boolean): string[] =>
    findings.filter(({ level }) => (level === "doubt") === isDoubt).map(sentenceOf);
  page.paragraph(at(false).join(" "));
  for (const sentence of at(true)) page.paragraph(sentence, "pageDoubt");
}

/** For an installed coupling that fails. */
export function addReplacement(page: Page, sizing: Sizing, catalogue: Catalogue): void {
  const replacement = sizing.status === "FAILS" ? replacementOf(sizing, catalogue) : undefined;
  if (!replacement) return;
  issuedSection(page, "Replacement");
  page.row([1], [label("Replacement"), styled(replacementInWords(replacement), "pageStrong")]);
  addFindings(page, replacementFindings(sizing, catalogue, replacement));
}

/** For an installed coupling, where its loads follow from the payload. */
export function addLargestPayload(page: Page, sizing: Sizing): void {
  const largest = sizing.hoist.installed && largestPayloadOf(sizing);
  if (!largest) return;
  issuedSection(page, `Largest payload: ${largest.kg > 0 ? `${largest.kg} kg` : "none"}`);
  addFindings(page, payloadFindings(sizing, largest));
}
