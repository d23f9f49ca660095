import { inLatin } from "../common/text";
import { type Field, FIELD, FIELDS, OTHER_HEADERS, PLAIN_TORQUE } from "./fields";

/** Words that do not change which quantity is meant. */
const FILLER = new RegExp(
  "^(max|maximum|maximale?[rs]?|nom|nominal|rated|total|overall|gesamt|approx|ca|optional|dead|own|self|" +
    "selected|chosen|gewahlte?[rs]?|of|the|no|nr|number|anzahl|zahl|der|des|acc|according|to|nach)$",
);

/** As in Tragfaehigkeit, but not in torque or value. */
const SPELT_UMLAUT = /(?<!q|val)([aou])e/g;

/** Lower case, without accents or punctuation, and with one word for "diameter" and one for "mass". */
export function wordsOf(text: string): string[] {
  return text
    .replace(/\p{L}+/gu, (word) => (/[a-z]/i.test(word) ? inLatin(word) : word))
    .replace(/[Øø⌀∅]/g, " diameter ")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f\u00ad]/g, "")
    .replace(/ß/g, "ss")
    .replace(/ı/g, "i")
    .replace(SPELT_UMLAUT, "$1")
    .replace(/durchmesser|durchm\b|\bdiam?\b/g, "diameter")
    .replace(/weight|eigengewicht|gewicht|masse\b|\bwt\b/g, "mass")
    .replace(/\b(per drum|(je|pro) trommel)\b/g, "")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

export const keyOf = (text: string): string => wordsOf(text).join("");
export const essentials = (text: string): string[] => wordsOf(text).filter((word) => !FILLER.test(word));
export const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "");

export const BY_KEY = new Map<string, Field>();
const BY_SORTED_WORDS = new Map<string, Field>();
export const BY_EXACT_CASE = new Map<string, Field>();
for (const field of [...FIELDS, ...OTHER_HEADERS]) {
  const names = [field.label, ...field.aliases];
  for (const name of field.part ? [...names, ...names.map((part) => `${part} mass`)] : names) {
    BY_KEY.set(keyOf(name), field);
    const words = essentials(name);
    if (words.length > 1) BY_SORTED_WORDS.set(words.sort().join(" "), field);
  }
  for (const symbol of field.exactAliases ?? []) BY_EXACT_CASE.set(symbol, field);
}

export function fieldNamed(text: string): Field | undefined {
  const words = essentials(text);
  return (
    BY_EXACT_CASE.get(lettersOf(text)) ??
    BY_KEY.get(keyOf(text)) ??
    BY_KEY.get(words.join("")) ??
    BY_SORTED_WORDS.get(words.sort().join(" "))
  );
}

/** How well a header serves as the hoist's name, where several could: lower is better. */
export function nameRank(header: string): number {
  const rank = [FIELD.name.label, ...FIELD.name.aliases].map(keyOf).indexOf(keyOf(header));
  return rank < 0 ? Infinity : rank;
}

/**
 * Whether a word that is mostly filler changes the meaning here: `Max. motor speed`, `Hook block No.`, `Ropes Ø`. A
 * `Rated torque` is a motor's or a gearbox's.
 */
export function contradicts(text: string, field: Field): boolean {
  const { kind, worstWhenLeast } = field.measure ?? {};
  return wordsOf(text).some(
    (word) =>
      (word.startsWith("max") && worstWhenLeast) ||
      (/^(no|nr|number|anzahl|zahl)$/.test(word) && kind !== undefined && kind !== "count") ||
      (word === "diameter" && kind !== undefined && kind !== "length") ||
      (/^(rated|nom|nominal)$/.test(word) && field === PLAIN_TORQUE),
  );
}
