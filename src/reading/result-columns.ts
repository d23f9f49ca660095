import type { Cell } from "../common/cells";

export const RESULT_COLUMNS = [
  "Coupling",
  "Status",
  "Design torque [Nm]",
  "Radial load [N]",
  "Torque utilisation",
  "Radial utilisation",
  "Governed by",
  "Notes",
] as const;

/** Without unit or punctuation, and without the digits that an Excel Table adds to a repeated header. */
function keyOf(name: string): string {
  return name
    .slice(0, 60)
    .toLowerCase()
    .replace(/[[(]\s*nm?\s*[\])]|[^a-z]/g, "")
    .replace("utilization", "utilisation");
}

const PLACES = new Map(
  RESULT_COLUMNS.flatMap((name, place) => [[name, place] as const, [keyOf(name), place] as const]),
);

/** The place of a result column, named with or without its unit; -1 for any other text. */
export function resultPlace(name: Cell): number {
  return typeof name === "string" ? (PLACES.get(name) ?? PLACES.get(keyOf(name)) ?? -1) : -1;
}

/** The columns of earlier results: each run that starts `Coupling`, `Status` and goes on in the results' order. */
export function earlierResults(header: readonly Cell[]): Set<number> {
  const places = Array.from(header, resultPlace);
  const columns = new Set<number>();
  places.forEach((place, index) => {
    const starts = place === 0 && places[index + 1] === 1;
    if (starts || (columns.has(index - 1) && place > places[index - 1]!)) columns.add(index);
  });
  return columns;
}
