import { BUILT_IN } from "../../src/catalogue/built-in";
import { sourceOfReading } from "../../src/documents/hoist-source";
import { type HoistForm, readForm } from "../../src/reading/form";

export const sourceOfForm = (form: HoistForm) => sourceOfReading(readForm(form, BUILT_IN)!);

export const DETAILS = {
  catalogue: BUILT_IN,
  series: BUILT_IN.defaultSeries,
  date: new Date(2025, 2, 4, 23, 59),
  project: "=Quay 7",
};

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

/** Example B, with each input that can be prepared given in its parts. */
export const AS_BUILT: HoistForm = {
  ...EXAMPLE_B,
  tackleMassKg: "",
  hookBlockKg: 1000,
  grabKg: "6 t",
  motorPowerKw: 225,
  motors: 2,
  drums: 2,
  drumDiameterMm: 1280,
  layers: 3,
  ropeDiameterMm: 30,
  forcePerRopeN: "65 kN",
};

/** Every input, step and note of the makers' method that one hoist can have. */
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
