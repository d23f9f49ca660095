import { DRIVE_GROUPS, groupOfClasses } from "../catalogue/drive-groups";
import type { Cell } from "../common/cells";
import { inLatin, nameKey } from "../common/text";
import { fault, phrase } from "../messages/finding";
import { invalid, Problem } from "../messages/problem";
import { FIELD } from "./fields";
import { remembering } from "./names";
import { type MarkSource, parseNumber } from "./numbers";
import { QuantityReader } from "./quantity";

/** A drive group (1 to 8) or a service factor; the other is 0. */
export interface Duty {
  readonly driveGroup: number;
  readonly serviceFactor: number;
}

/** Classes that are recognised and never converted, since the published mappings disagree. */
export type OtherStandard = "cmaaClass" | "hmiClass" | "indianClass" | "craneGroup";

const STANDARD_NAMES: readonly (readonly [RegExp, OtherStandard])[] = [
  [/\bCMAA\b(?:[ -]?7[04])?/i, "cmaaClass"],
  [/\b(?:HMI|ASME|ANSI|HST)\b(?:[ /-]*(?:HMI|ASME|HST|\d))*/i, "hmiClass"],
  [/\bI\.?S\.?[ :-]*(?:807|3177)\b(?:[ :-]*\d{4})?(?:\s*\/\s*(?:IS ?)?(?:807|3177))?/i, "indianClass"],
];

const CLASS_NAMES: readonly (readonly [RegExp, OtherStandard])[] = [
  [/^[a-f]$/, "cmaaClass"],
  [/^h[1-5]$/, "hmiClass"],
  [/^i$/, "indianClass"],
  [/^a[1-8]$/, "craneGroup"],
];

/** The standard other than ours that a header or a value names, and the text without that name. */
export function otherStandardIn(text: string): { standard: OtherStandard; rest: string } | undefined {
  const named = STANDARD_NAMES.find(([name]) => name.test(text));
  return named && { standard: named[1], rest: text.replace(named[0], " ") };
}

const SPELLINGS = DRIVE_GROUPS.map(({ name, din, fem1970 }) => [name, ...din, fem1970].map(nameKey));
const NAMES = [...new Set(SPELLINGS.flat())].sort((a, b) => b.length - a.length).join("|");
const WORDS = /fem(?:1\.001|9\.511|1970|1987)?|iso(?:4301)?|din(?:15020)?|group|gruppe|class|klasse|duty|[()[\]/=;:.]/
  .source;
const TOKEN = `${WORDS}|(${NAMES})|l([1-4])|t(\\d)`;
const ROMAN = /^[iv]/;

export interface NamedGroup {
  readonly group: number;
  /** Only a Roman number names it, and nothing beside that says FEM. */
  readonly roman: boolean;
}

/**
 * 1 to 8 for M1 to M8. A group given in several spellings must agree with itself. `standard` is the one that the
 * header names. Beside an M group, a class of another standard changes nothing.
 */
export function findDriveGroup(cell: string, label: string, standard?: OtherStandard): NamedGroup | Problem {
  const own = otherStandardIn(inLatin(cell));
  const key = nameKey(own?.rest ?? cell);
  const other = own?.standard ?? standard ?? otherClassOf(key);
  const tokens = [...key.matchAll(new RegExp(TOKEN, "gy"))];
  const isWhole = tokens.map(([token]) => token).join("") === key;
  const all = isWhole ? tokens.flatMap((token) => token[1] ?? []) : [];
  const modern = all.filter((name) => !ROMAN.test(name));
  const names = other || (modern.length > 0 && /class|klasse/.test(key)) ? modern : all;
  if (names.length === 0) {
    if (cell.includes("\u0336")) return invalid(fault("struckDigits", { label, cell }));
    return invalid(
      other
        ? fault("otherDutyClass", { label, cell, standard: phrase(other) })
        : fault("unknownGroup", { label, cell }),
    );
  }
  // IB spans M1 to M3; it is read as the highest of them.
  const group = SPELLINGS.map((spellings) => names.every((name) => spellings.includes(name))).lastIndexOf(true) + 1;
  if (group === 0) return invalid(fault("groupsInOneCell", { label, cell }));
  const [spectrum, time] = [2, 3].map((place) => tokens.find((token) => token[place])?.[place]);
  const derived = spectrum && time ? groupOfClasses(Number(spectrum), Number(time)) : group;
  if (derived !== group) return invalid(fault("groupAgainstSpectrum", { label, cell, group: derived }));
  return { group, roman: names.every((name) => /^[iv]+$/.test(name)) && !key.includes("fem") };
}

function otherClassOf(key: string): OtherStandard | undefined {
  const bare = key.replace(new RegExp(`service|crane|${WORDS}`, "g"), "");
  return CLASS_NAMES.find(([name]) => name.test(bare))?.[1];
}

/** Whether a cell is meant as a group or class, rather than as a factor. */
export function namesAGroup(cell: Cell): cell is string {
  return typeof cell === "string" && /\p{L}/u.test(cell) && !cell.startsWith("#") && parseNumber(cell)?.rest !== "";
}

export function isDriveGroup(cell: Cell): boolean {
  return (
    namesAGroup(cell) &&
    cell.length < 40 &&
    /\d|^\s*(I[AB]|I?V|III?)\s*$/.test(cell) &&
    !(findDriveGroup(cell, "") instanceof Problem)
  );
}

/** Reads a function's argument that takes either. */
export function dutyReader(label: string, mark: MarkSource): (cell: Cell) => Duty | Problem {
  const factors = new QuantityReader(label, FIELD.serviceFactor.measure!);
  return remembering((cell) => {
    const read = namesAGroup(cell) ? findDriveGroup(cell.slice(0, 100), label) : factors.read(cell, mark);
    if (read instanceof Problem) return read;
    return typeof read === "number"
      ? { driveGroup: 0, serviceFactor: read }
      : { driveGroup: read.group, serviceFactor: 0 };
  });
}
