import { adviceOn } from "../../catalogue/advice";
import { DRIVE_GROUPS } from "../../catalogue/drive-groups";
import { VERSION } from "../../common/product";
import { shown } from "../../common/text";
import { textOf } from "../../messages/finding";
import type { FigureKey, Hoist } from "../../reading/hoist";
import { INCH_MM } from "../../reading/units";
import { brief, Page } from "../../sheet/page";
import type { Sheet } from "../../sheet/sheet";
import type { SymbolName } from "../../sizing/trace";
import { addDoubts, addTitleBlock, type Details } from "../title-block";
import { addAddress, textEntry } from "./entries";
import type { Proposal } from "./proposal";

const WIDTHS = [15, 19, 19, 5, 11, 34];
/** Two labels with their fields. */
const PAIRS = [1, 3, 1];
/** A question, its answer, the unit and a remark. */
const QUESTION = [2, 1, 1];

/** What a maker asks before quoting, filled in where it is known. The rest is left to be filled in. */
export function hoistPage(proposal: Proposal, details: Details, form: "with address" | "under a cover"): Sheet {
  const { title, supplier, series, size, why, findings } = proposal;
  const { hoist, faults, doubts, remarks } = proposal.explanation.sizing;
  const page = new Page(WIDTHS);
  addTitleBlock(page, PAIRS, `Drum coupling enquiry to ${supplier}`, ["Hoist", title], details);
  if (form === "with address") addAddress(page, PAIRS);

  page.section("Coupling");
  ask(page, "Series", series?.name ?? "", "", series && `${series.hub} hub, ${(size ?? series).bearing} bearing`);
  ask(page, "Proposed size", size?.designation ?? "", "", why);
  addDoubts(page, [...doubts, ...findings.filter(({ level }) => level === "doubt")]);
  addDriveData(page, proposal);
  addOperation(page, hoist);
  addConnection(page, proposal, details);

  page.section("Remarks");
  page.row([], [textEntry()], 28);
  const said = [...faults, ...findings.filter(({ level }) => level !== "doubt"), ...remarks];
  page.paragraph(`From the calculation: ${textOf(said)}`, "pageSmall");
  const advice = size ? adviceOn(size).filter((text) => !textOf(said).includes(text)) : [];
  if (advice.length > 0) page.paragraph(`From the catalogue: ${advice.join(" ")}`, "pageSmall");
  return page.toSheet(title, `DrumCoup ${VERSION}: enquiry for ${brief(title, 60)}`);
}

/** 0 and "" leave the answer open. */
function ask(page: Page, question: string, answer: number | string, unit = "", remark = ""): void {
  const value = answer && typeof answer === "number" ? Number(shown(answer)) : answer || "";
  page.row(QUESTION, [question, { value, style: "pageEntry" }, unit, remark]);
}

/** The choices are spelt out too, for a sheet that is filled in on paper. */
function choose(page: Page, question: string, choices: readonly string[], answer = ""): void {
  const rule = { rule: { list: choices }, message: "That is not in the list.", lenient: true };
  page.row(QUESTION, [question, { ...textEntry(answer), rule }, choices.join(" / ")]);
}

/** The loads are the sizing's alone: beside a fault, a given one may be smaller than the one that counts. */
function addDriveData(page: Page, { explanation, given }: Proposal): void {
  const { reading, steps, sizing } = explanation;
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

function addOperation(page: Page, { twoDirections }: Hoist): void {
  page.section("Operation");
  choose(page, "Kind of load", ["even", "pulsating", "intermittent and heavy"]);
  choose(
    page,
    "Direction of the load",
    ["constant", "alternating"],
    { unknown: "", no: "constant", yes: "alternating" }[twoDirections],
  );
  ask(page, "Operations an hour", 0, "1/h");
  ask(page, "Running time a day", 0, "h");
  ask(page, "Ambient temperature", 0, "°C");
}

function addConnection(
  page: Page,
  { size, given, boreMm, isInchShaft, keyway }: Proposal,
  { keyCount = 0 }: Details,
): void {
  const shaftMm = given("shaftMm");
  const ofInches = isInchShaft && boreMm > 0 ? "an inch shaft: measure its keyway" : "";
  const spline = size?.values.get("spline")?.value ?? "";
  page.section("Hub and shaft");
  ask(page, "Shaft diameter", shaftMm, "mm", isInchShaft && shaftMm > 0 ? `${shown(shaftMm / INCH_MM)} in` : "");
  if (size?.series.hub !== "splined") {
    ask(page, "Keyed: bore", boreMm, "mm");
    ask(page, "Keyed: keyway width", keyway?.b ?? 0, "mm", keyway ? "DIN 6885-1" : ofInches);
    ask(page, "Keyed: keyway depth in the hub", keyway?.t2 ?? 0, "mm", keyway && "DIN 6885-1, t2");
    ask(page, "Keyed: number of keys", boreMm > 0 ? keyCount : 0);
    ask(page, "Keyed: angle between the keys", 0, "°");
  }
  if (size?.series.hub !== "keyed") {
    ask(page, "Splined: DIN 5480 spline", spline, "", spline ? "the proposed size's own" : "");
    ask(page, "Splined: length", 0, "mm");
  }
  ask(page, "Splined or shrink fit: bore", 0, "mm");
  ask(page, "Keyed or shrink fit: chamfer", 0, "mm");
  page.row(QUESTION, ["Another connection", textEntry()]);
}
