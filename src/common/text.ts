/** A figure for a message: at most `decimals` places, without trailing zeros or separators. */
export function figure(value: number, decimals = 1): string {
  const scale = 10 ** decimals;
  return String(Math.round(value * scale) / scale);
}

/** A figure beside the limit that it misses, with enough places to tell the two apart. */
export function figureBeside(value: number, limit: number): string {
  let decimals = Math.abs(value) < 1000 ? 2 : 0;
  while (decimals < 8 && figure(value, decimals) === figure(limit, decimals)) decimals++;
  return figure(value, decimals);
}

/** Something that the user typed, quoted and cut short: Excel shows only so much of a message. */
export function quoted(value: string | number | boolean): string {
  if (typeof value === "number") return String(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  const text = value.slice(0, 200).replace(/\s+/g, " ").trim();
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;
}

/** `a, b and c`. */
export function listed(items: readonly string[], conjunction = "and"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items[items.length - 1]}`;
}

/** `A, B and C`, or past `most` items `A, B and 7 more`. */
export function shortList(items: readonly string[], most = 20): string {
  return listed(items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items);
}

const LOOK_ALIKES = "АВЕКМНОРСТХІЅаеорсхкмтіѕΑΒΕΙΚΜΝΟΡΤΧ";
const LATIN_TWINS = "ABEKMHOPCTXISaeopcxkmtisABEIKMNOPTX";

/** Cyrillic and Greek letters as the Latin ones that they look like. */
export function inLatin(text: string): string {
  return text.replace(/[\u0391-\u0456]/g, (letter) => LATIN_TWINS[LOOK_ALIKES.indexOf(letter)] ?? letter);
}

/** Names ignore case, spaces, hyphens and look-alike letters, and take a decimal comma. */
export function nameKey(name: string): string {
  return inLatin(name)
    .toLowerCase()
    .replace(/[\s_\-\u00ad\u200b\u2010-\u2015\u2212\ufeff]/g, "")
    .replace(/,/g, ".");
}

/** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
export function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = last[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(last[j]! + 1, row[j - 1]! + 1, replaced, swapped ? beforeLast[j - 2]! + 1 : Infinity);
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length]!;
}

/** The known names that are most like a typed one, best first. */
export function nearest(typed: string, known: readonly string[], count = 3): string[] {
  const key = nameKey(typed.slice(0, 40));
  return known
    .map((name) => ({ name, distance: editDistance(key, nameKey(name)) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, count)
    .map(({ name }) => name);
}

/** Six significant digits, and every digit before the point: enough to follow on a calculator. */
export function shown(value: number): string {
  return String(Math.abs(value) >= 1e5 ? Math.round(value) : Number(value.toPrecision(6)));
}

/** `1 hoist`, `2 hoists`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
