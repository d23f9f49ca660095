import type { Cell, Grid } from "../common/cells";
import { fault } from "../messages/finding";
import { invalid, Problem } from "../messages/problem";
import { keyOf, lettersOf } from "./header-words";
import { type Header, readHeader, splitUnit, tidy } from "./headers";
import { isBlank } from "./numbers";
import { faultOf } from "./quantity";
import { factorOf } from "./units";

export const MAP_SHEET = "DrumCoup map";
export const MAP_HEADER = ["Label", "Read as"] as const;
export const IGNORE = "ignore";

export type Mapping = Header | typeof IGNORE;

/** How the user says that their own labels are to be read. It wins over our names. */
export interface LabelMap {
  /** Label and Read as, as given. */
  readonly rows: readonly (readonly [label: string, readAs: string])[];
  readonly byKey: ReadonlyMap<string, Mapping>;
}

export const NO_MAP: LabelMap = { rows: [], byKey: new Map() };

const LONGEST_LABEL = 1000;

/** A symbol of up to three letters counts in its exact case. */
export function labelKey(label: string): string {
  const text = tidy(label.slice(0, LONGEST_LABEL));
  const { name, unit = "" } = splitUnit(text);
  const letters = lettersOf(name);
  return letters.length <= 3 ? `=${letters || name}${keyOf(text).slice(letters.length) || unit}` : keyOf(text);
}

/** The name of a label under a section or an upper tier, in a map and in messages. */
export function underSection(section: string | undefined, label: string): string {
  return section ? `${section} / ${label}` : label;
}

/** A range of two columns, with or without its header. */
export function readMap(grid: Grid): LabelMap | Problem {
  const filled = grid.filter((cells) => cells?.some((cell) => !isBlank(cell)));
  const first = Math.min(...filled.slice(0, 1000).map((cells) => cells.findIndex((cell) => !isBlank(cell))));
  const textOf = (cell: Cell): string => (isBlank(cell) ? "" : String(cell).trim());
  const rows: [string, string][] = [];
  const byKey = new Map<string, Mapping>();
  if (filled.length > 0 && filled.every(({ length }) => length < first + 2)) return invalid(fault("mapShape"));
  for (const cells of filled) {
    const error = [cells[first], cells[first + 1]].find((cell) => typeof cell === "object" && cell !== null);
    if (error) return faultOf("The map", error);
    const [label, readAs] = [textOf(cells[first]), textOf(cells[first + 1])];
    if (label === "" || readAs === "" || keyOf(readAs) === keyOf(MAP_HEADER[1])) continue;
    const mapping = mappingIn(label, readAs);
    if (mapping instanceof Problem) return mapping;
    const key = labelKey(label);
    const known = byKey.get(key);
    if (known && JSON.stringify(known) !== JSON.stringify(mapping)) {
      return invalid(
        fault("mapTwice", { label, first: rows.find(([other]) => labelKey(other) === key)![1], second: readAs }),
      );
    }
    rows.push([label, readAs]);
    byKey.set(key, mapping);
  }
  return { rows, byKey };
}

function mappingIn(label: string, readAs: string): Mapping | Problem {
  if (/^(ignore|ignorieren)$/i.test(readAs)) return IGNORE;
  const header = readHeader(readAs);
  if (!header) return invalid(fault("mapReadAs", { label, readAs }));
  const { field, units } = header;
  const unit = units.find((one) => units.length > 1 || factorOf(one, field.measure!.kind) === undefined);
  return unit === undefined ? header : invalid(fault("mapUnit", { label, unit, field: field.label }));
}

export function mappingOf(map: LabelMap, label: string, section?: string): Mapping | undefined {
  const key = keyInMap(map, label, section);
  return key === undefined ? undefined : map.byKey.get(key);
}

/** Of the entry that holds for a label. One without a unit serves a label with any. One that names the section wins. */
export function keyInMap({ byKey }: LabelMap, label: string, section?: string): string | undefined {
  if (byKey.size === 0) return undefined;
  const text = tidy(label.slice(0, LONGEST_LABEL));
  const { name, unit } = splitUnit(text);
  const withoutUnit = text.replace(/\s*[[({]([^[\](){}]*)[\])}]\s*$/, (all, inside: string) =>
    /^\s*\[/.test(all) || inside.trim().endsWith(unit ?? "\n") ? "" : all,
  );
  const spellings = [text, withoutUnit, ...(/[[({]/.test(text) ? [] : [name])];
  const keys = [...(section ? spellings.map((one) => underSection(section, one)) : []), ...spellings].map(labelKey);
  return keys.find((key) => byKey.has(key));
}
