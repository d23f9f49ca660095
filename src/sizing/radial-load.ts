import { figure, listed } from "../common/text";
import { differ, largerLoad } from "./cross-check";
import { GRAVITY, radialLoadOneRopeN, radialLoadSharedN } from "./equations";
import type { Fault, Hoist } from "../reading/hoist";
import { missingForRopeForce } from "./rope-force";
import type { Working } from "./working";

/** The coupling's share of rope force and drum weight. Without `b` and `l`, one rope puts its whole force on it. */
export function derivedRadialLoad(
  work: Working,
  STr: number,
  mTr: number,
  ropes: number,
  b: number,
  l: number,
): number {
  if (ropes > 1) {
    const load = radialLoadSharedN(STr, mTr);
    work.trace?.step("FRmax", load, "STr / 2 + mTr · g / 2", { STr, mTr, g: GRAVITY }, "radialTwoRopes");
    return load;
  }
  const placed = b > 0 && l > 0;
  if (placed && b >= l) {
    const mend = "Measure both from the coupling: the offset to the rope, the span to the far bearing.";
    return work.refuse("ropeOffsetMm", `Rope offset ${b} mm must be less than Bearing span ${l} mm. ${mend}`);
  }
  if (!placed) work.note("No rope offset and bearing span: the coupling takes the whole rope force.");
  if (work.maker.oneRopeNote) work.note(work.maker.oneRopeNote);
  const load = radialLoadOneRopeN(STr, mTr, placed ? b / l : 0);
  const equation = placed ? "STr · (1 − b / l) + mTr · g / 2" : "STr + mTr · g / 2";
  work.trace?.step("FRmax", load, equation, { STr, b, l, mTr, g: GRAVITY }, "radialOneRope");
  return load;
}

export function radialLoadOf(work: Working, hoist: Hoist, ropeN: number): number {
  const { drumMassKg, ropes, radialLoadN: given } = hoist;
  if (ropeN > 0 && ropes > 0 && drumMassKg > 0) {
    const derived = derivedRadialLoad(work, ropeN, drumMassKg, ropes, hoist.ropeOffsetMm, hoist.bearingSpanMm);
    return derived === 0 ? 0 : largerLoad(work, "FRmax", given, derived);
  }
  if (given === 0) return refuseMissing(work, hoist, ropeN);
  if (ropeN === 0) return largerLoad(work, "FRmax", given, 0);

  const ropeShare = ropeShareOf(hoist, ropeN);
  if (given < ropeShare && differ(given, ropeShare)) {
    const conflict = `Radial load ${figure(given)} N is less than the ${figure(ropeShare, 0)} N from the rope alone.`;
    return work.refuse("radialLoadN", `${conflict} Correct it, or add the Drum mass.`);
  }
  work.note(
    `The radial load is used as given: without ${ropes > 0 ? "Drum mass" : "Ropes on drum"} it cannot be checked.`,
  );
  return largerLoad(work, "FRmax", given, 0);
}

/** What the rope alone is known to put on the coupling: a floor for any radial load. */
function ropeShareOf({ ropes, ropeOffsetMm, bearingSpanMm }: Hoist, ropeN: number): number {
  if (ropes > 1) return radialLoadSharedN(ropeN, 0);
  const placed = ropes === 1 && ropeOffsetMm > 0 && ropeOffsetMm < bearingSpanMm;
  return placed ? radialLoadOneRopeN(ropeN, 0, ropeOffsetMm / bearingSpanMm) : 0;
}

const FIELDS: Record<string, Fault["field"]> = {
  Payload: "payloadKg",
  "Reeving ratio": "reevingRatio",
  "Ropes on drum": "ropes",
  "Drum mass": "drumMassKg",
};

function refuseMissing(work: Working, hoist: Hoist, ropeN: number): 0 {
  const missing = new Set(ropeN > 0 ? [] : missingForRopeForce(hoist));
  if (hoist.ropes === 0) missing.add("Ropes on drum");
  if (hoist.drumMassKg === 0) missing.add("Drum mass");
  const names = [...missing];
  // With nothing missing, the rope force was refused and has said why.
  if (names.length === 0) return 0;
  const [verb, pronoun] = names.length > 1 ? ["are", "them"] : ["is", "it"];
  const message = `${listed(names)} ${verb} blank, so there is no radial load. Add ${pronoun}, or give the Radial load.`;
  return work.refuse(FIELDS[names[0]!], message);
}
