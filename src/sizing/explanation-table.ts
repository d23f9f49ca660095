import { type Finding, sentenceOf } from "../messages/finding";
import { TO_CONFIRM } from "../reading/result-columns";
import { problemOf } from "./results";
import type { OutputCell } from "../messages/problem";
import { type Explanation, NOT_COVERED } from "./explain";
import { listed } from "../common/text";

const EXPLANATION_COLUMNS = ["Quantity", "Symbol", "Equation", "Numbers", "Result", "Unit", "Source"] as const;

/** A calculation as one block of cells: steps, the size, checks, rejected sizes and notes. */
export function explanationTable({ sizing, steps, checks, rejected }: Explanation): OutputCell[][] {
  const { size, series, status, faults, doubts, remarks } = sizing;
  const rating = size?.values.get("torque");
  const source = rating ? `${rating.document}, ${rating.table}` : "";
  const remark = (kind: string, text: string): OutputCell[] => [kind, "", text, "", "", "", ""];
  const notes = (kind: string, findings: readonly Finding[]): OutputCell[][] =>
    findings.map((finding) => remark(kind, sentenceOf(finding)));
  return [
    [...EXPLANATION_COLUMNS],
    ...steps.map((step) => [step.name, step.symbol, step.equation, step.numbers, step.value, step.unit, step.source]),
    ["Coupling", series.name, "", "", size?.designation ?? problemOf(sizing), "", source],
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
    ...notes("Note", faults),
    ...notes(TO_CONFIRM, doubts),
    ...notes("Note", remarks),
    remark("Not covered", listed(NOT_COVERED)),
  ];
}
