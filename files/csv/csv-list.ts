import Papa from "papaparse";
import { type Cell, type Grid, MAX_COLUMNS } from "../../src/common/cells";
import { remark } from "../../src/messages/finding";
import { NO_MAP } from "../../src/reading/map";
import { isFigure } from "../../src/reading/numbers";
import type { ReadSettings } from "../../src/reading/source";
import { FileError } from "../common/file-error";
import { emptyFile, notASpreadsheet } from "../common/file-kind";
import { tooManyColumns, tooManyRows } from "../common/limits";
import type { ListFile, ReadOptions } from "../common/list-types";
import { findListHeader, type ListHeader, mostFilledRows } from "../common/list-header";
import { guessCodePage } from "./code-page";
import { markedEncoding, unicodeIn } from "./decode";
import { decodeAs, encodingNamed, USUAL_ENCODING } from "./encodings";
import { checkExtent } from "./extent";
import { holdsSeveralRows, mendQuotes, strayQuote } from "./quotes";

const SEPARATORS = [",", ";", "\t", "|"];

/** Excel's way to name the separator, on a first line of its own. */
const SEPARATOR_LINE = /^"?sep=([^\w\r\n"\\\]^-])"?[^\w\r\n]*?(?=[\r\n]|$)/i;

/** As far as the header is looked for. */
const HEAD_BYTES = 256 * 1024;
const HEAD_ROWS = 250;

const EMPTY_ROW: readonly Cell[] = [];

interface Layout {
  readonly separator: string;
  readonly header: ListHeader | undefined;
}

/** How well some rows suit the reader, under one separator. The highest wins; 0 leaves the choice to their shape. */
export type Judge = (rows: Grid) => { readonly score: number; readonly header?: ListHeader };

/** Reads delimited text. Cells stay strings: what they mean is for the core's reader to say. */
export function readCsvList(bytes: Uint8Array, options: ReadOptions, judge?: Judge): ListFile {
  const { catalogue, map = NO_MAP, name, sheet, onProgress } = options;
  if (sheet !== undefined) throw new FileError(`The file is plain text, so it has no sheet "${sheet}".`);
  const settings: ReadSettings = { catalogue, map };
  const asked = options.encoding === undefined ? undefined : encodingNamed(options.encoding);
  const encoding = markedEncoding(bytes) ?? asked ?? unicodeIn(bytes) ?? guessCodePage(bytes, map);

  const head = decodeAs(encoding, bytes.subarray(0, HEAD_BYTES));
  checkIsDelimitedText(head);
  const [separatorLine = "", named] = SEPARATOR_LINE.exec(head) ?? [];
  const byLabels: Judge = (rows) => {
    const header = findListHeader(rows, settings);
    return { score: header?.knownLabels ?? 0, header };
  };
  const layout = findLayout(
    unifyLineEnds(head.slice(separatorLine.length)),
    named ? [named] : SEPARATORS,
    judge ?? byLabels,
  );
  checkExtent(bytes, mostFilledRows(layout.header));
  const text = unifyLineEnds(withoutEmptyEnd(decodeAs(encoding, bytes).slice(separatorLine.length)));
  const grid = parse(mendQuotes(text, layout.separator), layout, onProgress);

  const isPage = !encoding.startsWith("utf-");
  const remarks = isPage && !asked && encoding !== USUAL_ENCODING ? [remark("encoding", { encoding })] : undefined;
  return {
    source: { grid, name, separator: layout.separator, remarks },
    settings,
    encoding: isPage ? encoding : undefined,
  };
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

/**
 * The separator is the one that makes the most known labels; counting would fall for decimal commas. With none, it is
 * the one that parts the most lines into words and figures.
 */
function findLayout(head: string, candidates: readonly string[], judge: Judge): Layout {
  const tried = candidates
    .filter((separator) => head.includes(separator))
    .map((separator) => {
      const options = { delimiter: separator, newline: lineEnd(head), preview: HEAD_ROWS, fastMode: false };
      const rows = Papa.parse<string[]>(mendQuotes(head, separator), options).data;
      const { score, header } = judge(rows.map((row) => row.slice(0, MAX_COLUMNS)));
      const holdsOthers = (cell: string): boolean => /[;\t|]/.test(cell);
      const parted = rows.filter(
        (row) => row.length > 1 && !row.some(holdsOthers) && (row.some(isFigure) || row === rows[0]),
      ).length;
      return { separator, header, score, parted, columns: Math.max(...rows.map(filledWidth)) };
    });
  const [best] = [...tried].sort((a, b) => b.score - a.score || (a.score > 0 ? 0 : b.parted - a.parted));
  if ((best?.score ? [best] : tried).some(({ columns }) => columns > MAX_COLUMNS)) throw tooManyColumns();
  return best ?? { separator: candidates[0] ?? ",", header: undefined };
}

function filledWidth(cells: readonly string[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1]?.trim() === "") width--;
  return width;
}

function parse(text: string, layout: Layout, onProgress: ReadOptions["onProgress"]): (readonly Cell[])[] {
  const { separator, header } = layout;
  const width = header?.width ?? Infinity;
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
      if (filled === 0) grid.push(EMPTY_ROW);
      else grid.push(cells.length > filled + 16 || cells.length > MAX_COLUMNS ? cells.slice(0, filled) : cells);
      if (grid.length % 8192 === 0) onProgress?.(end / text.length);
    },
  });
  return grid;
}
