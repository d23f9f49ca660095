import { basename } from "node:path";
import { FileError, orRefuse } from "../files/common/file-error";
import { BUILT_IN } from "../src/catalogue/built-in";
import { ownCatalogueSheets } from "../src/documents/own-catalogue-sheet";
import type { ResultsOptions } from "../src/documents/results-sheet";
import { CATALOGUE_SHEET } from "../src/reading/catalogue-columns";
import { MAP_SHEET } from "../src/reading/map";
import type { ReadSettings } from "../src/reading/source";
import type { Sheet } from "../src/sheet/sheet";
import { findResults } from "../src/sizing/results";
import { sizeHoist } from "../src/sizing/size-hoist";
import { Summary } from "../src/sizing/summary";
import { conclude } from "./conclude";
import type { OutputOptions } from "./disk";
import { type HoistFile, inputsOf, type ListOptions, openHoistFiles } from "./hoist-file";
import { printResults } from "./print-results";
import { showProgress } from "./terminal";
import { checkWorkbookOutput, writeWorkbook } from "./workbook-output";

export interface SizeOptions extends ListOptions, Partial<OutputOptions> {
  readonly live?: boolean;
  readonly results?: string;
  readonly project?: string;
}

export async function size(
  paths: readonly string[],
  { out, force, live, project, ...options }: SizeOptions,
): Promise<void> {
  const results =
    options.results === undefined ? undefined : orRefuse(findResults(BUILT_IN, [options.results], "--results"));
  if (live && results)
    throw new FileError("A live workbook has its own result columns; leave out --results or --live.");
  const summary = new Summary();
  if (out === undefined) {
    if (live) throw new FileError("--live writes a workbook; name it with --out FILE.xlsx.");
    printResults(await openHoistFiles(paths, options), results, summary);
  } else {
    const inputs = inputsOf(paths, options);
    checkWorkbookOutput(inputs, { out, force });
    const files = await openHoistFiles(paths, options);
    checkShared(files, CATALOGUE_SHEET, "--catalogue", ({ catalogue }) => ownCatalogueSheets(catalogue));
    const sheets = await (live
      ? liveSheets(files, project, summary)
      : valueSheets(files, { results, project }, summary));
    await writeWorkbook(inputs, { out, force }, sheets, summary);
  }
  conclude(summary, options);
}

/** One workbook has room for one map and one catalogue. */
function checkShared(
  files: readonly HoistFile[],
  sheet: string,
  flag: string,
  of: (settings: ReadSettings) => unknown,
): void {
  if (new Set(files.map(({ list }) => JSON.stringify(of(list.settings)))).size > 1) {
    throw new FileError(
      `The workbooks differ in their sheets "${sheet}"; give one ${flag} for all, or size them one by one.`,
    );
  }
}

/** A sheet for each file, under its name where there are several. */
async function valueSheets(files: readonly HoistFile[], options: ResultsOptions, summary: Summary): Promise<Sheet[]> {
  const { resultsSheets } = await import("../src/documents/results-sheet");
  checkShared(files, MAP_SHEET, "--map", ({ map }) => map.rows);
  const copies = files.map(({ path, list, series }) => {
    const [copy, ...others] = resultsSheets(list, series, {
      ...options,
      onSizing(sizing, place) {
        summary.add(sizing);
        showProgress("Sizing", place / list.lines.length);
      },
    });
    return { copy: files.length > 1 ? { ...copy!, name: basename(path) } : copy!, others };
  });
  return [...copies.map(({ copy }) => copy), ...copies[0]!.others];
}

async function liveSheets(
  files: readonly HoistFile[],
  project: string | undefined,
  summary: Summary,
): Promise<Sheet[]> {
  const [{ liveWorkbook }, { hoistsOf }] = await Promise.all([
    import("../src/documents/live/live-workbook"),
    import("../src/documents/hoist-source"),
  ]);
  const hoists = files.flatMap(({ path, list }) => hoistsOf(list, files.length > 1 ? path : undefined));
  showProgress("Working out the formulas", undefined, hoists.length > 1000);
  const [{ list, series }] = files as [HoistFile];
  const sheets = orRefuse(liveWorkbook(hoists, list.settings.catalogue, series, { project }));
  for (const { reading } of hoists) summary.add(sizeHoist(reading, series));
  return sheets;
}
