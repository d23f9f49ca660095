import type { Bearings } from "../catalogue/model";
import type { Cell } from "../common/cells";
import { invalid, Problem } from "../messages/problem";
import type { TorqueBasis, TwoDirections } from "./hoist";
import { nameKey } from "../common/text";
import { fault } from "../messages/finding";
import { isBlank, MAX_TEXT } from "./numbers";
import { faultOf } from "./quantity";

/** Reads a cell that names something; undefined for a blank. `label` names the input in messages. */
export type NameReader<T> = (cell: Cell, label: string) => T | undefined | Problem;

export function byName<T>(find: (text: string, label: string) => T | Problem): NameReader<T> {
  return (cell, label) => {
    if (isBlank(cell)) return undefined;
    if (typeof cell === "object") return faultOf(label, cell!);
    return find(typeof cell === "string" ? cell.slice(0, MAX_TEXT) : String(cell), label);
  };
}

/** One of a few values, each with its spellings, the usual one first. */
export function choice<T>(
  options: readonly (readonly [T, string])[],
): NameReader<T> & { spellings: ReadonlyMap<string, T> } {
  const index = new Map(options.flatMap(([value, names]) => names.split(", ").map((name) => [nameKey(name), value])));
  const choices = options.map(([, names]) => names.split(", ")[0]!);
  const read = byName(
    (cell, label) =>
      index.get(cell) ?? index.get(nameKey(cell)) ?? invalid(fault("unknownChoice", { label, cell, choices })),
  );
  return Object.assign(read, { spellings: index });
}

export const readBearings = choice<Bearings>([
  [
    "roller",
    "roller, roller bearing, roller bearings, rolling, ball, antifriction, Wälzlager, Waelzlager, Walzlager, Wälz, Rollenlager",
  ],
  [
    "slide",
    "slide, slide bearing, slide bearings, sliding, plain, plain bearing, plain bearings, bush, Gleitlager, Gleit",
  ],
]);

export const readTorqueBasis = choice<TorqueBasis>([
  ["installed", "installed, installed power, motor power, installiert, installierte Leistung"],
  ["used", "used, used power, consumed, consumed power, genutzt, genutzte Leistung"],
  ["rope", "rope, rope force, Seil, Seilkraft, Seilzugkraft"],
  ["largest", "largest, max, maximum, größte, größtes, groesste"],
]);

const [YES, NO] = ["yes, y, true, 1, x, ja, j, wahr", "no, n, false, nein, falsch"];

export const readYesNo = choice<boolean>([
  [true, YES],
  [false, NO],
]);

export const readDirections = choice<TwoDirections>([
  ["yes", `${YES}, 2, two, both, alternating, reversing, wechselnd`],
  ["no", `${NO}, one, constant, konstant`],
  ["unknown", "unknown, ?, n/a, unbekannt"],
]);

/** Remembers what a column's texts mean: a list repeats a few names many times. */
export function remembering<T>(read: (cell: Cell) => T): (cell: Cell) => T {
  const known = new Map<string, T>();
  return (cell) => {
    if (typeof cell !== "string") return read(cell);
    let value = known.get(cell);
    if (value === undefined) {
      value = read(cell);
      if (known.size < 1000 && !(value instanceof Problem)) known.set(cell, value);
    }
    return value;
  };
}
