import type { Area, Cell } from "../common/cells";
import { type Field, FIELD } from "./fields";
import { type Heading, type Layout, layoutOf, recognise, unitInCell } from "./layout";
import { headerAt, holdsFigures, isHeader, isUnitRow, type ListHeader, withUnitRows } from "./list-header";
import { meaningOf } from "./meaning";
import { isBlank, isDate, isFigure, plainNumber } from "./numbers";
import { type Block, namesATotal, type Outline, type PassedOver } from "./outline";
import { type ReadSettings, type Source, withMergesSpread } from "./source";
import { fromRow, NOTHING_AROUND, saysNothing, type Surroundings, together } from "./surroundings";

/** Tells the hoists under a header from later headers, rows of units, section headings, footnotes and totals. */

/** Enough rows to tell whose statuses a column holds. */
const SAMPLE_ROWS = 2000;
const FOOTNOTE = /^\s*(\*|[¹²³⁴-⁹]|\(?\d\)|(note|n\.?b\.?|hinweis|anm)\b)/i;
const GOES_ON = /^\s*([+(]|\p{Ll})/u;

interface Head {
  readonly headings: readonly Heading[];
  readonly layout: Layout;
}

interface Run {
  head: Head;
  /** What the section heading above it says, and what notes under its last hoist say. */
  readonly section: Surroundings;
  notes?: Surroundings;
  readonly from: number;
  to: number;
}

export function outlineOfList(plain: Source, header: ListHeader, settings: ReadSettings): Outline {
  const { map } = settings;
  const downwards = (plain.merges ?? []).filter(
    ({ row, column }) => row >= header.firstRow && plain.grid[row]?.[column] !== plain.grid[header.row]![column],
  );
  const source = withMergesSpread(
    withPartsMarked(plain, downwards, header),
    downwards,
    (merge, _, column) => column === merge.column,
  );
  const { grid, marks } = source;
  const headOf = (headings: readonly Heading[], from: number): Head => ({
    headings,
    layout: layoutOf(headings, map, (index) => grid.slice(from, from + SAMPLE_ROWS).map((cells) => cells?.[index])),
  });

  const first = headOf(header.headings, header.firstRow);
  const headers = new Map([[header.row, first.layout]]);
  const everywhere: Surroundings[] = grid.slice(0, header.row).flatMap((cells, row) => {
    const inHeader = header.above.get(row);
    if (!cells || inHeader === "all") return [];
    return fromRow(
      cells.map((cell, column) => (inHeader?.includes(column) ? null : cell)),
      row,
      marks?.[row],
      settings,
      true,
    );
  });
  const runs: Run[] = [];
  const passedOver: PassedOver[] = [];
  let [head, shape, section] = [first, shapeOf(first.layout), NOTHING_AROUND];
  /** Since the last hoist. */
  const notes: { said: Surroundings; kind: NoteKind }[] = [];
  let lastUnits: { cells: readonly Cell[]; head: Head } | undefined;

  for (let row = header.firstRow; row < grid.length; row++) {
    const cells = grid[row];
    if (!cells) continue;
    const kind = isPlainHoist(cells, shape) ? "hoist" : kindOf(cells, head.layout, shape, settings);
    if (kind === "hoist") {
      while (notes.length > 0) {
        const { said, kind: note } = notes.shift()!;
        if (note === "heading") section = said;
        else if (note === "footnote" || runs.length === 0) everywhere.push(said);
        else noteOnLast(runs, said);
      }
      const run = runs[runs.length - 1];
      if (run?.to === row && run.head === head) run.to++;
      else runs.push({ head, section, from: row, to: row + 1 });
      lastUnits = undefined;
    } else if (kind === "header") {
      const later = headerAt(source, row, map, false);
      head = withInheritedUnits(headOf(later.headings, later.firstRow), head.layout);
      shape = shapeOf(head.layout);
      headers.set(row, head.layout);
      row = later.firstRow - 1;
    } else if (kind === "units") {
      lastUnits = { cells, head };
      head = { ...head, layout: withNewUnits(head.layout, cells) };
    } else if (kind !== "blank") {
      const said = cells.map((cell, index) => (shape.silent.includes(index) ? null : cell));
      passedOver.push({ place: row, text: String(said.find((cell) => !isBlank(cell)) ?? "") });
      if (kind !== "total") notes.push({ said: fromRow(said, row, marks?.[row], settings, false), kind });
    }
  }
  // What follows the last hoist is a footer, and holds for all. So does a last row of units.
  everywhere.push(...notes.map(({ said }) => said));
  if (lastUnits) {
    const withUnits = headOf(withUnitRows(lastUnits.head.headings, [lastUnits.cells]), header.firstRow);
    for (const run of runs) if (run.head === lastUnits.head) run.head = withUnits;
  }

  return {
    source,
    turned: false,
    lines: grid,
    marks,
    placeOf: (row) => (column) => ({ row, column }),
    layout: runs[0]?.head.layout ?? first.layout,
    blocks: blocksOf(runs, together(...everywhere)),
    passedOver,
    labelsAt: header.row,
    firstRow: header.firstRow,
    headers,
    labelRows: [],
  };
}

/** One hoist may take two rows, one for each motor or dead weight, with its name and its load merged over both. */
function withPartsMarked(source: Source, merges: readonly Area[], { known }: ListHeader): Source {
  const placesOf = (wanted: (field: Field) => unknown): number[] =>
    known.filter(({ field }) => wanted(field)).map(({ index }) => index);
  const names = placesOf((field) => field === FIELD.name);
  const loads = placesOf((field) => field === FIELD.payloadKg || field.measure?.kind === "force");
  const parts = placesOf((field) => field.part || field === FIELD.tackleMassKg || field === FIELD.motorPowerKw);
  const spans = new Set(merges.map(({ row, rows, column }) => `${row} ${rows} ${column}`));
  const marks = [...(source.marks ?? [])];
  for (const { row, rows } of merges.filter((merge) => names.includes(merge.column) && merge.rows > 1)) {
    const isMerged = (column: number): boolean => spans.has(`${row} ${rows} ${column}`);
    if (!loads.some(isMerged)) continue;
    for (const column of parts.filter((one) => !isMerged(one))) {
      for (let at = row; at < Math.min(row + rows, source.grid.length); at++) {
        marks[at] = Object.assign([...(marks[at] ?? [])], { [column]: { ...marks[at]?.[column], partial: true } });
      }
    }
  }
  return marks.length > 0 ? { ...source, marks } : source;
}

/** A note under a hoist is that hoist's alone. */
function noteOnLast(runs: Run[], said: Surroundings): void {
  if (saysNothing(said)) return;
  let last = runs[runs.length - 1]!;
  if (last.to - last.from > 1) runs.push((last = { ...last, from: --last.to, to: last.to + 1 }));
  last.notes = together(last.notes ?? {}, said);
}

function blocksOf(runs: readonly Run[], everywhere: Surroundings): Block[] {
  const bySection = new Map<Surroundings, Surroundings>();
  return runs.map(({ head, section, notes, from, to }) => {
    if (!bySection.has(section))
      bySection.set(section, saysNothing(section) ? everywhere : together(everywhere, section));
    const surroundings = bySection.get(section)!;
    return { layout: head.layout, surroundings: notes ? together(surroundings, notes) : surroundings, from, to };
  });
}

interface Shape {
  readonly quantities: readonly number[];
  /** Of the name, or else the first column. */
  readonly name: number;
  readonly group: number;
  /** Columns that make no row a hoist or a note. */
  readonly silent: readonly number[];
}

function shapeOf({ columns, ignored }: Layout): Shape {
  const placeOf = (key: string): number | undefined => columns.find(({ field }) => field.key === key)?.index;
  return {
    quantities: columns.filter(({ field }) => field.measure).map(({ index }) => index),
    name: placeOf("name") ?? 0,
    group: placeOf("driveGroup") ?? -1,
    silent: ignored.filter(({ why }) => why === "result" || why === "working").map(({ index }) => index),
  };
}

/** The quick test that nearly every row passes. A row of units may hold a 1 for a plain number. */
function isPlainHoist(cells: readonly Cell[], { quantities, name, group }: Shape): boolean {
  for (let place = 0, numbers = 0; place < quantities.length; place++) {
    const cell = cells[quantities[place]!];
    if ((typeof cell === "number" ? cell : typeof cell === "string" ? plainNumber(cell) : 0) > 1 && ++numbers === 2) {
      return (group >= 0 && !isBlank(cells[group])) || !(namesATotal(cells[name]) || namesATotal(cells[0]));
    }
  }
  return false;
}

/** A heading holds for the hoists under it, a footnote for all, and any other note for the hoist above it. */
type NoteKind = "heading" | "footnote" | "note";

function kindOf(
  cells: readonly Cell[],
  layout: Layout,
  shape: Shape,
  { map }: ReadSettings,
): "hoist" | "blank" | "header" | "units" | "total" | NoteKind {
  const { columns, ignored } = layout;
  // A row of unticked boxes is an empty row.
  const filled = cells.flatMap((cell, index) =>
    isBlank(cell) || cell === false || shape.silent.includes(index) ? [] : index,
  );
  // With no label known, as before a map is made, nothing tells a hoist from a note.
  if (columns.length === 0) return filled.length > 0 ? "hoist" : "blank";
  const first = cells[filled[0] ?? -1];
  const inHoistColumns = columns.filter(({ index }) => filled.includes(index));
  if (inHoistColumns.length === 0) {
    const isIdle = (index: number): boolean =>
      isFigure(cells[index]) &&
      (index < columns[0]!.index || ignored.some((one) => one.index === index && one.why !== "unknown"));
    if (filled.every(isIdle)) return "blank";
  }
  if (isBlank(cells[shape.group]) && (namesATotal(cells[shape.name]) || namesATotal(first))) return "total";
  if (!holdsFigures(cells, columns)) {
    const namesAField = inHoistColumns.some(({ index }) => recognise([{ label: cells[index] }], map).length > 0);
    if (
      namesAField &&
      isHeader(
        recognise(
          cells.map((label) => ({ label })),
          map,
        ),
      )
    )
      return "header";
    if (isUnitRow(cells, columns)) return "units";
  }
  const texts = filled.filter((index) => index >= columns[0]!.index || !isFigure(cells[index]));
  const text = cells[texts[0] ?? -1];
  const note =
    typeof text !== "string"
      ? "note"
      : FOOTNOTE.test(text)
        ? "footnote"
        : GOES_ON.test(text) || texts[0]! > Math.max(shape.name, columns[0]!.index)
          ? "note"
          : "heading";
  if (inHoistColumns.length === 0) return note;
  if (typeof text !== "string")
    return texts.length === 1 &&
      texts[0] === shape.name &&
      inHoistColumns[0]!.field === FIELD.name &&
      typeof text === "number"
      ? "heading"
      : "hoist";

  const [only] = inHoistColumns;
  if (texts.length === 1) {
    const isProse = !isFigure(text) && /\p{L}{4}|\p{L}\s+\S/u.test(text) && !/^\s*(offen|unknown)\s*$/i.test(text);
    return only!.field === FIELD.name ||
      (isProse && (!!only!.field.measure || /\s\S+\s/.test(text))) ||
      (texts[0] === columns[0]!.index && /\s\S+\s/.test(text))
      ? note
      : "hoist";
  }
  // `Uplift | 30 %` or `Checked by | Meyer` under the list.
  const meant = meaningOf({ text }, map);
  const isLabel =
    typeof meant === "object"
      ? !meant.field.part && meant.field !== FIELD.name && text.length > 3
      : meant === "remark" || /\b(by|date|datum)\W*$|:\s*$/i.test(text);
  const figures = texts.filter(
    (index) => (isFigure(cells[index]) || isDate(String(cells[index]))) && !FOOTNOTE.test(String(cells[index])),
  );
  return (isLabel && figures.length <= 1 && texts.length <= 4) || (note === "footnote" && figures.length === 0)
    ? "footnote"
    : "hoist";
}

/** A later header keeps the units that it does not give. */
function withInheritedUnits({ headings, layout }: Head, earlier: Layout): Head {
  const columns = layout.columns.map((column) =>
    column.units.length > 0
      ? column
      : { ...column, units: earlier.columns.find(({ field }) => field === column.field)?.units ?? [] },
  );
  return { headings, layout: { ...layout, columns } };
}

function withNewUnits(layout: Layout, cells: readonly Cell[]): Layout {
  const columns = layout.columns.map((column) => {
    const unit = unitInCell(cells[column.index], column.field);
    return unit === undefined ? column : { ...column, units: [unit] };
  });
  return { ...layout, columns };
}
