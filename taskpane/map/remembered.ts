import { Problem } from "../../src/messages/problem";
import { labelKey, readMap } from "../../src/reading/map";
import type { MapRow } from "../work/map-lines";

/** The choices that this browser has seen made, for files: they have no sheet of ours to keep them in. */

const KEY = "drumcoup.map";
const FORMAT = 1;
/** The oldest are dropped. */
const MOST_ENTRIES = 1000;

/** A label's entry replaced, or with an empty `readAs` taken out. */
export function withEntry(rows: readonly MapRow[], [label, readAs]: MapRow): MapRow[] {
  const key = labelKey(label);
  const others = rows.filter(([other]) => labelKey(other) !== key);
  return readAs === "" ? others : [...others, [label, readAs]];
}

/** Nothing where the browser keeps nothing, or what it keeps is not of this format. */
export function recall(): readonly MapRow[] {
  try {
    const { format, rows } = JSON.parse(localStorage.getItem(KEY)!);
    const map = format === FORMAT ? readMap(rows) : undefined;
    return !map || map instanceof Problem ? [] : map.rows;
  } catch {
    return [];
  }
}

/** False where the browser keeps nothing. */
export function remember(entries: readonly MapRow[]): boolean {
  try {
    const rows = entries.reduce(withEntry, recall()).slice(-MOST_ENTRIES);
    localStorage.setItem(KEY, JSON.stringify({ format: FORMAT, rows }));
    return true;
  } catch {
    return false;
  }
}
