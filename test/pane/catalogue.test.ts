import { BUILT_IN } from "../../src/catalogue/built-in";
import { describePage, type Page, textOf, WIDE } from "./driver";

const listed = (pane: Page) =>
  pane.panel.getByRole("table").filter({ hasText: "Torque [Nm]" }).getByRole("rowheader").allTextContents();
const status = (pane: Page) => textOf(pane.panel.getByRole("status").first());

describePage("the Catalogue tab", (open) => {
  test("finds sizes as people type them, and says what to do where there are no data", async () => {
    const pane = await open();
    await pane.show("Catalogue");
    const search = pane.panel.getByRole("searchbox");
    await search.waitFor();
    expect(await status(pane)).toBe("135 sizes.");
    for (const [typed, sizes] of Object.entries({
      "abc v 450": ["ABC-V-450"],
      "TTXs 1,3": ["TTXs-1.3"],
      "koro itk42 620": ["ITK42-620"],
    })) {
      await search.fill(typed);
      expect(await listed(pane)).toEqual(sizes);
    }
    await search.fill("ABC-V-455");
    expect(await status(pane)).toMatch(/"ABC-V-455".*ABC-V-450/);
    await search.fill("itkb");
    expect(await pane.read("Series without data")).toMatch(/ITKB \(KoRo\).*ask the maker/);
    await search.fill("BTTXs 10");
    expect(await status(pane)).toBe("MALMEDIE publishes no data for BTTXs: ask the maker.");
  });

  test("filters by maker, hub, torque, radial load and shaft; a bad filter lists nothing", async () => {
    const pane = await open();
    await pane.show("Catalogue");
    await pane.unfold("Filters");
    await pane.fill({ Maker: "SIBRE", Shaft: 160, Torque: "180 kNm" });
    expect(await listed(pane)).toEqual(["ABC-V-450", "ABC-V-530", "ABC-V-545"]);
    await pane.fill({ Radial: "200001" });
    expect(await listed(pane)).toEqual(["ABC-V-545"]);
    await pane.fill({ Hub: "splined" });
    expect(await status(pane)).toBe("No size meets all the filters.");
    await pane.fill({ Hub: "keyed", Torque: 180 });
    expect(await pane.messageAt("Torque")).toMatch(/looks like kNm/);
    expect(await listed(pane)).toEqual([]);
    await pane.click("Show all");
    expect(await status(pane)).toBe("135 sizes.");
  });

  test("finds a coupling by its measured flange, or by its SEB size", async () => {
    const pane = await open();
    await pane.show("Catalogue");
    await pane.unfold("Find by flange");
    await pane.fill({ Spigot: "449,2", "Bolt circle": 531 });
    const measured = await listed(pane);
    expect(measured).toEqual(expect.arrayContaining(["ABC-V-450", "ITK-100", "ITKSG-100", "TTXs-10"]));
    expect(measured).not.toContain("ABC-V-420");
    await pane.fill({ Spigot: "", "Bolt circle": "", SEB: "SG 200" });
    expect(await listed(pane)).toEqual(measured);
  });

  test("a size's page has its data with units, sources, corrections, service data and equivalents", async () => {
    const pane = await open();
    await pane.openSize("FTTXs 21");
    expect(await pane.read("Ratings")).toMatch(/265 000 N Printed "26500", read as 265000\..*Source: MALMEDIE/);
    expect(await pane.read("On the same flange")).toMatch(/bearing: floating, not fixed.*takes no axial force/);

    const page = await pane.openSize("abc v 450");
    expect(await pane.read("Dimensions")).toContain("Hub length l 260 mm");
    expect(await pane.read("Service data")).toMatch(
      /Wear limit 8 mm Wear limit, two load directions 4 mm.*Axial play ± 6 mm Misalignment ± 1°.*Bolt count 14.*may not both be used in full/,
    );
    expect(await pane.read("On the same flange")).toMatch(
      /ITK-100 KoRo rated lower.*TTXs-10 MALMEDIE rated at least as high/,
    );
    expect(await textOf(page)).not.toMatch(/drop-in/i);
    await pane.click("ITK-100");
    expect(await pane.read("Service data")).toMatch(/Wear limit ask the maker Lubricant.* 0\.65 dm³/);
    await pane.click("Check for my hoist");
    expect(await pane.read("Result")).toMatch(/^ITK-100 FAILS installed/);
  });

  test("each series' smallest and largest size shows every figure and a drawing", async () => {
    const pane = await open({ context: WIDE });
    for (const size of BUILT_IN.series.flatMap(({ sizes }) => [sizes[0], sizes[sizes.length - 1]])) {
      const page = await pane.openSize(size.designation);
      const labels = await page.getByRole("rowheader").allTextContents();
      const missing = [...size.values.values()].filter(
        ({ meaning }) => !labels.some((shown) => shown.startsWith(meaning)),
      );
      expect(missing).toEqual([]);
      expect(await textOf(page)).not.toMatch(/undefined|NaN|Source: :/);
      const drawing = page.getByRole("img", { name: size.designation });
      expect(
        await drawing.evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth)),
      ).toBeGreaterThan(200);
    }
  });

  test("gives the temperature for a shrink-fit hub", async () => {
    const pane = await open();
    await pane.openSize("TTXs-10");
    expect(await pane.read("Shrink-fit hub")).toMatch(/bore max\. 250 mm/);
    // 20 + (0.35 + 0.2) / (11e-6 · 200)
    await pane.fill({ Oversize: 350, Bore: 200 });
    expect(await pane.read("Shrink-fit hub")).toMatch(/Heat the bare hub to 270 °C\. To DIN 7190-1.*No material limit/);
    await pane.fill({ Bore: 260 });
    expect(await pane.read("Shrink-fit hub")).toContain("outside the range");
    await pane.fill({ Oversize: "0.35" });
    expect(await pane.messageAt("Oversize")).toMatch(/looks like mm/);
    expect(await pane.read("Shrink-fit hub")).not.toContain("Heat");
  });

  test("outside Excel, a table, a drawing and the equivalents are downloads of values", async () => {
    const pane = await open();
    await pane.openSize("ITK-100");
    await pane.unfold("Download");
    expect(await pane.field("Insert as").count()).toBe(0);
    const series = await pane.download("Download table");
    expect(series.name).toBe("ITK Ratings.xlsx");
    expect(series.textOf()).toMatch(/Source: KoRo.*Rated torque[^"]*\[Nm\]/);
    expect(series.rowsOf()[3].slice(0, 2)).toEqual(["ITK-2.5", "2.5"]);
    expect(series.rowsOf()).toHaveLength(3 + 17);

    await pane.fill({ Table: "flange", Sizes: "size" });
    const one = await pane.download("Download table");
    expect(
      one
        .rowsOf()
        .slice(3)
        .map((row) => row.slice(0, 5)),
    ).toEqual([["ITK-100", "100", 450, 530, 530]]);

    for (const [format, start] of [
      ["svg", /<svg/],
      ["dxf", /^0\s+SECTION/],
    ] as const) {
      const { name, bytes } = await pane.downloadBytes(`Download ${format.toUpperCase()}`);
      expect([name, bytes.toString()]).toEqual([`ITK-100.${format}`, expect.stringMatching(start)]);
    }
    expect((await pane.download("Download equivalents")).textOf()).toContain(
      '["ABC-V-450","SIBRE","yes",180000,150000',
    );
  });
});
