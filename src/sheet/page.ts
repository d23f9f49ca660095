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
export type PageCell = string | (StyledCell & CellExtras);

interface CellExtras {
  /** It is coloured by the status that it holds. */
  readonly status?: true;
  /** It turns amber while its text starts so; with "", while it holds any. */
  readonly warnsOf?: string;
  /** It turns grey once the page is no longer as issued. */
  readonly fades?: true;
  readonly rule?: Omit<Validation, "area">;
  /** On this sheet. Cells that share a name make one block. */
  readonly name?: string;
  /** The sheet that it leads to. */
  readonly link?: string;
}

const A4_INCHES = { width: 8.27, height: 11.69 };
const PRINTED_WIDTH_PX = 96 * (A4_INCHES.width - PAGE_MARGINS_INCHES.left - PAGE_MARGINS_INCHES.right);
const PRINTED_HEIGHT_POINTS = 72 * (A4_INCHES.height - PAGE_MARGINS_INCHES.top - PAGE_MARGINS_INCHES.bottom);
const POINTS_PER_PIXEL = 0.75;
const GAP_POINTS = 5;
/** A section moves to the next page whole, unless that would leave more than this share of a page empty. */
const MOST_LEFT_EMPTY = 0.6;
/** A row is at most 409 points high and clips what needs more, so a longer text takes several. */
const ROW_OF_TEXT = /\S[^]{0,1500}(?=\s|$)|\S{1500}/g;

/**
 * A4 paper in portrait, filled from the top and scaled only to its width. Merged cells do not size their rows, so every
 * row is given a height.
 */
export class Page {
  private readonly rows: SheetCell[][] = [];
  private readonly heights: number[] = [];
  private readonly breaks: number[] = [];
  private readonly extras: (CellExtras & { readonly area: Area })[] = [];
  private readonly pictures: Picture[] = [];
  private readonly charts: PlacedChart[] = [];
  /** Where the open section starts, and its first row that is no heading. */
  private opened = { start: 0, body: 0, fades: false };
  /** Of the open table. */
  private heading: Parameters<Page["row"]> | undefined;

  constructor(private readonly widths: readonly number[]) {}

  /** Each cell covers its number of columns in `spans`; the last covers whatever is left. */
  row(spans: readonly number[], cells: readonly PageCell[], leastPoints = 0): void {
    const placed: SheetCell[] = [];
    const extras: (CellExtras & { column: number })[] = [];
    let points = leastPoints;
    cells.forEach((given, index) => {
      const { status, warnsOf, fades, rule, name, link, ...cell } =
        typeof given === "string" ? styled(given, "pageText") : given;
      const column = placed.length;
      const span = index === cells.length - 1 ? this.widths.length - column : spans[index]!;
      placed.push({ ...cell, span }, ...Array<null>(span - 1).fill(null));
      points = Math.max(points, heightOf(cell, this.widths.slice(column, column + span)));
      const isFaded = fades || (this.opened.fades && cell.style !== "pageDoubt") || undefined;
      extras.push({ status, warnsOf, fades: isFaded, rule, name, link, column });
    });
    this.makeRoom(points);
    const row = this.rows.push(placed) - 1;
    this.heights.push(points);
    for (const { column, ...extra } of extras)
      this.extras.push({ ...extra, area: { row, column, rows: 1, columns: 1 } });
  }

  /** A table that runs onto the next page gets its heading there again. */
  header(spans: readonly number[], headings: readonly PageCell[]): void {
    this.heading = undefined;
    const cells = headings.map((heading) => (typeof heading === "string" ? styled(heading, "pageHead") : heading));
    this.row(spans, cells);
    this.heading = [spans, cells];
    this.opened.body = this.rows.length;
  }

  /** Across the whole page. It ends a table. */
  paragraph(text: string, style: StyleName = "pageProse"): void {
    this.heading = undefined;
    for (const part of text.match(ROW_OF_TEXT) ?? []) this.row([], [styled(part, style)]);
  }

