// Installs the package in empty folders, from its tarball and from a git URL, and uses it there as the manual says.
// The tarball comes from the working tree, the git install from the last commit.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { npmScript, ROOT } = require("./run");

const MOST_PACKAGES = 20;

const env = { ...process.env, DRUMCOUP_DIST: undefined };
const node = (cwd, ...args) =>
  execFileSync(process.execPath, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const npm = (cwd, ...args) => node(cwd, npmScript(), "--loglevel=error", ...args);

function use(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  npm(folder, "install", "--no-audit", "--no-fund", source);
  assert.deepEqual(
    readdirSync(join(folder, "node_modules/drumcoup"))
      .filter((name) => name !== "node_modules")
      .sort(),
    ["LICENSE", "README.md", "dist", "package.json"],
  );
  // The first line is the folder itself.
  const installed = npm(folder, "ls", "--all", "--parseable").trim().split("\n").slice(1);
  assert.ok(installed.length <= MOST_PACKAGES, `More than ${MOST_PACKAGES} packages:\n${installed.join("\n")}`);

  cpSync(join(ROOT, "examples/hoists.csv"), join(folder, "hoists.csv"));
  const drumcoup = (...args) => npm(folder, "exec", "--no", "--", "drumcoup", ...args);
  assert.match(drumcoup("size", "hoists.csv"), /^Grab hoist,ABC-V-450,OK,172041\.6,82980\.5,/m);
  drumcoup("size", "hoists.csv", "--out", "live.xlsx", "--live");
  drumcoup("report", "hoists.csv", "--out", "report.xlsx");
  drumcoup("enquiry", "hoists.csv", "--out", "enquiry.xlsx");
  drumcoup("freeze", "live.xlsx", "--out", "frozen.xlsx");
  drumcoup("site", "--url", "https://example.com/drumcoup", "--out", "site");
  assert.match(drumcoup("size", "frozen.xlsx"), /^Grab hoist,ABC-V-450,OK,/m);
  for (const file of ["report.xlsx", "enquiry.xlsx", "site/manifest.xml"])
    assert.ok(existsSync(join(folder, file)), file);

  const [, example] = /```js\n([^]*?)```/.exec(readFileSync(join(ROOT, "docs/library.md"), "utf8"));
  writeFileSync(join(folder, "example.mjs"), example);
  assert.equal(node(folder, "example.mjs").trim(), "OK ABC-V-545");
  writeFileSync(join(folder, "example.mts"), example);
  node(
    folder,
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "example.mts",
  );
}

const scratch = mkdtempSync(join(tmpdir(), "drumcoup-package-"));
try {
  npm(ROOT, "pack", "--pack-destination", scratch);
  use(join(scratch, "from-tarball"), join(scratch, readdirSync(scratch)[0]));
  use(join(scratch, "from-git"), `git+${pathToFileURL(ROOT)}`);
  console.log("The package works from its tarball and from git.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
