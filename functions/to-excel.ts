import type { Cell, Grid } from "../src/common/cells";
import { type OutputCell, Problem } from "../src/messages/problem";

/** An argument as Excel sends it: a range, a single value, or null where it is left out. */
export type Argument = Grid | Cell;
export type ExcelCell = string | number | boolean | CustomFunctions.Error;

/** Excel drops a longer message. */
const MAX_MESSAGE = 255;

export function isRange(argument: Argument): argument is Grid {
  return Array.isArray(argument);
}

/** `CustomFunctions.Error` exists only once the host's script has loaded, so it is touched only inside a call. */
export function toExcel(cell: OutputCell): ExcelCell {
  if (!(cell instanceof Problem)) return cell;
  const { code, message } = cell;
  const short = message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE - 1)}…` : message;
  return new CustomFunctions.Error(code as CustomFunctions.ErrorCode, short);
}

export function tableToExcel(table: readonly (readonly OutputCell[])[] | Problem): ExcelCell[][] {
  return table instanceof Problem ? [[toExcel(table)]] : table.map((row) => row.map(toExcel));
}
