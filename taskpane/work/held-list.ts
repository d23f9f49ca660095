import { FileError, orRefuse } from "../../files/common/file-error";
import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Catalogue } from "../../src/catalogue/catalogue";
import { findSeries } from "../../src/catalogue/find";
import type { Series } from "../../src/catalogue/model";
import { fault, sentenceOf } from "../../src/messages/finding";
import { Problem } from "../../src/messages/problem";
import { findHoistList, guessLabels, type HoistList } from "../../src/reading/hoist-list";
import { type LabelMap, readMap } from "../../src/reading/map";
import { readOwnCatalogue } from "../../src/reading/own-catalogue";
import type { ReadSettings, Source } from "../../src/reading/source";
import { passedOverIn } from "../../src/sizing/summary";
import type { OwnCells } from "../excel/workbook-catalogue";
import type { ListReading } from "./list-view";
import { mapLines } from "./map-lines";

/** A sheet's cells, read with a map. */
export interface HeldList {
  readonly source: Source;
  readonly list: HoistList;
  readonly needsMap: boolean;
}

/** What the page has chosen, which comes with every job: the worker keeps no catalogue of its own. */
export interface Choice {
  /** For the hoists that name none. */
  readonly series: string;
  readonly own: OwnCells | undefined;
}

export function catalogueOf(own: OwnCells | undefined): Catalogue {
  return own ? orRefuse(readOwnCatalogue(own.source, BUILT_IN)) : BUILT_IN;
}

export function settingsOf(mapRows: LabelMap["rows"], own?: OwnCells): ReadSettings {
  return { catalogue: catalogueOf(own), map: orRefuse(readMap(mapRows)) };
}

export function seriesIn({ catalogue }: ReadSettings, { series }: Choice): Series {
  return orRefuse(findSeries(catalogue, series, "Default series"));
}

/** A sheet in which too few labels are known is no error: its labels are found by their shape, to be mapped. */
export function readList(source: Source, settings: ReadSettings, turned?: boolean): HeldList {
  const found = findHoistList(source, settings);
  const guessed = found instanceof Problem && found.finding.id === "noHeader" && guessLabels(source, settings, turned);
  return { source, list: guessed || orRefuse(found), needsMap: !!guessed };
}

export function withHoists(held: HeldList): HeldList {
  if (held.needsMap || held.list.count > 0) return held;
  throw new FileError([sentenceOf(fault("noHoists")), passedOverIn(held.list)].join(" ").trim());
}

/** The hoists, for a result or a document. */
export function sizable(held: HeldList): HoistList {
  if (held.needsMap)
    throw new FileError("Too few of this sheet's labels are known. Say what they mean on the List tab.");
  return withHoists(held).list;
}

export function readingOf({ list, needsMap }: HeldList): ListReading {
  const { count: hoists, turned, settings } = list;
  const passedOver = needsMap ? undefined : passedOverIn(list);
  return { hoists, turned, needsMap, passedOver, mapRows: settings.map.rows, lines: mapLines(list) };
}
