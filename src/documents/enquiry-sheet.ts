import { DRIVE_GROUPS } from "../catalogue/drive-groups";
import { keywayFor } from "../catalogue/keyways";
import type { Series, Size } from "../catalogue/model";
import { textOf } from "../messages/finding";
import { Problem } from "../messages/problem";
import { VERSION } from "../common/product";
import { type Explanation, explainHoist } from "../sizing/explain";
import type { FieldKey, FigureKey } from "../reading/hoist";
import { sizeHoist, type Sizing } from "../sizing/size-hoist";
import { type SymbolName } from "../sizing/trace";
import { shown } from "../common/text";
import type { HoistSource } from "./hoist-source";
import { inputOf } from "./preparation";
import { brief, Page, type PageCell, styled } from "../sheet/page";
import type { Sheet } from "../sheet/sheet";
import { addDoubts, addTitleBlock, type Details, label } from "./title-block";

const WIDTHS = [15, 19, 19, 5, 11, 34];
/** Two labels with their fields. */
const PAIRS = [1, 3, 1];
/** A question, its answer, the unit and a remark. */
const QUESTION = [2, 1, 1];

/** What a maker asks before quoting, filled in where it is known. The rest is left to be filled in. */
export function enquirySheet(source: HoistSource, details: Details): Sheet {
  const explanation = explainHoist(source.reading, details.series);
  const { sizing } = explanation;
  const { series, faults } = sizing;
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
  const proposal = addProposal(page, explanation);
  addDoubts(page, [...sizing.doubts, ...proposal.doubts]);
  const given = givenFigures(explanation);
  addDriveData(page, explanation, given);
  addOperation(page);
  addConnection(page, proposal.size, series, given("shaftMm"), details);

  page.section("Remarks");
  page.row([], [textEntry()], 42);
  page.paragraph(`From the calculation: ${textOf([...faults, ...sizing.remarks])}`, "pageSmall");
  return page.toSheet(source.title, `DrumCoup ${VERSION}: enquiry for ${brief(source.title, 60)}`, 1);
}

type Given = (key: FigureKey) => number;

/** As prepared; 0 for a figure that is blank or refused. None holds beside a fault of the whole row. */
function givenFigures({ reading, sizing }: Explanation): Given {
  const isRowAtFault = reading.faults.some(({ field }) => !field);
  const refused = sizing.faults.flatMap(({ field }) => (field ? inputOf(field as FieldKey) : []));
  return (key) => (isRowAtFault || refused.includes(key) ? 0 : sizing.hoist[key]);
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
function addProposal(page: Page, { reading, sizing }: Explanation): Sizing {
  const { hoist } = reading;
  const { series, status } = sizing;
  const afresh = { ...reading, hoist: { ...hoist, installed: undefined, series } };
  const proposal = status === "FAILS" ? sizeHoist(afresh, series) : sizing;
  const { size } = proposal;
  const why = {
    OK: hoist.installed ? "Installed now. Please confirm it." : "Our pre-selection. Please confirm it.",
    FAILS: `The installed ${hoist.installed?.designation} fails. Please ${size ? "confirm this one" : "advise"}.`,
    "NO SIZE": "No catalogue size fits; see the remarks. Please advise.",
    "INPUT ERROR": "The input has errors; see the remarks.",
  }[status];
  ask(page, "Proposed size", size?.designation ?? "", "", why);
  return proposal;
}

/** The loads are the sizing's alone: beside a fault, a given one may be smaller than the one that counts. */
function addDriveData(page: Page, { reading, steps, sizing }: Explanation, given: Given): void {
  const figure = (question: string, value: number, key: FigureKey, unit: string, divisor = 1): void =>
    ask(page, question, value / divisor, unit, value > 0 && value !== reading.hoist[key] ? "calculated" : "");
  const stepped = (symbol: SymbolName, key: FigureKey): number =>
    steps.filter((step) => step.symbol === symbol).pop()?.value ?? given(key);
  const group = DRIVE_GROUPS[given("driveGroup") - 1];
  const { hoist, serviceFactor, torqueNm } = sizing;
  const onTopLayer = given("drumDiameterMm") > reading.hoist.drumDiameterMm;
  const ofSeveral = given("motorPowerKw") > 0 && hoist.motors > 1;
  // A design torque that was given holds a factor that we do not know.
  const factored = torqueNm > 0 && torqueNm !== given("designTorqueNm");
  const basis = steps.find(({ value, unit }) => unit === "Nm" && value === torqueNm)?.name.toLowerCase();

  page.section("Drive, for one drum");
  choose(page, "Application", ["hoist", "rope winch", "grab winch", "boom winch"]);
  ask(page, "Drive group to FEM 1.001", group?.name ?? "");
  ask(page, "Drive group to DIN 15020", group?.din.join(" or ") ?? "");
  ask(
    page,
    "Drum diameter",
    given("drumDiameterMm"),
    "mm",
    onTopLayer ? topLayerRemark(reading.hoist.drumDiameterMm) : "",
  );
  figure("Rope force on the drum", sizing.ropeForceN, "ropeForceN", "kN", 1000);
  figure("Drum speed", stepped("nTr", "drumSpeedRpm"), "drumSpeedRpm", "rpm");
  const bareNm = factored ? torqueNm / serviceFactor : torqueNm && given("drumTorqueNm");
  ask(page, "Nominal torque without service factor", bareNm / 1000, "kNm", factored ? basis : "");
  const factor = factored ? `our design torque, with a factor of ${shown(serviceFactor)}` : "";
  ask(page, "Nominal torque with service factor", torqueNm / 1000, "kNm", factor);
  ask(page, "Peak torque without service factor", 0, "kNm");
  ask(page, "Peak torque with service factor", 0, "kNm");
  figure("Largest radial load on the coupling", sizing.radialLoadN, "radialLoadN", "kN", 1000);
  ask(page, "Motor power", given("motorPowerKw"), "kW", ofSeveral ? `${hoist.motors} motors together` : "");
  ask(page, "Motor speed", given("motorSpeedRpm"), "rpm");
  figure("Used power", stepped("Pe", "usedPowerKw"), "usedPowerKw", "kW");
  ask(page, "Gear ratio", given("gearRatio"));
  ask(page, "Gearbox efficiency", 0);
}

/** The maker needs the smaller diameter too: the coupling sits inside the drum. */
function topLayerRemark(givenMm: number): string {
  return givenMm > 0 ? `top layer; the drum has ${shown(givenMm)} mm` : "top layer";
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
