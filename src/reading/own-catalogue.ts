import type { Catalogue } from "../catalogue/catalogue";
import type { BearingRole, Quantity } from "../catalogue/model";
import { OWN_SERIES, type OwnSize, withOwnSizes } from "../catalogue/own";
import { type Cell, MAX_COLUMNS } from "../common/cells";
import { nameKey, quoted } from "../common/text";
import { fault, type Finding } from "../messages/finding";
import { invalid, Problem } from "../messages/problem";
import { CATALOGUE_COLUMNS, type CatalogueColumn, readCatalogueHeader } from "./catalogue-columns";
import { bareUnit } from "./headers";
import { choice } from "./names";
import { textOfFormat } from "./number-format";
import { isBlank, isFigure, markFrom, type MarkSource, MAX_TEXT } from "./numbers";
import { isUnitLabel } from "./other-labels";
import { faultOf, QuantityReader } from "./quantity";
import type { Marks, Source } from "./source";
import { factorOf, isUnit } from "./units";

const MOST_SIZES = 1000;
const LONGEST_NAME = 60;

/** Where one column stands, and what states its unit. */
interface Place {
  readonly column: CatalogueColumn;
  readonly index: number;
  readonly label: string;
  readonly unit: string | undefined;
  /** In a row of units. */
  readonly unitAbove?: string;
  readonly hasUnitColumn: boolean;
}

const readRole = choice<BearingRole>([
  ["floating", "floating, floating bearing, free, loose, Loslager, los"],
  ["fixed", "fixed, fixed bearing, locating, Festlager, fest"],
]);

const unitIn = (cell: Cell): string | undefined =>
  typeof cell === "string" && isUnit(bareUnit(cell)) ? bareUnit(cell) : undefined;

/** Our catalogue with the user's sizes beside it, or the first row at fault. A header alone adds nothing. */
export function readOwnCatalogue(source: Source, base: Catalogue): Catalogue | Problem {
  const rows = Array.from(source.grid, (cells = []) => cells.slice(0, MAX_COLUMNS));
  const sizes: OwnSize[] = [];
  const rowsByName = new Map<string, number>();
  let [places, width]: [readonly Place[] | undefined, number] = [undefined, 0];
  let mark: MarkSource = () => undefined;

  for (const [index, cells] of rows.entries()) {
    if (cells.every(isBlank)) continue;
    const row = index + 1 + (source.corner?.row ?? 0);
    const inRow = ({ message: text }: Problem, name?: Cell): Problem => {
      const named = isBlank(name) || typeof name === "object" ? "" : ` (${quoted(name!)})`;
      return invalid(fault("inCatalogue", { row, name: named, text }));
    };
    const header = placesIn(cells);
    if (header instanceof Problem) return inRow(header);
    if (header) {
      [places, width] = [withUnits(header, rows[index - 1] ?? []), cells.length];
      const numeric = header.filter(({ column }) => column.measure).map((place) => place.index);
      mark = markFrom(rows, numeric);
    } else if (places && !cells.some(isFigure) && places.some((place) => unitIn(cells[place.index]))) {
      places = withUnits(places, cells);
    } else if (places) {
      const name = cells[places[0]!.index];
      if (isBlank(name) && !cells.some((cell) => isFigure(cell) || (cell && typeof cell === "object"))) continue;
      // An unquoted 18,5 pushes every later figure along.
      const isShifted = source.separator !== undefined && !cells.slice(width).every(isBlank);
      const size = isShifted ? invalid(fault("shiftedLine")) : sizeIn(cells, source.marks?.[index], places, mark);
      if (size instanceof Problem) return inRow(size, name);
      const clash = clashOf(size, base, rowsByName);
      if (clash) return inRow(invalid(clash), name);
      rowsByName.set(nameKey(size.designation), row);
      if (sizes.push(size) > MOST_SIZES) return invalid(fault("tooManySizes", { most: MOST_SIZES }));
    }
  }
  const isEmpty = rows.every((cells) => cells.every(isBlank));
  return places || isEmpty ? withOwnSizes(base, sizes) : invalid(fault("noCatalogueHeader"));
}

/** How many of a row's cells are a catalogue's headers. */
export function catalogueLabelsIn(cells: readonly Cell[]): number {
  return cells.filter((cell) => typeof cell === "string" && readCatalogueHeader(cell)).length;
}

/** In the order of `CATALOGUE_COLUMNS`, so the name comes first. Undefined for a row that is no header. */
function placesIn(cells: readonly Cell[]): Place[] | Problem | undefined {
  if (cells.some((cell) => typeof cell === "number" && cell !== 0) || catalogueLabelsIn(cells) < 2) return undefined;
  const labels = Array.from(cells, (cell) => (typeof cell === "string" ? cell : ""));
  const all = labels.flatMap((label, index): Place | [] => {
    const header = readCatalogueHeader(label);
    return header ? { ...header, index, label, hasUnitColumn: isUnitLabel(labels[index + 1] ?? "") } : [];
  });
  const byColumn = CATALOGUE_COLUMNS.map((column) => all.filter((place) => place.column === column));
  const twice = byColumn.find(({ length }) => length > 1);
  if (twice) {
    return invalid(fault("catalogueTwice", { labels: twice.map(({ label }) => label), field: twice[0]!.column.label }));
  }
  const missing = CATALOGUE_COLUMNS.filter(({ needed }, place) => needed && byColumn[place]!.length === 0);
  if (missing.length === 0) return byColumn.flat();
  const peak = missing.some(({ key }) => key === "torque") && labels.find((label) => /torque|moment|Nm/i.test(label));
  return invalid(
    peak
      ? fault("peakTorque", { label: peak })
      : fault("catalogueLacks", { missing: missing.map(({ label }) => label) }),
  );
}

