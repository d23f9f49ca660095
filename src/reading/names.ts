import driveGroups from "../../catalogues/standards/drive-groups.json";
import type { Bearings } from "../catalogue/model";
import type { Cell } from "../common/cells";
import { invalid, Problem } from "../messages/problem";
import type { TorqueBasis } from "./hoist";
import { listed, nameKey, nearest, quoted } from "../common/text";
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
  const usual = listed(
    options.map(([, names]) => names.split(", ")[0]!),
    "or",
  );
  const read = byName(
    (text, label) =>
      index.get(text) ?? index.get(nameKey(text)) ?? invalid(`${label} ${quoted(text)} is not known. Use ${usual}.`),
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

export const readYesNo = choice<boolean>([
  [true, "yes, y, true, 1, x, ja, j, wahr"],
  [false, "no, n, false, nein, falsch"],
]);

const SPELLINGS = driveGroups.groups.map(({ name, din, fem1970 }) => [name, ...din, fem1970]);
const GROUP_NAMES = [...new Set(SPELLINGS.flat())];
const STANDARD = /fem(?:1\.001|9\.511|1970|1987)?|iso(?:4301)?|din(?:15020)?|group|gruppe|[()[\]/=;:.]/.source;
const GROUP_TOKEN = `${STANDARD}|(${GROUP_NAMES.map(nameKey)
  .sort((a, b) => b.length - a.length)
  .join("|")})`;

/** 1 to 8 for M1 to M8. A group given in several spellings must agree with itself. */
export function findDriveGroup(text: string, label: string): number | Problem {
  const key = nameKey(text);
  const pattern = new RegExp(GROUP_TOKEN, "gy");
  const tokens = [...key.matchAll(pattern)];
  const names = tokens.flatMap((token) => token[1] ?? []);
  if (names.length === 0 || tokens.map(([token]) => token).join("") !== key) {
    const hint = listed(nearest(text, GROUP_NAMES), "or");
    return invalid(
      `${label} ${quoted(text)} is not a known drive group (M1 to M8, 1Em to 5m, IB to V). Nearest: ${hint}.`,
    );
  }
  // IB spans M1 to M3; it is read as the highest of them.
  const agreeing = SPELLINGS.map((spellings) => names.every((name) => spellings.map(nameKey).includes(name)));
  return agreeing.lastIndexOf(true) + 1 || invalid(`${label} ${quoted(text)} names different drive groups. Give one.`);
}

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
