import { BUILT_IN } from "../../src/catalogue/built-in";
import { sizesByFlange, sizesBySeb } from "../../src/catalogue/equivalent";
import { checkKeys } from "../../src/sizing/key-pressure";
import { listSeries } from "../../src";
import { call, notAvailable, range, valueError } from "../support/functions";
import { GRAB_HOIST } from "../support/hoists";

describe("KEYWAY", () => {
  // DIN 6885-1: each band's upper edge and key width.
  const EDGES = [44, 50, 58, 65, 75, 85, 95, 110, 130, 150, 170, 200, 230, 260, 290, 330, 380, 440, 500];
  const WIDTHS = [12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100];

  test("a band is over a, up to and including b", () => {
    expect(EDGES.map((edge) => call("KEYWAY", edge, "b"))).toEqual(WIDTHS);
    expect([38, ...EDGES.slice(0, -1)].map((edge) => call("KEYWAY", edge + 0.01, "b"))).toEqual(WIDTHS);
  });

  test.each([
    [130, "tolerance", 0.2],
    [130.1, "tolerance", 0.3],
    [65, "r2_max", 0.4],
    [66, "r2_max", 0.6],
    [330, "r2_min", 1.2],
    [331, "R2 min", 2],
    [44, "r2_min", notAvailable(/SIBRE/)],
    [38, "b", notAvailable(/over 38 up to 500/)],
    [10, "b", notAvailable(/over 38 up to 500/)],
    [500.1, "b", notAvailable(/over 38 up to 500/)],
    [-50, "b", valueError(/negative/)],
    [50, "x", valueError(/b, h, t1/)],
  ])("%d, %s", (shaft, name, expected) => {
    expect(call("KEYWAY", shaft, name)).toEqual(expected);
  });
});

test.each([
  // A 200 mm shaft has h − t1 = 10 mm.
  ["KEYPRESSURE", [100000, 200, 250], expect.closeTo(400, 9)],
  ["KEYPRESSURE", [100000, 200, 250, 2], expect.closeTo(400 / 1.5, 9)],
  ["KEYPRESSURE", [130000, 200, 260], expect.closeTo(500, 9)],
  ["KEYPRESSURE", [130000, 200, 400], expect.closeTo(500, 9)],
  ["KEYPRESSURE", [100000, 200, 250, 3], valueError(/more than 2/)],
  ["KEYPRESSURE", [100000, 200, 0], valueError(/blank/)],
  ["KEYPRESSURE", [100000, 501, 250], notAvailable(/up to 500/)],
  ["SHRINKTEMP", [240, 200], expect.closeTo(220, 9)],
  ["SHRINKTEMP", ["0.24 mm", 200], expect.closeTo(220, 9)],
  ["SHRINKTEMP", [0.24, 200], valueError(/looks like mm/)],
  ["SHRINKTEMP", [2001, 200], valueError(/over 1 %/)],
  ["WEARLIMIT", ["ABC-V-260"], 6],
  ["WEARLIMIT", ["ABC-V-400"], 6],
  ["WEARLIMIT", ["ABC-V-420"], 8],
  ["WEARLIMIT", ["ABC-V-860"], 8],
  ["WEARLIMIT", ["ABC-V-950", true], 5],
  ["WEARLIMIT", ["TTXs-1"], 4],
  ["WEARLIMIT", ["TTXs-1.3"], 6],
  ["WEARLIMIT", ["MTTXs-5"], 6],
  ["WEARLIMIT", ["FTTXs-6"], 8],
  ["WEARLIMIT", ["ITK-100"], notAvailable(/KoRo publishes none/)],
  ["DRIVEGROUP", ["L1", 100], "M1"],
  ["DRIVEGROUP", ["l 4", 1e6], "M8"],
  ["DRIVEGROUP", [1.01, 100], valueError(/L1 to L4/)],
  ["DRIVEGROUP", ["L5", 100], valueError(/L1 to L4/)],
  ["DRIVEGROUP", ["L2", 0], valueError(/Hours is blank/)],
])("%s%j", (id, args, expected) => {
  expect(call(id, ...args)).toEqual(expected);
});

test("DRIVEGROUP at each band's edge", () => {
  const hours = [200, 400, 800, 1600, 3200, 6300, 12500, 25000, 50000];
  const groups = (spectrum, extra) => hours.map((edge) => call("DRIVEGROUP", spectrum, edge + extra)).join(" ");
  expect(groups("L4", 0)).toBe("M2 M3 M4 M5 M6 M7 M8 M8 M8");
  expect(groups("L1", 0)).toBe("M1 M1 M1 M2 M3 M4 M5 M6 M7");
  expect(groups("L1", 1)).toBe("M1 M1 M2 M3 M4 M5 M6 M7 M8");
  const byFactor = [0.125, 0.126, 0.25, 0.251, 0.5, 0.501, 1].map((km) => call("DRIVEGROUP", km, 6300));
  expect(byFactor.join(" ")).toBe("M4 M5 M5 M6 M6 M7 M7");
});

