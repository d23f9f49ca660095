import { readListFile } from "../../files/list-file";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { sentenceOf } from "../../src/messages/finding";
import { Problem } from "../../src/messages/problem";
import { findHoistList, forEachHoist, type HoistList } from "../../src/reading/hoist-list";
import { NO_MAP } from "../../src/reading/map";
import { readHoist } from "../../src/reading/single-hoist";
import { notesOf } from "../../src/sizing/results";
import { sizeHoist } from "../../src/sizing/size-hoist";

export const SETTINGS = { catalogue: BUILT_IN, map: NO_MAP };

export function found<T>(result: T | Problem): T {
  if (result instanceof Problem) throw new Error(result.message);
  return result;
}

/** One row of a user's list, by its headers. */
export function readRow(row) {
  const reading = found(readHoist(Object.keys(row), Object.values(row), SETTINGS))!;
  const [fault] = reading.faults.map(sentenceOf);
  return { ...reading, fault, asked: reading.doubts.map(sentenceOf).join(" ") };
}

export const readFile = (bytes: Uint8Array, options = {}) => readListFile(bytes, { catalogue: BUILT_IN, ...options });

export const gridIn = async (bytes: Uint8Array, options = {}) => (await readFile(bytes, options)).source.grid;

/** `source` adds what a file knows besides its cells. */
export const listOf = (grid, source = {}, settings = SETTINGS) => found(findHoistList({ grid, ...source }, settings));

export async function listIn(bytes: Uint8Array, options = {}) {
  const { source, settings } = await readFile(bytes, options);
  return found(findHoistList(source, settings));
}

/** What a list's hoists come to. */
export function outcomesOf(list: HoistList, series = BUILT_IN.defaultSeries) {
  const sizings: ReturnType<typeof sizeHoist>[] = [];
  forEachHoist(list, (reading) => sizings.push(sizeHoist(reading, series)));
  return sizings.map((sizing) => ({
    name: sizing.hoist.name,
    coupling: sizing.size?.designation,
    status: sizing.status,
    torque: sizing.torqueNm,
    radial: sizing.radialLoadN,
    faults: sizing.faults.map(sentenceOf),
    doubts: sizing.doubts.map(sentenceOf),
    notes: notesOf(sizing),
  }));
}
