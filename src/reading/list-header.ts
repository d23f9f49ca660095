import { type Cell, type Grid, MAX_COLUMNS } from "../common/cells";
import { type Field, FIELD } from "./fields";
import { readHeader, unitIn } from "./headers";
import type { FieldKey } from "./hoist";
import { type Heading, recognise, unitInCell } from "./layout";
import type { LabelMap } from "./map";
import { isBlank, isFigure, MAX_TEXT } from "./numbers";
import type { Source } from "./source";
import { isUnit } from "./units";

/** Finds a list's header, with its upper tier and its rows of units. */

/** A header is looked for among this many filled rows. */
export const TITLE_ROWS = 200;
const SUB_HEADERS = 2;

type Known = readonly { readonly field: Field; readonly index: number }[];

export interface ListHeader {
  readonly row: number;
  /** The first row after the header and any rows of units under it. */
  readonly firstRow: number;
  readonly headings: readonly Heading[];
  readonly known: Known;
  /** The cells above the header that belong to it, by row. */
  readonly above: ReadonlyMap<number, readonly number[] | "all">;
}

export function distinctFields(known: readonly { readonly field: Field }[]): number {
  return new Set(known.map(({ field }) => field)).size;
}

export function isHeader(known: Known): boolean {
  return distinctFields(known) >= 2 && known.some(({ field }) => field.measure);
}

const TOWARDS_TORQUE: readonly FieldKey[] = [
  "designTorqueNm",
  "drumTorqueNm",
  "motorPowerKw",
  "usedPowerKw",
  "drumDiameterMm",
];
const TOWARDS_RADIAL_LOAD: readonly FieldKey[] = ["radialLoadN", "ropeForceN", "forcePerRopeN", "payloadKg"];

/** Tells hoists from a cover or a table of factors, which also name a field or two. */
export function givesLoads(known: readonly { readonly field: Field }[]): boolean {
  return [TOWARDS_TORQUE, TOWARDS_RADIAL_LOAD].every((keys) => known.some(({ field }) => keys.includes(field.key)));
}

export function holdsFigures(row: readonly Cell[], known: Known): boolean {
  return known.some(({ field, index }) => field.measure && isFigure(row[index]));
}

const isEmpty = (cells: readonly Cell[] | undefined): boolean => !cells || cells.every(isBlank);
const plain = (cells: readonly Cell[]): Heading[] => Array.from(cells, (label) => ({ label }));

/** The best header among the first rows. A title may name a field or two, so one wins only once figures follow it. */
export function findListHeader(source: Source, map: LabelMap): ListHeader | "too wide" | undefined {
  const { grid } = source;
  let best: { row: number; known: Known } | undefined;
  for (let row = 0, seen = 0; row < grid.length && seen < TITLE_ROWS; row++) {
    const cells = grid[row] ?? [];
    if (cells.length > MAX_COLUMNS) return "too wide";
    if (isEmpty(cells)) continue;
    seen++;
    const known = recognise(withTier(source, row, map).headings, map);
    // `Payload | 20 t | Drum mass | 3 t`, as in a title block.
    const isLabelledValues = known.every(({ field, index }) => !field.measure || isFigure(cells[index + 1]));
    if (isHeader(known) && !isLabelledValues && distinctFields(known) > distinctFields(best?.known ?? []))
      best = { row, known };
    else if (best && holdsFigures(cells, best.known)) break;
  }
  return best && headerAt(source, best.row, map);
}

/** `tiers` is off for a later header, above which stand hoists. */
export function headerAt(source: Source, row: number, map: LabelMap, tiers = true): ListHeader {
  const { grid } = source;
  const { headings, above } = tiers ? withTier(source, row, map) : { headings: plain(grid[row]!), above: new Map() };
  const known = recognise(headings, map);
  const unitRows: (readonly Cell[])[] = [];
  let over = row - 1;
  while (over >= 0 && isEmpty(grid[over])) over--;
  if (tiers && over >= 0 && isUnitRow(grid[over]!, known)) {
    unitRows.push(grid[over]!);
    above.set(over, "all");
  }
  let firstRow = row + 1;
  for (let next = firstRow, taken = 0; next < Math.min(grid.length, row + 6) && taken < SUB_HEADERS; next++) {
    if (isEmpty(grid[next])) continue;
    if (!isSubHeader(grid[next]!, known)) break;
    unitRows.push(grid[next]!);
    firstRow = next + 1;
    taken++;
  }
  return { row, firstRow, known, above, headings: withUnitRows(headings, unitRows) };
}

