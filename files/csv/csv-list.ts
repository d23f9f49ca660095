import Papa from "papaparse";
import { type Cell, type DecimalMark, type FaultyCell, MAX_COLUMNS } from "../../src/common/cells";
import { FileError } from "../common/file-error";
import { emptyFile, notASpreadsheet } from "../common/file-kind";
import { tooManyColumns, tooManyRows } from "../common/limits";
import type { ListFile, ReadOptions } from "../common/list-types";
import { findListHeader, type ListHeader, mostFilledRows } from "../common/list-header";
import { decodeText } from "./decode";
import { checkExtent } from "./extent";
import { holdsSeveralRows, mendQuotes, strayQuote } from "./quotes";

const SEPARATORS = [",", ";", "\t", "|"];
const DECIMAL_MARKS: Readonly<Record<string, DecimalMark>> = { ",": ".", ";": "," };

/** Excel's way to name the separator, on a first line of its own. */
const SEPARATOR_LINE = /^"?sep=([^\w\r\n"\\\]^-])"?[^\w\r\n]*?(?=[\r\n]|$)/i;

/** As far as the header is looked for. */
const HEAD_BYTES = 256 * 1024;
const HEAD_ROWS = 250;

const EMPTY_ROW: readonly Cell[] = [];

interface Layout {
  readonly separator: string;
  readonly header: ListHeader | undefined;
  /** The header's cells, empty ones included. */
  readonly width: number;
}

/** Reads delimited text. Cells stay strings: what they mean is for the core's reader to say. */
export function readCsvList(bytes: Uint8Array, { sheet, onProgress }: ReadOptions): ListFile {
  if (sheet !== undefined) throw new FileError(`The file is plain text, so it has no sheet "${sheet}".`);
  const head = decodeText(bytes, HEAD_BYTES);
  checkIsDelimitedText(head);
  const [separatorLine = "", named] = SEPARATOR_LINE.exec(head) ?? [];
  const layout = findLayout(unifyLineEnds(head.slice(separatorLine.length)), named ? [named] : SEPARATORS);
  checkExtent(bytes, mostFilledRows(layout.header));
  const text = unifyLineEnds(withoutEmptyEnd(decodeText(bytes).slice(separatorLine.length)));
  const grid = parse(mendQuotes(text, layout.separator), layout, onProgress);
  return { grid, decimalMark: DECIMAL_MARKS[layout.separator] };
}

/** Drops empty rows, and the padding of old programs, from the end. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && (text.charCodeAt(end - 1) <= 32 || SEPARATORS.includes(text.charAt(end - 1)))) end--;
  if (end === 0) throw emptyFile();
  while (end < text.length && SEPARATORS.includes(text.charAt(end))) end++;
  return text.slice(0, end);
}

function checkIsDelimitedText(text: string): void {
  const sample = text.slice(0, 4096);
  // eslint-disable-next-line no-control-regex -- control characters are what is counted
  const controls = sample.replace(/[\0\x1a]+$/, "").match(/[\x00-\x08\x0e-\x1f\ufffd]/g)?.length ?? 0;
  if (controls > sample.length / 50) throw notASpreadsheet("binary data");
  if (/^\s*<(\?xml|!doctype|html|table|meta)/i.test(sample)) throw notASpreadsheet("a web page or XML document");
}

/** Leaves `\n` or `\r\n` throughout; a file that has one of them already is not copied. */
function unifyLineEnds(text: string): string {
  const mixed = text.includes("\r") && /\r(?!\n)|(?:^|[^\r])\n/.test(text);
  return mixed ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
}

function lineEnd(text: string): "\r\n" | "\n" {
  return text.includes("\r") ? "\r\n" : "\n";
}

/** The separator is the one that makes the most hoist columns of a header; counting would fall for decimal commas. */
function findLayout(head: string, candidates: readonly string[]): Layout {
  let best: Layout = { separator: candidates[0] ?? ",", header: undefined, width: Infinity };
  let widest = 0;
  for (const separator of candidates.filter((candidate) => head.includes(candidate))) {
    const options = { delimiter: separator, newline: lineEnd(head), preview: HEAD_ROWS, fastMode: false };
    const rows = Papa.parse<string[]>(mendQuotes(head, separator), options).data;
    const columns = Math.max(...rows.map(filledWidth));
    const header = findListHeader(rows.map((row) => row.slice(0, MAX_COLUMNS)));
    if (header && header.knownColumns.length > (best.header?.knownColumns.length ?? 0)) {
      best = { separator, header, width: rows[header.row]?.length ?? 0 };
      widest = columns;
    } else if (!best.header) widest = Math.max(widest, columns);
  }
  if (widest > MAX_COLUMNS) throw tooManyColumns();
  return best;
}

function filledWidth(cells: readonly string[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1]?.trim() === "") width--;
  return width;
}

function parse(text: string, layout: Layout, onProgress: ReadOptions["onProgress"]): (readonly Cell[])[] {
  const { separator } = layout;
  let { header, width } = layout;
  const hasQuotes = text.includes('"');
  const grid: (readonly Cell[])[] = [];
  const mostRows = mostFilledRows(header);
  let filledRows = 0;
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: lineEnd(text),
    fastMode: false,
    step({ data: cells, errors, meta: { cursor: end } }) {
      if (errors.length > 0) throw strayQuote(text, errors[0]?.index ?? start);
      const severalLines = hasQuotes && text.lastIndexOf("\n", end - 2) >= start;
      if (severalLines && holdsSeveralRows(text.slice(start, end), separator, Math.min(width, cells.length))) {
        throw strayQuote(text, start);
      }
      start = end;

      const filled = filledWidth(cells);
      if (filled > MAX_COLUMNS) throw tooManyColumns();
      if (filled > 0 && ++filledRows > mostRows) throw tooManyRows();
      // A second list further down may be wider than the first.
      const wider = header && filled > width && !cells.some(startsWithDigit) ? findListHeader([cells]) : undefined;
      if (wider && grid.length > (header?.row ?? 0)) [header, width] = [wider, cells.length];
      if (filled === 0) grid.push(EMPTY_ROW);
      else if (header && grid.length > header.row && filled > width) grid.push(checkOverhang(cells, header, width));
      else grid.push(cells.length > filled + 16 || cells.length > MAX_COLUMNS ? cells.slice(0, filled) : cells);
      if (grid.length % 8192 === 0) onProgress?.(end / text.length);
    },
  });
  return grid;
}

function startsWithDigit(cell: string): boolean {
  return /^\s*\d/.test(cell);
}

const SHIFTED: FaultyCell = {
  fault:
    "may be in the wrong column, as the line has more values than the header has names; " +
    "put quotes round a value that holds the separator, or name every column",
};

/** A remark past the header's end is harmless. A figure there was probably pushed along, by an unquoted `18,5`. */
function checkOverhang(cells: readonly string[], { knownColumns }: ListHeader, width: number): readonly Cell[] {
  if (!cells.slice(width).some(startsWithDigit)) return cells.slice(0, MAX_COLUMNS);
  const doubtful = knownColumns.filter((column) => column > 0 && cells[column]?.trim()).pop();
  return cells.slice(0, width).map((cell, column) => (column === doubtful ? SHIFTED : cell));
}
