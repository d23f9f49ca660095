/** The library: the calculation core for scripts. What this file exports is promised to keep working. */

import { BUILT_IN } from "./catalogue/built-in";
import { findSeries, findSize } from "./catalogue/find";
import type { Series } from "./catalogue/model";
import { property } from "./catalogue/property";
import * as product from "./common/product";
import { sentenceOf } from "./messages/finding";
import { Problem } from "./messages/problem";
import type { Reading } from "./reading/hoist";
import { findHoistList } from "./reading/hoist-list";
import { NO_MAP, readMap } from "./reading/map";
import { filled, readHoist } from "./reading/single-hoist";
import type { ReadSettings } from "./reading/source";
import { compareSeries } from "./sizing/compare";
import * as explain from "./sizing/explain";
import type { Check, Step } from "./sizing/lines";
import { notesOf } from "./sizing/results";
import * as sizing from "./sizing/size-hoist";

export type { Check, Step };

export const VERSION: string = product.VERSION;

export type Value = string | number | boolean | null | undefined;

/** A hoist by column name, read as a row of a list is: `{ "Payload [t]": 20, "Drive group": "M7", … }`. */
export type HoistInput = Readonly<Record<string, Value>>;

export interface Options {
  /** For hoists that name no series. ABC-V by default. */
  readonly series?: string;
  /** Rows of `Label` and `Read as`, with or without that header, for labels of your own. */
  readonly map?: readonly (readonly Value[])[];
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
  /** What had to be assumed, and may need a larger coupling: a sentence each. They stand in `notes` too. */
  readonly doubts: readonly string[];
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
  return series ? orThrow(findSeries(BUILT_IN, series)) : BUILT_IN.defaultSeries;
}

function settingsIn({ map }: Options): ReadSettings {
  return { catalogue: BUILT_IN, map: map ? orThrow(readMap(map)) : NO_MAP };
}

function read(hoist: HoistInput, options: Options): Reading {
  return orThrow(
    filled(readHoist(Object.keys(hoist), Object.values(hoist), { ...settingsIn(options), documented: true })),
  );
}

function resultOf(sized: sizing.Sizing): Result {
  return {
    hoist: sized.hoist.name,
    series: sized.series.name,
    coupling: sized.size?.designation,
    status: sized.status,
    designTorqueNm: sized.torqueNm || undefined,
    radialLoadN: sized.radialLoadN || undefined,
    torqueUtilisation: sized.torqueUtilisation || undefined,
    radialUtilisation: sized.radialUtilisation || undefined,
    governedBy: sized.governedBy,
    notes: notesOf(sized),
    doubts: sized.doubts.map(sentenceOf),
  };
}

/** Selects a coupling, or checks the hoist's `Installed coupling`. Look at `status` before using the result. */
export function sizeHoist(hoist: HoistInput, options: Options = {}): Result {
  return resultOf(sizing.sizeHoist(read(hoist, options), seriesIn(options)));
}

/** Sizes each hoist of a list or a data sheet. `row` is the hoist's index in `rows`; in a data sheet, its column's. */
export function sizeList(
  rows: readonly (readonly Value[])[],
  options: Options = {},
): (Result & { readonly row: number })[] {
  const series = seriesIn(options);
  const results: (Result & { row: number })[] = [];
  sizing.peekAtEachSizing(orThrow(findHoistList({ grid: rows }, settingsIn(options))), series, (sized, row) => {
    results.push({ ...resultOf(sized), row });
  });
  return results;
}

/** As `sizeHoist`, with the working. */
export function explainHoist(hoist: HoistInput, options: Options = {}): ExplainedResult {
  const reading = read(hoist, options);
  const { sizing: sized, steps, checks, rejected } = explain.explainHoist(reading, seriesIn(options));
  const reasons = rejected.map(({ size, reason }) => ({ coupling: size.designation, reason }));
  return { ...resultOf(sized), steps, checks, rejected: reasons };
}

/** One hoist in every series. */
export function compareHoist(hoist: HoistInput, options: Pick<Options, "map"> = {}): Result[] {
  return compareSeries(read(hoist, options), BUILT_IN).map(resultOf);
}

/** One catalogue value, by the names of DRUMCOUP.PROPERTY. */
export function couplingProperty(coupling: string, name: string): number | string {
  return orThrow(property(orThrow(findSize(BUILT_IN, coupling)), name));
}

/** Every series that has data, with its designations, smallest first. */
export function listSeries(): { name: string; maker: string; couplings: string[] }[] {
  return BUILT_IN.series.map(({ name, maker, sizes }) => ({
    name,
    maker: maker.name,
    couplings: sizes.map((size) => size.designation),
  }));
}
