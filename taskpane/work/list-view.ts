import type { Series } from "../../src/catalogue/model";
import { forEachHoist, type HoistList } from "../../src/reading/hoist-list";
import type { Layout } from "../../src/reading/layout";
import { toForm } from "../../src/reading/form";
import { sizeHoist, type Sizing } from "../../src/sizing/size-hoist";
import type { Status } from "../../src/reading/result-columns";
import type { Reading } from "../../src/reading/hoist";
import type { FormText } from "../form/draft";

/** All that the page keeps of a list; the cells stay in the worker. */
export interface ListSummary {
  readonly name: string;
  readonly hoists: number;
  readonly layout: Layout;
}

export interface PageRequest {
  readonly status: string;
  /** Part of a hoist's name. */
  readonly text: string;
  readonly first: number;
  readonly length: number;
}

export interface ListRow extends Pick<
  Sizing,
  "status" | "torqueNm" | "radialLoadN" | "torqueUtilisation" | "radialUtilisation" | "governedBy" | "notes"
> {
  /** Counted from 1, as in the file. */
  readonly row: number;
  readonly name: string;
  readonly coupling: string;
  /** Absent where a cell could not be read: the form would size the hoist without it. */
  readonly form?: FormText;
  readonly headerNote?: string;
}

export interface ListPage {
  readonly rows: readonly ListRow[];
  readonly first: number;
  readonly matches: number;
  /** Of the whole list. */
  readonly counts: Partial<Record<Status, number>>;
}

/** Sizes the list anew for each page, which costs less than keeping a million results. */
export function pageOf(list: HoistList, series: Series, { status, text, first, length }: PageRequest): ListPage {
  const wanted = text.trim().toLowerCase();
  const rows: ListRow[] = [];
  const counts: ListPage["counts"] = {};
  let matches = 0;
  forEachHoist(list, (reading, row) => {
    const sizing = sizeHoist(reading, series);
    counts[sizing.status] = (counts[sizing.status] ?? 0) + 1;
    if ((status && sizing.status !== status) || (wanted && !reading.hoist.name.toLowerCase().includes(wanted))) return;
    if (matches++ >= first && rows.length < length) rows.push(rowOf(reading, sizing, row + 1));
  });
  return { rows, first, matches, counts };
}

function rowOf({ hoist, faults, headerNote }: Reading, sizing: Sizing, row: number): ListRow {
  const { status, torqueNm, radialLoadN, torqueUtilisation, radialUtilisation, governedBy, notes, series, size } =
    sizing;
  return {
    ...{ status, torqueNm, radialLoadN, torqueUtilisation, radialUtilisation, governedBy, notes },
    row,
    name: hoist.name.trim() || `Row ${row}`,
    coupling: size?.designation ?? "",
    form: faults ? undefined : toForm({ ...hoist, series: hoist.series ?? (hoist.installed ? undefined : series) }),
    headerNote,
  };
}
