import { sizeHoist } from "../../src/index";
import { loads, OWN } from "./hoists";

/** SIBRE allows ABC-V-450 8 mm. */
const worn = (wear: number, directions = "", coupling = "ABC-V-450") =>
  loads(100000, 80000, coupling, { "Measured wear": wear, "Two load directions": directions }, { catalogue: OWN });

test.each([
  [7.9, "no", "OK", 7.9 / 8],
  [8, "no", "FAILS", 1],
  [3.9, "yes", "OK", 3.9 / 4],
  [4, "yes", "FAILS", 1],
  [3.9, "", "OK", 3.9 / 8],
  [9, "", "FAILS", 9 / 8],
])("%s mm with two directions %j is %s", (wear, directions, status, share) => {
  const result = worn(wear, directions);
  expect(result).toMatchObject({ status, wearUtilisation: expect.closeTo(share, 9), doubts: [] });
  if (status === "FAILS") expect(result).toMatchObject({ governedBy: "wear", replacement: "ABC-V-450" });
});

test("wear that would fail with two directions is a doubt while they are blank", () => {
  expect(worn(5)).toMatchObject({ status: "OK", doubts: [expect.stringContaining("Two load directions")] });
});

test("wear with no limit, or no installed coupling, is a doubt", () => {
  expect(worn(20, "no", "ITK42-100")).toMatchObject({ status: "OK", doubts: [expect.stringContaining("KoRo")] });
  expect(worn(20, "no", "Z-30").doubts).toEqual([expect.stringContaining("catalogue")]);
  const { doubts } = sizeHoist({ "Design torque": 100000, "Radial load": 80000, "Measured wear": 9 });
  expect(doubts).toEqual([expect.stringMatching(/[Ii]nstalled coupling/)]);
});

test("a user's limit counts, and an overload is named beside the wear", () => {
  expect(worn(6, "no", "Z-20")).toMatchObject({ status: "FAILS", governedBy: "wear" });
  expect(worn(8, "no", "ABC-V-400").governedBy).toBe("torque, wear");
});
