import { BUILT_IN } from "../../src/catalogue/built-in";
import { property, remarkOn } from "../../src/catalogue/property";
import { catalogueTable, type CatalogueTable, type TableName } from "../../src/catalogue/tables";
import { seriesNamed, sizeNamed } from "./figures";

const { series: SERIES } = BUILT_IN;

const entry = (designation: string, key: string) => sizeNamed(designation).values.get(key)!;
const ask = (designation: string, name: string) => property(sizeNamed(designation), name);
const noFigure = (reason: RegExp) => ({ code: "#N/A", message: expect.stringMatching(reason) });

/** The text of a size's row in a catalogue table. */
const shown = (designation: string, table: TableName) =>
  (catalogueTable(sizeNamed(designation), table) as CatalogueTable).rows[1]!.join(" ");

describe("a corrected figure is used, and its print is shown beside it", () => {
  test.each<[string, string, string, number | string, TableName]>([
    ["ABC-V-1030", "radial_load", "72500", 725000, "ratings"],
    ["FTTXs-21", "radial_load", "26500", 265000, "ratings"],
    ["TTXs-92", "spigot", "80", 860, "flange"],
    ["ITKN-20", "spline_diameter", "5x18", 100, "splines"],
    ["ITKN-20", "spline_d7", "100", 105, "splines"],
    ["ITKN-20", "spline", "105", "5x18", "splines"],
    ["ITKSG-20", "extractor_thread", "M16x2 4", "M16x24", "dimensions"],
    ["TTXs-0.5", "radius", "25", 2.5, "dimensions"],
    ["TTXs-1.6", "g1", "175", 7.5, "dimensions"],
    ["TTXs-2", "mass", "a4", 44, "ratings"],
    ["TTXs-6", "inertia", "36", 3.6, "ratings"],
    ["TTXs-1", "shrink_bore_max", "9%", 95, "shrink_fit"],
    ["MTTXs-2", "inertia", "08", 0.8, "ratings"],
    ["MTTXs-26", "flange_position", "m", 111, "dimensions"],
  ])("%s %s: printed %s, used as %s", (designation, key, printed, used, table) => {
    expect(ask(designation, key)).toBe(used);
    expect(entry(designation, key).correction).toEqual({ printed, why: expect.stringMatching(/\w/) });
    expect(shown(designation, table)).toContain(`Printed "${printed}"`);
  });
});

describe("a figure that cannot be read is absent, with the reason", () => {
  test.each([
    ["TTXs-1.3", "mass", "215"],
    ["TTXs-3", "housing_length", "3"],
    ["MTTXs-42", "inertia", "2"],
  ])("%s %s, printed %s", (designation, key, printed) => {
    expect(ask(designation, key)).toMatchObject(noFigure(/not legible/i));
    expect(remarkOn(entry(designation, key))).toContain(`Printed "${printed}"`);
  });

  test.each(["bolt_thread", "bolt_count", "a2", "t4", "t6", "y"])("ABC-V-260 has no drum flange row: %s", (name) => {
    expect(ask("ABC-V-260", name)).toMatchObject(noFigure(/no row/));
  });

  test("KoRo publishes no wear limits", () => {
    for (const { sizes } of SERIES.filter(({ maker }) => maker.name === "KoRo")) {
      for (const size of sizes) expect(property(size, "wear_limit")).toMatchObject(noFigure(/KoRo/));
    }
  });
});

describe("a figure that needs a word of caution has a note", () => {
  test("the wear limit of ABC-V-260 is from the German edition", () => {
    expect(entry("ABC-V-260", "wear_limit")).toMatchObject({ value: 6, note: expect.stringContaining("German") });
  });

  test.each([
    ["ITK", 14, 8],
    ["ITKN", 14, 8],
    ["ITKSG", 8, 14],
  ])("%s sizes 100 and 150 have %d drum holes as printed, against %d elsewhere", (name, value, other) => {
    for (const designation of [`${name}-100`, `${name}-150`, `${name}42-100`, `${name}42-150`]) {
      expect(entry(designation, "bolt_count")).toMatchObject({
        value,
        note: expect.stringContaining(`${other} holes`),
      });
    }
  });

  test("only the ratings of MTTXs are assumed", () => {
    expect(SERIES.filter((series) => series.ratingsNote).map((series) => series.name)).toEqual(["MTTXs"]);
    for (const { designation } of seriesNamed("MTTXs").sizes) {
      expect(shown(designation, "ratings")).toMatch(/TTXs.*assumption/);
    }
  });

  test("KoRo's correction factor is assumed for all but its ITK table", () => {
    const assumed = SERIES.filter((series) => series.correctionNote?.includes("assumption"));
    expect(assumed.map((series) => series.name)).toEqual(["ITKN", "ITKN42", "ITKSG", "ITKSG42"]);
  });
});

describe("MALMEDIE's lost column heads", () => {
  test.each(["TTXs", "FTTXs", "MTTXs"])("%s says how its columns were identified", (name) => {
    expect(seriesNamed(name).readings.join(" ")).toMatch(/lost the column heads/);
  });

  test("the columns of TTXs-6 answer to the letters that SIBRE uses for the same flange", () => {
    const letters = ["d1min", "d1max", "a1", "d4", "d6", "d7", "e1", "e2", "g1", "g2", "h1", "h2", "k1", "l", "r"];
    const printed = [120, 215, 20, 420, 550, 24, 60, 65, 10, "G1/4", 30, 45, 500, 240, 2.5];
    expect(letters.map((letter) => ask("TTXs-6", letter))).toEqual(printed);
    expect(letters.map((letter) => ask("ABC-V-420", letter))).toEqual(printed);
  });

  test("FTTXs, a fixed bearing, has no axial play", () => {
    expect(ask("FTTXs-6", "axial_play")).toMatchObject({ code: "#N/A" });
  });

  test("MTTXs has its own hub, as KoRo's ITKN has it, and takes no axial dimension from TTXs", () => {
    const names = ["length", "flange_position", "flange_thickness", "spigot_length", "spline_diameter", "mass"];
    for (const designation of ["MTTXs-10", "ITKN-100"]) {
      expect(names.map((name) => ask(designation, name))).toEqual([131, 91, 32, 10, 200, 128]);
    }
    for (const name of ["roller_centre", "housing_length", "bore_max"]) {
      expect(ask("MTTXs-10", name)).toMatchObject({ code: "#N/A" });
    }
  });
});

describe("a misprint outside the tables is on record", () => {
  test.each([
    ["KoRo", "T · b / L", "T · (1 − b / L)"],
    ["KoRo", "7.58", "7658"],
    ["KoRo", "6,68", "6068"],
    ["SIBRE", "90 m/min", "both"],
    ["SIBRE", "P · 9550 / i", "motor speed / i"],
    ["MALMEDIE", "not legible", "DIN 7190-1"],
  ])("%s: %s, for which we use %s", (maker, printed, use) => {
    expect(seriesNamed(maker).maker.misprints).toContainEqual(
      expect.objectContaining({ printed: expect.stringContaining(printed), use: expect.stringContaining(use) }),
    );
  });
});
