import { type Style, type StyledCell, STYLES } from "./sheet";

/** Calibri's letters by width in ems, each class rounded up. */
const CLASSES: readonly (readonly [RegExp, number])[] = [
  [/[ il']/, 0.23],
  [/[.,:;·Ij]/, 0.27],
  [/[f()[\]-]/, 0.31],
  [/[rt!J]/, 0.35],
  [/[sz/"]/, 0.41],
  [/[ckvxyFLS]/, 0.46],
  [/[aegETZ\d=+−<>≤]/, 0.51],
  [/[bdhnopquηCKPRXY]/, 0.55],
  [/[w%&…]/, 0.72],
  [/[mMW@—ÆŒæœ\u0400-\u052f]/, 0.9],
  [/[\u0020-\u03ff]/, 0.67],
];
const OTHER_EMS = 1.05;
/** Excel wraps earlier on the screen than the letters' widths say, and earlier again in print. */
const SAFETY = 1.05;
const PIXELS_PER_POINT = 96 / 72;
const CHARACTER_PX = 7;
const PADDING_PX = 5;
const LINE_SPACING = 1.3;

const measured = new Map<string, number>();

function emsOf(text: string): number {
  let ems = 0;
  for (const letter of text) {
    if (!measured.has(letter))
      measured.set(letter, CLASSES.find(([letters]) => letters.test(letter))?.[1] ?? OTHER_EMS);
    ems += measured.get(letter)!;
  }
  return ems;
}

/** How many lines a text takes when it wraps in a cell; never too few. */
function lineCount(text: string, widthPx: number, fontPoints: number, bold = false): number {
  const room = widthPx / (fontPoints * PIXELS_PER_POINT * SAFETY * (bold ? 1.04 : 1));
  if (text.length * OTHER_EMS <= room && !text.includes("\n")) return 1;
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const word of paragraph.split(" ")) {
      const ems = emsOf(word);
      used += emsOf(" ") + ems;
      if (used <= room) continue;
      // A word that is longer than a line is broken between letters, which wastes up to one of them.
      const taken = ems <= room ? 1 : Math.ceil(ems / (room - OTHER_EMS));
      lines += taken;
      used = taken === 1 ? ems : room;
    }
  }
  return lines;
}

/** The width of some columns, given in characters. */
export function pixelsOf(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width * CHARACTER_PX + PADDING_PX, 0);
}

/** In points, for a cell that covers columns of these widths. */
export function heightOf({ value, style = "body" }: StyledCell, widths: readonly number[]): number {
  const { size = 11, wrap, bold }: Style = STYLES[style];
  const lines = wrap && typeof value === "string" ? lineCount(value, pixelsOf(widths) - PADDING_PX, size, bold) : 1;
  return Math.ceil(lines * size * LINE_SPACING + 2);
}
