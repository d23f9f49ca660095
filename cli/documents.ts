import { orRefuse } from "../files/common/file-error";
import { enquirySheets } from "../src/documents/enquiry/enquiry";
import { sourcesOf } from "../src/documents/hoist-source";
import { reportSheets } from "../src/documents/report/report";
import { sizeHoist } from "../src/sizing/size-hoist";
import { Summary } from "../src/sizing/summary";
import { conclude } from "./conclude";
import type { OutputOptions } from "./disk";
import { inputsOf, type ListOptions, openHoistFiles } from "./hoist-file";
import { showProgress } from "./terminal";
import { checkWorkbookOutput, writeWorkbook } from "./workbook-output";

const SHEETS_FOR = { report: reportSheets, enquiry: enquirySheets };

export interface DocumentOptions extends ListOptions, OutputOptions {
  readonly hoist?: string;
  readonly project?: string;
}

/** A workbook with a sheet for each hoist of a list, or for the one that is named. */
export async function writeDocuments(
  kind: keyof typeof SHEETS_FOR,
  file: string,
  options: DocumentOptions,
): Promise<void> {
  const inputs = inputsOf([file], options);
  checkWorkbookOutput(inputs, options);
  const { list, series } = (await openHoistFiles([file], options))[0]!;
  const details = { catalogue: list.settings.catalogue, series, date: new Date(), project: options.project };
  const summary = new Summary();
  const sources = orRefuse(sourcesOf(list, options.hoist));
  for (const { reading } of sources) summary.add(sizeHoist(reading, series));
  const sheets = SHEETS_FOR[kind](sources, details, (done) => showProgress("Calculating", done));
  await writeWorkbook(inputs, options, sheets, summary);
  conclude(summary, options);
}
