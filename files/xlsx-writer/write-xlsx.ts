import { strToU8, Zip, ZipDeflate } from "fflate";
import type { Sheet } from "../../src/sheet/sheet";
import { uniqueSheetName } from "../../src/sheet/sheet-name";
import { SharedStrings, sheetData } from "./cells";
import type { Rasteriser } from "./frame";
import { Looks } from "./looks";

export type { Rasteriser };

export interface WriteOptions {
  /** Needed only for sheets with pictures. */
  readonly rasterise?: Rasteriser;
  readonly onProgress?: (fraction: number) => void;
}

/** XML is packed in pieces of about this many characters. */
const PIECE = 1 << 20;

/**
 * An xlsx file of these sheets. exceljs builds everything around the cells, and is loaded only now. The cells are
 * streamed into its package, because exceljs holds more than a kilobyte for each and loses a cached "" or 0.
 */
export async function writeXlsx(sheets: readonly Sheet[], options: WriteOptions = {}): Promise<Uint8Array> {
  const { buildFrame } = await import("./frame");
  const looks = new Looks(sheets);
  const frame = await buildFrame(withLegalNames(sheets), looks.all, options.rasterise);

  const packed: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  const open = (name: string): ZipDeflate => {
    const part = new ZipDeflate(name, { level: 3 });
    zip.add(part);
    return part;
  };
  for (const [name, bytes] of frame.otherParts) open(name).push(bytes, true);

  const strings = new SharedStrings();
  const allRows = sheets.reduce((sum, { rows }) => sum + rows.length, 0);
  let doneRows = 0;
  for (const [index, { name, before, after }] of frame.sheetParts.entries()) {
    const sheet = sheets[index]!;
    const rows = sheetData(sheet, (look, value) => frame.styleIds[looks.indexOf(look, value)]!, strings);
    await pack(open(name), before, rows, after, (count) => options.onProgress?.((doneRows + count) / allRows));
    doneRows += sheet.rows.length;
  }
  await pack(open(frame.stringsPart), strings.opening, strings.items(), strings.closing);
  zip.end();
  return joined(packed);
}

function withLegalNames(sheets: readonly Sheet[]): Sheet[] {
  const taken: string[] = [];
  return sheets.map((sheet) => {
    const name = uniqueSheetName(sheet.name.replace(/_(?=x[0-9a-f]{4})|[\p{Cs}\ufffe\uffff]/giu, " "), taken);
    taken.push(name);
    return { ...sheet, name };
  });
}

/** Pauses after each piece, so that a page can repaint. */
async function pack(
  part: ZipDeflate,
  before: string,
  items: Iterable<string>,
  after: string,
  onPiece?: (itemsDone: number) => void,
): Promise<void> {
  let xml = before;
  let count = 0;
  for (const item of items) {
    xml += item;
    count++;
    if (xml.length < PIECE) continue;
    part.push(strToU8(xml));
    xml = "";
    onPiece?.(count);
    await new Promise((resume) => setTimeout(resume));
  }
  part.push(strToU8(xml + after), true);
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
