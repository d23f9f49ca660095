import quantities from "../../catalogues/quantities.json";
import type { Quantity } from "../catalogue/model";
import { wordsOf } from "./header-words";
import { bareUnit, splitUnit, tidy } from "./headers";
import { count, FORCE, ISO_FIT, type Measure, measure, TORQUE } from "./measures";
import { MAX_TEXT } from "./numbers";
import { isUnit } from "./units";

/** The columns of a user's own catalogue, and their headers. */

export const CATALOGUE_SHEET = "DrumCoup catalogue";

export interface CatalogueColumn {
  readonly key: Quantity | "coupling" | "series" | "bearing" | "source";
  readonly label: string;
  readonly aliases: string;
  /** Absent for text. */
  readonly measure?: Measure;
  readonly needed?: true;
}

const length = (under: number): Measure =>
  measure("length", "mm", { max: 5000, bare: { under, likely: "in" }, suffix: ISO_FIT });

/** Of a range of loads the highest is the safe one, but of a range of limits the lowest. */
const asLimit = (of: Measure): Measure => ({ ...of, worstWhenLeast: true });

export const CATALOGUE_COLUMNS: readonly CatalogueColumn[] = [
  { key: "coupling", label: "Coupling", aliases: "Designation, Coupling size, Kupplung, Bezeichnung", needed: true },
  {
    key: "torque",
    label: quantities.torque.label,
    aliases: "Nominal torque, Torque rating, TKN, Nennmoment, Nenndrehmoment",
    measure: asLimit(TORQUE),
    needed: true,
  },
  {
    key: "radial_load",
    label: quantities.radial_load.label,
    aliases: `Radial load, Nominal radial load, Permissible radial load, Allowable radial load, Radial rating, Radiallast,
      Nennradiallast, Zulässige Radiallast, Zul. Radiallast`,
    measure: asLimit(FORCE),
    needed: true,
  },
  {
    key: "bore_min",
    label: quantities.bore_min.label,
    aliases: "Minimum bore, Min. bore diameter, Bohrung min., Kleinste Bohrung",
    measure: length(20),
    needed: true,
  },
  {
    key: "bore_max",
    label: quantities.bore_max.label,
    aliases: "Maximum bore, Max. bore diameter, Bohrung max., Größte Bohrung",
    measure: asLimit(length(20)),
    needed: true,
  },
  { key: "series", label: "Series", aliases: "Coupling series, Baureihe, Serie" },
  { key: "spigot", label: "Spigot", aliases: "Spigot diameter, Zentrierung, Zentrierdurchmesser", measure: length(50) },
  {
    key: "bolt_circle",
    label: quantities.bolt_circle.label,
    aliases: "Bolt circle diameter, PCD, Lochkreis, Lochkreisdurchmesser",
    measure: length(50),
  },
  { key: "flats", label: quantities.flats.label, aliases: "Across flats, Flats, Schlüsselweite", measure: length(50) },
  {
    key: "bolt_count",
    label: quantities.bolt_count.label,
    aliases: "Bolts, Number of bolts, Schraubenzahl, Schraubenanzahl, Anzahl Schrauben",
    measure: count(200, /^(x|×|pcs\.?|stk\.?)$/i),
  },
  { key: "bolt_thread", label: quantities.bolt_thread.label, aliases: "Thread, Bolt size, Gewinde, Schraubengewinde" },
  { key: "bearing", label: "Bearing", aliases: "Bearing role, Bearing type, Lager, Lagerart" },
  { key: "mass", label: quantities.mass.label, aliases: "Coupling mass", measure: measure("mass", "kg", { max: 1e5 }) },
  {
    key: "wear_limit",
    label: quantities.wear_limit.label,
    aliases: "Permissible wear, Max. wear, Verschleißgrenze, Zulässiger Verschleiß",
    measure: asLimit(measure("length", "mm", { max: 100 })),
  },
  { key: "source", label: "Source", aliases: "Quelle" },
];

export const catalogueHeader = ({ label, measure }: CatalogueColumn): string =>
  measure?.unit ? `${label} [${measure.unit}]` : label;

/** Unlike in a hoist's header, "max." and "rated" matter here. */
const keyOf = (name: string): string => wordsOf(name).sort().join(" ");

const BY_KEY = new Map(
  CATALOGUE_COLUMNS.flatMap((column) =>
    [column.label, ...column.aliases.split(/,\s+/)].map((name) => [keyOf(name), column] as const),
  ),
);

/** A maker's symbol and a fit after the name, as in our own tables: `Bore min. d1min H7`. */
const SYMBOL = /\s+(?!m(ax|in)\b)(\p{L}{1,2}\d{0,2}(_?max|_?min)?|TKN)(\s+[a-z]\d(\/[a-z]\d)?)?$/iu;

/** What a header names, and its unit, which may be unknown. */
export function readCatalogueHeader(typed: string): { column: CatalogueColumn; unit: string | undefined } | undefined {
  const text = tidy(typed.slice(0, MAX_TEXT));
  const brackets = (text.match(/[[({][^\])}]*[\])}]/g) ?? []).map(bareUnit);
  const { name, unit } = splitUnit(text);
  // Words in round brackets qualify the name: `Rated torque (peak)`.
  const words = brackets.filter((inside) => !isUnit(inside) && !/^[-–]?$/.test(inside));
  const unknown = unit === undefined && /\[[^\]\s]+\]/.test(text) ? words.pop() : undefined;
  const full = [name, ...words].join(" ");
  const column = BY_KEY.get(keyOf(full)) ?? BY_KEY.get(keyOf(full.replace(SYMBOL, "")));
  return column && brackets.filter(isUnit).length < 2 ? { column, unit: unit ?? unknown } : undefined;
}
