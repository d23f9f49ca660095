import { quoted } from "../common/text";
import { FIELD, type Field } from "../reading/fields";
import type { FieldKey, Origin } from "../reading/hoist";
import { parseNumber } from "../reading/numbers";
import { brief } from "../sheet/page";

const LONGEST_CELL = 60;

/** The field that a cell gave, or was meant to give. */
export function fieldOf({ use }: Origin): Field | undefined {
  return FIELD[use as FieldKey];
}

/** A cell as it was typed, with the unit that a bare number was read in. */
export function asGiven(origin: Origin): string {
  const { cell, unit, value } = origin;
  if (typeof cell === "object") return cell?.code ?? "no value";
  if (typeof cell === "boolean") return quoted(cell);
  const text = typeof cell === "number" ? String(Number(cell.toPrecision(15))) : brief(cell ?? "", LONGEST_CELL);
  const number = parseNumber(text);
  // A per cent cell arrives as its fraction.
  const isFraction =
    fieldOf(origin)?.measure?.kind === "fraction" && (value === number?.withPoint || value === number?.withComma);
  return unit && number?.rest === "" && !isFraction ? `${text} ${brief(unit, LONGEST_CELL)}` : text;
}
