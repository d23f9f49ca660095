import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SaxesParser } from "saxes";
import { version } from "../../package.json";
import { ADDIN_ID } from "../../src/common/product";
import { DIST } from "../support/dist";

function parse(xml) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, ...attributes, children: [], text: "" };
    open.at(-1)?.children.push(element);
    open.push(element);
    elements.push(element);
  });
  parser.on("text", (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return elements;
}

const elements = parse(readFileSync(join(DIST, "manifest.xml"), "utf8"));
const all = (name) => elements.filter((element) => element.name === name);
const names = ({ children }) => children.map(({ name }) => name);
const resource = (id) => elements.find((element) => element.id === id)?.DefaultValue;

test("it has our id and version, in the schema's order", () => {
  expect([all("Id")[0].text, all("Version")[0].text]).toEqual([ADDIN_ID, `1.${version}`]);
  expect(names(elements[0]).join(" ")).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
});

test("pane and functions share one long-lived runtime", () => {
  expect(all("Set")).toMatchObject([
    { Name: "SharedRuntime", MinVersion: "1.1" },
    { Name: "ExcelApi", MinVersion: "1.12" },
    { Name: "CustomFunctionsRuntime", MinVersion: "1.3" },
  ]);
  expect(names(all("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(names(all("ExtensionPoint")[0])).toEqual(["Script", "Page", "Metadata", "Namespace"]);
  const [{ resid, lifetime }] = all("Runtime");
  expect([lifetime, resource(resid)]).toEqual(["long", "https://localhost:3000/taskpane.html"]);
  expect([all("Page")[0].children[0], all("FunctionFile")[0], all("Action")[0].children[0]]).toMatchObject([
    { resid },
    { resid },
    { resid },
  ]);
  expect(all("TaskpaneId")).toEqual([]);
  expect(resource(all("Namespace")[0].resid)).toBe("DRUMCOUP");
});

test("every resource that it uses is defined, under a short id", () => {
  const used = elements.flatMap(({ resid }) => resid ?? []);
  expect(used.filter((id) => id.length > 32 || !resource(id))).toEqual([]);
});

test("every file that it names is built, and each icon has its size", () => {
  const files = elements.flatMap(({ DefaultValue }) => /^https:\/\/localhost:3000\/(.*)/.exec(DefaultValue)?.[1] ?? []);
  expect(files).toEqual(expect.arrayContaining(["functions.js", "functions.json", "assets/icon-80.png"]));
  expect(files.filter((file) => !existsSync(join(DIST, file)))).toEqual([]);
  for (const icon of files.filter((file) => file.endsWith(".png"))) {
    expect(icon).toBe(`assets/icon-${readFileSync(join(DIST, icon)).readUInt32BE(16)}.png`);
  }
});

test("the page loads office.js, then the functions as a blocking script, then the pane", () => {
  const scripts = readFileSync(join(DIST, "taskpane.html"), "utf8").match(/<script[^>]*src=[^>]*>/g);
  expect(scripts).toEqual([
    expect.stringContaining("appsforoffice.microsoft.com"),
    expect.stringMatching(/^<script src="functions\.js\?v=\w+">$/),
    expect.stringMatching(/defer.*js\/taskpane\.\w+\.js/),
  ]);
});
