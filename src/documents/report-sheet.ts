import type { KeyCheck } from "../sizing/key-pressure";
import { fullName } from "../catalogue/own";
import { sentenceOf } from "../messages/finding";
import { Problem } from "../messages/problem";
import { VERSION } from "../common/product";
import { explainHoist, NOT_COVERED } from "../sizing/explain";
import type { Sizing } from "../sizing/size-hoist";
import { listed, shown } from "../common/text";
import type { HoistSource } from "./hoist-source";
import { brief, Page, statusCell, styled } from "../sheet/page";
import { addCalculation, addChecks, addKeyCheck, addRejections, keyCheckOf } from "./report-checks";
import { addIgnored, addInputs } from "./report-inputs";
import { addLargestPayload, addReplacement } from "./report-service";
import { addSizeData, catalogueRemarks } from "./report-size";
import type { Sheet } from "../sheet/sheet";
import { addDoubts, addTitleBlock, type Details, label } from "./title-block";

/** In characters. Every table of the report spans these eight columns. */
const WIDTHS = [20, 10, 15, 13, 18, 10, 6, 18];
const PAIRS = [1, 3, 1];
const SIGNATURE_POINTS = 28;

export function reportSheets(sources: readonly HoistSource[], details: Details): Sheet[] {
  return sources.map((source) => reportSheet(source, details));
}

/** One hoist's calculation, for a checker to follow and sign: one A4 page wide, and as a rule two long. */
export function reportSheet(source: HoistSource, details: Details): Sheet {
  const explanation = explainHoist(source.reading, details.series);
  const { sizing } = explanation;
  const keyCheck = details.keys && keyCheckOf(sizing, details.keys);
  const isSized = sizing.status !== "INPUT ERROR";

  const page = new Page(WIDTHS);
  addTitleBlock(page, PAIRS, "Drum coupling calculation", ["Hoist", source.title], details);
  page.row(PAIRS, [label("Prepared"), "", label("Checked"), ""], SIGNATURE_POINTS);
  addResult(page, sizing, keyCheck);
  addDoubts(page, sizing.doubts);
  addReplacement(page, sizing, details.catalogue);
  addInputs(page, explanation);
  addIgnored(page, source.reading);
  if (isSized) {
    addCalculation(page, explanation);
    if (sizing.size) addChecks(page, explanation, sizing.size);
    addRejections(page, explanation);
    addLargestPayload(page, sizing);
  }
  if (keyCheck) addKeyCheck(page, keyCheck, sizing.shaftMm);
  if (sizing.size) addSizeData(page, sizing.size, sizing.shaftMm);
  addList(page, "Notes", sizing.remarks.map(sentenceOf));
  if (isSized) addList(page, "Catalogue corrections and remarks", catalogueRemarks(explanation));
  page.section("Not covered");
  page.paragraph(`This result does not cover ${listed(NOT_COVERED)}.`);
  page.paragraph(`Versions: ${details.catalogue.versions}.`, "pageSmall");
  return page.toSheet(source.title, `DrumCoup ${VERSION}: calculation for ${brief(source.title, 60)}`, 2);
}

function addResult(page: Page, sizing: Sizing, keyCheck: KeyCheck | Problem | undefined): void {
  const { hoist, size, status, torqueNm, radialLoadN, governedBy, faults } = sizing;
  const isRefused = status === "INPUT ERROR";
  page.section("Result");
  const coupling = styled(size ? fullName(size) : "none", "pageStrong");
  page.row(PAIRS, [
    label(size && hoist.installed ? "Installed coupling" : "Coupling"),
    coupling,
    label("Status"),
    statusCell(status),
  ]);
  if (torqueNm + radialLoadN > 0) {
    const load = (value: number, unit: string): string => (value > 0 ? `${shown(value)} ${unit}` : "not known");
    page.row(PAIRS, [label("Design torque"), load(torqueNm, "Nm"), label("Radial load"), load(radialLoadN, "N")]);
  }
  if (status === "OK" && governedBy) page.row(PAIRS, [label("Governed by"), governedBy]);
  for (const fault of faults) page.row(PAIRS, [label(isRefused ? "To mend" : "Reason"), sentenceOf(fault)]);
  if (keyCheck && !isRefused) {
    const verdict = keyCheck instanceof Problem ? "not checked" : keyCheck.passes ? "OK" : "FAILS";
    page.row(PAIRS, [label("Keys (estimate)"), statusCell(verdict)]);
  }
}

function addList(page: Page, title: string, items: readonly string[]): void {
  if (items.length > 0) page.section(title);
  for (const item of new Set(items)) page.paragraph(`•  ${item}`);
}
