import { Workbook } from "../support/excel/workbook";
import { describePane } from "./pane-driver";

describePane("each kind of Excel", "a page each", (open) => {
  test("a Mac is offered no download", async () => {
    const workbook = new Workbook();
    const pane = await open(workbook, { platform: "Mac" });
    await pane.unfold("Insert");
    await pane.panel.getByText("Excel for Mac lets no add-in save a file").waitFor();
    expect(await pane.page.getByRole("button", { name: /Download/ }).count()).toBe(0);
    await pane.show("Share");
    expect(await pane.press("Open report")).toContain("Opened as a new workbook");
    expect([await pane.field("Hand over").count(), workbook.opened.length]).toEqual([0, 1]);
  });

  test("a workbook that is too large for the web to open is offered as a download", async () => {
    const pane = await open(new Workbook(), { platform: "OfficeOnline" });
    await pane.show("Share");
    pane.excel.beforeSync = (_, batch) =>
      JSON.stringify(batch).includes("CreateWorkbook") ? "RequestPayloadSizeLimitExceeded" : undefined;
    expect(await pane.press("Open report")).toContain("5 MB");
    const started = pane.page.waitForEvent("download");
    expect(await pane.press("Download it")).toContain("was requested");
    expect((await started).suggestedFilename()).toMatch(/report\.xlsx$/);
  });

  test.each([
    ["1.19", false],
    ["1.20", true],
  ])("with ExcelApi %s an insert asks to be one step to undo: %s", async (excelApi, merges) => {
    const pane = await open(new Workbook(), { excelApi });
    await pane.page.evaluate(
      "{ const { run } = Excel; window.asked = []; Excel.run = (...all) => (asked.push(all[0]), run(...all)); }",
    );
    await pane.unfold("Insert");
    await pane.press("Insert table");
    expect(
      await pane.page.evaluate("asked.filter((one) => one.delayForCellEdit).map((one) => one.mergeUndoGroup)"),
    ).toEqual([merges]);
  });

  test("Size this row shows the pane with the row's hoist", async () => {
    const workbook = new Workbook();
    workbook.active.fill("A1", [
      ["Design torque [kNm]", "Radial load [kN]"],
      [30, 40],
      [300, 200],
    ]);
    workbook.select("B3");
    const pane = await open(workbook);
    await pane.show("Share");
    await pane.page.evaluate(
      "new Promise((completed) => Office.actions._association.mappings.SIZETHISROW({ completed }))",
    );
    await pane.page.getByRole("region", { name: "Result" }).getByText("ABC-V-545").waitFor();
    expect(pane.excel.timesShown).toBe(1);
  });
});
