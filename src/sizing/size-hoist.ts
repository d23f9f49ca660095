import type { Series, Size } from "../catalogue/model";
import { invalid, type Problem, unavailable } from "../messages/problem";
import { canCorrect, type Demand, describeFailures, failuresOf, namesOf, radialLimitN } from "./checks";
import { designTorqueOf } from "./design-torque";
import { serviceFactor } from "./factors";
import type { Fault, Hoist } from "../reading/hoist";
import { radialLoadOf } from "./radial-load";
import { reevingRatioOf, ropeForceOf } from "./rope-force";
import { passesOnlyCorrected, selectSize, smallerIfCorrected, whyNoSize } from "./selection";
import type { Trace } from "./trace";
import { Working } from "./working";

export type Status = "OK" | "NO SIZE" | "INPUT ERROR" | "FAILS";

/** A hoist as read from a row or a form, with whatever was wrong in it. */
export interface Reading {
  readonly hoist: Hoist;
  readonly faults: readonly Fault[] | undefined;
  /** About the header, for every row under it. */
  readonly headerNote: string | undefined;
}

/** The outcome for one hoist. A figure that could not be worked out is 0. */
export interface Sizing extends Demand {
  readonly status: Status;
  readonly series: Series;
  /** The selected size, or the installed one even where it fails. */
  readonly size: Size | undefined;
  /** Why there is no size. */
  readonly problem: Problem | undefined;
  readonly faults: readonly Fault[] | undefined;
  readonly ropeForceN: number;
  readonly torqueUtilisation: number;
  readonly radialUtilisation: number;
  readonly governedBy: string;
  /** The reason for a status other than OK, then the notes. */
  readonly notes: string;
}

type Draft = { -readonly [Key in keyof Sizing]: Sizing[Key] };

/** A fault in one of these leaves the loads as they are. */
export const BESIDE_THE_LOADS: readonly Fault["field"][] = ["name", "shaftMm", "corrected"];

/** An installed coupling decides the series; then comes the hoist's own, then the default. */
export function seriesOf(hoist: Hoist, defaultSeries: Series): Series {
  return hoist.installed?.series ?? hoist.series ?? defaultSeries;
}

/** Selects a size, or checks the installed one. Give a `trace` to have the steps recorded. */
export function sizeHoist(reading: Reading, defaultSeries: Series, trace?: Trace): Sizing {
  const { hoist } = reading;
  const series = seriesOf(hoist, defaultSeries);
  const work = new Working(series.maker, trace);
  const sizing: Draft = {
    status: "INPUT ERROR",
    series,
    size: undefined,
    problem: undefined,
    faults: undefined,
    torqueNm: 0,
    radialLoadN: 0,
    shaftMm: hoist.shaftMm,
    corrected: hoist.corrected,
    serviceFactor: 0,
    ropeForceN: 0,
    torqueUtilisation: 0,
    radialUtilisation: 0,
    governedBy: "",
    notes: "",
  };
  if (!reading.faults || reading.faults.every(({ field }) => BESIDE_THE_LOADS.includes(field))) {
    workOutLoads(work, hoist, sizing);
  }
  if (reading.faults || work.faults) {
    sizing.faults = [...(reading.faults ?? []), ...(work.faults ?? [])];
    const reason = sizing.faults.map(({ message }) => message).join(" ");
    sizing.notes = reading.headerNote ? `${reason} ${reading.headerNote}` : reason;
    sizing.problem = invalid(sizing.notes);
    return sizing;
  }
  const reason = hoist.installed ? checkInstalled(work, hoist, hoist.installed, sizing) : select(work, sizing);
  if (hoist.shaftMm === 0) work.note("No shaft diameter: the bore is not checked.");
  if (hoist.corrected) work.note("The radial limit is corrected for unused torque.");
  if (hoist.corrected && series.correctionNote) work.note(series.correctionNote);
  if (series.ratingsNote) work.note(series.ratingsNote);
  if (sizing.size?.ratingCorrection) work.note(sizing.size.ratingCorrection);
  if (reading.headerNote) work.note(reading.headerNote);
  if (reason) trace?.notes.unshift(reason);
  sizing.notes = reason ? reason + " " + work.notes : work.notes;
  return sizing;
}

function workOutLoads(work: Working, hoist: Hoist, sizing: Draft): void {
  const reevingRatio = reevingRatioOf(work, hoist);
  sizing.ropeForceN = ropeForceOf(work, hoist, reevingRatio);
  if (work.faults) return;
  sizing.serviceFactor = serviceFactor(work, hoist.driveGroup, hoist.serviceFactor, hoist.uplift);
  if (!work.faults)
    sizing.torqueNm = designTorqueOf(work, hoist, reevingRatio, sizing.ropeForceN, sizing.serviceFactor);
  sizing.radialLoadN = radialLoadOf(work, hoist, sizing.ropeForceN);
  if (!work.faults && hoist.corrected && !canCorrect(sizing.series, sizing.serviceFactor)) {
    work.refuse(
      "driveGroup",
      `${work.maker.name}'s corrected radial load needs the Drive group or a Service factor. Add one.`,
    );
  }
}

/** Returns the reason where no size fits. */
function select(work: Working, sizing: Draft): string | undefined {
  const size = selectSize(sizing.series, sizing);
  const smaller = smallerIfCorrected(sizing.series, sizing, size);
  if (smaller) noteCorrection(work, smaller);
  if (size) {
    adopt(size, sizing);
    return undefined;
  }
  sizing.status = "NO SIZE";
  sizing.problem = unavailable(whyNoSize(sizing.series, sizing));
  return sizing.problem.message;
}

/** Returns the failed checks, if any. */
function checkInstalled(work: Working, hoist: Hoist, size: Size, sizing: Draft): string | undefined {
  adopt(size, sizing);
  work.note("The installed coupling is checked, not selected.");
  if (hoist.series && hoist.series !== size.series) work.note(`Series ${hoist.series.name} is not used.`);
  const failures = failuresOf(size, sizing);
  if (failures === 0) return undefined;
  if (passesOnlyCorrected(size, sizing)) noteCorrection(work, size);
  sizing.status = "FAILS";
  sizing.governedBy = namesOf(failures);
  return `${size.designation} fails: ${describeFailures(size, sizing, failures)}.`;
}

function adopt(size: Size, sizing: Draft): void {
  sizing.status = "OK";
  sizing.size = size;
  sizing.torqueUtilisation = sizing.torqueNm / size.torqueNm;
  sizing.radialUtilisation = sizing.radialLoadN / radialLimitN(size, sizing);
  sizing.governedBy =
    size.index === 0 ? "smallest size" : namesOf(failuresOf(size.series.sizes[size.index - 1]!, sizing));
}

function noteCorrection(work: Working, size: Size): void {
  work.note(`The corrected radial load would allow ${size.designation}.`);
  if (size.series.correctionNote) work.note(size.series.correctionNote);
}
