import driveGroups from "../../catalogues/standards/drive-groups.json";
import { invalid, type OutputCell, Problem, unavailable } from "../messages/problem";
import { nameKey } from "../common/text";
import { fault } from "../messages/finding";
import type { Catalogue } from "./catalogue";
import { findSeries, findSize } from "./find";
import { KEYWAY_NAMES, KEYWAY_NOTE, KEYWAY_SOURCE, keywayFigure, KEYWAYS } from "./keyways";
import type { CatalogueValue, Quantity, Series, Size, ValueGroup } from "./model";
import { FORMER_LABELS, headingOf, PLAY_NOTE, remarksOn, sourceOf, valueOf } from "./property";

/** A header row with units, then the figures. An illegible figure is a Problem, a printed dash is a dash. */
export interface CatalogueTable {
  readonly title: string;
  readonly rows: readonly (readonly OutputCell[])[];
  readonly source: string;
}

export type Subject = Series | Size;
/** Formulas find a column by its heading, so theirs keeps a label that was corrected, and Notes says what it means. */
export type Form = "values" | "formula";
type Builder = (series: Series, sizes: readonly Size[], form: Form) => Omit<CatalogueTable, "title"> | undefined;

const HUB: readonly Quantity[] = ["bore_min", "bore_max", "spline", "spline_diameter"];

const TABLES = {
  ratings: { title: "Ratings", build: figures("ratings", ["torque", "radial_load", ...HUB]) },
  dimensions: { title: "Dimensions", build: figures("dimensions", [...HUB, "spigot", "bolt_circle", "flats"]) },
  flange: { title: "Drum flange and bolts", build: figures("flange", ["spigot", "bolt_circle", "flats"]) },
  service: { title: "Service data", build: figures("service", []) },
  lubricant: { title: "Lubricant", build: figures(undefined, ["lubricant", "lubricant_connection"]) },
  wear: { title: "Wear limits", build: figures(undefined, ["wear_limit"]) },
  splines: { title: "Splines", build: figures("splines", ["spline", "spline_diameter"]) },
  shrink_fit: { title: "Shrink-fit hubs", build: figures("shrink_fit", []) },
  keyways: { title: "Keyways", build: keyways },
  service_factors: { title: "Service factors", build: serviceFactors },
  efficiency: { title: "Efficiency", build: efficiency },
} satisfies Record<string, { title: string; build: Builder }>;

export type TableName = keyof typeof TABLES;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** The `leading` quantities, then the rest of the group. */
function figures(group: ValueGroup | undefined, leading: readonly Quantity[]): Builder {
  return (series, sizes, form) => {
    const all = [...series.sizes[0]!.values.values()];
    const rest = all.filter((entry) => entry.group === group).map((entry) => entry.key);
    const keys = [...new Set([...leading, ...rest])].filter((key) => all.some((entry) => entry.key === key));
    if (keys.length === 0) return undefined;
    const entriesOf = (size: Size): CatalogueValue[] => keys.map((key) => size.values.get(key)!);
    const first = entriesOf(sizes[0]!);
    const former = ({ key }: CatalogueValue): string | undefined =>
      form === "formula" ? FORMER_LABELS.get(key) : undefined;
    const headings = first.map((entry) => headingOf({ ...entry, label: former(entry) ?? entry.label }));
    const always = [
      ...(keys.includes("misalignment") ? [PLAY_NOTE] : []),
      ...first.filter(former).map((entry) => `${former(entry)}: the ${entry.meaning.toLowerCase()}.`),
    ];
    const rows = sizes.map((size) => [
      size.designation,
      size.name,
      ...entriesOf(size).map((entry) => entry.value ?? (entry.gap ? valueOf(size, entry.key) : "–")),
      [...remarksOn(entriesOf(size)), ...always].join(" "),
    ]);
    return { rows: [["Coupling", "Size", ...headings, "Notes"], ...rows], source: sourceOf(first) };
  };
}

