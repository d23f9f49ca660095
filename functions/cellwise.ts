import { type Cell, type Grid, MAX_COLUMNS, MAX_ROWS } from "../src/common/cells";
import { invalid, type OutputCell, Problem } from "../src/messages/problem";
import { fault } from "../src/messages/finding";
import type { Input } from "../src/reading/inputs";
import { isBlank } from "../src/reading/numbers";
import { type Argument, type ExcelCell, isRange, toExcel } from "./to-excel";

function isMany(argument: Argument): argument is Grid {
  return isRange(argument) && (argument.length > 1 || (argument[0]?.length ?? 0) > 1);
}

function only(argument: Argument): Cell {
  return isRange(argument) ? argument[0]?.[0] : argument;
}

/** An argument that takes one value, not a range. */
export function single<T>(name: string, argument: Argument, read: Input<T>): T | Problem {
  return isMany(argument) ? invalid(fault("notOneValue", { label: name })) : read(only(argument));
}

/**
 * Makes a function of single values take ranges: those of one shape go cell by cell, and single values apply to all.
 * `inputs` read and check the arguments, so `body` sees good values only.
 */
export function cellwise<Values extends unknown[]>(
  inputs: { [Place in keyof Values]: Input<Values[Place]> },
  body: (...values: Values) => OutputCell,
): (...args: Argument[]) => ExcelCell[][] {
  const evaluate = (cells: Cell[]): ExcelCell => {
    const values: unknown[] = [];
    for (let place = 0; place < inputs.length; place++) {
      const value = inputs[place]!(cells[place]);
      if (value instanceof Problem) return toExcel(value);
      values.push(value);
    }
    return toExcel(body(...(values as Values)));
  };

  return (...args) => {
    const cells = args.map(only);
    if (!args.some(isMany)) return [[evaluate(cells)]];
    const ranges = args.flatMap((range, place) => (isMany(range) ? { range, place } : []));
    const problem = shapeProblem(ranges.map(({ range }) => range));
    if (problem) return [[toExcel(problem)]];
    return ranges[0]!.range.map((firstRow, row) =>
      Array.from(firstRow, (_, column) => {
        let blank = true;
        for (const { range, place } of ranges) {
          const cell = (cells[place] = range[row]?.[column]);
          blank &&= cell === false || isBlank(cell);
        }
        return blank ? "" : evaluate(cells);
      }),
    );
  };
}

function shapeProblem(ranges: readonly Grid[]): Problem | undefined {
  const shapes = [...new Set(ranges.map((range) => `${range.length} × ${range[0]!.length}`))];
  if (shapes.length > 1) return invalid(fault("shapesDiffer", { shapes }));
  const tooLarge = ranges[0]!.length > MAX_ROWS || ranges[0]![0]!.length > MAX_COLUMNS;
  return tooLarge ? invalid(fault("rangeTooLarge", { rows: MAX_ROWS, columns: MAX_COLUMNS })) : undefined;
}
