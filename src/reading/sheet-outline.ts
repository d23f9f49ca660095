import type { Cell, Position } from "../common/cells";
import { type Entry, entriesOf, type EntryRules } from "./entries";
import { FIELD, PLAIN_REEVING } from "./fields";
import { bareUnit } from "./headers";
import { type Heading, type Layout, layoutOf } from "./layout";
import { type LabelMap } from "./map";
import { meaningOf } from "./meaning";
import { isBlank, isFigure } from "./numbers";
import { isOtherMechanism, isUnitLabel } from "./other-labels";
import { type Block, namesATotal, type Outline, type PassedOver } from "./outline";
import { qualified } from "./qualifiers";
import { earlierResults } from "./result-columns";
import { countsBefore, extrasOf, type ItemRow } from "./sheet-extras";
import { findHeads, isRole, type SheetRow } from "./sheet-heads";
import { type Mark, type ReadSettings, type Source, withMergesSpread } from "./source";
import { entryRules, fromText, type Surroundings, together } from "./surroundings";
import { fits, isUnit } from "./units";

/** Turns a data sheet into the headings and lines of a list, which the one reader then reads. */

/** A longer sheet is no data sheet. */
export const MOST_SHEET_ROWS = 2000;

/** One label of the sheet, with a value for each hoist. */
type Item = ItemRow & Omit<Heading, "units" | "label">;

const isValue = (cell: Cell): boolean => isFigure(cell) || (typeof cell === "object" && cell !== null);

/** `column` fixes where the one hoist's values stand. */
export function outlineOfSheet(plain: Source, settings: ReadSettings, column?: number): Outline {
  const { map } = settings;
  const rules = entryRules(settings, isValue);
  const rowsOf = ({ grid }: Source): SheetRow[] =>
    grid.flatMap((cells, row) => {
      if (!cells || cells.every(isBlank)) return [];
      const [entry] = entriesOf(cells, rules);
      const meant = entry && meaningOf({ text: entry.label }, map);
      return { row, cells, entry, isQuantity: typeof meant === "object" && !!meant.field.measure };
    });
  const found = rowsOf(plain);
  const { columns: headed, head } =
    column === undefined ? findHeads(found, map) : { columns: [column], head: undefined };
  // A tender's table has columns for the travel drives beside those for the hoists.
  const drives = (head?.cells ?? []).flatMap((name, at) =>
    at > headed[0]! && typeof name === "string" && isOtherMechanism(name) ? at : [],
  );
  const columns = headed.filter((at) => !drives.includes(at));
  const across = (plain.merges ?? []).filter(
    (merge) => merge.rows === 1 && merge.row !== head?.row && columns.includes(merge.column) && columns.length > 1,
  );
  const source = withMergesSpread(plain, across, (_merge, _row, covered) => columns.includes(covered));
  const withoutDrives = source.grid.map((cells) => cells?.map((cell, at) => (drives.includes(at) ? null : cell)));
  const rows = source === plain && drives.length === 0 ? found : rowsOf({ grid: withoutDrives });

  const around: Partial<Surroundings>[] = [];
  const items = withBareResults(
    itemsOf(
      rows.filter(({ row }) => row !== head?.row),
      columns,
      rules,
      map,
      around,
    ),
  );
  const unitColumns = unitColumnsOf(items, rows);
  const unitsAt = items.map((item) => columns.map((hoist) => unitCellsOf(item, hoist, columns, unitColumns)));
  items.forEach((item, index) => around.push(...extrasOf(item, unitsAt[index]!.flat(), map)));
  around.push(
    ...countsBefore(
      items,
      rows.slice(0, 20).map(({ cells }) => cells),
      map,
    ),
  );

  const [names, offset] = head ? [[{ label: FIELD.name.label }], 1] : [[], 0];
  const lines: Cell[][] = [];
  const marks: (Mark | undefined)[][] = [];
  const columnOf = ({ entry }: Item, hoist: number): number => (columns.length > 1 || entry.at < 0 ? hoist : entry.at);
  columns.forEach((hoist, place) => {
    lines[hoist] = [...names.map(() => head!.cells[hoist]), ...items.map(({ values }) => values[place])];
    marks[hoist] = [
      ...names.map(() => undefined),
      ...items.map((item) => source.marks?.[item.row]?.[columnOf(item, hoist)]),
    ];
  });

  const layouts = new Map<string, Layout>();
  const layoutFor = (place: number): Layout => {
    const units = items.map(({ cells }, index) => unitsAt[index]![place]!.map((at) => cells[at]));
    const key = JSON.stringify(units);
    const headings = [
      ...names,
      ...items.map((item, index) => ({ ...item, units: units[index], unitIsOwn: columns.length === 1 })),
    ];
    if (!layouts.has(key))
      layouts.set(
        key,
        layoutOf(headings, map, (index) => columns.map((hoist) => lines[hoist]![index])),
      );
    return layouts.get(key)!;
  };
  const layout = layoutFor(0);
  const surroundings = together(...around);
  const blocks: Block[] = [];
  const passedOver: PassedOver[] = [];
  columns.forEach((hoist, place) => {
    const isFilled = ({ index }: { index: number }): boolean => !isBlank(lines[hoist]![index]);
    const filled = layout.columns.filter((one) => one.field !== FIELD.name && isFilled(one));
    const isEmpty = filled.length === 0 && !layout.ignored.some((one) => one.why === "unknown" && isFilled(one));
    const name = head?.cells[hoist];
    const isTotal = namesATotal(name) && !filled.some(({ field }) => field.key === "driveGroup");
    if (columns.length > 1 && (isTotal || isEmpty)) passedOver.push({ place: hoist, text: String(name) });
    else blocks.push({ layout: layoutFor(place), surroundings, from: hoist, to: hoist + 1 });
  });
  // A head alone is a section heading or a footnote.
  const headings = passedOver.map(({ place, text }) => fromText(text, { row: head!.row, column: place }, map, false));
  const withHeadings = together(surroundings, ...headings);
  passedOver.push(...drives.map((place) => ({ place, text: String(head!.cells[place]) })));

  const placeOf =
    (hoist: number) =>
    (index: number): Position | undefined => {
      const item = items[index - offset];
      return !item
        ? { row: head!.row, column: hoist }
        : item.entry.inline
          ? undefined
          : { row: item.row, column: columnOf(item, hoist) };
    };
  return {
    source,
    turned: true,
    lines,
    marks,
    placeOf,
    layout,
    blocks: blocks.map((block) => ({ ...block, surroundings: withHeadings })),
    passedOver,
    labelsAt: Math.max(0, items.find(({ field }) => field?.measure)?.entry.labelAt ?? 0),
    firstRow: 0,
    headers: new Map(),
    labelRows: [...names.map(() => head!.row), ...items.map(({ row }) => row)],
  };
}

