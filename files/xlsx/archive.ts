import { Inflate, strFromU8, ZipPassThrough } from "fflate";
import { damagedWorkbook, FileError } from "../common/file-error";
import { encryptedFile } from "../common/file-kind";
import { checkFileSize } from "../common/limits";

interface Entry {
  readonly name: string;
  readonly deflated: boolean;
  readonly crc: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

/** Deflate expands at most 1032 times, so one step unpacks to 2 MB at the worst. */
const STEP_BYTES = 2048;

/** A larger part must prove its stated size before anyone spends time or memory on its content. */
const LARGE_PART_BYTES = 16 * 1024 * 1024;

type OnChunk = (chunk: Uint8Array) => void;

/**
 * A zip file whose parts are unpacked on demand. The library's own unzip trusts the size fields and skips the checksum,
 * so the directory is read here: a part that outgrows its stated size is dropped at once, and a flipped bit is noticed.
 */
export class Archive {
  /** By lower-case name: a package's part names ignore case. */
  private readonly entries = new Map<string, Entry>();
  private readonly skimmed = new Set<Entry>();

  constructor(bytes: Uint8Array) {
    checkFileSize(unpackedSize(bytes), "unpacked");
    for (const entry of readDirectory(bytes)) {
      if (this.has(entry.name)) throw damagedWorkbook();
      this.entries.set(entry.name.toLowerCase(), entry);
    }
  }

  get names(): string[] {
    return [...this.entries.values()].map((entry) => entry.name);
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  read(name: string): Uint8Array {
    let length = 0;
    const content = new Uint8Array(this.entry(name).size);
    this.stream(name, (chunk) => {
      content.set(chunk, length);
      length += chunk.length;
    });
    return content;
  }

  /** A whole part, piece by piece; damage may show only after the last. */
  stream(name: string, onChunk: OnChunk, onProgress?: (fraction: number) => void): void {
    const entry = this.entry(name);
    if (entry.size > LARGE_PART_BYTES && !this.skimmed.has(entry)) this.skim(name, () => undefined);
    const checksum = new ZipPassThrough(name);
    checksum.ondata = () => undefined;
    unpack(entry, Infinity, (chunk) => {
      checksum.push(chunk);
      onChunk(chunk);
      onProgress?.(checksum.size / entry.size);
    });
    checksum.push(new Uint8Array(), true);
    if (checksum.size !== entry.size || checksum.crc >>> 0 !== entry.crc) throw damagedWorkbook();
  }

  /** A quick look, with no checksum, that ends soon after `most` bytes. */
  skim(name: string, onChunk: OnChunk, most = Infinity): void {
    const entry = this.entry(name);
    unpack(entry, most, onChunk);
    if (most === Infinity) this.skimmed.add(entry);
  }

  private entry(name: string): Entry {
    const entry = this.entries.get(name.toLowerCase());
    if (!entry) throw damagedWorkbook();
    return entry;
  }
}

/** What the zip file states for all its parts. */
export function unpackedSize(bytes: Uint8Array): number {
  return orDamaged(() => readDirectory(bytes)).reduce((sum, { size }) => sum + size, 0);
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof FileError ? error : damagedWorkbook();
  }
}

function unpack({ packed, deflated, size }: Entry, most: number, onChunk: OnChunk): void {
  let chunk: Uint8Array = new Uint8Array();
  const inflater = new Inflate((inflated) => (chunk = inflated));
  // A stored block needs 64 kB before it yields. Input that yields nothing for longer is padding, which would pile up.
  for (let at = 0, length = 0, idleSteps = 0; at < packed.length && length < most && idleSteps < 64;) {
    const step = packed.subarray(at, (at += STEP_BYTES));
    if (deflated) orDamaged(() => inflater.push(step, at >= packed.length));
    else chunk = step;
    length += chunk.length;
    if (length > size) throw new FileError("The workbook is damaged: it unpacks to more than the size that it states.");
    idleSteps = chunk.length === 0 ? idleSteps + 1 : 0;
    if (chunk.length > 0) onChunk(chunk);
  }
}

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
const MAX_ENTRIES = 0xffff;

/** The central directory, laid out as in PKWARE's APPNOTE 4.3. Reading past the end throws a RangeError. */
function readDirectory(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;

  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) if (bytes.length - --end > 22 + 0xffff) throw damagedWorkbook();
  const end64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(end - 12) : undefined;
  const count = end64 === undefined ? u16(end + 10) : u64(end64 + 32);
  if (count > MAX_ENTRIES) throw damagedWorkbook();

  const entries: Entry[] = [];
  for (let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48); entries.length < count;) {
    if (u32(at) !== DIRECTORY_ENTRY) throw damagedWorkbook();
    if (u16(at + 8) & 1) throw encryptedFile();
    const extras = at + 46 + u16(at + 28);
    const extrasEnd = extras + u16(at + 30);
    let zip64 = extras;
    while (zip64 < extrasEnd && u16(zip64) !== 1) zip64 += 4 + u16(zip64 + 2);
    let nextWide = zip64 - 4;
    const wide = (field: number): number => (field === SEE_ZIP64 && zip64 < extrasEnd ? u64((nextWide += 8)) : field);
    const size = wide(u32(at + 24));
    const packedSize = wide(u32(at + 20));
    const header = wide(u32(at + 42));
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    entries.push({
      name: strFromU8(bytes.subarray(at + 46, extras)).replace(/\\/g, "/"),
      deflated: u16(at + 10) !== 0,
      crc: u32(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}
