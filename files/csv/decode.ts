import { FileError } from "../common/file-error";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

const SAMPLE_BYTES = 4096;

/** UTF-8 or UTF-16, with or without a mark; undefined for text in a code page. */
export function unicodeIn(bytes: Uint8Array): Encoding | undefined {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes.subarray(0, SAMPLE_BYTES));
  if (encoding) return encoding;
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return "utf-8";
  } catch {
    return isMostlyUtf8(bytes.subarray(0, 64 * SAMPLE_BYTES)) ? "utf-8" : undefined;
  }
}

export function markedEncoding([first, second, third, fourth]: Uint8Array): Encoding | undefined {
  if ((first === 0xff && second === 0xfe && third === 0 && fourth === 0) || (third === 0xfe && fourth === 0xff)) {
    throw new FileError("The file is encoded as UTF-32; save it as UTF-8.");
  }
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** Digits, separators and Latin letters have a zero in one of their two bytes, always the same one. */
function unmarkedUtf16(sample: Uint8Array): Encoding | undefined {
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(odd - even) < sample.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** A stray byte should spoil its own cell, not every umlaut in the header. */
function isMostlyUtf8(sample: Uint8Array): boolean {
  const special = new TextDecoder("utf-8").decode(sample).replace(/[ -~\s]+/g, "");
  return special.replace(/[\ufffd\p{Cc}]/gu, "").length > special.length / 2;
}
