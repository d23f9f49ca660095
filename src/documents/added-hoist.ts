import type { Series } from "../catalogue/model";
import { TOLERANCE } from "../common/arithmetic";
import type { Cell } from "../common/cells";
import { listed } from "../common/text";
import { textOf } from "../messages/finding";
import { Problem, refusal } from "../messages/problem";
import { type Field, FIELD, FIELDS } from "../reading/fields";
import { toForm } from "../reading/form";
import type { FieldKey, Reading } from "../reading/hoist";
import { findHoistList, forEachHoist, type HoistList } from "../reading/hoist-list";
import type { Column } from "../reading/layout";
import { isBlank } from "../reading/numbers";
import { withOneReading } from "../reading/quantity";
import type { Source } from "../reading/source";
import { factorOf } from "../reading/units";
import { seriesOf, sizeHoist, type Sizing } from "../sizing/size-hoist";

export type HoistCells = Partial<Record<FieldKey, string | number>>;

/** A hoist under our own headers: numbers where a bare one will do, and else text with its unit. */
export function cellsOf({ hoist }: Reading): HoistCells {
  const filled = Object.entries(toForm(hoist)).filter(([, text]) => text);
  const isNumber = (key: string, text: string): boolean => !!FIELD[key as FieldKey].measure && /^[\d.]+$/.test(text);
  return Object.fromEntries(filled.map(([key, text]) => [key, isNumber(key, text) ? Number(text) : text]));
}

/** A hoist as the next row of a list. */
export interface AddedRow {
  /** Counted from the list's first cell. */
  readonly row: number;
  /** By column, with gaps. */
  readonly cells: readonly Cell[];
  /** The list with that row. */
  readonly source: Source;
}

/**
 * Puts a hoist under a list's last, in the units of its columns. The list is then read again, and the row is refused
 * unless it gives what the hoist gave. `series` is the list's, for rows that name none.
 */
export function addedRow(list: HoistList, reading: Reading, series: Series): AddedRow | Problem {
  if (list.turned) return refusal("This is a data sheet, which has no row for another hoist.");
  const { source, settings, blocks } = list;
  const { layout, to: row } = blocks.at(-1) ?? { layout: list.layout, to: list.firstRow };
  const wanted = sizeHoist(reading, settings.catalogue.defaultSeries);
  const columnOf = (field: Field): Column | undefined => layout.columns.find((column) => column.field === field);
  const values = {
    ...cellsOf(reading),
    series:
      seriesOf({ ...reading.hoist, series: undefined }, series) === wanted.series ? undefined : wanted.series.name,
  };
  // A list may give the reeving the other way.
  const { falls, ropes, reevingRatio } = reading.hoist;
  if (falls * ropes > 0 && !columnOf(FIELD.falls))
    Object.assign(values, { falls: undefined, reevingRatio: falls / ropes });
  else if (reevingRatio * ropes > 0 && !columnOf(FIELD.reevingRatio) && columnOf(FIELD.falls)) {
    Object.assign(values, { falls: reevingRatio * ropes, reevingRatio: undefined });
  }

  const given = FIELDS.filter(({ key }) => values[key] !== undefined);
  const missing = given.filter((field) => !columnOf(field) && field !== FIELD.name).map(({ label }) => label);
  if (missing.length > 0) return refusal(`The list has no column for ${listed(missing)}. Add that, and try again.`);
  if (!layout.columns.every(({ index }) => isBlank(source.grid[row]?.[index]))) {
    return refusal("The row under the list's last hoist is taken. Insert an empty row there, and try again.");
  }
  const cells: Cell[] = [];
  for (const field of given) {
    const column = columnOf(field);
    if (column) cells[column.index] = inUnitOf(column, values[field.key]!);
  }
  const grid = [...source.grid];
  grid[row] = Array.from(
    { length: Math.max(cells.length, grid[row]?.length ?? 0) },
    (_, at) => cells[at] ?? grid[row]?.[at],
  );
  const longer = findHoistList({ ...source, grid }, settings);
  if (longer instanceof Problem) return longer;
  let found: Sizing | undefined;
  forEachHoist(longer, (read, place) => {
    if (place === row) found = sizeHoist(read, series);
  });
  if (found && agree(found, wanted)) return { row, cells, source: { ...source, grid } };
  const why = textOf(found?.faults ?? []) || "Its title or its labels add to the figures.";
  return refusal(`In this list the hoist would not give the form's result. ${why}`);
}

/** Where a column's unit is not plain, the value brings its own. */
function inUnitOf({ field: { measure }, units, unitColumn }: Column, value: string | number): string | number {
  if (typeof value === "string" || !measure?.unit) return value;
  const factor = units.length === 1 && !unitColumn ? factorOf(units[0]!, measure.kind) : undefined;
  const isPlain = factor !== undefined && Number.isInteger(Math.log10(factor));
  return isPlain ? Number((value / factor).toPrecision(12)) : `${withOneReading(value)} ${measure.unit}`;
}

function agree(a: Sizing, b: Sizing): boolean {
  const isClose = (key: "torqueNm" | "radialLoadN" | "shaftMm"): boolean =>
    Math.abs(a[key] - b[key]) <= TOLERANCE * b[key];
  return (
    a.status === b.status && a.size === b.size && isClose("torqueNm") && isClose("radialLoadN") && isClose("shaftMm")
  );
}
