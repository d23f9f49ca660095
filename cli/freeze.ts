import { extname } from "node:path";
import { FileError } from "../files/common/file-error";
import { freezeWorkbook } from "../files/freeze/freeze";
import { checkOutput, type OutputOptions, readInput, writeOutput } from "./disk";
import { complain, say, showProgress } from "./terminal";
import { counted } from "../src/common/text";

const LARGE_WORKBOOK_BYTES = 1_000_000;

export function freeze(file: string, options: OutputOptions): void {
  checkOutput([file], options);
  const original = readInput(file);
  showProgress("Freezing", undefined, original.length > LARGE_WORKBOOK_BYTES);
  const { bytes, extension, frozenCells, addinLinkRemoved, warnings } = freezeWorkbook(original);
  if (extname(options.out).toLowerCase() !== `.${extension}`) {
    throw new FileError(`Excel opens a copy of this workbook only as .${extension}; end the name after --out in that.`);
  }
  writeOutput([file], options, bytes);
  const link = addinLinkRemoved ? " and the link to the add-in removed" : "";
  say(`Wrote ${options.out}, with ${counted(frozenCells, "cell")} frozen${link}.`);
  warnings.forEach(complain);
}
