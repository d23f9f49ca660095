import { TRANSCRIPTION_NOTE, VERSION } from "../../common/product";
import { counted, listed } from "../../common/text";
import { CONFIRM } from "../../messages/doubts";
import { type Finding, sentenceOf, textOf } from "../../messages/finding";
import { REVIEW_SHEETS, STATUSES } from "../../reading/result-columns";
import { brief, Page, type PageCell, shareCell, statusCell, styled } from "../../sheet/page";
import type { Sheet } from "../../sheet/sheet";
import { NOT_COVERED } from "../../sizing/explain";
import type { Summary } from "../../sizing/summary";
import { addTitleBlock, type Details } from "../title-block";
import { utilisationChart } from "./chart";
import { actionOn, orderFor, type Reviewed, watchOn } from "./reviewed";

const WIDTHS = [20, 13, 12, 10, 10, 12, 12, 13];
const PAIRS = [1, 5, 1];
const EACH = WIDTHS.map(() => 1);
const CHART_PX = 290;
/** For the chart, its heading and the last lines. */
const RESERVED_POINTS = 375;
const LONGEST_ACTION = 200;
const LONGEST_SHARED = 500;

/** What is known to fail comes first, the most overloaded or worn on top; then what could not be sized; then doubts. */
function urgencyOf({ status, utilisation, wearUtilisation, isWornOut }: Reviewed): number {
  if (status === "FAILS" || isWornOut) return 3 + Math.max(utilisation, wearUtilisation);
  if (status === "OK") return Math.max(utilisation, wearUtilisation) / 2;
  return status === "NO SIZE" ? 2 : 1;
}

export interface SummaryDetails extends Details {
  /** Of the list. */
  readonly name: string;
  readonly passedOver: string | undefined;
}

/** One page. */
export function summarySheet(hoists: readonly Reviewed[], summary: Summary, details: SummaryDetails): Sheet {
  const page = new Page(WIDTHS);
  addTitleBlock(page, PAIRS, "Drum coupling review", ["Hoists", details.name], details);
  addCounts(page, hoists, summary);
  if (details.passedOver) page.paragraph(brief(details.passedOver, LONGEST_SHARED), "pageSmall");
  const shared = summary.hoists > 1 ? summary.shared : [];
  if (shared.length > 0)
    page.paragraph(`To confirm for every hoist: ${cut(textOf(shared), LONGEST_SHARED)}`, "pageDoubt");
  addActions(page, hoists, shared);

  const chart = utilisationChart(hoists);
  if (chart) {
    page.section(chart.title);
    page.chart(chart, CHART_PX);
  }
  const { versions, makers } = details.catalogue;
  const own = makers.some(({ isOwn }) => isOwn) ? " The figures of your own catalogue are yours." : "";
  page.paragraph(
    "Utilisation is the larger of torque and radial load over its limit; wear is the measured wear over its limit. " +
      `This review does not cover ${listed(NOT_COVERED)}. ${TRANSCRIPTION_NOTE}${own} Versions: ${versions}.`,
    "pageSmall",
  );
  return page.toSheet(REVIEW_SHEETS[0], `DrumCoup ${VERSION}: review of ${brief(details.name, 60)}`);
}

function addCounts(page: Page, hoists: readonly Reviewed[], summary: Summary): void {
  const counts: readonly (readonly [string, number])[] = [
    ["Reviewed", summary.hoists],
    ...STATUSES.map((status) => [status, summary.counts[status]] as const),
    ["With doubts", summary.doubted],
    ["Worn out", hoists.filter(({ isWornOut }) => isWornOut).length],
    ["To order now", hoists.filter(orderFor).length],
  ];
  page.section("Counts");
  page.header(
    EACH,
    counts.map(([heading]) => heading),
  );
  page.row(
    EACH,
    counts.map(([, value]): PageCell => ({ value, style: "pageStrong", format: "#,##0" })),
  );
}

function addActions(page: Page, hoists: readonly Reviewed[], shared: readonly Finding[]): void {
  const told = new Set(shared.map(sentenceOf));
  const ownDoubts = ({ doubts }: Reviewed): Finding[] => doubts.filter((doubt) => !told.has(sentenceOf(doubt)));
  const pending = hoists
    .filter((hoist) => hoist.status !== "OK" || ownDoubts(hoist).length > 0 || watchOn(hoist))
    .sort((a, b) => urgencyOf(b) - urgencyOf(a));
  page.section("Needs action, the worst first");
  if (pending.length === 0) return page.paragraph("No hoist needs action.");
  page.header(EACH, ["Hoist", "Coupling", "Status", "Utilisation", "Wear", "Action"]);
  let shown = 0;
  for (; shown < pending.length && page.roomLeft > RESERVED_POINTS; shown++) {
    const hoist = pending[shown]!;
    const doubts = ownDoubts(hoist);
    const action =
      hoist.status === "OK"
        ? cut(`${watchOn(hoist)} ${doubts.length > 0 ? `${CONFIRM} ${textOf(doubts)}` : ""}`.trim(), LONGEST_ACTION)
        : cut(actionOn(hoist), LONGEST_ACTION) + (doubts.length > 0 ? " It has doubts to confirm." : "");
    page.row(EACH, [
      brief(hoist.title, 60),
      (hoist.installed ?? hoist.size)?.designation ?? "",
      statusCell(hoist.status),
      shareCell(hoist.utilisation),
      shareCell(hoist.wearUtilisation),
      styled(action, doubts.length > 0 ? "pageDoubt" : "pageText"),
    ]);
  }
  const more = pending.length - shown;
  if (more > 0)
    page.paragraph(
      `And ${counted(more, "more hoist")}: filter the sheet Hoists by Status or To confirm.`,
      "pageStrong",
    );
}

/** Half a piece of advice may not be safe, so only whole sentences stay. */
function cut(text: string, length: number): string {
  if (text.length <= length) return text;
  const end = text.lastIndexOf(". ", length);
  return `${end > 0 ? text.slice(0, end + 1) : brief(text, length)} See the sheet Hoists.`;
}
