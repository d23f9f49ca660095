import type { FunctionHelp } from "../common/function-help";
import type { Sheet, SheetCell } from "../sheet/sheet";

/** A function's example formula, with the room that its result spills into. */
export function exampleSheet({ id, example }: FunctionHelp): Sheet {
  const rows = Array.from({ length: example.rows }, () => Array<SheetCell>(example.columns).fill(null));
  rows[0]![0] = { formula: example.formula.slice(1) };
  return { name: `${id} example`, rows, widths: Array<number>(example.columns).fill(18) };
}
