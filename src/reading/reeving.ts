import type { Cell } from "../common/cells";
import { invalid, Problem } from "../messages/problem";
import { quoted } from "../common/text";
import type { MarkSource } from "./numbers";
import type { QuantityReader } from "./quantity";

export interface FallsAndRopes {
  readonly falls: number;
  readonly ropes: number;
}

const PAIR = /^\s*'?(\d{1,3})\s*[/\u2044]\s*(\d{1,3})\s*$/;
const MONTH = "(jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*";
const DATE = new RegExp(`^\\s*(\\d{1,4}([-./])\\d{1,2}\\2\\d{1,4}|\\d{1,2}[-. ]+${MONTH}|${MONTH}[-. ]+\\d)`, "i");
/** Excel's serial numbers for 1954 to 2119. */
const DATE_SERIALS = { from: 20000, to: 80000 };

/** A number as `numbers` reads it, or the text `4/2`, in either order, as falls and ropes. */
export function readReeving(cell: Cell, numbers: QuantityReader, mark: MarkSource): number | FallsAndRopes | Problem {
  const pair = typeof cell === "string" && cell.length < 20 ? PAIR.exec(cell) : null;
  if (pair) {
    const [first, second] = [Number(pair[1]), Number(pair[2])];
    if (first > 0 && second > 0) return { falls: Math.max(first, second), ropes: Math.min(first, second) };
  }
  const value = numbers.read(cell, mark);
  if (!(value instanceof Problem) || (typeof cell !== "string" && typeof cell !== "number")) return value;
  const serial = Number(cell) >= DATE_SERIALS.from && Number(cell) <= DATE_SERIALS.to;
  if (!serial && !DATE.test(String(cell).slice(0, 40))) return value;
  const mend = "Format the cell as text and type it again, or type '4/2 with the apostrophe.";
  return invalid(`${numbers.label} ${quoted(cell)} is a date: Excel turns text such as 4/2 into one. ${mend}`);
}
