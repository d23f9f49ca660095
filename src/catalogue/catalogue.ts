import { VERSION } from "../common/product";
import { nameKey } from "../common/text";
import { checkMakerFile, checkSeries, checkSeriesFile } from "./check";
import type { MakerFile, SeriesFile } from "./format";
import { loadMakers, loadSeries } from "./load";
import type { Maker, Series, Size } from "./model";

/** A series that a maker names without printing any data. */
export interface SeriesWithoutData {
  readonly name: string;
  readonly description: string;
  readonly maker: Maker;
}

/** The makers' data. The core never reaches for one: each front end passes it in. */
export interface Catalogue {
  readonly makers: readonly Maker[];
  readonly series: readonly Series[];
  readonly sizes: readonly Size[];
  /** For a hoist that names none, unless the caller does. */
  readonly defaultSeries: Series;
  readonly seriesWithoutData: readonly SeriesWithoutData[];
  /** The product's version and each maker's edition. */
  readonly versions: string;
  /** By exact name and by `nameKey`, with and without the maker's name. */
  readonly index: {
    readonly sizes: ReadonlyMap<string, Size>;
    readonly series: ReadonlyMap<string, Series>;
    readonly withoutData: ReadonlyMap<string, SeriesWithoutData>;
  };
}

/** Throws where the files do not hold together: a catalogue that loads is one that the sizing can rely on. */
export function loadCatalogue(makerFiles: readonly MakerFile[], seriesFiles: readonly SeriesFile[]): Catalogue {
  makerFiles.forEach(checkMakerFile);
  seriesFiles.forEach(checkSeriesFile);
  const makers = loadMakers(makerFiles);
  const series = loadSeries(seriesFiles, makers);
  checkSeries(series, makers);

  const sizes = series.flatMap((one) => one.sizes);
  const seriesWithoutData = makers.flatMap((maker) => maker.seriesWithoutData.map((one) => ({ ...one, maker })));
  const seriesIndex = indexed(series, (one) => [one.name, one.maker]);
  for (const { name, aliases, standardSeries } of makers) {
    for (const alias of [name, ...aliases]) seriesIndex.set(nameKey(alias), seriesIndex.get(standardSeries)!);
  }
  return {
    makers,
    series,
    sizes,
    defaultSeries: series[0]!,
    seriesWithoutData,
    versions: `DrumCoup ${VERSION}; ${makers.map((maker) => maker.edition).join("; ")}`,
    index: {
      sizes: indexed(sizes, (size) => [size.designation, size.series.maker]),
      series: seriesIndex,
      withoutData: indexed(seriesWithoutData, (one) => [one.name, one.maker]),
    },
  };
}

/** The exact name spares the usual call the normalising. */
function indexed<T>(items: readonly T[], spell: (item: T) => readonly [string, Maker]): Map<string, T> {
  const index = new Map<string, T>();
  for (const item of items) {
    const [name, maker] = spell(item);
    index.set(name, item).set(nameKey(name), item);
    for (const prefix of [maker.name, ...maker.aliases]) index.set(nameKey(prefix + name), item);
  }
  return index;
}
