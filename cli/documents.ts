import { orRefuse } from "../files/common/file-error";
import { enquirySheets } from "../src/documents/enquiry/enquiry";
import { sourcesOf } from "../src/documents/hoist-source";
import { reportSheets } from "../src/documents/report/report";
import { sizeHoist } from "../src/sizing/size-hoist";
import { Summary } from "../src/sizing/summary";
import { conclude } from "./conclude";
import { showProgress } from "./terminal";
import { type DocumentOptions, openForDocument, writeWorkbook } from "./workbook-output";

const SHEETS_FOR = { report: reportSheets, enquiry: enquirySheets };

/** A workbook with a sheet for each hoist of a list, or for the one that is named. */
export async function writeDocuments(
  kind: keyof typeof SHEETS_FOR,
  file: string,
  options: DocumentOptions & { readonly hoist?: string },
): Promise<void> {
  const { inputs, list, details } = await openForDocument(file, options);
  const summary = new Summary();
  const sources = orRefuse(sourcesOf(list, options.hoist));
  for (const { reading } of sources) summary.add(sizeHoist(reading, details.series));
  const sheets = SHEETS_FOR[kind](sources, details, (done) => showProgress("Calculating", done));
  await writeWorkbook(inputs, options, sheets, summary);
  conclude(summary, options);
}
