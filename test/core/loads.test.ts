import { sizeHoist } from "../../src";
import { GRAB_HOIST, without } from "../support/hoists";

const sized = (changes, ...omitted) => sizeHoist({ ...without(GRAB_HOIST, ...omitted), ...changes });
const ROPE_N = (27000 * 9.81) / (2 * 0.97);
const DRUM_N = (3000 * 9.81) / 2;

describe("drum speed", () => {
  const installed = { "Torque basis": "installed" };

  test("a given one replaces the derived one, with a doubt past 5 % over and a remark past 5 % under", () => {
    expect(sized({ ...installed, "Drum speed": 50 }).designTorqueNm).toBeCloseTo(((450 * 9550) / 50) * 1.8, 6);
    expect(sized({ "Drum speed": 47.25 }).doubts).toEqual([]);
    expect(sized({ "Drum speed": 47.26 }).doubts).toEqual([expect.stringMatching(/47.26 rpm.*45 rpm/)]);
    expect(sized({ "Drum speed": 42.75 }).notes).not.toMatch(/5 %/);
    expect(sized({ "Drum speed": 42.74 }).notes).toMatch(/Drum speed.*5 %/);
  });

  test("comes from the lifting speed where the drive gives none", () => {
    const rpm = 180 / (Math.PI * 1.4);
    expect(sized({ ...installed, "Lifting speed": 90 }, "Gear ratio").designTorqueNm).toBeCloseTo(
      ((450 * 9550) / rpm) * 1.8,
      6,
    );
  });
});

