import type { Catalogue } from "./catalogue";
import type { Quantity, Size } from "./model";
import { numberOf } from "./property";
import type { OutputCell } from "../messages/problem";
import { listed, nameKey } from "../common/text";

/** Another size on the same drum flange. That alone never makes it a replacement. */
export interface Equivalent {
  readonly size: Size;
  readonly ratedAtLeastAsHigh: boolean;
  readonly differences: readonly string[];
  readonly notes: readonly string[];
}

export const INTERCHANGE_NOTE =
  "Same spigot, bolt circle and flats only. Check the differences, and have the maker confirm.";

const FLANGE: readonly Quantity[] = ["spigot", "bolt_circle", "flats"];

export function hasFlange(size: Size): boolean {
  return FLANGE.every((quantity) => numberOf(size, quantity) !== undefined);
}

export function shareFlange(a: Size, b: Size): boolean {
  return FLANGE.every(
    (quantity) => numberOf(a, quantity) !== undefined && numberOf(a, quantity) === numberOf(b, quantity),
  );
}

export function boltsOf(size: Size): string | undefined {
  const [count, thread] = [numberOf(size, "bolt_count"), size.values.get("bolt_thread")?.value];
  return count === undefined || thread === undefined ? undefined : `${count} × ${thread}`;
}

/** `140 to 245 mm`, or the spline. */
export function boreOf(size: Size): string {
  const spline = size.values.get("spline")?.value;
  return spline ? `spline ${spline} (${size.boreMinMm} mm)` : `${size.boreMinMm} to ${size.boreMaxMm} mm`;
}

/** Reference diameter, module and teeth. KoRo prints `8x24` where MALMEDIE prints `N200x8x30x24x9H`. */
function splineOf(size: Size): string | undefined {
  const printed = size.values.get("spline")?.value;
  if (printed === undefined) return undefined;
  const parts = String(printed).split("x");
  return [size.boreMinMm, ...(parts.length > 2 ? [parts[1], parts[3]] : parts)].join();
}

/** Whether both hubs are keyed, or have one spline. */
export function shareHub(a: Size, b: Size): boolean {
  return a.series.hub === b.series.hub && splineOf(a) === splineOf(b);
}

const inUnit = (quantity: Quantity, unit: string) => (size: Size) => {
  const value = numberOf(size, quantity);
  return value === undefined ? undefined : value + unit;
};

const FEATURES: Record<string, (size: Size) => string | undefined> = {
  bearing: ({ bearing }) => (bearing === "unstated" ? undefined : bearing),
  hub: (size) => size.series.hub,
  "flange position e1": inUnit("flange_position", " mm"),
  bolts: boltsOf,
  "drum flange yield strength": inUnit("flange_yield", " MPa"),
  misalignment: inUnit("misalignment", "°"),
  "hub length": inUnit("length", " mm"),
  bore: boreOf,
  "rated torque": (size) => `${size.torqueNm} Nm`,
  "rated radial load": (size) => `${size.radialLoadN} N`,
};

/** Of the figures that both have, each as "what: its value, not the original's". */
export function differencesOf(size: Size, original: Size): string[] {
  const isOneSpline = size.series.hub === "splined" && shareHub(size, original);
  return Object.entries(FEATURES).flatMap(([name, feature]) => {
    const [its, ours] = [feature(size), feature(original)];
    const isSame = its === ours || (feature === boreOf && isOneSpline);
    return its === undefined || ours === undefined || isSame ? [] : `${name}: ${its}, not ${ours}`;
  });
}

export function equivalentsOf({ sizes }: Catalogue, original: Size): Equivalent[] {
  return sizes
    .filter((size) => size !== original && shareFlange(size, original))
    .map((size) => {
      const differences = differencesOf(size, original);
      const yieldMPa = numberOf(original, "flange_yield") === undefined && numberOf(size, "flange_yield");
      const both = [original, size];
      const incomplete = both.filter((one) => boltsOf(one) === undefined).map(({ designation }) => designation);
      const losesAxialHold = original.bearing === "fixed" && size.bearing !== "fixed";
      const gainsAxialHold = original.bearing !== "fixed" && size.bearing === "fixed";
      const notes = [
        losesAxialHold && "A floating bearing takes no axial force.",
        gainsAxialHold && "A fixed bearing locates the drum: its far bearing must then float.",
        incomplete.length > 0 &&
          `The flange data of ${listed(incomplete)} are incomplete: the bolts cannot be compared.`,
        yieldMPa &&
          `It needs a drum flange with a yield strength of ${yieldMPa} MPa; none is stated for ${original.designation}.`,
        ...both.flatMap((one) => [one.series.ratingsNote, one.ratingCorrection]),
        size.values.get("bolt_count")?.note && `Bolts: ${size.values.get("bolt_count")?.note}`,
      ].filter((note) => typeof note === "string");
      const ratedAtLeastAsHigh = size.torqueNm >= original.torqueNm && size.radialLoadN >= original.radialLoadN;
      return { size, ratedAtLeastAsHigh, differences, notes: [...new Set(notes)] };
    });
}

const EQUIVALENT_COLUMNS = [
  "Coupling",
  "Maker",
  "Rated at least as high",
  "Rated torque [Nm]",
  "Rated radial load [N]",
  "Differences",
  "Notes",
] as const;

export function equivalentsTable(catalogue: Catalogue, original: Size): OutputCell[][] {
  const rows = equivalentsOf(catalogue, original).map(({ size, ratedAtLeastAsHigh, differences, notes }) => [
    size.designation,
    size.series.maker.name,
    ratedAtLeastAsHigh ? "yes" : "no",
    size.torqueNm,
    size.radialLoadN,
    differences.join("; ") || "none in the figures compared",
    [...notes, INTERCHANGE_NOTE].join(" "),
  ]);
  return [[...EQUIVALENT_COLUMNS], ...rows];
}

/** How far a measurement on a worn part may be off. Catalogue spigots are at least 15 mm apart. */
export const MEASURING_TOLERANCE_MM = 2;

/** Sizes that match a measured spigot and bolt circle; 0 leaves one of them out. */
export function sizesByFlange({ sizes }: Catalogue, spigotMm: number, boltCircleMm: number): Size[] {
  const near = (size: Size, quantity: Quantity, measured: number): boolean =>
    measured === 0 || Math.abs((numberOf(size, quantity) ?? Infinity) - measured) <= MEASURING_TOLERANCE_MM;
  return sizes.filter((size) => near(size, "spigot", spigotMm) && near(size, "bolt_circle", boltCircleMm));
}

export const sebOf = (size: Size): string | undefined => size.values.get("seb")?.value as string | undefined;

export function sebSizes({ sizes }: Catalogue): string[] {
  return [...new Set(sizes.flatMap((size) => sebOf(size) ?? []))];
}

/** Sizes on the flange of an SEB 666212 size (`SG 200` or `200`), whether or not their maker prints that size. */
export function sizesBySeb({ sizes }: Catalogue, typed: string): Size[] {
  const number = (name: string): string => nameKey(name).replace(/^(seb(666212)?)?(sg)?/, "");
  const model = sizes.find((size) => number(sebOf(size) ?? "none") === number(typed));
  return model && sebOf(model) ? sizes.filter((size) => shareFlange(size, model)) : [];
}
