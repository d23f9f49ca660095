import { sizeList } from "../../src";

/** KoRo's example, on SIBRE's series: 95985 Nm from the motor, and a rope force of 106361 N. */
const HOIST = {
  Hoist: "A",
  "Payload [t]": 40,
  "Hook block [kg]": 1200,
  "Drum mass [kg]": 1500,
  Falls: 8,
  "Ropes on drum": 2,
  "Drum diameter [mm]": 800,
  "Motor power [kW]": 55,
  "Motor speed [rpm]": 985,
  "Gear ratio": 100,
  "Drive group": "M7",
};
const TORQUE = ((55 * 9550) / 9.85) * 1.8;
const radialOf = (kg) => (kg * 9.81) / (4 * 0.95) / 2 + (1500 * 9.81) / 2;

function sized(changes, above = [], below = []) {
  const cells = Object.entries({ ...HOIST, ...changes }).filter(([, value]) => value !== undefined);
  return sizeList([...above, cells.map(([label]) => label), cells.map(([, value]) => value), ...below])[0];
}
const asked = (...args: Parameters<typeof sized>) => {
  const { status, doubts } = sized(...args);
  return `${status} ${doubts.join(" ")}`;
};

describe("a figure that is left out is named", () => {
  test.each([
    ["Dynamic factor", 1.3],
    ["Line [t]", 50],
    ["Size", "ABC-V-310"],
    ["Einsatz", "M8"],
    ["Lift", "50 t"],
    ["Motor type", "2 x 55 kW"],
    ["Twin motor", "yes"],
    ["Drive arrangement", "twin"],
    ["Remarks", "plus 12 t magnet"],
    ["Remarks", "twin drive"],
    ["Bemerkung", "zzgl. 5 to Traverse"],
    ["Rope weight [kg/m]", 2.5],
    ["Ladle [t]", "tbd"],
    ["Magnet", "yes"],
    ["Motor type", "2 x 1LA8 315"],
    ["Remarks", "2 Nos. motors"],
    ["Remarks", "SF 2"],
    ["Remarks", "吊具5吨"],
    ["Equipment", "Magnet 8 t"],
    ["Katztraverse [t]", 8],
  ])("%s: %j", (label, cell) => {
    expect(asked({ [label]: cell })).toContain(`OK "${label}"`);
  });

  test.each([
    "Spreader 8 t",
    "All cranes have two motors",
    "Dynamic factor 1.3",
    "Loads per rope",
    "Torques x 10",
    "Add 30 % for three shifts",
    "Motors (2 off)",
  ])("the title or footer %j", (text) => {
    expect(asked({}, [[text]])).toContain(`OK The text "${text}"`);
    expect(asked({}, [], [[text]])).toContain(`OK The text "${text}"`);
  });
});

test("a plant list raises nothing", () => {
  const plant = {
    Year: 1998,
    "Span [m]": 24,
    "Max. wheel load [kN]": 250,
    "Serial no.": 4711,
    "Last inspection": "2024-03-01",
    "Motor type": "1LA7 280-6",
    "Lift [m]": 12,
    "Katzfahrgeschwindigkeit [m/min]": 30,
    "Rope diameter": 20,
    "Rope type": "6 x 36 WS",
    Crane: "40 t grab crane",
    "Ladle [t]": "none",
    Remarks: "moved 2019 to Hall 3, 2 ropes changed",
  };
  expect(asked(plant, [["Cranes of mill 2 (M7)"], ["Date", "2026-01-01"]])).toBe("OK ");
});

