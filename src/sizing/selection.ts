import { fault, type Finding } from "../messages/finding";
import type { Series, Size } from "../catalogue/model";
import {
  BORE,
  canCorrect,
  correctedRadialLimitN,
  type Demand,
  describeBore,
  describeFailures,
  failuresOf,
  RADIAL_LOAD,
} from "./checks";
import { within } from "../common/arithmetic";

/** The first size, smallest upwards, that passes every check. */
export function selectSize({ sizes }: Series, demand: Demand): Size | undefined {
  for (let index = 0; index < sizes.length; index++) {
    const size = sizes[index]!;
    if (within(demand.torqueNm, size.torqueNm) && failuresOf(size, demand) === 0) return size;
  }
  return undefined;
}

/** Whether a size fails on its radial rating alone, and would pass if the correction were asked for. */
export function passesOnlyCorrected(size: Size, demand: Demand): boolean {
  return (
    !demand.corrected &&
    failuresOf(size, demand) === RADIAL_LOAD &&
    canCorrect(size.series, demand.serviceFactor) &&
    within(demand.radialLoadN, correctedRadialLimitN(size, demand.torqueNm, demand.serviceFactor))
  );
}

/** The smallest size below `selected` (or of all) that the correction would allow. */
export function smallerIfCorrected({ sizes }: Series, demand: Demand, selected: Size | undefined): Size | undefined {
  let smallest: Size | undefined;
  // Rated torques rise with size, so the search ends at the first size that is too weak.
  for (let index = (selected?.index ?? sizes.length) - 1; index >= 0; index--) {
    const size = sizes[index]!;
    if (!within(demand.torqueNm, size.torqueNm)) break;
    if (passesOnlyCorrected(size, demand)) smallest = size;
  }
  return smallest;
}

export function whyNoSize({ name, sizes, hub }: Series, demand: Demand): Finding {
  const largest = sizes[sizes.length - 1]!;
  const carrier = sizes.find((size) => (failuresOf(size, demand) & ~BORE) === 0);
  if (!carrier) {
    const failures = describeFailures(largest, demand, failuresOf(largest, demand) & ~BORE);
    return fault("noneCarries", { series: name, size: largest.designation, failures });
  }
  if (hub === "keyed" && demand.shaftMm > largest.boreMaxMm) {
    return fault("shaftTooLarge", { size: largest.designation, bore: describeBore(largest, demand.shaftMm) });
  }
  return fault("shaftDoesNotFit", { size: carrier.designation, bore: describeBore(carrier, demand.shaftMm) });
}
