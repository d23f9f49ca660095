import { rasterise } from "../../cli/rasterise";
import { writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { enquirySheets } from "../../src/documents/enquiry/enquiry";
import { hoistsOf } from "../../src/documents/hoist-source";
import { reportSheet, reportSheets } from "../../src/documents/report/report";
import type { Details } from "../../src/documents/title-block";
import type { HoistForm } from "../../src/reading/form";
import type { HoistList } from "../../src/reading/hoist-list";
import { readMap } from "../../src/reading/map";
import type { Sheet } from "../../src/sheet/sheet";
import { CASES, openCase } from "../support/cases";
import { convert, convertAll } from "../support/libreoffice";
import { pagesOf, smallestPointsIn } from "../support/pdf";
import { describeWith } from "../support/programs";
import { found, listOf, outcomesOf } from "../support/reading";
import { AS_BUILT, DETAILS, EXAMPLE_B, KEYS, LONGEST, sourceOfForm } from "./hoists";
import { after, amberRows, linesOf, textOf } from "./texts";

const reportOf = (form: HoistForm, more: Partial<Details> = {}) =>
  reportSheet(sourceOfForm(form), { ...DETAILS, ...more });
const reportOfList = (list: HoistList) => reportSheet(hoistsOf(list)[0]!, DETAILS);

describe("SIBRE's example B", () => {
  const report = reportOf(EXAMPLE_B);

  test("has a title block with empty fields to sign, and the result", () => {
    expect(after(report, "Project")).toEqual(["=Quay 7", "Date", "2025-03-04"]);
    expect(after(report, "Hoist")).toEqual(["Example B"]);
    expect(after(report, "Prepared")).toEqual(["Checked"]);
    expect(after(report, "Coupling")).toEqual(["SIBRE ABC-V-450", "Status", "OK"]);
  });

  test("gives an equation in symbols and in numbers, with the maker's number", () => {
    expect(after(report, "Rope force")).toEqual([
      "STr = (m1 + m2) · g / (iF · ηF)",
      "(20000 kg + 7000 kg) · 9.81 m/s² / (2 · 0.97)",
      expect.closeTo(136530.9, 1),
      "N",
      "SIBRE eq. 6",
    ]);
  });

  test("gives the checks, and why the next smaller size fails", () => {
    const check = ["TAmax ≤ Tkmax", "172029 Nm ≤ 180000 Nm", expect.closeTo(172029 / 180000, 5), "OK"];
    expect(after(report, "Torque")).toEqual(check);
    expect(after(report, "ABC-V-420")![1]).toMatch(/172029 Nm > 120000 Nm.*maximum bore is 215 mm/);
  });

  test("gives the size's data and drawing, the notes, what is not covered and the versions", () => {
    const text = textOf(report);
    const expected = [
      "Rated torque Tkmax | 180000 Nm",
      "197.9 m/min",
      "shaft-hub connection",
      "axial forces",
      BUILT_IN.versions,
    ];
    for (const part of expected) expect(text).toContain(part);
    expect(text).not.toContain("Key pressure");
    expect(report.pictures![0]!.drawing.svg).toContain("d1max = Ø245");
  });
});

test("every line can be followed on a pocket calculator", () => {
  const forms = BUILT_IN.series.flatMap(({ name }) =>
    [EXAMPLE_B, AS_BUILT, LONGEST].map((form) => ({ ...form, installed: "", series: name })),
  );
  let followed = 0;
  for (const form of forms) {
    for (const [, equation, numbers, result] of linesOf(reportOf(form, { keys: KEYS }))) {
      if (!/^\S+ = /.test(String(equation)) || typeof result !== "number") continue;
      const arithmetic = String(numbers)
        .replace(/ (kg|m\/s²|m\/min|1\/m|mm|m|rpm|kW|Nm|N|MPa)(?!\w)/g, "")
        .replace(/·/g, "*")
        .replace(/−/g, "-");
      const value = new Function("max", "π", `return ${arithmetic}`)(Math.max, Math.PI);
      expect([numbers, value / result]).toEqual([numbers, expect.closeTo(1, 4)]);
      followed++;
    }
  }
  expect(followed).toBeGreaterThan(10 * forms.length);
});

test("inputs stand as typed, with their header's unit, beside what was understood", () => {
  const header = ["Nutzlast (t)", "mTr", "Einscherung", "DTr", "Triebwerksgruppe", "η [%]", "Farbe"];
  const list = listOf([header, ["", "kg", "", "m"], ["12,5", "1.100", "4/2", "400 mm", "2m", 0.95, "gelb"]]);
  const report = reportOfList(list);
  expect(after(report, "Payload")).toEqual(["m1", "Nutzlast (t)", "12,5 t", 12500, "kg"]);
  expect(after(report, "Drum mass")).toEqual(["mTr", "mTr", "1.100 kg", 1100, "kg"]);
  expect(after(report, "Falls")).toEqual(["falls", "Einscherung", "4/2", "falls 4, ropes 2"]);
  expect(after(report, "Drum diameter")).toEqual(["DTr", "DTr", "400 mm", 0.4, "m"]);
  expect(after(report, "Drive group")).toEqual(["Triebwerksgruppe", "2m", "drive group M5"]);
  expect(after(report, "Efficiency")).toEqual(["ηF", "η [%]", "0.95", 0.95]);
  expect(textOf(report)).toContain('Not used: "Farbe"');
});

describe("a hoist as it is built", () => {
  const lines = linesOf(reportOf(AS_BUILT));

  test.each([
    ["Tackle mass", "m2 = mHook + mGrab", "1000 kg + 6000 kg", 7000, "kg"],
    ["Rope force", "STr = S1 · ropes", "65000 N · 2", 130000, "N"],
    ["Drum diameter", "DTr = D1 + 2 · (layers − 1) · dR", "1.28 m + 2 · (3 − 1) · 0.03 m", 1.4, "m"],
    ["Motor power", "Pi = PM · motors", "225 kW · 2", 450, "kW"],
  ])("has its %s prepared in one step, named as ours", (...step) => {
    expect(lines.filter(([, equation]) => equation === step[1])).toEqual([[...step, "DrumCoup's rule"]]);
  });

  test("has the symbols of those steps beside its inputs", () => {
    const symbols = ["Hook block", "Grab", "Rope force per rope", "Drum diameter", "Motor power"].map(
      (quantity) => lines.find(([first]) => first === quantity)![1],
    );
    expect(symbols).toEqual(["mHook", "mGrab", "S1", "D1", "PM"]);
  });

  test("says that nothing is divided by its drums", () => {
    expect(lines).toContainEqual(["Drums", expect.stringContaining("nothing is divided"), 2, "DrumCoup's rule"]);
  });

  test("comes to the torque of example B", () => {
    expect(lines).toContainEqual([
      "Design torque",
      expect.closeTo(172029, 0),
      "Radial load",
      expect.closeTo(82980.5, 0),
    ]);
  });
});

describe("doubts", () => {
  test.each(CASES)("of %s all stand in amber", async (name) => {
    const list = await openCase(name);
    const amber = hoistsOf(list).map((source) => amberRows(reportSheet(source, DETAILS)).map(({ text }) => text));
    expect(amber).toEqual(outcomesOf(list).map(({ doubts }) => doubts));
  });

  test("stand on the first page, whole, however long", () => {
    const labels = Array.from({ length: 80 }, (_, index) => `Allowance for case ${index + 1} of the load table`);
    const list = listOf([
      ["Design torque [Nm]", "Radial load [N]", ...labels],
      [100000, 90000, ...labels.map(() => 1.5)],
    ]);
    const report = reportOfList(list);
    const amber = amberRows(report);
    expect(amber.map(({ text }) => text).join(" ")).toBe(outcomesOf(list)[0]!.doubts.join(" "));
    // A4 without its margins is 759 points high, and a report is never enlarged.
    const heights = Object.values(report.heights!);
    expect(heights.slice(0, amber.at(-1)!.row + 1).reduce((sum, points) => sum + points)).toBeLessThan(759);
    // Excel's highest row.
    expect(Math.max(...heights)).toBeLessThanOrEqual(409);
  });
});

test("what the map ignored is listed with its value", async () => {
  const text = textOf(reportOfList(await openCase("shapes/dismissed-column.csv")));
  expect(text).toContain("Ignored by the map\nLabel | As given\nOverload factor | 1.3");
  expect(after(reportOfList(await openCase("shapes/own-labels.csv")), "Açıklık")).toEqual(["24 m"]);
});

test("a figure from the title block is an input like any other", async () => {
  const report = reportOfList(
    listOf([["Uplift", "30 %"], [], ["Drum torque [kNm]", "Radial load [kN]", "Drive group"], [50, 90, "M8"]]),
  );
  expect(after(report, "Uplift")).toEqual(["uplift", "Uplift", "30 %", 0.3]);
  expect(after(report, "Design torque")![0]).toBe(50000 * 2 * 1.3);
});

test("an installed coupling of another maker leaves the loads", () => {
  const report = reportOf({ ...EXAMPLE_B, installed: "TCBR 600" });
  expect(after(report, "Coupling")).toEqual(["none", "Status", "INPUT ERROR"]);
  expect(after(report, "Design torque")![0]).toBeCloseTo(172029, 0);
});

test("NO SIZE shows the loads and each size's reason, and no size", () => {
  const report = reportOf({ designTorqueNm: 251910, radialLoadN: 145000, shaftMm: 150 });
  expect(after(report, "Coupling")).toEqual(["none", "Status", "NO SIZE"]);
  expect(after(report, "Design torque")).toEqual([251910, "Radial load", 145000]);
  expect(after(report, "Reason")![0]).toMatch(/ABC-V-545 is the smallest .* 160 mm/);
  expect(after(report, "ABC-V-530")![1]).toMatch(/^Fails: torque/);
  expect(after(report, "ABC-V-1030")![1]).toMatch(/minimum bore is 405 mm/);
  expect(report.pictures).toEqual([]);
});

test("an installed coupling that FAILS shows which check", () => {
  const report = reportOf({ ...EXAMPLE_B, shaftMm: 200, installed: "ABC-V-420" });
  expect(after(report, "Installed coupling")).toEqual(["SIBRE ABC-V-420", "Status", "FAILS"]);
  expect(after(report, "Torque")!.slice(1)).toEqual(["172029 Nm > 120000 Nm", expect.closeTo(1.4336, 3), "FAILS"]);
  expect(after(report, "Bore")!.at(-1)).toBe("OK");
});

test("an installed coupling that is larger than need be, and the smallest of a series, say so", () => {
  const loads = { designTorqueNm: 9000, radialLoadN: 9000 };
  expect(after(reportOf({ ...loads, installed: "ABC-V-280" }), "ABC-V-260")![1]).toBe("Passes every check.");
  expect(textOf(reportOf(loads))).toContain("ABC-V-260 is the smallest size");
});

test("an INPUT ERROR shows what to mend, and no calculation", () => {
  const report = reportOf({ ...EXAMPLE_B, payloadKg: 32 }, { keys: KEYS });
  expect(after(report, "Coupling")).toEqual(["none", "Status", "INPUT ERROR"]);
  expect(after(report, "To mend")![0]).toMatch(/looks like tonnes/);
  expect(after(report, "Payload")!.slice(2)).toEqual(["32", "refused"]);
  expect(textOf(report)).not.toMatch(/ABC-V-\d|TAmax|MPa/);
});

test("catalogue corrections are shown for the size, and for the next smaller one's rating", () => {
  const remarks = (installed: string) => textOf(reportOf({ ...EXAMPLE_B, installed }));
  expect(remarks("TTXs-92")).toContain('d4: Printed "80", read as 860');
  expect(remarks("FTTXs-26")).toContain('FTTXs-21, Frmax: Printed "26500", read as 265000');
  expect(remarks("TTXs-1.3")).toContain("Mass | not known");
});

describe("the key check", () => {
  test("is worked out, and its verdict stands with the result", () => {
    const report = reportOf(EXAMPLE_B, { keys: KEYS });
    // A 50 × 28 key, 17 deep; 1.3 d = 286 mm of the 300 count.
    const pressure = (2 * 172029e3) / (220 * 11 * 286 * 2 * 0.75);
    expect(after(report, "Key pressure")![2]).toBeCloseTo(pressure, 2);
    expect(after(report, "Permissible pressure")![2]).toBeCloseTo(319.5);
    expect(after(report, "Keys (estimate)")).toEqual(["FAILS"]);
    expect(after(reportOf(EXAMPLE_B, { keys: { ...KEYS, yieldMPa: 400 } }), "Keys (estimate)")).toEqual(["OK"]);
  });

  test.each([
    [{ shaftMm: "" }, "needs the shaft"],
    [{ series: "ITKN", shaftMm: 240 }, "has no keys"],
    [{ shaftMm: 520 }, "up to 500 mm"],
  ])("says why it cannot be made for %j", (change, reason) => {
    const report = reportOf({ ...EXAMPLE_B, ...change }, { keys: KEYS });
    expect(after(report, "Keys (estimate)")).toEqual(["not checked"]);
    expect(textOf(report)).toContain(reason);
  });
});

test("every size's report has its drawing, and no missing value", () => {
  for (const { designation } of BUILT_IN.sizes) {
    const report = reportOf({ ...LONGEST, installed: designation });
    expect(report.pictures).toHaveLength(1);
    expect(JSON.stringify(report.rows)).not.toMatch(/undefined|NaN|\[object/);
  }
});

test("doubts stand above the signatures; the page says who read the figures, and what the method leaves out", () => {
  const text = textOf(reportOf({ ...AS_BUILT, series: "TTXs" }));
  expect(text).toMatch(/2 drums[^]*Prepared \| Checked[^]*An AI model read.*no person has compared/);
  expect(text.match(/☐/g)).toHaveLength(4);
  expect(text).toMatch(/those of one drum.*symmetrically.*emergency stop/);
  expect(text).not.toContain("column heads");
});

test("several hoists get a summary first, which leads to their sheets by their final names", () => {
  const forms = ["Summary", "O'Neil/2", "O'Neil/2"].map((name) => sourceOfForm({ ...EXAMPLE_B, name }));
  const [summary, ...reports] = reportSheets(forms, DETAILS);
  expect(reports.map(({ name }) => name)).toEqual(["Summary (2)", "O'Neil 2", "O'Neil 2 (2)"]);
  expect(summary!.links!.map(({ sheet }) => sheet)).toEqual(reports.map(({ name }) => name));
  expect(after(summary!, "O'Neil/2")).toEqual([
    "ABC-V-450",
    "OK",
    expect.closeTo(0.9557, 3),
    expect.closeTo(0.5532, 3),
    "as issued",
  ]);
});

test("progress moves with each hoist, while its sheet is made and while it is written", async () => {
  const [made, written] = [[], []] as [number[], number[]];
  const sheets = reportSheets(Array(4).fill(sourceOfForm(EXAMPLE_B)), DETAILS, (done) => made.push(done));
  await writeXlsx(sheets, { rasterise, onProgress: (done) => written.push(done) });
  expect(made).toEqual([0, 0.25, 0.5, 0.75]);
  expect(Math.max(...written.map((done, index) => done - (written[index - 1] ?? 0)))).toBeLessThan(0.25);
  expect(written.at(-1)).toBeCloseTo(1);
});

describeWith(["libreoffice", "pdftotext"], "on paper", () => {
  test("each page starts where we say, in letters of at least 8 points, an enquiry takes one and a report three", async () => {
    const details = { ...DETAILS, keys: KEYS, project: "W".repeat(5000) };
    const refused = Object.fromEntries(Object.keys(LONGEST).map((key) => [key, "x"]));
    const forms = [LONGEST, { ...LONGEST, installed: "MTTXs-42" }, { ...LONGEST, installed: "", shaftMm: 30 }, refused];
    const sheets: Sheet[] = [
      enquirySheets([sourceOfForm(EXAMPLE_B)], DETAILS)[0]!,
      enquirySheets([sourceOfForm(LONGEST)], details)[0]!,
      reportOf(EXAMPLE_B),
      ...forms.map((form) => reportOf(form, details)),
    ];
    const pdfs = await convertAll(await Promise.all(sheets.map((sheet) => writeXlsx([sheet], { rasterise }))), "pdf");
    expect(pdfs.map((pdf) => pagesOf(pdf).length)).toEqual(sheets.map(({ print }) => print!.breaks!.length + 1));
    expect([pagesOf(pdfs[0]!).length, pagesOf(pdfs[2]!).length]).toEqual([1, 3]);
    expect(Math.min(...pdfs.map(smallestPointsIn))).toBeGreaterThanOrEqual(8);
  });

  test("a table that runs over several pages has its heading on each", async () => {
    const labels = Array.from({ length: 150 }, (_, index) => `Case ${index + 1} factor`);
    const map = found(readMap(labels.map((label) => [label, "ignore"])));
    const grid = [
      ["Design torque [Nm]", "Radial load [N]", ...labels],
      [100000, 90000, ...labels.map(() => 1.5)],
    ];
    const report = reportOfList(listOf(grid, {}, { catalogue: BUILT_IN, map }));
    expect(labels.filter((label) => after(report, label)?.[0] !== "1.5")).toEqual([]);
    const pages = pagesOf(await convert(await writeXlsx([report], { rasterise }), "pdf")).filter((page) =>
      /Case \d/.test(page),
    );
    expect(pages.length).toBeGreaterThan(2);
    for (const page of pages) expect(page).toMatch(/Label +As given\s+Case/);
  });
});
