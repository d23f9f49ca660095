import { readFileSync } from "node:fs";
import { join } from "node:path";
import { reviewSheets } from "../../src/documents/review/review";
import type { Sheet } from "../../src/sheet/sheet";
import { useFolder } from "../cli/run";
import { openXlsx } from "../pane/driver";
import { DETAILS } from "../sheets/hoists";
import { after, linesOf, textOf } from "../sheets/texts";
import { ROOT } from "../support/dist";
import { convert } from "../support/libreoffice";
import { pagesOf } from "../support/pdf";
import { describeWith } from "../support/programs";
import { listOf } from "../support/reading";

const HEADER = ["Hoist", "Design torque [kNm]", "Radial load [kN]", "Shaft diameter [mm]", "Installed coupling"];
const PLANT = [
  [...HEADER, "Measured wear [mm]", "Two load directions"],
  ["Sound", 100, 80, 210, "ITK-100", "", "no"],
  ["Overloaded", 150, 80, 210, "ITK-100", "", "no"],
  ["Worn", 100, 80, 220, "ABC-V-450", 8.8, "no"],
  ["Reversing", 100, 80, 220, "ABC-V-450", 1, "yes"],
  ["Far too weak", 200, 80, 210, "ITK-100", "", "no"],
  ["Doubted", 100, 80, 220, "ABC-V-450", 5, ""],
  ["Foreign", 100, 80, 220, "TCBR 600", "", ""],
  ["New", 100, 80, 210, "", "", ""],
];
const reviewOf = (grid, onProgress?) => reviewSheets(listOf(grid), "plant.csv", DETAILS, onProgress).sheets;
const [summary, hoists, spares] = reviewOf(PLANT) as [Sheet, Sheet, Sheet];

function recordsOf({ rows, filter }: Sheet) {
  const [header, ...body] = rows.slice(filter!.row, filter!.row + filter!.rows);
  const valueOf = (cell) => cell?.value ?? cell?.code ?? cell;
  return body.map((row) => Object.fromEntries(row.map((cell, column) => [valueOf(header![column]), valueOf(cell)])));
}

test("the summary counts, and lists what needs action with the worst first", () => {
  const lines = linesOf(summary);
  // Reviewed, OK, INPUT ERROR, FAILS, with doubts, worn out, to order; no hoist is NO SIZE.
  expect(lines[lines.findIndex(([first]) => first === "Reviewed") + 1]).toEqual([8, 4, 1, 3, 1, 1, 3]);
  const names = lines.map(([first]) => first).filter((first) => PLANT.slice(1).some(([name]) => name === first));
  expect(names).toEqual(["Far too weak", "Overloaded", "Worn", "Foreign", "Doubted"]);
  expect(after(summary, "Overloaded")).toEqual(["ITK-100", "FAILS", 1.25, expect.stringContaining("ITK42-100")]);
  expect(after(summary, "Far too weak")!.at(-1)).toMatch(/new flange; ITK-260/);
});

test("the chart has a column for each sized hoist, and overloads apart", () => {
  const { categories, series } = summary.charts![0]!.chart;
  expect(categories).toHaveLength(7);
  expect(series[1]!.values.filter(Boolean)).toEqual([200 / 120, 150 / 120]);
});

test("each hoist has its line under the filters", () => {
  expect(recordsOf(hoists)).toMatchObject([
    { Hoist: "Sound", Status: "OK", Replacement: "ITK-100" },
    { Status: "FAILS", "Torque utilisation": 1.25, Replacement: "ITK42-100" },
    { Status: "FAILS", "Wear utilisation": expect.closeTo(1.1) },
    { Status: "OK", "Wear utilisation": 0.25 },
    { Replacement: "#N/A", "Replacement notes": expect.stringContaining("new flange") },
    { Status: "OK", "To confirm": expect.stringContaining("Two load directions") },
    { Status: "INPUT ERROR", Notes: expect.stringContaining("Jaure") },
    { Coupling: "ABC-V-420", Installed: "no", Replacement: "" },
  ]);
});

