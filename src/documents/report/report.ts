import { VERSION } from "../../common/product";
import { listed } from "../../common/text";
import { sentenceOf } from "../../messages/finding";
import { TO_CONFIRM } from "../../reading/result-columns";
import { brief, Page } from "../../sheet/page";
import type { Sheet } from "../../sheet/sheet";
import { withLegalNames } from "../../sheet/sheet-name";
import { ASSUMED, explainHoist, NOT_COVERED } from "../../sizing/explain";
import type { HoistSource } from "../hoist-source";
import { addDoubts, addTitleBlock, type Details, label } from "../title-block";
import { addCalculation, addChecks, addKeyCheck, addRatings, addRejections } from "./checks";
import { addIgnored, addInputs } from "./inputs";
import { asIssued, IS_CHANGED, issuedSection, stateCell } from "./issue-state";
import { keyCheckOf } from "./keys";
import { modelOf } from "./model";
import { addResult, PAIRS } from "./result";
import { addLargestPayload, addReplacement } from "./service";
import { addSizeData, catalogueRemarks } from "./size";
import { SUMMARY, summarySheet } from "./summary";

/** In characters. Every table of the report spans these eight columns; wider, it would print under 8 points. */
const WIDTHS = [19, 9, 13, 11, 18, 10, 6, 13];
const SIGNATURE_POINTS = 28;

/** A sheet for each hoist; several get a summary first. */
export function reportSheets(
  sources: readonly HoistSource[],
  details: Details,
  onProgress?: (fraction: number) => void,
): Sheet[] {
  const reports = sources.map((source, index) => {
    onProgress?.(index / sources.length);
    return reportSheet(source, details);
  });
  if (reports.length === 1) return reports;
  const named = withLegalNames([{ ...reports[0]!, name: SUMMARY }, ...reports]).slice(1);
  return [summarySheet(sources, named, details), ...named];
}

/** One hoist's calculation, for a checker to follow, change and sign. */
export function reportSheet(source: HoistSource, details: Details): Sheet {
  const explanation = explainHoist(source.reading, details.series);
  const { sizing } = explanation;
  const { size } = sizing;
  const keyCheck = details.keys && keyCheckOf(sizing, details.keys);
  const model = modelOf(explanation, keyCheck);
  const calculates = model.inputs.size > 0;

  const page = new Page(WIDTHS);
  const addList = (title: string, items: readonly string[]): void => {
    if (items.length === 0) return;
    if (calculates) issuedSection(page, title);
    else page.section(title);
    for (const item of new Set(items)) page.paragraph(`•  ${item}`);
  };
  addTitleBlock(page, PAIRS, "Drum coupling calculation", ["Hoist", source.title], details);
  addResult(page, explanation, keyCheck, model);
  addDoubts(page, sizing.doubts, calculates ? asIssued({ value: TO_CONFIRM, style: "heading" }) : undefined);
  page.section("Signatures");
  const field = { value: "", style: "pageEntry" } as const;
  page.row(PAIRS, [label("Prepared"), field, label("Checked"), field], SIGNATURE_POINTS);
  if (calculates) {
    const state = stateCell([...model.inputs.keys()].some(model.isEditable));
    page.row(PAIRS, [label("State of the inputs"), state], SIGNATURE_POINTS);
  }
  addReplacement(page, sizing, details.catalogue);
  addInputs(page, explanation, model);
  addIgnored(page, source.reading);
  if (calculates) {
    addCalculation(page, explanation, model);
    if (size) addRatings(page, size, model, sizing);
    if (size) addChecks(page, explanation, size, model);
  }
  if (keyCheck) addKeyCheck(page, keyCheck, model);
  if (calculates) {
    addRejections(page, explanation);
    addLargestPayload(page, sizing);
  }
  addList("Notes", sizing.remarks.map(sentenceOf));
  page.section("Assumed, and not covered");
  page.paragraph(`The equations assume that ${listed(ASSUMED)}. This result does not cover ${listed(NOT_COVERED)}.`);
  if (size) addSizeData(page, size);
  if (calculates) addList("Catalogue corrections and remarks", catalogueRemarks(explanation));
  page.paragraph(`Versions: ${details.catalogue.versions}.`, "pageSmall");
  const footer = `DrumCoup ${VERSION}: calculation for ${brief(source.title, 60)}`;
  return { ...page.toSheet(source.title, footer, calculates ? IS_CHANGED : undefined), isProtected: true };
}
