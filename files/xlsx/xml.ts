import { SaxesParser } from "saxes";
import { damagedWorkbook } from "../common/file-error";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix, which makes every writer's prefixes, and strict OOXML, read alike. */
export interface XmlVisitor {
  /** `end` is the offset in the text just past the tag. */
  open(name: string, attributes: Attributes, end: number): void;
  text(text: string): void;
  close(name: string, end: number): void;
}

export interface XmlStream {
  /** The next bytes of a part, which never has to stand in memory as one string. */
  readonly write: (chunk: Uint8Array) => void;
  /** Checks that the document is complete. */
  readonly close: () => void;
}

const MAX_DEPTH = 200;

function parserFor(visitor: XmlVisitor): SaxesParser {
  const parser = new SaxesParser();
  let depth = 0;
  parser.on("error", () => {
    throw damagedWorkbook();
  });
  parser.on("opentag", (tag) => {
    if (++depth > MAX_DEPTH) throw damagedWorkbook();
    visitor.open(localName(tag.name), tag.attributes, parser.position);
  });
  parser.on("closetag", (tag) => {
    depth--;
    visitor.close(localName(tag.name), parser.position);
  });
  parser.on("text", (text) => visitor.text(text));
  parser.on("cdata", (text) => visitor.text(text));
  return parser;
}

export function xmlStream(visitor: XmlVisitor): XmlStream {
  const parser = parserFor(visitor);
  let decoder: TextDecoder | undefined;
  return {
    write: (chunk) => parser.write((decoder ??= decoderFor(chunk)).decode(chunk, { stream: true })),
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
  const parser = parserFor({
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
  parser.write(text).close();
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
