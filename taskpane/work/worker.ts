import { expose, transfer } from "comlink";
import { FileError, orRefuse, SheetChoiceError } from "../../files/common/file-error";
import { checkFileSize } from "../../files/common/limits";
import { fileKind } from "../../files/common/file-kind";
import type { FrozenWorkbook } from "../../files/freeze/freeze";
import { type Rasteriser, writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Area } from "../../src/common/cells";
import { addedRow } from "../../src/documents/added-hoist";
import { EXAMPLE_LIST } from "../../src/documents/hoist-template";
import { type ListInSheet, type ResultsBeside, resultsBeside } from "../../src/documents/results-beside";
import { FIELDS, headerOf } from "../../src/reading/fields";
import type { LabelMap } from "../../src/reading/map";
import type { Source } from "../../src/reading/source";
import type { Progress } from "../excel";
import type { OwnCells } from "../excel/workbook-catalogue";
import { type Draft, readingOfDraft } from "../form/draft";
import { checkFormula, type FormulaCheck } from "./formula-check";
import {
  catalogueOf,
  type Choice,
  type HeldList,
  readingOf,
  readList,
  seriesIn,
  settingsOf,
  sizable,
  withHoists,
} from "./held-list";
import { type ListPage, type ListReading, type OpenFile, pageOf, type PageRequest } from "./list-view";
import { sheetsFor, type Order, type Subject, templateSheets, type WorkbookKind } from "./workbooks";

type MapRows = LabelMap["rows"];
type OpenList = HeldList & { readonly inSheet?: ListInSheet; readonly own?: OwnCells };

/** Of the time that a review or a report takes; the rest is the writing. */
const CALCULATING_SHARE = 0.3;

/** The list that was opened last. */
let open: OpenList | undefined;

function hold(list: OpenList): ListReading {
  open = list;
  return readingOf(list);
}

/** Read anew where the user's catalogue has changed. */
function held(own: OwnCells | undefined): OpenList {
  if (!open) throw new FileError("The list is no longer open; open it again.");
  if (JSON.stringify(own) === JSON.stringify(open.own)) return open;
  const { source, list } = open;
  return (open = { ...open, own, ...readList(source, settingsOf(list.settings.map.rows, own), list.turned) });
}

const examples = (): HeldList => readList({ grid: EXAMPLE_LIST }, settingsOf([]));

async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** What the page can ask of the worker. A refusal is thrown as a FileError, whose name survives the crossing. */
const jobs = {
  /** Without `mapRows`, a workbook is read with its own map; its own catalogue wins over `kept`. A file that cannot be read leaves the open list alone. */
  async openFile(
    { file, sheet, encoding }: OpenFile,
    name: string,
    mapRows: MapRows | undefined,
    kept: OwnCells | undefined,
    onProgress: Progress,
  ): Promise<(ListReading & Pick<OpenFile, "encoding"> & { brought?: OwnCells }) | { sheets: readonly string[] }> {
    const { readListFile } = await import("../../files/list-file");
    const bytes = await bytesOf(file);
    const map = mapRows && settingsOf(mapRows).map;
    try {
      const read = await readListFile(bytes, { catalogue: BUILT_IN, map, name, sheet, encoding, onProgress });
      const brought = read.ownCatalogue && { origin: file.name, source: read.ownCatalogue };
      const own = brought ?? kept;
      const reading = hold({ ...withHoists(readList(read.source, settingsOf(read.settings.map.rows, own))), own });
      return { ...reading, brought, encoding: fileKind(bytes) === "text" ? (read.encoding ?? "utf-8") : undefined };
    } catch (error) {
      if (error instanceof SheetChoiceError) return { sheets: error.sheets };
      throw error;
    }
  },

  async catalogueCells(file: File): Promise<Source> {
    const { readCatalogueFile } = await import("../../files/side-files");
    return readCatalogueFile(await bytesOf(file), BUILT_IN);
  },

  openCells: (inSheet: ListInSheet, mapRows: MapRows, own: OwnCells | undefined): ListReading =>
    hold({ ...withHoists(readList(inSheet.source, settingsOf(mapRows, own))), inSheet, own }),

  /** Appends the form's hoist to the open list, or starts a list with it. */
  addHoist(draft: Draft, choice: Choice, isNew: boolean): ListReading {
    const { own } = choice;
    const fresh = (): HeldList => readList({ grid: [FIELDS.map(headerOf)] }, settingsOf([], own));
    const list = isNew ? fresh().list : sizable(held(own));
    const { source } = orRefuse(
      addedRow(list, readingOfDraft(draft, catalogueOf(own))!, seriesIn(list.settings, choice)),
    );
    return hold({ ...readList(source, list.settings), own });
  },

  openExample: (): ListReading => hold(examples()),

  /** Reads the open list's cells with another map. `turned` says which way the labels run while too few are known. */
  remap: (mapRows: MapRows, turned: boolean, own: OwnCells | undefined): ListReading => {
    const list = held(own);
    return hold({ ...list, ...readList(list.source, settingsOf(mapRows, own), turned) });
  },

  page(listName: string, choice: Choice, request: PageRequest): ListPage {
    const list = sizable(held(choice.own));
    return pageOf(list, listName, seriesIn(list.settings, choice), request);
  },

  /** For a list that was opened from its cells. */
  resultsBeside(choice: Choice, mapArea: Area | undefined): { plan: ResultsBeside; check: FormulaCheck } {
    const { series, own } = choice;
    const current = held(own);
    const [list, inSheet] = [sizable(current), { ...current.inSheet!, mapArea, catalogueArea: own?.area }];
    const plan = orRefuse(resultsBeside(list, inSheet, series));
    return { plan, check: checkFormula(list, inSheet, plan.input, seriesIn(list.settings, choice)) };
  },

  template: async (): Promise<Uint8Array> => writeXlsx(await templateSheets(examples().list)),

  async workbook(
    kind: WorkbookKind,
    subject: Subject,
    order: Order,
    rasterise: Rasteriser,
    onProgress: Progress,
  ): Promise<{ bytes: Uint8Array; doubted: number }> {
    const share = kind === "review" || kind === "report" ? CALCULATING_SHARE : 0;
    const { sheets, doubted } = await sheetsFor(
      kind,
      subject,
      order,
      () => sizable(held(order.own)),
      (done) => onProgress(done * share),
    );
    const bytes = await writeXlsx(sheets, { rasterise, onProgress: (done) => onProgress(share + done * (1 - share)) });
    return transfer({ bytes, doubted }, [bytes.buffer]);
  },

  async freeze(original: File | Uint8Array): Promise<FrozenWorkbook> {
    const { freezeWorkbook } = await import("../../files/freeze/freeze");
    return freezeWorkbook(original instanceof File ? await bytesOf(original) : original);
  },
};

export type Jobs = typeof jobs;

expose(jobs);
