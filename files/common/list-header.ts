import { type Grid, MAX_ROWS } from "../../src/common/cells";
import { Problem } from "../../src/messages/problem";
import { findHoistList } from "../../src/reading/hoist-list";
import { holdsNumber } from "../../src/reading/unit-rows";
import { isBlank } from "../../src/reading/numbers";
import type { Hoist } from "../../src/reading/hoist";

/** What the core's reader makes of the top of a grid; enough to choose a separator or a sheet. */
export interface ListHeader {
  readonly row: number;
  /** The row after the header and its rows of units. */
  readonly firstRow: number;
  readonly knownColumns: readonly number[];
  /** Tells a list of hoists from a cover, a report or a table of factors, which also name a field or two. */
  readonly headsAList: boolean;
}

type Key = keyof Hoist;

const TOWARDS_TORQUE: readonly Key[] = [
  "designTorqueNm",
  "drumTorqueNm",
  "motorPowerKw",
  "usedPowerKw",
  "drumDiameterMm",
];
const TOWARDS_RADIAL_LOAD: readonly Key[] = ["radialLoadN", "ropeForceN", "payloadKg"];

/** A header with this many known columns is a hoist list, whatever it lacks. */
const COLUMNS_OF_A_LIST = 6;

/** More than the reader searches for a header. */
const HEAD_ROWS = 2000;

export function findListHeader(grid: Grid): ListHeader | undefined {
  const list = findHoistList(grid.slice(0, HEAD_ROWS));
  if (list instanceof Problem) return undefined;
  const { columns } = list.layout;
  const has = (keys: readonly Key[]): boolean => columns.some(({ field }) => keys.includes(field.key));
  const givesLoads = has(TOWARDS_TORQUE) && has(TOWARDS_RADIAL_LOAD);
  const measured = columns.filter(({ field }) => field.measure).map(({ index }) => index);
  const firstRows = list.grid
    .slice(list.firstRow)
    .map((cells) => measured.map((index) => cells[index]).filter((cell) => !isBlank(cell)))
    .filter((cells) => cells.length > 0)
    .slice(0, 3);
  const hasFigures = firstRows.flat().some((cell) => typeof cell === "object" || holdsNumber(cell));
  return {
    row: list.headerRow,
    firstRow: list.firstRow,
    knownColumns: columns.map(({ index }) => index),
    headsAList: columns.length >= COLUMNS_OF_A_LIST ? firstRows.length > 0 : givesLoads && hasFigures,
  };
}

/** The limit on rows counts hoists, not what stands above them. */
export function mostFilledRows(header: ListHeader | undefined): number {
  return MAX_ROWS + (header?.firstRow ?? 0);
}
