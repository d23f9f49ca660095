import { expose, transfer } from "comlink";
import { FileError, SheetChoiceError, orRefuse } from "../../files/common/file-error";
import type { FrozenWorkbook } from "../../files/freeze/freeze";
import { checkFileSize } from "../../files/common/limits";
import { type Rasteriser, writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { DEFAULT_SERIES } from "../../src/catalogue/catalogue";
import { findSeries } from "../../src/catalogue/find";
import { findHoistList, peekAtEachHoist, type HoistList } from "../../src/reading/hoist-list";
import { EXAMPLE_LIST } from "../../src/documents/hoist-template";
import type { Progress } from "../excel";
import { type ListPage, type ListSummary, pageOf, type PageRequest } from "./list-view";
import { type Source, type WorkbookKind, sheetsFor, templateSheets } from "./workbooks";

/** The list that was opened last. */
let openList: HoistList | undefined;

function hold(name: string, list: HoistList): ListSummary {
  let hoists = 0;
  peekAtEachHoist(list, () => void hoists++);
  if (hoists === 0) throw new FileError("The list has a header, but no hoist under it.");
  openList = list;
  return { name, hoists, layout: list.layout };
}

function held(): HoistList {
  if (!openList) throw new FileError("The list is no longer open; open its file again.");
  return openList;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** What the page can ask of the worker. A refusal is thrown as a FileError, whose name survives the crossing. */
const jobs = {
  async openFile(
    file: File,
    sheet: string | undefined,
    onProgress: Progress,
  ): Promise<ListSummary | { sheets: readonly string[] }> {
    openList = undefined;
    const { readListFile } = await import("../../files/list-file");
    try {
      const read = await readListFile(await bytesOf(file), { sheet, onProgress });
      return hold(sheet ? `${file.name}, ${sheet}` : file.name, orRefuse(findHoistList(read.grid, read.decimalMark)));
    } catch (error) {
      if (error instanceof SheetChoiceError) return { sheets: error.sheets };
      throw error;
    }
  },

  openExample: (): ListSummary => hold("Example list", orRefuse(findHoistList(EXAMPLE_LIST))),

  page: (series: string, request: PageRequest): ListPage => pageOf(held(), orRefuse(findSeries(series)), request),

  template: async (): Promise<Uint8Array> =>
    writeXlsx(await templateSheets(orRefuse(findHoistList(EXAMPLE_LIST)), DEFAULT_SERIES)),

  async workbook(
    kind: WorkbookKind,
    source: Source,
    project: string,
    rasterise: Rasteriser,
    onProgress: Progress,
  ): Promise<Uint8Array> {
    const sheets = await sheetsFor(kind, source, project, held);
    const bytes = await writeXlsx(sheets, { rasterise, onProgress });
    return transfer(bytes, [bytes.buffer]);
  },

  async freeze(original: File | Uint8Array): Promise<FrozenWorkbook> {
    const { freezeWorkbook } = await import("../../files/freeze/freeze");
    return freezeWorkbook(original instanceof File ? await bytesOf(original) : original);
  },
};

export type Jobs = typeof jobs;

expose(jobs);
