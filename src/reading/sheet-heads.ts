import type { Cell } from "../common/cells";
import { FIELD } from "./fields";
import { essentials } from "./header-words";
import { splitUnit } from "./headers";
import type { Entry } from "./entries";
import type { LabelMap } from "./map";
import { meaningOf } from "./meaning";
import { isBlank, isFigure, MAX_TEXT, parseNumber } from "./numbers";
import { isUnitLabel, kindOfLabel } from "./other-labels";
import { isUnit } from "./units";

/** Which columns of a data sheet hold its values, and whether each is headed as a hoist. */

/** Heads that say what a column holds, not whose it is. */
const ROLES = new RegExp(
  "^(|values?|data|inputs?|results?|figures?|amount|quantity|parameters?|items?|descriptions?|designation|symbols?|formula|label|" +
    "required|req|reqd|calculated|calc|actual|provided|given|min|minimum|limit|allowable|permissible|design|check|si|metric|imperial|" +
    "old|new|before|after|existing|proposed|as ?built|werte?|eingabe|ergebnisse|grosse|(formel)?zeichen|erf(orderlich)?|gew|" +
    "vorh(anden)?|soll|ist|zul(assig)?|berechnet|alt|neu)( (value|wert))?$",
);

export function isRole(head: Cell): boolean {
  if (typeof head !== "string" || head.length > MAX_TEXT) return false;
  return (
    ROLES.test(essentials(splitUnit(head).name).join(" ")) ||
    (isUnitLabel(head) && !/\d/.test(head)) ||
    kindOfLabel(head) === "remark" ||
    (head.length > 1 && isUnit(head))
  );
}

export interface SheetRow {
  readonly row: number;
  readonly cells: readonly Cell[];
  /** Its first entry, read without knowing where values stand. */
  readonly entry: Entry | undefined;
  /** Its label is known to name a quantity. */
  readonly isQuantity: boolean;
}

export interface Heads {
  /** One for each hoist. */
  readonly columns: readonly number[];
  /** The row that names them. */
  readonly head: SheetRow | undefined;
}

/** Hoists may be numbered 1, 2, 3. Any other bare figures are values, whatever their label. */
function mayBeNames(heads: readonly Cell[]): boolean {
  const numbers = heads.map((head) => parseNumber(String(head)));
  const isNumbering = heads.length > 1 && numbers.every((number, place) => number?.withPoint === place + 1);
  return isNumbering || numbers.every((number) => !number || (number.rest !== "" && !isUnit(number.rest)));
}

export function findHeads(rows: readonly SheetRow[], map: LabelMap): Heads {
  const known = rows.filter(({ isQuantity, entry }) => isQuantity && entry!.at >= 0);
  const valued = known.length > 0 ? known : rows.filter(({ entry }) => entry?.label && isFigure(entry.value));
  const [figures, firsts] = [new Map<number, number>(), new Map<number, number>()];
  for (const { cells, entry } of valued) {
    if (!entry!.inline) firsts.set(entry!.at, (firsts.get(entry!.at) ?? 0) + 1);
    cells.forEach(
      (cell, column) => column >= entry!.at && isFigure(cell) && figures.set(column, (figures.get(column) ?? 0) + 1),
    );
  }
  const usual = [...firsts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? 1;
  const leftmost = Math.min(usual, ...figures.keys());
  const labelOf = ({ cells }: SheetRow): Cell =>
    cells.slice(0, leftmost).find((cell) => typeof cell === "string" && !isBlank(cell) && !isFigure(cell));
  const headsIn = ({ cells }: SheetRow): number[] =>
    cells.flatMap((cell, column) =>
      column > 0 && !isBlank(cell) && typeof cell !== "object" && !isRole(cell) ? column : [],
    );

  // Under a name row, every column is a hoist. Under any other head, only one that is about as full as the rest.
  const isNameRow = (row: SheetRow): boolean => {
    const label = labelOf(row);
    const meant = typeof label === "string" ? meaningOf({ text: label }, map) : undefined;
    return typeof meant === "object" && meant.field === FIELD.name;
  };
  for (const head of rows.filter(isNameRow)) {
    const columns = headsIn(head).filter((column) => column > head.cells.indexOf(labelOf(head)));
    const withFigures = columns.filter((column) => figures.has(column));
    // `Crane | EOT 5 | Date | …` is a title block.
    const hasLabels = columns.some(
      (column) =>
        String(head.cells[column]).length > 2 && meaningOf({ text: String(head.cells[column]) }, map) === "no bearing",
    );
    const holdsUnits = (column: number): boolean =>
      rows.some(({ cells }) => cells !== head.cells && typeof cells[column] === "string" && isUnit(cells[column]));
    const hoists = columns.filter((column) => figures.has(column) || !holdsUnits(column));
    if (hoists.length > 1 && withFigures.length > (hasLabels ? 1 : 0)) return { columns: hoists, head };
  }
  const fullest = Math.max(0, ...figures.values());
  const above = rows.filter(({ row }) => row < (valued[0]?.row ?? 0)).reverse();
  for (const head of above) {
    const label = labelOf(head);
    const columns = headsIn(head).filter((column) => (figures.get(column) ?? 0) * 2 >= fullest && figures.has(column));
    const isHeadRow =
      label === undefined ||
      isRole(label) ||
      (columns.length > 1 && meaningOf({ text: label as string }, map) === "unknown");
    const isTitle = label === undefined && columns.length === 1 && head !== above[0];
    const names = columns.map((column) => head.cells[column]);
    if (isHeadRow && !isTitle && columns.includes(leftmost) && mayBeNames(names)) return { columns, head };
  }
  return { columns: [usual], head: undefined };
}
