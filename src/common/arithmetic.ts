/** m/s², as all three makers round it. */
export const GRAVITY = 9.81;

/** Equality passes, to this relative tolerance. */
export const TOLERANCE = 1e-9;

export function within(value: number, limit: number): boolean {
  return value <= limit * (1 + TOLERANCE);
}

/** Whether two figures lie further apart than this share of the second. */
export function differ(value: number, reference: number, share: number): boolean {
  return !within(Math.abs(value - reference), reference * share);
}
