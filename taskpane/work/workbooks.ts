import { orRefuse } from "../../files/common/file-error";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { findSeries } from "../../src/catalogue/find";
import type { Series } from "../../src/catalogue/model";
import { type HoistSource, hoistsOf, sourceOfReading, sourcesOf } from "../../src/documents/hoist-source";
import type { HoistList } from "../../src/reading/hoist-list";
import type { LabelMap } from "../../src/reading/map";
import type { Source } from "../../src/reading/source";
import type { Sheet } from "../../src/sheet/sheet";
import type { KeyInput } from "../../src/sizing/key-pressure";
import { sizeHoist } from "../../src/sizing/size-hoist";
import { Summary } from "../../src/sizing/summary";
import { type Draft, readingOfDraft } from "../form/draft";
import { readList, settingsOf, sizable } from "./held-list";

export type WorkbookKind = "report" | "enquiry" | "live" | "results";

/** The hoists that a workbook is about. `name` goes into the file's name, `note` into the closing message. */
export type Subject = { readonly name: string; readonly note?: string } & (
  | { readonly kind: "form"; readonly draft: Draft; readonly keys?: KeyInput }
  | { readonly kind: "cells"; readonly source: Source; readonly mapRows: LabelMap["rows"]; readonly series: string }
  | { readonly kind: "open"; readonly series: string }
);

const TEMPLATE_SPARE_ROWS = 50;

async function liveSheets(hoists: readonly HoistSource[], series: Series, spareRows?: number): Promise<Sheet[]> {
  const { liveWorkbook } = await import("../../src/documents/live/live-workbook");
  return orRefuse(liveWorkbook(hoists, BUILT_IN, series, { spareRows }));
}

export function templateSheets(examples: HoistList): Promise<Sheet[]> {
  return liveSheets(hoistsOf(examples), BUILT_IN.defaultSeries, TEMPLATE_SPARE_ROWS);
}

/** `doubted` counts the hoists with a doubt. */
export async function sheetsFor(
  kind: WorkbookKind,
  subject: Subject,
  project: string,
  openList: () => HoistList,
): Promise<{ sheets: Sheet[]; doubted: number }> {
  const series = subject.kind === "form" ? BUILT_IN.defaultSeries : orRefuse(findSeries(BUILT_IN, subject.series));
  const list = (): HoistList =>
    subject.kind === "cells" ? sizable(readList(subject.source, settingsOf(subject.mapRows))) : openList();
  const summary = new Summary();
  if (kind === "results") {
    const { resultsSheets } = await import("../../src/documents/results-sheet");
    const sheets = resultsSheets(list(), series, { onSizing: (sizing) => summary.add(sizing) });
    return { sheets, doubted: summary.doubted };
  }

  const hoists =
    subject.kind === "form"
      ? [sourceOfReading(readingOfDraft(subject.draft, BUILT_IN)!)]
      : kind === "live"
        ? hoistsOf(list())
        : orRefuse(sourcesOf(list()));
  for (const { reading } of hoists) summary.add(sizeHoist(reading, series));
  if (kind === "live") return { sheets: await liveSheets(hoists, series), doubted: summary.doubted };

  const sheetOf =
    kind === "report"
      ? (await import("../../src/documents/report-sheet")).reportSheet
      : (await import("../../src/documents/enquiry-sheet")).enquirySheet;
  const details = {
    catalogue: BUILT_IN,
    series,
    date: new Date(),
    project,
    keys: subject.kind === "form" ? subject.keys : undefined,
  };
  return { sheets: hoists.map((hoist) => sheetOf(hoist, details)), doubted: summary.doubted };
}
