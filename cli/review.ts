import { basename } from "node:path";
import { reviewSheets } from "../src/documents/review/review";
import { conclude } from "./conclude";
import { showProgress } from "./terminal";
import { type DocumentOptions, openForDocument, writeWorkbook } from "./workbook-output";

export async function review(file: string, options: DocumentOptions): Promise<void> {
  const { inputs, list, details } = await openForDocument(file, options);
  const { sheets, summary } = reviewSheets(list, basename(file), details, (done) => showProgress("Reviewing", done));
  await writeWorkbook(inputs, options, sheets, summary);
  conclude(summary, options);
}
