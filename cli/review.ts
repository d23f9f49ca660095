import { basename } from "node:path";
import { reviewSheets } from "../src/documents/review/review";
import { conclude } from "./conclude";
import type { OutputOptions } from "./disk";
import { inputsOf, type ListOptions, openHoistFiles } from "./hoist-file";
import { showProgress } from "./terminal";
import { checkWorkbookOutput, writeWorkbook } from "./workbook-output";

export interface ReviewOptions extends ListOptions, OutputOptions {
  readonly project?: string;
}

export async function review(file: string, options: ReviewOptions): Promise<void> {
  const inputs = inputsOf([file], options);
  checkWorkbookOutput(inputs, options);
  const { list, series } = (await openHoistFiles([file], options))[0]!;
  const details = { catalogue: list.settings.catalogue, series, date: new Date(), project: options.project };
  const { sheets, summary } = reviewSheets(list, basename(file), details, (done) => showProgress("Reviewing", done));
  await writeWorkbook(inputs, options, sheets, summary);
  conclude(summary, options);
}
