import Papa from "papaparse";
import { Problem } from "../src/messages/problem";
import { titleOf } from "../src/reading/hoist-list";
import { RELEASED_RESULTS, RESULT, type Result } from "../src/sizing/results";
import { peekAtEachSizing } from "../src/sizing/size-hoist";
import type { Summary } from "../src/sizing/summary";
import type { HoistFile } from "./hoist-file";
import { clearProgress, print, showProgress } from "./terminal";

const LOADS: readonly Result[] = [
  RESULT["Design torque [Nm]"],
  RESULT["Radial load [N]"],
  RESULT["Rope force used [N]"],
];
const LINES_PER_WRITE = 1000;
const RUNS_AS_FORMULA = /^(?:\s*[=+\-@]|[\t\r])/;

/** Prints a line of CSV for each hoist. With several files, a last column names its file. */
export function printResults(
  files: readonly HoistFile[],
  wanted: readonly Result[] | undefined,
  summary: Summary,
): void {
  const results = wanted ?? [RESULT.Hoist, ...RELEASED_RESULTS];
  // Loads to 0.1, every other figure to four places.
  const scales = results.map((result) => (LOADS.includes(result) ? 10 : 1e4));
  let lines: (string | number | boolean)[][] = [
    [...results.map(({ name }) => name), ...(files.length > 1 ? ["File"] : [])],
  ];
  const flush = (): void => {
    if (process.stdout.isTTY) clearProgress();
    print(`${Papa.unparse(lines, { newline: "\n", escapeFormulae: RUNS_AS_FORMULA })}\n`);
    lines = [];
  };
  for (const { path, list, series } of files) {
    peekAtEachSizing(list, series, (sizing, place) => {
      if (lines.length === LINES_PER_WRITE) {
        flush();
        showProgress("Sizing", place / list.lines.length);
      }
      const line = results.map((result, column) => {
        const cell =
          result === RESULT.Hoist ? titleOf(list, sizing, place) : result.of(sizing, list.settings.catalogue);
        if (typeof cell === "number") return Math.round(cell * scales[column]!) / scales[column]!;
        return cell instanceof Problem ? cell.code : cell;
      });
      if (files.length > 1) line.push(path);
      lines.push(line);
      summary.add(sizing);
    });
  }
  flush();
  clearProgress();
}