/** The bands that the bores of these sizes touch. */
function keyways(series: Series, sizes: readonly Size[]): ReturnType<Builder> {
  if (series.hub !== "keyed") return undefined;
  const bands = KEYWAYS.filter((band) =>
    sizes.some((size) => band.over < size.boreMaxMm && size.boreMinMm <= band.up_to),
  );
  const header = ["Shaft over", "Shaft up to", "Width b", "Height h", "Shaft depth t1", "Hub depth t2"];
  const rows = bands.map((band) => [
    band.over,
    band.up_to,
    ...KEYWAY_NAMES.map((name) => keywayFigure(band, name)),
    band.remarks.join(" "),
  ]);
  const headings = [...header, "Depth tolerance +", "SIBRE's r2 min.", "SIBRE's r2 max."].map((text) => `${text} [mm]`);
  return { rows: [[...headings, "Notes"], ...rows], source: `${KEYWAY_SOURCE}. ${KEYWAY_NOTE.replace(/\.$/, "")}` };
}

function serviceFactors({ maker }: Series): ReturnType<Builder> {
  const { M1toM8, table, note } = maker.serviceFactors;
  const rows = driveGroups.groups.map((group, index) => [
    group.name,
    group.din.join(", "),
    group.fem1970,
    M1toM8[index]!,
  ]);
  return {
    rows: [["FEM 1.001 / ISO", "DIN 15020", "FEM 1970", "Service factor C"], ...rows],
    source: `${maker.edition}: ${table}${note ? `. ${note.replace(/\.$/, "")}` : ""}`,
  };
}

function efficiency({ maker }: Series): ReturnType<Builder> {
  const { roller, slide } = maker.efficiency;
  const rows = roller.byRatio.flatMap((value, ratio) => [[ratio, value!, slide.byRatio[ratio] ?? "–"]]);
  const extra = roller.drumBearing === 1 ? "" : ` (× ${roller.drumBearing} for the drum bearing)`;
  const borrowed = slide.owner === maker.name ? "" : ` (${slide.owner}'s)`;
  return {
    rows: [["Reeving ratio", `Roller bearings${extra}`, `Slide bearings${borrowed}`], ...rows],
    source: [...new Set([roller.source, slide.source])].join("; "),
  };
}

function build(subject: Subject, name: TableName, form: Form = "values"): ReturnType<Builder> {
  const [series, sizes] = "series" in subject ? [subject.series, [subject]] : [subject, subject.sizes];
  return TABLES[name].build(series, sizes, form);
}

/** What DRUMCOUP.TABLE takes as its first argument. */
export function subjectName(subject: Subject): string {
  return "series" in subject ? subject.designation : subject.name;
}

/** The tables that exist for a series or a size. */
export function tablesOf(subject: Subject): { name: TableName; title: string }[] {
  return TABLE_NAMES.filter((name) => build(subject, name)).map((name) => ({ name, title: TABLES[name].title }));
}

export function catalogueTable(subject: Subject, name: TableName, form?: Form): CatalogueTable | Problem {
  const table = build(subject, name, form);
  if (table) return { title: `${subjectName(subject)}: ${TABLES[name].title}`, ...table };
  const others = tablesOf(subject).map((other) => other.name);
  return unavailable(fault("noSuchTable", { table: name, subject: subjectName(subject), others }));
}

export function findSubject(catalogue: Catalogue, name: string): Subject | Problem {
  const series = findSeries(catalogue, name);
  return series instanceof Problem && /\d/.test(name) ? findSize(catalogue, name) : series;
}

export function findTableName(typed: string): TableName | Problem {
  const singular = (name: string): string => nameKey(name).replace(/s$/, "");
  return (
    TABLE_NAMES.find((name) => [name, TABLES[name].title].map(singular).includes(singular(typed))) ??
    invalid(fault("unknownChoice", { label: "Table", cell: typed, choices: TABLE_NAMES }))
  );
}
