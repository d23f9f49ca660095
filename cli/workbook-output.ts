import { FileError } from "../files/common/file-error";
import { MAX_FILE_BYTES } from "../files/common/limits";
import type { Sheet } from "../src/sheet/sheet";
import { checkOutput, type OutputOptions, writeOutput } from "./disk";
import type { Tally } from "./tally";
import { complain, say, showProgress } from "./terminal";

export function checkWorkbookOutput(input: string, options: OutputOptions): void {
  checkOutput(input, options);
  if (!/\.xlsx$/i.test(options.out)) {
    throw new FileError(`--out writes an Excel workbook, so "${options.out}" must end in .xlsx.`);
  }
}

export async function writeWorkbook(
  input: string,
  options: OutputOptions,
  sheets: readonly Sheet[],
  tally: Tally,
): Promise<void> {
  const [{ writeXlsx }, { rasterise }, { unpackedSize }] = await Promise.all([
    import("../files/xlsx-writer/write-xlsx"),
    import("./rasterise"),
    import("../files/xlsx/archive"),
  ]);
  showProgress("Writing", undefined, sheets.length > 20);
  const bytes = await writeXlsx(sheets, { rasterise, onProgress: (fraction) => showProgress("Writing", fraction) });
  writeOutput(input, options, bytes);
  say(`Wrote ${options.out} for ${tally}.`);
  if (unpackedSize(bytes) > MAX_FILE_BYTES) {
    complain("The workbook is too large for DrumCoup to read again; keep the original list.");
  }
}