export function withUnitRows(headings: readonly Heading[], rows: Grid): Heading[] {
  return headings.map((heading, index) => ({
    ...heading,
    units: [...(heading.units ?? []), ...rows.map((cells) => cells[index]).filter((cell) => !isBlank(cell))],
  }));
}

/** Two tiers are one header. A name that belongs to no group may stand in the upper one. */
function withTier(
  { grid, merges = [] }: Source,
  row: number,
  map: LabelMap,
): { headings: Heading[]; above: Map<number, number[] | "all"> } {
  const [cells, upper = []] = [grid[row]!, grid[row - 1]];
  const filled = upper.flatMap((cell, index) => (isBlank(cell) ? [] : index));
  const isTitle =
    filled.length === 1 && filled[0]! <= cells.findIndex((cell) => !isBlank(cell)) && !isKnown(upper[filled[0]!], map);
  const isTier =
    filled.length > 0 &&
    !isTitle &&
    filled.every((index) => typeof upper[index] === "string" && !isFigure(upper[index]));
  if (!isTier || cells.some(isFigure) || isTitleBlock(upper, map)) return { headings: plain(cells), above: new Map() };

  const used: number[] = [];
  let group: { section: string; from: number; to: number | undefined } | undefined;
  const headings = Array.from({ length: Math.max(cells.length, filled.at(-1)! + 1) }, (_, index): Heading => {
    const [label, over] = [cells[index], upper[index]];
    if (!isBlank(over)) {
      const merge = merges.find((area) => area.row === row - 1 && area.column === index);
      const to = merge
        ? index + merge.columns
        : merges.some((area) => area.row === row - 1 && area.columns > 1)
          ? index + 1
          : undefined;
      group = isBlank(label) || isUnit(over as string) ? undefined : { section: over as string, from: index, to };
      if (isBlank(label)) used.push(index);
      if (isBlank(label)) return { label: over };
      if (isUnit(over as string)) return { label, units: [over] };
    }
    if (!group || index >= (group.to ?? Infinity)) return { label };
    return { label, section: group.section, sectionIsSure: index === group.from || group.to !== undefined };
  });
  return { headings, above: new Map([[row - 1, used]]) };
}

function isKnown(cell: Cell, map: LabelMap): boolean {
  return recognise([{ label: cell }], map).length > 0;
}

/** `Series | ITK` or `Project | Mill 2` right above a header is no tier of it. */
function isTitleBlock(cells: readonly Cell[], map: LabelMap): boolean {
  const [first] = recognise(plain(cells), map);
  return !!first && !first.field.measure && first.field !== FIELD.name && !isBlank(cells[first.index + 1]);
}

const PLACEHOLDER = /\d\d|^\W*(tb[acd]|n\W?a|offen|unknown)\W*$/i;

/** Whether a row under the header gives units or symbols, not a hoist. */
function isSubHeader(row: readonly Cell[], known: Known): boolean {
  // A plain number's unit may be written as 1.
  const saysNothing = (field: Field, cell: Cell): boolean =>
    isBlank(cell) || (!field.measure?.unit && String(cell) === "1");
  const filled = known.filter(({ field, index }) => field.measure && !saysNothing(field, row[index]));
  if (filled.some(({ index }) => typeof row[index] !== "string" || isFigure(row[index]))) return false;
  const nameColumn = known.find(({ field }) => field === FIELD.name);
  const name = nameColumn && row[nameColumn.index];
  const nameless = isBlank(name) || /^\W*(units?|einheit(en)?)?\W*$/i.test(String(name).slice(0, 40));
  return filled.some(({ field, index }) => {
    const text = (row[index] as string).trim().slice(0, MAX_TEXT);
    if (isUnit(unitIn(text, field) ?? "") || readHeader(text)?.field === field) return true;
    // Even a unit that we do not know must not leave its column read in ours.
    return (
      nameless && (nameColumn ? /^[[(\p{L}]/u : /^[[(]/).test(text) && !PLACEHOLDER.test(text) && !/\s\S+\s/.test(text)
    );
  });
}

/** Whether a row away from the header's foot surely gives units: it holds some, and nothing else under a quantity. */
export function isUnitRow(row: readonly Cell[], known: Known): boolean {
  const units = known
    .filter(({ field }) => field.measure?.unit)
    .map(({ field, index }) => unitInCell(row[index], field));
  // A row of ditto marks is none of inches.
  const sure = units.filter((unit) => unit !== undefined && isUnit(unit) && /\p{L}/u.test(unit)).length;
  const name = row[known.find(({ field }) => field === FIELD.name)?.index ?? -1];
  const isSure = sure > 1 || (sure === 1 && isBlank(name) && units.filter(Boolean).length === 1);
  return isSure && sure * 2 > units.filter(Boolean).length && isSubHeader(row, known);
}
