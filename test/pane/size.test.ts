import { FIELDS, headerOf } from "../../src/reading/fields";
import { KORO_HOIST } from "../support/hoists";
import { describePage, textOf, WIDE } from "./driver";

describePage("the Size tab", (open) => {
  test("opens on SIBRE's example B, marked as an example, with its result and working", async () => {
    const pane = await open();
    expect(await textOf(pane.panel.getByRole("form"))).toMatch(/Example ?From SIBRE's example B\./);
    // 172029 / 180000 and 82980.5 / 150000
    expect(await pane.read("Result")).toBe(
      "ABC-V-450 OK SIBRE Governed by torque. Bore 140 to 245 mm. " +
        "Torque 172 029 of 180 000 Nm 95.6 % Radial load 82 980 of 150 000 N 55.3 %",
    );
    const bar = pane.panel.getByRole("meter", { name: "Torque utilisation" });
    expect(Number(await bar.getAttribute("aria-valuenow"))).toBeCloseTo(172029 / 180000, 5);
    expect(await pane.read("Notes")).toMatch(
      /180 m\/min.*197\.9 m\/min.*bore is not checked.*Not covered: the shaft-hub/,
    );

    await pane.unfold("Why smaller sizes fail");
    expect(await pane.read("Why smaller sizes fail")).toMatch(
      /6 sizes ABC-V-420 torque 172029 Nm > 120000 Nm.*ABC-V-260/,
    );
    await pane.unfold("Steps");
    const steps = await pane.read("Steps");
    expect(steps).toContain("(SIBRE eq. 1) 171900 Nm Ti = Pi · 9550 / nTr · C = 450 kW · 9550 / 45 rpm · 1.8");
    expect(steps).toContain("172029 Nm ≤ 180000 Nm OK");
  });

  test("has a field for each hoist column, Falls and Motors in view, and names what is filled in out of sight", async () => {
    const pane = await open();
    const labels = () => pane.panel.getByRole("form").locator("label").allTextContents();
    const common = FIELDS.filter((field) => field.common).map(headerOf);
    expect((await labels()).sort()).toEqual([...common, "Falls", "Motors"].sort());
    expect(await pane.read("More fields")).toContain("Lifting speed 90");
    await pane.unfold("More fields");
    expect((await labels()).sort()).toEqual(FIELDS.map(headerOf).sort());
  });

  test("says what a reeving ratio stands for", async () => {
    const pane = await open();
    const form = () => textOf(pane.panel.getByRole("form"));
    await pane.fill({ "Reeving ratio": 8 });
    expect(await form()).toContain("That is 16 falls on 2 ropes.");
    await pane.fill({ "Ropes on drum": "" });
    expect(await form()).toContain("That is 8 falls on each rope.");
    await pane.fill({ "Reeving ratio": "", Falls: 8, "Ropes on drum": 2 });
    expect(await form()).toContain("8 falls on 2 ropes: a ratio of 4.");
  });

  test("motors, drums, dead weights, layers and a force per rope each count, and show as a step", async () => {
    const pane = await open({ context: WIDE });
    await pane.unfold("More fields");
    await pane.unfold("Steps");
    await pane.fill({ "Tackle mass": "", "Hook block": "2 t", Spreader: 5000, Motors: 2, "Motor power": "300 each" });
    expect(await pane.field("Tackle mass").getAttribute("placeholder")).toBe("7000 from its parts");
    // 600 · 9550 / 45 · 1.8, and example B's radial load with its 7000 kg of tackle.
    expect(await pane.read("Result")).toMatch(/^ABC-V-530 OK SIBRE.*229 200 of.*82 980 of/);
    expect(await pane.read("Steps")).toMatch(/7000 kg m2 = .* = 2000 kg \+ 5000 kg.*600 kW Pi = .* = 300 kW · 2/);

    await pane.fill({ Layers: 3, "Rope diameter": 25, "Rope force per rope": "100 kN", Drums: 2 });
    // 200000 · (1.4 + 2 · 2 · 0.025) / 2 · 1.8 · 9550 / 9549.3 from the used power, and 200000 / 2 + 3000 · 9.81 / 2
    expect(await pane.read("Result")).toMatch(/270 020 of.*114 715 of.*There are 2 drums/);
    expect(await pane.read("Steps")).toMatch(
      /Drums \(DrumCoup's rule\) 2.*= 100000 N · 2.*= 1\.4 m \+ 2 · \(3 − 1\) · 0\.025 m/,
    );
    await pane.fill({ "Top layer diameter": 1600 });
    expect(await pane.read("Result")).toContain("288 021 of");
    expect(await pane.read("Steps")).toContain("1.6 m DTr of the top layer");
  });

  test("sizes KoRo's example in its own units, with and without the correction, and checks an installed size", async () => {
    const pane = await open({ context: WIDE });
    await pane.click("Clear");
    expect(await pane.read("Result")).toMatch(/^No result Fill in the form/);
    await pane.unfold("More fields");
    await pane.fill({ ...KORO_HOIST, Series: "ITK" });
    expect(await pane.read("Result")).toMatch(/^ITK-100 OK KoRo.*94 545 of 120 000 Nm.*60 677 of 125 000 N/);
    await pane.fill({ "Radial load": "14300 daN" });
    expect(await pane.read("Result")).toMatch(/^ITK-150 OK/);
    expect(await pane.read("Load chart")).not.toContain("corrected");
    await pane.fill({ Corrected: "yes" });
    expect(await pane.read("Result")).toMatch(/^ITK-100 OK.*143 000 of 201 365 N/);
    expect(await pane.read("Load chart")).toContain("Dashed: the corrected limit of ITK-100.");
    await pane.fill({ Corrected: "no", Installed: "itk 100" });
    expect(await pane.read("Result")).toMatch(/^ITK-100 FAILS installed Fails on radial load.*114\.4 %/);
  });

  test("a bad field shows its message beside it and takes the result away, without moving the form", async () => {
    const pane = await open();
    const field = pane.field("Drum diameter");
    await field.evaluate((element) => element.scrollIntoView({ block: "center" }));
    await pane.panel.evaluate((panel) => (panel.scrollTop = 150));
    const before = await field.boundingBox();
    await field.fill("1.4");
    expect(await pane.messageAt("Drum diameter")).toMatch(/looks like metres.*"1.4 m"/);
    expect(await field.boundingBox()).toEqual(before);
    expect(await textOf(pane.panel)).not.toMatch(/ABC-V-450|ITK-150|172 029|Load chart/);

    await pane.region("Result").getByRole("button", { name: "Drum diameter" }).click();
    await pane.page.keyboard.press("End");
    await pane.page.keyboard.type(" m");
    expect(await pane.messageAt("Drum diameter")).toBe("");
    expect(await pane.read("Result")).toMatch(/^ABC-V-450 OK/);
    expect(await pane.field("Hoist").inputValue()).toBe("");
    expect(await textOf(pane.panel.getByRole("form"))).toContain("changed since");
  });

  test("a blank load is no zero, a message in a folded field unfolds it, and one without a field is in the result", async () => {
    const pane = await open();
    await pane.fill({ "Drum mass": "" });
    expect(await pane.read("Result")).toMatch(/^No result yet.*Drum mass is blank/);
    await pane.fill({ "Drum mass": "3 t", "Reeving ratio": 12 });
    expect(await pane.messageAt("Efficiency")).toMatch(/not in SIBRE's efficiency table/);
    await pane.click("Clear");
    await pane.fill({ "Radial load": "80 kN" });
    expect(await pane.read("Result")).toMatch(/^No result yet There is no torque\. Add Motor power/);
  });

  test("where nothing fits it says why, and an overload is never shown as 100 %", async () => {
    const pane = await open();
    await pane.fill({ Shaft: 100 });
    expect(await pane.read("Result")).toMatch(/^No result NO SIZE Torque 172 042 Nm.*minimum bore is 140 mm/);
    await pane.unfold("More fields");
    await pane.fill({ Shaft: "", "Design torque": 180001, Installed: "ABC-V-450" });
    expect(await pane.read("Result")).toMatch(/FAILS.*180 001 of 180 000 Nm >100 %/);
  });

  test("the chart puts the hoist where its loads are, between the neighbouring sizes' limits", async () => {
    const pane = await open({ context: WIDE });
    const chart = pane.region("Load chart").getByRole("img");
    expect(await chart.getAttribute("aria-label")).toMatch(
      /ABC-V-420 takes 120\s000\sNm.*ABC-V-450.*ABC-V-530 takes 250\s000/,
    );
    // Read off as a person would: against the two ticks marked 100 and the origin.
    const reading = await chart.evaluate((svg) => {
      const at = (element: Element, name: string) => Number(element.getAttribute(name));
      const ticks = (text: string) => [...svg.querySelectorAll("text")].filter((tick) => tick.textContent === text);
      const [[y0, x0], [y100, x100]] = [ticks("0"), ticks("100")];
      const point = svg.querySelector("circle")!;
      const baseline = 4;
      return [
        (100 * (at(point, "cx") - at(x0, "x"))) / (at(x100, "x") - at(x0, "x")),
        (100 * (at(point, "cy") + baseline - at(y0, "y"))) / (at(y100, "y") - at(y0, "y")),
      ];
    });
    expect(reading).toEqual([expect.closeTo(172.03, 1), expect.closeTo(82.98, 1)]);
  });

  test("compares all ten series, says which spline is needed, and takes a series at a click", async () => {
    const pane = await open();
    await pane.fill({ Shaft: 220 });
    expect(await pane.region("Comparison").getByRole("rowheader").count()).toBe(10);
    const text = await pane.read("Comparison");
    expect(text).toContain("TTXs-10 96 % 55 % 164 580 MALMEDIE, keyed hub, floating bearing.");
    expect(text).toMatch(/FTTXs-10 [\d %]+ MALMEDIE, keyed hub, fixed bearing/);
    expect(text).toMatch(/ITKN NO SIZE KoRo, splined hub.*needs the spline 8x28, reference diameter 240 mm/);
    await pane.click("TTXs-10");
    expect(await pane.read("Result")).toMatch(/^TTXs-10 OK MALMEDIE/);
    expect(await pane.field("Series").inputValue()).toBe("TTXs");

    const { name, rowsOf } = await pane.unfold("Download").then(() => pane.download("Download comparison"));
    expect(name).toBe("Comparison.xlsx");
    expect(
      rowsOf()
        .find(([series]) => series === "ITK42")!
        .slice(0, 3),
    ).toEqual(["ITK42", "ITK42-100", "OK"]);
  });

  test("the key check asks for what it lacks, and gives a verdict marked as an estimate", async () => {
    const pane = await open();
    await pane.unfold("Key check");
    expect(await pane.read("Key check")).toContain("Give the Shaft diameter");
    await pane.fill({ Shaft: 220, "Bearing length": 240, Yield: "soft" });
    expect(await pane.messageAt("Yield")).toMatch(/not a number/);
    // 2000 · 172029 / (220 · (28 − 17) · 240) = 592.4 MPa; two keys carry 1.5 times as much.
    await pane.fill({ Yield: "500 MPa" });
    expect(await pane.read("Key check")).toMatch(/Estimate: FAILS.*592 of 450 MPa.*Key 50 × 28 mm/);
    await pane.fill({ "Number of keys": 2 });
    expect(await pane.read("Key check")).toMatch(/Estimate: OK.*395 of 450 MPa/);
    await pane.fill({ "Bearing length": 300 });
    expect(await pane.messageAt("Bearing length")).toMatch(/hub of ABC-V-450 is only 260 mm long/);
    expect(await pane.read("Key check")).not.toContain("Estimate:");
    // 1.3 · 150 mm
    await pane.fill({ Shaft: 150, "Bearing length": 260 });
    expect(await pane.read("Key check")).toContain("Only 195 mm of the length counts.");
    await pane.fill({ Series: "ITKN" });
    expect(await pane.read("Key check")).toMatch(/not checked.*ITKN has a splined hub/);
  });

  test("works out the drive group beside its field", async () => {
    const pane = await open();
    await pane.click("Work out the group");
    await pane.fill({ "Load spectrum": "L5" });
    expect(await pane.messageAt("Load spectrum")).toMatch(/L1 to L4/);
    // L3 with T5 gives M(3 + 5 − 2).
    await pane.fill({ "Load spectrum": "L3", "Total running time": 6300 });
    await pane.click("Use M6");
    expect(await pane.field("Drive group").inputValue()).toBe("M6");
    // 172029 · 1.6 / 1.8 · 9550 / 9549.3: without the example's lifting speed, the used power governs.
    expect(await pane.read("Result")).toContain("152 926 of 180 000 Nm");
  });
});
