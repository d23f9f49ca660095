import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { rasterise } from "../../cli/rasterise";
import { writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { type StyleName, STYLES } from "../../src/sheet/sheet";
import { useFolder } from "../cli/run";
import { describePage } from "../pane/driver";
import { FULL, sheetOf } from "../sheets/full-sheet";
import { ROOT } from "../support/dist";
import { findProgram } from "../support/find-program";
import { describeWith } from "../support/programs";
import { unzipText, zip } from "./build-xlsx";

const { drumcoup, path, read, write } = useFolder();

/** What Microsoft's Open XML SDK finds wrong with a workbook. */
function faultsOf(workbook: Uint8Array): unknown[] {
  const file = path(write("checked.xlsx", workbook));
  const output = execFileSync(findProgram("ooxml-validator")!, [file], { encoding: "utf8", maxBuffer: Infinity });
  return JSON.parse(output).errors;
}

const AWKWARD = [
  "Hoist;Design torque [kNm];Radial load [kN];Shaft diameter [mm];Installed coupling",
  "=1+1;171,9;83;220;",
  "O'Neil & <Co>;90.000;83;;",
  "Typo;17l,9;83;;",
  "Worn;171,9;83;;ABC-V-260",
].join("\n");

describeWith("ooxml-validator", "the Open XML validator", () => {
  test.each([
    ["xl/styles.xml", "<b/><sz", "<b/><name val='Arial'/><sz"],
    ["xl/worksheets/sheet1.xml", 'orientation="portrait"', 'orientation="upright"'],
  ])("finds a fault that is put into %s", async (part, right, wrong) => {
    const parts = unzipText(await writeXlsx([sheetOf([[{ value: "Title", style: "title" }]])]));
    expect(faultsOf(zip(parts))).toEqual([]);
    expect(JSON.stringify(faultsOf(zip({ ...parts, [part]: parts[part]!.replace(right, wrong) })))).toContain(part);
  });

  test("passes every feature and style of the writer", async () => {
    const styles = (Object.keys(STYLES) as StyleName[]).map((style) => [{ value: style, style }]);
    const sheets = [
      FULL,
      sheetOf([], { widths: [] }),
      sheetOf(styles, { freeze: { rows: 1, columns: 0 }, hideGridlines: true }),
      sheetOf([[true]], { freeze: { rows: 0, columns: 1 }, pictures: [...FULL.pictures!, ...FULL.pictures!] }),
    ];
    expect(faultsOf(await writeXlsx(sheets, { rasterise }))).toEqual([]);
  });

  test.each(["size", "size --live", "report", "enquiry", "review"])("passes what drumcoup %s writes", (command) => {
    for (const list of [join(ROOT, "examples/hoists.csv"), write("awkward.csv", AWKWARD)]) {
      expect(drumcoup(...command.split(" "), list, "--out", "a.xlsx", "--force").stdout).toContain("a.xlsx");
      expect(faultsOf(read("a.xlsx"))).toEqual([]);
    }
  });

  test("passes the frozen copy of a valid workbook", async () => {
    const formula = "_xldudf_DRUMCOUP_SELECT(A1,83000)";
    const rows = [
      [171900, { formula, value: "ABC-V-450" }, { formula: "_xldudf_DRUMCOUP_TAMAX(1,2,3)", value: 14325 }],
      [171900, { filledDown: true, value: " <text> " } as const, { formula: "C1*2", value: 28650 }],
    ];
    const original = await writeXlsx([sheetOf(rows), FULL], { rasterise });
    expect(faultsOf(original)).toEqual([]);
    expect(drumcoup("freeze", write("original.xlsx", original), "--out", "a.xlsx").stdout).toContain("3 cells frozen");
    expect(faultsOf(read("a.xlsx"))).toEqual([]);
  });

  describePage("passes the pane's downloads", (open) => {
    test("of the hoist list to fill in", async () => {
      const pane = await open();
      await pane.show("List");
      expect(faultsOf((await pane.download("Download hoist list")).bytes)).toEqual([]);
    });

    test("from the catalogue", async () => {
      const pane = await open();
      await pane.openSize("ITK-100");
      await pane.unfold("Download");
      for (const what of ["table", "equivalents"]) {
        expect(faultsOf((await pane.download(`Download ${what}`)).bytes)).toEqual([]);
      }
    });
  });
});
