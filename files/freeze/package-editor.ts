import { strToU8, zipSync } from "fflate";
import { escapeXml } from "../common/escape-xml";
import type { Archive } from "../xlsx/archive";
import { readXml, relationshipsOf, relationshipsPart } from "../xlsx/workbook";
import { type Attributes, decodeXml, findAll, type Span } from "../xlsx/xml";

/** A change to one element: its removal, or new attributes or content under the same name. */
export interface Edit {
  readonly span: Span;
  readonly remove?: true;
  /** All of the start tag's attributes; those that are `undefined` are left out. */
  readonly attributes?: Attributes;
  /** As XML, given the element's prefix, such as `x:`. */
  readonly content?: (prefix: string) => string;
}

export const CONTENT_TYPES = "[Content_Types].xml";

/** Collects changes to a package. Whatever no edit touches is copied as it is, down to the character. */
export class PackageEditor {
  /** Both by lower-case part name. */
  private readonly edits = new Map<string, Edit[]>();
  private readonly removed = new Set<string>();

  constructor(private readonly archive: Archive) {}

  edit(part: string, edit: Edit): void {
    const edits = this.edits.get(part.toLowerCase());
    if (edits) edits.push(edit);
    else this.edits.set(part.toLowerCase(), [edit]);
  }

  /** Takes with it the part's own relationships, those that lead to it, and its content type. */
  removePart(part: string): void {
    this.removed.add(part.toLowerCase()).add(relationshipsPart(part).toLowerCase());
  }

  toBytes(): Uint8Array {
    this.forgetRemovedParts();
    const parts = this.archive.names
      .filter((name) => !this.removed.has(name.toLowerCase()))
      .map((name) => {
        const content = this.archive.read(name);
        const edits = this.edits.get(name.toLowerCase());
        return [name, edits ? asUtf8(applyEdits(decodeXml(content), edits)) : content] as const;
      });
    return zipSync(Object.fromEntries(parts));
  }

  private forgetRemovedParts(): void {
    for (const name of this.archive.names) {
      const [, folder, file] = /^(.*)_rels\/([^/]*)\.rels$/.exec(name) ?? [];
      if (folder === undefined) continue;
      for (const { target, element } of relationshipsOf(this.archive, folder + file)) {
        if (this.removed.has(target.toLowerCase())) this.edit(name, { span: element, remove: true });
      }
    }
    for (const element of findAll(readXml(this.archive, CONTENT_TYPES), "Override")) {
      const part = element.attributes.PartName?.slice(1).toLowerCase() ?? "";
      if (this.removed.has(part)) this.edit(CONTENT_TYPES, { span: element, remove: true });
    }
  }
}

function applyEdits(xml: string, edits: Edit[]): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { span, remove, attributes, content } of edits.sort((a, b) => a.span.contentStart - b.span.contentStart)) {
    // No attribute can hold a "<", so the one before a tag's end is that tag's start.
    const start = xml.lastIndexOf("<", span.contentStart - 1);
    pieces.push(xml.slice(done, start));
    done = span.end;
    if (remove) continue;
    const oldTag = xml.slice(start + 1, span.contentStart).replace(/\/?>$/, "");
    const name = oldTag.split(/\s/, 1)[0] ?? "";
    const tag = attributes ? name + formatAttributes(attributes) : oldTag;
    if (content) {
      pieces.push(`<${tag}>${content(name.slice(0, name.indexOf(":") + 1))}</${name}>`);
    } else {
      pieces.push(span.end === span.contentStart ? `<${tag}/>` : `<${tag}>`);
      done = span.contentStart;
    }
  }
  return pieces.join("") + xml.slice(done);
}

function formatAttributes(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escapeXml(value, /[&<>"\t\n\r]/g)}"`))
    .join("");
}

export function escapeContent(text: string): string {
  return escapeXml(text, /[&<>\r]/g);
}

function asUtf8(xml: string): Uint8Array {
  return strToU8(xml.replace(/^(<\?xml[^>]*encoding=["'])utf-16\w*/i, "$1UTF-8"));
}
