import data from "../../catalogues/standards/drive-groups.json";

export const DRIVE_GROUPS = data.groups;
export const SPECTRUM_LIMITS: readonly number[] = data.spectrumLimitsL1toL4;

/** M(L + T − 2), kept within M1 to M8: FEM 1.001. */
export function groupOfClasses(spectrumClass: number, timeClass: number): number {
  return Math.min(8, Math.max(1, spectrumClass + timeClass - 2));
}

/** L from the spectrum factor km (up to 1), T from the total hours. */
export function driveGroupFor(km: number, hours: number): string {
  const spectrumClass = 1 + SPECTRUM_LIMITS.filter((limit) => km > limit).length;
  const timeClass = data.hourLimitsT0toT8.filter((limit) => hours > limit).length;
  return `M${groupOfClasses(spectrumClass, timeClass)}`;
}
