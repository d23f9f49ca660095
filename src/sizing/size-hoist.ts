import type { Series, Size } from "../catalogue/model";
import { doubt, fault, type Finding, NO_FINDINGS, remark, sentenceOf } from "../messages/finding";
import { type Field, FIELD } from "../reading/fields";
import { type HoistList, peekAtEachHoist } from "../reading/hoist-list";
import { type FieldKey, type Hoist, type Reading, STATED } from "../reading/hoist";
import type { Status } from "../reading/result-columns";
import { prepared } from "./as-built";
import { canCorrect, type Demand, describeFailures, failuresOf, namesOf, radialLimitN, WEAR } from "./checks";
import { checkRopeForce, checkSymmetry, checkUplift } from "./cross-check";
import { designTorqueOf } from "./design-torque";
import { serviceFactor } from "./factors";
import { radialLoadOf } from "./radial-load";
import { reevingRatioOf, ropeForceOf } from "./rope-force";
import { passesOnlyCorrected, selectSize, smallerIfCorrected, whyNoSize } from "./selection";
import type { Trace } from "./trace";
import { checkWear, describeWear, isWornOut } from "./wear";
import { Working } from "./working";

/** The outcome for one hoist, with the reader's findings and the sizing's own. A figure that is not known is 0. */
export interface Sizing extends Demand {
  readonly status: Status;
  /** With its tackle mass, rope force, drum diameter and motor power as the equations took them. */
  readonly hoist: Hoist;
  readonly series: Series;
  /** The selected size, or the installed one even where it fails. */
  readonly size: Size | undefined;
  readonly ropeForceN: number;
  readonly torqueUtilisation: number;
  readonly radialUtilisation: number;
  /** The measured wear over its limit. */
  readonly wearUtilisation: number;
  readonly governedBy: string;
  /** Why the status is not OK. */
  readonly faults: readonly Finding[];
  readonly doubts: readonly Finding[];
  readonly remarks: readonly Finding[];
}

class Outcome implements Sizing {
  status: Status = "INPUT ERROR";
  size: Size | undefined = undefined;
  torqueNm = 0;
  radialLoadN = 0;
  shaftMm = 0;
  corrected = false;
  serviceFactor = 0;
  ropeForceN = 0;
  torqueUtilisation = 0;
  radialUtilisation = 0;
  wearUtilisation = 0;
  governedBy = "";
  faults = NO_FINDINGS;
  doubts = NO_FINDINGS;
  remarks = NO_FINDINGS;

  hoist!: Hoist;
  series!: Series;

  begin(hoist: Hoist, series: Series): void {
    this.status = "INPUT ERROR";
    this.hoist = hoist;
    this.series = series;
    this.size = undefined;
    this.shaftMm = hoist.shaftMm;
    this.corrected = hoist.corrected && series.maker.radialCorrection !== "none";
    this.torqueNm = this.radialLoadN = this.serviceFactor = this.ropeForceN = 0;
    this.torqueUtilisation = this.radialUtilisation = this.wearUtilisation = 0;
    this.governedBy = "";
    this.faults = NO_FINDINGS;
  }
}

/** Stands for a first layer that is not known: smaller than any. */
const ANY_LAYER_MM = 1;
const NO_SHAFT = remark("noShaft");
const CHECKED = remark("checkedNotSelected");
const CORRECTED = remark("corrected");
const WEAR_FIELDS: readonly (string | undefined)[] = [undefined, "installed", "wearMm", "twoDirections"];
const CORRECTION_ALLOWS = new WeakMap<Size, Finding>();

/** An installed coupling decides the series; then comes the hoist's own, then the default. */
export function seriesOf(hoist: Hoist, defaultSeries: Series): Series {
  return hoist.installed?.series ?? hoist.series ?? defaultSeries;
}

/** Selects a size, or checks the installed one. Give a `trace` to have the steps recorded. */
export function sizeHoist(reading: Reading, defaultSeries: Series, trace?: Trace): Sizing {
  return sizeInto(new Outcome(), new Working(defaultSeries.maker, trace), reading, defaultSeries);
}

