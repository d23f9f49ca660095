import quantities from "../../catalogues/quantities.json";
import { counted, nameKey } from "../common/text";
import type { Catalogue } from "./catalogue";
import { toSize } from "./load";
import type { BearingRole, CatalogueValue, Maker, Quantity, Series, Size, ValueGroup } from "./model";
import { groupedBy } from "../common/groups";

/** The sizes that a user enters, as series beside ours. */

export const OWN_SERIES = "Own";
const OWN_MAKER = "Own catalogue";
const OWN_DOCUMENT = "Your own catalogue";

/** One row of a user's catalogue, checked and in our units. */
export interface OwnSize {
  readonly designation: string;
  readonly series: string;
  readonly bearing: BearingRole;
  /** With both ratings and both bores. */
  readonly figures: ReadonlyMap<Quantity, number | string>;
  readonly source: string;
}

/** Whom an order goes to. A user's catalogue tells its makers apart only by their series. */
export function supplierOf({ maker, name }: Series): string {
  return maker.isOwn ? name : maker.name;
}

/** `SIBRE ABC-V-450`, or a user's size marked as theirs. */
export function fullName({ designation, series: { maker } }: Size): string {
  return maker.isOwn ? `${designation} (own catalogue)` : `${maker.name} ${designation}`;
}

export function ownSizesOf({ sizes }: Catalogue): Size[] {
  return sizes.filter(({ series }) => series.maker.isOwn);
}

/** Where the user says that a size's figures come from. */
export function ownSourceOf({ values }: Size): string {
  const { table } = values.get("torque")!;
  return table === NO_SOURCE ? "" : table;
}

const NO_SOURCE = "no source given";

/** A new catalogue; `base` stays as it is. The default series' method serves, whose factors are never the kinder. */
export function withOwnSizes(base: Catalogue, rows: readonly OwnSize[]): Catalogue {
  if (rows.length === 0) return base;
  const maker: Maker = {
    ...base.defaultSeries.maker,
    name: OWN_MAKER,
    isOwn: true,
    aliases: [],
    seriesWithoutData: [],
    misprints: [],
    advice: [],
    radialCorrection: "none",
    holePattern: "unknown",
  };
  const series = groupedBy(rows, (row) => nameKey(row.series)).map((members) => seriesOf(members, maker));
  const sizes = series.flatMap((one) => one.sizes);

  const [sizeIndex, seriesIndex] = [new Map(base.index.sizes), new Map(base.index.series)];
  for (const one of series) seriesIndex.set(one.name, one).set(nameKey(one.name), one);
  for (const size of sizes) sizeIndex.set(size.designation, size).set(nameKey(size.designation), size);
  for (const size of sizes) {
    const withSeries = nameKey(size.series.name + size.designation);
    if (!sizeIndex.has(withSeries)) sizeIndex.set(withSeries, size);
  }
  return {
    ...base,
    makers: [...base.makers, maker],
    series: [...base.series, ...series],
    sizes: [...base.sizes, ...sizes],
    versions: `${base.versions}; your own catalogue (${counted(sizes.length, "size")})`,
    index: { ...base.index, sizes: sizeIndex, series: seriesIndex },
  };
}

function seriesOf(rows: readonly OwnSize[], maker: Maker): Series {
  const [{ series: name, bearing }] = rows as [OwnSize];
  const sizes: Size[] = [];
  const series: Series = {
    name,
    maker,
    description: "Your own figures",
    hub: "keyed",
    bearing: rows.every((row) => row.bearing === bearing) ? bearing : "unstated",
    sizes,
    ratingsNote: undefined,
    correctionNote: undefined,
    remarks: [],
    readings: [],
  };
  const by = (quantity: Quantity, a: OwnSize, b: OwnSize): number =>
    Number(a.figures.get(quantity)) - Number(b.figures.get(quantity));
  const given = [...new Set(rows.flatMap(({ figures }) => [...figures.keys()]))];
  [...rows]
    .sort((a, b) => by("torque", a, b) || by("radial_load", a, b))
    .forEach((row, index) => {
      const number = nameKey(/[\d.,]*$/.exec(row.designation)![0]) || row.designation;
      const values = new Map(given.map((quantity) => [quantity, valueOf(row, quantity)]));
      const size = toSize(series, number, index, values, row.designation);
      sizes.push({ ...size, bearing: row.bearing, suspectFigures: suspectFiguresOf(size) });
    });
  return series;
}

/** Each bound is over twice the highest of our sizes; a rating that is ten times too high passes none. */
function suspectFiguresOf({ torqueNm, radialLoadN, boreMaxMm, values }: Size): string[] | undefined {
  const shaftShearMPa = (16_000 * torqueNm) / (Math.PI * boreMaxMm ** 3);
  const suspect = [
    shaftShearMPa > 350 && quantities.torque.label,
    radialLoadN / boreMaxMm ** 2 > 12 && quantities.radial_load.label,
    Number(values.get("wear_limit")?.value) > 25 && quantities.wear_limit.label,
  ].filter((label) => label !== false);
  return suspect.length > 0 ? suspect : undefined;
}

function valueOf({ figures, source }: OwnSize, key: Quantity): CatalogueValue {
  const { label, unit, group } = quantities[key];
  const origin = { document: OWN_DOCUMENT, table: source || NO_SOURCE };
  return {
    key,
    symbols: [],
    label,
    meaning: label,
    group: group as ValueGroup,
    unit,
    printedUnit: unit,
    value: figures.get(key),
    ...origin,
  };
}
