import type { Cell } from "../common/cells";
import { editDistance, quoted } from "../common/text";
import { type Field, FIELD, headerOf, PLAIN_TORQUE } from "./fields";
import { BY_EXACT_CASE, BY_KEY, essentials, keyOf } from "./header-words";
import { splitUnit } from "./headers";
import type { Column, IgnoredColumn } from "./layout";
import { MAX_TEXT } from "./numbers";
import { factorOf } from "./units";

/** What a user must be told about a header: columns that may have been meant otherwise than they were read. */

/** Too vague to be read, too telling to pass in silence. */
const HINTS: readonly (readonly [RegExp, Field])[] = [
  [/^(installed|(drum|barrel)?coupling(type|size)?|(trommel|tonnen)?kupplung(styp|sgrosse)?)$/, FIELD.installed],
  [/^(iso|din|klasse)$/, FIELD.driveGroup],
  [/^(applicationfactor|anwendungsfaktor)$/, FIELD.serviceFactor],
];

/** The field that an unrecognised header nearly names. `absent` tells the fields that the table lacks. */
export function nearMatch(typed: string, absent: (field: Field) => boolean): Field | undefined {
  if (typed.length > MAX_TEXT) return undefined;
  const key = essentials(splitUnit(typed).name).join("");
  const hinted = HINTS.find(([pattern]) => pattern.test(key));
  if (hinted) return hinted[1];
  for (const [symbol, field] of BY_EXACT_CASE) if (symbol.toLowerCase() === key && absent(field)) return field;
  let best: { field: Field; distance: number } | undefined;
  for (const [known, field] of BY_KEY) {
    // Two slips rarely include the first letter, and "rope diameter" is no mistyped "bore diameter".
    const allowed = known.length >= 8 && known[0] === key[0] ? 2 : known.length >= 5 ? 1 : 0;
    const close = allowed > 0 && Math.abs(known.length - key.length) <= allowed;
    const telling = known.length >= 8 || known === keyOf(field.label);
    const contained = telling && field.key !== "name" && field !== PLAIN_TORQUE && absent(field) && key.includes(known);
    const distance = Math.min(close ? editDistance(key, known) : Infinity, contained ? allowed : Infinity);
    if (distance <= allowed && distance < (best?.distance ?? Infinity)) best = { field, distance };
  }
  return best?.field;
}

const LOADS = ["mass", "force", "torque", "power"] as const;
/** The working of our own live workbook. */
const STEP = /^Step \d+: /;
const LOAD_WORDS = /^(motor(s|en)|(grab|greifer|traverse|spreader|magnet)(mass)?)$/;

export function noteOnIgnored({ header, why, nearly }: IgnoredColumn): string | undefined {
  const ignored = `Column ${quoted(header)} is ignored`;
  if (nearly) return `${ignored}; if it is the ${nearly.label}, name it "${headerOf(nearly)}".`;
  if (why !== "not a hoist column" || header.length > MAX_TEXT || STEP.test(header)) return undefined;
  const { name, unit } = splitUnit(header);
  const isLoad = LOADS.some((kind) => unit && factorOf(unit, kind)) || LOAD_WORDS.test(essentials(name).join(""));
  return isLoad ? `${ignored}; if it bears on this drum, include it in a hoist column.` : undefined;
}

export function noteOnRead({ header, field }: Column): string | undefined {
  const read = `Column ${quoted(header)} is read as the ${field.label}`;
  // In capitals, these also stand for breadth and length.
  if (/^[BL]$/.test(splitUnit(header).name)) return `${read}.`;
  return field === FIELD.ropeForceN && /pull|tension/i.test(header) ? `${read} of all ropes together.` : undefined;
}

/** A title such as "All forces in daN" is no header, but must not be overlooked where a column names no unit. */
export function noteOnTitles(titles: readonly Cell[], columns: readonly Column[]): string | undefined {
  const text = titles.flatMap((cell) => (typeof cell === "string" ? cell.slice(0, MAX_TEXT) : [])).join(" ");
  for (const [, unit = ""] of text.matchAll(/\bin [[(]?([^\s,;\])]+)/gi)) {
    const column = columns.find(
      ({ field, unit: own }) => own === undefined && field.measure && (factorOf(unit, field.measure.kind) ?? 1) !== 1,
    );
    if (column)
      return `A title says ${quoted(`in ${unit}`)}, but ${quoted(column.header)} names no unit and is read in ${column.field.measure!.unit}. Put the unit into the header.`;
  }
  return undefined;
}
