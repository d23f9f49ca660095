import { parse } from "node:path";
import { FileError, orRefuse, SheetChoiceError } from "../files/common/file-error";
import { readListFile } from "../files/list-file";
import { readCatalogueFile, readMapFile } from "../files/side-files";
import { BUILT_IN } from "../src/catalogue/built-in";
import type { Catalogue } from "../src/catalogue/catalogue";
import { findSeries } from "../src/catalogue/find";
import type { Series } from "../src/catalogue/model";
import { fault, remark, sentenceOf } from "../src/messages/finding";
import { findHoistList, type HoistList } from "../src/reading/hoist-list";
import { readOwnCatalogue } from "../src/reading/own-catalogue";
import { passedOverIn } from "../src/sizing/summary";
import { readInput } from "./disk";
import { complain, showProgress } from "./terminal";

export interface ListOptions {
  readonly series?: string;
  readonly sheet?: string;
  readonly map?: string;
  readonly catalogue?: string;
  readonly encoding?: string;
  readonly strict?: boolean;
}

export interface HoistFile {
  readonly path: string;
  readonly list: HoistList;
  /** For the hoists that name none. It may be one of the file's own catalogue. */
  readonly series: Series;
}

/** Every file that is read, and so must not be written. */
export function inputsOf(paths: readonly string[], { map, catalogue }: ListOptions): string[] {
  return [...paths, ...[map, catalogue].filter((path) => path !== undefined)];
}

async function catalogueIn({ catalogue: path, encoding }: ListOptions): Promise<Catalogue> {
  if (path === undefined) return BUILT_IN;
  const bytes = readInput(path);
  return named(path, async () =>
    orRefuse(readOwnCatalogue(await readCatalogueFile(bytes, BUILT_IN, encoding), BUILT_IN)),
  );
}

/** Every file is read before any is sized, so that a bad one leaves no half of an output. */
export async function openHoistFiles(paths: readonly string[], options: ListOptions): Promise<HoistFile[]> {
  const { sheet, encoding, map: mapPath } = options;
  const mapBytes = mapPath === undefined ? undefined : readInput(mapPath);
  const map = mapBytes && (await named(mapPath, () => readMapFile(mapBytes, BUILT_IN, encoding)));
  const catalogue = await catalogueIn(options);
  const files: HoistFile[] = [];
  const remarks: string[] = [];
  for (const path of paths) {
    const [bytes, name] = [readInput(path), paths.length > 1 ? path : undefined];
    const list = await named(name, async () => {
      const onProgress = (fraction: number): void => showProgress("Reading", fraction);
      const file = await readListFile(bytes, {
        catalogue,
        catalogueIsChosen: options.catalogue !== undefined,
        map,
        name: parse(path).name,
        sheet,
        encoding,
        onProgress,
      });
      const found = orRefuse(findHoistList(file.source, file.settings));
      if (found.count === 0) throw new FileError([sentenceOf(fault("noHoists")), passedOverIn(found)].join(" ").trim());
      const page = file.encoding && !encoding && sentenceOf(remark("encoding", { encoding: file.encoding }));
      remarks.push(...[page, passedOverIn(found)].flatMap((text) => (text ? inFile(name, text) : [])));
      return found;
    });
    const { catalogue: used } = list.settings;
    const series =
      options.series === undefined ? used.defaultSeries : orRefuse(findSeries(used, options.series, "--series"));
    files.push({ path, list, series });
  }
  remarks.forEach(complain);
  return files;
}

const inFile = (path: string | undefined, text: string): string => (path === undefined ? text : `${path}: ${text}`);

/** Says which file a refusal is about. */
async function named<T>(path: string | undefined, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof SheetChoiceError) throw new SheetChoiceError(inFile(path, error.reason), error.sheets);
    throw error instanceof FileError ? new FileError(inFile(path, error.message)) : error;
  }
}