/** Sizes each hoist of a list, for a visitor that keeps no sizing: the next hoist overwrites it. */
export function peekAtEachSizing(
  list: HoistList,
  series: Series,
  visit: (sizing: Sizing, place: number) => void,
): void {
  const [sizing, work] = [new Outcome(), new Working(series.maker)];
  peekAtEachHoist(list, (reading, place) => visit(sizeInto(sizing, work, reading, series), place));
}

/** The loads of a hoist that has been sized, by the method of another series' maker; or why that gives none. */
export function loadsBy(series: Series, { hoist }: Sizing): Demand | Finding {
  const [loads, work] = [new Outcome(), new Working(series.maker)];
  loads.begin(hoist, series);
  workOutLoads(work, hoist, loads);
  return work.faults?.[0] ?? loads;
}

function sizeInto(sizing: Outcome, work: Working, reading: Reading, defaultSeries: Series): Sizing {
  const { hoist: given } = reading;
  const series = seriesOf(given, defaultSeries);
  work.begin(series.maker);
  sizing.begin(prepared(work, given), series);
  if (reading.faults.length === 0) workOutLoads(work, given, sizing);
  else workOutUntouchedLoads(work, reading, sizing);
  if (given.wearMm > 0 && !reading.faults.some(({ field }) => WEAR_FIELDS.includes(field))) {
    sizing.wearUtilisation = checkWear(work, given);
  }

  if (reading.faults.length > 0 || work.faults) {
    sizing.faults = joined(reading.faults, work.faults);
  } else {
    const reason = given.installed ? checkInstalled(work, given, given.installed, sizing) : select(work, sizing);
    if (reason) sizing.faults = [reason];
    noteOnSize(work, given, sizing);
  }
  sizing.remarks = joined(
    sizing.status === "INPUT ERROR" ? NO_FINDINGS : (work.remarks ?? NO_FINDINGS),
    reading.remarks,
  );
  sizing.doubts = joined(reading.doubts, work.doubts);
  if (reading.fileDoubts.length > 0) sizing.doubts = withFileDoubts(sizing.doubts, reading.fileDoubts);
  return sizing;
}

function joined(first: readonly Finding[], second: readonly Finding[] | undefined): readonly Finding[] {
  return second === undefined || second.length === 0 ? first : first.length === 0 ? second : [...first, ...second];
}

/** Doubts that a workbook carries as issued are not said twice. */
function withFileDoubts(doubts: readonly Finding[], fileDoubts: readonly Finding[]): readonly Finding[] {
  const issued = fileDoubts.map(sentenceOf).join(" ");
  return [...doubts.filter((one) => !issued.includes(sentenceOf(one))), ...fileDoubts];
}

function workOutLoads(work: Working, given: Hoist, sizing: Outcome): void {
  const { hoist } = sizing;
  const iF = reevingRatioOf(work, hoist);
  const STr = (sizing.ropeForceN = ropeForceOf(work, hoist, iF));
  if (work.faults) return;
  checkRopeForce(work, given, STr);
  checkUplift(work, hoist.uplift);
  sizing.serviceFactor = serviceFactor(work, hoist.driveGroup, hoist.serviceFactor, hoist.uplift);
  const firstLayerMm = given.stated & STATED.topLayer ? ANY_LAYER_MM : given.drumDiameterMm;
  if (!work.faults) sizing.torqueNm = designTorqueOf(work, hoist, iF, STr, sizing.serviceFactor, firstLayerMm);
  sizing.radialLoadN = radialLoadOf(work, hoist, STr);
  checkSymmetry(work, hoist, STr, sizing.radialLoadN);
  if (!work.faults && sizing.corrected && !canCorrect(sizing.series, sizing.serviceFactor)) {
    work.refuse("driveGroup", fault("correctionNeedsGroup", { maker: work.maker.name }));
  }
}

