import { type Problem, refusal } from "../../src/messages/problem";
import { addressOf, type Corner, movedFormula } from "../../src/sheet/area";
import { isStyled, type SheetCell } from "../../src/sheet/sheet";
import { uniqueSheetName } from "../../src/sheet/sheet-name";
import { quoted } from "../../src/common/text";
import { causeOf, done, type Outcome, type Progress, read, refused, unlessProblem, write } from "./outcome";
import { protectedSheet, READ_ONLY, roomOnNewSheet, withRoom } from "./room";
import { type CellSheet, footprint, writeSheet } from "./write-sheet";

export type Place = "selection" | "new-sheet";

export interface Png {
  readonly base64: string;
  /** The size to show it at; the picture may have more pixels. */
  readonly widthPx: number;
  readonly heightPx: number;
  /** For people who cannot see it. */
  readonly description: string;
}

const FIRST_CELL: Corner = { row: 0, column: 0 };
const POINTS_PER_PIXEL = 0.75;

/** A sheet's references count from its own first cell, and move with it. A `named-sheet` is found again by its name. */
export function insertSheet(sheet: CellSheet, place: Place | "named-sheet", onProgress?: Progress): Promise<Outcome> {
  const onNewSheet = (): Promise<Outcome> =>
    withNewSheet(
      sheet.name,
      (target, sheetName) => writeSheet(target, sheet, FIRST_CELL, roomOnNewSheet(sheetName), onProgress),
      place === "named-sheet",
    );
  if (place !== "selection") return onNewSheet();
  return unlessProblem(selectedCell(), ({ sheetId, corner }) => {
    const rows = sheet.rows.map((row) => row.map((cell) => withMovedFormula(cell, corner)));
    const area = footprint(sheet, corner);
    const advice = "Select another cell, or use a new sheet.";
    return withRoom({ sheetId, area, content: sheet, corner, advice, onNewSheet }, (room) =>
      write(async (context) => {
        await writeSheet(context.workbook.worksheets.getItem(sheetId), { ...sheet, rows }, corner, room, onProgress);
        return done(`Inserted at ${addressOf(area)} on ${quoted(room.sheetName)}.`);
      }),
    );
  });
}

/** A picture floats over the cells, so it overwrites nothing. `name` is for a new sheet. */
export function insertPicture(png: Png, name: string, place: Place): Promise<Outcome> {
  const add = async (target: Excel.Worksheet, left = 0, top = 0): Promise<void> => {
    const shape = target.shapes.addImage(png.base64);
    const [width, height] = [png.widthPx * POINTS_PER_PIXEL, png.heightPx * POINTS_PER_PIXEL];
    shape.set({ left, top, width, height, altTextDescription: png.description });
    shape.lockAspectRatio = true;
    await target.context.sync();
  };
  const onNewSheet = (): Promise<Outcome> => withNewSheet(name, (target) => add(target));
  if (place === "new-sheet") return onNewSheet();
  return unlessProblem(selectedCell(), ({ sheetId, sheetName, isProtected, readOnly, corner, left, top }) => {
    if (readOnly) return refused(READ_ONLY);
    if (isProtected) return { ...refused(protectedSheet(sheetName)), onNewSheet };
    return write(async (context) => {
      await add(context.workbook.worksheets.getItem(sheetId), left, top);
      return done(`Inserted at ${addressOf({ ...corner, rows: 1, columns: 1 })} on ${quoted(sheetName)}.`);
    });
  });
}

function withMovedFormula(cell: SheetCell, by: Corner): SheetCell {
  return isStyled(cell) && cell.formula ? { ...cell, formula: movedFormula(cell.formula, by) } : cell;
}

interface SelectedCell {
  readonly sheetId: string;
  readonly sheetName: string;
  readonly isProtected: boolean;
  readonly readOnly: boolean;
  readonly corner: Corner;
  /** In points. */
  readonly left: number;
  readonly top: number;
}

/** The selection's top-left cell, where a paste would go. */
function selectedCell(): Promise<SelectedCell | Problem> {
  return read(async (context) => {
    const workbook = context.workbook.load("readOnly");
    const range = workbook.getSelectedRange();
    range.load("rowIndex, columnIndex, left, top, worksheet/id, worksheet/name, worksheet/protection/protected");
    await context.sync();
    const { worksheet, rowIndex: row, columnIndex: column, left, top } = range;
    const { readOnly } = workbook;
    const isProtected = worksheet.protection.protected;
    return {
      sheetId: worksheet.id,
      sheetName: worksheet.name,
      isProtected,
      readOnly,
      corner: { row, column },
      left,
      top,
    };
  });
}

/** A name that is taken gains a number, or if it must be `exact` is refused. If filling fails, the sheet is taken away again. */
function withNewSheet(
  wish: string,
  fill: (target: Excel.Worksheet, name: string) => Promise<void>,
  exact = false,
): Promise<Outcome> {
  return unlessProblem(
    freeName(wish, exact ? "Unprotect it on Excel's Review tab." : "Insert at the selection instead.", exact),
    (name) =>
      write(async (context) => {
        const target = context.workbook.worksheets.add(name);
        await context.sync();
        try {
          target.activate();
          await fill(target, name);
          return done(`Inserted on the new sheet ${quoted(name)}.`);
        } catch (error) {
          target.delete();
          await context.sync();
          return refused(causeOf(error));
        }
      }),
  );
}

/** `advice` is for a workbook that takes no new sheet. */
export function freeName(wish: string, advice: string, exact = false): Promise<string | Problem> {
  return read(async (context) => {
    const { workbook } = context;
    workbook.load("readOnly, protection/protected");
    const sheets = workbook.worksheets.load("items/name");
    await context.sync();
    if (workbook.readOnly) return refusal(READ_ONLY);
    if (workbook.protection.protected) {
      return refusal(`The workbook's structure is protected, so no sheet can be added. ${advice}`);
    }
    const taken = sheets.items.map(({ name }) => name);
    const name = uniqueSheetName(wish, taken);
    return exact && name !== wish
      ? refusal(`The workbook has a sheet ${quoted(wish)}. Fill it in, or rename it.`)
      : name;
  });
}
