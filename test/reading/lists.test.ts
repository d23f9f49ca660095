import { sizeList } from "../../src";
import { findHoistList } from "../../src/reading/hoist-list";
import { listOf, outcomesOf, SETTINGS } from "../support/reading";

const HEADER = ["Hoist", "Design torque [kNm]", "Radial load [kN]"];
const torques = (rows) =>
  sizeList(rows).map(({ row, designTorqueNm, notes, status }) => [row, status === "OK" ? designTorqueNm : notes]);

test("title rows, also those that name fields, and blank rows are passed over", () => {
  const rows = [
    ["Hall 3"],
    ["Crane", "EOT 5", "Capacity", "20 t"],
    [],
    HEADER,
    ["A", 172, 83],
    [0, "", null],
    ["B", 50, 40],
  ];
  expect(torques(rows)).toEqual([
    [4, 172000],
    [6, 50000],
  ]);
});

test.each([
  [[["", "kNm", "kN"]]],
  [[["Unit", "[kNm]", "(kN)"]]],
  [[["-", "in kNm", "kN"]]],
  [
    [
      ["", "TAmax", "FRmax"],
      ["", "kNm", "kN"],
    ],
  ],
])("units may stand under the header: %j", (under) => {
  const rows = [["Hoist", "Design torque", "Radial load"], ...under, ["A", 172, 83]];
  expect(torques(rows)).toEqual([[rows.length - 1, 172000]]);
});

test("a row of units may give 1 for a plain number", () => {
  expect(
    torques([
      ["Design torque", "Radial load", "Falls"],
      ["kNm", "kN", 1],
      [172, 83, 4],
    ]),
  ).toEqual([[2, 172000]]);
});

test("a unit under the header that is unknown, or contradicts it, is an error", () => {
  expect(
    torques([
      ["Hoist", "Design torque", "Radial load"],
      ["", "ozf·in", "kN"],
      ["A", 1720, 8300],
    ])[0][1],
  ).toMatch(/"ozf·in" is not known/);
  expect(torques([HEADER, ["", "Nm", "kN"], ["A", 1720, 83]])[0][1]).toMatch(/"kNm" and "Nm"/);
});

test.each([[["A", "?", "x"]], [["A", "(tbd)", "tbd"]]])(
  "a first hoist without figures, %j, is an error of its own",
  (first) => {
    expect(sizeList([HEADER, first, ["B", 50, 40]]).map(({ status }) => status)).toEqual(["INPUT ERROR", "OK"]);
  },
);

test("a repeated header is passed over, and keeps the units under the first", () => {
  const header = ["Hoist", "Design torque", "Radial load"];
  const units = ["", "kNm", "kN"];
  const rows = [header, units, ["A", 172, 83], header, ["B", 50, 40], header, units, ["C", 60, 40]];
  expect(torques(rows)).toEqual([
    [2, 172000],
    [4, 50000],
    [7, 60000],
  ]);
});

test("a later header with other columns or units holds for the rows under it", () => {
  const rows = [HEADER, ["A", 172, 83], ["Hoist", "Radial load [daN]", "Design torque [daNm]"], ["B", 4000, 5000]];
  expect(torques(rows)).toEqual([
    [1, 172000],
    [3, 50000],
  ]);
});

test("a later header keeps the units that it does not give, whatever stands beside it", () => {
  const header = ["Hoist", "Design torque", "Radial load"];
  const rows = [[...header, "Coupling", "Status"], ["", "daNm", "daN"], ["A", 17200, 8300], header, ["B", 5000, 4000]];
  expect(torques(rows)).toEqual([
    [2, 172000],
    [4, 50000],
  ]);
});

describe("units elsewhere", () => {
  const [bare, units, hoist] = [
    ["Hoist", "Design torque", "Radial load"],
    ["", "daNm", "daN"],
    ["A", 17200, 8300],
  ];

  test.each([
    ["above the header", [units, bare, hoist]],
    ["in a second language above it", [["", "Auslegungsmoment [daNm]", "Radiallast [daN]"], bare, hoist]],
    ["after a section title", [bare, ["Hall 1"], units, hoist]],
    ["changing in mid-list", [HEADER, ["B", 50, 40], units, hoist]],
    [
      "beside each value",
      [
        ["Design torque", "Unit", "Radial load"],
        [17200, "daNm", 83.125, "kN"],
      ],
    ],
  ])("%s", (_, rows) => {
    expect(sizeList(rows).at(-1)).toMatchObject({ designTorqueNm: 172000, radialLoadN: expect.closeTo(83000, -3) });
  });

  test("a column Unit may also name a part of the plant", () => {
    expect(
      torques([
        ["Design torque", "Unit", "Radial load"],
        [172000, "Block 3", 83000],
      ]),
    ).toEqual([[1, 172000]]);
  });

  test("a title that names a unit is applied, and a doubt", () => {
    expect(sizeList([["All torques in daNm"], bare, hoist])[0]).toMatchObject({
      designTorqueNm: 172000,
      notes: expect.stringMatching(/"All torques in daNm"/),
    });
    expect(sizeList([["Cranes in Hall 3"], bare, hoist])[0].notes).not.toMatch(/Hall/);
  });

  test("a count under a merged header is not its quantity", () => {
    const rows = [
      ["Motor power", "", "Drum speed", "FR", "Group"],
      ["No.", "kW", "rpm"],
      [2, 250, 12.5, 60000, "M5"],
    ];
    expect(torques(rows)[0][1]).toMatch(/unit "No." is not known/);
  });

  test("a qualifier counts above a row of units too", () => {
    const rows = [
      [...bare, "Motor power (creep)"],
      [...units, "kW"],
      [...hoist, 5],
    ];
    expect(sizeList(rows)[0].doubts).toEqual([expect.stringContaining('"Motor power (creep)" is not known')]);
  });

  test("a placeholder is no unit", () => {
    expect(sizeList([bare, ["", "tbd", "tbd"], hoist]).map(({ status }) => status)).toEqual(["INPUT ERROR", "OK"]);
  });
});

