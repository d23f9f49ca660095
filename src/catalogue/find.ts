import { editDistance, nameKey } from "../common/text";
import { fault } from "../messages/finding";
import { invalid, type Problem, unavailable } from "../messages/problem";
import type { Catalogue } from "./catalogue";
import type { Series, Size } from "./model";
import { supplierOf } from "./own";

/**
 * Couplings that we hold no data for, by their `nameKey`. Their numbers mislead: Jaure rates TCBR 600 at 138150 Nm,
 * and ABC-V-600 has 500000 Nm. MALMEDIE's TTX interchanges with TTXs, but has up to 10 % less torque.
 */
const OTHER_MAKERS: readonly (readonly [RegExp, string])[] = [
  [/^((m\.?a\.?t\.?)?malmedie)?[rnfmb]?ttx?([\d.]|$)/, "MALMEDIE's earlier series (TT, RTT, NTT or TTX)"],
  [/jaure|^tcb[a-z]{0,3}(\d|$)/, "Jaure"],
  [/tschan|ringfeder|^(tnk[a-z]{0,5}|tkv?)(\d|$)/, "Tschan or Ringfeder"],
  [/[oö]zg[uü]n|^j\d/, "Özgün"],
  [/maina|^gts[a-z]?(\d|$)/, "Maina"],
  [/gosan|^agbs?(\d|$)/, "Gosan"],
];

const LONGEST_NAME = 60;

function withoutData({ index }: Catalogue, cell: string, label: string): Problem | undefined {
  const key = nameKey(cell.slice(0, LONGEST_NAME));
  const series = index.withoutData.get(key.replace(/[\d.]+$/, ""));
  if (series) return unavailable(fault("noData", { maker: series.maker.name, series: series.name }));
  const maker = OTHER_MAKERS.find(([names]) => names.test(key))?.[1];
  return maker === undefined ? undefined : invalid(fault("otherMaker", { label, cell, maker }));
}

/** A series by its name, or a maker's standard series by the maker's. `label` names the input in a message. */
export function findSeries(catalogue: Catalogue, cell: string, label = "Series"): Series | Problem {
  const { series } = catalogue.index;
  return (
    series.get(cell) ??
    series.get(nameKey(cell)) ??
    withoutData(catalogue, cell, label) ??
    invalid(fault("unknownSeries", { label, cell, series: catalogue.series.map(({ name }) => name) }))
  );
}

export function findSize(catalogue: Catalogue, cell: string, label = "Coupling"): Size | Problem {
  const { sizes, series } = catalogue.index;
  const exact = sizes.get(cell);
  if (exact) return exact;
  const key = nameKey(cell);
  const size = sizes.get(key);
  // `ITK-425` is a mistyped ITK-420 rather than ITK42-5: a number that stands apart must be the whole size.
  const apart = /[\s-]([\d.,]+)\s*$/.exec(cell.slice(0, LONGEST_NAME))?.[1];
  if (size && (apart === undefined || nameKey(apart) === size.name)) return size;
  if (series.has(key)) return invalid(fault("seriesForSize", { label, cell }));

  const number = nameKey(apart ?? /[\d.]*$/.exec(key.slice(0, LONGEST_NAME))![0]);
  const named = series.get(key.slice(0, key.length - number.length));
  const slips = named ? slipsOf(named, number) : [];
  if (slips.length > 0) return invalid(fault("mistypedSize", { label, cell, series: named!.name, sizes: slips }));
  return withoutData(catalogue, cell, label) ?? invalid(fault("unknownSize", { label, cell }));
}

/** The sizes of the series that one wrong key, or a lost comma, turns into this number; the closest first. */
function slipsOf({ sizes }: Series, number: string): string[] {
  const distance = ({ name }: Size): number => (name.replace(".", "") === number ? 0 : Math.abs(+name - +number));
  const slips = sizes.filter(({ name }) => editDistance(name, number) === 1);
  return slips
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, 2)
    .map(({ designation }) => designation);
}

/** Whether a text is a coupling's designation, ours or another maker's. */
export function isDesignation(catalogue: Catalogue, text: string): boolean {
  const key = nameKey(text.slice(0, LONGEST_NAME));
  if (!/\d/.test(key)) return false;
  // A bare J or TK with a number is more often a tag.
  if (/^(j|tk)\d/.test(key)) return false;
  if (catalogue.index.sizes.has(key)) return true;
  const ours = [...catalogue.series, ...catalogue.seriesWithoutData].filter(({ maker }) => !maker.isOwn);
  const names = ours.map(({ name }) => nameKey(name));
  return names.some((name) => new RegExp(`${name}\\d`).test(key)) || withoutData(catalogue, text, "") !== undefined;
}

/** Sizes whose designation, with or without the maker's name, contains what was typed. */
export function searchSizes({ sizes }: Catalogue, typed: string): Size[] {
  const key = nameKey(typed);
  return sizes.filter((size) => nameKey(supplierOf(size.series) + size.designation).includes(key));
}
