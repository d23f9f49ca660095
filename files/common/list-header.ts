import { type Grid, MAX_ROWS } from "../../src/common/cells";
import { Problem } from "../../src/messages/problem";
import { findHoistList } from "../../src/reading/hoist-list";
import { givesLoads } from "../../src/reading/list-header";
import { isBlank, isFigure } from "../../src/reading/numbers";
import type { ReadSettings } from "../../src/reading/source";

/** What the core's reader makes of the top of a grid; enough to choose a separator or a sheet. */
export interface ListHeader {
  /** The row after a list's header and its rows of units. */
  readonly firstRow: number;
  readonly turned: boolean;
  /** A list's header, empty cells included. */
  readonly width: number;
  readonly knownLabels: number;
  /** Tells hoists from a cover, a report or a table of factors, which also name a field or two. */
  readonly holdsHoists: boolean;
}

/** A header with this many known columns is a hoist list, whatever it lacks. */
const COLUMNS_OF_A_LIST = 6;

/** More than the reader searches for a header. */
const HEAD_ROWS = 2000;

export function findListHeader(grid: Grid, settings: ReadSettings): ListHeader | undefined {
  const list = findHoistList({ grid: grid.slice(0, HEAD_ROWS) }, settings);
  if (list instanceof Problem) return undefined;
  const { columns, width } = list.layout;
  const measured = columns.filter(({ field }) => field.measure).map(({ index }) => index);
  const values = list.blocks
    .slice(0, 3)
    .flatMap(({ from, to }) => list.lines.slice(from, Math.min(to, from + 3)))
    .flatMap((cells) => measured.map((index) => cells[index]).filter((cell) => !isBlank(cell)));
  const hasFigures = values.some((cell) => typeof cell === "object" || isFigure(cell));
  return {
    firstRow: list.firstRow,
    turned: list.turned,
    width: list.turned ? Infinity : width,
    knownLabels: columns.length,
    holdsHoists: columns.length >= COLUMNS_OF_A_LIST ? values.length > 0 : givesLoads(columns) && hasFigures,
  };
}

/** The limit on rows counts hoists, not what stands above them. */
export function mostFilledRows(header: ListHeader | undefined): number {
  return MAX_ROWS + (header?.firstRow ?? 0);
}
