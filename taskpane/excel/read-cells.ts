import type { Area, Cell, Grid } from "../../src/common/cells";
import { dateText, showsDate, textOfFormat } from "../../src/reading/number-format";
import type { Mark, Source } from "../../src/reading/source";
import type { Progress } from "./outcome";
import { blocksOf, rangeAt } from "./ranges";

export interface Cells extends Pick<Source, "grid" | "marks"> {
  /** What a function is given: no number formats, and a date as its number. */
  readonly values: Grid;
}

type Meaning = Mark | "date" | undefined;

/** An area's cells as the reader of a saved file takes them. One sync for each block that fits an answer. */
export async function readCells(sheet: Excel.Worksheet, area: Area, onProgress?: Progress): Promise<Cells> {
  const [values, grid, marks]: [Cell[][], Cell[][], Mark[][]] = [[], [], []];
  const meanings = new Map<string, Meaning>();
  const meaningOf = (format: string): Meaning => {
    if (!meanings.has(format)) meanings.set(format, showsDate(format) ? "date" : textOfFormat(format) && { format });
    return meanings.get(format);
  };
  for (const block of blocksOf(area)) {
    const range = rangeAt(sheet, block).load("values, valueTypes, numberFormat");
    await sheet.context.sync();
    const { valueTypes, numberFormat } = range;
    range.values.forEach((row, down) => {
      const cells = row.map((value, across) => cellOf(value, valueTypes[down]![across]!));
      let shown = cells;
      cells.forEach((cell, across) => {
        const meaning = typeof cell === "number" ? meaningOf(numberFormat[down]![across]) : undefined;
        if (meaning === "date") (shown = [...shown])[across] = dateText(cell as number);
        else if (meaning) (marks[grid.length] ??= [])[across] = meaning;
      });
      values.push(cells);
      grid.push(shown);
    });
    onProgress?.(grid.length / area.rows);
  }
  return { values, grid, marks: marks.length > 0 ? marks : undefined };
}

/** Errors, pictures and linked data types all arrive as an error's code, which text could spell too. */
function cellOf(value: string | number | boolean, type: Excel.RangeValueType): Cell {
  const isFaulty = type === Excel.RangeValueType.error || type === Excel.RangeValueType.richValue;
  return isFaulty && typeof value === "string" ? { code: value } : value;
}
