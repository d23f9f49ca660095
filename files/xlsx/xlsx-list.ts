import { shortList } from "../../src/common/text";
import type { Grid } from "../../src/common/cells";
import { CATALOGUE_SHEET } from "../../src/reading/catalogue-columns";
import { MAP_SHEET, NO_MAP, readMap } from "../../src/reading/map";
import { readOwnCatalogue } from "../../src/reading/own-catalogue";
import { INPUTS_TYPED, LIVE_TABLES, REVIEW_SHEETS } from "../../src/reading/result-columns";
import type { ReadSettings, Source } from "../../src/reading/source";
import { FileError, orRefuse, SheetChoiceError } from "../common/file-error";
import type { ListFile, ReadOptions } from "../common/list-types";
import { findListHeader, mostFilledRows } from "../common/list-header";
import { SheetReader } from "./sheet-reader";
import { openWorkbook, type WorksheetPart } from "./workbook";

const loose = (name: string): string => name.trim().toLowerCase();
const isNamed =
  (wanted: string) =>
  ({ name }: WorksheetPart): boolean =>
    loose(name) === loose(wanted);

export function readXlsxList(bytes: Uint8Array, options: ReadOptions): ListFile {
  const { catalogue, catalogueIsChosen, map, sheet: wanted, onProgress } = options;
  const workbook = openWorkbook(bytes);
  const reader = new SheetReader(workbook);
  const [mapSheet, ownSheet] = [MAP_SHEET, CATALOGUE_SHEET].map((name) => workbook.sheets.find(isNamed(name)));
  const ownCatalogue = ownSheet && !catalogueIsChosen ? cellsOf(reader, ownSheet) : undefined;
  const settings = {
    catalogue: ownCatalogue ? orRefuse(readOwnCatalogue(ownCatalogue, catalogue)) : catalogue,
    map: map ?? (mapSheet ? orRefuse(readMap(cellsOf(reader, mapSheet).grid)) : NO_MAP),
  };
  const others = workbook.sheets.filter((one) => one !== mapSheet && one !== ownSheet);
  const sheet = wanted === undefined ? sheetWithList(others, reader, settings) : sheetNamed(workbook.sheets, wanted);
  const mostRows = (): number => mostFilledRows(findListHeader(reader.preview(sheet).toSource().grid, settings));
  const source = { ...reader.read(sheet, mostRows, onProgress).toSource(), name: sheet.name };
  if (source.grid.length === 0) throw new FileError(`The sheet "${sheet.name}" is empty.`);
  if (isOurDocument(source.grid)) throw notAList();
  return { source, settings, ownCatalogue, sheet: sheet.name };
}

/** The cells of a workbook's sheet of that name, or else of its first. */
export function readXlsxSheet(bytes: Uint8Array, name: string): Source {
  const workbook = openWorkbook(bytes);
  return cellsOf(new SheetReader(workbook), workbook.sheets.find(isNamed(name)) ?? workbook.sheets[0]!);
}

function cellsOf(reader: SheetReader, sheet: WorksheetPart): Source {
  return reader.read(sheet, () => 0).toSource();
}

/** A report, an enquiry or a review, by its title block. It names many hoist columns, but not as a header. */
function isOurDocument([title, project, hoist]: Grid): boolean {
  const isTitle = /^Drum coupling (calculation$|enquiry to |review$)/.test(String(title?.[0]));
  return isTitle && project?.[0] === "Project" && project.includes("Date") && /^Hoists?$/.test(String(hoist?.[0]));
}

function notAList(): FileError {
  return new FileError(
    "This is a report, an enquiry or a review, not a hoist list; give the list that it was made from.",
  );
}

function sheetNamed(sheets: readonly WorksheetPart[], wanted: string): WorksheetPart {
  const sheet = sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => loose(name) === loose(wanted));
  if (!sheet) throw choice(`The workbook has no sheet "${wanted}", only`, sheets);
  return sheet;
}

function sheetWithList(sheets: readonly WorksheetPart[], reader: SheetReader, settings: ReadSettings): WorksheetPart {
  if (sheets.length === 0) throw new FileError("The workbook holds a map or a catalogue, but no hoists.");
  if (sheets.length === 1 && sheets[0]) return sheets[0];
  let documents = 0;
  let isLive = false;
  const headed = sheets.flatMap((sheet) => {
    if (isLive && LIVE_TABLES.includes(sheet.name)) return [];
    if (documents > 0 && sheets[0]!.name === REVIEW_SHEETS[0] && REVIEW_SHEETS.includes(sheet.name as never)) return [];
    const head = reader.preview(sheet).toSource().grid;
    isLive ||= !!head[0]?.includes(INPUTS_TYPED);
    if (isOurDocument(head)) {
      documents++;
      return [];
    }
    const header = findListHeader(head, settings);
    return header ? [{ sheet, ...header }] : [];
  });
  // A list wins over a cover that reads as a data sheet. Failing both, the sheet that comes near is read, so that the
  // user hears what it lacks.
  const whole = headed.filter(({ holdsHoists }) => holdsHoists);
  const lists = [whole.filter(({ turned }) => !turned), whole, headed].find(({ length }) => length > 0) ?? [];
  const all = lists.map(({ sheet }) => sheet);
  const candidates = all.some(({ hidden }) => !hidden) ? all.filter(({ hidden }) => !hidden) : all;
  if (candidates.length > 1) throw choice("Several sheets hold a hoist list:", candidates);
  if (candidates[0]) return candidates[0];
  if (documents > 0) throw notAList();
  const filled = sheets.filter((sheet) => reader.preview(sheet).toSource().grid.length > 0);
  if (filled.length === 1) return filled[0]!;
  throw choice('No sheet has labels that we know, such as "Payload [kg]"; for a map of your own, there are', sheets);
}

function choice(lead: string, sheets: readonly WorksheetPart[]): SheetChoiceError {
  const names = sheets.map(({ name }) => name);
  return new SheetChoiceError(`${lead} ${sheetNames(sheets)}`, names);
}

function sheetNames(sheets: readonly WorksheetPart[]): string {
  return shortList(sheets.map(({ name }) => `"${name}"`));
}
