import { columnLetters, type Grid, MAX_COLUMNS, MAX_ROWS } from "../common/cells";
import { fault } from "../messages/finding";
import { invalid, type Problem } from "../messages/problem";
import type { Reading } from "./hoist";
import type { Layout } from "./layout";
import {
  distinctFields,
  findListHeader,
  givesLoads,
  headerAt,
  isHeader,
  type ListHeader,
  TITLE_ROWS,
} from "./list-header";
import { outlineOfList } from "./list-outline";
import { isBlank, isFigure, markFrom, type MarkSource } from "./numbers";
import type { Block, Outline } from "./outline";
import { RowReader } from "./row-reader";
import { MOST_SHEET_ROWS, outlineOfSheet } from "./sheet-outline";
import { markOfSeparator, type ReadSettings, type Source } from "./source";

/** A sheet with hoists in it: a list, or a data sheet. */
export interface HoistList extends Outline {
  readonly settings: ReadSettings;
  /** The number of hoists. */
  readonly count: number;
  /** The decimal mark, by the evidence of its own numbers. */
  readonly mark: MarkSource;
}

export function findHoistList(source: Source, settings: ReadSettings): HoistList | Problem {
  const header = findListHeader(source, settings.map);
  if (header === "too wide") return invalid(fault("tooManyColumns", { most: MAX_COLUMNS }));
  if (header && source.grid.length - header.firstRow > MAX_ROWS) {
    return invalid(fault("tooManyRows", { most: MAX_ROWS.toLocaleString("en") }));
  }
  const asList = header ? meritOf(header.known, hasFiguresUnder(source.grid, header)) : 0;
  const sheet = asList < SURE && mayBeSheet(source.grid) ? outlineOfSheet(source, settings) : undefined;
  const filled = sheet?.layout.columns.filter(({ index }) => sheet.lines.some((line) => !isBlank(line[index]))) ?? [];
  const hasFigures = filled.some(
    ({ field, index }) => field.measure && sheet!.lines.some((line) => isFigure(line[index])),
  );
  if (sheet && hasFigures && isHeader(sheet.layout.columns) && meritOf(filled, true) > asList)
    return listOf(sheet, settings);
  return header ? listOf(outlineOfList(source, header, settings), settings) : invalid(fault("noHeader"));
}

const SURE = 3000;

/** Labels that give both loads count most, then figures under them, then their number. */
function meritOf(known: ListHeader["known"], hasFigures: boolean): number {
  return (givesLoads(known) && hasFigures ? 2000 : 0) + (hasFigures ? 1000 : 0) + distinctFields(known);
}

function hasFiguresUnder(grid: Grid, { known, firstRow }: ListHeader): boolean {
  const rows = grid.slice(firstRow, firstRow + TITLE_ROWS);
  const quantities = known.filter(({ field }) => field.measure);
  const withFigures = quantities.filter(({ index }) => rows.some((cells) => isFigure(cells?.[index])));
  return withFigures.length >= Math.min(2, quantities.length);
}

function mayBeSheet(grid: Grid): boolean {
  let filled = 0;
  return grid.every(
    (cells) => !cells || cells.every(isBlank) || (++filled <= MOST_SHEET_ROWS && cells.length <= MAX_COLUMNS),
  );
}

/**
 * For a sheet in which too few labels are known: its labels by their shape alone, so that the user can map them. Its
 * hoists are not to be sized. Undefined where no text stands above or before a figure. `turned` overrules the guess
 * of whether it is a data sheet.
 */
export function guessLabels(source: Source, settings: ReadSettings, turned?: boolean): HoistList | undefined {
  const rows = source.grid.slice(0, TITLE_ROWS);
  const isText = (cell: unknown): boolean => typeof cell === "string" && !isBlank(cell) && !isFigure(cell);
  const scores = rows.map(
    (cells = [], row) =>
      cells.filter(
        (cell, column) => isText(cell) && rows.slice(row + 1, row + 4).some((below) => isFigure(below?.[column])),
      ).length,
  );
  const asList = Math.max(0, ...scores);
  const asSheet = rows.filter((cells = []) =>
    cells.some((cell, column) => isFigure(cell) && cells.slice(0, column).some(isText)),
  ).length;
  if (asList + asSheet === 0) return undefined;
  const isSheet = (turned ?? (asList < 3 && asSheet >= asList)) && mayBeSheet(source.grid);
  const outline = isSheet
    ? outlineOfSheet(source, settings)
    : outlineOfList(source, headerAt(source, scores.indexOf(asList), settings.map), settings);
  return listOf(outline, settings);
}

