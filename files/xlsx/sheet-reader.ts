import { type Cell, type FaultyCell, MAX_COLUMNS, MAX_ROWS } from "../../src/common/cells";
import type { Mark } from "../../src/reading/source";
import { damagedWorkbook } from "../common/file-error";
import { tooManyRows } from "../common/limits";
import { parseRange } from "./address";
import { type CellStyle, readCellStyles } from "./cell-styles";
import { asItLooks } from "./rich-text";
import { readSharedStrings, unescapeText } from "./shared-strings";
import { SheetCells } from "./sheet-cells";
import { cellVisitor, hasSavedValue, mayBePlaceholder, type StoredCell } from "./sheet-xml";
import { SheetSurvey, withoutGaps } from "./sheet-survey";
import { type Workbook, workbookFlag, type WorksheetPart } from "./workbook";
import { findAll, xmlStream } from "./xml";

const UNSAVED: FaultyCell = { unsaved: true };

/** Enough of a sheet's XML for its titles and its header. */
const PREVIEW_BYTES = 1024 * 1024;

/** Reads the values of a workbook's sheets. Hidden and filtered rows are read like any other. */
export class SheetReader {
  private strings: readonly string[] | undefined;
  private readonly styles: readonly (CellStyle | undefined)[];
  /** The workbook was saved before it had finished calculating. */
  private readonly unfinished: boolean;

  constructor(private readonly workbook: Workbook) {
    this.styles = readCellStyles(workbook);
    this.unfinished = ["0", "false"].includes(findAll(workbook.root, "calcPr")[0]?.attributes.calcCompleted ?? "");
  }

  /** The first rows and columns. No limit applies, since this may not be the sheet that is wanted. */
  preview({ part }: WorksheetPart): SheetCells {
    const cells = new SheetCells();
    const onCell = (cell: StoredCell): void => {
      if (cell.column < MAX_COLUMNS) cells.set(cell, this.valueOf(cell));
    };
    this.workbook.archive.skim(part, xmlStream(cellVisitor(onCell, {})).write, PREVIEW_BYTES);
    return cells;
  }

  /** `mostRows` is asked only of a sheet that is near the limit. */
  read(sheet: WorksheetPart, mostRows: () => number, onProgress?: (fraction: number) => void): SheetCells {
    const { archive } = this.workbook;
    const survey = new SheetSurvey();
    archive.skim(sheet.part, (chunk) => survey.push(chunk));
    const { filledRows, gaps } = survey;
    if (filledRows > MAX_ROWS && filledRows > mostRows()) throw tooManyRows();

    const cells = new SheetCells();
    let placeholders: StoredCell[] | undefined = workbookFlag(this.workbook, "calcPr", "fullCalcOnLoad")
      ? []
      : undefined;
    const onCell = (cell: StoredCell): void => {
      cells.set(cell, this.valueOf(cell), this.markOf(cell));
      if (!cell.formula || !hasSavedValue(cell)) return;
      if (mayBePlaceholder(cell)) placeholders?.push(cell);
      else placeholders = undefined;
    };
    const stream = xmlStream(
      cellVisitor(onCell, {
        open(name, { ref }) {
          if (name === "mergeCell" && ref) cells.merges.push(parseRange(ref));
        },
      }),
    );
    archive.stream(sheet.part, withoutGaps(gaps, stream.write), onProgress);
    stream.close();
    for (const cell of placeholders ?? []) cells.set(cell, UNSAVED);
    return cells;
  }

  private markOf({ attributes, formula }: StoredCell): Mark | undefined {
    const mark = this.styles[Number(attributes.s ?? 0)]?.mark;
    return formula && this.unfinished ? { ...mark, stale: true } : mark;
  }

  private valueOf(cell: StoredCell): Cell {
    const style = this.styles[Number(cell.attributes.s ?? 0)];
    const value = this.storedValue(cell);
    if (!style || value === 0) return value;
    const shown = typeof value === "number" && style.asDate ? style.asDate(value) : value;
    return style.emphasis && (typeof shown === "string" || typeof shown === "number")
      ? asItLooks(String(shown), style.emphasis)
      : shown;
  }

  private storedValue(cell: StoredCell): Cell {
    if (!hasSavedValue(cell)) return cell.formula ? UNSAVED : undefined;
    const { value = "", attributes } = cell;
    switch (attributes.t) {
      case "s":
        return this.sharedString(Number(value));
      case "str":
      case "inlineStr":
        return unescapeText(value);
      case "b":
        return value === "1" || value === "true";
      case "e":
        return { code: value };
      case "d":
        return value.replace(/T00:00:00[.0]*Z?$/, "");
    }
    const number = Number(value);
    return Number.isFinite(number) ? number : value;
  }

  private sharedString(index: number): string {
    const text = (this.strings ??= readSharedStrings(this.workbook))[index];
    if (text === undefined) throw damagedWorkbook();
    return text;
  }
}
