import fc from "fast-check";
import { listSeries } from "../../src";
import { call, FUNCTIONS, HostError, notAvailable, range, valueError } from "../support/functions";

test.each([
  ["TAMAX", [55, 10, "M3", "KoRo"], 52525 * 1.12],
  ["TAMAX", ["450 kW", 45, 2, null, "20%"], 95500 * 2.4],
  ["TAMAXROPE", ["100 kN", "0.8 m", "II"], 56000],
  ["FRMAX", [100000, 1000, 1, 250, 2000], 87500 + 4905],
  ["FRMAX", [100000, 1000, 1], 100000 + 4905],
  ["ROPEFORCE", [20000, 0, 2, 0.9], 109000],
  ["ROPEFORCE", [20000, 0, "2/8", "slide"], 196200 / 3.52],
  ["EFFICIENCY", [1], 0.97],
  ["EFFICIENCY", [8, "slide", "TTXs"], 0.81],
  ["EFFICIENCY", [1, null, "ITK"], 0.98],
  ["EFFICIENCY", [14, null, "ITK"], 0.88 * 0.98],
  ["SERVICEFACTOR", [1.12, "ITK"], 1.12],
  ["SERVICEFACTOR", ["M1", "MALMEDIE", 0.2], 1.5],
  ["FKKORR", ["ABC-V-450", 130000, "M8"], 175000],
  ["FKKORR", ["TTXs-10", 180000, "M8"], 150000],
  ["UTILISATION", ["ABC-V-450", 130000, 175000, true, "M8"], 1],
  ["UTILISATION", ["ABC-V-450", 198000, 180000, true, "M8"], 1.2],
  ["PROPERTY", ["ITK-100", "torque"], 120000],
  ["PROPERTY", ["ITK-100", "T"], 530],
  ["PROPERTY", ["ITK-100", "t"], 20],
  ["PROPERTY", ["ITK-100", "n"], 350],
  ["PROPERTY", ["ITK-100", "b1"], 36],
  ["PROPERTY", ["ITKN-100", "b1"], 26],
  ["PROPERTY", ["TTXs-92", "d4"], 860],
  ["PROPERTY", ["MTTXs-21", "Spline diameter"], 250],
])("%s%j", (id, args, expected) => {
  expect(call(id, ...args)).toBeCloseTo(expected, 6);
});

test.each([
  ["SELECT", [94545, 143000, 210, "KoRo", true], "ITK-100"],
  ["SELECT", [94545, 143000, 210, "KoRo"], "ITK-150"],
  ["CHECK", ["ITK-100", 94545, 143000, 210, true], "OK"],
  [
    "CHECK",
    ["ITK-100", 130000, 143000, 231],
    "FAILS: torque 130000 Nm > 120000 Nm; radial load 143000 N > 125000 N; its maximum bore is 230 mm and the shaft is 231 mm",
  ],
  ["PROPERTY", ["ITKSG-100", "seb"], "SG 200"],
  ["SELECT", [300000, 83000, 150], notAvailable(/minimum bore is 160 mm/)],
  ["SELECT", [172000, 83000, null, "BTTXs"], notAvailable(/ask the maker/)],
  ["SELECT", [0, 83000], valueError(/Design torque is blank/)],
  ["SELECT", [172000, null], valueError(/Radial load is blank/)],
  ["SELECT", [172, 83000], valueError(/kNm/)],
  ["SELECT", [172000, 83000, null, null, true], valueError(/needs the Drive group/)],
  ["TAMAX", [450, 45, 5], valueError(/1.25 to 3/)],
  ["TAMAX", [450, 45, 1.12], valueError(/1.25 to 3/)],
  ["TAMAX", [450, 45, ""], valueError(/Group is blank/)],
  ["FRMAX", [100000, 0, 2], valueError(/Drum mass is blank/)],
  ["FRMAX", [100000, 1000, 1, 2000, 2000], valueError(/less than/)],
  ["EFFICIENCY", [9], valueError(/2 to 8/)],
  ["FKKORR", ["ITK-100", 120001], notAvailable(/no corrected load/)],
  ["PROPERTY", ["TTXs-1.3", "mass"], notAvailable(/Not legible/)],
  ["PROPERTY", ["ABC-V-260", "bolt_count"], notAvailable(/no row/)],
  ["PROPERTY", ["ABC-V-260", "lubricant"], notAvailable(/publishes none/)],
  ["PROPERTY", ["ITKN-20", "bore_max"], notAvailable(/spline_diameter/)],
  ["PROPERTY", ["ABC-V-260", "torqe"], valueError(/Nearest: torque/)],
  ["PROPERTY", ["ABC-V-260", "constructor"], valueError(/not a property/)],
])("%s%j", (id, args, expected) => {
  expect(call(id, ...args)).toEqual(expected);
});

