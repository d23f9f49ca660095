import { FileError } from "../files/common/file-error";
import { MAX_FILE_BYTES } from "../files/common/limits";
import type { Details } from "../src/documents/title-block";
import type { HoistList } from "../src/reading/hoist-list";
import type { Sheet } from "../src/sheet/sheet";
import type { Summary } from "../src/sizing/summary";
import { checkOutput, type OutputOptions, writeOutput } from "./disk";
import { inputsOf, type ListOptions, openHoistFiles } from "./hoist-file";
import { complain, say, showProgress } from "./terminal";

export function checkWorkbookOutput(inputs: readonly string[], options: OutputOptions): void {
  checkOutput(inputs, options);
  if (!/\.xlsx$/i.test(options.out)) {
    throw new FileError(`--out writes an Excel workbook, so "${options.out}" must end in .xlsx.`);
  }
}

export interface DocumentOptions extends ListOptions, OutputOptions {
  readonly project?: string;
}

/** Opens the list that a document is about, once the document is known to be writable. */
export async function openForDocument(
  file: string,
  options: DocumentOptions,
): Promise<{ inputs: string[]; list: HoistList; details: Details }> {
  const inputs = inputsOf([file], options);
  checkWorkbookOutput(inputs, options);
  const { list, series } = (await openHoistFiles([file], options))[0]!;
  const details = { catalogue: list.settings.catalogue, series, date: new Date(), project: options.project };
  return { inputs, list, details };
}

export async function writeWorkbook(
  inputs: readonly string[],
  options: OutputOptions,
  sheets: readonly Sheet[],
  summary: Summary,
): Promise<void> {
  const [{ writeXlsx }, { rasterise }, { unpackedSize }] = await Promise.all([
    import("../files/xlsx-writer/write-xlsx"),
    import("./rasterise"),
    import("../files/xlsx/archive"),
  ]);
  showProgress("Writing", 0, sheets.length > 20);
  const bytes = await writeXlsx(sheets, { rasterise, onProgress: (fraction) => showProgress("Writing", fraction) });
  writeOutput(inputs, options, bytes);
  say(`Wrote ${options.out} for ${summary}.`);
  if (unpackedSize(bytes) > MAX_FILE_BYTES) {
    complain("The workbook is too large for DrumCoup to read again; keep the original list.");
  }
}
