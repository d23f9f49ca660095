import type { RESULT_COLUMNS } from "../reading/result-columns";

/** Each result column's width in characters, and its number format. */
export const RESULT_LOOKS: Readonly<Record<(typeof RESULT_COLUMNS)[number], { width: number; format?: string }>> = {
  Coupling: { width: 13 },
  Status: { width: 13 },
  "Design torque [Nm]": { width: 13, format: "#,##0" },
  "Radial load [N]": { width: 12, format: "#,##0" },
  "Torque utilisation": { width: 11, format: "0.0%" },
  "Radial utilisation": { width: 11, format: "0.0%" },
  "Governed by": { width: 24 },
  Notes: { width: 60 },
};
