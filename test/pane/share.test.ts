import { rowsXml, xlsx } from "../files/build-xlsx";
import { call, SAVED_BY_EXCEL } from "../files/freeze-fixtures";
import { Workbook } from "../support/excel/workbook";
import { describePage, openXlsx, textOf } from "./driver";

const LIST = [
  ["Hoist", "Design torque [kNm]", "Radial load [kN]"],
  ["Main", 172, 83],
  ["Aux", 100, 60],
];

describePage("the Share tab", (open) => {
  test("writes a report, an enquiry and a live workbook for the form's hoist", async () => {
    const pane = await open();
    await pane.show("Share");
    await pane.fill({ Project: "=Quay 4" });
    const report = await pane.download("Download report");
    expect(report.name).toBe("SIBRE example B report.xlsx");
    for (const text of ['"=Quay 4"', '"20 t"', "ABC-V-450", "ABC-V-420"]) expect(report.textOf()).toContain(text);
    expect(report.textOf()).not.toContain("DIN 6892");
    expect(report.pictures).toHaveLength(1);

    expect((await pane.download("Download enquiry")).textOf()).toMatch(/=Quay 4.*ABC-V-450/);
    const live = await pane.download("Download live workbook");
    expect(live.textOf()).toMatch(/"SIBRE example B",20000,7000.*"result":"ABC-V-450".*"result":172028\.9/);
  });

  test("the report has the key check once it is filled in; half of one, or a bad form, is refused", async () => {
    const pane = await open();
    await pane.unfold("Key check");
    await pane.fill({ Shaft: 220, "Bearing length": 240 });
    await pane.show("Share");
    expect(await pane.click("Download report")).toMatch(/key check on the Size tab is not complete/);
    await pane.show("Size");
    await pane.fill({ Yield: 500 });
    await pane.show("Share");
    // 2000 · 172042 / (220 · 11 · 240)
    expect((await pane.download("Download report")).textOf()).toMatch(/DIN 6892.*592\.4|592\.4.*DIN 6892/);

    await pane.show("Size");
    await pane.fill({ Payload: 32 });
    await pane.show("Share");
    expect(await pane.click("Download live workbook")).toMatch(/The form has no result\. Payload "32"/);
  });

  test("writes a sheet for each hoist of a file", async () => {
    const pane = await open();
    await pane.show("Share");
    await pane.fill({ Hoists: "file", "Default series": "TTXs" });
    expect(await pane.click("Download report")).toMatch(/Open a file/);
    await pane.chooseFile("Open a file…", "quay.csv", LIST.join("\n"));
    const report = await pane.download("Download report");
    expect([report.name, ...report.names]).toEqual([
      "quay report.xlsx",
      "Summary",
      expect.stringContaining("Main"),
      expect.stringContaining("Aux"),
    ]);
    expect(report.textOf(0)).toContain("TTXs-10");
    expect(report.textOf(1)).toContain("TTXs-6");
  });

  test("a data sheet's doubt is in every file that is made from it", async () => {
    const pane = await open();
    await pane.show("Share");
    await pane.fill({ Hoists: "file" });
    await pane.chooseFile("Open a file…", "Main.csv", "Design torque;172;kNm\nRadial load;83;kN\nOverload factor;1,3;");
    for (const file of ["report", "enquiry", "live workbook"]) {
      const { message, textOf: values } = await pane.download(`Download ${file}`);
      expect(message).toContain("doubts to confirm, for 1 hoist");
      expect(values()).toMatch(/Overload factor\W+ is not known/);
      expect(values()).toContain("ABC-V-450");
    }

    await pane.chooseFile("Open a file…", "other.csv", "Yük;Çap;Güç\n50;800;55");
    expect(await pane.click("Download report")).toMatch(/on the List tab/);
  });

  test("freezes a chosen file, lists what is left, and refuses a call without a saved value", async () => {
    const pane = await open();
    await pane.show("Share");
    const freeze = (book) => pane.chooseFile("Freeze a file…", "Tender.xlsx", xlsx(book));
    const copy = await pane.download(() => freeze(SAVED_BY_EXCEL));
    expect(copy.message).toMatch(
      /^9 cells frozen, and the link to the add-in removed\. The download of "Tender frozen\.xlsx"/,
    );
    expect(copy.rowsOf()[0]).toEqual(["ABC-V-450", 171.9, { formula: "B1*2", result: 343.8 }]);

    const workbookEnd =
      '<definedNames><definedName name="Factor">_xldudf_DRUMCOUP_SERVICEFACTOR("M5")</definedName></definedNames>';
    expect(await freeze({ sheets: { S: rowsXml([[call(1)]]) }, workbookEnd, macros: true })).toMatch(
      /Tender frozen\.xlsm.*1 warning/,
    );
    expect(await pane.read("Frozen copy")).toContain('The name "Factor" still calls');
    expect(await freeze({ sheets: { S: rowsXml([[1, { xml: "><f>DRUMCOUP.VERSION()</f>" }]]) } })).toMatch(/B1/);
    expect(await pane.read("Frozen copy")).not.toContain("Factor");
  });

  test("in Excel it reads the selected list at each click, and opens or downloads the file", async () => {
    const workbook = new Workbook();
    workbook.active.fill("A1", LIST);
    const pane = await open({ workbook });
    await pane.show("Share");
    await pane.fill({ Hoists: "selection" });
    const before = workbook.snapshot();
    expect(await pane.click("Open report")).toMatch(/^Opened as a new workbook/);
    expect(workbook.snapshot()).toBe(before);
    const report = await openXlsx(workbook.opened[0]);
    expect(report.names).toEqual(["Summary", "Main", "Aux"]);
    expect(report.textOf(2)).toContain("ABC-V-420");

    workbook.active.fill("B3", [[240]]).fill("A5", [["Under a gap", 50, 40]]);
    await pane.fill({ "Hand over": "download" });
    const live = await pane.download("Download live workbook");
    expect(live.textOf()).toMatch(/"Aux".*"result":"ABC-V-530"/);
    expect(live.textOf()).toContain('"Under a gap"');
    expect(await textOf(pane.region("Frozen copy"))).toContain("Freeze this workbook");
  });
});
