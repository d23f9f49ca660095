import type { Cell } from "../common/cells";
import { aboutLabels, doubt, fault } from "../messages/finding";
import { whole } from "./concerns";
import type { Entry } from "./entries";
import { type Field, FIELD } from "./fields";
import { bareUnit } from "./headers";
import { about } from "./hoist";
import { IGNORE, type LabelMap, mappingOf } from "./map";
import { meaningOf } from "./meaning";
import { isBlank, isFigure } from "./numbers";
import { changesMeaning } from "./prose";
import { fromText, type Surroundings } from "./surroundings";
import { isUnit } from "./units";

/** What a data sheet's row holds besides its label, values and units: symbols, comments, counts and spare figures. */

export interface ItemRow {
  readonly label: string;
  readonly row: number;
  readonly cells: readonly Cell[];
  readonly entry: Entry;
  /** By hoist. */
  readonly values: readonly Cell[];
  /** The filled columns that hold neither label nor value. */
  readonly others: readonly number[];
  readonly field: Field | undefined;
  readonly isDismissed: boolean;
}

const IN_WORDS = /\p{L}{2}.*\s\p{L}|\p{L}{5}/u;

export function extrasOf(item: ItemRow, unitsAt: readonly number[], map: LabelMap): Partial<Surroundings>[] {
  const { label, row, cells, entry, values, others, field, isDismissed } = item;
  if (isDismissed) return [];
  const first = values.find((value) => !isBlank(value));
  const used = first === undefined || field === FIELD.name ? undefined : field;
  const onMeaning = (text: Cell): Partial<Surroundings> | undefined =>
    used && typeof text === "string" && changesMeaning(text, used) && mappingOf(map, text) !== IGNORE
      ? { concerns: [whole(aboutLabels([text], doubt("wordsBeside", { text, label })))] }
      : undefined;

  const onOther = (column: number): Partial<Surroundings> => {
    const cell = cells[column];
    if (typeof cell !== "number" && (!isFigure(cell) || IN_WORDS.test(String(cell)))) {
      if (typeof cell !== "string" || isUnit(bareUnit(cell))) return {};
      const said = fromText(cell, { row, column }, map, false);
      return said.texts?.length ? said : { ...said, ...onMeaning(cell) };
    }
    if (used) {
      const slots = { label, first: typeof first === "object" ? "an error" : first!, second: cell as string };
      return { faults: [about(used.key, fault("secondFigure", slots))] };
    }
    const isIdle = !field && meaningOf({ text: label }, map) === "no bearing";
    return isIdle ? {} : { concerns: [{ kind: "stray", label: String(cell) }] };
  };
  const isNoUnit = (column: number): boolean => !unitsAt.includes(column);
  return [
    ...entry.signs.filter(isNoUnit).map((column) => onMeaning(cells[column]) ?? {}),
    ...others.filter(isNoUnit).map(onOther),
  ];
}

const HOW_MANY = /^\s*(qty|quantity|count|pcs|nos|anz(ahl)?|menge|stk|stück(zahl)?)\W*$/i;

/** Before the labels, a column of counts would pass for running numbers. */
export function countsBefore(
  items: readonly ItemRow[],
  top: readonly (readonly Cell[])[],
  map: LabelMap,
): Partial<Surroundings>[] {
  return top.flatMap((cells) =>
    cells.flatMap((label, column) => {
      if (typeof label !== "string" || !HOW_MANY.test(label) || mappingOf(map, label) === IGNORE) return [];
      const counts = items.some((item) => item.field && column < item.entry.labelAt && Number(item.cells[column]) > 1);
      return counts ? { concerns: [{ kind: "unknown", label } as const] } : [];
    }),
  );
}
