import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { readMapFile } from "../../files/side-files";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { ROOT } from "./dist";
import { listIn } from "./reading";

/** Small inputs in the shapes that engineers use. `NAME.map.csv` is the map of `NAME.csv`. */
export const casePath = (name: string) => join(ROOT, "test/fixtures/cases", name);

export const CASES = ["doubts", "shapes"].flatMap((folder) =>
  readdirSync(casePath(folder)).flatMap((name) => (name.endsWith(".map.csv") ? [] : `${folder}/${name}`)),
);

export const EXPECTED = Papa.parse<Record<string, string>>(readFileSync(casePath("expected.csv"), "utf8"), {
  header: true,
  skipEmptyLines: true,
}).data;

export function mapPathOf(name: string) {
  const path = casePath(name.replace(/\.\w+$/, ".map.csv"));
  return existsSync(path) ? path : undefined;
}

export async function openCase(name: string) {
  const mapPath = mapPathOf(name);
  const map = mapPath && (await readMapFile(readFileSync(mapPath), BUILT_IN));
  return listIn(readFileSync(casePath(name)), { map });
}
