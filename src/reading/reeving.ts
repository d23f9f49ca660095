import { within } from "../common/arithmetic";
import type { Cell } from "../common/cells";
import { fault, type Finding } from "../messages/finding";
import { invalid, type Problem } from "../messages/problem";
import { FIELD } from "./fields";
import { about } from "./hoist";
import { isDate } from "./numbers";

/** `ropes` is 0 where a cell counts the falls alone. */
export interface FallsAndRopes {
  readonly falls: number;
  readonly ropes: number;
}

const FALLS = String.raw`(?:(?:rope[ -])?falls?|parts?(?: of (?:line|rope))?|(?:seil)?str(?:ä|ae|a)ng(?:e|ig)?)`;
const PAIR = new RegExp(String.raw`^\s*'?(\d{1,3})\s*[/\u2044]\s*(\d{1,3})\s*${FALLS}?\s*$`, "i");
const COUNTED = new RegExp(
  String.raw`^\s*(\d{1,3})[\s-]*${FALLS}(?:[\s,]*(?:on|auf)?\s*(\d{1,2})\s*(?:ropes?|seilen?|seil))?\s*$`,
  "i",
);
const DOUBLED = /^\s*\d{1,3}[\s-]*(?:parts?|p)[\s,-]*(?:double|dbl|d\b|single|s\b)/i;
/** Excel's serial numbers for 1954 to 2119. */
const DATE_SERIALS = { from: 20000, to: 80000 };

/** What a cell under any reeving header says other than by a bare number: `4/2` in either order, or `8 falls`. */
export function spelledReeving(cell: Cell, label: string): FallsAndRopes | Problem | undefined {
  if (typeof cell !== "string" && typeof cell !== "number") return undefined;
  const text = String(cell).slice(0, 40);
  const isSerial = Number(cell) >= DATE_SERIALS.from && Number(cell) <= DATE_SERIALS.to;
  if (isSerial || isDate(text)) return invalid(fault("reevingAsDate", { label, cell }));
  if (DOUBLED.test(text)) return invalid(fault("partsDoubled", { label, cell }));
  const [, first = 0, second = 0] = (PAIR.exec(text) ?? []).map(Number);
  if (first > 0 && second > 0) return { falls: Math.max(first, second), ropes: Math.min(first, second) };
  const [, falls = 0, ropes] = (COUNTED.exec(text) ?? []).map(Number);
  return falls > 0 ? { falls, ropes: ropes || 0 } : undefined;
}

/** Ratio, falls and ropes as a row gives them, in several ways that must agree. */
export interface Reeving {
  falls: number;
  ropes: number;
  ratio: number;
  /** A bare number under `Reeving`. */
  plain: number;
}

/** Takes in what a cell spells out; returns the clash with what is known, if any. */
export function addReeving(reeving: Reeving, { falls, ropes }: FallsAndRopes): Finding | undefined {
  reeving.falls ||= falls;
  reeving.ropes ||= ropes;
  const key = ropes > 0 && ropes !== reeving.ropes ? "ropes" : falls !== reeving.falls ? "falls" : undefined;
  const given = ropes > 0 ? `${falls}/${ropes}` : falls;
  return key && about(key, fault("reevingsDisagree", { given, other: FIELD[key].label, figure: reeving[key] }));
}

/** Settles a bare number under `Reeving`; returns what does not agree, if anything. */
export function settleReeving(reeving: Reeving): Finding | undefined {
  const { ropes, ratio, plain } = reeving;
  if (plain > 0) {
    const isKnown = reeving.falls > 0 ? plain === reeving.falls : ropes === 1;
    if (!isKnown) return about("reevingRatio", fault("plainReeving", { number: plain }));
    reeving.falls = plain;
  }
  const { falls } = reeving;
  if (falls === 0 || ropes === 0) return undefined;
  if (falls < ropes) return about("falls", fault("fewerFallsThanRopes", { falls, ropes }));
  if (ratio === 0 || (within(ratio * ropes, falls) && within(falls, ratio * ropes))) return undefined;
  return about("reevingRatio", fault("ratioAgainstFalls", { ratio, falls, ropes, derived: falls / ropes }));
}
