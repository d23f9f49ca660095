import Papa from "papaparse";
import { Problem } from "../src/messages/problem";
import { resultRow } from "../src/sizing/results";
import { FIELD } from "../src/reading/fields";
import { peekAtEachHoist } from "../src/reading/hoist-list";
import { RESULT_COLUMNS } from "../src/reading/result-columns";
import { sizeHoist } from "../src/sizing/size-hoist";
import type { HoistFile } from "./hoist-file";
import type { Tally } from "./tally";
import { clearProgress, showProgress } from "./terminal";

/** By result column: loads to 0.1, utilisations to four places. */
const SCALES = [0, 0, 10, 10, 1e4, 1e4];
const LINES_PER_WRITE = 1000;
const RUNS_AS_FORMULA = /^(?:\s*[=+\-@]|[\t\r])/;

/** Prints a line of CSV for each hoist. */
export function printResults({ list, series }: HoistFile, tally: Tally): void {
  let lines: (string | number | boolean)[][] = [[FIELD.name.label, ...RESULT_COLUMNS]];
  const flush = (): void => {
    if (process.stdout.isTTY) clearProgress();
    process.stdout.write(`${Papa.unparse(lines, { newline: "\n", escapeFormulae: RUNS_AS_FORMULA })}\n`);
    lines = [];
  };
  peekAtEachHoist(list, (reading, row) => {
    if (lines.length === LINES_PER_WRITE) {
      flush();
      showProgress("Sizing", row / list.grid.length);
    }
    const sizing = sizeHoist(reading, series);
    const results = resultRow(sizing).map((cell, column) => {
      if (typeof cell === "number") return Math.round(cell * SCALES[column]!) / SCALES[column]!;
      return cell instanceof Problem ? cell.code : cell;
    });
    lines.push([reading.hoist.name || `Row ${row + 1}`, ...results]);
    tally.add(sizing.status);
  });
  tally.refuseIfEmpty();
  flush();
  clearProgress();
}
