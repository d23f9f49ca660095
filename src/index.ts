/** The library: the calculation core for scripts. What this file exports is promised to keep working. */

import { BUILT_IN } from "./catalogue/built-in";
import type { Catalogue } from "./catalogue/catalogue";
import { findSeries, findSize } from "./catalogue/find";
import type { Series } from "./catalogue/model";
import { property } from "./catalogue/property";
import * as product from "./common/product";
import { sentenceOf } from "./messages/finding";
import { Problem } from "./messages/problem";
import type { Reading } from "./reading/hoist";
import { findHoistList } from "./reading/hoist-list";
import { NO_MAP, readMap } from "./reading/map";
import { readOwnCatalogue } from "./reading/own-catalogue";
import { filled, readHoist } from "./reading/single-hoist";
import type { ReadSettings } from "./reading/source";
import { compareSeries } from "./sizing/compare";
import * as explain from "./sizing/explain";
import { largestPayloadOf, payloadFindings } from "./sizing/largest-payload";
import type { Check, Step } from "./sizing/lines";
import { replacementFindings, replacementOf } from "./sizing/replacement";
import { inOrder, notesOf } from "./sizing/results";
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
  /** Your own sizes: a header with units, then a row for each. */
  readonly catalogue?: readonly (readonly Value[])[];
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
  /** The size that goes in for an installed coupling, on the drum and the shaft that are there. */
  readonly replacement: string | undefined;
  /** Its differences and doubts, or why there is none. */
  readonly replacementNotes: string;
  /** For the coupling alone. */
  readonly largestPayloadKg: number | undefined;
  /** What limits it, or why there is none. */
  readonly largestPayloadNotes: string;
  readonly wearUtilisation: number | undefined;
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

function setupIn({ series, map, catalogue: grid }: Options): ReadSettings & { readonly series: Series } {
  const catalogue = grid ? orThrow(readOwnCatalogue({ grid }, BUILT_IN)) : BUILT_IN;
  return {
    catalogue,
    series: series ? orThrow(findSeries(catalogue, series)) : catalogue.defaultSeries,
    map: map ? orThrow(readMap(map)) : NO_MAP,
  };
}

function read(hoist: HoistInput, settings: ReadSettings): Reading {
  return orThrow(filled(readHoist(Object.keys(hoist), Object.values(hoist), { ...settings, documented: true })));
}

function resultOf(sized: sizing.Sizing, catalogue: Catalogue): Result {
  const [replacement, largest] = [replacementOf(sized, catalogue), largestPayloadOf(sized)];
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
    replacement: replacement && !("reason" in replacement) ? replacement.size.designation : undefined,
    replacementNotes: inOrder(replacementFindings(sized, catalogue, replacement)),
    largestPayloadKg: largest?.kg || undefined,
    largestPayloadNotes: inOrder(payloadFindings(sized, largest)),
    wearUtilisation: sized.wearUtilisation || undefined,
  };
}

/** Selects a coupling, or checks the hoist's `Installed coupling`. Look at `status` before using the result. */
export function sizeHoist(hoist: HoistInput, options: Options = {}): Result {
  const setup = setupIn(options);
  return resultOf(sizing.sizeHoist(read(hoist, setup), setup.series), setup.catalogue);
}

/** Sizes each hoist of a list or a data sheet. `row` is the hoist's index in `rows`; in a data sheet, its column's. */
export function sizeList(
  rows: readonly (readonly Value[])[],
  options: Options = {},
): (Result & { readonly row: number })[] {
  const setup = setupIn(options);
  const results: (Result & { row: number })[] = [];
  sizing.peekAtEachSizing(orThrow(findHoistList({ grid: rows }, setup)), setup.series, (sized, row) => {
    results.push({ ...resultOf(sized, setup.catalogue), row });
  });
  return results;
}

/** As `sizeHoist`, with the working. */
export function explainHoist(hoist: HoistInput, options: Options = {}): ExplainedResult {
  const setup = setupIn(options);
  const { sizing: sized, steps, checks, rejected } = explain.explainHoist(read(hoist, setup), setup.series);
  const reasons = rejected.map(({ size, reason }) => ({ coupling: size.designation, reason }));
  return { ...resultOf(sized, setup.catalogue), steps, checks, rejected: reasons };
}

/** One hoist in every series. */
export function compareHoist(hoist: HoistInput, options: Pick<Options, "map" | "catalogue"> = {}): Result[] {
  const setup = setupIn({ ...options, series: undefined });
  return compareSeries(read(hoist, setup), setup.catalogue).map((sized) => resultOf(sized, setup.catalogue));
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
