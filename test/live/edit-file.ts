import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { escapeXml } from "../../files/common/escape-xml";
import { type Cell, columnLetters } from "../../src/common/cells";
import { LIVE_FIELDS } from "../../src/documents/live/fields";
import { headerOf } from "../../src/reading/fields";
import { movedFormula } from "../../src/sheet/area";
import type { Sheet } from "../../src/sheet/sheet";
import { valuesOf } from "./compare";
import type { Typed } from "./hoists";

/** What a recipient does to a written file. Cached values are left as they were, so only a recalculation mends them. */

const FIRST_SHEET = "xl/worksheets/sheet1.xml";

export function editHoistSheet(file: Uint8Array, edit: (xml: string) => string): Uint8Array {
  const parts = unzipSync(file);
  return zipSync({ ...parts, [FIRST_SHEET]: strToU8(edit(strFromU8(parts[FIRST_SHEET]!))) }, { level: 1 });
}

function content(cell: Cell) {
  if (cell === null || cell === undefined) return "/>";
  if (typeof cell === "object") return ` t="e"><f>${cell.code}</f><v>${cell.code}</v></c>`;
  if (typeof cell === "string") return ` t="inlineStr"><is><t xml:space="preserve">${escapeXml(cell)}</t></is></c>`;
  return `${typeof cell === "boolean" ? ' t="b"' : ""}><v>${Number(cell)}</v></c>`;
}

/** Types over every input of the rows from `firstRow` on, counted from 1. */
export function typeIn(xml: string, sheet: Sheet, hoists: readonly Typed[], firstRow = 2): string {
  const [header = []] = valuesOf({ ...sheet, rows: sheet.rows.slice(0, 1) });
  const results = header.indexOf("Coupling");
  const placeOf = (name: string) => header.findIndex((cell, at) => cell === name && (at < results || at > results + 7));
  const keys = new Map(LIVE_FIELDS.map((field) => [columnLetters(placeOf(headerOf(field))), field.key]));
  return xml.replace(/<c r="([A-Z]+)(\d+)" s="\d+"(?:\/>|.*?<\/c>)/g, (whole, column: string, row: string) => {
    const [key, hoist] = [keys.get(column), hoists[Number(row) - firstRow]];
    return key && hoist ? `<c r="${column}${row}"${content(hoist[key])}` : whole;
  });
}

/** Copies a row, counted from 1, to one under the sheet's last. */
export function fillDown(xml: string, from: number, to: number): string {
  const copy = new RegExp(`<row r="${from}".*?</row>`)
    .exec(xml)![0]
    .replace(/ r="([A-Z]*)\d+"/g, ` r="$1${to}"`)
    .replace(/(?<=<f>).*?(?=<\/f>)/g, (formula) =>
      movedFormula(formula.replaceAll("&quot;", '"'), { row: to - from, column: 0 }),
    );
  return xml.replace(/<dimension [^>]*>/, "").replace("</sheetData>", () => `${copy}</sheetData>`);
}
