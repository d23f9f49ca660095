import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DIST } from "../dist";

/** What the built manifest asks of Excel, by the sets' names in small letters. */
export function manifestSets(): Record<string, string> {
  const sets = readFileSync(join(DIST, "manifest.xml"), "utf8").matchAll(/<Set Name="(\w+)" MinVersion="([\d.]+)"/g);
  return Object.fromEntries([...sets].map(([, name, version]) => [name!.toLowerCase(), version!]));
}

export const minorOf = (version: string) => Number(version.split(".")[1]);

const TYPINGS = join(dirname(require.resolve("@types/office-js/package.json")), "index.d.ts");
let since: Map<string, number> | undefined;

/** The first ExcelApi 1.x in which any class has a member of this name, by Microsoft's typings. */
export function firstMinorOf(name: string): number {
  if (!since) {
    since = new Map();
    for (const [, minor, member] of readFileSync(TYPINGS, "utf8").matchAll(
      /\[Api set: ExcelApi 1\.(\d+)[^]*?\*\/\s+(?:readonly )?(\w+)/g,
    )) {
      since.set(member!.toLowerCase(), Math.min(Number(minor), since.get(member!.toLowerCase()) ?? Infinity));
    }
  }
  return since.get(name.toLowerCase()) ?? 1;
}
