import { type OtherStandard, otherStandardIn } from "./duty";
import { DUTY_CLASS, type Field, FIELD } from "./fields";
import { contradicts, essentials, fieldNamed, keyOf, lettersOf } from "./header-words";
import { DUTY_RATING } from "./measures";
import { MAX_TEXT } from "./numbers";
import { EACH, IN_ALL, PER_FALL, PER_ROPE, saysPerRope, statedIn } from "./qualifiers";
import { factorOf, fits, isUnit, type UnitKind } from "./units";

/** What a header says. */
export interface Header {
  readonly field: Field;
  /** Mostly one or none. A unit may be unknown or of the wrong kind, and two may disagree. */
  readonly units: readonly string[];
  /** A sum of `STATED`. */
  readonly stated: number;
  /** The standard that a column of duty classes names. */
  readonly standard?: OtherStandard;
}

type Named = Pick<Header, "field" | "units">;

const NO_UNIT = /^(:?1|[-–—/]*|\d+\/\d+|falls ?\/ ?ropes|0\s*(\.\.+|…|-|to)\s*1)$/i;
/** Under a quantity that has a unit, these head its count, and must not pass for no unit. */
const PIECES = /^(pcs\.?|stk\.?|stück|nos?\.|nos|ea|x|шт\.?|adet)$/i;
const BRACKETS = /[[({]([^[\](){}]*)[\])}]/g;

/** The letters that a symbol of each kind starts with, as in `Drum diameter DT`. */
const INITIALS: Partial<Record<UnitKind | "name", string>> = {
  mass: "mMGQWPF",
  force: "FSTRPZC",
  torque: "TM",
  power: "PN",
  length: "DdbL",
  speed: "vV",
  rotation: "nN",
  count: "iznNumakCfKS",
  fraction: "η",
  name: "M",
};
const SHORT_WORDS = /^(min|mid|net|new|low|dyn|lh|no|nr|sum|set|pre|ct|lt|slo|fast)$/i;

function isSymbolOf(text: string, { measure }: Field): boolean {
  const [, initial = "?", index = ""] =
    /^(\p{L})(_\{?\w{1,4}\}?|[A-Z\d]\w{0,2}|[a-z]\d?|max)?$/u.exec(text.trim()) ?? [];
  const kind = measure?.kind ?? "name";
  // i1 and η1 belong to one stage.
  if ((kind === "count" || kind === "fraction") && /\d/.test(index)) return false;
  return !!INITIALS[kind]?.includes(initial) && !SHORT_WORDS.test(text.trim());
}

/** A symbol that is also a unit of the field's kind is that unit, except for T, which is a rope's tension. */
function isOnlySymbol(text: string, field: Field): boolean {
  return (
    isSymbolOf(text, field) &&
    (!fits(text, field.measure?.kind ?? "count") || (text === "T" && field.measure?.kind === "force"))
  );
}

/** Every way to cut a text in two at a space or punctuation, with what stood between the halves. */
function cuts(text: string): { head: string; between: string; tail: string }[] {
  return [...text.matchAll(/[\s_/,;:|=-]+|(?=%)/g)].map(({ 0: between, index }) => ({
    head: text.slice(0, index),
    between,
    tail: text.slice(index + between.length),
  }));
}

/** Also a field named twice, as in `Payload m1`, `Q = Payload` or `Nutzlast / Payload`. */
function fieldOf(text: string): Field | undefined {
  const named = fieldNamed(text);
  if (named) return named;
  for (const { head, between, tail } of cuts(text)) {
    const [first, second] = [fieldNamed(head), fieldNamed(tail)];
    if (first && (second === first || isSymbolOf(tail, first))) return first;
    if (second && /[=:-]/.test(between) && isSymbolOf(head, second)) return second;
  }
  return undefined;
}

/** The unit in text that follows a field's name or stands under it; undefined where the text says nothing. */
export function unitIn(text: string, field: Field): string | undefined {
  const unit = bareUnit(text);
  if (!field.measure || NO_UNIT.test(unit) || (isOnlySymbol(unit, field) && !/^\s*\[/.test(text))) return undefined;
  if (PIECES.test(unit)) return field.measure.unit ? unit : undefined;
  if (isUnit(unit) || contradicts(unit, field)) return unit;
  const words = essentials(unit).filter((word) => word !== "diameter");
  return words.length === 0 || fieldNamed(unit) === field ? undefined : unit;
}

/** `[kN]` and `in kN` as `kN`. */
export function bareUnit(text: string): string {
  return text
    .replace(/^\s*[[({](.*)[\])}]\s*$/s, "$1")
    .trim()
    .replace(/^in\s+[[(]?([^\])]*)[\])]?$/i, "$1");
}

