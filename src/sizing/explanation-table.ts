import type { OutputCell } from "../common/cells";
import { type Explanation, NOT_COVERED } from "./explain";
import { listed } from "../common/text";

const EXPLANATION_COLUMNS = ["Quantity", "Symbol", "Equation", "Numbers", "Result", "Unit", "Source"] as const;

/** A calculation as one block of cells: steps, the size, checks, rejected sizes and notes. */
export function explanationTable({ sizing, steps, checks, rejected, notes }: Explanation): OutputCell[][] {
  const { size, series, problem, status } = sizing;
  const rating = size?.values.get("torque");
  const source = rating ? `${rating.document}, ${rating.table}` : "";
  const remark = (kind: string, text: string): OutputCell[] => [kind, "", text, "", "", "", ""];
  return [
    [...EXPLANATION_COLUMNS],
    ...steps.map((step) => [step.name, step.symbol, step.equation, step.numbers, step.value, step.unit, step.source]),
    ["Coupling", series.name, "", "", problem ?? size!.designation, "", source],
    ["Status", "", "", "", status, "", ""],
    ...checks.map((check) => [
      `Check: ${check.name.toLowerCase()}`,
      "",
      check.condition,
      check.numbers,
      check.verdict,
      "",
      "",
    ]),
    ...rejected.map(({ size: smaller, reason }) => ["Rejected", smaller.designation, reason, "", "", "", ""]),
    ...notes.map((note) => remark("Note", note)),
    remark("Not covered", listed(NOT_COVERED)),
  ];
}
