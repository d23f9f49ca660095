import { expose, transfer } from "comlink";
import { FileError, orRefuse, SheetChoiceError } from "../../files/common/file-error";
import { checkFileSize } from "../../files/common/limits";
import { fileKind } from "../../files/common/file-kind";
import type { FrozenWorkbook } from "../../files/freeze/freeze";
import { type Rasteriser, writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { findSeries } from "../../src/catalogue/find";
import type { Series } from "../../src/catalogue/model";
import type { Area } from "../../src/common/cells";
import { EXAMPLE_LIST } from "../../src/documents/hoist-template";
import { type ListInSheet, type ResultsBeside, resultsBeside } from "../../src/documents/results-beside";
import type { LabelMap } from "../../src/reading/map";
import type { Progress } from "../excel";
import { checkFormula, type FormulaCheck } from "./formula-check";
import { type HeldList, readingOf, readList, settingsOf, sizable, withHoists } from "./held-list";
import { type ListPage, type ListReading, type OpenFile, pageOf, type PageRequest } from "./list-view";
import { sheetsFor, type Subject, templateSheets, type WorkbookKind } from "./workbooks";

type MapRows = LabelMap["rows"];
type OpenList = HeldList & { readonly inSheet?: ListInSheet };

/** The list that was opened last. */
let open: OpenList | undefined;

function hold(list: OpenList): ListReading {
  open = list;
  return readingOf(list);
}

function held(): OpenList {
  if (!open) throw new FileError("The list is no longer open; open it again.");
  return open;
}

const seriesNamed = (name: string): Series => orRefuse(findSeries(BUILT_IN, name));
const examples = (): HeldList => readList({ grid: EXAMPLE_LIST }, settingsOf([]));

async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** What the page can ask of the worker. A refusal is thrown as a FileError, whose name survives the crossing. */
const jobs = {
  /** Without `mapRows`, a workbook is read with its own map. A file that cannot be read leaves the open list alone. */
  async openFile(
    { file, sheet, encoding }: OpenFile,
    name: string,
    mapRows: MapRows | undefined,
    onProgress: Progress,
  ): Promise<(ListReading & Pick<OpenFile, "encoding">) | { sheets: readonly string[] }> {
    const { readListFile } = await import("../../files/list-file");
    const bytes = await bytesOf(file);
    const map = mapRows && settingsOf(mapRows).map;
    try {
      const read = await readListFile(bytes, { catalogue: BUILT_IN, map, name, sheet, encoding, onProgress });
      const reading = hold(withHoists(readList(read.source, read.settings)));
      return { ...reading, encoding: fileKind(bytes) === "text" ? (read.encoding ?? "utf-8") : undefined };
    } catch (error) {
      if (error instanceof SheetChoiceError) return { sheets: error.sheets };
      throw error;
    }
  },

  openCells: (inSheet: ListInSheet, mapRows: MapRows): ListReading =>
    hold({ ...withHoists(readList(inSheet.source, settingsOf(mapRows))), inSheet }),

  openExample: (): ListReading => hold(examples()),

  /** Reads the open list's cells with another map. `turned` says which way the labels run while too few are known. */
  remap: (mapRows: MapRows, turned: boolean): ListReading =>
    hold({ ...held(), ...readList(held().source, settingsOf(mapRows), turned) }),

  page: (listName: string, series: string, request: PageRequest): ListPage =>
    pageOf(sizable(held()), listName, seriesNamed(series), request),

  /** For a list that was opened from its cells. */
  resultsBeside(series: string, mapArea: Area | undefined): { plan: ResultsBeside; check: FormulaCheck } {
    const [list, inSheet] = [sizable(held()), { ...held().inSheet!, mapArea }];
    const plan = orRefuse(resultsBeside(list, inSheet, series));
    return { plan, check: checkFormula(list, inSheet, plan.input, seriesNamed(series)) };
  },

  template: async (): Promise<Uint8Array> => writeXlsx(await templateSheets(examples().list)),

  async workbook(
    kind: WorkbookKind,
    subject: Subject,
    project: string,
    rasterise: Rasteriser,
    onProgress: Progress,
  ): Promise<{ bytes: Uint8Array; doubted: number }> {
    const { sheets, doubted } = await sheetsFor(kind, subject, project, () => sizable(held()));
    const bytes = await writeXlsx(sheets, { rasterise, onProgress });
    return transfer({ bytes, doubted }, [bytes.buffer]);
  },

  async freeze(original: File | Uint8Array): Promise<FrozenWorkbook> {
    const { freezeWorkbook } = await import("../../files/freeze/freeze");
    return freezeWorkbook(original instanceof File ? await bytesOf(original) : original);
  },
};

export type Jobs = typeof jobs;

expose(jobs);
