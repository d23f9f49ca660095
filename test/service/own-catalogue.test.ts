import fc from "fast-check";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { compareHoist, sizeHoist } from "../../src/index";
import { records, useFolder } from "../cli/run";
import { openXlsx } from "../pane/driver";
import { call, range, valueError } from "../support/functions";
import { installedHoists, OWN, OWN_HEADER, SEEDED } from "./hoists";

const LOADS = { "Design torque": 100000, "Radial load": 80000 };
const select = (catalogue, more = {}) => sizeHoist({ ...LOADS, ...more }, { catalogue, series: "Zeta" });
const [NEEDED, SIZE] = [OWN_HEADER.slice(0, 6), ["Z-20", 110, 120, 140, 230, "Zeta"]];

test("sizes are tried in order of torque, and each result says whose figures and method they are", () => {
  expect(select(OWN)).toMatchObject({ coupling: "Z-20", torqueUtilisation: 100 / 110, radialUtilisation: 80 / 120 });
  expect(select(OWN).notes).toMatch(/your.*SIBRE|SIBRE.*your/i);
  expect(compareHoist(LOADS, { catalogue: OWN }).at(-1)!.coupling).toBe("Z-20");
});

test("no unused torque raises a user's radial rating", () => {
  const hoist = { "Design torque": 10000, "Radial load": 121000, Corrected: "yes", "Drive group": "M5" };
  expect(select(OWN, hoist).coupling).toBe("Z-30");
});

test("ABC-V, renamed and given as an own catalogue, selects the same sizes", () => {
  const catalogue = [
    ["Coupling", "Rated torque [daNm]", "Rated radial load [N]", "Bore min. [mm]", "Bore max. [mm]"],
    ...BUILT_IN.defaultSeries.sizes
      .map((size) => [`Mine ${size.name}`, size.torqueNm / 10, size.radialLoadN, size.boreMinMm, size.boreMaxMm])
      .reverse(),
  ];
  fc.assert(
    fc.property(installedHoists, (drawn) => {
      const hoist = { ...drawn, "Installed coupling": "", Corrected: "" };
      const [ours, own] = [sizeHoist(hoist), sizeHoist(hoist, { catalogue, series: "Own" })];
      expect([own.coupling?.replace("Mine ", "ABC-V-"), own.designTorqueNm]).toEqual([
        ours.coupling,
        ours.designTorqueNm,
      ]);
    }),
    { ...SEEDED, numRuns: 150 },
  );
});

test.each([
  ["a name of ours", [NEEDED, SIZE, ["abc v 450", ...SIZE.slice(1)]], /row 3.*abc v 450/i],
  ["a name given twice", [NEEDED, SIZE, ["z 20", ...SIZE.slice(1)]], /row 3.*row 2/i],
  ["a missing rating", [NEEDED, ["Z-20", "", 120, 140, 230]], /row 2.*Rated torque/i],
  ["a rating of 0", [NEEDED, ["Z-20", 110, 0, 140, 230]], /row 2.*Rated radial load/i],
  ["a missing unit", [["Coupling", "Rated torque", ...NEEDED.slice(2)], SIZE], /row 2.*unit/i],
  ["a peak torque", [["Coupling", "Max. torque [kNm]", ...NEEDED.slice(2)], SIZE], /Max\. torque/],
  ["bores the wrong way round", [NEEDED, ["Z-20", 110, 120, 230, 140]], /row 2.*Bore min/i],
  ["a figure that is no number", [NEEDED, ["Z-20", "11O", 120, 140, 230]], /row 2.*11O/i],
  ["no header", [SIZE], /header/],
])("%s is a fault that names it, even for a hoist of our own series", (_, catalogue, message) => {
  expect(() => sizeHoist(LOADS, { catalogue })).toThrow(message);
  const [labels, values] = [[Object.keys(LOADS)], [Object.values(LOADS)]];
  expect(call("HOIST", labels, values, "", "", "", catalogue)).toMatchObject(valueError(message));
});

test("no catalogue lingers between calls, and a changed cell counts at once", () => {
  const table = [Object.keys(LOADS), Object.values(LOADS)];
  const coupling = (catalogue) => range("SIZE", table, "Zeta", "Coupling", "", catalogue).at(-1)[0];
  const catalogue = structuredClone(OWN);
  expect(coupling(catalogue)).toBe("Z-20");
  catalogue[3]![1] = 99;
  expect(coupling(catalogue)).toBe("Z-30");
  expect(coupling(null)).toMatchObject(valueError(/Zeta/));
});

describe("on the command line", () => {
  const { drumcoup, write, read, refusal } = useFolder();
  const files = () => [
    write("list.csv", "Hoist,Design torque [kNm],Radial load [kN],Series\nA,100,80,Zeta\n"),
    "--catalogue",
    write("own.csv", OWN.map((row) => row.join(";")).join("\n")),
  ];

  test.each([[[]], [["--live"]]])("a workbook written with %j carries the catalogue, and reads back alone", (flags) => {
    expect(drumcoup("size", ...files(), ...flags, "--out", "a.xlsx").status).toBe(0);
    expect(records(drumcoup("size", "a.xlsx").stdout)).toMatchObject([{ Coupling: "Z-20", Status: "OK" }]);
  });

  test("a report marks the figures as the user's", async () => {
    drumcoup("report", ...files(), "--out", "a.xlsx");
    expect((await openXlsx(read("a.xlsx"))).textOf()).toContain("Z-20 (own catalogue)");
  });

  test("a bad row names its file, and the catalogue is never written over", () => {
    const [list] = files();
    const bad = write("bad.csv", `${NEEDED.join(",")}\nZ-1,,5,100,200,Zeta`);
    expect(refusal("size", list!, "--catalogue", bad)).toMatch(/bad\.csv.*row 2/i);
    expect(refusal("size", ...files(), "--out", "own.csv", "--force")).toContain("own.csv");
  });
});

test("a rating that is ten times too high for its bore is a doubt, and none of ours would be", () => {
  const doubtsOn = (torqueNm, radialN, boreMm) =>
    sizeHoist(
      { "Design torque": 1000, "Radial load": 1000, "Installed coupling": "Z-20" },
      { catalogue: [NEEDED, ["Z-20", torqueNm / 1000, radialN / 1000, 30, boreMm, "Zeta"]] },
    ).doubts.join();
  for (const { torqueNm, radialLoadN, boreMaxMm } of BUILT_IN.sizes) {
    expect(doubtsOn(torqueNm, radialLoadN, boreMaxMm)).toBe("");
    expect(doubtsOn(10 * torqueNm, radialLoadN, boreMaxMm)).toMatch(/under Rated torque\. Check/);
    expect(doubtsOn(torqueNm, 10 * radialLoadN, boreMaxMm)).toMatch(/under Rated radial load\. Check/);
  }
});

test.each([
  [1, "lowest"],
  [2, "lowest"],
  [3, "highest"],
  [4, "lowest"],
  [6, "lowest"],
])("of a range in column %i, the advice is the %s: the end that passes less", (column, end) => {
  const row = Object.assign([...SIZE, 6], { [column]: "120-150" });
  expect(() => select([[...NEEDED, "Wear limit [mm]"], row])).toThrow(`of a range the ${end}`);
});
