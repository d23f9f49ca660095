import { FileError, orRefuse } from "../../files/common/file-error";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { fault, sentenceOf } from "../../src/messages/finding";
import { Problem } from "../../src/messages/problem";
import { findHoistList, guessLabels, type HoistList } from "../../src/reading/hoist-list";
import { type LabelMap, readMap } from "../../src/reading/map";
import type { ReadSettings, Source } from "../../src/reading/source";
import { passedOverIn } from "../../src/sizing/summary";
import type { ListReading } from "./list-view";
import { mapLines } from "./map-lines";

/** A sheet's cells, read with a map. */
export interface HeldList {
  readonly source: Source;
  readonly list: HoistList;
  readonly needsMap: boolean;
}

export function settingsOf(mapRows: LabelMap["rows"]): ReadSettings {
  return { catalogue: BUILT_IN, map: orRefuse(readMap(mapRows)) };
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
