import type { Series } from "../catalogue/model";
import { turned } from "../common/cells";
import { type OutputCell, Problem } from "../messages/problem";
import type { HoistList } from "../reading/hoist-list";
import { notesOf, problemOf, RELEASED_RESULTS, type Result } from "./results";
import { peekAtEachSizing } from "./size-hoist";

type Table<ErrorCell> = (OutputCell | ErrorCell)[][];

/**
 * What SIZE spills: a row of results beside each row of a list; for a data sheet, the results' names and then a column
 * for each hoist. `toError` makes the caller's kind of error cell.
 */
export function sizeTable<ErrorCell>(
  list: HoistList,
  series: Series,
  results: readonly Result[],
  toError: (problem: Problem) => ErrorCell,
): Table<ErrorCell> {
  const names = results.map(({ name }) => name);
  const rows: Table<ErrorCell> = list.turned
    ? [names]
    : results === RELEASED_RESULTS
      ? releasedRows(list, series, toError)
      : list.lines.map(() => []);
  if (list.turned || results !== RELEASED_RESULTS) {
    peekAtEachSizing(list, series, (sizing, place) => {
      rows[list.turned ? rows.length : place] = results.map(({ of }) => {
        const cell = of(sizing, list.settings.catalogue);
        return cell instanceof Problem ? toError(cell) : cell;
      });
    });
  }
  if (list.turned) return turned(rows);
  rows[list.labelsAt] = names;
  return results === RELEASED_RESULTS ? rows : Array.from(rows, (row) => (row?.length ? row : names.map(() => "")));
}

/**
 * The results wait in two flat arrays and become rows only at the end. Rows made on the way are copied by each of the
 * garbage collections that the sizing causes, which takes a quarter longer.
 */
function releasedRows<ErrorCell>(
  list: HoistList,
  series: Series,
  toError: (problem: Problem) => ErrorCell,
): Table<ErrorCell> {
  const count = list.lines.length;
  const figures = new Float64Array(4 * count);
  const texts = new Array<string | ErrorCell>(4 * count).fill("");
  peekAtEachSizing(list, series, (sizing, row) => {
    const at = 4 * row;
    texts[at] = sizing.size ? sizing.size.designation : toError(problemOf(sizing));
    texts[at + 1] = sizing.status;
    texts[at + 2] = sizing.governedBy;
    texts[at + 3] = notesOf(sizing);
    figures[at] = sizing.torqueNm;
    figures[at + 1] = sizing.radialLoadN;
    figures[at + 2] = sizing.torqueUtilisation;
    figures[at + 3] = sizing.radialUtilisation;
  });
  return rowsOf(texts, figures);
}

function rowsOf<ErrorCell>(texts: readonly (string | ErrorCell)[], figures: Float64Array): Table<ErrorCell> {
  const count = texts.length / 4;
  const rows: Table<ErrorCell> = new Array(count);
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
  return rows;
}
