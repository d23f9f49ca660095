import { basename } from "node:path";
import { FileError, orRefuse } from "../files/common/file-error";
import { BUILT_IN } from "../src/catalogue/built-in";
import type { Series } from "../src/catalogue/model";
import { MAP_SHEET } from "../src/reading/map";
import type { Sheet } from "../src/sheet/sheet";
import { findResults, type Result } from "../src/sizing/results";
import { sizeHoist } from "../src/sizing/size-hoist";
import { Summary } from "../src/sizing/summary";
import { conclude } from "./conclude";
import type { OutputOptions } from "./disk";
import { type HoistFile, type ListOptions, openHoistFiles, seriesIn } from "./hoist-file";
import { printResults } from "./print-results";
import { showProgress } from "./terminal";
import { checkWorkbookOutput, writeWorkbook } from "./workbook-output";

export interface SizeOptions extends ListOptions, Partial<OutputOptions> {
  readonly live?: boolean;
  readonly results?: string;
}

export async function size(paths: readonly string[], { out, force, live, ...options }: SizeOptions): Promise<void> {
  const series = seriesIn(options);
  const results =
    options.results === undefined ? undefined : orRefuse(findResults(BUILT_IN, [options.results], "--results"));
  if (live && results)
    throw new FileError("A live workbook has its own result columns; leave out --results or --live.");
  const summary = new Summary();
  if (out === undefined) {
    if (live) throw new FileError("--live writes a workbook; name it with --out FILE.xlsx.");
    printResults(await openHoistFiles(paths, options), series, results, summary);
  } else {
    const inputs = [...paths, ...(options.map === undefined ? [] : [options.map])];
    checkWorkbookOutput(inputs, { out, force });
    const files = await openHoistFiles(paths, options);
    const sheets = await (live ? liveSheets(files, series, summary) : valueSheets(files, series, results, summary));
    await writeWorkbook(inputs, { out, force }, sheets, summary);
  }
  conclude(summary, options);
}

/** A sheet for each file, under its name where there are several. */
async function valueSheets(
  files: readonly HoistFile[],
  series: Series,
  results: readonly Result[] | undefined,
  summary: Summary,
): Promise<Sheet[]> {
  const { resultsSheets } = await import("../src/documents/results-sheet");
  const maps = new Set(files.map(({ list }) => JSON.stringify(list.settings.map.rows)));
  if (maps.size > 1)
    throw new FileError(
      `The workbooks differ in their sheets "${MAP_SHEET}"; give one --map for all, or size them one by one.`,
    );
  const copies = files.map(({ path, list }) => {
    const [copy, ...map] = resultsSheets(list, series, {
      results,
      onSizing(sizing, place) {
        summary.add(sizing);
        showProgress("Sizing", place / list.lines.length);
      },
    });
    return { copy: files.length > 1 ? { ...copy!, name: basename(path) } : copy!, map };
  });
  return [...copies.map(({ copy }) => copy), ...copies[0]!.map];
}

async function liveSheets(files: readonly HoistFile[], series: Series, summary: Summary): Promise<Sheet[]> {
  const [{ liveWorkbook }, { hoistsOf }] = await Promise.all([
    import("../src/documents/live/live-workbook"),
    import("../src/documents/hoist-source"),
  ]);
  const hoists = files.flatMap(({ path, list }) => hoistsOf(list, files.length > 1 ? path : undefined));
  showProgress("Working out the formulas", undefined, hoists.length > 1000);
  const sheets = orRefuse(liveWorkbook(hoists, BUILT_IN, series));
  for (const { reading } of hoists) summary.add(sizeHoist(reading, series));
  return sheets;
}