test("spares are counted by size, bore and load direction, and what is not counted is named", () => {
  const columns = ["Coupling", "Bore [mm]", "Two load directions", "In service", "To order now", "To order for"];
  expect(recordsOf(spares).map((record) => columns.map((column) => record[column]))).toEqual([
    ["ABC-V-450", 220, "no", 1, 1, "Worn"],
    ["ABC-V-450", 220, "not given", 1, 0, ""],
    ["ABC-V-450", 220, "yes", 1, 0, ""],
    ["ITK-100", 210, "no", 3, 0, ""],
    ["ITK-260", 210, "no", 0, 1, "Far too weak"],
    ["ITK42-100", 210, "no", 0, 1, "Overloaded"],
  ]);
  expect(textOf(spares)).toMatch(
    /Needs a new drum flange: Far too weak[^]*not known, 1 hoist: Foreign[^]*1 hoist: New/,
  );
});

const LARGE = [
  HEADER,
  ...Array.from({ length: 1000 }, (_, row) => [`Hoist ${row}`, 61 + row / 10, 80, 210, "ITK-100"]),
];

test("a large plant shows progress, and its summary says how many it leaves to the list", () => {
  const reports: number[] = [];
  const [large] = reviewOf(LARGE, (done: number) => reports.push(done));
  expect(reports).toEqual([0.25, 0.5, 0.75, 1]);
  // Over 120 kNm from row 591 on.
  const shown = linesOf(large!).filter(([, , status]) => status === "FAILS");
  expect(shown[0]![0]).toBe("Hoist 999");
  expect(textOf(large!)).toContain(`And ${409 - shown.length} more hoists`);
});

describe("drumcoup review", () => {
  const { drumcoup, read, write, refusal } = useFolder();

  test("writes three sheets, ends with 1 where a hoist fails, and is no list itself", async () => {
    const { status } = drumcoup("review", join(ROOT, "examples/plant.csv"), "--out", "a.xlsx", "--project", "=Works");
    const workbook = await openXlsx(read("a.xlsx"));
    expect([status, workbook.names]).toEqual([1, ["Summary", "Hoists", "Spares"]]);
    expect(workbook.textOf()).toContain('"=Works"');
    expect(refusal("size", "a.xlsx")).toContain("not a hoist list");
  });

  describeWith(["libreoffice", "pdftotext"], "in print", () => {
    test.each([
      ["the example", () => readFileSync(join(ROOT, "examples/plant.csv"))],
      ["a large plant", () => LARGE.map((row) => row.join(",")).join("\n")],
    ])("the summary of %s is one page", async (_, content) => {
      drumcoup("review", write("plant.csv", content()), "--out", "a.xlsx");
      const pages = pagesOf(await convert(read("a.xlsx"), "pdf"));
      expect([pages[0], pages[1]]).toEqual([
        expect.stringContaining("Versions:"),
        expect.stringContaining("review, Hoists"),
      ]);
    });
  });
});

test("the summary names an OK that is nearly worn out, or passes only on its named torque basis", () => {
  const header = [
    "Hoist",
    "Motor power [kW]",
    "Used power [kW]",
    "Drum speed [rpm]",
    "Drive group",
    "Radial load [kN]",
  ];
  // 100 kW at 10 rpm and M7 make 171.9 kNm, within the 180 kNm of ABC-V-450.
  const hoist = (name, motorKw, wearMm) => [name, motorKw, 100, 10, "M7", 80, "used", "ABC-V-450", wearMm, "no"];
  const [page] = reviewOf([
    [...header, "Torque basis", "Installed coupling", "Measured wear [mm]", "Two load directions"],
    hoist("Sound", 104, 7),
    hoist("Strong motor", 200, 1),
    hoist("Worn", 104, 7.5),
  ]);
  expect(["Sound", "Strong motor", "Worn"].map((name) => after(page!, name)?.at(-1))).toEqual([
    undefined,
    expect.stringContaining("fails on the largest"),
    expect.stringContaining("Nearly worn out"),
  ]);
});
