import { Workbook } from "../support/excel/workbook";
import { describePage, NARROW, type Page } from "./driver";

const KEY = "drumcoup.work";
/** As the first release with saved settings writes it. */
const FORMAT_1 =
  '{"format":1,"form":{"name":"Quay","designTorqueNm":"250 kNm","radialLoadN":"83000","shaftMm":"220"},"keys":{"bearingLength":"200","keys":"2","yieldStrength":"355"},"origin":"row 5 of Cranes","changed":false,"doubts":["Impact is not known."],"project":"Port","listSeries":"ITK"}';

async function reload(pane: Page) {
  await pane.page.reload();
  await pane.restored();
}

const storing = (text: string) => ({
  prepare: (page) => page.addInitScript(`localStorage["${KEY}"] ??= ${JSON.stringify(text)}`),
});

describePage("the user's work", (open) => {
  test.each([false, true])("outlasts a reload (in Excel: %s)", async (inExcel) => {
    const workbook = inExcel ? new Workbook() : undefined;
    const pane = await open({ workbook });
    expect(workbook?.settings ?? {}).toEqual({});
    await pane.unfold("Key check");
    await pane.fill({ Payload: "40 t", "Bearing length": 200 });
    const result = await pane.read("Result");
    await pane.show("Share");
    await pane.fill({ Hoists: "file", "Default series": "ITK", Project: "Quay 7" });
    const stored = async () => (workbook ? workbook.settings[KEY] : await pane.page.evaluate(`localStorage["${KEY}"]`));
    while (!String(await stored()).includes("Quay 7")) await pane.page.waitForTimeout(100);
    if (inExcel) expect(await pane.page.evaluate("localStorage.length")).toBe(0);

    await reload(pane);
    await pane.unfold("Key check");
    expect([await pane.read("Result"), await pane.field("Bearing length").inputValue()]).toEqual([result, "200"]);
    await pane.show("Share");
    await pane.fill({ Hoists: "file" });
    expect([await pane.field("Project").inputValue(), await pane.field("Default series").inputValue()]).toEqual([
      "Quay 7",
      "ITK",
    ]);
  });

  test("of format 1 opens whole, with the doubts that came from its list", async () => {
    const pane = await open(storing(FORMAT_1));
    expect([await pane.read("Result"), await pane.doubts()]).toEqual([
      expect.stringMatching(/^ABC-V-530 OK/),
      ["Impact is not known."],
    ]);
    await pane.fill({ Hoist: "Quay 2" });
    await pane.page.waitForFunction(`localStorage["${KEY}"].includes("Quay 2")`);
    await reload(pane);
    expect(await pane.doubts()).toEqual(["Impact is not known."]);
  });

  test.each([
    ["a later format", FORMAT_1.replace('"format":1', '"format":2')],
    ["an unknown field", FORMAT_1.replace('"name"', '"impact"')],
    ["damage", FORMAT_1.slice(0, 50)],
  ])("with %s is set aside, and the user is told", async (_, text) => {
    const pane = await open(storing(text));
    expect(await pane.page.getByRole("alert").textContent()).toContain(`set aside there, as "${KEY}.aside.1"`);
    await pane.fill({ Payload: "12 t" });
    await pane.page.waitForFunction(`localStorage["${KEY}"].includes("12 t")`);
    expect(await pane.page.evaluate(`localStorage["${KEY}.aside.1"]`)).toBe(text);
  });

  test("in a browser, Add to list starts a list and adds to it", async () => {
    const pane = await open();
    expect(await pane.click("Add to list")).toContain('Added to "New list"');
    await pane.fill({ Hoist: "Second", Payload: "40 t" });
    await pane.click("Add to list");
    await pane.show("List");
    await pane.settled();
    expect(await pane.read("Sized list")).toMatch(/2 hoists: 2 OK.*SIBRE example B ABC-V-450.*Second ABC-V-545/);
  });
});

describePage("the form trips nobody", (open) => {
  test("the first edit takes the example's folded lifting speed away, and keeps what is in view", async () => {
    const pane = await open();
    await pane.fill({ Payload: "12.5 t" });
    await pane.unfold("More fields");
    const values = await Promise.all(
      ["Lifting speed", "Hoist", "Motor power"].map((label) => pane.field(label).inputValue()),
    );
    expect(values).toEqual(["", "", "450"]);
  });

  test("half filled, it says what is still needed; a wrong value is still an error", async () => {
    const pane = await open();
    await pane.click("Clear");
    await pane.fill({ Payload: "20 t" });
    expect(await pane.read("Result")).toMatch(/^No result yet (?!.*INPUT ERROR).*Drum mass/);
    expect(await pane.page.locator('[aria-invalid="true"]').count()).toBe(0);
    await pane.fill({ Payload: "20" });
    expect(await pane.read("Result")).toContain("INPUT ERROR");
  });

  test("a failing coupling is red, Series is its own, and the chart says that it is the bore", async () => {
    const pane = await open();
    await pane.unfold("More fields");
    await pane.fill({ "Installed coupling": "TTXs-10", "Shaft diameter": 260 });
    const colour = await pane
      .region("Result")
      .getByRole("button", { name: "TTXs-10" })
      .evaluate((name) => getComputedStyle(name).color);
    const [red, green] = colour.match(/\d+/g)!.map(Number);
    expect([red! > 2 * green!, await pane.field("Series").inputValue()]).toEqual([true, "TTXs"]);
    expect(await pane.read("Load chart")).toContain("TTXs-10 carries both loads, but its maximum bore is 245 mm");
  });

  test.each([
    [{ context: { ...NARROW, locale: "de-DE" } }, "1480 rpm"],
    [{ context: { ...NARROW, locale: "en-GB" } }, "1.48 rpm"],
    [{ workbook: new Workbook(), locale: "de-DE" }, "1480 rpm"],
  ])("1.480 is read by the locale, and echoed: %#", async (options, echo) => {
    const pane = await open(options);
    await pane.fill({ "Motor speed": "1.480" });
    expect((await pane.panel.getByRole("form").innerText()).replace(/\s/g, " ")).toContain(`Read as ${echo}.`);
  });

  test("the Functions tab and the help page list the hoist columns", async () => {
    const pane = await open();
    await pane.show("Functions");
    await pane.unfold("Hoist columns");
    expect(await pane.read("Hoist columns")).toMatch(/Payload \[kg\].*Measured wear \[mm\]/);
    expect(await pane.page.evaluate('fetch("help.html").then((page) => page.text())')).toContain(
      "<dt>Measured wear [mm]</dt>",
    );
  });
});
