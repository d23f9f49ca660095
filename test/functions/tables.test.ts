import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { listSeries } from "../../src";
import { TABLE_NAMES } from "../../src/catalogue/tables";
import { call, HostError, notAvailable, range, valueError } from "../support/functions";
import { GRAB_HOIST } from "../support/hoists";

const fixture = (name) =>
  Papa.parse(readFileSync(join(__dirname, "../fixtures/hoists", name), "utf8"), {
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;
const [LABELS, VALUES] = [[Object.keys(GRAB_HOIST)], [Object.values(GRAB_HOIST)]];
const BLANKS = Array(8).fill("");

describe("SIZE", () => {
  const [header, ...hoists] = fixture("clean.csv");

  test("gives the expected result for the clean list", () => {
    const expected = fixture("expected.csv").slice(1);
    expect(
      range("SIZE", [header, ...hoists])
        .slice(1)
        .map((row) => row.slice(0, 4)),
    ).toEqual(
      expected.map(([, coupling, torque, radial]) => [
        coupling,
        "OK",
        expect.closeTo(torque, 1),
        expect.closeTo(radial, 1),
      ]),
    );
  });

  test("has a row beside each input row, and an error in its own row alone", () => {
    const empty = header.map(() => 0);
    const rows = range("SIZE", [
      empty.with(0, "Hall 3"),
      header,
      hoists[0].with(1, new HostError("#REF!", "")),
      empty,
      hoists[0].with(11, 90),
      hoists[3],
      empty,
    ]);
    expect(rows.map((row) => row[0])).toEqual([
      "",
      "Coupling",
      valueError(/#REF!/),
      "",
      notAvailable(/minimum bore/),
      "ABC-V-260",
      "",
    ]);
    expect([rows[0], rows[3], rows[6]]).toEqual([BLANKS, BLANKS, BLANKS]);
    expect(rows[2].slice(1)).toEqual([
      "INPUT ERROR",
      "",
      "",
      "",
      "",
      "",
      "Payload holds the error #REF!. Mend that cell.",
    ]);
  });

  test("a row's series wins over the argument", () => {
    const rows = range(
      "SIZE",
      [
        [...header, "Series"],
        [...hoists[0], ""],
        [...hoists[0], "ABC-V"],
      ],
      "MALMEDIE",
    );
    expect(rows.map((row) => row[0])).toEqual(["Coupling", "TTXs-10", "ABC-V-450"]);
  });

  test("gives the results that are asked for, from a row or from one text", () => {
    const list = [
      ["Hoist", "Design torque [Nm]", "Radial load"],
      ["A", 171900, 83000],
    ];
    const expected = [
      ["Hoist", "To confirm", "Rated torque [Nm]", "bore_max"],
      ["A", expect.stringMatching(/^"Radial load" states no unit/), 180000, 245],
    ];
    expect(range("SIZE", list, null, "hoist, To confirm, rated torque, bore_max")).toEqual(expected);
    expect(range("SIZE", list, null, [["Hoist", "To confirm", "Rated torque [Nm]", "bore_max"]])).toEqual(expected);
  });

  test("spills a column for each hoist of a data sheet", () => {
    const sheet = [
      ["", "", "Main", "Aux"],
      ["Design torque", "kNm", 171.9, 30],
      ["Radial load", "kN", 83, 40],
    ];
    expect(range("SIZE", sheet, null, "Hoist, Coupling")).toEqual([
      ["Hoist", "Main", "Aux"],
      ["Coupling", "ABC-V-450", "ABC-V-280"],
    ]);
  });

  test("without a header, gives the reason as text too", () => {
    expect(range("SIZE", hoists)).toEqual([
      [valueError(/No header/), "INPUT ERROR", "", "", "", "", "", expect.stringMatching(/No header/)],
    ]);
  });
});

describe("HOIST", () => {
  const column = ([row]) => row.map((cell) => [cell]);

  test("gives each cell of SIZE's row, from rows or columns", () => {
    const [names, row] = range("SIZE", [...LABELS, ...VALUES]);
    expect(names.map((name) => range("HOIST", LABELS, VALUES, name.replace(/ \[.*/, "").toLowerCase()))).toEqual(row);
    expect(range("HOIST", column(LABELS), column(VALUES))).toBe("ABC-V-450");
  });

  test("remembers no decimal mark from an earlier call", () => {
    const labels = [["Design torque [kNm]", "Radial load [kN]"]];
    const status = (...values) => call("HOIST", labels, [values], "Status");
    expect([status("1,400", 83), status("171,9", "83,5"), status("1,400", 83)]).toEqual([
      "INPUT ERROR",
      "OK",
      "INPUT ERROR",
    ]);
  });

  test("takes in the units beside a data sheet's values, and has a doubt without them", () => {
    const labels = [["Design torque"], ["Radial load"]];
    expect(
      call("HOIST", labels, [
        [10240, "daNm"],
        [7200, "daN"],
      ]),
    ).toBe("ABC-V-420");
    expect(call("HOIST", labels, [[10240], [7200]], "To confirm")).toMatch(/state no unit/);
  });

  test("follows a header that changes between calls", () => {
    expect(call("HOIST", [["Design torque [kNm]", "FR"]], [[1500, 50000]])).toBe("ABC-V-1030");
    expect(call("HOIST", [["Design torque [Nm]", "FR"]], [[1500, 50000]])).toBe("ABC-V-310");
  });

  test.each([
    [[LABELS, [VALUES[0].map(() => null)]], ""],
    [[LABELS, [VALUES[0].slice(1)]], valueError(/11 labels and 10 values/)],
    [[VALUES, LABELS], valueError(/labels first/)],
    [[LABELS, [...VALUES, ...VALUES]], valueError(/several hoists|one length/)],
    [[LABELS, VALUES, "Size"], valueError(/is not a result/)],
  ])("odd arguments %#", (args, expected) => {
    expect(call("HOIST", ...args)).toEqual(expected);
  });
});

test("EXPLAIN has the steps, checks, rejected sizes and notes", () => {
  const rows = range("EXPLAIN", LABELS, VALUES);
  expect(rows).toContainEqual([
    "Rope force",
    "STr",
    "(m1 + m2) · g / (iF · ηF)",
    "(20000 + 7000) · 9.81 / (2 · 0.97)",
    expect.closeTo(136530.9, 1),
    "N",
    "SIBRE eq. 6",
  ]);
  expect(rows.filter(([kind]) => kind === "Rejected").map((row) => row[1])).toEqual(
    listSeries()[0].couplings.slice(0, 6),
  );
  expect(rows.map(([kind]) => kind)).toEqual(
    expect.arrayContaining(["Check: torque", "Check: bore", "Note", "Not covered"]),
  );
});

describe("a map", () => {
  const [labels, values] = [[["Moment obrotowy", "Siła [daN]", "Rok"]], [[171.9, 8300, 1998]]];
  const map = [
    ["Label", "Read as"],
    ["Moment obrotowy", "Design torque [kNm]"],
    ["siła", "Radial load [kN]"],
    ["Rok", "ignore"],
    ["Other", "Payload"],
  ];

  test("serves every function that takes labels, and the sheet's unit wins over its own", () => {
    const row = ["ABC-V-450", "OK", 171900, 83000];
    expect(range("SIZE", [...labels, ...values], null, null, map)[1].slice(0, 4)).toEqual(row);
    expect(range("COMPARE", labels, values, map.slice(1))[1].slice(1, 5)).toEqual(row);
    expect(range("EXPLAIN", labels, values, null, map).flat()).toContain("ABC-V-450");
    expect(call("HOIST", labels, values, "To confirm", null, map)).toBe("");
  });

  test("tells symbols apart by their case, labels by their section, and adds up dead weights", () => {
    const sheet = [
      ["Q", 40, "t"],
      ["q", 1200, "kg"],
      ["Trawersa", 8, "t"],
      ["Reeving", "8/2"],
      ["Bęben"],
      ["Masa", 1500, "kg"],
      ["Silnik"],
      ["Masa", 400, "kg"],
      ["Design torque", 100, "kNm"],
    ];
    const own = [
      ["q", "Tackle mass"],
      ["Trawersa", "Tackle mass"],
      ["Bęben / Masa", "Drum mass"],
      ["Silnik / Masa", "ignore"],
    ];
    const radial = (49200 * 9.81) / (4 * 0.95) / 2 + (1500 * 9.81) / 2;
    expect(range("SIZE", sheet, null, "Radial load, To confirm", own).map((row) => row[1])).toEqual([
      expect.closeTo(radial, 6),
      "",
    ]);
  });

  test("with an unknown Read as is refused", () => {
    expect(call("HOIST", labels, values, null, null, [["Rok", "Year"]])).toEqual(valueError(/no hoist column/));
  });
});

describe("TABLE", () => {
  test("gives KoRo's ratings in N and Nm", () => {
    const [header, row, ...rest] = range("TABLE", "ITK 2,5");
    expect(header.slice(0, 4)).toEqual(["Coupling", "Size", "Rated torque Mmax [Nm]", "Rated radial load ST [N]"]);
    expect([row.slice(0, 6), rest]).toEqual([["ITK-2.5", "2.5", 4500, 14500, 40, 65], []]);
  });

  test("shows a correction and a gap in its row", () => {
    expect(range("TABLE", "ABC-V-1030")[1].at(-1)).toMatch(/Printed "72500", read as 725000/);
    expect(range("TABLE", "TTXs-1.3")[1]).toContainEqual(notAvailable(/Not legible/));
  });

  test("gives the drum's fit with the flange", () => {
    expect(range("TABLE", "ABC-V", "flange")[0]).toContain("Spigot diameter d4 F8/h6 [mm]");
  });

  test("every table of every series is whole, or names those that exist", () => {
    for (const { name } of listSeries()) {
      for (const table of TABLE_NAMES) {
        const rows = range("TABLE", name, table);
        if (rows.length === 1) expect(rows).toEqual([[notAvailable(/It has ratings/)]]);
        else expect(new Set(rows.map((row) => row.length))).toEqual(new Set([new Set(rows[0]).size]));
      }
    }
  });
});
