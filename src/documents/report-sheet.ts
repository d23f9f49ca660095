import type { KeyCheck } from "../sizing/key-pressure";
import { VERSIONS } from "../catalogue/catalogue";
import { Problem } from "../messages/problem";
import { VERSION } from "../common/product";
import { type Explanation, explainHoist, NOT_COVERED } from "../sizing/explain";
import { listed, shown } from "../common/text";
import type { HoistSource } from "./hoist-source";
import { brief, Page, styled } from "../sheet/page";
import { addCalculation, addChecks, addKeyCheck, addRejections, keyCheckOf, statusCell } from "./report-checks";
import { addInputs } from "./report-inputs";
import { addSizeData, catalogueRemarks } from "./report-size";
import type { Sheet } from "../sheet/sheet";
import { addTitleBlock, type Details, label } from "./title-block";

/** In characters. Every table of the report spans these eight columns. */
const WIDTHS = [20, 7, 18, 13, 18, 10, 6, 18];
const PAIRS = [1, 3, 1];
const SIGNATURE_POINTS = 28;

/** One hoist's calculation, for a checker to follow and sign: one A4 page wide and at most two long. */
export function reportSheet(source: HoistSource, details: Details): Sheet {
  const explanation = explainHoist(source.reading, details.series);
  const { sizing } = explanation;
  const keyCheck = details.keys && keyCheckOf(sizing, details.keys);
  // The reason for a status other than OK comes first among the notes.
  const reasons = explanation.notes.slice(0, sizing.faults?.length ?? (sizing.status === "OK" ? 0 : 1));

  const page = new Page(WIDTHS);
  addTitleBlock(page, PAIRS, "Drum coupling calculation", source, details);
  page.row(PAIRS, [label("Prepared"), "", label("Checked"), ""], SIGNATURE_POINTS);
  addResult(page, explanation, reasons, keyCheck);
  addInputs(page, source);
  if (!sizing.faults) {
    addCalculation(page, explanation);
    if (sizing.size) addChecks(page, explanation, sizing.size);
    addRejections(page, explanation);
  }
  if (keyCheck) addKeyCheck(page, keyCheck, sizing.shaftMm);
  if (sizing.size) addSizeData(page, sizing.size, sizing.shaftMm);
  addList(page, "Notes", explanation.notes.slice(reasons.length));
  if (!sizing.faults) addList(page, "Catalogue corrections and remarks", catalogueRemarks(explanation));
  page.section("Not covered");
  page.paragraph(`This result does not cover ${listed(NOT_COVERED)}.`);
  page.paragraph(`Versions: ${VERSIONS}.`, "pageSmall");
  return page.toSheet(source.title, `DrumCoup ${VERSION}: calculation for ${brief(source.title, 60)}`, 2);
}

function addResult(
  page: Page,
  { hoist, sizing }: Explanation,
  reasons: readonly string[],
  keyCheck: KeyCheck | Problem | undefined,
): void {
  const { size, series, status, torqueNm, radialLoadN, governedBy, faults } = sizing;
  page.section("Result");
  const coupling = styled(size ? `${series.maker.name} ${size.designation}` : "none", "pageStrong");
  page.row(PAIRS, [
    label(size && hoist.installed ? "Installed coupling" : "Coupling"),
    coupling,
    label("Status"),
    statusCell(status),
  ]);
  if (!faults) {
    page.row(PAIRS, [label("Design torque"), `${shown(torqueNm)} Nm`, label("Radial load"), `${shown(radialLoadN)} N`]);
  }
  if (status === "OK" && governedBy) page.row(PAIRS, [label("Governed by"), governedBy]);
  for (const reason of reasons) page.row(PAIRS, [label(faults ? "To mend" : "Reason"), reason]);
  if (keyCheck && !faults) {
    const verdict = keyCheck instanceof Problem ? "not checked" : keyCheck.passes ? "OK" : "FAILS";
    page.row(PAIRS, [label("Keys (estimate)"), statusCell(verdict)]);
  }
}

function addList(page: Page, title: string, items: readonly string[]): void {
  if (items.length > 0) page.section(title);
  for (const item of new Set(items)) page.paragraph(`•  ${item}`);
}
