import quantities from "../../catalogues/quantities.json";
import { fault } from "../messages/finding";
import { invalid, type Problem, unavailable } from "../messages/problem";
import { listed, nameKey, nearest } from "../common/text";
import type { Wording } from "./format";
import type { CatalogueValue, Quantity, Size } from "./model";

const ALL = Object.entries(quantities) as [Quantity, Wording & { label: string; formerly?: string }][];
const QUANTITY_INDEX = new Map(
  ALL.flatMap(([key, { formerly = key }]) => [key, formerly].map((name) => [nameKey(name), key] as const)),
);
/** Of two quantities with one label, the first has it. */
const BY_LABEL = new Map([
  ["weight", "mass"],
  ...[...ALL]
    .reverse()
    .flatMap(([key, { label, meaning = label }]) => [label, meaning].map((name) => [nameKey(name), key] as const)),
]);

/** The labels that were released, and have been corrected since. */
export const FORMER_LABELS = new Map<string, string | undefined>(ALL.map(([key, { formerly }]) => [key, formerly]));

export const WEAR_BOTH_WAYS = "Wear limit, two load directions";

export const PLAY_NOTE = "Axial play and misalignment may not both be used in full.";

/** A numeric figure of a size; undefined where the catalogue has none. */
export function numberOf(size: Size, quantity: Quantity): number | undefined {
  const value = size.values.get(quantity)?.value;
  return typeof value === "number" ? value : undefined;
}

/** A figure, or why there is none. */
export function valueOf(size: Size, key: string): number | string | Problem {
  const entry = size.values.get(key);
  if (entry?.value !== undefined) return entry.value;
  const which = { size: size.designation, label: (entry ?? quantities[key as Quantity]).label };
  if (size.series.hub === "splined" && key.startsWith("bore_")) return unavailable(fault("splinedBore", which));
  if (size.series.maker.isOwn) return unavailable(fault("figureNotOwned", which));
  if (entry?.gap) return unavailable(fault("figureAbsent", { ...which, gap: entry.gap }));
  return unavailable(fault("figureUnpublished", { ...which, maker: size.series.maker.name }));
}

/** Our name for a quantity, however it is spaced. */
export function quantityNamed(name: string): Quantity | undefined {
  return QUANTITY_INDEX.get(nameKey(name));
}

/** A figure by our name for it, the maker's symbol or its label. Another case is taken only where one symbol fits. */
export function property(size: Size, name: string): number | string | Problem {
  const symbol = name.replace(/[\s_Øø⌀]/g, "");
  const entries = [...size.values.values()];
  const withSymbol = (fits: (candidate: string) => boolean): CatalogueValue[] =>
    entries.filter((entry) => entry.symbols.flatMap((printed) => [printed, ...printed.split("/")]).some(fits));
  const key = quantityNamed(name) ?? withSymbol((candidate) => candidate === symbol)[0]?.key;
  if (key) return valueOf(size, key);
  // KoRo prints the extractor thread M and its depth b1 as one figure, M x b1.
  const [thread, depth] = String(size.values.get("extractor_thread")?.value ?? "").split("x");
  if (depth && (symbol === "M" || symbol === "b1")) return symbol === "M" ? thread! : Number(depth);
  const fitting = withSymbol((candidate) => candidate.toLowerCase() === symbol.toLowerCase());
  if (fitting.length === 1) return valueOf(size, fitting[0]!.key);
  const labelled = fitting.length === 0 ? byLabel(size, nameKey(name)) : undefined;
  if (labelled !== undefined) return labelled;
  const known = new Set((fitting.length > 0 ? fitting : entries).flatMap((entry) => [...entry.symbols, entry.key]));
  return invalid(fault("unknownProperty", { cell: name, size: size.designation, names: nearest(name, [...known], 4) }));
}

function byLabel(size: Size, wanted: string): number | string | Problem | undefined {
  if (wanted === nameKey(WEAR_BOTH_WAYS)) return wearLimitMm(size, true);
  const [entry, ...others] = [...size.values.values()].filter(({ label, meaning, symbols }) =>
    [meaning, label, ...symbols.flatMap((symbol) => [label + symbol, meaning + symbol])].some(
      (name) => nameKey(name) === wanted,
    ),
  );
  const key =
    entry && others.length === 0
      ? entry.key
      : others.some(({ key }) => !(key in quantities))
        ? undefined
        : BY_LABEL.get(wanted);
  return key === undefined ? undefined : valueOf(size, key);
}

export function wearLimitMm(size: Size, twoDirections: boolean): number | Problem {
  const limit = valueOf(size, "wear_limit") as number | Problem;
  return typeof limit === "number" && twoDirections ? limit / 2 : limit;
}

/** `Spigot diameter d4 h6 [mm]` */
export function headingOf(entry: CatalogueValue): string {
  return [entry.label, entry.symbols[0], entry.fit, entry.unit && `[${entry.unit}]`].filter(Boolean).join(" ");
}

/** What must be said wherever this figure is shown: its correction, gap or note. */
export function remarkOn(entry: CatalogueValue): string | undefined {
  const { correction, value, gap, note } = entry;
  if (!correction) return gap ?? note;
  return `Printed "${correction.printed}", ${value === undefined ? "left out" : `read as ${value}`}. ${correction.why}`;
}

/** The remarks on some figures, each after the names of the figures that it is about. */
export function remarksOn(entries: Iterable<CatalogueValue>): string[] {
  const names = new Map<string, string[]>();
  for (const entry of entries) {
    const remark = remarkOn(entry);
    if (remark) names.set(remark, [...(names.get(remark) ?? []), entry.symbols[0] ?? entry.label]);
  }
  return [...names].map(([remark, about]) => `${about.join(", ")}: ${remark}`);
}

/** The documents and tables that some figures come from, and any units converted on loading. */
export function sourceOf(entries: Iterable<CatalogueValue>): string {
  const all = [...entries];
  const distinct = (values: string[]): string[] => [...new Set(values)];
  const converted = distinct(all.filter((entry) => entry.unit !== entry.printedUnit).map((entry) => entry.printedUnit));
  const documents = distinct(all.map((entry) => entry.document)).join("; ");
  const tables = distinct(all.map((entry) => entry.table)).join("; ");
  return `${documents}: ${tables}${converted.length > 0 ? ` (printed in ${listed(converted)})` : ""}`;
}
