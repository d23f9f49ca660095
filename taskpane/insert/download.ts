import type { Sheet } from "../../src/sheet/sheet";
import type { Outcome, Progress } from "../excel";
import { done } from "../state/use-tasks";
import { rasterise } from "./rasterise";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** A browser may ask where to save before it reads the bytes. */
const KEEP_MS = 60_000;

/** Hands a workbook to the browser, under a name that every system takes. */
export function download(bytes: Uint8Array, title: string, extension = "xlsx"): Outcome {
  const name = `${title
    .replace(/[\\/:*?"<>|\p{C}\s]+/gu, " ")
    .slice(0, 100)
    .replace(/^[ .]+/, "")
    .trim()}.${extension}`;
  const link = document.createElement("a");
  const type = extension === "xlsx" ? XLSX_TYPE : "application/octet-stream";
  link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
  return done(`"${name}" is in your downloads.`);
}

export async function downloadSheet(sheet: Sheet, onProgress: Progress): Promise<Outcome> {
  const { writeXlsx } = await import("../../files/xlsx-writer/write-xlsx");
  return download(await writeXlsx([sheet], { rasterise, onProgress }), sheet.name);
}

export function withoutExtension(name: string): string {
  return name.replace(/\.(csv|tsv|txt|xl[st][xm])\b/i, "");
}