test("keys pass up to 0.9 of the yield strength", () => {
  const check = (yieldMPa) => checkKeys(112500, 200, { bearingLengthMm: 250, keys: 1, yieldMPa });
  expect(check(500)).toMatchObject({ pressureMPa: 450, limitMPa: 450, passes: true });
  expect(check(499).passes).toBe(false);
});

test("COMPARE sizes each series by its own maker's method", () => {
  const hoist = { ...GRAB_HOIST, Series: "nonsense", "Installed coupling": "ITK-20" };
  const [header, ...rows] = range("COMPARE", [Object.keys(hoist)], [Object.values(hoist)]);
  const row = (series) =>
    Object.fromEntries(header.map((name, place) => [name, rows.find(([first]) => first === series)[place]]));
  expect(rows.map(([series]) => series)).toEqual(listSeries().map(({ name }) => name));
  expect(row("ITK")).toMatchObject({
    Coupling: "ITK-150",
    "Radial load [N]": expect.closeTo((27000 * 9.81) / (4 * 0.99 * 0.98) + 14715, 6),
  });
  expect(row("FTTXs")).toMatchObject({
    Coupling: "FTTXs-10",
    "Mass [kg]": 165,
    "Outer diameter [mm]": 580,
    Hub: "keyed",
    Bearing: "fixed",
  });
  expect(row("MTTXs")).toMatchObject({ Status: "NO SIZE", Notes: expect.stringMatching(/spline N200x8x30x24x9H/) });
});

describe("EQUIVALENT", () => {
  const rowsOf = (coupling) => range("EQUIVALENT", coupling).slice(1);
  const rowFor = (coupling, other) => rowsOf(coupling).find(([name]) => name === other);

  test("lists the other sizes on the flange", () => {
    const others = [
      "ITK-100",
      "ITK42-100",
      "ITKN-100",
      "ITKN42-100",
      "ITKSG-100",
      "ITKSG42-100",
      "TTXs-10",
      "FTTXs-10",
      "MTTXs-10",
    ];
    expect(rowsOf("ABC-V-450").map(([name]) => name)).toEqual(others);
    expect(rowsOf("ABC-V-1030")).toEqual([]);
  });

  test("is symmetric, and never promises a replacement", () => {
    const all = new Map(
      listSeries().flatMap(({ couplings }) => couplings.map((coupling) => [coupling, rowsOf(coupling)])),
    );
    for (const [coupling, rows] of all) {
      for (const row of rows) {
        expect(all.get(row[0]).map(([name]) => name)).toContain(coupling);
        expect(row.join(" ")).not.toMatch(/drop-in|replacement/i);
      }
    }
  });

  test("names what differs", () => {
    expect(rowFor("ABC-V-450", "TTXs-10")[2]).toBe("yes");
    expect(rowFor("ABC-V-450", "ITKSG-100").slice(2, 6)).toEqual([
      "no",
      120000,
      125000,
      expect.stringMatching(/bolts: 8 × M20, not 14 × M20/),
    ]);
    expect(rowFor("FTTXs-10", "MTTXs-10").join(" ")).toMatch(
      /floating, not fixed.*splined, not keyed.*91 mm, not 60 mm.*131 mm, not 260 mm.*no axial force/,
    );
    expect(rowFor("ABC-V-260", "TTXs-1.6").at(-1)).toMatch(/ABC-V-260 are incomplete/);
    expect(rowFor("TTXs-1.6", "ABC-V-260").at(-1)).toMatch(/ABC-V-260 are incomplete/);
  });
});

test("a coupling without its plate is found by its flange or its SEB size", () => {
  const names = (sizes) => sizes.map(({ designation }) => designation);
  expect(names(sizesByFlange(BUILT_IN, 544.6, 616))).toEqual(["ABC-V-545", "TTXs-21", "FTTXs-21", "MTTXs-21"]);
  expect(sizesByFlange(BUILT_IN, 545, 630)).toEqual([]);
  expect(names(sizesBySeb(BUILT_IN, "sg-200"))).toEqual(expect.arrayContaining(["ABC-V-450", "ITKSG-100", "TTXs-10"]));
  expect(sizesBySeb(BUILT_IN, "SG 201")).toEqual([]);
});
