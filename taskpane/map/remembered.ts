import { Problem } from "../../src/messages/problem";
import { labelKey, readMap } from "../../src/reading/map";
import { IN_BROWSER, setAside } from "../excel/store";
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

/** Undefined where the browser keeps nothing, or what it keeps is not of this format. */
function stored(): readonly MapRow[] | undefined {
  try {
    const { format, rows } = JSON.parse(IN_BROWSER.get(KEY) as string);
    const map = format === FORMAT ? readMap(rows) : undefined;
    return map instanceof Problem ? undefined : map?.rows;
  } catch {
    return undefined;
  }
}

export const recall = (): readonly MapRow[] => stored() ?? [];

/** False where the browser keeps nothing. */
export async function remember(entries: readonly MapRow[]): Promise<boolean> {
  try {
    if (!stored() && IN_BROWSER.get(KEY) !== null) await setAside(IN_BROWSER, KEY);
    const rows = entries.reduce(withEntry, recall()).slice(-MOST_ENTRIES);
    await IN_BROWSER.set(KEY, JSON.stringify({ format: FORMAT, rows }));
    return true;
  } catch {
    return false;
  }
}