test("figures at the top of a data sheet are no hoists' names", () => {
  const sheet = [
    ["Design torque [kNm]", 172, 50],
    ["Radial load [kN]", 83, 40],
  ];
  expect(sizeList([["No.", 1, 2], ...sheet]).map(({ designTorqueNm }) => designTorqueNm)).toEqual([172000, 50000]);
  expect(sizeList([["Overload", 1.25, 1.1], ...sheet]).map(({ status }) => status)).toEqual(["INPUT ERROR"]);
  expect(sizeList([["", "12 t"], ...sheet.map((row) => row.slice(0, 2))])[0].doubts).toHaveLength(1);
});

test("a hoist with nothing but unknown figures is refused, not passed over, whichever way the sheet runs", () => {
  const rows = [
    [...HEADER, "Siła"],
    ["A", 172, 83, null],
    ["B", null, null, 40],
    ["C", 50, 40, null],
  ];
  const turned = rows[0]!.map((_, column) => rows.map((cells) => cells[column]));
  for (const grid of [rows, turned])
    expect(outcomesOf(listOf(grid)).map(({ status }) => status)).toEqual(["OK", "INPUT ERROR", "OK"]);
});

test("a row of ditto marks is an error of its own, and gives no units", () => {
  const statuses = sizeList([HEADER, ["A", 172, 83], ["B", '"', '"'], ["C", 50, 40]]).map(({ status }) => status);
  expect(statuses).toEqual(["OK", "INPUT ERROR", "OK"]);
});

test("a hoist on two rows, by merged cells, has a doubt on each motor", () => {
  const grid = [
    ["Hoist", "Radial load [kN]", "Motor power [kW]", "Drum speed [rpm]", "Group"],
    ["A", 80, 100, 10, "M7"],
    ["", "", 100],
  ];
  const merges = [0, 1, 3, 4].map((column) => ({ row: 1, column, rows: 2, columns: 1 }));
  const doubt = [expect.stringContaining('its own "Motor power [kW]" alone')];
  expect(outcomesOf(listOf(grid, { merges })).map(({ doubts }) => doubts)).toEqual([doubt, doubt]);
});

test("a total is no hoist, unless it has a drive group", () => {
  const rows = [
    [...HEADER, "Group"],
    ["Total", 172, 83, "M5"],
    [" B ", 50, 40],
    ["Summe:", 222, 123],
  ];
  expect(sizeList(rows).map(({ hoist }) => hoist)).toEqual(["Total", "B"]);
});

test("two columns for one quantity must agree, but two names need not", () => {
  expect(
    torques([
      [...HEADER, "FRmax"],
      ["A", 172, 83, 85000],
    ])[0][1],
  ).toMatch(/both give the Radial load, and differ/);
  expect(
    torques([
      [...HEADER, "FRmax [N]"],
      ["A", 172, 83, 83100],
    ]),
  ).toEqual([[1, 172000]]);
  expect(
    torques([
      [...HEADER, "FRmax [kN]"],
      ["A", 172, 83, 83],
    ])[0][1],
  ).toMatch(/may be two parts/);
  expect(
    sizeList([
      ["Crane", ...HEADER],
      ["EOT 5", "Main", 172, 83],
    ])[0],
  ).toMatchObject({ hoist: "Main", status: "OK" });
});

test("an earlier result is never input, also under the names that an Excel Table gives it", () => {
  const result = ["ABC-V-1030", "OK", 1500000, 700000];
  for (const names of [
    ["Design torque [Nm]", "Radial load [N]"],
    ["Design torque [Nm]2", "Radial load [N]2"],
  ]) {
    const rows = [
      ["Coupling", "Status", ...names, ...HEADER],
      [...result, "A", 172, 83],
    ];
    expect(sizeList(rows)[0]).toMatchObject({ coupling: "ABC-V-450", notes: expect.not.stringMatching(/Confirm/) });
  }
});

describe("1.400 follows the other numbers", () => {
  const withNeighbours = (...radial) => [HEADER, ["A", "1.400", 83], ...radial.map((cell) => ["B", 50, cell])];

  test.each([
    [["8,5"], 1400000],
    [["8,5 kN"], 1400000],
    [["1.000.000 N"], 1400000],
    [["8.5"], 1400],
    [[8.5], expect.stringMatching(/ambiguous/)],
    [["8,5", "8.5"], expect.stringMatching(/ambiguous/)],
    [["8,5-9,5"], expect.stringMatching(/ambiguous/)],
  ])("%j", (neighbours, torque) => {
    expect(torques(withNeighbours(...neighbours))[0][1]).toEqual(torque);
  });

  test("but not titles or other columns", () => {
    expect(
      torques([
        ["", "2.5"],
        [...HEADER, "Price"],
        ["A", "1.400", 83, "9.99"],
      ])[0][1],
    ).toMatch(/ambiguous/);
  });
});

test("a list without a header, or past the limits, is refused", () => {
  expect(() => sizeList([["A", 172, 83]])).toThrow(/No header row/);
  expect(() => sizeList([[...HEADER, ...Array(498).fill("x")]])).toThrow(/more than 500 columns/);
  const long = [HEADER, ...Array(1_000_000).fill(["A", 172, 83])];
  expect(findHoistList({ grid: long }, SETTINGS).firstRow).toBe(1);
  expect(() => sizeList([...long, ["A", 172, 83]])).toThrow(/more than 1,000,000 rows/);
});
