import { shortList } from "../../src/common/text";
import type { Grid } from "../../src/common/cells";
import { MAP_SHEET, NO_MAP, readMap } from "../../src/reading/map";
import { INPUTS_TYPED, LIVE_TABLES } from "../../src/reading/result-columns";
import type { ReadSettings } from "../../src/reading/source";
import { FileError, orRefuse, SheetChoiceError } from "../common/file-error";
import type { ListFile, ReadOptions } from "../common/list-types";
import { findListHeader, mostFilledRows } from "../common/list-header";
import { SheetReader } from "./sheet-reader";
import { openWorkbook, type WorksheetPart } from "./workbook";

const loose = (name: string): string => name.trim().toLowerCase();
const isMapSheet = ({ name }: WorksheetPart): boolean => loose(name) === loose(MAP_SHEET);

export function readXlsxList(bytes: Uint8Array, { catalogue, map, sheet: wanted, onProgress }: ReadOptions): ListFile {
  const workbook = openWorkbook(bytes);
  const reader = new SheetReader(workbook);
  const mapSheet = workbook.sheets.find(isMapSheet);
  const settings = { catalogue, map: map ?? (mapSheet ? orRefuse(readMap(cellsOf(reader, mapSheet))) : NO_MAP) };
  const others = workbook.sheets.filter((one) => one !== mapSheet);
  const sheet = wanted === undefined ? sheetWithList(others, reader, settings) : sheetNamed(workbook.sheets, wanted);
  const mostRows = (): number => mostFilledRows(findListHeader(reader.preview(sheet).toSource().grid, settings));
  const source = { ...reader.read(sheet, mostRows, onProgress).toSource(), name: sheet.name };
  if (source.grid.length === 0) throw new FileError(`The sheet "${sheet.name}" is empty.`);
  if (isOurDocument(source.grid)) throw notAList();
  return { source, settings, sheet: sheet.name };
}

/** The cells of a workbook's map: its sheet of that name, or else its first. */
export function readXlsxMap(bytes: Uint8Array): Grid {
  const workbook = openWorkbook(bytes);
  return cellsOf(new SheetReader(workbook), workbook.sheets.find(isMapSheet) ?? workbook.sheets[0]!);
}

function cellsOf(reader: SheetReader, sheet: WorksheetPart): Grid {
  return reader.read(sheet, () => 0).toSource().grid;
}

/** A report or an enquiry, by its title block. It names many hoist columns, but not as a header. */
function isOurDocument([title, project, hoist]: Grid): boolean {
  const isTitle = /^Drum coupling (calculation$|enquiry to )/.test(String(title?.[0]));
  return isTitle && project?.[0] === "Project" && project.includes("Date") && hoist?.[0] === "Hoist";
}

function notAList(): FileError {
  return new FileError("This is a report or an enquiry, not a hoist list; give the list that it was made from.");
}

function sheetNamed(sheets: readonly WorksheetPart[], wanted: string): WorksheetPart {
  const sheet = sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => loose(name) === loose(wanted));
  if (!sheet) throw choice(`The workbook has no sheet "${wanted}", only`, sheets);
  return sheet;
}

function sheetWithList(sheets: readonly WorksheetPart[], reader: SheetReader, settings: ReadSettings): WorksheetPart {
  if (sheets.length === 0) throw new FileError("The workbook holds a map, but no hoists.");
  if (sheets.length === 1 && sheets[0]) return sheets[0];
  let documents = 0;
  let isLive = false;
  const headed = sheets.flatMap((sheet) => {
    if (isLive && LIVE_TABLES.includes(sheet.name)) return [];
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
