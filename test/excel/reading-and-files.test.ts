import { unzipText, xlsxParts, zip } from "../files/build-xlsx";
import { SAVED_BY_EXCEL } from "../files/freeze-fixtures";
import { Workbook } from "../support/excel/workbook";
import { changed, CLEAN, HEADER, HOISTS } from "./hoists";
import { describePane } from "./pane-driver";

describePane("reading from the workbook", "one page", (open) => {
  test("the selected row is read under its list's titles, units and gaps, on a protected sheet too", async () => {
    const workbook = new Workbook();
    workbook.active.fill("B2", [
      ["Krananlage"],
      ["Hubwerk", "Traglast", "Trommeldurchmesser"],
      [null, "t", "m"],
      ["Greifer", 20, "1,4"],
      [],
      ["Pfanne", 125, "1,250"],
    ]);
    const pane = await open(workbook);
    const shown = () => Promise.all(["Hoist", "Payload", "Drum diameter"].map((name) => pane.field(name).inputValue()));
    workbook.select("C5");
    await pane.press("Read selected row");
    expect(await shown()).toEqual(["Greifer", "20000", "1400"]);
    workbook.select("7:7");
    await pane.press("Read selected row");
    expect(await shown()).toEqual(["Pfanne", "125000", "1250"]);
    workbook.active.protected = true;
    workbook.select("D5");
    await pane.press("Read selected row");
    expect(await shown()).toEqual(["Greifer", "20000", "1400"]);
  });

  test("a row of a Table gives the size of expected.csv; its header, totals and error cells give a reason", async () => {
    const workbook = new Workbook();
    const faulty = changed(HOISTS[0]!, "Shaft diameter [mm]", { error: "#REF!" });
    workbook.active.fill("A1", [...CLEAN, faulty, ["Total", 189500]]).addTable("Cranes", "A1:N7", { showTotals: true });
    const pane = await open(workbook);
    const readAt = (address: string) => (workbook.select(address), pane.press("Read selected row"));
    await readAt("M3");
    expect(await pane.page.getByRole("region", { name: "Result" }).textContent()).toContain("ABC-V-730");
    expect(await readAt("B1")).toMatch(/no hoist in row 1/);
    expect(await readAt("B7")).toMatch(/no hoist in row 7/);
    expect(await readAt("B6")).toMatch(/row 6.*Shaft diameter.*#REF!/);
    expect(await readAt("Z50")).toMatch(/no hoist in row 50/);
    expect(await pane.field("Hoist").inputValue()).toBe("Ladle crane");
  });

  test("a row is read past a blank column too", async () => {
    const workbook = new Workbook();
    workbook.active.fill("A1", [
      ["Design torque [Nm]", "Radial load [N]", null, "Shaft diameter [mm]"],
      [172000, 83000, null, 280],
    ]);
    workbook.select("A2");
    const pane = await open(workbook);
    await pane.press("Read selected row");
    expect(await pane.field("Shaft diameter").inputValue()).toBe("280");
  });

  test("a long list is read in blocks", async () => {
    const workbook = new Workbook();
    workbook.active.fill("A1", [HEADER, ...Array(6000).fill(HOISTS[0]), HOISTS[1]!]);
    workbook.select("A6002");
    const pane = await open(workbook);
    expect(await pane.press("Read selected row")).toBe("");
    // The selection, its Table, the map, the catalogue, three blocks, and the merged cells.
    expect(pane.excel.syncs).toBe(8);
    expect(await pane.field("Hoist").inputValue()).toBe("Ladle crane");
  });
});

describePane("the workbook as a whole", "one page", (open) => {
  test("changes its theme, and the pane follows", async () => {
    const pane = await open();
    const isDark = 'getComputedStyle(document.querySelector("main")).colorScheme === "dark"';
    expect(await pane.page.evaluate(isDark)).toBe(false);
    await pane.excel.setTheme("dark");
    await pane.page.waitForFunction(isDark);
  });

  test("is recalculated in full", async () => {
    const workbook = new Workbook();
    const pane = await open(workbook);
    await pane.show("Functions");
    await pane.press("Recalculate workbook");
    expect(workbook.recalculations).toEqual(["Full"]);
  });

  test("is handed over, frozen and opened as a copy; a failure names the way round", async () => {
    const workbook = new Workbook();
    const pane = await open(workbook);
    await pane.show("Share");
    expect(await pane.press("Freeze this workbook")).toMatch(/did not hand over.*choose the saved file/);

    // Stored, not packed, so that the file takes two slices.
    const padding = "0123456789".repeat(430_000);
    workbook.file = zip({ ...xlsxParts(SAVED_BY_EXCEL), "xl/media/large.bin": padding }, 0);
    expect(await pane.press("Freeze this workbook")).toMatch(/frozen/);
    expect(pane.excel.openFiles).toBe(0);
    const parts = unzipText(workbook.opened[0]!);
    expect(parts["xl/media/large.bin"] === padding).toBe(true);
    expect(parts["xl/worksheets/sheet1.xml"]).not.toContain("DRUMCOUP");
  });
});
