import type { HoistForm } from "../../src/reading/form";

/** SIBRE's example B: ABC-V-450. */
export const EXAMPLE_B: HoistForm = {
  name: "Example B",
  payloadKg: "20 t",
  tackleMassKg: 7000,
  drumMassKg: 3000,
  reevingRatio: 2,
  ropes: 2,
  drumDiameterMm: 1400,
  motorPowerKw: 450,
  motorSpeedRpm: 900,
  gearRatio: 20,
  liftingSpeedMPerMin: 90,
  driveGroup: "M7",
  shaftMm: 220,
};

/** Every input, step and note that one hoist can have. */
export const LONGEST: HoistForm = {
  ...EXAMPLE_B,
  name: "Main hoist of the WESTERN casting crane, melt shop & annex; ".repeat(10),
  reevingRatio: 1,
  falls: 1,
  ropes: 1,
  bearings: "slide",
  drumSpeedRpm: 40,
  usedPowerKw: 300,
  serviceFactor: 1.9,
  uplift: "20 %",
  ropeOffsetMm: 300,
  bearingSpanMm: 2800,
  ropeForceN: "200 kN",
  radialLoadN: "150 kN",
  drumTorqueNm: "120 kNm",
  designTorqueNm: "300 kNm",
  series: "TTXs",
  torqueBasis: "installed",
  corrected: "yes",
  installed: "ITKSG42-150",
};

export const KEYS = { bearingLengthMm: 300, keys: 2, yieldMPa: 355 };
