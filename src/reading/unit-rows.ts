import type { Cell } from "../common/cells";
import { type Field, FIELD } from "./fields";
import { readHeader, unitIn } from "./headers";
import type { Column } from "./layout";
import { isBlank, MAX_TEXT, parseNumber } from "./numbers";
import { factorOf, isUnit } from "./units";

export function holdsNumber(cell: Cell): boolean {
  return typeof cell === "number"
    ? cell !== 0
    : typeof cell === "string" && !isBlank(cell) && !isUnit(cell) && !!parseNumber(cell);
}

const PLACEHOLDER = /\d\d|^\W*(tb[acd]|n\W?a|offen|unknown)\W*$/i;

/** Whether a row under the header gives units or symbols, not a hoist. */
export function isSubHeader(row: readonly Cell[], columns: readonly Column[]): boolean {
  // A plain number's unit may be written as 1.
  const saysNothing = (field: Field, cell: Cell): boolean =>
    isBlank(cell) || (!field.measure?.unit && String(cell) === "1");
  const filled = columns.filter(({ field, index }) => field.measure && !saysNothing(field, row[index]));
  if (filled.some(({ index }) => typeof row[index] !== "string" || holdsNumber(row[index]))) return false;
  const nameColumn = columns.find(({ field }) => field === FIELD.name);
  const name = nameColumn && row[nameColumn.index];
  const nameless = isBlank(name) || /^\W*(units?|einheit(en)?)?\W*$/i.test(String(name).slice(0, 40));
  return filled.some(({ field, index }) => {
    const text = (row[index] as string).trim().slice(0, MAX_TEXT);
    if (isUnit(unitIn(text, field) ?? "") || readHeader(text)?.field === field) return true;
    // Even a unit that we do not know must not leave its column read in ours.
    return nameless && (nameColumn ? /^[[(\p{L}]/u : /^[[(]/).test(text) && !PLACEHOLDER.test(text);
  });
}

/** The unit that a row of units gives a column, if any. */
export function unitInRow(row: readonly Cell[], { field, index }: Column): string | undefined {
  const cell = row[index];
  if (typeof cell !== "string" || isBlank(cell) || !field.measure) return undefined;
  const again = isUnit(cell) ? undefined : readHeader(cell);
  return again?.field === field ? again.unit : unitIn(cell.slice(0, MAX_TEXT), field);
}

export function withUnitsFrom(column: Column, subHeaders: readonly (readonly Cell[])[]): Column {
  const { field } = column;
  if (!field.measure) return column;
  let { unit } = column;
  for (const row of subHeaders) {
    const below = unitInRow(row, column);
    if (below === undefined) continue;
    const agree = unit === undefined || factorOf(unit, field.measure.kind) === factorOf(below, field.measure.kind);
    // Two units that disagree make one that is not known, and so a message for each bare number.
    unit = agree ? below : `${unit} and ${below}`;
  }
  return { ...column, unit };
}

/** Whether a row away from the header's foot surely gives units: it holds some, and nothing else under a quantity. */
export function isUnitRow(row: readonly Cell[], columns: readonly Column[]): boolean {
  const quantities = columns.filter(({ field }) => field.measure?.unit);
  const units = quantities.map((column) => unitInRow(row, column));
  const known = units.filter((unit) => unit !== undefined && isUnit(unit)).length;
  const name = row[columns.find(({ field }) => field === FIELD.name)?.index ?? -1];
  const sure = known > 1 || (known === 1 && isBlank(name) && units.filter(Boolean).length === 1);
  return sure && known * 2 > units.filter(Boolean).length && isSubHeader(row, columns);
}
