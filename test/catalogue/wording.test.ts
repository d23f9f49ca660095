import { adviceOn } from "../../src/catalogue/advice";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { type CatalogueTable, catalogueTable } from "../../src/catalogue/tables";
import { reportSheet } from "../../src/documents/report/report";
import { couplingProperty, sizeHoist } from "../../src/index";
import { DETAILS, EXAMPLE_B, sourceOfForm } from "../sheets/hoists";
import { textOf } from "../sheets/texts";

const adviceFor = (name: string) => adviceOn(BUILT_IN.index.sizes.get(name)!).join(" ");

test("each figure of a size has a label of its own, which PROPERTY takes", () => {
  for (const { designation, values } of BUILT_IN.sizes) {
    const entries = [...values.values()];
    expect(new Set(entries.map(({ meaning }) => meaning)).size).toBe(entries.length);
    for (const { meaning, value } of entries.filter((entry) => entry.value !== undefined)) {
      expect([designation, meaning, couplingProperty(designation, meaning)]).toEqual([designation, meaning, value]);
    }
  }
});

test.each([
  ["weight", 164],
  ["Wear limit, two load directions", 4],
  ["Spigot diameter d4", 450],
  ...["d3", "cover_diameter", "Outer cover diameter", "housing_diameter", "Housing diameter"].map((name) => [
    name,
    449,
  ]),
])("%s of ABC-V-450 is %s", (name, value) => {
  expect(couplingProperty("ABC-V-450", name as string)).toBe(value);
});

test("a table of values names the outer cover; a formula keeps its released heading, and says what it is", () => {
  const rowsIn = (form) =>
    (catalogueTable(BUILT_IN.index.sizes.get("ABC-V-450")!, "dimensions", form) as CatalogueTable).rows;
  expect(rowsIn("values")[0]).toContain("Outer cover diameter d3 [mm]");
  expect(rowsIn("values").join()).not.toContain("Housing diameter");
  expect(rowsIn("formula")[0]).toContain("Housing diameter d3 [mm]");
  expect(rowsIn("formula")[1]!.at(-1)).toBe("Housing diameter: the outer cover diameter, gearbox side.");
});

test("a label that three figures share is refused", () => {
  expect(() => couplingProperty("ABC-V-450", "Drum flange dimension, min.")).toThrow();
});

test("advice goes by maker, bearing and size", () => {
  for (const name of ["ABC-V-450", "ITK-100", "TTXs-10"])
    expect(adviceFor(name)).toContain("far bearing must be the fixed one");
  expect(adviceFor("FTTXs-10")).not.toContain("far bearing");
  expect(["TTXs-5", "TTXs-6", "TTXs-62", "TTXs-82"].map((name) => adviceFor(name).includes("automatic"))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test("a report gives the advice, and says what its figures are", () => {
  const reportOf = (series: string) => textOf(reportSheet(sourceOfForm({ ...EXAMPLE_B, series }), DETAILS));
  expect(reportOf("TTXs")).toMatch(/min\. a2: see the maker's drawing[^]*without lubricant/);
  expect(reportOf("ITK")).toMatch(
    /Further holes in the flange, not for bolts[^]*Lubricant volume|Lubricant volume[^]*not for bolts/,
  );
});

test("a splined result names its spline, and FTTXs its missing axial rating", () => {
  const notesIn = (series: string) => sizeHoist({ "Design torque": 172000, "Radial load": 83000 }, { series }).notes;
  expect(notesIn("MTTXs")).toContain("spline N200x8x30x24x9H");
  expect(notesIn("FTTXs")).toContain("No axial rating is published");
});
