import { enquirySheets } from "../../src/documents/enquiry/enquiry";
import type { HoistForm } from "../../src/reading/form";
import { AS_BUILT, DETAILS, EXAMPLE_B, sourceOfForm } from "./hoists";
import { after, amberRows, linesOf, textOf } from "./texts";

const enquiryOf = (form: HoistForm) => enquirySheets([sourceOfForm(form)], { ...DETAILS, keyCount: 2 })[0]!;

test.each([
  ["Proposed size", "ABC-V-450"],
  ["Drive group to FEM 1.001", "M7"],
  ["Drive group to DIN 15020", "4m"],
  ["Drum diameter", 1400],
  ["Rope force on the drum", expect.closeTo(136.5309, 3)],
  ["Drum speed", 45],
  ["Nominal torque without service factor", expect.closeTo(172.029 / 1.8, 3)],
  ["Nominal torque with service factor", expect.closeTo(172.029, 3)],
  ["Largest radial load on the coupling", expect.closeTo(82.9805, 3)],
  ["Motor power", 450],
  ["Motor speed", 900],
  ["Used power", expect.closeTo(409.59, 2)],
  ["Gear ratio", 20],
  ["Keyed: bore", 220],
  ["Keyed: keyway width", 50],
  ["Keyed: keyway depth in the hub", 11.4],
  ["Keyed: number of keys", 2],
])("SIBRE's example B answers %s", (question, answer) => {
  expect(after(enquiryOf(EXAMPLE_B), question)![0]).toEqual(answer);
});

test("what is not known is left open", () => {
  const enquiry = enquiryOf({ designTorqueNm: 171900, radialLoadN: 83000, driveGroup: "M7", efficiency: 0.9 });
  expect(after(enquiry, "Nominal torque with service factor")).toEqual([171.9, "kNm"]);
  for (const question of ["Nominal torque without service factor", "Peak torque with service factor"]) {
    expect(after(enquiry, question)).toEqual(["kNm"]);
  }
  expect(after(enquiry, "Gearbox efficiency")).toEqual([]);
  expect(after(enquiry, "Keyed: keyway width")).toEqual(["mm"]);
});

test("a splined series gives its spline, and no keyway", () => {
  const enquiry = enquiryOf({ ...EXAMPLE_B, series: "MTTXs", shaftMm: 200 });
  expect(textOf(enquiry)).toContain("enquiry to MALMEDIE");
  expect(after(enquiry, "Splined: DIN 5480 spline")![0]).toBe("N200x8x30x24x9H");
  expect(after(enquiry, "Keyed: keyway width")).toBeUndefined();
});

test("an installed size that fails is not proposed", () => {
  const proposal = after(enquiryOf({ ...EXAMPLE_B, installed: "TTXs-6" }), "Proposed size");
  expect(proposal).toEqual(["TTXs-10", expect.stringContaining("TTXs-6 fails")]);
});

test("a failing size's replacement on the same flange is proposed", () => {
  expect(after(enquiryOf({ ...EXAMPLE_B, installed: "ITK-100" }), "Proposed size")![0]).toBe("ITK42-100");
});

test.each(["8.5 in", 215.9])("an inch shaft, given as %j, is offered no metric keyway", (shaftMm) => {
  const enquiry = enquiryOf({ ...EXAMPLE_B, shaftMm });
  expect(after(enquiry, "Shaft diameter")).toEqual([215.9, "mm", "8.5 in"]);
  expect(after(enquiry, "Keyed: keyway width")).toEqual(["mm", expect.stringContaining("inch")]);
});

test("several hoists give each maker one address, a line for each size and bore, and then their pages", () => {
  const forms = [{ name: "A" }, { name: "B", installed: "ITK-100" }, { name: "C" }, { name: "D", shaftMm: 200 }];
  const sheets = enquirySheets(
    forms.map((form) => sourceOfForm({ ...EXAMPLE_B, ...form })),
    DETAILS,
  );
  expect(sheets.map(({ name }) => name)).toEqual(["Enquiry to SIBRE", "A", "C", "D", "Enquiry to KoRo", "B"]);
  expect(sheets.map((sheet) => textOf(sheet).includes("Company"))).toEqual([true, false, false, false, true, false]);
  // DIN 6885-1: 45 × 25 up to 200 mm, and 50 × 28 above.
  expect(linesOf(sheets[0]!).filter(([size]) => size === "ABC-V-450")).toEqual([
    ["ABC-V-450", 2, "220", "50 wide, 11.4 deep", "A and C"],
    ["ABC-V-450", 1, "200", "45 wide, 10.4 deep", "D"],
  ]);
});

test("where no size fits, the maker gets the loads and the reason", () => {
  const enquiry = enquiryOf({ ...EXAMPLE_B, shaftMm: 100 });
  expect(after(enquiry, "Proposed size")).toEqual([expect.stringContaining("No catalogue size fits")]);
  expect(after(enquiry, "Drum speed")![0]).toBe(45);
  expect(textOf(enquiry)).toContain("minimum bore is 140 mm");
});

test("after an input error nothing is calculated, and a refused figure is not passed on", () => {
  const enquiry = enquiryOf({ ...EXAMPLE_B, drumDiameterMm: 1.4, series: "XYZ" });
  expect(after(enquiry, "Drum diameter")).toEqual(["mm"]);
  expect(after(enquiry, "Series")).toEqual([]);
  expect(after(enquiry, "Nominal torque with service factor")).toEqual(["kNm"]);
  expect(after(enquiry, "Motor power")).toEqual([450, "kW"]);
  expect(textOf(enquiry)).not.toContain("SIBRE");
});

test("a given radial load that the calculation refuses is not passed on", () => {
  const enquiry = enquiryOf({ ...EXAMPLE_B, drumMassKg: "", radialLoadN: 5000 });
  expect(after(enquiry, "Largest radial load on the coupling")).toEqual(["kN"]);
});

test("the maker gets the prepared figures", () => {
  const enquiry = enquiryOf({ ...AS_BUILT, forcePerRopeN: "70 kN" });
  expect(after(enquiry, "Motor power")).toEqual([2 * 225, "kW", "2 motors together"]);
  expect(after(enquiry, "Drum diameter")).toEqual([1280 + 2 * 2 * 30, "mm", expect.stringContaining("1280 mm")]);
  expect(after(enquiry, "Rope force on the drum")).toEqual([2 * 70, "kN", "calculated"]);
});

test.each([
  [{ motors: 2.5 }, "Motor power", "kW"],
  [{ layers: "many" }, "Drum diameter", "mm"],
  [{ ropes: "two" }, "Rope force on the drum", "kN"],
  [{ payloadKg: 20, radialLoadN: 5000 }, "Largest radial load on the coupling", "kN"],
])("a figure is not passed on where a part of it is refused: %j", (change, question, unit) => {
  expect(after(enquiryOf({ ...AS_BUILT, ...change }), question)).toEqual([unit]);
});

test("the doubts stand in amber, once", () => {
  const texts = (form: HoistForm) => amberRows(enquiryOf(form)).map(({ text }) => text);
  const doubts = [expect.stringContaining("2 drums"), expect.stringContaining("each of the 2 motors")];
  expect(texts(AS_BUILT)).toEqual(doubts);
  expect(texts({ ...AS_BUILT, installed: "ITK-100" })).toEqual(doubts);
  expect(texts(EXAMPLE_B)).toEqual([]);
});
