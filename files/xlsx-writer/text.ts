import { escapeXml } from "../common/escape-xml";

const LONGEST_CELL_TEXT = 32_767;
/** Excel allows 255 characters for a whole footer, its codes included. */
const LONGEST_FOOTER_TEXT = 200;

/** At most `length` UTF-16 units, which is how Excel counts, and no half of a character. */
function cut(text: string, length: number): string {
  return (text.length > length ? `${text.slice(0, length - 1)}…` : text).replace(/\p{Cs}/gu, "\ufffd");
}

/** What XML cannot carry is saved as `_x000D_`, so an underscore that could start such a code is saved likewise. */
export function cellText(text: string): string {
  return escapeXml(cut(text, LONGEST_CELL_TEXT)).replace(
    /_(?=x[0-9a-f]{4})|(?![\t\n])[\p{Cc}\ufffe\uffff]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

/** For a message or a description: one line, with nothing that needs a code. */
export function plainLine(text: string, length: number): string {
  return cut(text.replace(/_(?=x[0-9a-f]{4})|[\p{Cc}\ufffe\uffff]+/giu, " "), length);
}

/** In a footer `&` starts a code, and digits would run on from the font size before them. */
export function footerText(text: string): string {
  const doubled = plainLine(text, LONGEST_FOOTER_TEXT).replace(/&/g, "&&");
  if (doubled.length > LONGEST_FOOTER_TEXT) return footerText(`${text.slice(0, LONGEST_FOOTER_TEXT / 2 - 1)}…`);
  return doubled.replace(/^\d/, " $&");
}