/** SIZE spills its hoists side by side, so an earlier result may stand in a column of units or comments. */
function withBareResults(items: Item[]): Item[] {
  const results = earlierResults(
    items.map(({ label }) => label),
    (index) => items[index]!.values,
  );
  const isNameRow = (index: number): boolean => items[index]!.field === FIELD.name && results.has(index + 1);
  return items.map((item, index) => (results.has(index) || isNameRow(index) ? { ...item, others: [] } : item));
}

/** A label without a value starts a section, unless it names a figure that is merely blank. */
function itemsOf(
  rows: readonly SheetRow[],
  columns: readonly number[],
  rules: EntryRules,
  map: LabelMap,
  around: Partial<Surroundings>[],
): Item[] {
  const items: Item[] = [];
  let [section, sectionIsSure, sectionRow]: [string | undefined, boolean, number] = [undefined, true, -1];
  let lastRow = -1;
  for (const { row, cells } of rows) {
    // Past a blank row, the section may have ended.
    if (row > lastRow + 1 && lastRow !== sectionRow) sectionIsSure = false;
    lastRow = row;
    for (const { entry, values, others } of entriesIn(cells, columns, rules)) {
      const { label, labelAt, leads } = entry;
      const isTitle = !items.some(
        ({ field, values: given }) => field?.measure && given.some((value) => !isBlank(value)),
      );
      const lead = leads.filter(({ at }) => at < labelAt).pop();
      if (lead) [section, sectionIsSure] = [lead.text, true];
      const meant = label === "" ? "unknown" : meaningOf({ text: label, section, sectionIsSure }, map);
      const field = typeof meant === "object" ? meant.field : undefined;
      const isDismissed = meant === "map" || (meant === "no bearing" && !!section && isOtherMechanism(section));
      if (!isDismissed) around.push(...leads.map(({ text, at }) => fromText(text, { row, column: at }, map, isTitle)));

      const isBare =
        values.every(isBlank) &&
        ![...entry.signs, ...others].some((at) => !isRole(cells[at]) || isUnit(bareUnit(String(cells[at]))));
      const headsValues = labelAt >= columns[0]! && isRole(label);
      if (isBare && !headsValues && mayHeadASection(label, map))
        [section, sectionIsSure, sectionRow] = [label, true, row];
      if (values.every(isBlank) && !field) around.push(fromText(label, { row, column: labelAt }, map, isTitle));
      items.push({
        label,
        section: section === label ? undefined : section,
        sectionIsSure,
        row,
        cells,
        entry,
        values,
        others,
        field,
        isDismissed,
      });
    }
  }
  return items;
}

