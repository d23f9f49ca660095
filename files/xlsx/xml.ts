import { SaxesParser } from "saxes";
import { damagedWorkbook } from "../common/file-error";
import { readPlainRow, ROW_DEPTH, ROW_END } from "./plain-rows";
import type { Attributes, XmlVisitor } from "./xml-visitor";

export type { Attributes, XmlVisitor };

export interface XmlStream {
  /** The next bytes of a part, which never has to stand in memory as one string. */
  readonly write: (chunk: Uint8Array) => void;
  /** Checks that the document is complete. */
  readonly close: () => void;
}

const MAX_DEPTH = 200;

/** Hands a document to a visitor, and refuses one that is not well formed. */
class Parser {
  private readonly saxes = new SaxesParser();
  private depth = 0;
  /** In characters: what saxes was given, where in that the last element ended, and what was read past it. */
  private given = 0;
  private lastEnd = -1;
  private bypassed = 0;

  constructor(private readonly visitor: XmlVisitor) {
    const { saxes } = this;
    saxes.on("error", () => {
      throw damagedWorkbook();
    });
    saxes.on("opentag", (tag) => {
      if (++this.depth > MAX_DEPTH) throw damagedWorkbook();
      visitor.open(localName(tag.name), tag.attributes, saxes.position + this.bypassed);
    });
    saxes.on("closetag", (tag) => {
      this.depth--;
      this.lastEnd = saxes.position;
      visitor.close(localName(tag.name), saxes.position + this.bypassed);
    });
    saxes.on("text", (text) => visitor.text(text));
    saxes.on("cdata", (text) => visitor.text(text));
  }

  write(text: string): void {
    this.given += text.length;
    this.saxes.write(text);
  }

  /** The same, a row at a time, so that a worksheet's plain rows can be read past saxes. */
  writeRows(text: string): void {
    const offset = this.given + this.bypassed;
    for (let at = 0, end; at < text.length; at = end) {
      end = this.mayTakeRow() ? readPlainRow(text, at, offset, this.visitor) : at;
      this.bypassed += end - at;
      if (end > at) continue;
      const rowEnd = text.indexOf(ROW_END, at);
      end = rowEnd < 0 ? text.length : rowEnd + ROW_END.length;
      this.write(text.slice(at, end));
    }
  }

  close(): void {
    this.saxes.close();
  }

  /** Straight after an element inside the root, saxes is in no comment or tag, and a whole element leaves it so. */
  private mayTakeRow(): boolean {
    return this.lastEnd === this.given && this.depth > 0 && this.depth + ROW_DEPTH <= MAX_DEPTH;
  }
}

export function xmlStream(visitor: XmlVisitor): XmlStream {
  const parser = new Parser(visitor);
  let decoder: TextDecoder | undefined;
  return {
    write: (chunk) => parser.writeRows((decoder ??= decoderFor(chunk)).decode(chunk, { stream: true })),
    close: () => parser.close(),
  };
}

export function decodeXml(bytes: Uint8Array): string {
  return decoderFor(bytes).decode(bytes);
}

/** A package's XML is UTF-8 or UTF-16. */
function decoderFor(bytes: Uint8Array): TextDecoder {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le");
  return new TextDecoder(bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8");
}

function localName(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? name : name.slice(colon + 1);
}

/** Where an element stands in its text. A self-closing element has `end` equal to `contentStart`. */
export interface Span {
  readonly contentStart: number;
  end: number;
}

export interface XmlElement extends Span {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: XmlElement[];
  text: string;
}

/** Far more than any part but a sheet or the shared strings holds; it bounds the memory of a tree. */
const MAX_ELEMENTS = 1_000_000;

/** The tree of a small part. Sheets and shared strings are streamed instead. */
export function parseXml(text: string): XmlElement {
  const top: XmlElement = { name: "", attributes: {}, children: [], text: "", contentStart: 0, end: 0 };
  const parents: XmlElement[] = [];
  let current = top;
  let count = 0;
  const parser = new Parser({
    open(name, attributes, end) {
      if (++count > MAX_ELEMENTS) throw damagedWorkbook();
      const element: XmlElement = { name, attributes, children: [], text: "", contentStart: end, end };
      current.children.push(element);
      parents.push(current);
      current = element;
    },
    text: (piece) => (current.text += piece),
    close(_, end) {
      current.end = end;
      current = parents.pop() ?? top;
    },
  });
  parser.write(text);
  parser.close();
  return top.children[0] ?? top;
}

/** The elements of that name at any depth, in document order. */
export function findAll(parent: XmlElement | undefined, name: string, found: XmlElement[] = []): XmlElement[] {
  for (const child of parent?.children ?? []) {
    if (child.name === name) found.push(child);
    findAll(child, name, found);
  }
  return found;
}

/** The value of `r:id`, whatever its prefix. */
export function relationshipId({ attributes }: XmlElement): string | undefined {
  return Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
}
