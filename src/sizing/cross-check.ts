import { differ, within } from "../common/arithmetic";
import { doubt, remark } from "../messages/finding";
import { type Hoist, STATED } from "../reading/hoist";
import { radialLoadOneRopeN, ropeSpeedMPerMin } from "./equations";
import { SYMBOLS } from "./trace";
import type { Working } from "./working";

/** Figures that should agree. None of these checks changes a load. */

/** A given figure that is further than this from the derived one earns a note. */
export const STALE_SHARE = 0.05;
const SPEEDS_APART = 0.25;
const MOTOR_OVERLOAD = 1.1;
const EFFICIENCY_MARGIN = 1.02;
/** A force per rope that was rounded up does not govern. */
const ROUNDING = 1.005;

export function isStale(given: number, derived: number): boolean {
  return differ(given, derived, STALE_SHARE);
}

/** A given load may be stale, so the larger of it and the derived one counts. Either may be 0, not known. */
export function largerLoad(work: Working, symbol: "STr" | "FRmax", given: number, derived: number): number {
  if (given === 0) return derived;
  if (derived === 0) return given;
  work.trace?.larger(symbol, given, derived);
  if (isStale(given, derived)) work.note(remark("largerLoad", { quantity: SYMBOLS[symbol].name, given, derived }));
  return Math.max(given, derived);
}

/** Most outside calculations work per rope. `given` is the hoist before its force per rope was multiplied. */
export function checkRopeForce(work: Working, given: Hoist, STr: number): void {
  const { ropeForceN: force, ropes, falls, stated } = given;
  if (ropes > 1 && force * ropes > STr * ROUNDING && !(stated & STATED.forceInAll) && given.forcePerRopeN === 0) {
    work.note(doubt("forceMayBePerRope", { force, ropes, total: force * ropes }));
  }
  if (stated & STATED.oneRopeImplied && falls > 0 && falls % 2 === 0 && STr > 0)
    work.note(doubt("oneRopeImplied", { falls, force: STr }));
}

/** Past the end of the maker's table, its last value is more than any reeving has. */
export function checkEfficiency(work: Working, { efficiency: given, bearings }: Hoist, iF: number): void {
  const { byRatio, firstRatio, drumBearing, owner } = work.maker.efficiency[bearings];
  const table = byRatio[Math.min(byRatio.length - 1, Math.max(firstRatio, Math.floor(iF)))]! * drumBearing;
  if (!within(given, table * EFFICIENCY_MARGIN)) work.note(doubt("highEfficiency", { given, table, maker: owner }));
}

/** Under a `%` header, a cell that shows 120 % arrives as 1.2. */
export function checkUplift(work: Working, uplift: number): void {
  if (uplift > 0.01 && uplift <= 0.03)
    work.note(doubt("smallUplift", { uplift: uplift * 100, hundredfold: uplift * 1e4 }));
}

export function checkDrumSpeed(work: Working, given: number, derived: number): void {
  if (!isStale(given, derived)) return;
  work.note(given > derived ? doubt("fastDrum", { given, derived }) : remark("drumSpeeds", { given, derived }));
}

/** The hook's speed may be that of any layer, from the first to the top one. */
export function checkRopeSpeed(work: Working, hook: number, drum: number, firstLayerMm: number, nTr: number): void {
  if (!isStale(hook, drum)) return;
  const slowest = firstLayerMm > 0 ? ropeSpeedMPerMin(firstLayerMm, nTr) : drum;
  const onNoLayer = differ(hook, Math.min(drum, Math.max(slowest, hook)), SPEEDS_APART);
  work.note(onNoLayer ? doubt("speedsDisagree", { hook, drum }) : remark("ropeSpeeds", { hook, drum }));
}

export function checkMotor(work: Working, used: number, installed: number): void {
  if (installed > 0 && !within(used, installed * MOTOR_OVERLOAD))
    work.note(doubt("motorTooSmall", { used, installed }));
}

export function checkSymmetry(work: Working, hoist: Hoist, STr: number, radialLoadN: number): void {
  const { ropes, ropeOffsetMm: b, bearingSpanMm: l, drumMassKg } = hoist;
  if (ropes < 2 || b === 0 || l === 0 || STr === 0) return;
  const sideBySide = radialLoadOneRopeN(STr, drumMassKg, Math.min(b / l, 1));
  const isCovered = hoist.radialLoadN > 0 && within(sideBySide, Math.ceil(radialLoadN));
  if (!isCovered) work.note(doubt("ropesOffCentre", { ropes, shared: STr / 2, sideBySide: Math.ceil(sideBySide) }));
}
