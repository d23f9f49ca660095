import { orRefuse } from "../../files/common/file-error";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { type HoistSource, hoistsOf, sourceOfReading, sourcesOf } from "../../src/documents/hoist-source";
import type { Details } from "../../src/documents/title-block";
import type { HoistList } from "../../src/reading/hoist-list";
import type { LabelMap } from "../../src/reading/map";
import type { Source } from "../../src/reading/source";
import type { Sheet } from "../../src/sheet/sheet";
import { sizeHoist } from "../../src/sizing/size-hoist";
import { Summary } from "../../src/sizing/summary";
import { type Draft, readingOfDraft } from "../form/draft";
import { catalogueOf, type Choice, readList, seriesIn, settingsOf, sizable } from "./held-list";

export type WorkbookKind = "report" | "enquiry" | "live" | "results" | "review";

/** The hoists that a workbook is about. `name` goes into the file's name, `note` into the closing message. */
export type Subject = { readonly name: string; readonly note?: string } & (
  | ({ readonly kind: "form"; readonly draft: Draft } & Pick<Details, "keys" | "keyCount">)
  | { readonly kind: "cells"; readonly source: Source; readonly mapRows: LabelMap["rows"] }
  | { readonly kind: "open" }
);

export interface Order extends Choice {
  readonly project: string;
}

const TEMPLATE_SPARE_ROWS = 50;

async function liveSheets(
  hoists: readonly HoistSource[],
  { catalogue, series, project }: Pick<Details, "catalogue" | "series" | "project">,
  spareRows?: number,
): Promise<Sheet[]> {
  const { liveWorkbook } = await import("../../src/documents/live/live-workbook");
  return orRefuse(liveWorkbook(hoists, catalogue, series, { spareRows, project }));
}

export function templateSheets(examples: HoistList): Promise<Sheet[]> {
  return liveSheets(hoistsOf(examples), { catalogue: BUILT_IN, series: BUILT_IN.defaultSeries }, TEMPLATE_SPARE_ROWS);
}

/** `doubted` counts the hoists with a doubt. */
export async function sheetsFor(
  kind: WorkbookKind,
  subject: Subject,
  order: Order,
  openList: () => HoistList,
  onProgress: (fraction: number) => void,
): Promise<{ sheets: Sheet[]; doubted: number }> {
  const issue = { date: new Date(), project: order.project };
  if (subject.kind === "form") {
    const { draft, keys, keyCount } = subject;
    const catalogue = catalogueOf(order.own);
    const details = { ...issue, catalogue, series: catalogue.defaultSeries, keys, keyCount };
    return documentsOf(kind, [sourceOfReading(readingOfDraft(draft, catalogue)!)], details);
  }
  const list =
    subject.kind === "open" ? openList() : sizable(readList(subject.source, settingsOf(subject.mapRows, order.own)));
  const details = { ...issue, catalogue: list.settings.catalogue, series: seriesIn(list.settings, order) };
  if (kind === "review") {
    const { reviewSheets } = await import("../../src/documents/review/review");
    const { sheets, summary } = reviewSheets(list, subject.name, details, onProgress);
    return { sheets, doubted: summary.doubted };
  }
  if (kind === "results") {
    const summary = new Summary();
    const { resultsSheets } = await import("../../src/documents/results-sheet");
    const sheets = resultsSheets(list, details.series, { ...issue, onSizing: (sizing) => summary.add(sizing) });
    return { sheets, doubted: summary.doubted };
  }
  return documentsOf(kind, kind === "live" ? hoistsOf(list) : orRefuse(sourcesOf(list)), details, onProgress);
}

async function documentsOf(
  kind: WorkbookKind,
  hoists: readonly HoistSource[],
  details: Details,
  onProgress?: (fraction: number) => void,
): Promise<{ sheets: Sheet[]; doubted: number }> {
  const doubted = hoists.filter(({ reading }) => sizeHoist(reading, details.series).doubts.length > 0).length;
  if (kind === "live") return { sheets: await liveSheets(hoists, details), doubted };
  const sheetsOf =
    kind === "report"
      ? (await import("../../src/documents/report/report")).reportSheets
      : (await import("../../src/documents/enquiry/enquiry")).enquirySheets;
  return { sheets: sheetsOf(hoists, details, onProgress), doubted };
}