describe("torque", () => {
  test.each([
    [{ "Used power": 600 }, ((600 * 9550) / 45) * 1.8, /from used power/],
    [{ "Motor power": 500 }, ((500 * 9550) / 45) * 1.8, /from installed power/],
    [{ "Drum torque": 110000 }, 198000, /given drum torque/],
    [{ "Design torque": 190000 }, 190000, /as given/],
    [{ "Design torque": 20000, "Used power": 440 }, ROPE_N * 0.7 * 1.8, /from rope force/],
  ])("the largest basis counts: %j", (changes, torque, note) => {
    expect(sized(changes)).toMatchObject({
      designTorqueNm: expect.closeTo(torque, 6),
      notes: expect.stringMatching(note),
    });
  });

  test("a named basis that is not the largest says so", () => {
    expect(sized({ "Torque basis": "installed", "Drum torque": 200000 }).notes).toMatch(/largest gives 360000 Nm/);
  });

  test("a named basis without its data is refused", () => {
    expect(sized({ "Torque basis": "installed" }, "Motor power")).toMatchObject({
      status: "INPUT ERROR",
      notes: expect.stringMatching(/needs Motor power/),
    });
  });

  test.each([
    [{ "Service factor": 2.5 }, 2.5],
    [{ "Service factor": 1.3 }, 1.8],
    [{ Uplift: "20 %" }, 2.16],
    [{ "Drive group": "M1" }, 1.25],
    [{ "Drive group": "M1", Series: "ITK" }, 1.12],
    [{ "Drive group": 1.6 }, 1.6],
    [{ "Drive group": null, "Service factor": 3 }, 3],
  ])("the service factor for %j is %d", (changes, factor) => {
    expect(sized({ ...changes, "Torque basis": "installed" }).designTorqueNm).toBeCloseTo(95500 * factor, 6);
  });

  test.each([1.24, 3.01])("a service factor of %d is outside SIBRE's range", (factor) => {
    expect(sized({ "Service factor": factor }).notes).toMatch(/outside SIBRE's range of 1.25 to 3/);
  });
});

describe("radial load", () => {
  test.each([
    [{ "Ropes on drum": 4 }, ROPE_N / 2 + DRUM_N],
    [{ "Ropes on drum": 1, b: 500, l: 2000 }, ROPE_N * 0.75 + DRUM_N],
    [{ "Ropes on drum": null, b: 500, l: 2000 }, ROPE_N * 0.75 + DRUM_N],
    [{ "Ropes on drum": 1, b: 500 }, ROPE_N + DRUM_N],
    [{ "Radial load": 50000 }, ROPE_N / 2 + DRUM_N],
    [{ "Radial load": 100000 }, 100000],
    [{ "Rope force": 100000 }, ROPE_N / 2 + DRUM_N],
    [{ "Rope force": 150000 }, 75000 + DRUM_N],
    [{ Efficiency: 0.9, Series: "ITK" }, (27000 * 9.81) / 1.8 / 2 + DRUM_N],
    [{ Bearings: "slide", Series: "ITK" }, (27000 * 9.81) / 1.84 / 2 + DRUM_N],
    [{ "Reeving ratio": 1 }, ROPE_N + DRUM_N],
    [{ "Tackle mass": null }, (20000 * 9.81) / 1.94 / 2 + DRUM_N],
  ])("%j", (changes, load) => {
    expect(sized(changes).radialLoadN).toBeCloseTo(load, 6);
  });
});

test.each([
  [{ "Tackle mass": null }, /No tackle mass/],
  [{ "Shaft diameter": null }, /bore is not checked/],
  [{ "Motor power": null }, /No motor power/],
  [{ "Gear ratio": null }, /^Confirm: The power is not used, for lack of a drum speed/],
  [{ "Drum diameter": null }, /No drum diameter/],
  [{ "Ropes on drum": 1 }, /whole rope force/],
  [{ "Drum mass": null, "Radial load": 90000 }, /without Drum mass/],
  [{ "Reeving ratio": null, "Radial load": 90000 }, /payload is not used/],
  [{ "Reeving ratio": 1, "Shaft diameter": 250 }, /efficiency for ratio 2/],
  [{ Bearings: "slide", Series: "ITK" }, /SIBRE's is used/],
  [{ "Radial load": 50000 }, /Radial load.*5 %/],
  [{ "Rope force": 100000 }, /Rope force.*5 %/],
  [{ "Used power": 300 }, /Used power.*5 %/],
  [{ Series: "MTTXs", "Shaft diameter": 200 }, /no ratings for MTTXs/],
  [{ Series: "ITKSG", "Corrected radial load": true }, /ITKSG is our assumption/],
])("%j passes with a note", (changes, note) => {
  expect(sized(changes)).toMatchObject({ status: "OK", notes: expect.stringMatching(note) });
});

test.each([
  [{ Payload: null }, /Payload is blank/],
  [{ Payload: 0 }, /Payload is blank/],
  [{ Payload: "0 t" }, /Payload is blank/],
  [{ "Drum mass": "–" }, /Drum mass is blank/],
  [{ "Ropes on drum": null }, /Ropes on drum is blank/],
  [{ "Drive group": " " }, /Drive group is blank/],
  [{ "Motor power": null, "Drum diameter": null }, /no torque.*Motor power.*Drum diameter/],
  [{ "Reeving ratio": 9 }, /ratio 9 .*2 to 8.*Give the Efficiency/],
  [{ "Reeving ratio": 2.5 }, /Give the Efficiency/],
  [{ "Reeving ratio": 15, Series: "ITK" }, /1 to 14/],
  [{ "Ropes on drum": 1, b: 2000, l: 2000 }, /must be less than/],
  [{ "Drum mass": null, "Radial load": 20000 }, /less than the 68265 N from the rope alone/],
])("%j is an input error", (changes, reason) => {
  expect(sized(changes)).toMatchObject({
    status: "INPUT ERROR",
    coupling: undefined,
    notes: expect.stringMatching(reason),
  });
});

test("the loads that can be worked out stand beside an error", () => {
  expect(sized({}, "Drum mass")).toMatchObject({ designTorqueNm: expect.closeTo(172041.6, 1), radialLoadN: undefined });
  expect(sized({}, "Drive group")).toMatchObject({
    designTorqueNm: undefined,
    radialLoadN: expect.closeTo(82980.5, 1),
  });
  const badShaft = sized({ "Reeving ratio": "4/2", "Shaft diameter": "big" }, "Ropes on drum");
  expect(badShaft).toMatchObject({ status: "INPUT ERROR", radialLoadN: expect.closeTo(82980.5, 1) });
  expect(sized({ Payload: "heavy" })).toMatchObject({ designTorqueNm: undefined, radialLoadN: undefined });
});
