import { fault } from "../messages/finding";
import { invalid, type Problem } from "../messages/problem";

const ROOM_CELSIUS = 20;
const STEEL_EXPANSION_PER_K = 11e-6;
/** The play that assembly needs, as a share of the bore. */
const ASSEMBLY_PLAY = 0.001;
/** An oversize beyond this share of the bore is no shrink fit: the hub would have to pass 1000 °C. */
const MAX_OVERSIZE = 0.01;

/** T = 20 °C + (U + 0.001 d) / (11e-6 · d), DIN 7190-1, for the bare hub. */
export function shrinkTemperatureCelsius(oversizeMicrons: number, boreMm: number): number | Problem {
  const oversizeMm = oversizeMicrons / 1000;
  if (oversizeMm > MAX_OVERSIZE * boreMm) {
    return invalid(fault("oversize", { oversize: oversizeMicrons, bore: boreMm }));
  }
  return ROOM_CELSIUS + (oversizeMm + ASSEMBLY_PLAY * boreMm) / (STEEL_EXPANSION_PER_K * boreMm);
}
