import type { Series, Size } from "../catalogue/model";
import { BORE, describeFailures, failuresOf, RADIAL_LOAD, radialLimitN, TORQUE } from "./checks";
import type { Reading } from "../reading/hoist";
import type { Check, Step } from "./lines";
import { seriesOf, sizeHoist, type Sizing } from "./size-hoist";
import { Trace } from "./trace";
import { wearCheck } from "./wear";
import { shown } from "../common/text";

export interface Rejection {
  readonly size: Size;
  readonly reason: string;
}

export interface Explanation {
  readonly reading: Reading;
  readonly sizing: Sizing;
  readonly steps: readonly Step[];
  /** Of the selected or installed size; none without one. */
  readonly checks: readonly Check[];
  /** The smaller sizes that fail, smallest first; every size where none fits. */
  readonly rejected: readonly Rejection[];
}

export const ASSUMED: readonly string[] = [
  "the data are those of one drum",
  "two or more ropes lie symmetrically about the middle of the bearing span",
];

export const NOT_COVERED: readonly string[] = [
  "the shaft-hub connection",
  "axial forces (only the fixed-bearing versions take them)",
  "misalignment",
  "peak torques (such as a brake's or an emergency stop's)",
  "the maker's confirmation",
];

/** Sizes a hoist and keeps the working. */
export function explainHoist(reading: Reading, defaultSeries: Series): Explanation {
  const trace = new Trace(seriesOf(reading.hoist, defaultSeries).maker);
  const sizing = sizeHoist(reading, defaultSeries, trace);
  const { size, series, status } = sizing;
  if (status === "INPUT ERROR") return { reading, sizing, steps: [], checks: [], rejected: [] };
  const rejected = series.sizes.slice(0, size?.index).flatMap((smaller) => {
    const failures = failuresOf(smaller, sizing);
    return failures ? { size: smaller, reason: describeFailures(smaller, sizing, failures) } : [];
  });
  const checks = size ? checksOf(size, sizing, trace) : [];
  return { reading, sizing, steps: trace.steps, checks, rejected };
}

function checksOf(size: Size, sizing: Sizing, trace: Trace): Check[] {
  const failures = failuresOf(size, sizing);
  const verdict = (check: number): Check["verdict"] => (failures & check ? "FAILS" : "OK");
  const against = (check: number, value: number, limit: number, unit: string): string =>
    `${shown(value)} ${unit} ${failures & check ? ">" : "≤"} ${shown(limit)} ${unit}`;
  const limitN = radialLimitN(size, sizing);
  const { corrected } = sizing;
  if (corrected) {
    const { torqueNm: Tkmax, radialLoadN: Frmax, correctionFactor: c } = size;
    const bySize = size.series.maker.radialCorrection === "sizeFactor";
    const inputs = { Frmax, Tkmax, TAmax: sizing.torqueNm, C: sizing.serviceFactor, c };
    trace.step("FKkorr", limitN, `Frmax + max(0, Tkmax − TAmax) ${bySize ? "· c" : "/ C"}`, inputs, "correctedRadial");
  }
  const splined = size.series.hub === "splined";
  const bore = splined ? `spline ${size.boreMinMm} mm` : `bore ${size.boreMinMm} to ${size.boreMaxMm} mm`;
  return [
    {
      name: "Torque",
      condition: "TAmax ≤ Tkmax",
      numbers: against(TORQUE, sizing.torqueNm, size.torqueNm, "Nm"),
      utilisation: sizing.torqueUtilisation,
      verdict: verdict(TORQUE),
    },
    {
      name: "Radial load",
      condition: `FRmax ≤ ${corrected ? "FKkorr" : "Frmax"}`,
      numbers: against(RADIAL_LOAD, sizing.radialLoadN, limitN, "N"),
      utilisation: sizing.radialUtilisation,
      verdict: verdict(RADIAL_LOAD),
    },
    {
      name: "Bore",
      condition: splined ? "shaft = reference diameter" : "bore min. ≤ shaft ≤ bore max.",
      numbers: `${sizing.shaftMm > 0 ? `shaft ${shown(sizing.shaftMm)} mm` : "no shaft given"}, ${bore}`,
      verdict: sizing.shaftMm > 0 ? verdict(BORE) : "not checked",
    },
    ...(sizing.hoist.installed && sizing.hoist.wearMm > 0 ? [wearCheck(size, sizing)] : []),
  ];
}