/** On one line, and without a footnote's mark. */
export function tidy(typed: string): string {
  return typed
    .replace(/-\s*\n\s*/g, "")
    .replace(/(?<![⁻n])⁽?[⁰¹²³⁴-⁹]+⁾?|⁽?[⁰¹²³⁴-⁹]⁾|\s*\*+\)?(?=\s|$)|(?<=^[^(]*)\s\d\)$/g, "")
    .replace(/^\s*(\d+(\.\d+)*[.)]|\d+(\.\d+)+|[•·-])\s+(?=\p{L})/u, "")
    .replace(/\s+/g, " ")
    .trim();
}

const OUR_STANDARDS = /\b(F\.?E\.?M\.?( ?(1\.001|9\.511|1970|1987))?|ISO( ?4301(-1)?)?|DIN( ?15020)?|BS ?466)(?!\w)/gi;
const DUTY = new RegExp(`(?:\\b(?:at|bei) |@ ?)?${DUTY_RATING}`, "i");
/** These name a force only with "per rope" after them. */
const ANY_FORCE = /^(force|load|tension|pull|ropeload|cabletension|kraft|last|zugkraft|seilzug|seillast)$/;
/** "Each" changes nothing here. */
const SAME_FOR_EACH: readonly Field[] = [FIELD.motorPowerKw, FIELD.motorSpeedRpm, FIELD.gearRatio, FIELD.drumMassKg];

/** A header may carry a symbol, a unit, and a qualifier from a closed list. Any other word makes it unknown. */
export function readHeader(typed: string): Header | undefined {
  if (typed.length > MAX_TEXT) return undefined;
  const text = tidy(typed);
  const other = otherStandardIn(text);
  if (other)
    return namesAClass(other.rest) ? { field: DUTY_CLASS, units: [], stated: 0, standard: other.standard } : undefined;
  const named = withQualifiers(text);
  if (!named)
    return namesAClass(text) && /\p{L}/u.test(text) && text.search(OUR_STANDARDS) >= 0
      ? { field: DUTY_CLASS, units: [], stated: 0 }
      : undefined;
  const { field } = named;
  const units =
    named.units.length === 0 && field.measure?.kind === "rotation" && /rpm/i.test(text) ? ["rpm"] : named.units;
  // A short symbol with a unit of another kind is another quantity: M2 [Nm] is no tackle mass.
  const isVague =
    lettersOf(splitUnit(text).name).length <= 3 ||
    field.part ||
    /^(capacity|motors|drums|wear|verschlei(ß|ss))$/i.test(splitUnit(text).name);
  if (
    isVague &&
    units.length > 0 &&
    !units.some((unit) => fits(unit, field.measure!.kind)) &&
    !/^(swl|wll)/i.test(text)
  ) {
    return isUnit(units[0]!) || !/mass|block|flasche/.test(keyOf(text)) ? byUnit(text) : { field, units, stated: 0 };
  }
  return { field, units, stated: statedIn(text, field) };
}

function namesAClass(text: string): boolean {
  const rest = text.replace(OUR_STANDARDS, " ").replace(/\b(as )?per\b/i, " ");
  return /^(duty|service)?$/.test(essentials(rest).join("")) || fieldNamed(rest)?.key === "driveGroup";
}

