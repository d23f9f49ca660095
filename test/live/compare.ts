import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Cell, Grid } from "../../src/common/cells";
import { hoistsOf } from "../../src/documents/hoist-source";
import { liveWorkbook, type LiveOptions } from "../../src/documents/live/live-workbook";
import type { OutputCell } from "../../src/messages/problem";
import { forEachHoist, type HoistList } from "../../src/reading/hoist-list";
import { RESULT_COLUMNS, TO_CONFIRM } from "../../src/reading/result-columns";
import { isStyled, type Sheet } from "../../src/sheet/sheet";
import { resultRow, writtenResults } from "../../src/sizing/results";
import { sizeHoist } from "../../src/sizing/size-hoist";
import { found, listOf } from "../support/reading";

const asList = (list: Grid | HoistList) => (Array.isArray(list) ? listOf(list) : (list as HoistList));

export function workbookOf(list: Grid | HoistList, series = BUILT_IN.defaultSeries, options?: LiveOptions): Sheet[] {
  return found(liveWorkbook(hoistsOf(asList(list)), BUILT_IN, series, options));
}

const NAMES = [...RESULT_COLUMNS, TO_CONFIRM];

export type Shown = string | number | boolean;

/** An error is its code, and an empty cell "". */
export function shown(cell: Cell | OutputCell): Shown {
  return typeof cell === "object" ? (cell?.code ?? "") : (cell ?? "");
}

/** The values that a sheet carries, cached ones included. */
export function valuesOf({ rows }: Sheet): Shown[][] {
  return rows.map((cells) => cells.map((cell) => shown(isStyled(cell) ? cell.value : cell)));
}

/** The result columns of a live sheet, under its header. */
export function resultsIn([header, ...rows]: Grid): Shown[][] {
  const start = header!.findIndex((name, index) => name === "Coupling" && header![index + 1] === "Status");
  return Array.from(rows, (cells) => NAMES.map((_, offset) => shown(cells?.[start + offset])));
}

/** The doubts that the formulas raise themselves. Any other comes only as issued. */
const RAISED = ["noTackleMass", "payloadUnused", "basesUnused", "powerUnused", "ourAssumption"];
/** These stand under Prepared from. */
const ON_PREPARING = [
  "motorsCounted",
  "tackleAdded",
  "ropesCounted",
  "topLayer",
  "oneReading",
  "classNotUsed",
  "encoding",
];

/** What a live workbook must show for each row of a list, if it was written from that list or the rows were typed in. */
export function coreResults(
  grid: Grid | HoistList,
  how: "written" | "typed" = "written",
  series = BUILT_IN.defaultSeries,
) {
  const list = asList(grid);
  const rows: Shown[][] = [];
  forEachHoist(list, (reading, place) => {
    const sizing = sizeHoist(reading, series);
    const doubts = sizing.doubts.filter(
      ({ id }) => how === "written" || (RAISED.includes(id) && sizing.status !== "INPUT ERROR"),
    );
    const remarks = sizing.remarks.filter(({ id }) => !ON_PREPARING.includes(id));
    const cells = resultRow({ ...sizing, doubts, remarks }, BUILT_IN, writtenResults()).map(shown);
    // Typed rows keep their places, blank ones among them.
    if (how === "written") rows.push(cells);
    else rows[place - list.firstRow] = [...cells.slice(0, -1), ""];
  });
  return Array.from(rows, (cells) => cells ?? NAMES.map(() => ""));
}

const FIGURE = /(?<=[ (])\d+(?:\.\d+)?(?:e[+-]\d+)?(?= (?:N|Nm|mm|kW|rpm|m\/min)\b)/gi;

/** Figures inside a sentence may be rounded to another place. */
function sameWords(a: string, b: string) {
  const [x = [], y = []] = [a, b].map((text) => text.match(FIGURE)?.map(Number));
  const close = (figure: number, other: number) =>
    Math.abs(figure - other) <=
    Math.max(figure * 1e-12, Number.isInteger(figure) || Number.isInteger(other) ? 1 : 0.11);
  return a.replace(FIGURE, "#") === b.replace(FIGURE, "#") && x.every((figure, index) => close(figure, y[index]!));
}

export function same(a: Shown, b: Shown) {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= 1e-11 * Math.abs(b);
  return typeof a === "string" && typeof b === "string" ? sameWords(a, b) : a === b;
}

const ON_SPEEDS = / (Drum|Rope) speed: .*? the first is used\./g;
const SPEED_DOUBT = /Drum speed [\d.]+ rpm is used|The rope speed is/;

/** Beside INPUT ERROR the reason is in the workbook's own words, but there must be one, and the doubts must follow it. */
function sameNotes(got: string, [, status, , , , , , wanted, doubts]: Shown[]) {
  if (status === "INPUT ERROR") return /^(?!Confirm:)./.test(got) && (!doubts || got.endsWith(` Confirm: ${doubts}`));
  // Speeds so far apart that the core doubts them get the formulas' remark, with or without that doubt.
  const isDoubted = !doubts || SPEED_DOUBT.test(String(doubts));
  const plain = (notes: Shown) =>
    ` ${notes}`.replace(ON_SPEEDS, (words) => (String(wanted).includes(words.slice(1, 12)) ? words : ""));
  return same(got, wanted!) || (isDoubted && same(plain(got), plain(wanted!)));
}

/** Each result that is not the core's. */
export function differences(actual: readonly Shown[][], expected: readonly Shown[][], names = NAMES): string[] {
  return expected.flatMap((cells, row) =>
    names.flatMap((name) => {
      const column = NAMES.indexOf(name);
      const [got, wanted] = [actual[row]?.[column] ?? "", cells[column]!];
      const agree = name === "Notes" ? sameNotes(String(got), cells) : same(got, wanted);
      return agree ? [] : `Row ${row + 2}, ${name}: ${got}, but the core gives ${wanted}`;
    }),
  );
}

export const BUT_NOTES = NAMES.filter((name) => name !== "Notes");
