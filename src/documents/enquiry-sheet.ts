import driveGroups from "../../catalogues/standards/drive-groups.json";
import { keywayFor } from "../catalogue/keyways";
import type { Series, Size } from "../catalogue/model";
import { Problem } from "../messages/problem";
import { VERSION } from "../common/product";
import { type Explanation, explainHoist } from "../sizing/explain";
import type { Fault, Hoist, Reading } from "../reading/hoist";
import { sizeHoist } from "../sizing/size-hoist";
import { type SymbolName } from "../sizing/trace";
import { shown } from "../common/text";
import type { HoistSource } from "./hoist-source";
import { brief, Page, type PageCell, styled } from "../sheet/page";
import type { Sheet } from "../sheet/sheet";
import { addTitleBlock, type Details, label } from "./title-block";

const WIDTHS = [15, 19, 19, 5, 11, 34];
/** Two labels with their fields. */
const PAIRS = [1, 3, 1];
/** A question, its answer, the unit and a remark. */
const QUESTION = [2, 1, 1];

/** What a maker asks before quoting, filled in where it is known. The rest is left to be filled in. */
export function enquirySheet(source: HoistSource, details: Details): Sheet {
  const explanation = explainHoist(source.reading, details.series);
  const { series, faults = [] } = explanation.sizing;
  const seriesKnown = !faults.some(({ field }) => field === "series" || field === "installed");
  const page = new Page(WIDTHS);
  addTitleBlock(
    page,
    PAIRS,
    `Drum coupling enquiry to ${seriesKnown ? series.maker.name : "the maker"}`,
    source,
    details,
  );

  page.section("From");
  for (const [left, right] of [
    ["Company", "Contact"],
    ["Street", "Telephone"],
    ["Postcode, town", "Fax"],
    ["Country", "E-mail"],
  ] as const) {
    page.row(PAIRS, [label(left), textEntry(), label(right), textEntry()]);
  }

  page.section("Coupling");
  const kind = `${series.hub} hub, ${series.bearing} bearing`;
  ask(page, "Series", seriesKnown ? series.name : "", "", seriesKnown ? kind : "");
  const size = addProposal(page, source.reading, explanation);
  const given = givenFigures(source.reading, faults);
  addDriveData(page, explanation, given);
  addOperation(page);
  addConnection(page, size, series, given("shaftMm"), details);

  page.section("Remarks");
  page.row([], [textEntry()], 42);
  page.paragraph(`From the calculation: ${explanation.notes.join(" ")}`, "pageSmall");
  return page.toSheet(source.title, `DrumCoup ${VERSION}: enquiry for ${brief(source.title, 60)}`, 1);
}

type Given = (key: keyof Hoist) => number;

/** 0 for a figure that is blank or refused; all are in doubt where the header is at fault. */
function givenFigures(reading: Reading, faults: readonly Fault[]): Given {
  const headerAtFault = reading.faults?.some(({ field }) => !field);
  return (key) => (headerAtFault || faults.some(({ field }) => field === key) ? 0 : (reading.hoist[key] as number));
}

function textEntry(value = ""): Exclude<PageCell, string> {
  return { ...styled(value, "pageEntry"), format: "@" };
}

/** 0 and "" leave the answer open. */
function ask(page: Page, question: string, answer: number | string, unit = "", remark = ""): void {
  const value = answer && typeof answer === "number" ? Number(shown(answer)) : answer || "";
  page.row(QUESTION, [question, { value, style: "pageEntry" }, unit, remark]);
}

/** The choices are spelt out too, for a sheet that is filled in on paper. */
function choose(page: Page, question: string, choices: readonly string[]): void {
  page.row(QUESTION, [question, { ...textEntry(), choices }, choices.join(" / ")]);
}

/** An installed size that fails is never proposed: the one that its series would select is. */
function addProposal(page: Page, reading: Reading, { hoist, sizing }: Explanation): Size | undefined {
  const { series, status } = sizing;
  const afresh = { ...reading, hoist: { ...hoist, installed: undefined, series } };
  const { size } = status === "FAILS" ? sizeHoist(afresh, series) : sizing;
  const why = {
    OK: hoist.installed ? "Installed now. Please confirm it." : "Our pre-selection. Please confirm it.",
    FAILS: `The installed ${hoist.installed?.designation} fails. Please ${size ? "confirm this one" : "advise"}.`,
    "NO SIZE": "No catalogue size fits; see the remarks. Please advise.",
    "INPUT ERROR": "The input has errors; see the remarks.",
  }[status];
  ask(page, "Proposed size", size?.designation ?? "", "", why);
  return size;
}

