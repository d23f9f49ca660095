import { strToU8, Zip, ZipDeflate } from "fflate";
import type { Entry } from "./parts";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** XML is packed in pieces of about this many characters: few enough that the garbage collector need not move them. */
const PIECE = 1 << 16;
const PIECES_TO_A_PAUSE = 16;

/** Packs the entries in their order. It pauses now and then in a long one, so that a page can repaint. */
export async function zipped(entries: readonly Entry[], onPause: () => void): Promise<Uint8Array> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  for (const { name, content } of entries) {
    // A picture is packed already.
    const file = new ZipDeflate(name, { level: content instanceof Uint8Array ? 0 : 3 });
    zip.add(file);
    if (typeof content === "function") await stream(file, content(), onPause);
    else file.push(typeof content === "string" ? strToU8(DECLARATION + content) : content, true);
    onPause();
  }
  zip.end();
  return joined(packed);
}

async function stream(file: ZipDeflate, items: Iterable<string>, onPause: () => void): Promise<void> {
  let xml = DECLARATION;
  let pieces = 0;
  for (const item of items) {
    xml += item;
    if (xml.length < PIECE) continue;
    file.push(strToU8(xml));
    xml = "";
    if (++pieces % PIECES_TO_A_PAUSE > 0) continue;
    onPause();
    await new Promise((resume) => setTimeout(resume));
  }
  file.push(strToU8(xml), true);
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
