import { orRefuse } from "../files/common/file-error";
import { enquirySheet } from "../src/documents/enquiry-sheet";
import { sourcesOf } from "../src/documents/hoist-source";
import { reportSheet } from "../src/documents/report-sheet";
import { sizeHoist } from "../src/sizing/size-hoist";
import type { OutputOptions } from "./disk";
import { type ListOptions, openHoistFile } from "./hoist-file";
import { Tally } from "./tally";
import { checkWorkbookOutput, writeWorkbook } from "./workbook-output";

const SHEET_FOR = { report: reportSheet, enquiry: enquirySheet };

export interface DocumentOptions extends ListOptions, OutputOptions {
  readonly hoist?: string;
  readonly project?: string;
}

/** A workbook with a sheet for each hoist of a list, or for the one that is named. */
export async function writeDocuments(
  kind: keyof typeof SHEET_FOR,
  file: string,
  options: DocumentOptions,
): Promise<void> {
  checkWorkbookOutput(file, options);
  const { list, series } = await openHoistFile(file, options);
  const details = { series, date: new Date(), project: options.project };
  const tally = new Tally();
  const sheets = orRefuse(sourcesOf(list, options.hoist)).map((source) => {
    tally.add(sizeHoist(source.reading, series).status);
    return SHEET_FOR[kind](source, details);
  });
  await writeWorkbook(file, options, sheets, tally);
  process.exitCode = tally.exitStatus;
}