function withQualifiers(text: string): Named | undefined {
  const qualifiers = [PER_ROPE, PER_FALL, EACH, IN_ALL, DUTY].filter((qualifier) => qualifier.test(text));
  if (qualifiers.length === 0) return withUnits(text);
  const rest = qualifiers
    .reduce((left, qualifier) => left.replace(qualifier, " "), text)
    .replace(/[[({][\s,;]*[\])}]/g, "");
  const named = withUnits(rest.replace(/[\s,;]+(?=[\])}])|(?<=[[({])[\s,;]+|[\s,;]+$/g, ""));
  if (saysPerRope(text)) {
    const { name, unit } = splitUnit(rest);
    const isForce = named?.field === FIELD.ropeForceN || named?.field === FIELD.forcePerRopeN;
    if (isForce) return { field: FIELD.forcePerRopeN, units: named.units };
    if (ANY_FORCE.test(essentials(name).join("")) && !EACH.test(rest) && qualifiers[0] !== EACH) {
      return { field: FIELD.forcePerRopeN, units: unit ? [unit] : [] };
    }
    const isEach = qualifiers[0] === EACH && named && SAME_FOR_EACH.includes(named.field);
    if (!isEach)
      return fieldNamed(splitUnit(text).name) && !/[([].*(each|per|je|pro)\b/i.test(text) ? withUnits(text) : undefined;
  }
  return qualifiers.includes(DUTY) && named?.field.measure?.kind !== "power" ? withUnits(text) : named;
}

function withUnits(text: string): Named | undefined {
  const brackets = [...text.matchAll(BRACKETS)].map(([whole]) => whole);
  const known = brackets.filter((bracket) => isUnit(bareUnit(bracket)));
  const outside = text.replace(BRACKETS, " ").trim();
  // Before a unit in brackets, a last letter is a symbol and "in" is no inch.
  const sole = known.length > 0 ? fieldOf(outside.replace(/\s+in$/i, "")) : undefined;
  const named = sole && !/\s(to|t)$/.test(outside) ? { field: sole, units: [] } : withTrailingUnit(outside);
  // Brackets may also be part of the name, as in "Torque (with service factor)" or "Mass (drum) [t]".
  const others = brackets.filter((bracket) => !known.includes(bracket) && !NO_UNIT.test(bareUnit(bracket)));
  const spelledOut = others.length > 0 ? fieldNamed([outside, ...others].join(" ")) : undefined;
  const field = spelledOut ?? named?.field;
  if (!field) return byUnit(text);
  if (contradicts(text, field)) return undefined;
  const unknown = spelledOut ? [] : others.filter((bracket) => unitIn(bracket, field) !== undefined);
  // Beside a known unit, or where no unit is due, unknown words are a qualifier. So are whole words in round brackets.
  const hasUnit = known.length + (named?.units.length ?? 0) > 0 || !field.measure?.unit;
  if (
    unknown.some(
      (bracket) =>
        hasUnit || /^\(.*(\s|\p{L}{4})|creep|empty|aux|main|requ|erford|calcul|permiss|allow|zul/iu.test(bracket),
    )
  )
    return undefined;
  const stated = [...known, ...unknown].flatMap((bracket) => unitIn(bracket, field) ?? []);
  const fitting = stated.filter((unit) => fits(unit, field.measure!.kind));
  const inBrackets =
    fitting.length > 0 ? stated.filter((unit) => !isSymbolOf(unit, field) || unit === fitting.at(-1)) : stated;
  return { field, units: [...new Set([...(named?.units ?? []), ...inBrackets])] };
}

function withTrailingUnit(text: string): Named | undefined {
  const parts = cuts(text).reverse();
  const unitsIn = (tail: string, field: Field): Named => ({ field, units: [unitIn(tail, field) ?? []].flat() });
  for (const { head, tail } of parts) {
    // A filler such as "to" is also a unit, so a unit at the end is looked for first.
    const field = isUnit(tail) ? fieldOf(head.replace(/[\s_]in$/i, "")) : undefined;
    if (field?.measure) return unitsIn(tail, field);
  }
  const whole = fieldOf(text);
  if (whole) return { field: whole, units: [] };
  for (const { head, between, tail } of parts) {
    const announced = (between.includes("/") && !/\s/.test(tail)) || /^in\s\S+$/i.test(tail);
    const field = announced ? fieldOf(head) : undefined;
    if (field?.measure?.unit) return unitsIn(tail, field);
  }
  return undefined;
}

/** A header's name, and the unit in its brackets or at its end. */
export function splitUnit(text: string): { name: string; unit: string | undefined } {
  const name = text.replace(BRACKETS, " ").trim();
  const bracketed = [...text.matchAll(BRACKETS)].map(([bracket]) => bareUnit(bracket)).find(isUnit);
  const cut = bracketed ? undefined : cuts(name).find(({ head, tail }) => head !== "" && isUnit(bareUnit(tail)));
  return { name: cut?.head ?? name.replace(/\s+in$/i, ""), unit: bracketed ?? (cut && bareUnit(cut.tail)) };
}

const MOTOR = /^((hoist|hub)?motor(s|en)?|drive|antrieb)$/;
const DRUM = /^((rope)?drum|(seil)?trommel)$/;
/** Parts whose unit tells the quantity: `Motor [kW]`, `Drum [rpm]`. */
const BY_UNIT: readonly (readonly [RegExp, Field])[] = [
  [MOTOR, FIELD.motorPowerKw],
  [MOTOR, FIELD.motorSpeedRpm],
  [DRUM, FIELD.drumSpeedRpm],
];

function byUnit(text: string): Header | undefined {
  const { name, unit } = splitUnit(text);
  if (unit === undefined || text.split(/[[({]/).length > 2) return undefined;
  const match = BY_UNIT.find(([part, { measure }]) => part.test(keyOf(name)) && factorOf(unit, measure!.kind));
  return match && { field: match[1], units: [unit], stated: 0 };
}
