import { quantityNamed } from "../catalogue/property";
import type { Cell } from "../common/cells";
import { isBlank } from "./numbers";

/** The results that a call gives unless it asks for others. */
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

export const TO_CONFIRM = "To confirm";

export const RESULT_NAMES = [
  ...RESULT_COLUMNS,
  TO_CONFIRM,
  "Rope force used [N]",
  "Service factor used",
  "Rated torque [Nm]",
  "Rated radial load [N]",
  "Hoist",
  "Replacement",
  "Replacement notes",
  "Largest payload [kg]",
  "Largest payload notes",
  "Wear utilisation",
] as const;

export type ResultName = (typeof RESULT_NAMES)[number];

export const STATUSES = ["OK", "NO SIZE", "INPUT ERROR", "FAILS"] as const;
export type Status = (typeof STATUSES)[number];

/** Ends the heading of a coupling's figure that is asked for by its maker's symbol, which could pass for an input. */
export const OF_THE_COUPLING = " of the coupling";

/** The working of our live workbooks. Stored workbooks hold these headings. */
export const INPUTS_TYPED = "Inputs typed";
export const PREPARED_FROM = "Prepared from";
/** The sheets that any release puts beside a live workbook's hoists. They name many hoist columns, and are slow to rule out as lists. */
export const LIVE_TABLES = ["Guide", "Sizes", "Series", "Service factors", "Efficiencies", "Inputs", "Spellings"];
export const REVIEW_SHEETS = ["Summary", "Hoists", "Spares"] as const;
/** Starts the heading of a user's column that a live workbook only carries along. Its doubt is among those issued. */
export const NOT_USED = "Not used: ";
const WORKING = new RegExp(`^(${INPUTS_TYPED}$|${PREPARED_FROM}$|${NOT_USED}|Step \\d+: |(For c|C)heck \\d+ \\()`);

export function isWorking(label: Cell): boolean {
  return typeof label === "string" && WORKING.test(label);
}

/** Without unit or punctuation, and without the digits that an Excel Table adds to a repeated header. */
function keyOf(name: string): string {
  return name
    .slice(0, 60)
    .toLowerCase()
    .replace(/[[(]\s*(nm?|kg)\s*[\])]|[^a-z]/g, "")
    .replace("utilization", "utilisation");
}

const BY_KEY = new Map(RESULT_NAMES.flatMap((name) => [[name, name] as const, [keyOf(name), name] as const]));

/** A result, named with or without its unit. */
export function resultNamed(name: Cell): ResultName | undefined {
  return typeof name === "string" ? (BY_KEY.get(name) ?? BY_KEY.get(keyOf(name))) : undefined;
}

const isOurStatus = (cell: Cell): boolean =>
  isBlank(cell) || typeof cell === "object" || STATUSES.includes(cell as Status) || String(cell).startsWith("#");

/**
 * The places of earlier results. A run starts `Coupling`, `Status` and a third result, and its statuses are ours or
 * blank. The first eight keep their order, so that an input of the same name may follow them.
 */
export function earlierResults(labels: readonly Cell[], cellsUnder: (place: number) => readonly Cell[]): Set<number> {
  const places = new Set<number>();
  for (let start = 0; start < labels.length; start++) {
    if (resultNamed(labels[start]) !== "Coupling" || resultNamed(labels[start + 1]) !== "Status") continue;
    const run: (ResultName | undefined)[] = ["Coupling", "Status"];
    const goesOn = (label: Cell): boolean => {
      const name = resultNamed(label);
      const order = RESULT_COLUMNS.indexOf(name as never);
      if (order >= 0) return run.every((earlier) => RESULT_COLUMNS.indexOf(earlier as never) < order);
      if (name && name !== "Hoist") return !run.includes(name);
      const isFigure = typeof label === "string" && (label.endsWith(OF_THE_COUPLING) || quantityNamed(label));
      return !!isFigure && run.includes(TO_CONFIRM);
    };
    while (goesOn(labels[start + run.length])) run.push(resultNamed(labels[start + run.length]));
    const isOurs = (cell: Cell): boolean => isOurStatus(cell) || resultNamed(cell) === "Status";
    // A plant list may well have Coupling, Status, Replacement and Notes of its own. Our notes are whole sentences.
    const isUsers = run
      .slice(2)
      .every(
        (name, at) =>
          name === "Replacement" ||
          (name === "Notes" && !cellsUnder(start + 2 + at).some((cell) => /\w\.$/.test(String(cell)))),
      );
    if (!isUsers && cellsUnder(start + 1).every(isOurs)) run.forEach((_, at) => places.add(start + at));
    start += run.length - 1;
  }
  return places;
}
