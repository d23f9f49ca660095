import { essentials } from "./header-words";
import { readHeader } from "./headers";
import { type Field, FIELD } from "./fields";
import { parseNumber } from "./numbers";
import { factorOf, fits, isLoadUnit, isMassUnit, isUnit } from "./units";

/** What titles, footers, section headings and remarks say about loads and units. */

const LONGEST_TEXT = 2000;
const UNIT = String.raw`(?:(?:short|long|metric) )?[\p{L}%][\p{L}·/]*`;
const FIGURE_WITH_UNIT = new RegExp(
  String.raw`(?<![\p{Lu}\p{Ll}\d])(\d[\d.,]*)[\s-]?(${UNIT})(?=(\s+[\p{L}\d])?)`,
  "giu",
);
const GROUP = /(?<![\p{L}\d-])(?:[MМ][1-8]|1 ?[A-E]m|(?:FEM|DIN|[Gg]roup|[Gg]ruppe) ?[2-5] ?m)(?![\p{L}\d]|[.,]\d)/gu;
const COUNT = new RegExp(
  String.raw`(?:\b(?:\d{1,2}|two|three|four|five|six|twin|dual|double|second|2nd|multi|multiple|several|zwei|drei|vier|mehr|doppel)` +
    String.raw`[\sx×-]*(?:hoist |rope |hub|seil)?(?:motor(?:s|en)?|drives?|antriebe?|drums?|trommeln?|layers?|lagen?|lagig)\b|\b(?:motor(?:s|en)|drums|layers|lagen)\s*[:=]?\s*\d)`,
  "giu",
);

/** Words that make a figure a share of the load, or multiply it. */
const SCALE = new RegExp(
  String.raw`\b(?:(?:per|each|je|pro) (?:rope|fall|motor|seil|strang)\b|each of\b|in (?:thousands|tausend)\b)` +
    String.raw`|(?<!\p{L}|\d ?)[x×] ?10+\b|(?:factor|faktor|beiwert|\bSF)\b[^\d;]{0,10}\d[\d.,]*`,
  "giu",
);

/** Beside these, "5 to" is German for tonnes. */
const ADDS_TONNES = /\b(zzgl|zuzüglich|inkl|mit|plus)\b|\+|\bto (traverse|greifer|magnet|zange|pfanne)/i;
const SEVERAL = /\b(twin|dual|double|tandem|two|second|multi|zwei|doppel|zwilling)/i;
const COUNTED_PARTS = /motor|drive|drum|layer|antrieb|trommel|\blage/i;
const DEAD_WEIGHTS = /magnet|spreader|beam|grab|tongs|ladle|traverse|greifer|zange|pfanne/i;
/** `2 off`, `(2x)`, `x2`, `qty 2`: a count that does not say of what. */
const PIECES =
  /\b(?:(?:[2-9]|1\d|two|three|four|zwei|vier) ?(?:off\b|stück|stk\b|pcs\b|pieces|units|nos\b|[x×](?!\p{L}|\d))|(?:qty|quantity|anzahl)\W{0,3}[2-9]\b)|(?<!\p{L}|\d ?)[x×] ?[2-9]\b/iu;

/** `Twin motor | yes` or `Drive arrangement | twin`: a count in plain words. */
export function countsInWords(label: string, cell: string): boolean {
  const isTicked = /^\s*(yes|y|x|ja|true)\s*$/i.test(cell);
  const words = isTicked ? label : cell.slice(0, 20);
  return COUNTED_PARTS.test(label) && (SEVERAL.test(words) || PIECES.test(words));
}

/** In a name, a mass is mostly the capacity: `20 t grab crane`. But not in `with 8 t magnet`. */
export function addsDeadWeight(text: string): boolean {
  return DEAD_WEIGHTS.test(text) && !/crane|kran|hoist|hubwerk/i.test(text) && loadsIn(text).some(({ kg }) => kg);
}

const SHARE = /\b(each|je|(per|pro) (side|end|hook|piece|unit|m|metre|meter|ft|seite|stück))\b/i;
const LEAVES_OUT = /\b(without|w\/o|excl\w*|exkl\w*|ohne|not incl\w*)\b/i;
const NOT_AS_BUILT = /(\b|^\p{L}_?)(min|minimum|mind|erf|erforderlich|req|reqd|required)\b/iu;
const NOT_AT_FULL_LOAD = /(\b|^\p{L}_?)max(imum)?\b|empty|no.load|unloaded|leer|weakening|feldschw/iu;

/** Whether a comment or symbol beside a figure says that it is not the one that the field means, or names another. */
export function changesMeaning(typed: string, field: Field): boolean {
  const text = typed.slice(0, LONGEST_TEXT).trim();
  const { kind, unit: hasUnit } = field.measure ?? {};
  if (!kind || !hasUnit) return false;
  const figures = [...text.matchAll(FIGURE_WITH_UNIT)];
  if (figures.some(([, , unit]) => fits(unit!, kind) && !/^(to|in)$/i.test(unit!))) return true;
  if (kind === "rotation") return NOT_AT_FULL_LOAD.test(text);
  if (kind === "speed") return NOT_AT_FULL_LOAD.test(text.replace(/max(imum)?/i, ""));
  if (kind === "length") return field === FIELD.drumDiameterMm && (NOT_AS_BUILT.test(text) || /[Øø⌀] ?\d/.test(text));
  const isNet = field === FIELD.payloadKg || field === FIELD.drumTorqueNm;
  const isLeast = field === FIELD.motorPowerKw && NOT_AS_BUILT.test(text);
  return PIECES.test(text) || SHARE.test(text) || isLeast || (!isNet && LEAVES_OUT.test(text));
}

