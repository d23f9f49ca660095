import { type Field, FIELD } from "./fields";
import { STATED } from "./hoist";

/** Words in a label, or after a value, that say what a figure covers. */

const words = (source: string): RegExp => new RegExp(`(?:(?<![\\p{L}\\d])|(?=/))(?:${source})(?![\\p{L}])`, "iu");

const ONE = String.raw`(?:(?:per|(?:in |of |on )?(?:each|one|a single)|single|je|pro) |/ ?)`;
export const PER_ROPE = words(`${ONE}(?:rope(?: end| branch| line)?|line|branch|cable|seil)`);
export const PER_FALL = words(`${ONE}(?:(?:rope )?fall|part(?: of line)?|(?:seil)?strang)`);
export const EACH = words("(?:(?:per|(?:of )?each|of one|je|pro) |/ ?)motor|each|ea\\.|jeweils|je");
export const IN_ALL = words("(?:of )?(?:all|both) (?:ropes|motors)|in all|together|combined|insgesamt");
const TOTAL = words(`total|overall|gesamt\\p{L}*|per drum|(?:je|pro) trommel|${IN_ALL.source}`);
const INSTALLED = words("installed|installierte?|P_?i|N_?i");
/** The makers' own symbols mean all ropes together. */
const ON_THE_DRUM = /drum|trommel|^\W*(S_?Tr|T_?c|G_?Tr)\b/i;
const BARREL = /barrel|\bcore\b|kern/i;

/** The flags of `STATED` that a label or the words after a value set for a field. */
export function statedIn(text: string, field: Field): number {
  switch (field) {
    case FIELD.motorPowerKw:
      if (EACH.test(text)) return STATED.powerOfEach;
      return TOTAL.test(text) ? STATED.powerInAll : INSTALLED.test(text) ? STATED.powerInstalled : 0;
    case FIELD.ropeForceN:
      return TOTAL.test(text) || ON_THE_DRUM.test(text) ? STATED.forceInAll : 0;
    case FIELD.forcePerRopeN:
      return PER_FALL.test(text) || /^\W*fall|strang/i.test(text) ? STATED.forcePerFall : 0;
    case FIELD.drumDiameterMm:
      return BARREL.test(text) ? STATED.barrel : 0;
    default:
      return 0;
  }
}

const atEnd = (...qualifiers: RegExp[]): RegExp =>
  new RegExp(`[\\s,(]*(?:${qualifiers.map(({ source }) => source).join("|")})\\)?\\s*$`, "iu");

const AFTER_A_VALUE = new Map([
  [FIELD.motorPowerKw, atEnd(EACH, TOTAL, words("installed"))],
  [FIELD.ropeForceN, atEnd(PER_ROPE, PER_FALL, EACH, TOTAL)],
  [FIELD.forcePerRopeN, atEnd(PER_ROPE, PER_FALL, EACH)],
  [FIELD.drumDiameterMm, atEnd(words("barrel|core"))],
]);

export function saysPerRope(text: string): boolean {
  return PER_ROPE.test(text) || PER_FALL.test(text) || EACH.test(text);
}

/** `55 kW each` or `80 kN per rope`, or those words alone, as the figure and what the words make of it; undefined without such words. */
export function qualified(text: string, field: Field): { figure: string; field: Field; stated: number } | undefined {
  const found = AFTER_A_VALUE.get(field)?.exec(text);
  if (!found) return undefined;
  const meant = field === FIELD.ropeForceN && saysPerRope(found[0]) ? FIELD.forcePerRopeN : field;
  return { figure: text.slice(0, found.index), field: meant, stated: statedIn(found[0], meant) };
}