function withUnits(places: readonly Place[], cells: readonly Cell[]): Place[] {
  return places.map((place) => ({ ...place, unitAbove: unitIn(cells[place.index]) ?? place.unitAbove }));
}

function sizeIn(
  cells: readonly Cell[],
  marks: Marks | undefined,
  places: readonly Place[],
  mark: MarkSource,
): OwnSize | Problem {
  const figures = new Map<Quantity, number | string>();
  const texts = { coupling: "", series: OWN_SERIES, source: "" };
  let bearing: BearingRole = "unstated";
  for (const place of places) {
    const { key, label, measure, needed } = place.column;
    const cell = cells[place.index];
    if (isBlank(cell) && !needed) continue;
    if (isBlank(cell)) return invalid(key === "coupling" ? fault("nameMissing") : fault("ratingMissing", { label }));
    if (typeof cell === "object") return faultOf(label, cell!);
    const text = String(cell).replace(/\s+/g, " ").trim();
    if (measure) {
      const figure = figureIn(cells, marks, place, mark);
      if (figure instanceof Problem) return figure;
      if (figure === 0 && needed) return invalid(fault("ratingMissing", { label }));
      // The conversion of 12.3 kNm must not leave a hair beside 12300.
      if (figure > 0) figures.set(key as Quantity, Number(figure.toPrecision(12)));
    } else if (key === "bearing") {
      const role = readRole(cell, label)!;
      if (role instanceof Problem) return role;
      bearing = role;
    } else if (key === "bolt_thread") figures.set(key, text.slice(0, LONGEST_NAME).replace(/^(m ?)?(?=\d+$)/i, "M"));
    else if (key === "source") texts.source = text.slice(0, MAX_TEXT);
    else if (text.length > LONGEST_NAME) return invalid(fault("nameTooLong", { label, most: LONGEST_NAME }));
    else texts[key as "coupling" | "series"] = text;
  }
  const disorder = outOfOrder(figures, "bore_min", "bore_max") ?? outOfOrder(figures, "spigot", "bolt_circle");
  return disorder ?? { designation: texts.coupling, series: texts.series, source: texts.source, bearing, figures };
}

/** A rating has no unit of ours to fall back on, and no file's separator settles `1.100`. */
function figureIn(cells: readonly Cell[], marks: Marks | undefined, place: Place, mark: MarkSource): number | Problem {
  const { label, measure } = place.column;
  const cell = cells[place.index] as string | number;
  const format = marks?.[place.index]?.format;
  const beside = place.hasUnitColumn && !isBlank(cells[place.index + 1]) ? String(cells[place.index + 1]) : undefined;
  const stated = [place.unit, place.unitAbove, beside && bareUnit(beside), format && textOfFormat(format)?.unit];
  const units = measure!.unit ? [...new Set(stated.filter((unit) => !!unit))].map(String) : [];
  const figure = new QuantityReader(label, measure!, { unit: units[0] }).figure(cell, mark);
  if (figure instanceof Problem) return figure;
  if (figure.ownFactor !== undefined || !measure!.unit) return figure.value;
  if (units.length === 0) return invalid(fault("unitMissing", { label, cell }));
  const agree = new Set(units.map((unit) => factorOf(unit, measure!.kind))).size === 1;
  return agree ? figure.value : invalid(fault("unitsDisagree", { label, cell, units }));
}

function outOfOrder(figures: OwnSize["figures"], first: Quantity, second: Quantity): Problem | undefined {
  const [low = 0, high = Infinity] = [figures.get(first), figures.get(second)] as (number | undefined)[];
  const [smaller = "", larger = ""] = [first, second].map(
    (key) => CATALOGUE_COLUMNS.find((column) => column.key === key)!.label,
  );
  return low > high ? invalid(fault("notInOrder", { smaller, low, larger, high })) : undefined;
}

function clashOf(size: OwnSize, { index }: Catalogue, rowsByName: ReadonlyMap<string, number>): Finding | undefined {
  const isOurs = (name: string): boolean => index.sizes.has(nameKey(name)) || index.series.has(nameKey(name));
  if (isOurs(size.designation)) return fault("nameIsOurs", { label: "Coupling", cell: size.designation });
  if (isOurs(size.series)) return fault("nameIsOurs", { label: "Series", cell: size.series });
  const first = rowsByName.get(nameKey(size.designation));
  return first === undefined ? undefined : fault("nameTwice", { first });
}
