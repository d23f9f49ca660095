import { orRefuse } from "../files/common/file-error";
import { readListFile } from "../files/list-file";
import { DEFAULT_SERIES } from "../src/catalogue/catalogue";
import { findSeries } from "../src/catalogue/find";
import type { Series } from "../src/catalogue/model";
import { findHoistList, type HoistList } from "../src/reading/hoist-list";
import { readInput } from "./disk";
import { showProgress } from "./terminal";

export interface ListOptions {
  readonly series?: string;
  readonly sheet?: string;
}

export interface HoistFile {
  readonly list: HoistList;
  /** For the hoists that name none. */
  readonly series: Series;
}

export async function openHoistFile(path: string, options: ListOptions): Promise<HoistFile> {
  const series = options.series === undefined ? DEFAULT_SERIES : orRefuse(findSeries(options.series, "--series"));
  const { grid, decimalMark } = await readListFile(readInput(path), {
    sheet: options.sheet,
    onProgress: (fraction) => showProgress("Reading", fraction),
  });
  return { list: orRefuse(findHoistList(grid, decimalMark)), series };
}
