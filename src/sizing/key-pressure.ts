import { fault } from "../messages/finding";
import { type Keyway, keywayFor } from "../catalogue/keyways";
import { invalid, Problem } from "../messages/problem";
import { within } from "../common/arithmetic";
import { shown } from "../common/text";

/** A longer key carries no more: DIN 6892 method C counts its length up to this many shaft diameters. */
const MAX_LENGTH_IN_DIAMETERS = 1.3;
/** φ, the share of the load that each key is taken to carry, by number of keys. */
const LOAD_SHARES: Readonly<Record<number, number>> = { 1: 1, 2: 0.75 };
const YIELD_SHARE = 0.9;

export const KEY_NOTE = "An estimate to DIN 6892 method C; it does not replace a proof of the connection.";

export interface KeyPressure {
  readonly keyway: Keyway;
  readonly loadShare: number;
  readonly countedLengthMm: number;
  readonly pressureMPa: number;
  readonly equation: string;
  /** The equation with its numbers and units. */
  readonly numbers: string;
}

/** p = 2 T / (d · (h − t1) · l · n · φ), DIN 6892 method C. */
export function keyPressure(
  torqueNm: number,
  shaftMm: number,
  bearingLengthMm: number,
  keys: number,
): KeyPressure | Problem {
  const share = LOAD_SHARES[keys];
  if (share === undefined) return invalid(fault("keyCount", { keys }));
  const keyway = keywayFor(shaftMm);
  if (keyway instanceof Problem) return keyway;
  const countedLengthMm = Math.min(bearingLengthMm, MAX_LENGTH_IN_DIAMETERS * shaftMm);
  const { h, t1 } = keyway;
  return {
    keyway,
    loadShare: share,
    countedLengthMm,
    pressureMPa: (2000 * torqueNm) / (shaftMm * (h - t1) * countedLengthMm * keys * share),
    equation: "2000 · TAmax / (d · (h − t1) · l · n · φ)",
    numbers: `2000 · ${shown(torqueNm)} Nm / (${shown(shaftMm)} mm · (${h} − ${t1}) mm · ${shown(countedLengthMm)} mm · ${keys} · ${share})`,
  };
}

/** What the user adds to a hoist to have its keys checked. */
export interface KeyInput {
  readonly bearingLengthMm: number;
  readonly keys: number;
  /** Of the weakest of shaft, key and hub. */
  readonly yieldMPa: number;
}

export interface KeyCheck extends KeyPressure, KeyInput {
  readonly limitMPa: number;
  readonly utilisation: number;
  readonly passes: boolean;
}

export function checkKeys(torqueNm: number, shaftMm: number, input: KeyInput): KeyCheck | Problem {
  const pressure = keyPressure(torqueNm, shaftMm, input.bearingLengthMm, input.keys);
  if (pressure instanceof Problem) return pressure;
  const limitMPa = YIELD_SHARE * input.yieldMPa;
  const { pressureMPa } = pressure;
  return {
    ...pressure,
    ...input,
    limitMPa,
    utilisation: pressureMPa / limitMPa,
    passes: within(pressureMPa, limitMPa),
  };
}
