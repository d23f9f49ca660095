import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ADDIN_ID } from "../../src/common/product";
import { useFolder } from "../cli/run";
import { ROOT } from "../support/dist";

const { path, read, write } = useFolder();
const WEF = "Library/Containers/com.microsoft.Excel/Data/Documents/wef";
const SCRIPT = join(ROOT, "scripts/sideload.js");

/** Stands in for npm and Microsoft's tool, which is too large to fetch here. Like that, it always ends with 0. */
const tool = (works: boolean) => `
  const fs = require("node:fs"), wef = process.env.HOME + "/${WEF}", file = wef + "/${ADDIN_ID}.manifest.xml";
  fs.writeFileSync(process.env.HOME + "/arguments", process.argv.slice(2).join(" "));
  const at = process.argv.indexOf("start");
  if (${works} && at > 0) { fs.mkdirSync(wef, { recursive: true }); fs.copyFileSync(process.argv[at + 1], file); }
  if (${works} && at < 0) fs.rmSync(file);
  console.log("Started.");`;

function onAMac(works: boolean, ...args: string[]) {
  const mac = path(write("mac.js", 'Object.defineProperty(process, "platform", { value: "darwin" });'));
  const env = {
    ...process.env,
    HOME: path("."),
    USERPROFILE: path("."),
    npm_execpath: path(write("npm.js", tool(works))),
  };
  return spawnSync(process.execPath, ["-r", mac, ...args], { env, encoding: "utf8" });
}
const start = (works: boolean) => onAMac(works, "-e", `require(${JSON.stringify(SCRIPT)}).sideload()`);

test("the add-in is registered with both packages pinned, and npm stop takes it away", () => {
  expect(start(true).stdout).toContain("DrumCoup is registered");
  expect(String(read("arguments"))).toMatch(/office-addin-debugging@6\.1\.2 .*office-addin-dev-settings@3\.1\.2 /);
  expect(onAMac(true, SCRIPT)).toMatchObject({ status: 0, stdout: expect.stringContaining("not sideloaded") });
  expect(readdirSync(path(WEF))).toEqual([]);
});

test("a tool that only says that it has started is found out, and the steps by hand are printed", () => {
  const { stdout, stderr } = start(false);
  expect([stdout.includes("is registered"), existsSync(path(WEF))]).toEqual([false, false]);
  expect(stderr).toMatch(/could not be registered[^]*manifest\.xml into .*wef[^]*Restart Excel/);
});

test("npm stop says what is left, if the tool removes nothing", () => {
  start(true);
  expect(onAMac(false, SCRIPT)).toMatchObject({ status: 1, stderr: expect.stringMatching(/Delete .*manifest\.xml/) });
});
