import { execFileSync } from "node:child_process";
import { findProgram } from "./find-program";

/** The text of each page, laid out as it is printed. */
export function pagesOf(pdf: Uint8Array): string[] {
  const text = execFileSync(findProgram("pdftotext")!, ["-layout", "-", "-"], { input: pdf, maxBuffer: Infinity });
  return String(text).split("\f").slice(0, -1);
}
