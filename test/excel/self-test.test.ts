import type { Batch } from "../support/excel/protocol";
import { manifestSets } from "../support/excel/requirements";
import { Workbook, type Worksheet } from "../support/excel/workbook";
import { calculate } from "../support/univer";
import { describePane } from "./pane-driver";

const readsValues = ({ Actions }: Batch) => Actions.some(({ QueryInfo }) => QueryInfo?.Select?.includes("valueTypes"));

describePane("Check this Excel", "a page each", (open) => {
  /** Excel calculates only after the first look, so the check must wait. It is the oldest that the manifest admits. */
  async function check(afterCalculating: (sheet: Worksheet) => void, refuses?: (batch: Batch) => boolean) {
    const workbook = new Workbook();
    workbook.active.fill("A1", [["mine"]]);
    const before = workbook.snapshot();
    const pane = await open(workbook, { excelApi: manifestSets().excelapi });
    await pane.show("Functions");
    let looks = 0;
    pane.excel.beforeSync = async (_, batch) => {
      if (refuses?.(batch)) return "InvalidArgument";
      if (readsValues(batch) && ++looks === 2) afterCalculating(await calculate(workbook.sheet("DrumCoup check")));
      // The rest of its patience passes at once.
      if (looks === 3) await pane.page.evaluate("Date.now = () => Infinity");
    };
    const message = await pane.press("Check this Excel");
    expect(workbook.snapshot()).toBe(before);
    return { message, lines: (await pane.panel.getByRole("textbox", { name: "Checks" }).inputValue()).split("\n") };
  }

  test("passes on a sound Excel, names it, and leaves the workbook as it was", async () => {
    const { message, lines } = await check(() => {});
    expect(lines.slice(0, 2)).toEqual([
      expect.stringMatching(/^DrumCoup \d/),
      expect.stringMatching(/^Excel on PC, build .*ExcelApi 1\.12/),
    ]);
    expect(lines.filter((line) => line.startsWith("FAIL"))).toEqual([]);
    expect(lines).toEqual(expect.arrayContaining(["pass SELECT, by its name", "pass VERSION", "pass A picture"]));
    // 26 functions, 5 ways to use them, the picture and the clearing up.
    expect(message).toContain("All 33 checks passed");
  });

  test("fails each check on which Excel misbehaves, and no other", async () => {
    const { message, lines } = await check(
      (sheet) => {
        for (const { row, column, cell } of sheet.filled()) {
          if (cell.formula?.includes("DRUMCOUP.SELECT(")) cell.value = { error: "#NAME?" };
          if (cell.formula?.includes("DRUMCOUP.FRMAX(")) cell.value = { error: "#BUSY!" };
          if (cell.formula?.includes("DRUMCOUP.TAMAX(")) cell.value = 171800;
          if (cell.value === "2.5") cell.value = 2.5;
          if (cell.spilled && cell.value === "INPUT ERROR") sheet.put(row, column, undefined);
        }
      },
      ({ Actions, ObjectPaths }) => /DRUMCOUP\.TABLE\(|AddImage/.test(JSON.stringify([Actions, ObjectPaths])),
    );
    expect(lines.filter((line) => line.startsWith("FAIL"))).toEqual([
      'FAIL SELECT, by its name: #NAME?, not "ABC-V-450"',
      expect.stringMatching(/^FAIL TABLE, by its name: Excel could not do this/),
      'FAIL Blank cells: "", not "INPUT ERROR"',
      'FAIL An error as input: "", not "INPUT ERROR"',
      'FAIL Text stays text: 2.5, not "2.5"',
      "FAIL TAMAX: 171800, not 171900",
      "FAIL FRMAX: no answer in 45 s",
      expect.stringMatching(/^FAIL A picture/),
    ]);
    expect(message).toContain("8 checks of 33 failed");
  });
});
