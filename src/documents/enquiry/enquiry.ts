import { VERSION } from "../../common/product";
import { counted, shortList, shown } from "../../common/text";
import { INCH_MM } from "../../reading/units";
import { brief, Page, styled } from "../../sheet/page";
import type { Sheet } from "../../sheet/sheet";
import type { HoistSource } from "../hoist-source";
import { addTitleBlock, type Details } from "../title-block";
import { addAddress, textEntry } from "./entries";
import { hoistPage } from "./hoist-page";
import { type Proposal, proposalFor } from "./proposal";
import { groupedBy } from "../../common/groups";

const WIDTHS = [15, 9, 14, 17, 7, 11, 30];
const PAIRS = [1, 3, 2];
const EACH = WIDTHS.map(() => 1);

/** One hoist takes one page. Several take, for each maker, a cover with what is wanted, and then their pages. */
export function enquirySheets(sources: readonly HoistSource[], details: Details): Sheet[] {
  const proposals = sources.map((source) => proposalFor(source, details));
  if (proposals.length === 1) return [hoistPage(proposals[0]!, details, "with address")];
  return groupedBy(proposals, ({ supplier }) => supplier).flatMap((own) => [
    cover(own, details),
    ...own.map((proposal) => hoistPage(proposal, details, "under a cover")),
  ]);
}

/** Size, bore, keyway and load directions: hoists that agree in these share a line. */
function lineOf({ size, series, given, boreMm, isInchShaft, keyway, explanation }: Proposal): string[] {
  const shaftMm = given("shaftMm");
  const inches = isInchShaft ? ` (${shown(shaftMm / INCH_MM)} in)` : "";
  const spline = size?.values.get("spline")?.value;
  const keyed = keyway ? `${keyway.b} wide, ${keyway.t2} deep` : isInchShaft && boreMm > 0 ? "inch: to be agreed" : "";
  const { twoDirections } = explanation.sizing.hoist;
  return [
    size?.designation ?? `${series ? `${series.name}: p` : "P"}lease advise`,
    shaftMm > 0 ? shown(shaftMm) + inches : "",
    spline ? `spline ${spline}` : keyed,
    twoDirections === "unknown" ? "" : twoDirections,
  ];
}

function cover(proposals: readonly Proposal[], details: Details): Sheet {
  const { supplier } = proposals[0]!;
  const page = new Page(WIDTHS);
  const which = proposals.length > 1 ? `${proposals.length}, on the sheets that follow` : "1, on the next sheet";
  addTitleBlock(page, PAIRS, `Drum coupling enquiry to ${supplier}`, ["Hoists", which], details);
  addAddress(page, PAIRS);

  page.section("Please quote");
  page.header(EACH, ["Size", "Quantity", "Bore [mm]", "Keyway in the hub [mm]", "Keys", "Two load directions", "For"]);
  for (const line of groupedBy(proposals, (proposal) => JSON.stringify(lineOf(proposal)))) {
    const [size = "", bore, keyway, directions] = lineOf(line[0]!);
    const hoists = shortList(
      line.map(({ title }) => brief(title, 60)),
      30,
    );
    page.row(EACH, [
      styled(size, "pageStrong"),
      { value: line.length, style: "pageEntry" },
      ...[bore, keyway, "", directions].map((text) => textEntry(text)),
      hoists,
    ]);
  }
  page.paragraph(
    "One coupling is counted for each hoist. Metric keyways are to DIN 6885-1. Please confirm each size.",
    "pageSmall",
  );
  const doubted = proposals.filter(({ explanation, findings }) =>
    [...explanation.sizing.doubts, ...findings].some(({ level }) => level === "doubt"),
  );
  if (doubted.length > 0) {
    const names = shortList(doubted.map(({ title }) => brief(title, 60)));
    page.paragraph(`To confirm: see the sheet of ${counted(doubted.length, "hoist")}, ${names}.`, "pageDoubt");
  }
  page.section("Remarks");
  page.row([], [textEntry()], 42);
  return page.toSheet(`Enquiry to ${supplier}`, `DrumCoup ${VERSION}: enquiry to ${brief(supplier, 60)}`);
}
