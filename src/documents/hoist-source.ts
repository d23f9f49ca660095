import type { Cell } from "../common/cells";
import { invalid, type Problem } from "../messages/problem";
import { FIELDS, headerOf } from "../reading/fields";
import { forEachHoist, type HoistList } from "../reading/hoist-list";
import { type Layout, layoutOf } from "../reading/layout";
import { type HoistForm, readForm } from "../reading/form";
import type { Reading } from "../reading/hoist";
import { listed, nameKey, nearest, quoted } from "../common/text";

/** One hoist as it was understood, with the cells that it was read from. */
export interface HoistSource {
  readonly reading: Reading;
  readonly cells: readonly Cell[];
  readonly layout: Layout;
  /** Its name, or else its place in the list: `Row 7`. */
  readonly title: string;
}

/** Each hoist becomes a sheet, and Excel grows slow with many more. */
export const MAX_SHEETS = 500;
/** An unknown name is compared with this many. */
const NAMES_COMPARED = 5000;

/** Undefined for an empty form. */
export function sourceOfForm(form: HoistForm): HoistSource | undefined {
  const reading = readForm(form);
  if (!reading) return undefined;
  const cells = FIELDS.map(({ key }) => form[key]);
  return { reading, cells, layout: layoutOf(FIELDS.map(headerOf)), title: reading.hoist.name.trim() || "Hoist" };
}

/** Every hoist of a list, or those with this name. A loose spelling counts only where none has the exact one. */
export function sourcesOf(list: HoistList, name?: string): HoistSource[] | Problem {
  const exact: HoistSource[] = [];
  const loose: HoistSource[] = [];
  const titles = new Set<string>();
  const key = nameKey(name ?? "");
  forEachHoist(list, (reading, row, layout) => {
    const title = reading.hoist.name.trim() || `Row ${row + 1}`;
    if (titles.size < NAMES_COMPARED) titles.add(title.slice(0, 60));
    const matches = name === undefined || title === name ? exact : nameKey(title) === key ? loose : undefined;
    if (matches && matches.length <= MAX_SHEETS) matches.push({ reading, cells: list.grid[row]!, layout, title });
  });
  const sources = exact.length > 0 ? exact : loose;
  if (titles.size === 0) return invalid("The list has a header, but no hoist under it.");
  if (sources.length === 0) {
    const known = nearest(name!, [...titles]).map(quoted);
    return invalid(`The list has no hoist named ${quoted(name!)}; the nearest: ${listed(known, "or")}.`);
  }
  if (sources.length > MAX_SHEETS) {
    return invalid(`Each hoist takes a sheet, and there are more than ${MAX_SHEETS}; choose one, or split the list.`);
  }
  return sources;
}
