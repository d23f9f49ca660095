/** The library: the calculation core for scripts. What this file exports is promised to keep working. */

import { compareSeries } from "./sizing/compare";
import { DEFAULT_SERIES, findSeries, findSize, SERIES } from "./catalogue/catalogue";
import type { Series } from "./catalogue/model";
import { property } from "./catalogue/property";
import { Problem } from "./messages/problem";
import * as product from "./common/product";
import { findHoistList, forEachHoist } from "./reading/hoist-list";
import { readFilledHoist } from "./reading/single-hoist";
import * as explain from "./sizing/explain";
import * as sizing from "./sizing/size-hoist";
import type { Check, Step } from "./sizing/lines";

export type { Check, Step };

export const VERSION: string = product.VERSION;

export type Value = string | number | boolean | null | undefined;

/** A hoist by column name, read as a row of a list is: `{ "Payload [t]": 20, "Drive group": "M7", … }`. */
export type HoistInput = Readonly<Record<string, Value>>;

export interface Options {
  /** For hoists that name no series. ABC-V by default. */
  readonly series?: string;
}

/** The result columns. What could not be worked out is undefined, and `notes` says why. */
export interface Result {
  readonly hoist: string;
  readonly series: string;
  readonly coupling: string | undefined;
  readonly status: "OK" | "NO SIZE" | "INPUT ERROR" | "FAILS";
  readonly designTorqueNm: number | undefined;
  readonly radialLoadN: number | undefined;
  readonly torqueUtilisation: number | undefined;
  readonly radialUtilisation: number | undefined;
  readonly governedBy: string;
  readonly notes: string;
}

export interface ExplainedResult extends Result {
  readonly steps: readonly Step[];
  readonly checks: readonly Check[];
  readonly rejected: readonly { readonly coupling: string; readonly reason: string }[];
}

/** Thrown where there is no result at all: an unknown name, no header, a figure that is not published. */
export class DrumCoupError extends Error {
  override readonly name = "DrumCoupError";

  constructor(
    readonly code: "#VALUE!" | "#N/A",
    message: string,
  ) {
    super(message);
  }
}

function orThrow<T>(value: T | Problem): T {
  if (value instanceof Problem) throw new DrumCoupError(value.code, value.message);
  return value;
}

function seriesIn({ series }: Options): Series {
  return series ? orThrow(findSeries(series)) : DEFAULT_SERIES;
}

function read(hoist: HoistInput): sizing.Reading {
  return orThrow(readFilledHoist(Object.keys(hoist), Object.values(hoist)));
}

function resultOf({ hoist }: sizing.Reading, sized: sizing.Sizing): Result {
  return {
    hoist: hoist.name,
    series: sized.series.name,
    coupling: sized.size?.designation,
    status: sized.status,
    designTorqueNm: sized.torqueNm || undefined,
    radialLoadN: sized.radialLoadN || undefined,
    torqueUtilisation: sized.torqueUtilisation || undefined,
    radialUtilisation: sized.radialUtilisation || undefined,
    governedBy: sized.governedBy,
    notes: sized.notes,
  };
}

/** Selects a coupling, or checks the hoist's `Installed coupling`. Look at `status` before using the result. */
export function sizeHoist(hoist: HoistInput, options: Options = {}): Result {
  const reading = read(hoist);
  return resultOf(reading, sizing.sizeHoist(reading, seriesIn(options)));
}

/** Sizes each hoist of a list with a header. `row` is the hoist's index in `rows`. */
export function sizeList(
  rows: readonly (readonly Value[])[],
  options: Options = {},
): (Result & { readonly row: number })[] {
  const series = seriesIn(options);
  const results: (Result & { row: number })[] = [];
  forEachHoist(orThrow(findHoistList(rows)), (reading, row) => {
    results.push({ ...resultOf(reading, sizing.sizeHoist(reading, series)), row });
  });
  return results;
}

/** As `sizeHoist`, with the working. */
export function explainHoist(hoist: HoistInput, options: Options = {}): ExplainedResult {
  const reading = read(hoist);
  const { sizing: sized, steps, checks, rejected } = explain.explainHoist(reading, seriesIn(options));
  const reasons = rejected.map(({ size, reason }) => ({ coupling: size.designation, reason }));
  return { ...resultOf(reading, sized), steps, checks, rejected: reasons };
}

/** One hoist in every series. */
export function compareHoist(hoist: HoistInput): Result[] {
  const reading = read(hoist);
  return compareSeries(reading).map((sized) => resultOf(reading, sized));
}

/** One catalogue value, by the names of DRUMCOUP.PROPERTY. */
export function couplingProperty(coupling: string, name: string): number | string {
  return orThrow(property(orThrow(findSize(coupling)), name));
}

/** Every series that has data, with its designations, smallest first. */
export function listSeries(): { name: string; maker: string; couplings: string[] }[] {
  return SERIES.map(({ name, maker, sizes }) => ({
    name,
    maker: maker.name,
    couplings: sizes.map((size) => size.designation),
  }));
}
