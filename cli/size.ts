import { FileError, orRefuse } from "../files/common/file-error";
import type { Sheet } from "../src/sheet/sheet";
import { peekAtEachHoist } from "../src/reading/hoist-list";
import { sizeHoist } from "../src/sizing/size-hoist";
import type { OutputOptions } from "./disk";
import { type HoistFile, type ListOptions, openHoistFile } from "./hoist-file";
import { printResults } from "./print-results";
import { Tally } from "./tally";
import { showProgress } from "./terminal";
import { checkWorkbookOutput, writeWorkbook } from "./workbook-output";

export interface SizeOptions extends ListOptions, Partial<OutputOptions> {
  readonly live?: boolean;
}

export async function size(file: string, { out, force, live, ...options }: SizeOptions): Promise<void> {
  const tally = new Tally();
  if (out === undefined) {
    if (live) throw new FileError("--live writes a workbook; name it with --out FILE.xlsx.");
    printResults(await openHoistFile(file, options), tally);
  } else {
    checkWorkbookOutput(file, { out, force });
    const sheets = await (live ? liveSheets : valueSheets)(await openHoistFile(file, options), tally);
    tally.refuseIfEmpty();
    await writeWorkbook(file, { out, force }, sheets, tally);
  }
  process.exitCode = tally.exitStatus;
}

async function valueSheets({ list, series }: HoistFile, tally: Tally): Promise<Sheet[]> {
  const { resultsSheet } = await import("../src/documents/results-sheet");
  const sheet = resultsSheet(list, series, ({ status }, row) => {
    tally.add(status);
    showProgress("Sizing", row / list.grid.length);
  });
  return [sheet];
}

async function liveSheets({ list, series }: HoistFile, tally: Tally): Promise<Sheet[]> {
  const { liveWorkbook } = await import("../src/documents/live/live-workbook");
  showProgress("Working out the formulas", undefined, list.grid.length > 1000);
  const sheets = orRefuse(liveWorkbook(list, series));
  peekAtEachHoist(list, (reading) => tally.add(sizeHoist(reading, series).status));
  return sheets;
}