  section(title: PageCell, fades?: "fades"): void {
    this.heading = undefined;
    this.rows.push([]);
    this.heights.push(GAP_POINTS);
    this.opened = { start: this.rows.length, body: this.rows.length + 1, fades: false };
    this.row([], [typeof title === "string" ? styled(title, "heading") : title]);
    this.opened.fades = !!fades;
  }

  private makeRoom(points: number): void {
    const [top, next] = [this.breaks.at(-1) ?? 0, this.rows.length];
    const { start, body } = this.opened;
    if (sum(this.heights.slice(top)) + points <= this.room) return;
    const isBare = next <= body;
    if (start > top && (isBare || sum(this.heights.slice(start)) <= MOST_LEFT_EMPTY * this.room)) {
      this.breaks.push(start);
      return this.makeRoom(points);
    }
    this.breaks.push(next);
    if (this.heading) this.row(...this.heading);
  }

  /** It stands in one tall row, which no page break can divide. */
  picture(drawing: Drawing): void {
    this.heading = undefined;
    this.row([], [], drawing.height * POINTS_PER_PIXEL + GAP_POINTS);
    this.pictures.push({ drawing, row: this.rows.length - 1, column: 0, widthPx: drawing.width });
  }

  /** Across the whole page. */
  chart(chart: Chart, heightPx: number): void {
    this.row([], [], heightPx * POINTS_PER_PIXEL);
    this.charts.push({ chart, area: { row: this.rows.length - 1, column: 0, rows: 1, columns: this.widths.length } });
  }

  /** In points. Columns print a little wider than they are on the screen, which leaves room to spare. */
  private get room(): number {
    return PRINTED_HEIGHT_POINTS / Math.min(1, PRINTED_WIDTH_PX / pixelsOf(this.widths));
  }

  /** In points, on the first page. */
  get roomLeft(): number {
    return this.room - sum(this.heights);
  }

  /** `isChanged` is the formula that tells when the page is no longer as issued. */
  toSheet(name: string, footer: string, isChanged?: string): Sheet {
    const { widths, extras, pictures, charts } = this;
    const localNames: Record<string, Area> = {};
    for (const { name: own, area } of extras) {
      if (own === undefined) continue;
      const { row, column } = localNames[own] ?? area;
      localNames[own] = { row, column, rows: area.row - row + 1, columns: area.column - column + 1 };
    }
    const area = { row: 0, column: 0, rows: this.rows.length, columns: widths.length };
    return {
      name,
      rows: [...this.rows],
      widths,
      heights: { ...this.heights },
      statusAreas: extras.flatMap((extra) => (extra.status ? extra.area : [])),
      warnings: extras.flatMap(({ warnsOf: start, area }) => (start === undefined ? [] : { start, area })),
      faded: isChanged
        ? { when: isChanged, areas: extras.flatMap((extra) => (extra.fades ? extra.area : [])) }
        : undefined,
      validations: extras.flatMap(({ rule, area }) => (rule ? { ...rule, area } : [])),
      links: extras.flatMap(({ link: sheet, area }) => (sheet ? { sheet, area } : [])),
      localNames,
      pictures,
      charts,
      hideGridlines: true,
      print: { orientation: "portrait", pagesWide: 1, breaks: [...this.breaks], area, footer },
    };
  }
}

export function styled(value: string, style: StyleName): Exclude<PageCell, string> {
  return { value, style };
}

export function statusCell(status: string): Exclude<PageCell, string> {
  return { ...styled(status, "pageStrong"), status: true };
}

/** A utilisation; blank for 0. */
export function shareCell(value = 0): StyledCell {
  return { value: value || "", style: "pageFigure", format: "0.0%" };
}

/** The whole number, showing the digits that the calculation's text shows. */
export function figureCell(value: number): StyledCell {
  const style = "pageFigure";
  const text = shown(value);
  if (text.length > 9 || text.includes("e")) return { value, style, format: "0.0000E+00" };
  return { value, style, format: text.replace(/^\d+/, "0").replace(/\d/g, "0") };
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
