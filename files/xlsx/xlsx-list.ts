import { shortList } from "../../src/common/text";
import type { Grid } from "../../src/common/cells";
import { FileError, SheetChoiceError } from "../common/file-error";
import type { ListFile, ReadOptions } from "../common/list-types";
import { findListHeader } from "../common/list-header";
import type { SheetCells } from "./sheet-cells";
import { SheetReader } from "./sheet-reader";
import { openWorkbook, type WorksheetPart } from "./workbook";

export function readXlsxList(bytes: Uint8Array, { sheet: wanted, onProgress }: ReadOptions): ListFile {
  const workbook = openWorkbook(bytes);
  const reader = new SheetReader(workbook);
  const sheet = wanted === undefined ? sheetWithList(workbook.sheets, reader) : sheetNamed(workbook.sheets, wanted);
  const grid = gridOf(reader.read(sheet, onProgress));
  if (grid.length === 0) throw new FileError(`The sheet "${sheet.name}" is empty.`);
  if (isOurDocument(grid)) throw notAList();
  return { grid, sheet: sheet.name };
}

/** A report or an enquiry, by its title block. It names many hoist columns, but not as a header. */
function isOurDocument([title, project, hoist]: Grid): boolean {
  const isTitle = /^Drum coupling (calculation$|enquiry to )/.test(String(title?.[0]));
  return isTitle && project?.[0] === "Project" && project.includes("Date") && hoist?.[0] === "Hoist";
}

function notAList(): FileError {
  return new FileError("This is a report or an enquiry, not a hoist list; give the list that it was made from.");
}

/** The cells as a person reads them, merged ones included. */
function gridOf(cells: SheetCells): Grid {
  const grid = cells.toGrid();
  const plain = cells.merges.length > 0 ? findListHeader(grid) : undefined;
  if (!plain) return grid;
  // In a header of two tiers, the names that belong to no group are merged down through both.
  const tiered = [plain.row, plain.row + 1].find(
    (row) => (findListHeader(cells.toGrid(row))?.knownColumns.length ?? 0) > plain.knownColumns.length,
  );
  cells.spreadMergesBelow(tiered ?? plain.row);
  return cells.toGrid(tiered);
}

function sheetNamed(sheets: readonly WorksheetPart[], wanted: string): WorksheetPart {
  const loose = (name: string): string => name.trim().toLowerCase();
  const sheet = sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => loose(name) === loose(wanted));
  if (!sheet) throw choice(`The workbook has no sheet "${wanted}", only`, sheets);
  return sheet;
}

function sheetWithList(sheets: readonly WorksheetPart[], reader: SheetReader): WorksheetPart {
  if (sheets.length === 1 && sheets[0]) return sheets[0];
  let documents = 0;
  const headed = sheets.flatMap((sheet) => {
    const head = reader.preview(sheet).toGrid();
    if (isOurDocument(head)) {
      documents++;
      return [];
    }
    const header = findListHeader(head);
    return header ? [{ sheet, isList: header.headsAList }] : [];
  });
  // Failing a whole list, the sheet that comes near is read, so that the user hears which columns it lacks.
  const lists = headed.some(({ isList }) => isList) ? headed.filter(({ isList }) => isList) : headed;
  const all = lists.map(({ sheet }) => sheet);
  const candidates = all.some(({ hidden }) => !hidden) ? all.filter(({ hidden }) => !hidden) : all;
  if (candidates.length > 1) throw choice("Several sheets hold a hoist list:", candidates);
  if (candidates[0]) return candidates[0];
  if (documents > 0) throw notAList();
  throw new FileError(
    `None of the sheets ${sheetNames(sheets)} has the header of a hoist list, with names such as "Payload [kg]".`,
  );
}

function choice(lead: string, sheets: readonly WorksheetPart[]): SheetChoiceError {
  const names = sheets.map(({ name }) => name);
  return new SheetChoiceError(`${lead} ${sheetNames(sheets)}`, names);
}

function sheetNames(sheets: readonly WorksheetPart[]): string {
  return shortList(sheets.map(({ name }) => `"${name}"`));
}