describe("hoists as they are built", () => {
  const noPower = { "Motor power [kW]": undefined };
  test.each([
    [{ Motors: 2 }, 2, /each of the 2 motors/],
    [{ ...noPower, Motors: 2, "Motor power each [kW]": 55 }, 2, /^OK $/],
    [{ ...noPower, Motors: 2, "Total motor power [kW]": 110 }, 2, /^OK $/],
    [{ ...noPower, Motors: 2, "Installed power [kW]": 110 }, 2, /all 2 motors together/],
    [{ "Motor power [kW]": "2 x 55" }, 2, /^OK $/],
    [{ "Motor power [kW]": "55 each" }, 1, /one motor is assumed/],
    [{ Drums: 2 }, 1, /nothing is divided/],
  ])("%j makes %d times the torque", (changes, times, doubt) => {
    expect(sized(changes).designTorqueNm).toBeCloseTo(times * TORQUE, 6);
    expect(asked(changes)).toMatch(doubt);
  });

  test("two counts of motors must agree", () => {
    expect(sized({ "Motor power [kW]": "2 x 55", Motors: 4 }).status).toBe("INPUT ERROR");
  });

  test.each([
    [{ "Spreader [t]": 8, "Hanging rope [kg]": 300 }, 49500, /^OK $/],
    [{ "Tackle mass [kg]": 500 }, 41700, /^OK $/],
    [{ "Tackle mass [kg]": 2000 }, 42000, /taken as the whole/],
    [{ "Hook block [kg]": undefined }, 40000, /No tackle mass/],
    [{ "Hook block [kg]": "0 kg" }, 40000, /^OK $/],
  ])("%j hangs %d kg on the ropes", (changes, kg, doubt) => {
    expect(sized(changes).radialLoadN).toBeCloseTo(radialOf(kg), 6);
    expect(asked(changes)).toMatch(doubt);
  });

  test.each([
    [{ "Rope force per rope [kN]": 80 }, 160000, 800, /^OK $/],
    [{ "Rope force [kN/rope]": 80 }, 160000, 800, /^OK $/],
    [{ "Rope force": "80 kN per rope" }, 160000, 800, /^OK $/],
    [{ "Force per fall [kN]": 80 }, 160000, 800, /may lack the reeving's efficiency/],
    [{ "Rope force [kN]": 160 }, 160000, 800, /per rope it would make 320000 N/],
    [{ "Total rope force [kN]": 160, Layers: 3, "Rope diameter [mm]": 20 }, 160000, 880, /^OK $/],
    [
      {
        "Total rope force [kN]": 160,
        Layers: 3,
        "Rope diameter [mm]": 20,
        "Drum diameter [mm]": undefined,
        "Barrel diameter [mm]": 800,
      },
      160000,
      900,
      /^OK $/,
    ],
    [{ "Total rope force [kN]": 160, "Top layer diameter [mm]": 950 }, 160000, 950, /^OK $/],
    [{ "Total rope force [kN]": 160, Layers: 3 }, 160000, 800, /torque is that of the first/],
  ])("%j winds %d N on %d mm", (changes, force, diameter, doubt) => {
    const onRope = { ...noPower, "Gear ratio": undefined, ...changes };
    expect(sized(onRope).designTorqueNm).toBeCloseTo(((force * diameter) / 2000) * 1.8, 6);
    expect(asked(onRope)).toMatch(doubt);
  });
});

test.each([
  [{ "Ropes on drum": undefined, "Rope offset [mm]": 200, "Bearing span [mm]": 2000 }, /One rope is assumed/],
  [{ Efficiency: 0.98 }, /Efficiency 0.98 is used.*0.95/],
  [{ "Rope offset [mm]": 200, "Bearing span [mm]": 2000 }, /taken as symmetrical/],
  [
    {
      "Ropes on drum": 1,
      "Drum mass [kg]": undefined,
      "Radial load [kN]": 54,
      "Rope offset [mm]": undefined,
      Falls: 4,
    },
    /may put its whole force/,
  ],
  [{ "Design torque [kNm]": 150, Uplift: "30 %" }, /not applied to the given design torque/],
  [{ "Drum speed [rpm]": 11 }, /11 rpm is used.*9.85 rpm/],
  [{ "Lifting speed [m/min]": 3 }, /12 m\/min from the lifting speed.*24.8 m\/min/],
  [{ "Motor power [kW]": 37 }, /uses 43.9 kW.*37 kW/],
  [{ "Drum diameter [mm]": 400 }, /spigot of ABC-V-420, 420 mm.*400 mm/],
  [{ "Uplift [%]": 1.2 }, /a cell that shows 120 %/],
  [{ "Motor speed [rpm]": undefined, "Motor speed nmax [rpm]": 985 }, /"nmax" may change the meaning/],
  [{ Coupling: "TTXs 2", Status: "OK", Notes: "as built" }, /"Coupling" is not known/],
  [{ Series: "MTTXs" }, /Have the maker confirm/],
])("the cross-check on %j", (changes, doubt) => {
  expect(asked(changes)).toMatch(new RegExp(`^OK .*${doubt.source}`));
});

test("another maker's coupling is named, and its hoist still gets its loads", () => {
  expect(sized({ "Installed coupling": "TCBR 600" })).toMatchObject({
    status: "INPUT ERROR",
    designTorqueNm: expect.closeTo(TORQUE, 6),
    radialLoadN: expect.closeTo(radialOf(41200), 6),
    notes: expect.stringMatching(/^(?!.*ABC-V).*Jaure/),
  });
});

describe("in a data sheet", () => {
  const rest = [
    ["Drum speed", 10, "rpm"],
    ["Radial load", 60, "kN"],
    ["Drive group", "M7"],
  ];

  test("words beside a value count as they do in a label", () => {
    const [result] = sizeList([["Motor power", 55, "kW", "each"], ["Motors", 2], ...rest]);
    expect(result).toMatchObject({ designTorqueNm: expect.closeTo(110 * 955 * 1.8, 6), doubts: [] });
  });

  test.each([
    [[["Motor power", 55, "kW", "2 Stück"]], /Confirm: "2 Stück"/],
    [[["Motor power", 55, "kW", "qty 2"]], /Confirm: "qty 2"/],
    [[["Design torque", 60, "kNm", "without service factor"]], /Confirm: "without service factor"/],
    [[["Motor power", "Perf", 48, "kW", "chosen 55 kW"]], /Confirm: .*"chosen 55 kW"/],
    [[["Motor power", "Pmin", 48, "kW"]], /Confirm: "Pmin"/],
    [
      [
        ["Qty", "Item"],
        [2, "Motor power", 55, "kW"],
      ],
      /Confirm: "Qty"/,
    ],
    [
      [["Motor coupling"], ["Design torque", 2500, "Nm"], ["Hoist drive"]],
      /no torque.*"Motor coupling \/ Design torque"/,
    ],
    [
      [["Motor power", 55, "kW"], ["Brake"], ["Drum diameter", 500, "mm"], ["Loads"]],
      /^Confirm: "Brake \/ Drum diameter"/,
    ],
    [[["Motor power", 55, "kW"], ["Auxiliary hoist"]], /two hoists/],
    [
      [
        ["", "Required", "Chosen"],
        ["Motor power [kW]", 48, 55],
      ],
      /two figures/,
    ],
    [[["Motor"], ["Power", 55, "kW"], ["No.", 2], ["Loads"]], /Confirm: "No."/],
    [
      [
        ["Motor power", 55, "kW"],
        ["Lift", 50, "t"],
      ],
      /Confirm: "Lift"/,
    ],
  ])("%j does not pass in silence", (rows, notes) => {
    expect(sizeList([...rows, ...rest])[0].notes).toMatch(notes);
  });

  test.each([
    ["Main hoist", "Aux hoist", "Cross travel"],
    ["MH", "AH", "CT"],
    ["Unit 1", "Unit 2", "Long travel"],
  ])("the heads %s and %s are hoists, and %s is none", (...heads) => {
    const sheet = [
      ["Description", "Unit", ...heads],
      ["Design torque", "kNm", 171.9, 30, 2],
      ["Radial load", "kN", 83, 40, "-"],
    ];
    expect(sizeList(sheet)).toMatchObject([
      { hoist: heads[0], coupling: "ABC-V-450", doubts: [] },
      { hoist: heads[1], coupling: "ABC-V-280", doubts: [] },
    ]);
  });

  test("a gearbox's efficiency and a trolley's motor are not the hoist's", () => {
    const others = [["Gearbox"], ["Efficiency", 0.98], ["Trolley"], ["Motor power", 5, "kW"]];
    const [result] = sizeList([...Object.entries(HOIST), ...others]);
    expect(result).toMatchObject({
      designTorqueNm: expect.closeTo(TORQUE, 6),
      radialLoadN: expect.closeTo(radialOf(41200), 6),
      doubts: [],
    });
  });
});