describe("ranges", () => {
  test("go cell by cell, with an error or a blank in its own place alone", () => {
    const torques = [
      [30000, 0],
      [new HostError("#DIV/0!", ""), 172000],
    ];
    expect(
      range(
        "SELECT",
        torques,
        [
          [40000, null],
          [40000, 0],
        ],
        120,
      ),
    ).toEqual([
      ["ABC-V-280", ""],
      [valueError(/#DIV\/0!/), valueError(/Radial load is blank/)],
    ]);
  });

  test("must have one shape", () => {
    expect(call("DRUMSPEED", [[900], [900]], [[20, 20]])).toEqual(valueError(/2 × 1 and 1 × 2/));
  });

  test("a bare value is taken like a range of one", () => {
    expect(FUNCTIONS.DRUMSPEED(900, [[20]])).toEqual([[45]]);
  });
});

describe("for any demand", () => {
  const load = (max) => fc.integer({ min: 1000, max });
  const demands = fc.tuple(
    load(900000),
    load(500000),
    fc.option(fc.integer({ min: 5, max: 45 }).map((tens) => tens * 10)),
    fc.constantFrom(...listSeries().map(({ name }) => name)),
    fc.boolean(),
    fc.constantFrom("M3", "M8", 2.5),
  );
  const options = { seed: 21, numRuns: 400 };

  test("the selected size passes CHECK, and no smaller one does", () => {
    fc.assert(
      fc.property(demands, ([torque, radial, shaft, series, ...rest]) => {
        const passing = listSeries()
          .find(({ name }) => name === series)
          .couplings.find((coupling) => call("CHECK", coupling, torque, radial, shaft, ...rest) === "OK");
        expect(call("SELECT", torque, radial, shaft, series, ...rest)).toEqual(passing ?? notAvailable(/size/));
      }),
      options,
    );
  });

  test("a column call equals its single calls", () => {
    fc.assert(
      fc.property(fc.array(demands, { minLength: 1 }), (rows) => {
        const columns = rows[0].map((_, place) => rows.map((row) => [row[place]]));
        expect(range("SELECT", ...columns)).toEqual(rows.map((row) => [call("SELECT", ...row)]));
      }),
      { ...options, numRuns: 100 },
    );
  });
});

test("no function throws, or gives null, NaN, infinity or a ragged table", () => {
  const likely = fc.constantFrom(
    0,
    1,
    2,
    45,
    220,
    1400,
    83000,
    1e12,
    1e-6,
    "M5",
    "ITK",
    "TTXs-3",
    "b",
    "4/2",
    "Payload",
    "Radial load",
    "Design torque",
    "dimensions",
    true,
    null,
  );
  const cell = fc.oneof(
    { weight: 8, arbitrary: likely },
    fc.double(),
    fc.string(),
    fc.constant(new HostError("#N/A", "")),
  );
  const argument = fc.oneof(
    { weight: 5, arbitrary: cell },
    fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 3 }),
  );
  const good = (value) =>
    ["string", "boolean"].includes(typeof value) ||
    Number.isFinite(value) ||
    (value instanceof HostError && value.message.length <= 255);
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(FUNCTIONS)), fc.array(argument, { maxLength: 7 }), (id, args) => {
      const result = range(id, ...args);
      const rows = Array.isArray(result) ? result : [[result]];
      expect(rows.every((row) => row.length === rows[0].length && row.every(good))).toBe(true);
    }),
    { seed: 22, numRuns: 6000 },
  );
});
