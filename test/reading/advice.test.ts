import { sizeList } from "../../src";
import { DOUBTS } from "../../src/messages/doubts";
import { FAULTS } from "../../src/messages/faults";

/** Doing what a message says never gives a smaller load than the cell stated. */

const HOIST = {
  "Payload [t]": 40,
  "Hook block [kg]": 1200,
  "Drum mass [kg]": 1500,
  Falls: 8,
  "Ropes on drum": 2,
  "Drum diameter [mm]": 800,
  "Drive group": "M7",
};

function sized(changes) {
  const cells = Object.entries({ ...HOIST, ...changes }).filter(([, value]) => value !== undefined);
  return sizeList([cells.map(([label]) => label), cells.map(([, value]) => value)])[0];
}

function expectAtLeast(followed, meant) {
  const [got, wanted] = [sized(followed), sized(meant)];
  expect([got.status, wanted.status]).toEqual(["OK", "OK"]);
  expect(got.designTorqueNm).toBeGreaterThanOrEqual(wanted.designTorqueNm * (1 - 1e-9));
  expect(got.radialLoadN).toBeGreaterThanOrEqual(wanted.radialLoadN * (1 - 1e-9));
}

const POWERED = { "Motor power [kW]": 55, "Motor speed [rpm]": 985, "Gear ratio": 100 };

test.each([
  ["Payload [kg]", 40, "40 t", { "Payload [t]": undefined }],
  ["Payload [kg]", "40,125", "40125 kg", { "Payload [t]": undefined, "Drum mass [kg]": "1500" }, true],
  ["Payload [t]", "12,500 kg", "12500 kg", {}],
  ["Spreader [kg]", 8, "8 t", {}],
  ["Rope force per rope [N]", 80, "80 kN", {}],
  ["Rope force [N]", "80 per rope", "80 kN per rope", {}],
  ["Rope force [kN]", "80,125 per rope", "80.1250 kN per rope", {}],
  ["Motor power [kW]", "2 x 1,100", "2 x 1.1000", POWERED],
  ["Drum diameter [mm]", 0.8, "0.8 m", {}],
  ["Design torque [Nm]", 172, "172 kNm", {}],
  ["Uplift", 30, "30 %", {}],
  ["Uplift", 1.3, "30 %", {}],
  ["Efficiency", 90, "90 %", {}],
])("what is offered for %s %j includes %j", (label, cell, meant, others, isTaken = false) => {
  const { status, notes } = sized({ ...others, [label]: cell });
  const offered = isTaken
    ? [cell]
    : [
        ...notes
          .split(/\bWrite\b/)[1]!
          .split(" Confirm:")[0]!
          .matchAll(/"([^"]+)"/g),
      ].map(([, text]) => text);
  expect(status).toBe(isTaken ? "OK" : "INPUT ERROR");
  const results = offered.map((text) => sized({ ...others, [label]: text }));
  const { designTorqueNm, radialLoadN } = sized({ ...others, [label]: meant });
  expect(results).toContainEqual(expect.objectContaining({ designTorqueNm, radialLoadN }));
});

test.each([
  ["Payload [t]", [32, 40]],
  ["Hook block [kg]", [900, 1200]],
  ["Drum diameter [mm]", [800, 900]],
  ["Falls", [6, 8]],
  ["Efficiency", [0.9, 0.94]],
  ["Service factor", [2, 2.5]],
  ["Motor power [kW]", [55, 75]],
  ["Motor speed [rpm]", [740, 985]],
  ["Gear ratio", [90, 100]],
])("of a range under %s, the end that is asked for gives the larger loads", (label, ends) => {
  const [, end] = /of a range the (lowest|highest)/.exec(sized({ ...POWERED, [label]: ends.join("-") }).notes)!;
  for (const meant of ends)
    expectAtLeast({ ...POWERED, [label]: ends[end === "lowest" ? 0 : 1] }, { ...POWERED, [label]: meant });
});

test.each([
  ["Sprader [t]", 8, "Spreader [t]"],
  ["Rope forse per rope [kN]", 80, "Rope force per rope [kN]"],
  ["Uplft [%]", 30, "Uplift [%]"],
  ["Desgn torque [daNm]", 17200, "Design torque [daNm]"],
  [
    "Barel diameter [in]",
    40,
    "Barrel diameter [in]",
    { "Drum diameter [mm]": undefined, "Design torque [Nm]": 9000, Layers: 2, "Rope diameter [mm]": 20 },
  ],
  ["Motor power eech [kW]", 55, "Motor power each [kW]", { Motors: 2, "Drum speed [rpm]": 10 }],
  ["Motor power 2x [kW]", 55, undefined],
  ["Motor speed n_max [rpm]", 2000, undefined],
])("the name that is offered for %s keeps its unit and its meaning", (label, cell, meant, others = {}) => {
  const { notes } = sized({ ...others, [label]: cell });
  const offered = /name it "([^"]+)"/.exec(notes)?.[1];
  expect(notes).toContain(`"${label}" is not known`);
  if (offered) expectAtLeast({ ...others, [offered]: cell }, { ...others, [meant!]: cell });
  else expect(label).toMatch(/Barel|eech|2x|max/);
});

test("a mend that offers no figure says to keep the words", () => {
  expect(sized({ "Rope force [kN]": "70-80 per rope" }).notes).toContain('Keep "per rope" with the figure.');
});

test("of two lifting speeds the loaded one is asked for, and of 2x4 the falls and the ropes", () => {
  expect(sized({ "Lifting speed [m/min]": "8-16" }).notes).toMatch(/at which the full payload is lifted/);
  expect(sized({ Falls: undefined, "Reeving ratio": "2x4" }).notes).toMatch(/as falls\/ropes/);
});

test("a service factor over the maker's range keeps its size as an uplift", () => {
  const [, factor, uplift] = /give (\d) with an Uplift of ([\d.]+ %)/.exec(sized({ "Service factor": 3.5 }).notes)!;
  const ropeTorque = ((41200 * 9.81) / (4 * 0.95)) * 0.4;
  expect(sized({ "Service factor": factor, Uplift: uplift }).designTorqueNm).toBeGreaterThanOrEqual(ropeTorque * 3.5);
});

test.each([
  ["Drive group", "CMAA E"],
  ["Drive group", "M9"],
  ["Drive group", "7"],
  ["Installed coupling", "TCBR 600"],
  ["Installed coupling", "TTX 10"],
  ["Installed coupling", "XYZ 450"],
  ["Installed coupling", "450"],
  ["Series", "TCB"],
])("for %s %j no group or size is offered", (label, cell) => {
  const { status, notes } = sized({ [label]: cell });
  expect(status).toBe("INPUT ERROR");
  expect(notes.replace(`"${cell}"`, "").replace("M1 to M8", "")).not.toMatch(/\bM[1-8]\b|(ABC-V|ITK\w*|TTXs)-\d/);
});

test("no message advises to drop words from a figure", () => {
  expect(
    Object.values({ ...FAULTS, ...DOUBTS }).filter((text) =>
      /leave (it|them) out|remove|delete|nearest: \{(sizes|groups)/i.test(text),
    ),
  ).toEqual([]);
});