function addDriveData(page: Page, { steps, sizing }: Explanation, given: Given): void {
  /** The calculation's figure, or else the input. */
  const figure = (question: string, symbol: SymbolName, key: keyof Hoist, unit: string, divisor = 1): void => {
    const value = steps.filter((step) => step.symbol === symbol).pop()?.value ?? given(key);
    ask(page, question, value / divisor, unit, value > 0 && value !== given(key) ? "calculated" : "");
  };
  const group = driveGroups.groups[given("driveGroup") - 1];
  const { serviceFactor, torqueNm } = sizing;
  // A design torque that was given holds a factor that we do not know.
  const factored = !sizing.faults && torqueNm !== given("designTorqueNm");
  const basis = steps.find(({ value, unit }) => unit === "Nm" && value === torqueNm)?.name.toLowerCase();

  page.section("Drive, for one drum");
  choose(page, "Application", ["hoist", "rope winch", "grab winch", "boom winch"]);
  ask(page, "Drive group to FEM 1.001", group?.name ?? "");
  ask(page, "Drive group to DIN 15020", group?.din.join(" or ") ?? "");
  ask(page, "Drum diameter", given("drumDiameterMm"), "mm");
  figure("Rope force on the drum", "STr", "ropeForceN", "kN", 1000);
  figure("Drum speed", "nTr", "drumSpeedRpm", "rpm");
  const bareNm = factored ? torqueNm / serviceFactor : given("drumTorqueNm");
  ask(page, "Nominal torque without service factor", bareNm / 1000, "kNm", factored ? basis : "");
  const factor = factored ? `our design torque, with a factor of ${shown(serviceFactor)}` : "";
  ask(
    page,
    "Nominal torque with service factor",
    (factored ? torqueNm : given("designTorqueNm")) / 1000,
    "kNm",
    factor,
  );
  ask(page, "Peak torque without service factor", 0, "kNm");
  ask(page, "Peak torque with service factor", 0, "kNm");
  figure("Largest radial load on the coupling", "FRmax", "radialLoadN", "kN", 1000);
  ask(page, "Motor power", given("motorPowerKw"), "kW");
  ask(page, "Motor speed", given("motorSpeedRpm"), "rpm");
  figure("Used power", "Pe", "usedPowerKw", "kW");
  ask(page, "Gear ratio", given("gearRatio"));
  ask(page, "Gearbox efficiency", 0);
}

function addOperation(page: Page): void {
  page.section("Operation");
  choose(page, "Kind of load", ["even", "pulsating", "intermittent and heavy"]);
  choose(page, "Direction of the load", ["constant", "alternating"]);
  ask(page, "Operations an hour", 0, "1/h");
  ask(page, "Running time a day", 0, "h");
  ask(page, "Ambient temperature", 0, "°C");
}

function addConnection(page: Page, size: Size | undefined, { hub }: Series, shaftMm: number, { keys }: Details): void {
  const boreMm = hub === "keyed" ? shaftMm : 0;
  const found = keywayFor(boreMm);
  const keyway = found instanceof Problem ? undefined : found;
  const spline = size?.values.get("spline")?.value ?? "";
  page.section("Hub and shaft");
  ask(page, "Shaft diameter", shaftMm, "mm");
  ask(page, "Keyed: bore", boreMm, "mm");
  ask(page, "Keyed: keyway width", keyway?.b ?? 0, "mm", keyway && "DIN 6885-1");
  ask(page, "Keyed: keyway depth in the hub", keyway?.t2 ?? 0, "mm", keyway && "DIN 6885-1, t2");
  ask(page, "Keyed: number of keys", boreMm > 0 ? (keys?.keys ?? 0) : 0);
  ask(page, "Keyed: angle between the keys", 0, "°");
  ask(page, "Splined: DIN 5480 spline", spline, "", spline ? "the proposed size's own" : "");
  ask(page, "Splined: length", 0, "mm");
  ask(page, "Splined or shrink fit: bore", 0, "mm");
  ask(page, "Keyed or shrink fit: chamfer", 0, "mm");
  page.row(QUESTION, ["Another connection", textEntry()]);
}