export function listOf(outline: Outline, settings: ReadSettings): HoistList {
  const { blocks, lines, layout, source, turned, firstRow } = outline;
  const numeric = layout.columns.filter(({ field }) => field.measure).map(({ index }) => index);
  let mark: MarkSource | undefined;
  return {
    ...outline,
    settings,
    count: blocks.reduce((sum, { from, to }) => sum + to - from, 0),
    mark: () => (mark ??= markFrom(turned ? lines : lines.slice(firstRow), numeric, markOfSeparator(source)))(),
  };
}

/** `place` is the hoist's row in a list, and its column in a data sheet. */
export type Visitor = (reading: Reading, place: number, layout: Layout) => void;

/** Reads each hoist, in order. */
export function forEachHoist(list: HoistList, visit: Visitor): void {
  forEachBlock(list, (reader, { from, to, layout }) => {
    for (let place = from; place < to; place++) {
      const reading = reader.read(list.lines[place]!, list.marks?.[place], list.placeOf(place));
      if (reading) visit(reading, place, layout);
    }
  });
}

/** As `forEachHoist`, for a visitor that needs no origins and keeps no reading: the next hoist overwrites it. */
export function peekAtEachHoist(list: HoistList, visit: Visitor): void {
  const { lines, marks } = list;
  forEachBlock(list, (reader, { from, to, layout }) => {
    for (let place = from; place < to; place++) {
      if (place % AHEAD === 0) fetchAhead(lines, place, Math.min(to, place + AHEAD));
      const reading = reader.peek(lines[place]!, marks?.[place]);
      if (reading) visit(reading, place, layout);
    }
  });
}

const AHEAD = 32;
const fetched = { texts: 0 };

/** The cells of a long list lie all over the memory. A bare loop waits for many at once; the reader would for each. */
function fetchAhead(lines: Grid, from: number, to: number): void {
  let texts = 0;
  for (let place = from; place < to; place++) {
    const cells = lines[place]!;
    for (let index = 0; index < cells.length; index++) if (typeof cells[index] === "string") texts++;
  }
  fetched.texts = texts;
}

function forEachBlock(list: HoistList, read: (reader: RowReader, block: Block) => void): void {
  const { settings, source, turned, mark } = list;
  const context = {
    ...settings,
    mark,
    suggestedMark: markOfSeparator(source),
    several: list.count > 1,
    remarks: source.remarks,
    name: turned ? source.name : undefined,
  };
  let last: { block: Block; reader: RowReader } | undefined;
  for (const block of list.blocks) {
    const { layout, surroundings } = block;
    if (last?.block.layout !== layout || last.block.surroundings !== surroundings) {
      last = {
        block,
        reader: new RowReader(layout, { ...context, surroundings, lineLength: lineLengthOf(list, layout) }),
      };
    }
    read(last.reader, block);
  }
}

const SAMPLE_LINES = 50;

/** The header's, unless every line ends in the same spare separators. */
function lineLengthOf({ source, turned, lines, blocks }: HoistList, layout: Layout): number | undefined {
  if (turned || source.separator === undefined) return undefined;
  const sample = blocks
    .slice(0, SAMPLE_LINES)
    .filter((block) => block.layout === layout)
    .flatMap(({ from, to }) => lines.slice(from, Math.min(to, from + SAMPLE_LINES)));
  const isPadded =
    sample.length > 1 &&
    sample.every(
      (cells) =>
        cells.slice(layout.width).every(isBlank) || cells.length > Math.min(...sample.map(({ length }) => length)),
    );
  return Math.max(layout.width, isPadded ? Math.min(...sample.map(({ length }) => length)) : 0);
}

/** `Row 7`, or in a data sheet `Column C`. */
export function placeName({ turned, source }: Pick<HoistList, "turned" | "source">, place: number): string {
  const { row = 0, column = 0 } = source.corner ?? {};
  return turned ? `Column ${columnLetters(column + place)}` : `Row ${row + place + 1}`;
}

/** A hoist's name, or else its place. */
export function titleOf(
  list: Pick<HoistList, "turned" | "source">,
  { hoist }: Pick<Reading, "hoist">,
  place: number,
): string {
  return hoist.name || placeName(list, place);
}
