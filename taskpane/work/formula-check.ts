import type { Series } from "../../src/catalogue/model";
import type { Area, Position } from "../../src/common/cells";
import type { ListInSheet } from "../../src/documents/results-beside";
import { sentenceOf } from "../../src/messages/finding";
import { Problem } from "../../src/messages/problem";
import type { Reading } from "../../src/reading/hoist";
import { findHoistList, forEachHoist, type HoistList, peekAtEachHoist, placeName } from "../../src/reading/hoist-list";
import { readHoist } from "../../src/reading/single-hoist";
import { addressOf, contains, moved } from "../../src/sheet/area";
import { sizeHoist } from "../../src/sizing/size-hoist";

/**
 * A function is given bare values, so it misses a unit in a number format, a date and the reach of a merged cell. This
 * sizes the list as the formula will, and tells where that is not what the preview shows.
 */

/** What matters of one hoist's results. */
export interface Answer {
  readonly result: string;
  readonly torqueNm: number;
  readonly radialLoadN: number;
  readonly doubts: readonly string[];
}

export interface Difference {
  /** `Row 7`. */
  readonly place: string;
  /** Either is absent where no hoist is found there. */
  readonly preview?: Answer;
  readonly formula?: Answer;
}

export interface FormulaCheck {
  /** Hoists for which the formula gives another result, or lacks a doubt. */
  readonly count: number;
  readonly examples: readonly Difference[];
  /** What the formula cannot see of those examples, such as `B2 (number format 0 "daN")`. */
  readonly unseen: readonly string[];
}

const EXAMPLES = 3;

export function checkFormula(list: HoistList, inSheet: ListInSheet, input: Area, series: Series): FormulaCheck {
  const answerOf = (reading: Reading): Answer => {
    const { size, status, torqueNm, radialLoadN, doubts } = sizeHoist(reading, series);
    const result = size ? `${size.designation}, ${status}` : status;
    return { result, torqueNm, radialLoadN, doubts: doubts.map(sentenceOf) };
  };
  const byFormula = new Map<number, Answer>();
  readAsFormula(list, inSheet, input, (reading, place) => byFormula.set(place, answerOf(reading)));

  const examples: Difference[] = [];
  const unseen = new Set<string>();
  let count = 0;
  const differs = (place: number, preview?: Answer, formula?: Answer, reading?: Reading): void => {
    if (count++ >= EXAMPLES) return;
    examples.push({ place: placeName(list, place), preview, formula });
    for (const cause of unseenIn(reading, list, inSheet)) unseen.add(cause);
  };
  forEachHoist(list, (reading, place) => {
    const [preview, formula] = [answerOf(reading), byFormula.get(place)];
    byFormula.delete(place);
    if (!formula || !agree(preview, formula)) differs(place, preview, formula, reading);
  });
  byFormula.forEach(
    (formula, place) => formula.torqueNm + formula.radialLoadN > 0 && differs(place, undefined, formula),
  );
  return { count, examples, unseen: [...unseen] };
}

/** A doubt of the formula's own does no harm, and may take in one of the preview's. */
function agree(preview: Answer, formula: Answer): boolean {
  return (
    preview.result === formula.result &&
    preview.torqueNm === formula.torqueNm &&
    preview.radialLoadN === formula.radialLoadN &&
    preview.doubts.every((doubt) => formula.doubts.includes(doubt))
  );
}

function readAsFormula(
  { settings, turned }: HoistList,
  { values, table }: ListInSheet,
  input: Area,
  visit: (reading: Reading, place: number) => void,
): void {
  const grid = values.slice(0, input.rows).map((cells) => cells.slice(0, input.columns));
  if (table && !turned) {
    for (let row = 1; row < grid.length; row++) {
      const reading = readHoist(grid[0]!, grid[row]!, settings, false);
      if (reading && !(reading instanceof Problem)) visit(reading, row);
    }
    return;
  }
  const plain = findHoistList({ grid }, settings);
  if (!(plain instanceof Problem) && plain.turned === turned) peekAtEachHoist(plain, visit);
}

function unseenIn(reading: Reading | undefined, list: HoistList, { area, source, values }: ListInSheet): string[] {
  const cellAt = (at: Position): Area => ({ ...at, rows: 1, columns: 1 });
  const named = (cells: Area, what: string): string => `${addressOf(moved(cells, area))} (${what})`;
  const used = (reading?.origins ?? []).flatMap(({ at }) => at ?? []);
  const formats = used.flatMap((at) => {
    const format = source.marks?.[at.row]?.[at.column]?.format;
    if (format) return named(cellAt(at), `number format ${format}`);
    const isDate =
      typeof values[at.row]![at.column] === "number" && typeof source.grid[at.row]![at.column] === "string";
    return isDate ? named(cellAt(at), "a date") : [];
  });
  const merges = (source.merges ?? []).filter(
    (merge) => (!list.turned && merge.row === list.labelsAt - 1) || used.some((at) => contains(merge, cellAt(at))),
  );
  return [...formats, ...merges.map((merge) => named(merge, "merged"))];
}
