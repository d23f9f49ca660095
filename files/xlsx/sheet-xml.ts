import { damagedWorkbook } from "../common/file-error";
import { SHEET_COLUMNS } from "../../src/sheet/area";
import { parseAddress, type Position } from "./address";
import { asItLooks, noteEmphasis } from "./rich-text";
import type { Attributes, Span, XmlVisitor } from "./xml";

export interface StoredFormula extends Span {
  /** `t` is `shared`, `array` or absent; `ref` is the range it fills, `si` its shared group. */
  readonly attributes: Attributes;
  /** Empty in a cell that shares another's formula. */
  text: string;
}

/** A `<c>` element as it is saved. */
export interface StoredCell extends Position, Span {
  /** `t` is the value's type, `s` its style. */
  readonly attributes: Attributes;
  /** The text of `<v>`, or of an inline string. */
  value: string | undefined;
  formula: StoredFormula | undefined;
}

/** Follows a worksheet's XML and hands over each cell. Everything outside `<sheetData>` goes to `outside`. */
export function cellVisitor(onCell: (cell: StoredCell) => void, outside: Partial<XmlVisitor>): XmlVisitor {
  let inData = false;
  let row = -1;
  let column = -1;
  let cell: StoredCell | undefined;
  let reading: "value" | "formula" | undefined;
  let phonetic = false;
  const run = { raised: false, struck: false };
  return {
    open(name, attributes, end) {
      if (!inData) {
        inData = name === "sheetData";
        outside.open?.(name, attributes, end);
      } else if (name === "c") {
        // Addresses are optional: without one, a cell or a row follows the one before.
        if (attributes.r) ({ row, column } = parseAddress(attributes.r));
        else column++;
        if (!(row >= 0 && column >= 0 && column < SHEET_COLUMNS)) throw damagedWorkbook();
        cell = { row, column, attributes, value: undefined, formula: undefined, contentStart: end, end };
      } else if (!cell) {
        if (name !== "row") return;
        row = attributes.r ? Number(attributes.r) - 1 : row + 1;
        column = -1;
      } else if (name === "v" || (name === "t" && !phonetic)) {
        reading = "value";
        cell.value ??= "";
      } else if (name === "f") {
        reading = "formula";
        cell.formula = { attributes, text: "", contentStart: end, end };
      } else if (name === "rPh") phonetic = true;
      else noteEmphasis(run, name, attributes);
    },
    text(text) {
      if (!inData) outside.text?.(text);
      else if (cell && reading === "value") cell.value += asItLooks(text, run);
      else if (cell?.formula && reading === "formula") cell.formula.text += text;
    },
    close(name, end) {
      reading = undefined;
      if (!inData || name === "sheetData") {
        inData = false;
        outside.close?.(name, end);
      } else if (name === "c" && cell) {
        cell.end = end;
        onCell(cell);
        cell = undefined;
      } else if (name === "f" && cell?.formula) cell.formula.end = end;
      else if (name === "rPh") phonetic = false;
      else if (name === "r") run.raised = run.struck = false;
    },
  };
}

/** An empty `<v>` is a value only where the cell says that it holds text. */
export function hasSavedValue({ value, attributes }: StoredCell): boolean {
  return value !== undefined && (value !== "" || attributes.t === "str" || attributes.t === "inlineStr");
}

/** Libraries that cannot calculate save 0 for every formula, and ask Excel for a full calculation on loading. */
export function mayBePlaceholder({ value, attributes }: StoredCell): boolean {
  return value === "0" && (attributes.t ?? "n") === "n";
}
