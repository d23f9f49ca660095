import fc from "fast-check";
import { FIELD, FIELDS } from "../../src/reading/fields";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { readForm, toForm } from "../../src/reading/form";
import { readRow } from "../support/reading";

function read(header, cell, key) {
  const { hoist, fault } = readRow({ Hoist: "x", [header]: cell });
  return fault ?? hoist[key];
}

test.each([
  ["31,5", 31.5],
  ["31.5", 31.5],
  ["1 400", 1400],
  ["1\u00a0400", 1400],
  ["1\u202f400,5", 1400.5],
  ["1'400", 1400],
  ["1’400.5", 1400.5],
  ["1.400,5", 1400.5],
  ["1,400.5", 1400.5],
  ["1.4E+03", 1400],
  ["1,400E+03", 1400],
  ["0,970", 0.97],
  ["0.970", 0.97],
  ["1400.500", 1400.5],
  [" +20 ", 20],
  [".5", 0.5],
  ["３１．５", 31.5],
  ["985 1/min", 985],
  ["1 475 min⁻¹", 1475],
  ["985/min", 985],
])("%j is %d", (text, value) => {
  expect(read("Motor speed", text, "motorSpeedRpm")).toBe(value);
});

test.each([
  "20-25 t",
  "20 – 25 t",
  "20 25",
  "2 x 10 t",
  "20+5 t",
  "ca. 20 t",
  "1,2,3",
  "1.40.0",
  "20..25",
  "<20 t",
  "NaN",
  "Infinity",
  "0x1F",
  true,
])("%j is no payload", (text) => {
  expect(read("Payload [t]", text, "payloadKg")).toMatch(/^Payload .* is not a number/);
});

test.each([
  ["Payload", "20 t", "payloadKg", 20000],
  ["Payload [t]", "500 kg", "payloadKg", 500],
  ["Payload [t]", 0.5, "payloadKg", 500],
  ["Payload", "1.400.000", "payloadKg", 1400000],
  ["Payload", "1,400,000", "payloadKg", 1400000],
  ["Gear ratio", 2.6257, "gearRatio", 2.6257],
  ["Payload [kg]", 1000, "payloadKg", 1000],
  ["Payload [kN]", 196.2, "payloadKg", 20000],
  ["Payload [lb]", 10000, "payloadKg", 4535.9237],
  ["Payload [stone]", "20 t", "payloadKg", 20000],
  ["Radial load", "10 kip", "radialLoadN", 44482.216],
  ["Radial load", "2 tf", "radialLoadN", 19613.3],
  ["Design torque", "1000 lbf·ft", "designTorqueNm", 1355.818],
  ["Design torque", "172 kN·m", "designTorqueNm", 172000],
  ["Motor power", "100 hp", "motorPowerKw", 74.57],
  ["Motor power", "100 PS", "motorPowerKw", 73.55],
  ["Shaft", "Ø220", "shaftMm", 220],
  ["Shaft", "⌀ 220 H7", "shaftMm", 220],
  ["Shaft", '8"', "shaftMm", 203.2],
  ["Gear ratio", "31,5 : 1", "gearRatio", 31.5],
  ["Lifting speed", "1.5 m/s", "liftingSpeedMPerMin", 90],
  ["Efficiency", "97 %", "efficiency", 0.97],
  ["Efficiency [%]", 97, "efficiency", 0.97],
  ["Efficiency [%]", 0.97, "efficiency", 0.97],
  ["Uplift %", 1, "uplift", 1],
  ["Uplift", "150%", "uplift", 1.5],
  ["Payload", "1,400", "payloadKg", 1400],
  ["Payload", "20 short tons", "payloadKg", 18143.695],
  ["Payload [long tons]", 20, "payloadKg", 20320.938],
  ["Main hoist capacity [kg]", "1,00,000", "payloadKg", 100000],
  ["Payload", "20 Mp", "payloadKg", 20000],
  ["Payload", "20 т", "payloadKg", 20000],
  ["Radial load", "8 t", "radialLoadN", 78480],
  ["Design torque", "1000 kpm", "designTorqueNm", 9810],
  ["Design torque", "120000 lb-in", "designTorqueNm", 13558.179],
  ["Design torque", "10 kip·ft", "designTorqueNm", 13558.179],
  ["Motor power", "1.2 MW", "motorPowerKw", 1200],
  ["Motor power", "100 CV", "motorPowerKw", 73.55],
  ["Motor power", "55 кВт", "motorPowerKw", 55],
  ["Motor power", "55 kW S3-40%", "motorPowerKw", 55],
  ["Shaft", '5 1/2"', "shaftMm", 139.7],
  ["Shaft", "160 H7/m6", "shaftMm", 160],
  ["Lifting speed", "5/0.8", "liftingSpeedMPerMin", 5],
])("%s: %j", (header, cell, key, value) => {
  expect(read(header, cell, key)).toBeCloseTo(value, 2);
});

