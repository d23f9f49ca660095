import type { XmlVisitor } from "./xml-visitor";

export const ROW_END = "</row>";
/** `<row>`, `<c>`, `<v>`. */
export const ROW_DEPTH = 3;

/** What may follow a row's number, in the order of the schema. Each may stand once, so that none is repeated. */
const LAYOUT = "spans s customFormat ht hidden customHeight outlineLevel collapsed thickTop thickBot x14ac:dyDescent";
const LAYOUT_PATTERNS = LAYOUT.split(" ").map((name) => `(?: ${name}="[\\w.:]*")?`);
const ROW_START = new RegExp(`<row r="(\\d+)"${LAYOUT_PATTERNS.join("")}>`, "y");
const CELL = /<c r="(\w+)"(?: s="(\d+)")?(?: t="(\w+)")?(?:\/>|><v>([\w .+-]+)<\/v><\/c>)/y;

/**
 * Reads a row of bare values, spelt as Excel spells it, several times faster than the XML parser. Only well-formed XML
 * matches. Gives the place in `text` past the row; or `start`, having reported nothing, for anything else. `offset` is
 * where `text` begins in its document. Of the row's own attributes, only its number is reported.
 */
export function readPlainRow(text: string, start: number, offset: number, visitor: XmlVisitor): number {
  ROW_START.lastIndex = start;
  const row = ROW_START.exec(text);
  if (!row) return start;
  const cells: RegExpExecArray[] = [];
  let end = (CELL.lastIndex = ROW_START.lastIndex);
  for (let cell = CELL.exec(text); cell; cell = CELL.exec(text)) {
    cells.push(cell);
    end = CELL.lastIndex;
  }
  if (!text.startsWith(ROW_END, end)) return start;

  visitor.open("row", { r: row[1] }, offset + start + row[0].length);
  for (const cell of cells) report(cell, offset, visitor);
  visitor.close("row", offset + end + ROW_END.length);
  return end + ROW_END.length;
}

function report(cell: RegExpExecArray, offset: number, visitor: XmlVisitor): void {
  const attributes = { r: cell[1], s: cell[2], t: cell[3] };
  const value = cell[4];
  const end = offset + cell.index + cell[0].length;
  if (value === undefined) visitor.open("c", attributes, end);
  else {
    const valueStart = end - "</v></c>".length - value.length;
    visitor.open("c", attributes, valueStart - "<v>".length);
    visitor.open("v", {}, valueStart);
    visitor.text(value);
    visitor.close("v", end - "</c>".length);
  }
  visitor.close("c", end);
}
