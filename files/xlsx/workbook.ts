import { damagedWorkbook, FileError } from "../common/file-error";
import { notASpreadsheet } from "../common/file-kind";
import { Archive } from "./archive";
import { decodeXml, findAll, parseXml, relationshipId, type XmlElement } from "./xml";

export interface Relationship {
  readonly id: string | undefined;
  /** The last word of the type's address, which strict and transitional OOXML share: `worksheet`, `calcChain`. */
  readonly kind: string;
  /** The part's name in the archive. */
  readonly target: string;
  readonly element: XmlElement;
}

export interface WorksheetPart {
  readonly name: string;
  readonly part: string;
  /** Its place among all sheets, charts included, as `localSheetId` counts. */
  readonly index: number;
  readonly hidden: boolean;
}

/** An xlsx package, opened as far as its list of sheets. */
export interface Workbook {
  readonly archive: Archive;
  readonly part: string;
  readonly root: XmlElement;
  readonly relationships: readonly Relationship[];
  readonly sheets: readonly WorksheetPart[];
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  const archive = new Archive(bytes);
  const part = relationshipsOf(archive, "").find(({ kind }) => kind === "officeDocument")?.target ?? "xl/workbook.xml";
  if (!archive.has(part) || part.endsWith(".bin")) throw otherPackage(archive);
  const root = readXml(archive, part);
  if (root.name !== "workbook") throw otherPackage(archive);

  const relationships = relationshipsOf(archive, part);
  const byId = new Map(relationships.map((relationship) => [relationship.id, relationship]));
  const sheets = findAll(root, "sheet").flatMap((sheet, index) => {
    const relationship = byId.get(relationshipId(sheet));
    if (!relationship) return [];
    const { name = "", state = "visible" } = sheet.attributes;
    return relationship.kind === "worksheet"
      ? [{ name, part: relationship.target, index, hidden: state !== "visible" }]
      : [];
  });
  if (sheets.length === 0) throw new FileError("The workbook has no worksheet.");
  return { archive, part, root, relationships, sheets };
}

function otherPackage(archive: Archive): FileError {
  if (archive.has("xl/workbook.bin")) {
    return new FileError("The file is a binary Excel workbook (.xlsb); open it in Excel and save it as .xlsx.");
  }
  if (archive.has("content.xml")) return notASpreadsheet("an OpenDocument file (.ods)");
  if (archive.has("Index/Document.iwa")) return notASpreadsheet("an Apple Numbers document");
  if (archive.has("word/document.xml")) return notASpreadsheet("a Word document");
  if (archive.names.some((name) => name.startsWith("xl/"))) return damagedWorkbook();
  return notASpreadsheet("a zip archive with no workbook of its own");
}

export function readXml(archive: Archive, part: string): XmlElement {
  return parseXml(decodeXml(archive.read(part)));
}

/** The workbook's own part of a kind, such as `styles`, if it has one. */
export function partOfKind({ archive, relationships }: Workbook, kind: string): string | undefined {
  return relationships.find((relationship) => relationship.kind === kind && archive.has(relationship.target))?.target;
}

/** Whether a flag such as `date1904` is set on the first element of that name. */
export function workbookFlag({ root }: Workbook, element: string, flag: string): boolean {
  const value = findAll(root, element)[0]?.attributes[flag];
  return value === "1" || value === "true";
}

/** `xl/workbook.xml` → `xl/_rels/workbook.xml.rels`; the package itself is `""`. */
export function relationshipsPart(part: string): string {
  return part.replace(/[^/]*$/, "_rels/$&.rels");
}

/** What a part refers to inside the package. */
export function relationshipsOf(archive: Archive, part: string): Relationship[] {
  const name = relationshipsPart(part);
  if (!archive.has(name)) return [];
  return findAll(readXml(archive, name), "Relationship")
    .filter(({ attributes }) => attributes.TargetMode !== "External")
    .map((element) => {
      const { Id: id, Type: type = "", Target: target = "" } = element.attributes;
      return { id, kind: type.slice(type.lastIndexOf("/") + 1), target: resolve(archive, part, target), element };
    });
}

function resolve(archive: Archive, source: string, target: string): string {
  const path = target.startsWith("/") ? [] : source.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") path.pop();
    else if (step !== "" && step !== ".") path.push(step);
  }
  const name = path.join("/");
  return archive.has(name) ? name : name.replace(/%20/g, " ");
}
