import type { Catalogue } from "../../src/catalogue/catalogue";
import type { LabelMap } from "../../src/reading/map";
import type { ReadSettings, Source } from "../../src/reading/source";

export interface ListFile {
  readonly source: Source;
  /** With the map and the catalogue that were given, or else the workbook's own. */
  readonly settings: ReadSettings;
  /** The cells of the workbook's catalogue, where that was used. */
  readonly ownCatalogue?: Source;
  /** The name of the sheet that was read, in a workbook. */
  readonly sheet?: string;
  /** The code page that was taken, for text that is not Unicode. */
  readonly encoding?: string;
}

export interface ReadOptions {
  readonly catalogue: Catalogue;
  /** The user has chosen their own sizes, so a workbook's sheet `DrumCoup catalogue` is not added. */
  readonly catalogueIsChosen?: boolean;
  /** Without it, a workbook's sheet `DrumCoup map` is used. */
  readonly map?: LabelMap;
  /** The file's name, without its extension. It names the hoist of a data sheet in a text file. */
  readonly name?: string;
  /** Without it, the one sheet that holds hoists is read. */
  readonly sheet?: string;
  /** A text file's code page; without it, that is worked out. */
  readonly encoding?: string;
  readonly onProgress?: (fraction: number) => void;
}
