import { MAP_HEADER } from "../../src/reading/map";
import type { MapRow } from "../work/map-lines";

/** A map as a file for `--map`. Excel needs the mark to open it as Unicode. */
export function mapCsv(rows: readonly MapRow[]): Uint8Array {
  // An apostrophe keeps a spreadsheet from running a label as a formula; the map's reader drops it.
  const cell = (text: string): string => `"${text.replace(/^(?=\s*[=+\-@])/, "'").replace(/"/g, '""')}"`;
  return new TextEncoder().encode(
    `\ufeff${[MAP_HEADER, ...rows].map((row) => `${row.map(cell).join(",")}\r\n`).join("")}`,
  );
}
