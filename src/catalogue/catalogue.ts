import { MAKER_FILES, SERIES_FILES } from "../../catalogues";
import { invalid, type Problem, unavailable } from "../messages/problem";
import { VERSION } from "../common/product";
import { listed, nameKey, nearest, quoted } from "../common/text";
import { loadMakers, loadSeries } from "./load";
import type { Maker, Series, Size } from "./model";

export const MAKERS: readonly Maker[] = loadMakers(MAKER_FILES);
export const SERIES: readonly Series[] = loadSeries(SERIES_FILES, MAKERS);
export const SIZES: readonly Size[] = SERIES.flatMap((series) => series.sizes);
export const DEFAULT_SERIES: Series = SERIES[0]!;

/** Series that a maker names without printing any data. */
export const SERIES_WITHOUT_DATA = MAKERS.flatMap((maker) =>
  maker.seriesWithoutData.map((series) => ({ ...series, maker })),
);

export const VERSIONS = `DrumCoup ${VERSION}; ${MAKERS.map((maker) => maker.edition).join("; ")}`;

/** Each item under its exact name, which spares the usual call the normalising, and with and without its maker. */
function indexed<T>(items: readonly T[], spell: (item: T) => readonly [string, Maker]): Map<string, T> {
  const index = new Map<string, T>();
  for (const item of items) {
    const [name, maker] = spell(item);
    index.set(name, item).set(nameKey(name), item);
    for (const prefix of [maker.name, ...maker.aliases]) index.set(nameKey(prefix + name), item);
  }
  return index;
}

const SIZE_INDEX = indexed(SIZES, (size) => [size.designation, size.series.maker]);
const SERIES_INDEX = indexed(SERIES, (series) => [series.name, series.maker]);
for (const { name, aliases, standardSeries } of MAKERS) {
  for (const alias of [name, ...aliases]) SERIES_INDEX.set(nameKey(alias), SERIES_INDEX.get(standardSeries)!);
}
const WITHOUT_DATA_INDEX = indexed(SERIES_WITHOUT_DATA, (series) => [series.name, series.maker]);

function askTheMaker(key: string): Problem | undefined {
  const series = WITHOUT_DATA_INDEX.get(key.slice(0, 40).replace(/[\d.]+$/, ""));
  return series && unavailable(`${series.maker.name} publishes no data for ${series.name}: ask the maker.`);
}

/** A series by its name, or a maker's standard series by the maker's. `field` names the input in a message. */
export function findSeries(name: string, field = "Series"): Series | Problem {
  const series = SERIES_INDEX.get(name) ?? SERIES_INDEX.get(nameKey(name));
  if (series) return series;
  const known = [...SERIES, ...MAKERS].map((item) => item.name);
  return (
    askTheMaker(nameKey(name)) ??
    invalid(`${field} ${quoted(name)} is not a known series. Nearest: ${listed(nearest(name, known), "or")}.`)
  );
}

export function findSize(designation: string, field = "Coupling"): Size | Problem {
  const exact = SIZE_INDEX.get(designation);
  if (exact) return exact;
  const key = nameKey(designation);
  const size = SIZE_INDEX.get(key);
  if (size && !cutElsewhere(designation, size)) return size;
  const series = SERIES_INDEX.get(key);
  if (series) {
    const example = series.sizes[0]!.designation;
    return invalid(`${field} ${quoted(designation)} names a series, not a size. Add the size, as in ${example}.`);
  }
  return (
    askTheMaker(key) ??
    invalid(`${field} ${quoted(designation)} is not a known size. Nearest: ${listed(nearestSizes(key), "or")}.`)
  );
}

/** `ITK-425` is a mistyped ITK-420 rather than ITK42-5: a number that stands apart must be the whole size. */
function cutElsewhere(typed: string, size: Size): boolean {
  const number = /[\s-]([\d.,]+)\s*$/.exec(typed.slice(0, 60))?.[1];
  return number !== undefined && nameKey(number) !== size.name;
}

/** Within a recognised series the neighbours by number; otherwise by spelling. */
function nearestSizes(key: string): string[] {
  const number = /\d{1,4}(\.\d{1,2})?$/.exec(key.slice(0, 40))?.[0] ?? "";
  const series = SERIES_INDEX.get(key.slice(0, key.length - number.length));
  const sameNumber = SIZES.filter((size) => size.name === key);
  if (!series) {
    const pool = (sameNumber.length > 0 ? sameNumber : SIZES).map((size) => size.designation);
    return nearest(key, pool);
  }
  // A lost comma is the likeliest slip.
  const distance = (size: Size): number =>
    size.name.replace(".", "") === number ? 0 : Math.abs(Number(size.name) - Number(number));
  const closest = [...series.sizes].sort((a, b) => distance(a) - distance(b)).slice(0, 3);
  return closest.map((size) => size.designation);
}

/** Sizes whose designation, with or without the maker's name, contains what was typed. */
export function searchSizes(typed: string): Size[] {
  const key = nameKey(typed);
  return SIZES.filter((size) => nameKey(size.series.maker.name + size.designation).includes(key));
}
