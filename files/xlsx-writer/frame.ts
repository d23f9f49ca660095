import ExcelJS from "exceljs";
import { strFromU8, strToU8, unzipSync } from "fflate";
import { escapeXml } from "../common/escape-xml";
import { columnLetters } from "../../src/common/cells";
import type { Drawing } from "../../src/drawing/drawing";
import { VERSION } from "../../src/common/product";
import { addressOf, SHEET_COLUMNS } from "../../src/sheet/area";
import type { Look, Sheet } from "../../src/sheet/sheet";
import { plainLine } from "./text";
import { addWorksheet, styleOf } from "./worksheet";

/** Renders a drawing as a PNG of this width. */
export type Rasteriser = (drawing: Drawing, widthPx: number) => Promise<Uint8Array>;

/** A whole xlsx package but for its cells. */
export interface Frame {
  /** Each sheet's XML, either side of its rows. */
  readonly sheetParts: readonly { readonly name: string; readonly before: string; readonly after: string }[];
  readonly stringsPart: string;
  readonly otherParts: readonly (readonly [name: string, bytes: Uint8Array])[];
  /** The `s` attribute for each look. */
  readonly styleIds: readonly number[];
}

const STRINGS_PART = "xl/sharedStrings.xml";
/** A picture has this many pixels for each on the screen, so that it prints sharply. */
const OVERSAMPLING = 2;

/** The sheets' names must be legal and unique. */
export async function buildFrame(
  sheets: readonly Sheet[],
  looks: readonly Look[],
  rasterise: Rasteriser | undefined,
): Promise<Frame> {
  const workbook = new ExcelJS.Workbook();
  workbook.creator = workbook.lastModifiedBy = `DrumCoup ${VERSION}`;
  workbook.views = [{ x: 0, y: 0, width: 28800, height: 16000, firstSheet: 0, activeTab: 0, visibility: "visible" }];
  const [first] = sheets.map((sheet) => addWorksheet(workbook, sheet));
  if (!first) throw new Error("A workbook needs a sheet.");
  await addPictures(workbook, sheets, rasterise);
  // exceljs numbers only the styles that cells use, so each look gets a sample cell, which the real rows replace.
  looks.forEach((look, index) => {
    Object.assign(first.getCell(index + 1, SHEET_COLUMNS), { value: "sample", style: styleOf(look) });
  });

  const stored = await workbook.xlsx.writeBuffer({ zip: { compression: "STORE" } });
  const parts = new Map(
    Object.entries(unzipSync(new Uint8Array(stored), { filter: ({ name }) => !name.endsWith("/") })),
  );
  const take = (name: string): string => {
    const xml = strFromU8(parts.get(name)!);
    parts.delete(name);
    return xml;
  };
  const edit = (name: string, change: (xml: string) => string): unknown => parts.set(name, strToU8(change(take(name))));

  edit("xl/workbook.xml", (xml) => xml.replace("<calcPr", (tag) => definedNames(sheets) + tag));
  sheets
    .filter(({ pictures }) => pictures?.length)
    .forEach((sheet, index) => edit(`xl/drawings/drawing${index + 1}.xml`, (xml) => described(xml, sheet)));
  parts.delete(STRINGS_PART);
  let styleIds: number[] = [];
  const sheetParts = sheets.map((sheet, index) => {
    const name = `xl/worksheets/sheet${index + 1}.xml`;
    const [head = "", rows = "", tail = ""] = take(name)
      .replace("<sheetData/>", "<sheetData></sheetData>")
      .split(/<\/?sheetData>/);
    if (index === 0) styleIds = sampleStyleIds(rows);
    const before = head.replace(/<dimension [^>]*>/, `<dimension ref="${usedRange(sheet)}"/>`);
    return { name, before: `${before}<sheetData>`, after: `</sheetData>${tail}` };
  });
  return { sheetParts, stringsPart: STRINGS_PART, otherParts: [...parts], styleIds };
}

async function addPictures(
  workbook: ExcelJS.Workbook,
  sheets: readonly Sheet[],
  rasterise: Rasteriser | undefined,
): Promise<void> {
  const imageIds = new Map<string, number>();
  for (const { name, pictures = [] } of sheets) {
    for (const [place, { drawing, row, column, widthPx }] of pictures.entries()) {
      if (!rasterise) throw new Error("A sheet with a picture needs a rasteriser.");
      // Sheets share an image, but exceljs mixes them up where one sheet uses an image twice.
      const key = `${place} ${widthPx} ${drawing.svg}`;
      if (!imageIds.has(key)) {
        const buffer = (await rasterise(drawing, widthPx * OVERSAMPLING)) as unknown as ExcelJS.Buffer;
        imageIds.set(key, workbook.addImage({ buffer, extension: "png" }));
      }
      const ext = { width: widthPx, height: Math.round((widthPx * drawing.height) / drawing.width) };
      workbook.getWorksheet(name)!.addImage(imageIds.get(key)!, { tl: { row, col: column }, ext });
    }
  }
}

/** Adds each picture's alternative text, and drops an attribute that the schema does not allow there. */
function described(drawingXml: string, { pictures = [] }: Sheet): string {
  const descriptions = pictures.map(({ drawing }) => escapeXml(plainLine(drawing.description, 1000)));
  return drawingXml
    .replace(/(<xdr:oneCellAnchor) editAs="\w+"/g, "$1")
    .replace(/<xdr:cNvPr /g, (tag) => `${tag}descr="${descriptions.shift()}" `);
}

/** exceljs would leave an apostrophe in a sheet's name undoubled. */
function definedNames(sheets: readonly Sheet[]): string {
  const elements = sheets.flatMap(({ name: sheetName, names = {}, print }, index) => {
    const on = `'${sheetName.replace(/'/g, "''")}'!`;
    const element = (name: string, addresses: readonly string[], scope = ""): string => {
      const references = addresses.map((address) => on + address.replace(/[A-Z]+|\d+/g, "$$$&"));
      return `<definedName name="${name}"${scope}>${escapeXml(references.join(","))}</definedName>`;
    };
    const local = ` localSheetId="${index}"`;
    const { area, titleRow, titleColumn } = print ?? {};
    const titles = [
      ...(titleColumn === undefined ? [] : [columnLetters(titleColumn)]),
      ...(titleRow === undefined ? [] : [titleRow + 1]),
    ].map((line) => `${line}:${line}`);
    return [
      ...Object.entries(names).map(([name, named]) => element(name, [addressOf(named)])),
      ...(area ? [element("_xlnm.Print_Area", [addressOf(area)], local)] : []),
      ...(titles.length > 0 ? [element("_xlnm.Print_Titles", titles, local)] : []),
    ];
  });
  return elements.length > 0 ? `<definedNames>${elements.join("")}</definedNames>` : "";
}

function sampleStyleIds(rowsXml: string): number[] {
  const samples = new RegExp(`<c r="${columnLetters(SHEET_COLUMNS - 1)}\\d+"(?: s="(\\d+)")?`, "g");
  return [...rowsXml.matchAll(samples)].map(([, id]) => Number(id ?? 0));
}

function usedRange({ rows }: Sheet): string {
  const columns = rows.reduce((most, { length }) => Math.max(most, length), 1);
  return addressOf({ row: 0, column: 0, rows: Math.max(1, rows.length), columns });
}
