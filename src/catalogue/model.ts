import type quantities from "../../catalogues/quantities.json";
import type { MakerFile } from "./format";

export type Quantity = keyof typeof quantities;
export type ValueGroup = "ratings" | "dimensions" | "flange" | "service" | "splines" | "shrink_fit";
export type Bearings = "roller" | "slide";
/** Whether the coupling locates the drum. Only a user's own size may leave it unstated, and then counts as floating. */
export type BearingRole = "floating" | "fixed" | "unstated";

/** One catalogue figure of one size, in our units, with where it comes from. */
export interface CatalogueValue {
  /** The quantity, or the maker's symbol for a figure that is none of ours. Unique within a size. */
  readonly key: string;
  /** The maker's letters for it; mostly one, sometimes none. */
  readonly symbols: readonly string[];
  /** In a table's heading. */
  readonly label: string;
  /** Wherever a person reads it; unique within a size. */
  readonly meaning: string;
  readonly group: ValueGroup;
  readonly unit: string;
  readonly printedUnit: string;
  readonly fit?: string;
  /** Undefined where the figure is absent. */
  readonly value?: number | string;
  /** Why it is absent, unless the maker prints a dash. */
  readonly gap?: string;
  /** The print and the reason, where we depart from it. */
  readonly correction?: { readonly printed: string; readonly why: string };
  readonly note?: string;
  readonly document: string;
  readonly table: string;
}

export interface Size {
  /** `ABC-V-450` */
  readonly designation: string;
  /** `450` */
  readonly name: string;
  readonly series: Series;
  /** Its place in the series, smallest first. */
  readonly index: number;
  readonly bearing: BearingRole;
  readonly torqueNm: number;
  readonly radialLoadN: number;
  /** A splined hub takes one diameter: both limits are its reference diameter. */
  readonly boreMinMm: number;
  readonly boreMaxMm: number;
  /** 0 where it is not known. */
  readonly spigotMm: number;
  /** Newtons of radial load for each unused Nm, where the maker gives it by size; else 0. */
  readonly correctionFactor: number;
  /** Where a rating departs from the print, what is said of it. */
  readonly ratingCorrection: string | undefined;
  /** That, the spline that it needs, and any advice that a result must give; mostly "". */
  readonly resultNote: string;
  /** In a user's catalogue: the labels of figures that are too high to be believed. */
  readonly suspectFigures?: readonly string[];
  readonly values: ReadonlyMap<string, CatalogueValue>;
}

export interface Series {
  readonly name: string;
  readonly maker: Maker;
  readonly description: string;
  readonly hub: "keyed" | "splined";
  /** That of all its sizes. */
  readonly bearing: BearingRole;
  readonly sizes: readonly Size[];
  /** What we assume about its ratings, and about its corrected radial load. Results repeat these. */
  readonly ratingsNote: string | undefined;
  readonly correctionNote: string | undefined;
  /** On the figures of all its sizes. */
  readonly remarks: readonly string[];
  /** How the printed tables were made out. */
  readonly readings: readonly string[];
}

export interface EfficiencyTable {
  /** The printed value, indexed by reeving ratio. */
  readonly byRatio: readonly (number | undefined)[];
  readonly firstRatio: number;
  /** A factor on top of the table; 1 where the table includes the drum bearing. */
  readonly drumBearing: number;
  /** Whose table it is. */
  readonly owner: string;
  readonly source: string;
  readonly note: string | undefined;
}

export interface Maker extends Omit<MakerFile, "efficiency" | "radialCorrection" | "holePattern"> {
  /** Whose equations and factors size its couplings: its own name, except in a user's catalogue. */
  readonly method: string;
  /** It stands for the user's own catalogue. */
  readonly isOwn: boolean;
  readonly efficiency: Readonly<Record<Bearings, EfficiencyTable>>;
  /** Unused torque raises the radial rating: divided by the service factor, or times a factor of the size. */
  readonly radialCorrection: "serviceFactor" | "sizeFactor" | "none";
  /** Whether its bolt holes are known to lie as is usual on these flanges. */
  readonly holePattern: "usual" | "unknown";
}
