import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describePane } from "../excel/pane-driver";
import { describePage, openXlsx, textOf, WIDE } from "../pane/driver";
import { ROOT } from "../support/dist";
import { Workbook } from "../support/excel/workbook";
import { calculate } from "../support/univer";
import { OWN } from "./hoists";

const SHEET = "DrumCoup catalogue";
const OWN_CSV = OWN.map((row) => row.join(",")).join("\n");
const LIST = [
  ["Hoist", "Design torque [kNm]", "Radial load [kN]", "Installed coupling"],
  ["A", 100, 80, "Z-20"],
];

describePage("couplings in service, in a browser", (open) => {
  test("the form gives a failing coupling's wear, replacement and flange mates, and its enquiry", async () => {
    const pane = await open({ context: WIDE });
    await pane.unfold("More fields");
    await pane.fill({ "Installed coupling": "ITK-100", "Shaft diameter": 220 });
    expect(await pane.read("Result")).toMatch(/FAILS.*Replacement: KoRo ITK42-100/);
    expect(await pane.read("Replacement")).toContain("rated torque: 180000 Nm, not 120000 Nm");
    expect(await pane.read("Comparison")).toMatch(/ABC-V-450[^A-Z]*On the installed flange.*ITK-150[^A-Z]*KoRo/);
    await pane.unfold("Key check");
    await pane.fill({ "Number of keys": 2 });
    await pane.show("Share");
    const enquiry = (await pane.download("Download enquiry")).rowsOf().map((row) => row.filter(Boolean).slice(0, 2));
    expect(enquiry).toEqual(
      expect.arrayContaining([
        ["Proposed size", "ITK42-100"],
        ["Keyed: number of keys", 2],
      ]),
    );

    await pane.show("Size");
    await pane.fill({ "Installed coupling": "ABC-V-450", "Measured wear": "2,5" });
    expect(await pane.read("Result")).toContain("Wear 2.5 of 8 mm 31.3 %");
    // 180 kNm / (0.7 m · 1.8 · 9550 / 9549.3) · 2 · 0.97 / 9.81, less 7000 kg of tackle.
    expect(await pane.read("Largest payload")).toContain("21 248 kg, coupling alone");
  });

  test("the List tab shows each replacement, and gives the review", async () => {
    const pane = await open({ context: WIDE });
    await pane.show("List");
    await pane.chooseFile("Open a file…", "plant.csv", readFileSync(join(ROOT, "examples/plant.csv")));
    await pane.settled();
    expect(await textOf(pane.panel.getByRole("row", { name: /Scrap crane 2/ }))).toContain(
      "Replacement: KoRo ITK42-100.",
    );
    await pane.fill({ Project: "Steelworks" });
    const review = await pane.download("Download review");
    expect([review.name, review.names]).toEqual(["plant review.xlsx", ["Summary", "Hoists", "Spares"]]);
    expect(review.textOf()).toContain("Steelworks");
  });

  test("a catalogue from a file is listed, sizes the open list and the form, and goes when it is closed", async () => {
    const pane = await open({ context: WIDE });
    await pane.show("List");
    await pane.chooseFile("Open a file…", "list.csv", LIST.join("\n"));
    await pane.panel.getByText("1 hoist: 1 INPUT ERROR").waitFor();
    await pane.show("Catalogue");
    await pane.unfold("Your own catalogue");
    expect((await pane.download("Download catalogue sheet")).names).toEqual([SHEET]);
    await pane.chooseFile("Open a catalogue…", "own.csv", OWN_CSV);
    expect(await textOf(await pane.openSize("z 20"))).toMatch(/Own catalogue.*110 000 Nm.*ABC-V-450/);
    await pane.show("List");
    await pane.panel.getByText("1 hoist: 1 OK").waitFor();
    await pane.show("Size");
    await pane.fill({ Series: "Zeta" });
    expect(await pane.read("Result")).toMatch(/^Z-30 OK/);
    await pane.show("Share");
    expect((await pane.download("Download report")).textOf()).toContain("Z-30 (own catalogue)");

    await pane.show("Catalogue");
    await pane.click("Close it");
    await pane.show("Size");
    expect([await pane.read("Result"), await pane.field("Series").inputValue()]).toEqual([
      expect.stringContaining("INPUT ERROR"),
      "Zeta",
    ]);
  });
});

describePane("the own catalogue in a workbook", "a page each", (open) => {
  function withCatalogue() {
    const workbook = new Workbook();
    const list = workbook.active;
    list.fill("A1", LIST);
    const own = workbook.addSheet(SHEET);
    own.fill("A1", OWN);
    return { workbook, list, own };
  }

  test("is inserted, filled in, found again and passed to a new list's formula", async () => {
    const workbook = new Workbook();
    const pane = await open(workbook);
    await pane.show("Catalogue");
    await pane.unfold("Your own catalogue");
    expect(await pane.press("Insert catalogue sheet")).toContain(SHEET);
    workbook.sheet(SHEET).fill("A5", [["Z-20", 110000, 120000, 140, 230, "Zeta"]]);
    expect(await pane.press("Read the sheet again")).toContain("It has 1 size.");
    await pane.panel.getByRole("button", { name: "Zeta", exact: true }).waitFor();
    await pane.show("List");
    expect(await pane.press("Read selected list")).toContain("This sheet is your catalogue");
    await pane.choose("Where to insert", "On a new sheet");
    await pane.press("Insert hoist list");
    expect(Object.values(workbook.active.formulas())).toEqual([expect.stringMatching(/,'DrumCoup catalogue'!\$A\$1:/)]);
  });

  test("serves the preview, the formula beside a list, and the review", async () => {
    const { workbook, list, own } = withCatalogue();
    const pane = await open(workbook);
    await pane.show("List");
    await pane.readList();
    await pane.press("Open review");
    expect((await openXlsx(workbook.opened[0])).textOf(2)).toContain("From your own catalogue");
    await pane.press("Insert results");
    expect((await calculate(list, own)).values("F2:G2")).toEqual([["Z-20", "OK"]]);
  });

  test("a change after the preview stops the insert, and a bad row is named on every tab", async () => {
    const { workbook, list, own } = withCatalogue();
    const pane = await open(workbook);
    await pane.show("List");
    await pane.readList();
    own.fill("B4", [["?"]]);
    expect(await pane.press("Insert results")).toContain("is not what the preview shows");
    expect(list.formulas()).toEqual({});
    expect(await pane.press("Read selected list")).toMatch(/row 4.*Z-20/i);
    await pane.show("Size");
    expect(await pane.page.getByRole("alert").textContent()).toMatch(/row 4.*none of your own sizes/i);
  });
});
