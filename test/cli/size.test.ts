import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { version } from "../../package.json";
import { rowsXml, xlsx } from "../files/build-xlsx";
import { COMMAND, records, sample, useFolder } from "./run";

const { drumcoup, refusal, write, path } = useFolder();

const HEADER = "Hoist,Design torque [Nm],Radial load [N]";

test.each(["clean.csv", "german-windows.csv", "units-in-cells.txt"])("%s gives the expected results", (name) => {
  const { status, stdout, stderr } = drumcoup("size", sample(name));
  // The Workshop hoist's motor is too small, and one file leaves out units.
  expect([status, stderr]).toEqual([0, expect.stringMatching(/[14] of 4 hoists ha(s|ve) doubts to confirm/)]);
  expect(stdout.split("\n")[0]).toBe(
    "Hoist,Coupling,Status,Design torque [Nm],Radial load [N],Torque utilisation,Radial utilisation,Governed by,Notes",
  );
  expect(records(stdout)).toMatchObject(records(readFileSync(sample("expected.csv"), "utf8")));
});

test("every hoist is printed when some are not OK, and the status is 1", () => {
  const lines = [HEADER, "Fits,171900,83000", "", "Huge,90000000,83000", "Typo,17l900,83000", ",171900,83000"];
  const { status, stdout } = drumcoup("size", write("list.csv", lines.join("\n")));
  expect(status).toBe(1);
  // ABC-V-450 is rated 180000 Nm and 150000 N.
  expect(records(stdout)).toMatchObject([
    { Hoist: "Fits", Coupling: "ABC-V-450", "Torque utilisation": "0.955", "Radial utilisation": "0.5533" },
    { Hoist: "Huge", Coupling: "#N/A", Status: "NO SIZE", "Design torque [Nm]": "90000000" },
    { Hoist: "Typo", Coupling: "#VALUE!", Status: "INPUT ERROR", Notes: expect.stringContaining("17l900") },
    { Hoist: "Row 6", Status: "OK" },
  ]);
});

test("a name that a spreadsheet would run gets an apostrophe", () => {
  const names = ["=1+1", "+H1", "-H2", "@SUM(1)", '" =HYPERLINK(""a"",\n1)"', "H-3"];
  const { stdout } = drumcoup("size", write("list.csv", [HEADER, ...names.map((n) => `${n},171900,83000`)].join("\n")));
  const printed = records(stdout).map((row) => row.Hoist);
  expect(printed).toEqual(["'=1+1", "'+H1", "'-H2", "'@SUM(1)", `'=HYPERLINK("a",\n1)`, "H-3"]);
});

test("--series is for the hoists that name none", () => {
  write("list.csv", `${HEADER},Series\nA,94545,60677,\nB,171900,83000,SIBRE`);
  const couplings = records(drumcoup("size", "list.csv", "--series", "koro").stdout).map((row) => row.Coupling);
  expect(couplings).toEqual(["ITK-100", "ABC-V-450"]);
  expect(refusal("size", "list.csv", "--series", "ITX")).toContain("ITK");
});

test("a CSV file's separator settles 171.900 and 171,900", () => {
  for (const text of [`${HEADER.replaceAll(",", ";")}\nA;171.900;83.000`, `${HEADER}\nA,"171,900","83,000"`]) {
    expect(records(drumcoup("size", write("list.csv", text)).stdout)[0]!["Design torque [Nm]"]).toBe("171900");
  }
});

describe("doubts", () => {
  const list = () => write("list.csv", `${HEADER},Impact\nA,171900,83000,1.2\nB,171900,83000,\nTotal,343800,166000,`);

  test("are counted on standard error, and fail only a strict run", () => {
    const stderr = expect.stringMatching(/row 4 \("Total"\)[^]*1 of 2 hoists has doubts/);
    expect(drumcoup("size", list())).toMatchObject({ status: 0, stderr });
    for (const args of [
      ["size"],
      ["size", "--out", "a.xlsx"],
      ["report", "--out", "b.xlsx"],
      ["enquiry", "--out", "c.xlsx"],
    ]) {
      expect(drumcoup(...args, "list.csv", "--strict")).toMatchObject({ status: 1, stderr });
    }
  });

  test("are settled by a map, which a sized copy takes along", () => {
    const map = write("map.csv", "Impact,ignore");
    expect(drumcoup("size", list(), "--strict", "--map", map, "--out", "a.xlsx").status).toBe(0);
    expect(drumcoup("size", "a.xlsx", "--strict").status).toBe(0);
  });

  test("can be asked for alone, beside any other result", () => {
    const { stdout } = drumcoup("size", list(), "--results", "Hoist,To confirm,rated torque");
    expect(records(stdout)).toEqual([
      { Hoist: "A", "To confirm": expect.stringMatching(/^"Impact" is not known/), "Rated torque [Nm]": "180000" },
      { Hoist: "B", "To confirm": "", "Rated torque [Nm]": "180000" },
    ]);
  });
});

