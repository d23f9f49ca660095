import { MAKER_FILES, SERIES_FILES } from "../../catalogues";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { loadCatalogue } from "../../src/catalogue/catalogue";
import { sizeHoist } from "../../src/sizing/size-hoist";
import { readRow } from "../support/reading";

const { sizes: SIZES } = BUILT_IN;

/** Loads a copy of the files after a change to SIBRE's: its table of ratings, its series file or its maker file. */
function loadChanged(change) {
  const [makers, series] = JSON.parse(JSON.stringify([MAKER_FILES, SERIES_FILES]));
  const [ratings] = series[0].blocks;
  const torque = ratings.columns.findIndex(({ quantity }) => quantity === "torque");
  change({ ratings, column: ratings.columns[torque], cell: torque + 1, file: series[0], maker: makers[0] });
  return loadCatalogue(makers, series);
}

describe("the loader", () => {
  test.each([
    ["a unit that it cannot convert", ({ column }) => (column.unit = "lbf·in"), /torque in "lbf·in"/],
    ["a unit of another kind", ({ column }) => (column.unit = "daN"), /torque in "daN"/],
    ["an unknown quantity", ({ column }) => (column.quantity = "torgue"), /unknown quantity torgue/],
    ["a table without its source", ({ ratings }) => (ratings.document = ""), /does not name its document/],
    ["a short row", ({ ratings }) => ratings.rows[1].pop(), /a cell for each column/],
    ["a lost row", ({ file }) => file.blocks[1].rows.pop(), /every size once and in order/],
    ["text for a rating", ({ ratings, cell }) => (ratings.rows[1][cell] = "35 000"), /is no figure/],
    [
      "a correction without a reason",
      ({ ratings, cell }) => (ratings.rows[1][cell] = { use: 35000, printed: "3500" }),
      /a reason/,
    ],
    ["sizes out of order", ({ ratings, cell }) => (ratings.rows[1][cell] = 1), /not in order of torque/],
    [
      "two tables that differ",
      ({ file, ratings, cell }) => file.blocks.push({ ...ratings, rows: ratings.rows.map((row) => row.with(cell, 5)) }),
      /two tables differ/,
    ],
    ["service factors that fall", ({ maker }) => maker.serviceFactors.M1toM8.reverse(), /rising service factors/],
    ["a misprint without a reason", ({ maker }) => (maker.misprints[0].why = ""), /lacks where, what or why/],
  ])("refuses %s", (_, change, message) => {
    expect(() => loadChanged(change)).toThrow(message);
  });

  test("gives a value of its own, by which a hoist is sized", () => {
    // ABC-V-450 is rated 180000 Nm, and ABC-V-530 250000 Nm.
    const reading = readRow({ "Design torque [Nm]": 171900, "Radial load [N]": 83000 });
    const derated = loadChanged(({ ratings, cell }) => (ratings.rows.find(([size]) => size === "450")[cell] = 170000));
    expect(sizeHoist(reading, derated.defaultSeries).size?.designation).toBe("ABC-V-530");
    expect(sizeHoist(reading, BUILT_IN.defaultSeries).size?.designation).toBe("ABC-V-450");
  });
});

describe("units", () => {
  test("a quantity is loaded in one unit, whoever prints it", () => {
    const units = new Map<string, string>();
    for (const { key, unit } of SIZES.flatMap((size) => [...size.values.values()])) {
      units.set(key, units.get(key) ?? unit);
      if (units.get(key) !== unit) throw new Error(`${key} is loaded in ${units.get(key)} and in ${unit}.`);
    }
    expect(Object.fromEntries(units)).toMatchObject({ torque: "Nm", radial_load: "N", mass: "kg", length: "mm" });
  });

  test("KoRo's ratings are stored in daNm and daN, as printed", () => {
    for (const { series, values } of SIZES) {
      const printed = [values.get("torque")!.printedUnit, values.get("radial_load")!.printedUnit];
      expect(printed).toEqual(series.maker.name === "KoRo" ? ["daNm", "daN"] : ["Nm", "N"]);
    }
  });
});
