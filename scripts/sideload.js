// Registers the add-in with desktop Excel, and takes it away again. `npm stop` runs this file.
const { spawn, spawnSync } = require("node:child_process");
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { homedir } = require("node:os");
const { join } = require("node:path");
const { DIST, npmScript, ROOT } = require("./run");

const MANIFEST = join(DIST, "manifest.xml");
const ID = /<Id>(.*)<\/Id>/.exec(readFileSync(join(ROOT, "manifest.xml"), "utf8"))[1];
/** Hundreds of megabytes, so they are fetched only where Excel is. Other pairs skip the registration in silence. */
const SIDELOADER = ["office-addin-debugging@6.1.2", "office-addin-dev-settings@3.1.2"];
const WEF = join(homedir(), "Library/Containers/com.microsoft.Excel/Data/Documents/wef");
const DEVELOPER_KEY = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer";

const isMac = () => process.platform === "darwin";
const isInRegistry = (...query) => spawnSync("reg", ["query", ...query], { stdio: "ignore" }).status === 0;

function hasDesktopExcel() {
  if (isMac()) return existsSync("/Applications/Microsoft Excel.app");
  const key = "HKLM\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";
  return process.platform === "win32" && isInRegistry(key);
}

function manifestsInWef() {
  const files = existsSync(WEF) ? readdirSync(WEF).filter((name) => name.endsWith(".xml")) : [];
  return files.map((name) => join(WEF, name)).filter((file) => readFileSync(file, "utf8").includes(`<Id>${ID}</Id>`));
}

const isRegistered = () => (isMac() ? manifestsInWef().length > 0 : isInRegistry(DEVELOPER_KEY, "/v", ID));

/** Not synchronously: the server must answer Excel meanwhile. The tool's exit status is 0 even after an error. */
function runSideloader(...args) {
  const command = ["exec", "--yes", ...SIDELOADER.map((name) => `--package=${name}`), "--", "office-addin-debugging"];
  const child = spawn(process.execPath, [npmScript(), ...command, ...args], { cwd: ROOT, stdio: "inherit" });
  return new Promise((resolve) => child.on("exit", resolve).on("error", resolve));
}

/** Resolves with whether Excel now knows the add-in. */
async function sideload() {
  await runSideloader("start", MANIFEST, "desktop", "--app", "excel", "--no-debug", "--prod");
  if (isRegistered()) {
    console.log("DrumCoup is registered with Excel: see Home > Add-ins. `npm stop` removes it.");
    return true;
  }
  const steps = isMac()
    ? [`Copy ${MANIFEST} into ${WEF}; make that folder if it is missing.`]
    : [`Run: reg add "${DEVELOPER_KEY}" /v ${ID} /d "${MANIFEST}"`];
  console.error("DrumCoup could not be registered with Excel. Leave this running, and do it by hand:");
  [...steps, "Restart Excel, and choose DrumCoup under Home > Add-ins."].forEach((step, index) =>
    console.error(`  ${index + 1}. ${step}`),
  );
  return false;
}

async function remove() {
  if (isRegistered()) await runSideloader("stop", join(ROOT, "manifest.xml"), "--prod");
  if (!isRegistered()) return console.log("DrumCoup is not sideloaded on this machine. Restart Excel if it is open.");
  const step = isMac() ? `Delete ${manifestsInWef().join(" and ")}` : `Run: reg delete "${DEVELOPER_KEY}" /v ${ID}`;
  console.error(`DrumCoup is still registered with Excel. ${step}`);
  process.exitCode = 1;
}

if (require.main === module) void remove();

module.exports = { hasDesktopExcel, MANIFEST, sideload };
