import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { rowsXml, xlsx } from "../files/build-xlsx";
import { casePath } from "../support/cases";
import { ROOT } from "../support/dist";
import { describePage, NARROW, type Page, textOf, WIDE } from "./driver";

const fixture = (name: string) => readFileSync(join(ROOT, "test/fixtures/hoists", name));
const EXPECTED = String(fixture("expected.csv"))
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(","));
const HEADER = "Hoist,Design torque [kNm],Radial load [kN]";

const openCase = (pane: Page, name: string) =>
  pane.chooseFile("Open a file…", basename(name), readFileSync(casePath(name)));

/** The rows on the page, once the first is this hoist's. */
async function shownRows(pane: Page, first: string) {
  const table = pane.panel.getByRole("table", { name: "Results" });
  await table.getByRole("row").nth(1).getByText(first, { exact: true }).waitFor();
  const rows = await table.getByRole("row").allInnerTexts();
  return rows.slice(1).map((row) => row.split("\t").map((cell) => cell.replace(/\s/g, " ").trim()));
}

describePage("the List tab in a browser", (open) => {
  const openList = async () => {
    const pane = await open({ context: WIDE });
    await pane.show("List");
    return pane;
  };

  test("sizes each of the three lists as expected.csv has it", async () => {
    const pane = await openList();
    for (const name of ["clean.csv", "german-windows.csv", "units-in-cells.txt"]) {
      expect(await pane.chooseFile("Open a file…", name, fixture(name))).toBe("");
      const rows = await shownRows(pane, "Grab hoist");
      const load = (text: string) => Number(text.replace(/ /g, ""));
      expect(rows.map(([, coupling, , torque, radial]) => [coupling, load(torque), load(radial)])).toEqual(
        EXPECTED.map(([, coupling, ...loads]) => [
          coupling,
          ...loads.map((value) => expect.closeTo(Number(value), -0.1)),
        ]),
      );
    }
  });

  test("counts and filters the hoists, opens a row in the form and downloads the results", async () => {
    const pane = await openList();
    const lines = [`${HEADER},Shaft diamter,Site`, "Good,172,83,220,North", "Huge,9000,83", "Typo,lots,83"];
    await pane.chooseFile("Open a file…", "plant.csv", lines.join("\n"));
    await pane.fill({ "Default series": "TTXs" });
    await pane.panel.getByText("TTXs-10").waitFor();
    expect(await pane.read("Sized list")).toContain("3 hoists: 1 OK, 1 NO SIZE, 1 INPUT ERROR");
    expect(await pane.read("Sized list")).toMatch(/1 with doubts to confirm.*If "Shaft diamter" is the Shaft diameter/);

    const results = await pane.download("Download results");
    expect(results.name).toBe("plant results.xlsx");
    expect(results.textOf()).toMatch(/"Good".*"TTXs-10","OK",172000,83000.*"Huge".*"NO SIZE"/);

    await pane.fill({ Status: "INPUT ERROR" });
    expect((await shownRows(pane, "Typo")).flat().join(" ")).toMatch(/"lots" is not a number/);
    // The form would size it without the faulty cell.
    expect(await pane.button("Typo").count()).toBe(0);
    await pane.fill({ Status: "any" });
    await pane.click("Good");
    expect(await pane.read("Result")).toMatch(/^TTXs-10 OK.*172 000 of 180 000 Nm/);
    expect(await textOf(pane.panel)).toMatch(/From row 2 of plant\.csv/);
    expect((await pane.doubts()).join(" ")).toContain("Shaft diamter");
  });

  test("a row of units above the header counts in the preview and in the download", async () => {
    const pane = await openList();
    await openCase(pane, "doubts/units-above-header.csv");
    expect((await shownRows(pane, "A"))[0].slice(1, 5)).toEqual(["ABC-V-450", "OK", "171 900", "83 000"]);
    expect(await pane.panel.getByRole("note").count()).toBe(0);
    expect((await pane.download("Download results")).textOf()).toContain('"ABC-V-450","OK",171900,83000');
  });

  test("a doubt that all hoists share is given once, in amber above the fold, and goes into the download", async () => {
    const pane = await open({ context: NARROW });
    await pane.show("List");
    const lines = [
      "All forces in daN and torques in daNm",
      "Hoist,Design torque,Radial load",
      "Hall 1",
      "A,17190,8300",
      "B,3000,4000",
      "Total,20190,12300",
    ];
    await pane.chooseFile("Open a file…", "title.csv", lines.join("\n"));
    await pane.settled();
    const text = await pane.read("Sized list");
    expect(text).toContain("2 hoists: 2 OK; 2 with doubts to confirm");
    expect(text.match(/All forces in daN/g)).toHaveLength(1);
    expect(text).toContain('row 3 ("Hall 1") and row 6 ("Total")');
    const note = pane.panel.getByRole("note");
    const { y, height } = (await note.boundingBox())!;
    expect([y > 0, y + height < NARROW.viewport.height]).toEqual([true, true]);
    const [red, green, blue] = (await note.evaluate((box) => getComputedStyle(box).backgroundColor))
      .match(/\d+/g)!
      .map(Number);
    expect(red >= green && green > blue + 20).toBe(true);

    const results = await pane.download("Download results");
    expect(results.message).toContain("doubts to confirm, for 2 hoists");
    expect(results.textOf()).toMatch(/"ABC-V-450","OK",171900,83000.*Confirm: .*All forces in daN/);
  });

  test("the summary leads to the hoists that have a doubt of their own", async () => {
    const pane = await openList();
    await pane.chooseFile("Open a file…", "plant.csv", `${HEADER},Overload factor\nPlain,172,83\nAsked,172,83,1.3`);
    await pane.click("Show only those");
    expect(await shownRows(pane, "Asked")).toHaveLength(1);
  });

  test("a data sheet has a hoist to each column", async () => {
    const pane = await openList();
    await openCase(pane, "shapes/hoist-to-a-column.csv");
    expect((await shownRows(pane, "Main hoist")).map((row) => row.slice(0, 5))).toEqual([
      ["Main hoist", "ABC-V-420", "OK", "85 089", "76 286"],
      ["Aux hoist", "ABC-V-260", "OK", "14 513", "28 368"],
    ]);
    expect((await pane.download("Download results")).textOf()).toMatch(/"Coupling".*"ABC-V-420","ABC-V-260"/);
    await pane.click("Aux hoist");
    expect(await textOf(pane.panel)).toMatch(/From column D of hoist-to-a-column\.csv/);
  });

  test("says which code page it took, and reads the file again in another", async () => {
    const pane = await openList();
    await openCase(pane, "shapes/ms-dos.csv");
    expect(await pane.field("Code page").inputValue()).toBe("cp850");

    // "Suwnica ł" in Windows-1250, which no label gives away.
    const bytes = Buffer.from(`${HEADER}\nSuwnica \xb3,172,83`, "latin1");
    await pane.chooseFile("Open a file…", "hala.csv", bytes);
    await shownRows(pane, "Suwnica ³");
    expect(await pane.field("Code page").inputValue()).toBe("windows-1252");
    await pane.fill({ "Code page": "windows-1250" });
    await shownRows(pane, "Suwnica ł");
    expect((await pane.download("Download results")).textOf()).toContain("Suwnica ł");
  });

  test("pages through 100,000 hoists, which are read and sized off the page's thread", async () => {
    const pane = await openList();
    const lines = Array.from({ length: 100_000 }, (_, index) => `H${index + 1},${index === 77_776 ? 9000 : 172},83`);
    await pane.chooseFile("Open a file…", "fleet.csv", [HEADER, ...lines].join("\n"));
    expect(await shownRows(pane, "H1")).toHaveLength(50);
    expect(pane.page.workers()).toHaveLength(1);
    expect(await pane.read("Sized list")).toContain("100 000 hoists: 99 999 OK, 1 NO SIZE");
    await pane.click("Next");
    expect((await shownRows(pane, "H51"))[49][0]).toBe("H100");
    await pane.fill({ Status: "NO SIZE" });
    expect(await shownRows(pane, "H77777")).toHaveLength(1);
    await pane.fill({ Status: "any", "Name contains": "h9999" });
    expect(await shownRows(pane, "H9999")).toHaveLength(11);
  });

  test("asks which sheet, and leaves no old list standing when a file cannot be read", async () => {
    const pane = await openList();
    const sheet = (name: string) => rowsXml([HEADER.split(","), [name, 172, 83]]);
    await pane.chooseFile("Open a file…", "two.xlsx", xlsx({ sheets: { North: sheet("N1"), South: sheet("S1") } }));
    await pane.click("South");
    expect((await shownRows(pane, "S1"))[0][1]).toBe("ABC-V-450");

    expect(await pane.chooseFile("Open a file…", "scan.xlsx", "%PDF-1.7\n")).toMatch(/PDF/);
    expect(await pane.region("Sized list").count()).toBe(0);
    expect(await pane.chooseFile("Open a file…", "bare.csv", HEADER)).toMatch(/no hoist/);
    expect(await pane.chooseFile("Open a file…", "other.csv", "3,4\n1,2")).toMatch(/header/);
  });

  test("the hoist list to fill in is a live workbook, and its examples can be shown at once", async () => {
    const pane = await openList();
    const { name, parts, textOf: values } = await pane.download("Download hoist list");
    expect(name).toBe("Hoist list.xlsx");
    expect(parts["xl/worksheets/sheet1.xml"]).toMatch(/<f[ >]/);
    expect(values()).toMatch(/Example: grab hoist.*"result":"ABC-V-450"/);
    await pane.click("Show an example");
    expect((await shownRows(pane, "Example: grab hoist")).map((row) => row[1])).toEqual(["ABC-V-450", "ABC-V-280"]);
  });

  test("names that look like markup or formulas stay text, on the page and in the file", async () => {
    const pane = await openList();
    const markup = "<img src=x onerror=alert(1)>";
    await pane.chooseFile("Open a file…", "<b>list.csv", `${HEADER},<i>Site</i>\n${markup},172,83\n=1+1,172,83`);
    expect((await shownRows(pane, markup)).map(([name]) => name)).toEqual([markup, "=1+1"]);
    await pane.click("Map columns");
    expect(await pane.read("Sized list")).toMatch(/^<b>list\.csv.*<i>Site<\/i>/);
    const { name, rowsOf, parts } = await pane.download("Download results");
    expect(name).toBe("b list results.xlsx");
    expect(
      rowsOf()
        .slice(-2)
        .map(([hoist]) => hoist),
    ).toEqual([markup, "=1+1"]);
    expect(parts["xl/worksheets/sheet1.xml"]).not.toMatch(/<f[ >]/);
  });
});
