import type { Bearings, Series, Size } from "../catalogue/model";

export const TORQUE_BASES = ["largest", "installed", "used", "rope"] as const;
export type TorqueBasis = (typeof TORQUE_BASES)[number];

/**
 * One drum of a hoist, checked and in our units. Every figure that is given is positive, so 0 means "not given",
 * as it does in a cell.
 */
export interface Hoist {
  readonly name: string;
  readonly payloadKg: number;
  readonly tackleMassKg: number;
  readonly drumMassKg: number;
  /** As given; where `falls` and `ropes` are given too, they agree with it. */
  readonly reevingRatio: number;
  readonly falls: number;
  readonly ropes: number;
  readonly efficiency: number;
  readonly bearings: Bearings;
  readonly drumDiameterMm: number;
  readonly drumSpeedRpm: number;
  readonly motorPowerKw: number;
  readonly usedPowerKw: number;
  readonly motorSpeedRpm: number;
  readonly gearRatio: number;
  readonly liftingSpeedMPerMin: number;
  /** 1 to 8, for M1 to M8. */
  readonly driveGroup: number;
  readonly serviceFactor: number;
  readonly uplift: number;
  readonly ropeOffsetMm: number;
  readonly bearingSpanMm: number;
  readonly ropeForceN: number;
  readonly radialLoadN: number;
  readonly drumTorqueNm: number;
  readonly designTorqueNm: number;
  readonly shaftMm: number;
  readonly series: Series | undefined;
  readonly torqueBasis: TorqueBasis;
  readonly corrected: boolean;
  readonly installed: Size | undefined;
}

export const BLANK_HOIST: Hoist = {
  name: "",
  payloadKg: 0,
  tackleMassKg: 0,
  drumMassKg: 0,
  reevingRatio: 0,
  falls: 0,
  ropes: 0,
  efficiency: 0,
  bearings: "roller",
  drumDiameterMm: 0,
  drumSpeedRpm: 0,
  motorPowerKw: 0,
  usedPowerKw: 0,
  motorSpeedRpm: 0,
  gearRatio: 0,
  liftingSpeedMPerMin: 0,
  driveGroup: 0,
  serviceFactor: 0,
  uplift: 0,
  ropeOffsetMm: 0,
  bearingSpanMm: 0,
  ropeForceN: 0,
  radialLoadN: 0,
  drumTorqueNm: 0,
  designTorqueNm: 0,
  shaftMm: 0,
  series: undefined,
  torqueBasis: "largest",
  corrected: false,
  installed: undefined,
};

/** Something wrong with the input, and the field beside which a form should say so. */
export interface Fault {
  readonly field?: keyof Hoist;
  readonly message: string;
}
