import type { Area } from "../common/cells";
import { type ResultName, TO_CONFIRM } from "../reading/result-columns";
import type { Sheet } from "../sheet/sheet";

export interface ResultLook {
  /** In characters. */
  readonly width: number;
  /** For a figure. */
  readonly format?: string;
}

export const RESULT_LOOKS: Readonly<Record<ResultName, ResultLook>> = {
  Coupling: { width: 13 },
  Status: { width: 13 },
  "Design torque [Nm]": { width: 13, format: "#,##0" },
  "Radial load [N]": { width: 12, format: "#,##0" },
  "Torque utilisation": { width: 11, format: "0.0%" },
  "Radial utilisation": { width: 11, format: "0.0%" },
  "Governed by": { width: 18 },
  Notes: { width: 60 },
  "To confirm": { width: 50 },
  "Rope force used [N]": { width: 13, format: "#,##0" },
  "Service factor used": { width: 10, format: "0.00" },
  "Rated torque [Nm]": { width: 13, format: "#,##0" },
  "Rated radial load [N]": { width: 13, format: "#,##0" },
  Hoist: { width: 22 },
  Replacement: { width: 15 },
  "Replacement notes": { width: 60 },
  "Largest payload [kg]": { width: 12, format: "#,##0" },
  "Largest payload notes": { width: 60 },
  "Wear utilisation": { width: 11, format: "0.0%" },
};

/** Any other result is a figure of the coupling. */
export function lookOf(name: string): ResultLook {
  return RESULT_LOOKS[name as ResultName] ?? { width: 13, format: "General" };
}

/** Colours the statuses, and turns the doubts amber. `areaAt` gives the cells of the result at a place among `names`. */
export function colouredResults(
  names: readonly string[],
  areaAt: (place: number) => Area,
): Pick<Sheet, "statusAreas" | "doubtAreas"> {
  const areasOf = (wanted: string): Area[] => names.flatMap((name, place) => (name === wanted ? areaAt(place) : []));
  return { statusAreas: areasOf("Status"), doubtAreas: areasOf(TO_CONFIRM) };
}
