import { readListFile } from "../../files/list-file";
import type { DecimalMark, Grid } from "../../src/common/cells";
import { Problem } from "../../src/messages/problem";
import { findHoistList, type HoistList } from "../../src/reading/hoist-list";

export function listOf(grid: Grid, mark?: DecimalMark): HoistList {
  const list = findHoistList(grid, mark);
  if (list instanceof Problem) throw new Error(list.message);
  return list;
}

export async function listIn(file: Uint8Array): Promise<HoistList> {
  const { grid, decimalMark } = await readListFile(file);
  return listOf(grid, decimalMark);
}
