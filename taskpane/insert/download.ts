import type { Sheet } from "../../src/sheet/sheet";
import { getHost, openWorkbook, type Outcome, type Progress } from "../excel";
import { done, refused } from "../excel/outcome";
import { rasterise } from "./rasterise";

const TYPES: Readonly<Record<string, string>> = {
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};
/** A browser may ask where to save before it reads the bytes. */
const KEEP_MS = 60_000;

export const NO_DOWNLOADS =
  "Excel for Mac lets no add-in save a file. Use this page in a browser, or the command line.";

/** Hands a file to the browser, under a name that every system takes. A page cannot tell whether it was then saved. */
export function download(bytes: Uint8Array, title: string, extension = "xlsx"): Outcome {
  if (!getHost().downloads) return refused(NO_DOWNLOADS);
  const name = `${title
    .replace(/[\\/:*?"<>|\p{C}\s]+/gu, " ")
    .slice(0, 100)
    .replace(/^[ .]+/, "")
    .trim()}.${extension}`;
  const link = document.createElement("a");
  const type = TYPES[extension] ?? "application/octet-stream";
  link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
  return done(`The download of "${name}" was requested.`);
}

/** Has Excel open a workbook; where it will not, offers the download. */
export async function openOrDownload(bytes: Uint8Array, title: string, openInExcel: boolean): Promise<Outcome> {
  if (!openInExcel) return download(bytes, title);
  const outcome = await openWorkbook(bytes);
  return outcome.kind === "refused" && getHost().downloads
    ? { ...outcome, onDownload: async () => download(bytes, title) }
    : outcome;
}

export async function downloadSheet(sheet: Sheet, onProgress: Progress): Promise<Outcome> {
  const { writeXlsx } = await import("../../files/xlsx-writer/write-xlsx");
  return download(await writeXlsx([sheet], { rasterise, onProgress }), sheet.name);
}

export function withoutExtension(name: string): string {
  return name.replace(/\.(csv|tsv|txt|xl[st][xm])\b/i, "");
}
