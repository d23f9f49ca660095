import { figure } from "../common/text";
import { within } from "./equations";
import { type SymbolName, SYMBOLS } from "./trace";
import type { Working } from "./working";

/** A given figure that is further than this from the derived one earns a note. */
export const STALE_SHARE = 0.05;

export function differ(given: number, derived: number): boolean {
  return !within(Math.abs(given - derived), derived * STALE_SHARE);
}

/** Notes two figures for one quantity that do not agree; `other` says where the derived one comes from. */
export function noteDifference(work: Working, symbol: SymbolName, given: number, derived: number, other: string): void {
  if (!differ(given, derived)) return;
  const { name, unit } = SYMBOLS[symbol];
  work.note(
    `${name}: ${figure(given)} ${unit} is given and ${other} ${figure(derived)} ${unit}; they differ by more than 5 %, and the first is used.`,
  );
}

/** A given load may be stale, so the larger of it and the derived one counts. Either may be 0, not known. */
export function largerLoad(work: Working, symbol: "STr" | "FRmax", given: number, derived: number): number {
  if (given === 0) return derived;
  if (derived === 0) {
    work.trace?.taken(symbol, given, "given");
    return given;
  }
  work.trace?.larger(symbol, given, derived);
  if (differ(given, derived)) {
    const figures = `given ${figure(given, 0)} N and derived ${figure(derived, 0)} N`;
    work.note(`${SYMBOLS[symbol].name}: ${figures} differ by more than 5 %; the larger is used.`);
  }
  return Math.max(given, derived);
}
