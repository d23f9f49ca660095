/** The shape of the files under catalogues/. docs/catalogues.md explains it. */

export type Printed = number | string | null;

/** A figure that differs from the print (`printed`, `why`), cannot be read (`use` is null), or needs a `note`. */
export interface Annotated {
  readonly use: Printed;
  readonly printed?: string;
  readonly why?: string;
  readonly note?: string;
}

/** How a person is told what a figure is. Its `label` heads a released table, and stays. */
export interface Wording {
  readonly meaning?: string;
  /** The catalogue's text does not tell what it measures. */
  readonly unplaced?: boolean;
}

export interface ColumnData extends Wording {
  readonly symbol?: string;
  /** A key of quantities.json. A column without one has a `label`, and is known by its symbol alone. */
  readonly quantity?: string;
  readonly label?: string;
  /** As printed. */
  readonly unit: string;
  readonly fit?: string;
  /** Where one table serves several series: the one that this column belongs to. */
  readonly series?: string;
}

export interface PrintedBlock {
  readonly document: string;
  readonly table: string;
  /** Where the columns without a quantity are shown. */
  readonly group: string;
  /** What a user of its figures must know. */
  readonly remark?: string;
  /** How the print was made out, for the manual. */
  readonly reading?: string;
  /** Sizes that have no row, with the reason. */
  readonly missing?: Readonly<Record<string, string>>;
  readonly columns: readonly ColumnData[];
  /** A size, or a run of sizes as `first..last`, then a cell for each column; null where a dash is printed. */
  readonly rows: readonly (readonly (Printed | Annotated)[])[];
}

/** Takes a table, or some of its quantities, from the same sizes of another series. */
export interface BorrowedBlock {
  readonly document: string;
  readonly table: string;
  readonly borrow: string;
  readonly quantities?: readonly string[];
  readonly note?: string;
}

export interface SeriesFile {
  readonly maker: string;
  readonly series: readonly { name: string; hub: string; bearing: string; description: string }[];
  /** The first block lists every size, smallest first. */
  readonly blocks: readonly (PrintedBlock | BorrowedBlock)[];
}

export type EfficiencyData =
  | { readonly table: string; readonly drumBearing?: number; readonly rows: readonly (readonly number[])[] }
  | { readonly borrow: string; readonly note: string };

export interface Misprint {
  readonly where: string;
  readonly printed: string;
  readonly use: string;
  readonly why: string;
}

/** In our own words. It holds for the sizes that meet each condition. */
export interface Advice {
  readonly text: string;
  readonly bearing?: string;
  readonly hub?: string;
  /** The first and the last size, by number. */
  readonly sizes?: readonly number[];
  /** A result's notes say it too. */
  readonly inResults?: boolean;
}

export interface MakerFile {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly edition: string;
  readonly standardSeries: string;
  readonly seriesWithoutData: readonly { readonly name: string; readonly description: string }[];
  readonly serviceFactors: { readonly table: string; readonly M1toM8: readonly number[]; readonly note?: string };
  readonly efficiency: { readonly roller: EfficiencyData; readonly slide: EfficiencyData };
  readonly radialCorrection: string;
  readonly holePattern: string;
  readonly advice: readonly Advice[];
  readonly equations: Readonly<Record<string, string | undefined>>;
  readonly oneRopeNote?: string;
  /** Misprints outside the size tables; those inside stand beside their value. */
  readonly misprints: readonly Misprint[];
}
