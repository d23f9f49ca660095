import { orRefuse } from "../../files/common/file-error";
import type { KeyInput } from "../../src/sizing/key-pressure";
import { DEFAULT_SERIES } from "../../src/catalogue/catalogue";
import { findSeries } from "../../src/catalogue/find";
import type { Series } from "../../src/catalogue/model";
import type { Grid } from "../../src/common/cells";
import { FIELDS, headerOf } from "../../src/reading/fields";
import { findHoistList, type HoistList } from "../../src/reading/hoist-list";
import type { Sheet } from "../../src/sheet/sheet";
import type { FormText } from "../form/draft";

export type WorkbookKind = "report" | "enquiry" | "live" | "results";

/** The hoists that a workbook is about. `name` goes into the file's name, `note` into the closing message. */
export type Source = { readonly name: string; readonly note?: string } & (
  | { readonly kind: "form"; readonly form: FormText; readonly keys?: KeyInput }
  | { readonly kind: "cells"; readonly grid: Grid; readonly series: string }
  | { readonly kind: "file"; readonly series: string }
);

const TEMPLATE_SPARE_ROWS = 50;

/** The form as a list of one hoist, under the common columns and any others that are filled. */
function gridOf(form: FormText): Grid {
  const fields = FIELDS.filter(({ key, common }) => common || form[key]?.trim());
  return [fields.map(headerOf), fields.map(({ key }) => form[key] ?? "")];
}

async function liveSheets(list: HoistList, series: Series, spareRows?: number): Promise<Sheet[]> {
  const { liveWorkbook } = await import("../../src/documents/live/live-workbook");
  return orRefuse(liveWorkbook(list, series, { spareRows }));
}

export function templateSheets(examples: HoistList, series: Series): Promise<Sheet[]> {
  return liveSheets(examples, series, TEMPLATE_SPARE_ROWS);
}

export async function sheetsFor(
  kind: WorkbookKind,
  source: Source,
  project: string,
  openList: () => HoistList,
): Promise<Sheet[]> {
  const series = source.kind === "form" ? DEFAULT_SERIES : orRefuse(findSeries(source.series));
  const list = (): HoistList =>
    source.kind === "file"
      ? openList()
      : orRefuse(findHoistList(source.kind === "form" ? gridOf(source.form) : source.grid));
  if (kind === "live") return liveSheets(list(), series);
  if (kind === "results") return [(await import("../../src/documents/results-sheet")).resultsSheet(list(), series)];

  const { sourceOfForm, sourcesOf } = await import("../../src/documents/hoist-source");
  const sheetOf =
    kind === "report"
      ? (await import("../../src/documents/report-sheet")).reportSheet
      : (await import("../../src/documents/enquiry-sheet")).enquirySheet;
  const hoists = source.kind === "form" ? [sourceOfForm(source.form)!] : orRefuse(sourcesOf(list()));
  const details = { series, date: new Date(), project, keys: source.kind === "form" ? source.keys : undefined };
  return hoists.map((hoist) => sheetOf(hoist, details));
}
