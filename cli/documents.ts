import { orRefuse } from "../files/common/file-error";
import { BUILT_IN } from "../src/catalogue/built-in";
import { enquirySheet } from "../src/documents/enquiry-sheet";
import { sourcesOf } from "../src/documents/hoist-source";
import { reportSheet } from "../src/documents/report-sheet";
import { sizeHoist } from "../src/sizing/size-hoist";
import { Summary } from "../src/sizing/summary";
import { conclude } from "./conclude";
import type { OutputOptions } from "./disk";
import { type ListOptions, openHoistFiles, seriesIn } from "./hoist-file";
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
  const inputs = [file, ...(options.map === undefined ? [] : [options.map])];
  checkWorkbookOutput(inputs, options);
  const series = seriesIn(options);
  const { list } = (await openHoistFiles([file], options))[0]!;
  const details = { catalogue: BUILT_IN, series, date: new Date(), project: options.project };
  const summary = new Summary();
  const sheets = orRefuse(sourcesOf(list, options.hoist)).map((source) => {
    summary.add(sizeHoist(source.reading, series));
    return SHEET_FOR[kind](source, details);
  });
  await writeWorkbook(inputs, options, sheets, summary);
  conclude(summary, options);
}
