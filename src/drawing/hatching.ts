import type { Part, Point } from "./canvas";

/** Neighbouring parts slope apart. The pitch is in pixels. */
const HATCHING: Readonly<Record<Part, { slope: number; pitch: number }>> = {
  hub: { slope: 1, pitch: 6 },
  housing: { slope: -1, pitch: 4 },
};

/** Lines at 45°, cut to a part's outline. They look the same in every program, and render far sooner than a pattern. */
export function hatchLines(outline: readonly Point[], part: Part): [Point, Point][] {
  const { slope, pitch } = HATCHING[part];
  const levels = outline.map(([x, y]) => (x + slope * y) / Math.SQRT2 / pitch);
  const lines: [Point, Point][] = [];
  for (let level = Math.ceil(Math.min(...levels)); level < Math.max(...levels); level++) {
    const crossings = outline.flatMap(([x, y], corner): Point[] => {
      const next = (corner + 1) % outline.length;
      const [from, to, [nextX, nextY]] = [levels[corner]!, levels[next]!, outline[next]!];
      const share = (level - from) / (to - from);
      return from <= level === to <= level ? [] : [[x + share * (nextX - x), y + share * (nextY - y)]];
    });
    crossings.sort(([a], [b]) => a - b);
    for (let entry = 0; entry < crossings.length; entry += 2) lines.push([crossings[entry]!, crossings[entry + 1]!]);
  }
  return lines;
}
