import { readFileSync } from "node:fs";
import { openWorkbook } from "../../files/xlsx/workbook";
import { unzipText } from "../files/build-xlsx";
import { records, sample, useFolder } from "./run";

const { drumcoup, refusal, write, read } = useFolder();

const MIXED = [
  "Hoist;Design torque [kNm];Radial load [kN];Shaft diameter [mm];Installed coupling",
  "=1+1;171,9;83;220;",
  "Huge;90.000;83;;",
  "Typo;17l,9;83;;",
  "Worn;171,9;83;;ABC-V-260",
].join("\r\n");

const sheetNames = (name: string) => openWorkbook(read(name)).sheets.map((sheet) => sheet.name);
const allText = (name: string) => Object.values(unzipText(read(name))).join();

describe.each([
  ["values", []],
  ["live formulas", ["--live"]],
])("size --out with %s", (_, live) => {
  test("reads back to the expected results, as does a workbook written from it", () => {
    expect(drumcoup("size", sample("german-windows.csv"), "--out", "a.xlsx", ...live)).toMatchObject({
      status: 0,
      stdout: "Wrote a.xlsx for 4 hoists (4 OK; 1 with doubts to confirm).\n",
      stderr: expect.stringMatching(/read as windows-1252.*--encoding[^]*1 of 4 hoists has doubts/),
    });
    drumcoup("size", "a.xlsx", "--out", "b.xlsx", ...live);
    const expected = records(readFileSync(sample("expected.csv"), "utf8"));
    for (const name of ["a.xlsx", "b.xlsx"]) expect(records(drumcoup("size", name).stdout)).toMatchObject(expected);
    expect(/<f[ >]/.test(allText("a.xlsx"))).toBe(live.length > 0);
  });

  test("keeps the series, and each hoist that is not OK", () => {
    const printed = drumcoup("size", write("list.csv", MIXED), "--series", "TTXs");
    expect(drumcoup("size", "list.csv", "--series", "TTXs", "--out", "a.xlsx", ...live)).toMatchObject({
      status: 1,
      stdout: "Wrote a.xlsx for 4 hoists (1 OK, 1 NO SIZE, 1 INPUT ERROR, 1 FAILS).\n",
    });
    const withoutNotes = (csv: string) => records(csv).map((row) => ({ ...row, Notes: "" }));
    expect(withoutNotes(drumcoup("size", "a.xlsx").stdout)).toEqual(withoutNotes(printed.stdout));
  });

  test("writes nothing for a list with no hoist", () => {
    expect(refusal("size", write("list.csv", MIXED.split("\r")[0]!), "--out", "a.xlsx", ...live)).toContain("no hoist");
  });
});

test("--live needs --out, and --out an xlsx that is not the input", () => {
  write("list.xlsx", MIXED);
  expect(refusal("size", "list.xlsx", "--live")).toContain("--out");
  expect(refusal("size", "list.xlsx", "--out", "a.csv")).toContain(".xlsx");
  for (const command of ["size", "report", "enquiry"]) {
    expect(refusal(command, "list.xlsx", "--out", "list.xlsx", "--force")).toContain("is the input");
  }
});

describe.each(["report", "enquiry"])("%s", (command) => {
  test("has a sheet for each hoist", () => {
    expect(drumcoup(command, write("list.csv", MIXED), "--out", "a.xlsx")).toMatchObject({ status: 1, stderr: "" });
    expect(sheetNames("a.xlsx")).toEqual(expect.arrayContaining(["=1+1", "Huge", "Typo", "Worn"]));
  });

  test.each([[[]], [["--hoist", "Worn"]]])("is not taken for a hoist list %j", (only) => {
    drumcoup(command, write("list.csv", MIXED), "--out", "a.xlsx", ...only);
    expect(refusal("size", "a.xlsx")).toMatch(/a report, an enquiry or a review, not a hoist list/);
  });

  test("or for the one that is named, whose status alone counts", () => {
    write("list.csv", `${MIXED}\nKoRo example;94,545;60,677;210;`);
    const args = [command, "list.csv", "--out", "a.xlsx", "--series", "ITK", "--project", "Quay 7", "--hoist"];
    expect(refusal(...args, "KoRo exampel")).toContain("KoRo example");
    expect(drumcoup(...args, "KoRo example").status).toBe(0);
    expect(sheetNames("a.xlsx")).toHaveLength(1);
    expect(allText("a.xlsx")).toMatch(/^(?=[^]*ITK-100)(?=[^]*Quay 7)/);
  });
});
