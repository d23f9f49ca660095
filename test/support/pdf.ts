import { execFileSync } from "node:child_process";
import { inflateSync } from "node:zlib";
import { findProgram } from "./find-program";

/** The text of each page, laid out as it is printed. */
export function pagesOf(pdf: Uint8Array): string[] {
  const text = execFileSync(findProgram("pdftotext")!, ["-layout", "-", "-"], { input: pdf, maxBuffer: Infinity });
  return String(text).split("\f").slice(0, -1);
}

/** LibreOffice sets each text with its size on the paper. */
export function smallestPointsIn(pdf: Buffer): number {
  const streams = [...pdf.toString("latin1").matchAll(/FlateDecode>>\nstream\n([^]*?)\nendstream/g)];
  const content = streams.map(([, packed]) => inflateSync(Buffer.from(packed!, "latin1")).toString("latin1")).join("");
  const sizes = [...content.matchAll(/\/F\d+ ([\d.]+) Tf/g)].map(([, points]) => Number(points));
  return sizes.length > 0 ? Math.min(...sizes) : NaN;
}