test("of several files, each hoist names its own", () => {
  const sheet = write("Mill 2.csv", "Design torque,171.9,kNm\nRadial load,83,kN");
  const { status, stdout } = drumcoup("size", sheet, write("list.csv", `${HEADER}\nA,30000,40000`));
  expect([status, records(stdout)]).toMatchObject([
    0,
    [
      { Hoist: "Mill 2", Coupling: "ABC-V-450", File: "Mill 2.csv" },
      { Hoist: "A", Coupling: "ABC-V-280", File: "list.csv" },
    ],
  ]);
});

describe("a workbook", () => {
  const header = HEADER.split(",");

  test("with several lists needs --sheet", () => {
    const list = (name: string) => rowsXml([header, [name, 171900, 83000]]);
    write("halls.xlsx", xlsx({ sheets: { Cover: rowsXml([["Tender"]]), North: list("N1"), South: list("S1") } }));
    expect(refusal("size", "halls.xlsx")).toMatch(/"North" and "South".*--sheet/);
    expect(records(drumcoup("size", "halls.xlsx", "--sheet", "South").stdout)).toMatchObject([{ Hoist: "S1" }]);
    expect(refusal("size", sample("clean.csv"), "--sheet", "South")).toContain("no sheet");
  });

  test("has its faulty cells named, each in its own row", () => {
    const rows = [
      header,
      ["Unsaved", { xml: "><f>B9</f>" }, 83000],
      ["Error", { xml: ' t="e"><v>#REF!</v>' }, 83000],
      ["Date", { xml: ' s="1"><v>45326</v>' }, 83000],
      ["Unit in the format", { xml: ' s="2"><v>17190</v>' }, "83000"],
    ];
    write("list.xlsx", xlsx({ sheets: { S: rowsXml(rows) }, formats: [14, '0 "daNm"'] }));
    expect(records(drumcoup("size", "list.xlsx").stdout)).toMatchObject([
      { Status: "INPUT ERROR", Notes: expect.stringContaining("Design torque is a formula with no saved value") },
      { Status: "INPUT ERROR", Notes: expect.stringContaining("#REF!") },
      { Status: "INPUT ERROR", Notes: expect.stringContaining("2024-02-04") },
      { Status: "INPUT ERROR", Notes: expect.stringContaining('"Nm" and "daNm"') },
    ]);
  });
});

test.each([
  [["size", "missing.csv"], "no such file"],
  [["size", "."], "is a folder"],
  [["size", "empty.csv"], "empty"],
  [["size", "prose.txt"], "No header"],
  [["size", "header.csv"], "no hoist"],
  [["size"], "Missing required argument"],
  [["report", "header.csv", "more.csv", "--out", "a.xlsx"], "Too many arguments"],
  [["size", sample("clean.csv"), "prose.txt"], "prose.txt: No header"],
  [["size", sample("clean.csv"), "--results", "Size"], "is not a result"],
  [["size", sample("clean.csv"), "--encoding", "klingon"], "is not known"],
  [["size", sample("clean.csv"), "--map", "bad-map.csv"], "no hoist column"],
  [["size", "header.csv", "--serie", "ITK"], "did you mean --series?"],
  [["sise"], "did you mean one of site, size?"],
])("%j is refused", (args, words) => {
  write("empty.csv", "");
  write("prose.txt", "Dear Sir, please quote.");
  write("header.csv", HEADER);
  write("bad-map.csv", "Yük,Weight of things");
  expect(refusal(...args)).toContain(words);
});

test("--version and --help", () => {
  expect(drumcoup("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(drumcoup("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/size[^]*freeze[^]*Exit status/),
  });
  expect(drumcoup("size", "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--sheet <name>") });
  expect(drumcoup()).toMatchObject({ status: 2, stderr: expect.stringContaining("Usage:") });
});

describe("a long list", () => {
  const longList = () =>
    write("long.csv", `${HEADER}\n${Array.from({ length: 20_000 }, (_, i) => `H${i},171900,83000\n`).join("")}`);

  test("is printed whole and in order, with no progress where there is no terminal", () => {
    const { stdout, stderr } = drumcoup("size", longList());
    expect(records(stdout).map((row, i) => row.Hoist === `H${i}`)).toEqual(Array(20_000).fill(true));
    expect(stderr).toBe("");
  });

  test("may be cut short by its reader", async () => {
    const child = spawn(process.execPath, [COMMAND, "size", path(longList())]);
    let stderr = "";
    child.stderr.on("data", (text) => (stderr += text));
    child.stdout.once("data", () => child.stdout.destroy());
    const [status] = await once(child, "close");
    expect([status, stderr]).toEqual([0, ""]);
  });
});
