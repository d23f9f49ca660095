/** The makers' equations, and nothing else. Numbers in brackets are SIBRE's (B06 20 246 E). */

import { GRAVITY } from "../common/arithmetic";

/** Nm · rpm / kW: 60000 / 2π, as the makers round it. */
export const TORQUE_CONSTANT = 9550;

/** n = nM / iG */
export function drumSpeedRpm(motorSpeedRpm: number, gearRatio: number): number {
  return motorSpeedRpm / gearRatio;
}

/** v = π · D · n (5) */
export function ropeSpeedMPerMin(drumDiameterMm: number, drumRpm: number): number {
  return ((Math.PI * drumDiameterMm) / 1000) * drumRpm;
}

/** n = v / (π · D): (5), turned round. */
export function drumSpeedFromRopeRpm(ropeMPerMin: number, drumDiameterMm: number): number {
  return ropeMPerMin / ((Math.PI * drumDiameterMm) / 1000);
}

/** S = (m1 + m2) · g / (i · η) (6) */
export function ropeForceN(payloadKg: number, tackleMassKg: number, reevingRatio: number, efficiency: number): number {
  return ((payloadKg + tackleMassKg) * GRAVITY) / (reevingRatio * efficiency);
}

/** Pe = S · v / 60000 (4) */
export function usedPowerKw(ropeN: number, ropeMPerMin: number): number {
  return (ropeN * ropeMPerMin) / 60000;
}

/** T = P · 9550 / n · C (1, 2) */
export function torqueFromPowerNm(powerKw: number, drumRpm: number, serviceFactor: number): number {
  return ((powerKw * TORQUE_CONSTANT) / drumRpm) * serviceFactor;
}

/** T = S · D / 2 · C (3) */
export function torqueFromRopeNm(ropeN: number, drumDiameterMm: number, serviceFactor: number): number {
  return ((ropeN * drumDiameterMm) / 2000) * serviceFactor;
}

/** F = S / 2 + m · g / 2, for two or more ropes (7) */
export function radialLoadSharedN(ropeN: number, drumMassKg: number): number {
  return ropeN / 2 + (drumMassKg * GRAVITY) / 2;
}

/** F = S · (1 − b / l) + m · g / 2, for one rope (8). KoRo's 7.2 prints b / l, the far bearing's share. */
export function radialLoadOneRopeN(ropeN: number, drumMassKg: number, offsetOverSpan: number): number {
  return ropeN * (1 - offsetOverSpan) + (drumMassKg * GRAVITY) / 2;
}
