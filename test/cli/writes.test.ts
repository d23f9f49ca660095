import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { COMMAND, useFolder } from "./run";

const { drumcoup, path, write } = useFolder();
const LIST = `Design torque [Nm],Radial load [N]\n${"172000,83000\n".repeat(60)}`;
const SITE = ["site", "--url", "https://example.com/drumcoup", "--out", "www"];
const onUnix = process.platform === "win32" ? test.skip : test;

onUnix("output that is cut short ends with 2, and says so", () => {
  const line = `ulimit -f 2; "${process.execPath}" "${COMMAND}" size ${write("list.csv", LIST)} > out.csv`;
  const { status, stderr } = spawnSync("sh", ["-c", line], { cwd: path("."), encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("cannot be written")]);
});

onUnix.each([0o600, 0o666])("--force keeps a file's mode %i", (mode) => {
  chmodSync(path(write("a.xlsx", "old")), mode);
  expect(drumcoup("size", write("list.csv", LIST), "--out", "a.xlsx", "--force").status).toBe(0);
  expect(statSync(path("a.xlsx")).mode & 0o777).toBe(mode);
});

onUnix("Ctrl+C in the middle of a write leaves no draft, and still ends the command", () => {
  const interrupter = `const fs = require("node:fs"), { writeFileSync } = fs;
    fs.writeFileSync = (...all) => { writeFileSync(...all); if (/drumcoup-\\w+.3$/.test(all[0])) process.kill(process.pid, "SIGINT"); };`;
  const { signal } = spawnSync(process.execPath, ["-r", path(write("stop.js", interrupter)), COMMAND, ...SITE], {
    cwd: path("."),
  });
  expect(signal).toBe("SIGINT");
  expect(readdirSync(path("www")).filter((name) => name.startsWith("."))).toEqual([".drumcoup-site"]);
  expect(drumcoup(...SITE).status).toBe(0);
});

test("a draft that a killed run has left does not block the next, but a folder of the user's does", () => {
  mkdirSync(path("www/.drumcoup-Ab12Cd"), { recursive: true });
  write("www/.drumcoup-Ab12Cd/notes.txt", "mine");
  expect(drumcoup(...SITE).status).toBe(2);
  mkdirSync(path("other/.drumcoup-Ab12Cd"), { recursive: true });
  write("other/.drumcoup-Ab12Cd/0", "half");
  expect(drumcoup(...SITE.slice(0, -1), "other").status).toBe(0);
});
