import type { Sheet } from "../../src/sheet/sheet";

export const sheetOf = (rows: Sheet["rows"], more: Partial<Sheet> = {}): Sheet => ({
  name: "S",
  rows,
  widths: [12],
  ...more,
});

export const drawing = {
  svg: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><text y="15" font-family="Arial">Ø 8</text></svg>',
  width: 40,
  height: 20,
  description: 'A "hub" & <more>',
};

/** A sheet with everything that the model has. */
export const FULL = sheetOf(
  [
    [{ value: "Title", style: "header", span: 3 }, null, null],
    [{ value: 0.5, style: "input", format: "0.0%" }, "OK", { formula: "Share*2", value: 1 }],
  ],
  {
    name: "O'Neil & Co",
    heights: { 0: 30 },
    freeze: { rows: 1, columns: 1 },
    validations: [
      { area: { row: 1, column: 0, rows: 100_000, columns: 1 }, rule: { min: 0, max: 1 }, message: "0 to 1" },
      { area: { row: 1, column: 1, rows: 1, columns: 1 }, rule: { list: ["a", "b"] }, message: "a, b", lenient: true },
    ],
    statusAreas: [{ row: 1, column: 1, rows: 5, columns: 1 }],
    doubtAreas: [
      { row: 1, column: 2, rows: 4, columns: 2 },
      { row: 7, column: 0, rows: 0, columns: 1 },
      { row: 8, column: 0, rows: 1, columns: 1 },
    ],
    pictures: [{ drawing, row: 3, column: 1, widthPx: 100 }],
    print: { orientation: "landscape", pagesWide: 1, breaks: [1], titleRow: 0, footer: "7 R&D" },
    names: { Share: { row: 1, column: 0, rows: 1, columns: 1 } },
  },
);
