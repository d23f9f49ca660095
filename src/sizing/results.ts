import type { Series } from "../catalogue/model";
import type { OutputCell } from "../common/cells";
import type { Problem } from "../messages/problem";
import { type HoistList, peekAtEachHoist } from "../reading/hoist-list";
import { RESULT_COLUMNS } from "../reading/result-columns";
import { sizeHoist, type Sizing } from "./size-hoist";

/** A sizing under RESULT_COLUMNS. A figure that could not be worked out is "". */
export function resultRow(sizing: Sizing): OutputCell[] {
  return [
    sizing.problem ?? sizing.size!.designation,
    sizing.status,
    sizing.torqueNm || "",
    sizing.radialLoadN || "",
    sizing.torqueUtilisation || "",
    sizing.radialUtilisation || "",
    sizing.governedBy,
    sizing.notes,
  ];
}

/** A problem that leaves no hoist to size, with its reason as text: some Excel builds hide an error's message. */
export function problemRow(problem: Problem): OutputCell[] {
  return [problem, "INPUT ERROR", "", "", "", "", "", problem.message];
}

/**
 * One result row beside each row of the grid. `toError` makes the caller's kind of error cell.
 *
 * The results wait in two flat arrays and become rows only at the end. Rows made on the way are copied by each of the
 * garbage collections that the sizing causes, which takes a quarter longer.
 */
export function sizeTable<ErrorCell>(
  list: HoistList,
  series: Series,
  toError: (problem: Problem) => ErrorCell,
): (OutputCell | ErrorCell)[][] {
  const count = list.grid.length;
  const figures = new Float64Array(4 * count);
  const texts = new Array<string | ErrorCell>(4 * count).fill("");
  peekAtEachHoist(list, (reading, row) => {
    const sizing = sizeHoist(reading, series);
    const at = 4 * row;
    texts[at] = sizing.problem ? toError(sizing.problem) : sizing.size!.designation;
    texts[at + 1] = sizing.status;
    texts[at + 2] = sizing.governedBy;
    texts[at + 3] = sizing.notes;
    figures[at] = sizing.torqueNm;
    figures[at + 1] = sizing.radialLoadN;
    figures[at + 2] = sizing.torqueUtilisation;
    figures[at + 3] = sizing.radialUtilisation;
  });
  const rows = new Array<(OutputCell | ErrorCell)[]>(count);
  for (let row = 0, at = 0; row < count; row++, at += 4) {
    rows[row] = [
      texts[at]!,
      texts[at + 1]!,
      figures[at] || "",
      figures[at + 1] || "",
      figures[at + 2] || "",
      figures[at + 3] || "",
      texts[at + 2]!,
      texts[at + 3]!,
    ];
  }
  rows[list.headerRow] = [...RESULT_COLUMNS];
  return rows;
}
