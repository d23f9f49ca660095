import type { Catalogue } from "../../src/catalogue/catalogue";
import type { Series } from "../../src/catalogue/model";
import { type Finding, sentenceOf, textOf } from "../../src/messages/finding";
import { forEachHoist, type HoistList, placeName, titleOf } from "../../src/reading/hoist-list";
import type { LabelMap } from "../../src/reading/map";
import { TO_CONFIRM } from "../../src/reading/result-columns";
import { largestPayloadOf, payloadFindings } from "../../src/sizing/largest-payload";
import { replacementFindings, replacementInWords, replacementOf } from "../../src/sizing/replacement";
import { sizeHoist, type Sizing } from "../../src/sizing/size-hoist";
import { Summary } from "../../src/sizing/summary";
import type { SelectedList } from "../excel/selected-list";
import { type Draft, draftOfRow } from "../form/draft";
import type { MapLine } from "./map-lines";

/** How the worker read a list, whose cells stay there. */
export interface ListReading {
  readonly hoists: number;
  /** A data sheet, whose labels head rows. */
  readonly turned: boolean;
  /** Too few of its labels are known to size anything. */
  readonly needsMap: boolean;
  readonly passedOver: string | undefined;
  readonly mapRows: LabelMap["rows"];
  readonly lines: readonly MapLine[];
}

export interface OpenFile {
  readonly file: File;
  /** As chosen. */
  readonly sheet?: string;
  /** The code page that a text file was read in. */
  readonly encoding?: string;
}

/** All that the page keeps of the open list. */
export interface ListSummary extends ListReading {
  /** Each opening has its own. */
  readonly id: number;
  readonly name: string;
  readonly file?: OpenFile;
  readonly selected?: SelectedList;
}

export interface PageRequest {
  /** A status, or `To confirm` for the hoists with a doubt. */
  readonly status: string;
  /** Part of a hoist's name. */
  readonly text: string;
  readonly first: number;
  readonly length: number;
}

/** A finding as the page shows it. */
export interface Note {
  readonly text: string;
  /** Those that a map could settle it by. */
  readonly labels: readonly string[];
}

export interface ListRow extends Pick<
  Sizing,
  "status" | "torqueNm" | "radialLoadN" | "torqueUtilisation" | "radialUtilisation" | "governedBy"
> {
  readonly place: number;
  readonly name: string;
  readonly coupling: string;
  readonly faults: readonly Note[];
  readonly doubts: readonly Note[];
  readonly remarks: string;
  /** Of an installed coupling: its wear, its largest payload and, where it fails, its replacement. */
  readonly service: string;
  /** Absent where a cell could not be read: that is mended in the list. */
  readonly draft?: Draft;
}

export interface ListPage extends Pick<Summary, "counts" | "doubted"> {
  /** The doubts that all hoists have. Like the counts, they are of the whole list. */
  readonly shared: readonly Note[];
  readonly hasInstalled: boolean;
  readonly rows: readonly ListRow[];
  readonly first: number;
  readonly matches: number;
}

const noteOf = (finding: Finding): Note => ({ text: sentenceOf(finding), labels: finding.labels ?? [] });

/** Sizes the list anew for each page, which costs less than keeping a million results. */
export function pageOf(list: HoistList, listName: string, series: Series, request: PageRequest): ListPage {
  const { status, text, first, length } = request;
  const wanted = text.trim().toLowerCase();
  const summary = new Summary();
  const rows: ListRow[] = [];
  let [matches, hasInstalled] = [0, false];
  forEachHoist(list, (reading, place) => {
    const sizing = sizeHoist(reading, series);
    summary.add(sizing);
    hasInstalled ||= !!sizing.hoist.installed;
    const hasStatus = status === TO_CONFIRM ? sizing.doubts.length > 0 : !status || sizing.status === status;
    if (!hasStatus || (wanted && !reading.hoist.name.toLowerCase().includes(wanted))) return;
    if (matches++ < first || rows.length >= length) return;
    const origin = `${placeName(list, place).replace(/^\w/, (letter) => letter.toLowerCase())} of ${listName}`;
    const draft = reading.faults.length > 0 ? undefined : draftOfRow(reading, series, list.settings.catalogue, origin);
    rows.push({
      ...resultsOf(sizing),
      service: serviceOf(sizing, list.settings.catalogue),
      place,
      name: titleOf(list, reading, place),
      draft,
    });
  });
  const { counts, doubted, shared } = summary;
  return { counts, doubted, shared: shared.map(noteOf), hasInstalled, rows, first, matches };
}

function serviceOf(sizing: Sizing, catalogue: Catalogue): string {
  const { hoist, status, wearUtilisation } = sizing;
  const replacement = status === "FAILS" && replacementOf(sizing, catalogue);
  const largest = hoist.installed && largestPayloadOf(sizing);
  const marked = (findings: readonly Finding[]): string =>
    findings.some(({ level }) => level === "doubt") ? ", with doubts: open the hoist." : ".";
  return [
    replacement &&
      `Replacement: ${replacementInWords(replacement)}${marked(replacementFindings(sizing, catalogue, replacement))}`,
    wearUtilisation > 0 && `Wear: ${Math.floor(100 * wearUtilisation + 1e-7)} % of its limit.`,
    largest?.kg &&
      `Largest payload, for the coupling alone: ${largest.kg} kg${marked(payloadFindings(sizing, largest))}`,
  ]
    .filter(Boolean)
    .join(" ");
}

function resultsOf(sizing: Sizing): Omit<ListRow, "place" | "name" | "draft" | "service"> {
  const { status, torqueNm, radialLoadN, torqueUtilisation, radialUtilisation, governedBy } = sizing;
  return {
    ...{ status, torqueNm, radialLoadN, torqueUtilisation, radialUtilisation, governedBy },
    coupling: sizing.size?.designation ?? "",
    faults: sizing.faults.map(noteOf),
    doubts: sizing.doubts.map(noteOf),
    remarks: textOf(sizing.remarks),
  };
}
