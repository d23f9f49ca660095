import { phrase } from "../messages/finding";
import type { Series, Size } from "../catalogue/model";
import { valueOf } from "../catalogue/property";
import { figureBeside } from "../common/text";
import { within } from "../common/arithmetic";

/** What a coupling must take. */
export interface Demand {
  readonly torqueNm: number;
  readonly radialLoadN: number;
  /** 0 leaves the bore unchecked. */
  readonly shaftMm: number;
  /** Whether unused torque may raise the radial rating. */
  readonly corrected: boolean;
  /** As used, uplift included; 0 where not known. */
  readonly serviceFactor: number;
}

/** Failed checks are a sum of these. */
export const TORQUE = 1;
export const RADIAL_LOAD = 2;
export const BORE = 4;
/** Of an installed coupling alone, so `failuresOf` never gives it. */
export const WEAR = 8;

const CHECK_NAMES = ["torque", "radial load", "bore", "wear"];
const NAMES_BY_FAILURES = Array.from({ length: 16 }, (_, failures) =>
  CHECK_NAMES.filter((_name, bit) => failures & (1 << bit)).join(", "),
);

export function namesOf(failures: number): string {
  return NAMES_BY_FAILURES[failures]!;
}

/** Whether a corrected radial load can be worked out: some makers' rule needs the service factor. */
export function canCorrect(series: Series, serviceFactor: number): boolean {
  const rule = series.maker.radialCorrection;
  return rule === "sizeFactor" || (rule === "serviceFactor" && serviceFactor > 0);
}

/** Fr + (Tk − T) / C (SIBRE 10, MALMEDIE), or Fr + (Tk − T) · c (KoRo 8). Never below the rating. */
export function correctedRadialLimitN(
  size: Size,
  torqueNm: number,
  serviceFactor: number,
  bySize = size.series.maker.radialCorrection === "sizeFactor",
): number {
  const unusedNm = Math.max(0, size.torqueNm - torqueNm);
  return size.radialLoadN + (bySize ? unusedNm * size.correctionFactor : unusedNm / serviceFactor);
}

export function radialLimitN(size: Size, demand: Demand): number {
  return demand.corrected ? correctedRadialLimitN(size, demand.torqueNm, demand.serviceFactor) : size.radialLoadN;
}

export function failuresOf(size: Size, demand: Demand): number {
  return (
    (within(demand.torqueNm, size.torqueNm) ? 0 : TORQUE) |
    (within(demand.radialLoadN, radialLimitN(size, demand)) ? 0 : RADIAL_LOAD) |
    (takesShaft(size, demand.shaftMm) ? 0 : BORE)
  );
}

/** Without a shaft, the bore is not checked. */
export function takesShaft(size: Size, shaftMm: number): boolean {
  return shaftMm === 0 || (within(size.boreMinMm, shaftMm) && within(shaftMm, size.boreMaxMm));
}

/** Each failed check with its figures. */
export function describeFailures(size: Size, demand: Demand, failures: number): string {
  const parts: string[] = [];
  if (failures & TORQUE) parts.push(phrase("torqueOver", beside(demand.torqueNm, size.torqueNm)));
  if (failures & RADIAL_LOAD) {
    const limit = radialLimitN(size, demand);
    parts.push(
      phrase(limit > size.radialLoadN ? "correctedRadialOver" : "radialOver", beside(demand.radialLoadN, limit)),
    );
  }
  if (failures & BORE) parts.push(describeBore(size, demand.shaftMm));
  return parts.join("; ");
}

function beside(value: number, limit: number): { value: string; limit: string } {
  return { value: figureBeside(value, limit), limit: figureBeside(limit, value) };
}

export function describeBore(size: Size, shaftMm: number): string {
  const small = shaftMm < size.boreMinMm;
  const limit = small ? size.boreMinMm : size.boreMaxMm;
  const shaft = figureBeside(shaftMm, limit);
  if (size.series.hub === "keyed") return phrase(small ? "underBore" : "overBore", { limit, shaft });
  return phrase("otherSpline", { spline: valueOf(size, "spline") as string, limit, shaft });
}
