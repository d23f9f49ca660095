import { remark } from "../messages/finding";
import { checkDrumSpeed, checkRopeSpeed, isStale } from "./cross-check";
import { drumSpeedFromRopeRpm, drumSpeedRpm, ropeSpeedMPerMin, usedPowerKw } from "./equations";
import type { Hoist } from "../reading/hoist";
import type { Working } from "./working";

/** A given speed or power is used in place of one that could be derived. Each is 0 where the data do not give it. */

export function drumSpeedOf(work: Working, hoist: Hoist, iF: number): number {
  const { motorSpeedRpm: nM, gearRatio: iG, liftingSpeedMPerMin: vH, drumDiameterMm } = hoist;
  const fromMotor = nM > 0 && iG > 0 ? drumSpeedRpm(nM, iG) : 0;
  if (hoist.drumSpeedRpm > 0) {
    work.trace?.taken("nTr", hoist.drumSpeedRpm, "given");
    if (fromMotor > 0) checkDrumSpeed(work, hoist.drumSpeedRpm, fromMotor);
    return hoist.drumSpeedRpm;
  }
  if (fromMotor > 0) {
    work.trace?.step("nTr", fromMotor, "nM / iG", { nM, iG });
    return fromMotor;
  }
  if (vH === 0 || iF === 0 || drumDiameterMm === 0) return 0;
  const fromRope = drumSpeedFromRopeRpm(vH * iF, drumDiameterMm);
  work.trace?.step("nTr", fromRope, "vH · iF / (π · DTr)", { vH, iF, DTr: drumDiameterMm / 1000 }, "ropeSpeed");
  return fromRope;
}

export function ropeSpeedOf(work: Working, hoist: Hoist, iF: number, nTr: number, firstLayerMm: number): number {
  const { liftingSpeedMPerMin: vH, drumDiameterMm } = hoist;
  const fromDrum = ropeSpeedMPerMin(drumDiameterMm, nTr);
  const fromHook = vH * iF;
  if (fromHook === 0) {
    if (fromDrum > 0)
      work.trace?.step("vTr", fromDrum, "π · DTr · nTr", { DTr: drumDiameterMm / 1000, nTr }, "ropeSpeed");
    return fromDrum;
  }
  work.trace?.step("vTr", fromHook, "vH · iF", { vH, iF });
  if (fromDrum > 0) checkRopeSpeed(work, fromHook, fromDrum, firstLayerMm, nTr);
  return fromHook;
}

export function usedPowerOf(work: Working, hoist: Hoist, STr: number, vTr: number): number {
  const derived = usedPowerKw(STr, vTr);
  if (hoist.usedPowerKw === 0) {
    if (derived > 0) work.trace?.step("Pe", derived, "STr · vTr / 60000", { STr, vTr }, "usedPower");
    return derived;
  }
  work.trace?.taken("Pe", hoist.usedPowerKw, "given");
  if (derived > 0 && isStale(hoist.usedPowerKw, derived))
    work.note(remark("usedPowers", { given: hoist.usedPowerKw, derived }));
  return hoist.usedPowerKw;
}
