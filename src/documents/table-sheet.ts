import { type OutputCell, Problem } from "../messages/problem";
import { RESULT_LOOKS } from "./result-looks";
import type { Look, Sheet, SheetCell, StyledCell } from "../sheet/sheet";

export interface PlainTable {
  readonly title: string;
  /** A line under the title, such as the source. */
  readonly note: string;
  /** The header, with units, then the body. */
  readonly rows: readonly (readonly OutputCell[])[];
}

/** Other columns show as many decimals as their figures have. */
const FORMATS = new Map(Object.entries(RESULT_LOOKS).map(([heading, { format }]) => [heading, format]));
const MOST_DECIMALS = 4;
/** In characters; longer text wraps. */
const WIDEST = 60;
const LINE_POINTS = 15;

/** A formatted table under its title and note. With a formula that spills these very rows, that stands in for them. */
export function tableSheet(table: PlainTable, formula?: string): Sheet {
  const [header = [], ...body] = table.rows;
  const columns = header.map((heading, index) =>
    layOut(
      String(heading),
      body.map((row) => row[index] ?? ""),
    ),
  );
  const widths = columns.map(({ width }) => width);
  const cells = table.rows.map((row, down) =>
    columns.map(({ look }, across): StyledCell => {
      const cell: Look = down === 0 ? { style: "header" } : look;
      if (formula === undefined) return { ...cell, value: row[across] ?? "" };
      return down === 0 && across === 0 ? { ...cell, formula } : cell;
    }),
  );

  const note = wrapped(
    table.note,
    Math.max(
      WIDEST,
      widths.reduce((sum, width) => sum + width, 0),
    ),
  );
  const top: SheetCell[][] = [
    [{ value: table.title, style: "title" }],
    ...note.map((value): SheetCell[] => [{ value, style: "note" }]),
  ];
  const headerRow = top.length;
  // Excel does not fit a row to text that spills into it.
  const heights = table.rows.flatMap((row, down) => {
    const lines = Math.max(
      ...row.map((cell, across) =>
        typeof cell === "string" ? wrapped(cell, widths[across]! - (down === 0 ? 1 : 0)).length : 1,
      ),
    );
    return lines > 1 ? [[headerRow + down, lines * LINE_POINTS + 3]] : [];
  });
  return {
    name: table.title,
    rows: [...top, ...cells],
    widths,
    heights: Object.fromEntries(heights),
    freeze: { rows: headerRow + 1, columns: 0 },
    statusAreas: header.flatMap((heading, column) =>
      heading === "Status" && body.length > 0 ? [{ row: headerRow + 1, column, rows: body.length, columns: 1 }] : [],
    ),
    print: { orientation: "landscape", pagesWide: 1, titleRow: headerRow },
  };
}

function layOut(heading: string, values: readonly OutputCell[]): { look: Look; width: number } {
  const numbers = values.filter((value) => typeof value === "number");
  const decimals = numbers.reduce((most, value) => Math.max(most, decimalsOf(value)), 0);
  const format = FORMATS.get(heading) ?? (decimals > 0 ? `#,##0.${"0".repeat(decimals)}` : "#,##0");
  const shown = (value: OutputCell): string => {
    if (value instanceof Problem) return value.code;
    return typeof value === "number"
      ? value.toLocaleString("en-GB", { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
      : `${value}`;
  };
  const longest = [...values.map(shown), ...heading.split(" ")].reduce((most, text) => Math.max(most, text.length), 0);
  const width = Math.min(WIDEST, Math.max(longest, Math.ceil(heading.length / 3)) + 3);
  // The padding keeps a figure apart from text in the next column.
  return { look: numbers.length > 0 ? { style: "figure", format: `${format}_W` } : { style: "wrapped" }, width };
}

/** A calculated value has no last digit; it shows one decimal. */
function decimalsOf(value: number): number {
  const decimals = String(value).split(".")[1]?.length ?? 0;
  return decimals > MOST_DECIMALS ? 1 : decimals;
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last]!.length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