/** Beside a fault in the input, the loads that it does not touch are still given. */
function workOutUntouchedLoads(work: Working, { hoist, faults }: Reading, sizing: Outcome): void {
  const touched = faults.map(({ field }): Field["bears"] => (field ? FIELD[field as FieldKey].bears : "both"));
  const [torque, radial] = (["torque", "radial load"] as const).map(
    (load) => touched.includes(load) || touched.includes("both"),
  );
  if (torque && radial) return;
  // A refused cell counts as blank, so what the sizing would say of it is only an echo.
  workOutLoads(torque || radial ? new Working(work.maker) : work, hoist, sizing);
  if (torque) sizing.torqueNm = sizing.serviceFactor = 0;
  if (radial) sizing.radialLoadN = 0;
}

/** Returns the reason where no size fits. */
function select(work: Working, sizing: Outcome): Finding | undefined {
  const size = selectSize(sizing.series, sizing);
  const smaller = smallerIfCorrected(sizing.series, sizing, size);
  if (smaller) noteCorrection(work, smaller);
  if (size) {
    adopt(size, sizing);
    return undefined;
  }
  sizing.status = "NO SIZE";
  return whyNoSize(sizing.series, sizing);
}

/** Returns the failed checks, if any. */
function checkInstalled(work: Working, hoist: Hoist, size: Size, sizing: Outcome): Finding | undefined {
  adopt(size, sizing);
  work.note(CHECKED);
  if (hoist.series && hoist.series !== size.series) work.note(remark("seriesUnused", { series: hoist.series.name }));
  const failures = failuresOf(size, sizing) | (isWornOut(sizing) ? WEAR : 0);
  if (failures === 0) return undefined;
  if (passesOnlyCorrected(size, sizing)) noteCorrection(work, size);
  sizing.status = "FAILS";
  sizing.governedBy = namesOf(failures);
  const parts = [describeFailures(size, sizing, failures), failures & WEAR ? describeWear(size, hoist) : ""];
  return fault("installedFails", { size: size.designation, failures: parts.filter(Boolean).join("; ") });
}

function adopt(size: Size, sizing: Outcome): void {
  sizing.status = "OK";
  sizing.size = size;
  sizing.torqueUtilisation = sizing.torqueNm / size.torqueNm;
  sizing.radialUtilisation = sizing.radialLoadN / radialLimitN(size, sizing);
  sizing.governedBy =
    size.index === 0 ? "smallest size" : namesOf(failuresOf(size.series.sizes[size.index - 1]!, sizing));
}

function noteCorrection(work: Working, size: Size): void {
  if (!CORRECTION_ALLOWS.has(size)) CORRECTION_ALLOWS.set(size, remark("correctionAllows", { size: size.designation }));
  work.note(CORRECTION_ALLOWS.get(size)!);
  if (size.series.correctionNote) work.note(remark("catalogueNote", { note: size.series.correctionNote }));
}

function noteOnSize(
  work: Working,
  { shaftMm, drumDiameterMm: diameter, stated }: Hoist,
  { series, size, corrected }: Sizing,
): void {
  if (series.maker.isOwn) work.note(remark("ownSeries", { method: series.maker.method }));
  if (shaftMm === 0) work.note(NO_SHAFT);
  if (corrected) work.note(CORRECTED);
  if (corrected && series.correctionNote) work.note(doubt("ourAssumption", { note: series.correctionNote }));
  if (series.ratingsNote) work.note(doubt("ourAssumption", { note: series.ratingsNote }));
  if (size?.suspectFigures)
    work.note(doubt("suspectFigures", { size: size.designation, figures: size.suspectFigures }));
  if (size?.resultNote) work.note(remark("catalogueNote", { note: size.resultNote }));
  if (size && diameter > 0 && size.spigotMm >= diameter && !(stated & STATED.topLayer)) {
    work.note(doubt("spigotTooLarge", { size: size.designation, spigot: size.spigotMm, diameter }));
  }
}
