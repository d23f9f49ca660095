import type { Cell } from "../common/cells";
import { invalid, Problem } from "../messages/problem";
import { FIELD } from "./fields";
import { findDriveGroup, remembering } from "./names";
import { type MarkSource, parseNumber } from "./numbers";
import { QuantityReader } from "./quantity";

/** A drive group (1 to 8) or a service factor; the other is 0. */
export interface Duty {
  readonly driveGroup: number;
  readonly serviceFactor: number;
}

/**
 * Reads either. Under a header that promises a group, `2` may be 2m, M2 or the factor, so `wholeNumbers` refuses it.
 */
export function dutyReader(
  label: string,
  wholeNumbers: "refuse" | "take",
  mark: MarkSource,
  headerUnit?: string,
): (cell: Cell) => Duty | Problem {
  const factors = new QuantityReader(label, FIELD.serviceFactor.measure!, headerUnit);
  return remembering((cell) => {
    if (typeof cell === "string" && /\p{L}/u.test(cell) && !cell.startsWith("#") && parseNumber(cell)?.rest !== "") {
      const driveGroup = findDriveGroup(cell.slice(0, 100), label);
      return driveGroup instanceof Problem ? driveGroup : { driveGroup, serviceFactor: 0 };
    }
    const serviceFactor = factors.read(cell, mark);
    if (serviceFactor instanceof Problem) return serviceFactor;
    if (wholeNumbers === "refuse" && serviceFactor > 0 && Number.isInteger(serviceFactor)) {
      const mend = "Write the group in full, such as M5 or 2m, or put a factor under Service factor.";
      return invalid(`${label} ${serviceFactor} is ambiguous. ${mend}`);
    }
    return { driveGroup: 0, serviceFactor };
  });
}
