import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { regenerate } from "../../scripts/docs/sections";
import { sizeList } from "../../src/index";
import { ROOT } from "../support/dist";
import { call } from "../support/functions";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const text = (page) => readFileSync(join(ROOT, page), "utf8");

test.each(PAGES)("%s is as `npm run docs` writes it, and its links lead somewhere", (page) => {
  expect(text(page)).toBe(regenerate(text(page)));
  const links = [...text(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
  expect(links.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test.each(PAGES)("the sections that %s links to exist", (page) => {
  const anchorsOf = (target) =>
    [...text(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const lost = [...text(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)].filter(
    ([, target, anchor]) => !anchorsOf(target ? join(dirname(page), target) : page).includes(anchor!),
  );
  expect(lost.map(([link]) => link)).toEqual([]);
});

const rowsOf = (csv) =>
  csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));

test("the README's list is the example's, with its results", () => {
  const sized = sizeList(rowsOf(text("examples/hoists.csv")));
  const shown = text("README.md")
    .split("\n")
    .filter((line) => /^\| .* \| \d+ \|/.test(line));
  expect(shown).toHaveLength(3);
  for (const line of shown) {
    const [, name, , , , ...results] = line.split("|").map((cell) => cell.trim());
    const { coupling, status, doubts } = sized.find(({ hoist }) => hoist === name)!;
    expect([coupling, status, doubts.join(" "), ""]).toEqual(results);
  }
});

test("the walk-through settles both doubts, and the gripper then counts", () => {
  const radialLoadN = (hangingKg) => (hangingKg * 9.81) / (4 * 0.95) / 2 + (2400 * 9.81) / 2;
  const [before] = sizeList(rowsOf(text("examples/tender.csv")));
  const [after] = sizeList(rowsOf(text("examples/tender.csv").replace("Motor power", "Motor power each")), {
    map: rowsOf(/```csv\n([^`]*)/.exec(text("docs/walk-through.md"))![1]),
  });
  expect([before!.doubts.length, after!.doubts.length, after!.coupling]).toEqual([2, 0, "ABC-V-450"]);
  for (const [result, hangingKg] of [
    [before, 51500],
    [after, 65500],
  ] as const) {
    expect(result!.radialLoadN).toBeCloseTo(radialLoadN(hangingKg), 6);
    expect(text("docs/walk-through.md")).toContain(`${Math.round(radialLoadN(hangingKg)).toLocaleString("en")} N`);
  }
});

test("the README leads to every page", () => {
  expect(PAGES.slice(1).filter((page) => !text("README.md").includes(`(${page})`))).toEqual([]);
});

test.each(["README.md", "docs/installing.md"])("the formulas in %s give what it says", (page) => {
  const rows = [...text(page).matchAll(/^\| `=DRUMCOUP\.(\w+)\((.*)\)` \| `(.*?)`/gm)];
  expect(rows.length).toBeGreaterThan(0);
  for (const [, id, args, expected] of rows) {
    const result = call(id, ...JSON.parse(`[${args.replaceAll("TRUE", "true")}]`));
    expect(String(result.code ?? result)).toBe(expected);
  }
});
