import { createHash } from "node:crypto";
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { shortList } from "../src/common/text";
import { FileError } from "../files/common/file-error";
import { withoutInterruption } from "./disk";

/** Lists the site's files with their digests, so that a later run can tell them from the user's. */
const INVENTORY = ".drumcoup-site";

/** What Finder and Explorer leave in any folder that they have shown. */
const LITTER = [".DS_Store", "Thumbs.db", "desktop.ini"];

/** The files and links at any depth, named with `/`. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(folder, entry.name)).map((name) => `${entry.name}/${name}`) : [entry.name],
  );
}

/** Fills a new or empty folder, or replaces an unchanged site that an earlier run wrote there. */
export function writeSiteFolder(folder: string, files: ReadonlyMap<string, Buffer>): void {
  withoutInterruption(folder, () => {
    const earlier = existsSync(folder) ? earlierSite(folder) : [];
    const inventory = [...files].map(([name, content]) => `${inventoryLine(name, content)}\n`).join("");
    const all = new Map([...files, [INVENTORY, Buffer.from(inventory)]]);

    mkdirSync(folder, { recursive: true });
    // Nothing takes its place until everything is on the disk.
    const draft = mkdtempSync(join(folder, ".drumcoup-"));
    try {
      [...all.values()].forEach((content, index) => writeFileSync(join(draft, String(index)), content));
      [...all.keys()].forEach((name, index) => {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        renameSync(join(draft, String(index)), join(folder, name));
      });
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
    for (const name of earlier) if (!all.has(name)) rmSync(join(folder, name));
  });
}

/** What a run that was killed has left: our folder, with nothing in it but our numbered files. */
function isDraft(folder: string, name: string): boolean {
  const path = join(folder, name);
  return (
    /^\.drumcoup-\w{6}$/.test(name) &&
    lstatSync(path).isDirectory() &&
    readdirSync(path).every((file) => /^\d+$/.test(file))
  );
}

function earlierSite(folder: string): string[] {
  if (!statSync(folder).isDirectory()) throw new FileError(`"${folder}" is a file; give --out a new or empty folder.`);
  for (const name of readdirSync(folder)) if (isDraft(folder, name)) rmSync(join(folder, name), { recursive: true });
  const inventory = existsSync(join(folder, INVENTORY)) ? readFileSync(join(folder, INVENTORY), "utf8") : "";
  const ours = new Set(inventory.split(/\r?\n/));
  // With no inventory, the first level says enough, however large the folder is.
  const names = (inventory === "" ? readdirSync(folder) : filesUnder(folder)).filter(
    (name) => name !== INVENTORY && !LITTER.includes(basename(name)),
  );
  const others = names.filter((name) => {
    const path = join(folder, name);
    return inventory === "" || !lstatSync(path).isFile() || !ours.has(inventoryLine(name, readFileSync(path)));
  });
  if (others.length > 0) {
    throw new FileError(
      `"${folder}" holds other files, or changed ones (${shortList(others, 3)}); give --out a new or empty folder.`,
    );
  }
  return names;
}

/** In the format of `sha256sum`. */
function inventoryLine(name: string, content: Buffer): string {
  return `${createHash("sha256").update(content).digest("hex")}  ${name}`;
}
