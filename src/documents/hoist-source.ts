import { listed, nameKey, nearest, quoted } from "../common/text";
import { fault } from "../messages/finding";
import { invalid, type Problem, refusal } from "../messages/problem";
import type { Reading } from "../reading/hoist";
import { forEachHoist, type HoistList, titleOf } from "../reading/hoist-list";

/** One hoist that a document is about. */
export interface HoistSource {
  readonly reading: Reading;
  /** Its name, or else its place: `Row 7`. */
  readonly title: string;
  /** Where a document is about several files. */
  readonly file?: string;
}

/** Each hoist becomes a sheet, and Excel grows slow with many more. */
export const MAX_SHEETS = 500;
/** An unknown name is compared with this many. */
const NAMES_COMPARED = 5000;

export function sourceOfReading(reading: Reading): HoistSource {
  return { reading, title: reading.hoist.name || "Hoist" };
}

/** Every hoist of a list. */
export function hoistsOf(list: HoistList, file?: string): HoistSource[] {
  const sources: HoistSource[] = [];
  forEachHoist(list, (reading, place) => sources.push({ reading, title: titleOf(list, reading, place), file }));
  return sources;
}

/** The hoists that get a sheet each: all, or those with this name. A loose spelling counts only where none has the exact one. */
export function sourcesOf(list: HoistList, name?: string): HoistSource[] | Problem {
  const exact: HoistSource[] = [];
  const loose: HoistSource[] = [];
  const titles = new Set<string>();
  const key = nameKey(name ?? "");
  forEachHoist(list, (reading, place) => {
    const title = titleOf(list, reading, place);
    if (titles.size < NAMES_COMPARED) titles.add(title.slice(0, 60));
    const matches = name === undefined || title === name ? exact : nameKey(title) === key ? loose : undefined;
    if (matches && matches.length <= MAX_SHEETS) matches.push({ reading, title });
  });
  const sources = exact.length > 0 ? exact : loose;
  if (titles.size === 0) return invalid(fault("noHoists"));
  if (sources.length === 0) {
    const known = nearest(name!, [...titles]).map(quoted);
    return refusal(`The list has no hoist named ${quoted(name!)}; the nearest: ${listed(known, "or")}.`);
  }
  if (sources.length > MAX_SHEETS) {
    return refusal(`Each hoist takes a sheet, and there are more than ${MAX_SHEETS}; choose one, or split the list.`);
  }
  return sources;
}
