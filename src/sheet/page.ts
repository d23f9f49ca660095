import type { Drawing } from "../drawing/drawing";
import { shown } from "../common/text";
import {
  type Chart,
  PAGE_MARGINS_INCHES,
  type Picture,
  type PlacedChart,
  type Sheet,
  type SheetCell,
  type StyledCell,
  type StyleName,
  type Validation,
} from "./sheet";
import type { Area } from "../common/cells";
import { heightOf, pixelsOf } from "./row-height";

/** A string is plain text in a box. */
export type PageCell = string | (StyledCell & { readonly status?: true; readonly choices?: readonly string[] });

const A4_INCHES = { width: 8.27, height: 11.69 };
const PRINTED_WIDTH_PX = 96 * (A4_INCHES.width - PAGE_MARGINS_INCHES.left - PAGE_MARGINS_INCHES.right);
const PRINTED_HEIGHT_POINTS = 72 * (A4_INCHES.height - PAGE_MARGINS_INCHES.top - PAGE_MARGINS_INCHES.bottom);
const POINTS_PER_PIXEL = 0.75;
const GAP_POINTS = 5;
/** To save a page, a sheet is scaled down this far, and no further: smaller print could not be read. */
const LEAST_SCALE = 2 / 3;
const LEAST_FILLED = 0.4;
/** A row is at most 409 points high and clips what needs more, so a longer text takes several. */
const ROW_OF_TEXT = /\S[^]{0,1500}(?=\s|$)|\S{1500}/g;

/** A4 paper in portrait, filled from the top. Merged cells do not size their rows, so every row is given a height. */
export class Page {
  private readonly rows: SheetCell[][] = [];
  private readonly heights: number[] = [];
  private readonly sectionStarts: number[] = [];
  private readonly statusAreas: Area[] = [];
  private readonly validations: Validation[] = [];
  private readonly pictures: Picture[] = [];
  private readonly charts: PlacedChart[] = [];

  constructor(private readonly widths: readonly number[]) {}

  /** Each cell covers its number of columns in `spans`; the last covers whatever is left. */
  row(spans: readonly number[], cells: readonly PageCell[], leastPoints = 0): void {
    const row = this.rows.length;
    const placed: SheetCell[] = [];
    let points = leastPoints;
    cells.forEach((given, index) => {
      const { status, choices, ...cell } = typeof given === "string" ? styled(given, "pageText") : given;
      const column = placed.length;
      const span = index === cells.length - 1 ? this.widths.length - column : spans[index]!;
      placed.push({ ...cell, span }, ...Array<null>(span - 1).fill(null));
      points = Math.max(points, heightOf(cell, this.widths.slice(column, column + span)));
      const area = { row, column, rows: 1, columns: 1 };
      if (status) this.statusAreas.push(area);
      if (choices) {
        this.validations.push({ area, rule: { list: choices }, message: "That is not in the list.", lenient: true });
      }
    });
    this.rows.push(placed);
    this.heights.push(points);
  }

  header(spans: readonly number[], headings: readonly string[]): void {
    this.row(
      spans,
      headings.map((heading) => styled(heading, "pageHead")),
    );
  }

  /** Across the whole page. */
  paragraph(text: string, style: StyleName = "pageProse"): void {
    for (const part of text.match(ROW_OF_TEXT) ?? []) this.row([], [styled(part, style)]);
  }

  /** A new page starts at a section, where it can. */
  section(title: string): void {
    this.row([], [], GAP_POINTS);
    this.sectionStarts.push(this.rows.length);
    this.paragraph(title, "heading");
  }

  /** It stands in one tall row, which no page break can divide. */
  picture(drawing: Drawing): void {
    this.row([], [], GAP_POINTS);
    this.pictures.push({ drawing, row: this.rows.length, column: 0, widthPx: drawing.width });
    this.row([], [], drawing.height * POINTS_PER_PIXEL + GAP_POINTS);
  }

  /** Across the whole page. */
  chart(chart: Chart, heightPx: number): void {
    this.charts.push({ chart, area: { row: this.rows.length, column: 0, rows: 1, columns: this.widths.length } });
    this.row([], [], heightPx * POINTS_PER_PIXEL);
  }

  /** In points. Columns print a little wider than they are on the screen, which leaves room to spare. */
  private get room(): number {
    return PRINTED_HEIGHT_POINTS / Math.min(1, PRINTED_WIDTH_PX / pixelsOf(this.widths));
  }

  /** In points, on the first page. */
  get roomLeft(): number {
    return this.room - sum(this.heights);
  }

  /** One page wide. It is scaled down to `pages` where that stays legible, and else takes as many as it needs. */
  toSheet(name: string, footer: string, pages: 1 | 2): Sheet {
    const { rows, widths, statusAreas, validations, pictures, charts, room } = this;
    const breaks = this.breaksFor(room);
    const isScaled = breaks.length >= pages && sum(this.heights) * LEAST_SCALE <= pages * room;
    // A limit on the pages overrides a page break, so it is one or the other.
    const length = isScaled || breaks.length === 0 ? { pagesLong: pages } : { breaks };
    const area = { row: 0, column: 0, rows: rows.length, columns: widths.length };
    return {
      name,
      rows,
      widths,
      heights: { ...this.heights },
      statusAreas,
      validations,
      pictures,
      charts,
      hideGridlines: true,
      print: { orientation: "portrait", pagesWide: 1, ...length, area, footer },
    };
  }

  /** A section moves to the next page whole, unless that would leave most of this one empty. */
  private breaksFor(room: number): number[] {
    const breaks: number[] = [];
    const since = (row: number): number => sum(this.heights.slice(breaks[breaks.length - 1] ?? 0, row));
    this.heights.forEach((_, row) => {
      if (since(row + 1) <= room) return;
      const section = this.sectionStarts.filter((start) => start <= row).pop() ?? 0;
      breaks.push(since(section) >= room * LEAST_FILLED ? section : row);
    });
    return breaks;
  }
}

export function styled(value: string, style: StyleName): Exclude<PageCell, string> {
  return { value, style };
}

export function statusCell(status: string): PageCell {
  return { ...styled(status, "pageStrong"), status: true };
}

/** A utilisation; blank for 0. */
export function shareCell(value = 0): PageCell {
  return value > 0 ? { value, style: "pageFigure", format: "0.0%_0" } : "";
}

/** The whole number, showing the digits that the calculation's text shows. */
export function figureCell(value: number): StyledCell {
  const style = "pageFigure";
  const text = shown(value);
  if (text.length > 9 || text.includes("e")) return { value, style, format: "0.0000E+00" };
  return { value, style, format: `${text.replace(/^\d+/, "0").replace(/\d/g, "0")}_ ` };
}

/** Users' text on one line, and short enough to leave room for the rest of a page. */
export function brief(text: string, length: number): string {
  const line = text
    .slice(0, 10 * length)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  return line.length > length ? `${line.slice(0, length - 1)}…` : line;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
