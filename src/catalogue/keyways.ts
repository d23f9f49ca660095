import { fault } from "../messages/finding";
import data from "../../catalogues/standards/keyways.json";
import { type Problem, unavailable } from "../messages/problem";

export const KEYWAY_NAMES = ["b", "h", "t1", "t2", "tolerance", "r2_min", "r2_max"] as const;
export type KeywayName = (typeof KEYWAY_NAMES)[number];

/** A band of DIN 6885-1: shafts over `over`, up to and including `up_to`. All in mm. */
export type Keyway = Readonly<
  Record<"over" | "up_to" | Exclude<KeywayName, "r2_min" | "r2_max">, number> &
    Record<"r2_min" | "r2_max", number | null> & { remarks: readonly string[] }
>;

export const KEYWAY_SOURCE = data.document;
export const KEYWAY_NOTE = data.note;

export const KEYWAYS: readonly Keyway[] = data.rows.map((row) => {
  const figures = row.map((cell, index) => [data.columns[index], typeof cell === "object" && cell ? cell.use : cell]);
  const remarks = row.flatMap((cell, index) =>
    typeof cell === "object" && cell
      ? `${data.columns[index]}: Printed "${cell.printed}", read as ${cell.use}. ${cell.why}`
      : [],
  );
  return { ...Object.fromEntries(figures), remarks } as Keyway;
});

export function keywayFor(shaftMm: number): Keyway | Problem {
  const range = { over: KEYWAYS[0]!.over, upTo: KEYWAYS[KEYWAYS.length - 1]!.up_to };
  return (
    KEYWAYS.find((band) => band.over < shaftMm && shaftMm <= band.up_to) ??
    unavailable(fault("outsideKeyways", { ...range, shaft: shaftMm }))
  );
}

export function keywayFigure(band: Keyway, name: KeywayName): number | Problem {
  return band[name] ?? unavailable(fault("noKeywayRadius", { over: band.up_to, note: KEYWAY_NOTE }));
}
