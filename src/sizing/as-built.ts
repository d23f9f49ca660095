import { within } from "../common/arithmetic";
import { doubt, remark } from "../messages/finding";
import { FIELD, FIELDS } from "../reading/fields";
import { type FigureKey, type Hoist, STATED } from "../reading/hoist";
import type { SymbolName } from "./trace";
import type { Working } from "./working";

/**
 * The makers' equations know one motor, one tackle mass, one rope force and one rope layer. These rules are ours: each
 * prepares one of those inputs.
 */

const OURS = "DrumCoup's rule";

export const PART_SYMBOLS = {
  hookBlockKg: "mHook",
  spreaderKg: "mSpreader",
  liftingBeamKg: "mBeam",
  grabKg: "mGrab",
  magnetKg: "mMagnet",
  tongsKg: "mTongs",
  ladleKg: "mLadle",
  hangingRopeKg: "mRope",
  addedMassKg: "mAdded",
} as const satisfies Partial<Record<FigureKey, SymbolName>>;

const PART_KEYS = FIELDS.filter(({ part }) => part).map(({ key }) => key as keyof typeof PART_SYMBOLS);

function partsOf(hoist: Hoist): number {
  const { hookBlockKg, spreaderKg, liftingBeamKg, grabKg, magnetKg, tongsKg, ladleKg, hangingRopeKg } = hoist;
  return hookBlockKg + spreaderKg + liftingBeamKg + grabKg + magnetKg + tongsKg + ladleKg + hangingRopeKg;
}

/** The hoist with those four inputs prepared; the same object where there is nothing to prepare. */
export function prepared(work: Working, hoist: Hoist): Hoist {
  const { motors, drums, layers, topLayerDiameterMm, forcePerRopeN, addedMassKg, stated } = hoist;
  if (drums > 1) {
    work.note(doubt("severalDrums", { drums }));
    work.trace?.taken("drums", drums, "given; nothing is divided", OURS);
  }
  if (motors === 0 && stated & STATED.powerOfEach) work.note(doubt("motorsUncounted"));
  if (motors <= 1 && layers <= 1 && topLayerDiameterMm + forcePerRopeN + addedMassKg + partsOf(hoist) === 0)
    return hoist;
  return {
    ...hoist,
    tackleMassKg: tackleMassOf(work, hoist),
    ropeForceN: givenRopeForceOf(work, hoist),
    drumDiameterMm: topDiameterOf(work, hoist),
    motorPowerKw: installedPowerOf(work, hoist),
  };
}

function installedPowerOf(
  work: Working,
  { motors, motorPowerKw: power, usedPowerKw, drumTorqueNm, stated }: Hoist,
): number {
  if (motors <= 1) return power;
  const fields = [
    ...(usedPowerKw > 0 ? [FIELD.usedPowerKw.label] : []),
    ...(drumTorqueNm > 0 ? [FIELD.drumTorqueNm.label] : []),
  ];
  if (fields.length > 0) work.note(doubt("givenBesideMotors", { fields, motors }));
  if (power === 0) return 0;
  if (stated & (STATED.powerInAll | STATED.powerInstalled)) {
    if (!(stated & STATED.powerInAll)) work.note(doubt("powerInstalled", { power, motors }));
    work.trace?.taken("Pi", power, `given for all ${motors} motors`, OURS);
    return power;
  }
  work.note(
    stated & STATED.powerOfEach
      ? remark("motorsCounted", { motors, each: power })
      : doubt("powerPerMotor", { power, motors }),
  );
  work.trace?.derived("Pi", power * motors, "PM · motors", { PM: power, motors }, OURS);
  return power * motors;
}

/** A Tackle mass that is at least the sum of the parts beside it is their whole; a smaller one is one more part. */
function tackleMassOf(work: Working, hoist: Hoist): number {
  const { tackleMassKg: given, addedMassKg } = hoist;
  const parts = partsOf(hoist);
  if (parts + addedMassKg === 0) return given;
  const isWhole = parts > 0 && given > 0 && within(parts, given);
  if (isWhole) work.note(doubt("tackleAsWhole", { whole: given, parts }));
  const total = given + (isWhole ? 0 : parts) + addedMassKg;
  const counted = PART_KEYS.filter((key) => hoist[key] > 0 && (!isWhole || key === "addedMassKg"));
  if (counted.length + Math.sign(given) > 1) work.note(remark("tackleAdded", { total }));
  if (work.trace) {
    const inputs = Object.fromEntries([
      ...(given > 0 ? [["mGiven", given]] : []),
      ...counted.map((key) => [PART_SYMBOLS[key], hoist[key]]),
    ]);
    work.trace.derived("m2", total, Object.keys(inputs).join(" + "), inputs, OURS);
  }
  return total;
}

function givenRopeForceOf(work: Working, { forcePerRopeN: each, ropes, ropeForceN: given, stated }: Hoist): number {
  if (each === 0) return given;
  if (ropes === 0) {
    work.note(doubt("forcePerRopeUnused"));
    return given;
  }
  work.note(
    stated & STATED.forcePerFall ? doubt("forcePerFall", { force: each }) : remark("ropesCounted", { ropes, each }),
  );
  work.trace?.derived("STr", each * ropes, "S1 · ropes", { S1: each, ropes }, OURS);
  if (given > 0) work.trace?.larger("STr", given, each * ropes);
  return Math.max(given, each * ropes);
}

/** Each further layer adds two rope diameters, and the first adds one to a bare barrel. */
function topDiameterOf(work: Working, hoist: Hoist): number {
  const { drumDiameterMm: D1, layers, ropeDiameterMm: dR, topLayerDiameterMm: top, stated } = hoist;
  const isLayered = layers > 1 && D1 > 0;
  let derived = D1;
  if (isLayered && dR > 0) {
    const isBarrel = !!(stated & STATED.barrel);
    derived = D1 + 2 * (layers - 1) * dR + (isBarrel ? dR : 0);
    const equation = `D1 + 2 · (layers − 1) · dR${isBarrel ? " + dR" : ""}`;
    work.trace?.derived("DTr", derived / 1000, equation, { D1: D1 / 1000, layers, dR: dR / 1000 }, OURS);
  } else if (isLayered && top <= D1) work.note(doubt("layersWithoutRope", { layers, diameter: D1 }));
  if (top > derived) work.trace?.taken("DTr", top / 1000, "of the top layer, given", OURS);
  const diameter = Math.max(derived, top);
  if (diameter > D1) work.note(remark("topLayer", { diameter }));
  return diameter;
}