function mayHeadASection(text: string, map: LabelMap): boolean {
  const meant = meaningOf({ text }, map);
  if (typeof meant === "string") return meant !== "no bearing" || isOtherMechanism(text);
  const { field } = meant;
  return field === FIELD.name || !!field.part || [PLAIN_REEVING, FIELD.motors, FIELD.drums].includes(field);
}

function entriesIn(
  cells: readonly Cell[],
  columns: readonly number[],
  rules: EntryRules,
): Pick<Item, "entry" | "values" | "others">[] {
  const [first] = columns as [number];
  if (columns.length === 1) {
    return entriesOf(cells, { ...rules, valueColumn: first }).map((entry) => {
      const isHead =
        isRole(entry.value) &&
        !isUnit(String(entry.value)) &&
        !isUnitLabel(entry.label) &&
        !/^\s*(max|si)/i.test(String(entry.value));
      return { entry, values: [isHead ? undefined : entry.value], others: entry.after };
    });
  }
  const [entry = NO_LABEL] = entriesOf(cells.slice(0, first), { ...rules, takesWords: () => false });
  const others = cells.flatMap((cell, at) =>
    isBlank(cell) || columns.includes(at) || (at < first && at !== entry.at && !entry.after.includes(at)) ? [] : at,
  );
  return [{ entry, values: columns.map((hoist) => cells[hoist]), others }];
}

const NO_LABEL: Entry = {
  label: "",
  labelAt: -1,
  leads: [],
  signs: [],
  value: undefined,
  at: -1,
  inline: false,
  after: [],
};

/** A column holds units where it is headed so, or where most of its cells are units of their labels' kinds. */
function unitColumnsOf(items: readonly Item[], rows: readonly SheetRow[]): Set<number> {
  const votes = new Map<number, number>();
  for (const { field, cells, entry, others } of items) {
    if (!field?.measure?.unit) continue;
    for (const at of [...entry.signs, ...others]) {
      votes.set(at, (votes.get(at) ?? 0) + (fits(bareUnit(String(cells[at])), field.measure.kind) ? 1 : -1));
    }
  }
  const isHeaded = (at: number): boolean =>
    rows.slice(0, 20).some(({ cells }) => typeof cells[at] === "string" && isUnitLabel(cells[at]));
  return new Set([...votes].flatMap(([at, vote]) => (vote > 0 || isHeaded(at) ? at : [])));
}

/** Before a value, a lone `T` or `m` is a symbol unless its column holds units. */
function unitCellsOf(
  { cells, entry, others, field }: Item,
  hoist: number,
  columns: readonly number[],
  unitColumns: ReadonlySet<number>,
): number[] {
  const at = columns.length > 1 || entry.at < 0 ? hoist : entry.at;
  const text = (column: number): string => (typeof cells[column] === "string" ? cells[column] : "");
  const inUnitColumn = (column: number): boolean =>
    unitColumns.has(column) &&
    /^\s*\S+(\s+\S+){0,2}\s*$/.test(text(column)) &&
    text(column).length <= 20 &&
    !/^\s*[=:]\s*$/.test(text(column));
  const before = [...entry.signs, ...entry.leads.map((lead) => lead.at)].filter(
    (column) => inUnitColumn(column) || (/^\s*\[/.test(text(column)) && isUnit(bareUnit(text(column)))),
  );
  const next = columns.find((other) => other > at) ?? Infinity;
  const isInterleaved = [...unitColumns].some((column) => column > columns[0]! && column < columns.at(-1)!);
  const after = others.filter(
    (column) => column > at && (column < next || (!isInterleaved && column > columns.at(-1)!)),
  );
  const isUnitCell = (column: number, place: number): boolean => {
    const unit = bareUnit(text(column));
    return (
      inUnitColumn(column) ||
      (isUnit(unit) && (place === 0 || fits(unit, field?.measure?.kind ?? "count"))) ||
      (place === 0 && !field?.measure?.unit && /^(falls?|parts?|stränge)$/i.test(unit))
    );
  };
  const qualifies = (column: number): boolean => !!field && qualified(text(column), field)?.figure === "";
  return [...new Set([...before, ...after.filter(isUnitCell).slice(0, 1), ...after.filter(qualifies)])];
}