test.each([
  ["Payload [kg]", 32, /Payload 32 .*tonnes.*"32 t"/],
  ["Payload", 999.9, /tonnes/],
  ["SWL", "32", /Payload \("SWL"\) "32"/],
  ["Tackle mass", 19, /tonnes/],
  ["Drum mass [kg]", 3, /tonnes/],
  ["Radial load [N]", 83, /"83 kN"/],
  ["Design torque", 172, /"172 kNm"/],
  ["Drum diameter [mm]", 1.4, /"1.4 m"/],
  ["Shaft", 19, /very small/],
  ["Efficiency", 97, /per cent/],
  ["Uplift", 1.2, /per cent/],
  ["Efficiency [%]", 101, /more than 100 %/],
  ["Payload", "20 ton", /"ton" is ambiguous/],
  ["Payload [tons]", 20, /"tons" is ambiguous/],
  ["Payload", "20 kW", /wrong kind/],
  ["Payload", "20/5 t", /two hoists.*own row/],
  ["Payload", "20¹ t", /superscript/],
  ["Lifting speed", "8/5", /no creep speed/],
  ["Reeving", "4 part double", /both ways.*falls.*ropes/],
  ["Payload [stone]", 2000, /"stone" is not known/],
  ["Shaft diameter [furlong]", 160, /"furlong" is not known/],
  ["Payload", -20000, /negative/],
  ["Payload", "−20 t", /negative/],
  ["Payload", "1e999", /out of range/],
  ["Payload [t]", "1,400", /ambiguous: 1400 or 1.4/],
  ["Payload", "1.400 t", /ambiguous/],
  ["Payload", { code: "#DIV/0!" }, /Payload holds the error #DIV\/0!/],
  ["Payload", "#REF!", /the error #REF!/],
  ["Gear ratio", 63 / 24 + 1 / 1440, /is a time: Excel turns 63:1/],
  ["Gear ratio", "0.834027778", /Excel turns 20:1/],
  ["Drum speed", 46154, /more than 2000 rpm/],
  ["Motor speed", 46154, /more than 20000 rpm/],
  ["Gear ratio", 0.05, /less than 1/],
  ["Gear ratio", "1:20", /not a number/],
  ["Motor speed", "9851/min", /space before the unit/],
  ["Ropes on drum", 1.5, /whole number/],
  ["Torque [Nm]", 50000, /ambiguous.*Design torque.*Drum torque/],
  ["Drive group", 2, /ambiguous/],
  ["Drive group", "5", /ambiguous/],
  ["Drive group", "2m (M6)", /different drive groups/],
  ["Drive group", "M5/M6", /different drive groups/],
  ["Drive group", "M9", /not a known drive group/],
  ["Drive group", "CMAA E", /CMAA crane service class/],
  ["Drive group", "H4", /HMI or ASME/],
  ["Drive group", "A6", /whole crane/],
  ["Duty class (IS 3177)", "IV", /IS 807 or IS 3177/],
  ["Drive group", "M5 (L2, T6)", /give M6/],
  ["Drive group", "M10", /not a known/],
  ["Series", "TTX", /earlier series/],
  ["Series", "ITKB", /ask the maker/],
  ["Installed coupling", "ABC-V-455", /slip for ABC-V-450/],
  ["Installed coupling", "TCBR 600", /Jaure/],
  ["Installed coupling", "TTX 6", /earlier series/],
  ["Installed coupling", "ITK-425", /slip for ITK-420/],
  ["Installed coupling", "ABC-AZ 450", /ask the maker/],
  ["Bearings", "magnetic", /roller or slide/],
  ["Reeving ratio", 46114, /date/],
  ["Einscherung", "04. Feb", /date/],
  ["Falls", "2026-04-02", /date/],
])("%s: %j is refused", (header, cell, message) => {
  expect(read(header, cell, "name")).toMatch(message);
});

test.each([
  ["m7", 7],
  ["M 5", 5],
  ["2m", 5],
  ["FEM 2m", 5],
  ["1 Am", 4],
  ["1Em", 1],
  ["1Cm", 2],
  ["IB", 3],
  ["IB (M2)", 2],
  ["iv", 7],
  ["ISO M8", 8],
  ["M6 (L2, T6)", 6],
  ["Class IV / M8", 8],
  ["2m (M5)", 5],
  ["FEM 1.001 M6 / DIN 15020 3m", 6],
])("the drive group %j is M%d", (text, group) => {
  expect(read("Drive group", text, "driveGroup")).toBe(group);
});

test.each([
  ["abc v 450", "ABC-V-450"],
  ["TTXs 1,3", "TTXs-1.3"],
  ["ttxs15", "TTXs-15"],
  ["ITK 42-100", "ITK42-100"],
  ["itk420", "ITK-420"],
  ["SIBRE ABC‑V‑450", "ABC-V-450"],
])("%j is %s", (text, designation) => {
  expect(read("Installed coupling", text, "installed").designation).toBe(designation);
});

describe("reeving", () => {
  const reeving = (row) => {
    const { hoist, fault } = readRow(row);
    return fault ?? [hoist.reevingRatio, hoist.falls, hoist.ropes];
  };

  test.each([
    [{ Reeving: "4/2" }, [0, 4, 2]],
    [{ "Reeving ratio": "2/4", Ropes: 2 }, [0, 4, 2]],
    [{ "Reeving ratio": "8 falls", Ropes: 2 }, [0, 8, 2]],
    [{ Einscherung: "8 Stränge", Seile: 2 }, [0, 8, 2]],
    [{ Reeving: 4, Ropes: 1 }, [0, 4, 1]],
    [{ Reeving: 4, b: 100, l: 900 }, [0, 4, 1]],
    [{ ig: 4, Falls: 8, Ropes: 2 }, [4, 8, 2]],
    [{ Reeving: 4, Ropes: 2 }, expect.stringMatching(/ambiguous/)],
    [{ Einscherung: 4 }, expect.stringMatching(/ambiguous/)],
    [{ Reeving: "4/2", Ropes: 1 }, expect.stringMatching(/does not agree with Ropes on drum 1/)],
    [{ ig: 4, Falls: 4, Ropes: 2 }, expect.stringMatching(/does not agree/)],
    [{ Falls: 1, Ropes: 2 }, expect.stringMatching(/less than/)],
  ])("%j", (row, expected) => {
    expect(reeving(row)).toEqual(expected);
  });
});

// Factors from the units' definitions, not from the reader's table.
const UNITS = {
  payloadKg: { kg: 1, t: 1000, lb: 0.45359237, kN: 1000 / 9.81, daN: 10 / 9.81 },
  radialLoadN: { N: 1, daN: 10, kN: 1000, kgf: 9.80665, tf: 9806.65, lbf: 4.4482216152605, kip: 4448.2216152605 },
  designTorqueNm: { Nm: 1, daNm: 10, kNm: 1000, "lbf·ft": 1.3558179483314 },
  motorPowerKw: { W: 0.001, kW: 1, hp: 0.74569987158227, PS: 0.73549875 },
  drumDiameterMm: { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 },
  liftingSpeedMPerMin: { "m/min": 1, "m/s": 60, "ft/min": 0.3048 },
  motorSpeedRpm: { rpm: 1, "1/min": 1, "min-1": 1, "min⁻¹": 1, "U/min": 1 },
};
const STYLES = ["en-US", "de-DE", "de-CH", "fr-FR", "sv-SE"]
  .flatMap((locale) =>
    [true, false].map((useGrouping) => new Intl.NumberFormat(locale, { useGrouping, minimumFractionDigits: 2 })),
  )
  .map((format) => (value) => format.format(value));

test("a value in any unit, number style and place of the unit reads back the same", () => {
  const units = Object.entries(UNITS).flatMap(([key, factors]) =>
    Object.entries(factors).map((unit) => [key, ...unit]),
  );
  const styles = fc.constantFrom(...STYLES, (value) => value.toExponential(9).toUpperCase(), Number);
  const places = fc.constantFrom("$ [#]", "$ (#)", "$ in #", "$ / #", "$_#", "$\n[#]", "$");
  fc.assert(
    fc.property(
      fc.constantFrom(...units),
      fc.integer({ min: 1e5, max: 1e9 }),
      styles,
      places,
      ([key, unit, factor], drawn, style, place) => {
        // Speeds have a ceiling.
        const cents = key.includes("Speed") ? 1 + (drawn % 30000) : drawn;
        const header = place.replace("$", FIELD[key].label).replace("#", unit);
        const cell = place === "$" ? `${style(cents / 100)} ${unit}` : style(cents / 100);
        expect(read(header, cell, key) / ((cents / 100) * factor)).toBeCloseTo(1, 9);
      },
    ),
    { seed: 11, numRuns: 3000 },
  );
});

test("no cell makes the reader throw or give a number that is not finite, and a form reads back", () => {
  const typed = fc.string({ unit: fc.constantFrom(..."0123456789.,' -+eE/:%tmkMØ"), maxLength: 9 });
  const long = fc
    .tuple(fc.constantFrom("1", " ", "1 ", "1,", "(", "m5", "-"), fc.string())
    .map(([part, end]) => part.repeat(20000) + end);
  const cells = fc.oneof(
    { weight: 6, arbitrary: typed },
    fc.anything(),
    fc.double(),
    fc.string({ unit: "binary" }),
    long,
  );
  fc.assert(
    fc.property(fc.constantFrom(...FIELDS), cells, ({ key }, cell) => {
      const reading = readForm({ name: "x", [key]: cell }, BUILT_IN);
      if (!reading) return;
      for (const value of Object.values(reading.hoist))
        if (typeof value === "number") expect(value >= 0 && value < Infinity).toBe(true);
      if (reading.faults.length > 0 || typeof reading.hoist[key] !== "number") return;
      const again = readForm(toForm(reading.hoist), BUILT_IN);
      expect(again.faults).toEqual([]);
      expect(Math.abs(again.hoist[key] - reading.hoist[key])).toBeLessThanOrEqual(reading.hoist[key] * 1e-11);
    }),
    { seed: 12, numRuns: 5000 },
  );
});