/** A mass, force, torque, power, per cent, drive group, count or factor in a text. */
export interface Mention {
  readonly text: string;
  /** Where it is a mass. */
  readonly kg?: number;
  /** Where it is a drive group M1 to M8. */
  readonly group?: number;
}

export function loadsIn(typed: string): Mention[] {
  const text = typed.slice(0, LONGEST_TEXT);
  const figures = [...text.matchAll(FIGURE_WITH_UNIT)].flatMap(
    ([whole, digits = "", unit = "", goesOn]): Mention | [] => {
      const number = parseNumber(digits)?.withPoint ?? 0;
      // "2019 to 2021", "Bay 2 N" and "Hall 3 W" name no load.
      const isWord =
        (/^to$/i.test(unit) && goesOn && !ADDS_TONNES.test(text)) || (/^[NW]$/i.test(unit) && number < 100);
      if (isWord || !(isLoadUnit(unit) || fits(unit, "fraction"))) return [];
      return { text: whole, kg: isMassUnit(unit) ? number * (factorOf(unit, "mass") ?? 1000) : undefined };
    },
  );
  const groups = [...text.matchAll(GROUP)].map(([whole]) => ({
    text: whole,
    group: Number(/^.(\d)$/.exec(whole)?.[1]),
  }));
  const others = [...text.matchAll(COUNT), ...text.matchAll(SCALE)].map(([whole]) => ({ text: whole }));
  const pieces = (COUNTED_PARTS.test(text) || DEAD_WEIGHTS.test(text)) && others.length === 0 && PIECES.exec(text);
  return [...figures, ...groups, ...others, ...(pieces ? [{ text: pieces[0] }] : [])];
}

/** A unit that a text names without a figure. */
export interface UnitStatement {
  readonly text: string;
  readonly unit: string;
  /** What it is said to hold for, as in "all forces in daN"; absent for a mere mention. */
  readonly subject?: Field | "forces" | "anything";
}

const FORCES = /^(forces?|loads?|krafte?|last(en)?)$/;
const QUANTITIES =
  /^(torques?|moments?|mass(es|n|en|e)?|dimensions?|lengths?|diameters?|powers?|speeds?|values?|figures?|data|units?|(dreh)?momente?|langen|leistung(en)?|angaben|werte)$/;
const CONNECTING = /^(all|alle|and|und|are|is|sind|given|stated|other|note|hinweis|angegeben)$/;
/** As plain words, the other units are too often something else. */
const SURE_UNIT =
  /^(k|da|M)N·?m?$|^(Nm|kgf?|kp|kpm|kgm|Mp|lbs?|lbf|kips?|kW|MW|hp|mm|cm)$|^(tonnes?|tons?|tonnen|inch(es)?|pounds)$/i;

export function unitsIn(typed: string): UnitStatement[] {
  const text = typed.slice(0, LONGEST_TEXT);
  const statements: UnitStatement[] = [];
  let start = 0;
  for (const { 0: unit, index } of text.matchAll(
    new RegExp(String.raw`(?<![\p{L}\d])${UNIT}(?:[·-](?:ft|in|m)\b)?(?![\p{L}\d])`, "giu"),
  )) {
    const before = text.slice(start, index);
    const [announced] = /\bin\s+[[(]?$/i.exec(before) ?? [];
    const isListed = /[[(]$/.test(before) || /(units?|einheit(en)?)\s*:/i.test(text.slice(0, index));
    if (!isUnit(unit) || /^(in|to|um|me)$/i.test(unit) || !(announced || isListed || SURE_UNIT.test(unit))) continue;
    start = index + unit.length;
    if (/\d[\s-]?$/.test(before)) continue;
    const words =
      announced &&
      before
        .slice(0, -announced.length)
        .split(/[.;:,(–]|\s-\s/)
        .at(-1)!;
    statements.push({ text: typed, unit, subject: words === undefined ? undefined : subjectOf(words) });
  }
  return statements;
}

function subjectOf(text: string): UnitStatement["subject"] {
  const words = essentials(text).filter((word) => !CONNECTING.test(word));
  if (words.every((word) => QUANTITIES.test(word) || FORCES.test(word))) {
    return words.some((word) => FORCES.test(word)) ? "forces" : "anything";
  }
  const name = words.join(" ");
  return (readHeader(name) ?? readHeader(name.replace(/s$/, "")))?.field;
}

/** Whether a statement gives a field its unit. A force unit never holds for a mass. */
export function holdsFor({ unit, subject }: UnitStatement, field: Field): boolean {
  const kind = field.measure?.unit ? field.measure.kind : "count";
  if (!subject || !fits(unit, kind)) return false;
  if (typeof subject === "object") return subject === field && (kind !== "mass" || isMassUnit(unit));
  return kind === "mass" ? isMassUnit(unit) : kind !== "force" || !isMassUnit(unit) || subject === "forces";
}
