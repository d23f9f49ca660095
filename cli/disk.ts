import { randomUUID } from "node:crypto";
import {
  type BigIntStats,
  chmodSync,
  closeSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { FileError } from "../files/common/file-error";
import { checkFileSize } from "../files/common/limits";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or it is open in another program",
  EBUSY: "it is open in another program",
  EROFS: "the drive is read-only",
  EFBIG: "it would be larger than the system allows",
  ENOSPC: "the drive is full",
  ENAMETOOLONG: "its name is too long",
  ELOOP: "its links form a loop",
};

/** Runs file-system calls, and turns their failure into a sentence. */
export function onDisk<T>(verb: "read" | "written", path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new FileError(`"${path}" cannot be ${verb}: ${REASONS[code] ?? `the system reports ${code}`}.`);
  }
}

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Ctrl+C takes effect only after a write has ended and cleared its draft away. */
export function withoutInterruption(path: string, write: () => void): void {
  // With a listener, a signal waits for the running code. Sent again without one, it ends the process.
  for (const signal of INTERRUPTS) process.once(signal, () => process.kill(process.pid, signal));
  onDisk("written", path, write);
  // A signal alone keeps no process waiting for it.
  setImmediate(() => undefined);
}

export function readInput(path: string): Uint8Array {
  return onDisk("read", path, () => {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new FileError(`"${path}" is a folder; name the file in it.`);
    if (!stats.isFile()) return readPipe(path);
    checkFileSize(stats.size);
    return readFileSync(path);
  });
}

/** A pipe does not state its size, so the limit is held as the bytes come. */
function readPipe(path: string): Uint8Array {
  const pipe = openSync(path, "r");
  const buffer = Buffer.alloc(64 * 1024);
  const chunks: Buffer[] = [];
  try {
    for (let total = 0, length; (length = readSync(pipe, buffer)) > 0;) {
      checkFileSize((total += length));
      chunks.push(Buffer.from(buffer.subarray(0, length)));
    }
  } finally {
    closeSync(pipe);
  }
  return Buffer.concat(chunks);
}

export interface OutputOptions {
  readonly out: string;
  readonly force?: boolean;
}

/** Refuses an output that may not be written, before any work is spent on it. */
export function checkOutput(inputs: readonly string[], { out, force }: OutputOptions): void {
  const existing = onDisk("written", out, () => identify(out));
  if (!existing) {
    if (!identify(dirname(out))) throw new FileError(`The folder "${dirname(out)}" does not exist.`);
    return;
  }
  // Links and other spellings of a path all lead to the same inode. Some network drives number none.
  const isOutput = (input: string): boolean => {
    const source = onDisk("read", input, () => identify(input));
    const sameInode = existing.ino !== 0n && existing.ino === source?.ino && existing.dev === source.dev;
    return sameInode || (!!source?.isFile() && realpathSync.native(input) === realpathSync.native(out));
  };
  if (inputs.some(isOutput)) {
    throw new FileError(`"${out}" is the input file, which is never overwritten; give --out another name.`);
  }
  if (!existing.isFile()) throw new FileError(`"${out}" is not a file; give --out the name of one.`);
  if (!force) throw new FileError(`"${out}" exists already; give --out another name, or add --force to replace it.`);
}

function identify(path: string): BigIntStats | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false });
}

/** Writes beside the output and then renames, so that the output is either whole or as it was. */
export function writeOutput(inputs: readonly string[], options: OutputOptions, content: Uint8Array): void {
  checkOutput(inputs, options);
  const draft = join(dirname(options.out), `.drumcoup-${randomUUID()}`);
  withoutInterruption(options.out, () => {
    try {
      const earlier = statSync(options.out, { throwIfNoEntry: false });
      writeFileSync(draft, content, { flag: "wx", mode: earlier?.mode });
      // The umask may have taken some away.
      if (earlier) chmodSync(draft, earlier.mode);
      renameSync(draft, options.out);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
