import type { Series } from "../../catalogue/model";
import type { Cell } from "../../common/cells";
import { invalid, type Problem } from "../../messages/problem";
import { FIELD, FIELDS } from "../../reading/fields";
import { forEachHoist, type HoistList, markOf } from "../../reading/hoist-list";
import type { Column, IgnoredColumn, Layout } from "../../reading/layout";
import { isBlank, plainNumber } from "../../reading/numbers";
import { RowReader } from "../../reading/row-reader";
import { readForm, toForm } from "../../reading/form";
import { factorOf } from "../../reading/units";
import type { Fault, Hoist, Reading } from "../../reading/hoist";
import { listed, quoted } from "../../common/text";
import { figureCell } from "./small-values";

type Key = keyof Hoist;

/** A hoist under the standard headers, in standard units. */
export type Inputs = Partial<Record<Key, string | number | Problem>>;

export interface InputRow {
  readonly inputs: Inputs;
  /** Beside `InputRows.extras`. */
  readonly extras: readonly Cell[];
}

export interface InputRows {
  readonly rows: readonly InputRow[];
  /** The user's other columns, which are carried along and not used. */
  readonly extras: readonly IgnoredColumn[];
}

/** Starts a cell that holds the reader's refusal in place of a value. No input accepts such text. */
export const FAULT_MARK = "? ";

export function inputRows(list: HoistList, series: Series, mostRows: number): InputRows | Problem {
  const hoists: { reading: Reading; cells: readonly Cell[]; layout: Layout }[] = [];
  let count = 0;
  forEachHoist(list, (reading, row, layout) => {
    if (++count <= mostRows) hoists.push({ reading, cells: list.grid[row]!, layout });
  });
  if (count > mostRows) {
    const [most, has] = [mostRows, count].map((number) => number.toLocaleString("en"));
    return invalid(`A live workbook takes at most ${most} hoists and the list has ${has}; split it, or write values.`);
  }
  const layouts = [...new Set([list.layout, ...hoists.map(({ layout }) => layout)])];
  const [headerFault] = layouts.flatMap(({ faults }) => faults);
  if (headerFault) return invalid(headerFault.message);

  const mark = markOf(list);
  const readers = new Map(layouts.map((layout) => [layout, new RowReader(layout, mark)]));
  const { extras, sources } = extraColumns(layouts);
  const rows = hoists.map(({ reading, cells, layout }) => ({
    inputs: inputsOf(reading, cells, readers.get(layout)!, series),
    extras: Array.from(sources.get(layout)!, (index) => (index === undefined ? null : cells[index])),
  }));
  return { rows, extras };
}

/** Where a later header has other columns, those of one name share a column. */
function extraColumns(layouts: readonly Layout[]): {
  extras: IgnoredColumn[];
  sources: Map<Layout, (number | undefined)[]>;
} {
  const extras: IgnoredColumn[] = [];
  const sources = new Map<Layout, (number | undefined)[]>();
  for (const layout of layouts) {
    const indexes: (number | undefined)[] = [];
    for (const column of layout.ignored.filter(({ why }) => why !== "earlier result")) {
      const shared = extras.findIndex(({ header }, place) => header === column.header && indexes[place] === undefined);
      indexes[shared >= 0 ? shared : extras.push(column) - 1] = column.index;
    }
    sources.set(layout, indexes);
  }
  return { extras, sources };
}

function inputsOf(first: Reading, cells: readonly Cell[], reader: RowReader, series: Series): Inputs {
  const filled = (key: Key): Column[] =>
    reader.layout.columns.filter(({ field, index }) => field.key === key && !isBlank(cells[index]));

  // One fault can hide another, or a reeving of 4/2, so the row is read again without the cells at fault.
  const faults = new Map<Key, Fault[]>();
  const rest = [...cells];
  let reading: Reading | undefined = first;
  for (let fresh = first.faults ?? []; fresh.length > 0;) {
    for (const fault of fresh) {
      faults.set(fault.field!, [...(faults.get(fault.field!) ?? []), fault]);
      for (const { index } of filled(fault.field!)) rest[index] = null;
    }
    reading = reader.read(rest);
    fresh = reading?.faults?.filter(({ field }) => !faults.has(field!)) ?? [];
  }

  const good = reading ? standardInputs(reading.hoist, (key) => filled(key).length > 0) : {};
  const installed = reading?.hoist.installed;
  if (!installed || installed.series === series) good.series ??= series.name;
  const inputs = { ...good };
  for (const [key, own] of faults) inputs[key] = stillRefused(key, filled(key), cells, good) ?? marked(own, key);
  // Any text is a good name, so only an error value can keep a bad one refused.
  if (faults.has("name")) inputs.name = invalid(inputs.name as string);
  return inputs;

  function marked(own: readonly Fault[], key: Key): string {
    const message = own.map((fault) => fault.message).join(" ");
    const values = [...filled(key).map(({ index }) => cells[index]), key === "series" ? undefined : good[key]];
    const unsaid = values.flatMap((value) =>
      value === undefined || typeof value === "object" || message.includes(quoted(value)) ? [] : quoted(value),
    );
    return `${FAULT_MARK}${message}${unsaid.length > 0 ? ` The list gave ${listed(unsaid)}.` : ""}`;
  }
}

/** A default is written only where the user gave it. */
function standardInputs(hoist: Hoist, isGiven: (key: Key) => boolean): Inputs {
  const names = toForm(hoist);
  const defaults: Inputs = { bearings: hoist.bearings, torqueBasis: hoist.torqueBasis, corrected: "no" };
  const inputs: Inputs = {};
  for (const { key, measure } of FIELDS) {
    const figure = measure && (hoist[key] as number);
    const cell = figure ? figureCell(figure, measure) : names[key] || (isGiven(key) ? defaults[key] : undefined);
    if (cell !== undefined) inputs[key] = cell;
  }
  const oneRopeImplied = hoist.ropes === 1 && hoist.ropeOffsetMm > 0 && hoist.bearingSpanMm > 0 && !isGiven("ropes");
  if (oneRopeImplied) delete inputs.ropes;
  return inputs;
}

/**
 * The user's own cell, if it means the same under the standard header and is refused there too. Text with a digit in
 * it does not: `1,400` may be settled by other cells of the new sheet.
 */
function stillRefused(
  key: Key,
  [column, ...others]: readonly Column[],
  cells: readonly Cell[],
  good: Inputs,
): string | number | undefined {
  if (!column || others.length > 0 || column.field !== FIELD[key]) return undefined;
  const { unit, field, index } = column;
  if (unit !== undefined && field.measure && factorOf(unit, field.measure.kind) !== 1) return undefined;
  if (key !== "series" && good[key] !== undefined) return undefined;
  const cell = cells[index];
  const value = typeof cell === "string" ? plainNumber(cell) || cell : cell;
  const isPlain = typeof value === "string" ? !field.measure || !/\d/.test(value) : Number.isFinite(value);
  const refused = isPlain && readForm({ ...good, [key]: value })?.faults?.some((fault) => fault.field === key);
  return refused ? (value as string | number) : undefined;
}
