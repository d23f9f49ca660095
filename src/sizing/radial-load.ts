import { doubt, fault, remark } from "../messages/finding";
import { FIELD } from "../reading/fields";
import { isStale, largerLoad } from "./cross-check";
import { radialLoadOneRopeN, radialLoadSharedN } from "./equations";
import { GRAVITY } from "../common/arithmetic";
import type { Hoist } from "../reading/hoist";
import { missingForRopeForce } from "./rope-force";
import type { Working } from "./working";

const WHOLE_ROPE_FORCE = remark("wholeRopeForce");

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
  if (placed && b >= l) return work.refuse("ropeOffsetMm", fault("offsetPastSpan", { offset: b, span: l }));
  if (!placed) work.note(WHOLE_ROPE_FORCE);
  if (work.maker.oneRopeNote) work.note(remark("catalogueNote", { note: work.maker.oneRopeNote }));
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
  work.trace?.taken("FRmax", given, "given");
  if (ropeN === 0) return given;

  const share = ropeShareOf(hoist, ropeN);
  if (given < share && isStale(given, share))
    return work.refuse("radialLoadN", fault("radialUnderRope", { given, share }));
  if (ropes === 1 && share === 0 && given < ropeN) work.note(doubt("radialUnderOneRope", { given, force: ropeN }));
  work.note(remark("radialUnchecked", { missing: (ropes > 0 ? FIELD.drumMassKg : FIELD.ropes).label }));
  return given;
}

/** What the rope alone is known to put on the coupling: a floor for any radial load. */
function ropeShareOf({ ropes, ropeOffsetMm, bearingSpanMm }: Hoist, ropeN: number): number {
  if (ropes > 1) return radialLoadSharedN(ropeN, 0);
  const placed = ropes === 1 && ropeOffsetMm > 0 && ropeOffsetMm < bearingSpanMm;
  return placed ? radialLoadOneRopeN(ropeN, 0, ropeOffsetMm / bearingSpanMm) : 0;
}

function refuseMissing(work: Working, hoist: Hoist, ropeN: number): 0 {
  const missing = new Set(ropeN > 0 ? [] : missingForRopeForce(hoist));
  if (hoist.ropes === 0) missing.add(FIELD.ropes);
  if (hoist.drumMassKg === 0) missing.add(FIELD.drumMassKg);
  const fields = [...missing];
  // With nothing missing, the rope force was refused and has said why.
  return fields.length === 0
    ? 0
    : work.refuse(fields[0]!.key, fault("noRadialLoad", { missing: fields.map(({ label }) => label) }));
}
