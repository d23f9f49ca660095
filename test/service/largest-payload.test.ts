import fc from "fast-check";
import { sizeHoist } from "../../src/index";
import { call } from "../support/functions";
import { HOIST, installedHoists, loads, SEEDED } from "./hoists";

const installed = (coupling: string, more = {}) => sizeHoist({ ...HOIST, "Installed coupling": coupling, ...more });

test("the torque limits it: 80 kNm / (0.4 m · 1.8) · 4 · 0.95 / 9.81, less the tackle", () => {
  const { largestPayloadKg, largestPayloadNotes } = installed("ABC-V-400");
  expect(largestPayloadKg).toBe(Math.floor(((80000 / (0.4 * 1.8)) * 4 * 0.95) / 9.81 - 1000));
  expect(largestPayloadNotes).toMatch(/torque.*coupling alone|coupling alone.*torque/);
});

test("the radial load limits it with one rope: 115 kN, less half the drum", () => {
  const result = installed("ABC-V-400", { "Ropes on drum": 1, "Drive group": "M4" });
  expect(result.largestPayloadKg).toBe(Math.floor(((115000 - 750 * 9.81) * 4 * 0.95) / 9.81 - 1000));
  expect(result.largestPayloadNotes).toContain("radial load");
});

test("the payload that uses up the motor is named beside it", () => {
  // 10 rpm on 0.8 m is 8π m/min; 40 kW then pulls 40 · 60000 / 8π N.
  const { largestPayloadNotes } = installed("ABC-V-400", { "Motor power": 40, "Drum speed": 10 });
  expect(largestPayloadNotes).toContain(`${Math.floor((((40 * 60000) / (8 * Math.PI)) * 4 * 0.95) / 9.81 - 1000)} kg`);
});

test("a torque basis that the user names does not raise it", () => {
  const drive = { "Motor power": 30, "Drum speed": 10 };
  expect(installed("ABC-V-400", { ...drive, "Torque basis": "installed" }).largestPayloadKg).toBe(
    installed("ABC-V-400", drive).largestPayloadKg,
  );
});

test.each([
  ["the loads do not follow from the payload", () => loads(50000, 50000, "ABC-V-400")],
  ["the motor alone is too strong", () => installed("ABC-V-400", { "Motor power": 90, "Drum speed": 10 })],
  ["the shaft does not fit", () => installed("ABC-V-400", { "Shaft diameter": 260 })],
  ["it is worn out", () => installed("ABC-V-400", { "Measured wear": 6 })],
])("there is none where %s, and the notes say why", (_, size) => {
  expect(size()).toMatchObject({ largestPayloadKg: undefined, largestPayloadNotes: expect.stringMatching(/\w+ \w+/) });
});

test("as a cell it is empty where there is none", () => {
  expect(call("HOIST", [["Design torque", "Radial load"]], [[50000, 50000]], "Largest payload")).toBe("");
});

test("the largest payload passes, and one kilogram more fails", () => {
  let found = 0;
  fc.assert(
    fc.property(installedHoists, (hoist) => {
      const { largestPayloadKg: kg } = sizeHoist(hoist);
      if (!kg) return;
      found++;
      const statusAt = (payload: number) => sizeHoist({ ...hoist, "Payload [kg]": `${payload} kg` }).status;
      expect([statusAt(kg), statusAt(kg + 1)]).toEqual(["OK", "FAILS"]);
    }),
    SEEDED,
  );
  expect(found).toBeGreaterThan(300);
});
