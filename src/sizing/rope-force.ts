import { largerLoad } from "./cross-check";
import { GRAVITY, ropeForceN } from "./equations";
import { tableEfficiency } from "./factors";
import type { Hoist } from "../reading/hoist";
import type { Working } from "./working";

export function reevingRatioOf(work: Working, hoist: Hoist): number {
  const { falls, ropes } = hoist;
  if (falls === 0 || ropes === 0) return hoist.reevingRatio;
  work.trace?.step("iF", falls / ropes, "falls / ropes", { falls, ropes }, "reevingRatio");
  return falls / ropes;
}

/** The pull of all ropes on the drum; 0 where the data do not give it. */
export function ropeForceOf(work: Working, hoist: Hoist, iF: number): number {
  const { payloadKg: m1, tackleMassKg: m2 } = hoist;
  let derived = 0;
  if (m1 > 0 && iF > 0) {
    if (hoist.efficiency > 0) work.trace?.taken("ηF", hoist.efficiency, "given");
    const ηF = hoist.efficiency || tableEfficiency(work, iF, hoist.bearings);
    if (ηF === 0) return 0;
    if (m2 === 0) work.note("No tackle mass: taken as 0.");
    derived = ropeForceN(m1, m2, iF, ηF);
    work.trace?.step("STr", derived, "(m1 + m2) · g / (iF · ηF)", { m1, m2, g: GRAVITY, iF, ηF }, "ropeForce");
  } else if (m1 > 0 && (hoist.ropeForceN > 0 || hoist.radialLoadN > 0)) {
    work.note("The payload is not used: add the Reeving ratio, or Falls and Ropes on drum.");
  }
  return largerLoad(work, "STr", hoist.ropeForceN, derived);
}

/** What is missing for a rope force, by column name. */
export function missingForRopeForce(hoist: Hoist): string[] {
  const reeving =
    hoist.reevingRatio > 0 ? [] : hoist.falls === 0 ? ["Reeving ratio"] : hoist.ropes === 0 ? ["Ropes on drum"] : [];
  return hoist.payloadKg > 0 ? reeving : ["Payload", ...reeving];
}
