import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { designations, sizeNamed } from "./figures";

const { sizes: SIZES } = BUILT_IN;

const text = readFileSync(join(__dirname, "../fixtures/second-reading.csv"), "utf8");
const reading = Papa.parse<Record<string, string>>(text, { header: true, comments: "#", skipEmptyLines: true }).data;

describe("the second reading of the makers' tables", () => {
  test("lists the catalogue's sizes, in its order", () => {
    expect(designations(SIZES)).toEqual(reading.map((row) => row.designation));
  });

  test.each(reading)("agrees on $designation", ({ designation, ...row }) => {
    const size = sizeNamed(designation!);
    const read = Object.entries(row).filter(([, cell]) => cell !== "");
    const loaded = read.map(([key]) => [key, size.values.has(key) ? String(size.values.get(key)!.value ?? "-") : ""]);
    expect(Object.fromEntries(loaded)).toEqual(Object.fromEntries(read));

    // The selection reads these fields, not the map of values.
    expect(size).toMatchObject({
      torqueNm: Number(row.torque),
      radialLoadN: Number(row.radial_load),
      boreMinMm: Number(row.spline_diameter || row.bore_min),
      boreMaxMm: Number(row.spline_diameter || row.bore_max),
      correctionFactor: Number(row.correction_factor || 0),
    });
  });
});
