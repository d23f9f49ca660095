import { type LabelMap, MAP_HEADER, MAP_SHEET } from "../reading/map";
import type { Sheet, StyledCell } from "../sheet/sheet";

/** A map as the sheet that the reader looks for, so that it travels with the workbook and is there to be checked. */
export function mapSheet({ rows }: Pick<LabelMap, "rows">): Sheet {
  const entry = (value: string): StyledCell => ({ value, style: "input", format: "@" });
  return {
    name: MAP_SHEET,
    rows: [MAP_HEADER.map((value) => ({ value, style: "header" })), ...rows.map((row) => row.map(entry))],
    widths: [44, 32],
    freeze: { rows: 1, columns: 0 },
    print: { orientation: "portrait", pagesWide: 1, titleRow: 0 },
  };
}
