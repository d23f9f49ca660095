import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../support/dist";

/** The rules that a text would break if it stood in that file. */
function brokenRules(file: string, input: string): string[] {
  const args = [join(ROOT, "node_modules/eslint/bin/eslint.js"), "--format=json", "--stdin", "--stdin-filename", file];
  const [{ messages }] = JSON.parse(spawnSync(process.execPath, args, { cwd: ROOT, input, encoding: "utf8" }).stdout);
  return messages.map(({ ruleId }: { ruleId: string }) => ruleId);
}

const [ORDER, CIRCLE] = ["drumcoup/folder-order", "import-x/no-cycle"];

test.each([
  ["an earlier folder", "files/xlsx/new.ts", 'export * from "../common/limits";', []],
  ["a later folder's type", "files/csv/new.ts", 'export type { Range } from "../xlsx/address";', [ORDER]],
  ["a later folder's inline type", "files/csv/new.ts", 'export type A = import("../xlsx/address").Range;', [ORDER]],
  ["a later file, on demand", "files/csv/new.ts", 'void import("../list-file");', [ORDER]],
  ["a folder in no order", "files/xlsx/new/new.ts", "export {};", [ORDER]],
  ["a circle of types", "files/xlsx-writer/parts.ts", 'export type * from "./zip";', [CIRCLE]],
])("the linter judges %s", (_, file, text, rules) => {
  expect(brokenRules(file, text)).toEqual(rules);
});
