import { isDriveGroup } from "../../src/reading/duty";
import type { LabelMap } from "../../src/reading/map";
import { meaningOf } from "../../src/reading/meaning";
import { parseNumber } from "../../src/reading/numbers";
import { isUnit } from "../../src/reading/units";
import { decodeAs, ENCODINGS } from "./encodings";

/**
 * Detectors are unsure on short files, and take `Drum Ø` for Cyrillic. So Windows-1252 stays, unless another page makes
 * more cells that we know, or the text is plainly not Latin.
 */

const SAMPLE_BYTES = 64 * 1024;
const MOST_CELLS = 300;
const PAGES = ENCODINGS.map(({ name }) => name).filter((name) => name !== "utf-8");

export function guessCodePage(file: Uint8Array, map: LabelMap): string {
  const start = Math.max(0, file.findIndex((byte) => byte > 127) - SAMPLE_BYTES / 2);
  const sample = file.subarray(start, start + SAMPLE_BYTES);
  const scores = PAGES.map((page) => knownCells(decodeAs(page, sample), map));
  const best = Math.max(...scores);
  const script = otherScript(sample);
  if (script && scores[PAGES.indexOf(script)]! >= best) return script;
  return PAGES[scores.indexOf(best)]!;
}

/** Labels, units and drive groups that have a letter outside ASCII. */
function knownCells(text: string, map: LabelMap): number {
  const cells = new Set(text.split(/[\r\n;\t|"]|,(?!\d)|(?<!\d),/).filter((cell) => /[^\0-~]/.test(cell)));
  return [...cells].slice(0, MOST_CELLS).filter((cell) => {
    const meant = meaningOf({ text: cell.trim() }, map);
    if (typeof meant === "object") return meant.units.every(isUnit);
    return (
      (meant !== "unknown" && meant !== "working") ||
      isUnit(parseNumber(cell)?.rest ?? cell.trim()) ||
      isDriveGroup(cell)
    );
  }).length;
}

/** Latin text has its accents one by one among plain letters; other scripts have whole words of high bytes. */
function otherScript(sample: Uint8Array): string | undefined {
  const share = (page: string, all: RegExp, good: RegExp): number => {
    const words = decodeAs(page, sample).match(all) ?? [];
    const lettersIn = (some: readonly string[]): number => some.join("").length;
    return lettersIn(words.filter((word) => good.test(word))) / Math.max(1, lettersIn(words));
  };
  const WORDS = /[A-Za-z]*[^\0-~][^\0-@[-`{-~]*/g;
  const CYRILLIC = /^(?=.*[аеёиоуыэюяіїє])(?=...)([А-ЯЁІЇЄ]?[а-яёіїє]+)$|^(?=.*[АЕЁИОУЫЭЮЯ])[А-ЯЁ]{3,}$/;
  const candidates = [
    ["windows-1251", CYRILLIC],
    ["cp866", CYRILLIC],
    ["shift_jis", /^[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]{2,}$/],
    ["gbk", /^[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]{2,}$/],
  ] as const;
  return candidates.find(([page, good]) => share(page, WORDS, good) > 0.6)?.[0];
}
