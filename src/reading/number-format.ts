import { isUnit } from "./units";

/** Quoted or escaped text, padding, and brackets other than those of elapsed time (`[h]`). */
const LITERAL = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;
const HARMLESS = /\b(max|ca|approx)\b\.?|[Øø⌀∅]|^[\s:=]+|[\s:=]+$/gi;

function partsOf(code: string): { positive: string; placeholders: string } {
  const [positive = ""] = /^(?:"[^"]*"|\\.|[^;])*/.exec(code) ?? [];
  return { positive, placeholders: positive.replace(LITERAL, "") };
}

/** Whether a format shows a date or a time, which is what Excel makes of a typed `4/2` or `20:1`. */
export function showsDate(code: string): boolean {
  const placeholders = partsOf(code).placeholders.replace(/general/i, "0");
  return !/[0#?]/.test(placeholders.replace(/s\]?\.0+/i, "s")) && /[dmyhs]/i.test(placeholders);
}

const DAY_MS = 86_400_000;

/** A number that is shown as a date or a time, as text that no reader takes for a figure. */
export function dateText(serial: number, epochMs = Date.UTC(1899, 11, 30)): string {
  const date = new Date(epochMs + Math.round(serial * 86_400) * 1000);
  if (Number.isNaN(date.getTime())) return "(a date)";
  const [day = "", time = ""] = date.toISOString().slice(0, -5).split("T");
  if (Number.isInteger(serial)) return day;
  // Typed as 63:1, a time runs past midnight; no real date is as early as that.
  if (serial > 0 && serial < 100) return `${Math.floor((date.getTime() - epochMs) / (DAY_MS / 24))}${time.slice(2)}`;
  return `${day} ${time}`;
}

/** What a number format shows besides the number. */
export interface FormatText {
  /** As in `0 "kN"`. */
  readonly unit?: string;
  /** Any other words, such as `2 x`. */
  readonly words?: string;
}

/** Undefined for a format that shows nothing but the number. */
export function textOfFormat(code: string): FormatText | undefined {
  const { positive, placeholders } = partsOf(code);
  const shown = positive.replace(new RegExp(`${LITERAL.source}|[^]`, "gi"), (piece) => {
    if (piece.startsWith('"')) return piece.slice(1, -1);
    return piece.startsWith("\\") ? piece.slice(1) : /[0#?G]/.test(piece) && piece.length === 1 ? "\n" : "";
  });
  const pieces = shown
    .split(/\n+/)
    .map((piece) => piece.replace(HARMLESS, "").trim())
    .filter((piece) => /[\p{L}\d%"]/u.test(piece));
  // A comma after the digits shows thousands, so the unit is not that of the stored number.
  const scaled = /,(?![0#?])|%/.test(placeholders);
  const unit = pieces.find(isUnit);
  const words = pieces.filter((piece) => piece !== unit && !/^(1|pcs\.?|stk\.?|stück)$/i.test(piece)).join(" … ");
  return (unit && !scaled) || words ? { unit: scaled ? undefined : unit, words: words || undefined } : undefined;
}
