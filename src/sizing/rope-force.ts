import { doubt } from "../messages/finding";
import { FIELD, type Field } from "../reading/fields";
import { checkEfficiency, largerLoad } from "./cross-check";
import { ropeForceN } from "./equations";
import { GRAVITY } from "../common/arithmetic";
import { tableEfficiency } from "./factors";
import { type Hoist, STATED } from "../reading/hoist";
import type { Working } from "./working";

const NO_TACKLE_MASS = doubt("noTackleMass");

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
    if (hoist.efficiency > 0) {
      work.trace?.taken("ηF", hoist.efficiency, "given");
      checkEfficiency(work, hoist, iF);
    }
    const ηF = hoist.efficiency || tableEfficiency(work, iF, hoist.bearings);
    if (ηF === 0) return 0;
    if (m2 === 0 && !(hoist.stated & STATED.noTackle)) work.note(NO_TACKLE_MASS);
    derived = ropeForceN(m1, m2, iF, ηF);
    work.trace?.step("STr", derived, "(m1 + m2) · g / (iF · ηF)", { m1, m2, g: GRAVITY, iF, ηF }, "ropeForce");
  } else if (m1 > 0 && (hoist.ropeForceN > 0 || hoist.radialLoadN > 0)) {
    work.note(doubt("payloadUnused"));
  }
  if (derived === 0 && hoist.ropeForceN > 0 && hoist.forcePerRopeN === 0)
    work.trace?.taken("STr", hoist.ropeForceN, "given");
  return largerLoad(work, "STr", hoist.ropeForceN, derived);
}

/** What is missing for a rope force. */
export function missingForRopeForce(hoist: Hoist): Field[] {
  if (hoist.forcePerRopeN > 0 && hoist.ropes === 0) return [FIELD.ropes];
  const reeving =
    hoist.reevingRatio > 0 ? [] : hoist.falls === 0 ? [FIELD.reevingRatio] : hoist.ropes === 0 ? [FIELD.ropes] : [];
  return hoist.payloadKg > 0 ? reeving : [FIELD.payloadKg, ...reeving];
}
