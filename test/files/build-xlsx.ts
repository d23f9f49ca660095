import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { columnLetters } from "../../src/common/cells";

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml";

export interface ExtraPart {
  /** From the package's root. */
  name: string;
  content: string | Uint8Array;
  contentType?: string;
  /** The part that refers to it, `""` for the package; the workbook by default. */
  from?: string;
  relationship?: string;
  id?: string;
}

export interface Book {
  /** The XML of each sheet's rows, by its name. */
  sheets: Record<string, string>;
  /** XML that follows `</sheetData>`. */
  after?: Record<string, string>;
  hidden?: string[];
  /** The content of each `<si>`. */
  strings?: string[];
  /** Built-in ids or codes; the first is style 1. */
  formats?: (number | string)[];
  /** XML around `<sheets>`. */
  properties?: string;
  workbookEnd?: string;
  macros?: boolean;
  parts?: ExtraPart[];
}

export const escaped = (text: string) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/"/g, "&quot;");

/** A package written out by hand, part by part, so that a test decides every detail of the XML. */
export function xlsxParts(book: Book): Record<string, string | Uint8Array> {
  const names = Object.keys(book.sheets);
  const formats = book.formats ?? [];
  const own = (kind: string, name: string, content: string, id?: string): ExtraPart => ({
    name: `xl/${name}.xml`,
    content,
    contentType: `${SPREADSHEET}.${kind}+xml`,
    relationship: `${RELATIONSHIPS}/${kind}`,
    id,
  });
  const sheetList = names.map((name, i) => {
    const state = book.hidden?.includes(name) ? ' state="hidden"' : "";
    return `<sheet name="${escaped(name)}" sheetId="${i + 1}"${state} r:id="sheet${i}"/>`;
  });
  const codes = formats.map((f, i) =>
    typeof f === "string" ? `<numFmt numFmtId="${164 + i}" formatCode="${escaped(f)}"/>` : "",
  );
  const styles = formats.map((f, i) => `<xf numFmtId="${typeof f === "string" ? 164 + i : f}"/>`);
  const namespaces = `xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"`;
  const parts: ExtraPart[] = [
    {
      name: "xl/workbook.xml",
      content: `<workbook ${namespaces}>${book.properties ?? ""}<sheets>${sheetList.join("")}</sheets>${book.workbookEnd ?? ""}</workbook>`,
      contentType: book.macros
        ? "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
        : `${SPREADSHEET}.sheet.main+xml`,
      from: "",
      relationship: `${RELATIONSHIPS}/officeDocument`,
    },
    ...names.map((name, i) =>
      own(
        "worksheet",
        `worksheets/sheet${i + 1}`,
        `<?xml version="1.0" encoding="UTF-8"?>\r\n<worksheet ${namespaces}><sheetData>${book.sheets[name]}</sheetData>${book.after?.[name] ?? ""}</worksheet>`,
        `sheet${i}`,
      ),
    ),
    own(
      "sharedStrings",
      "sharedStrings",
      `<sst xmlns="${MAIN}">${(book.strings ?? []).map((item) => `<si>${item}</si>`).join("")}</sst>`,
    ),
    own(
      "styles",
      "styles",
      `<styleSheet xmlns="${MAIN}"><numFmts>${codes.join("")}</numFmts><cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>${styles.join("")}</cellXfs></styleSheet>`,
    ),
    ...(book.parts ?? []),
  ];

  const overrides = parts.map(({ name, contentType }) =>
    contentType ? `<Override PartName="/${name}" ContentType="${contentType}"/>` : "",
  );
  const files: Record<string, string | Uint8Array> = {
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`,
  };
  const links: Record<string, string> = {};
  parts.forEach(({ name, content, from = "xl/workbook.xml", relationship, id }, i) => {
    files[name] = content;
    if (!relationship) return;
    const folder = from.replace(/[^/]*$/, "");
    const target = name.startsWith(folder) ? name.slice(folder.length) : `/${name}`;
    const owner = `${folder}_rels/${from.slice(folder.length)}.rels`;
    links[owner] =
      `${links[owner] ?? ""}<Relationship Id="${id ?? `rId${i}`}" Type="${relationship}" Target="${target}"/>`;
  });
  for (const [owner, xml] of Object.entries(links)) {
    files[owner] =
      `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${xml}</Relationships>`;
  }
  return files;
}

export function zip(files: Record<string, string | Uint8Array>, level: 0 | 1 = 1): Uint8Array {
  const entries = Object.entries(files).map(([name, file]) => [name, typeof file === "string" ? strToU8(file) : file]);
  return zipSync(Object.fromEntries(entries), { level });
}

export const xlsx = (book: Book) => zip(xlsxParts(book));

export function unzipText(bytes: Uint8Array): Record<string, string> {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]));
}

/** A number, a text, a gap, or what follows the address in a cell's XML: `{ xml: ' t="e"><v>#N/A</v>' }`. */
export type TestCell = number | string | null | { xml: string };

export function rowsXml(rows: TestCell[][], firstRow = 1): string {
  const cellXml = (cell: TestCell) => {
    if (typeof cell === "number") return `><v>${cell}</v>`;
    return typeof cell === "string" ? ` t="inlineStr"><is><t>${escaped(cell)}</t></is>` : cell?.xml;
  };
  return rows
    .map((cells, i) => {
      const row = firstRow + i;
      const xml = cells.map((cell, c) => (cell === null ? "" : `<c r="${columnLetters(c)}${row}"${cellXml(cell)}</c>`));
      return `<row r="${row}">${xml.join("")}</row>`;
    })
    .join("");
}
