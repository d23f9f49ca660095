import { escapeXml } from "../common/escape-xml";
import { columnLetters } from "../../src/common/cells";
import { type OutputCell, Problem } from "../../src/messages/problem";
import { addressOf } from "../../src/sheet/area";
import { heightOf } from "../../src/sheet/row-height";
import { isStyled, type Sheet, type StyledCell, STYLES } from "../../src/sheet/sheet";
import { lookOf, type Looks } from "./looks";
import type { Numbering } from "./numbering";
import { cellText } from "./text";

/** A file can hold no others: Excel itself saves its newer errors as #VALUE!. */
const ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];
const TALLEST_ROW_POINTS = 409;
const ONE_LINE_POINTS = heightOf({}, []);

/** Writes a formula that is filled down only once, as a shared formula. Cells must be taken row by row. */
class Formulas {
  private readonly sharedByColumn: (number | undefined)[] = [];
  private sharedCount = 0;

  constructor(private readonly sheet: Sheet) {}

  /** The `<f>` element; "" for a cell without a formula. */
  elementOf({ formula, filledDown }: StyledCell, row: number, column: number): string {
    if (filledDown) {
      const shared = this.sharedByColumn[column];
      if (shared === undefined) throw new Error(`No formula stands above row ${row + 1} to be filled down.`);
      if (!this.isFilledDown(row + 1, column)) this.sharedByColumn[column] = undefined;
      return `<f t="shared" si="${shared}"/>`;
    }
    if (formula === undefined) return "";
    let rows = 1;
    while (this.isFilledDown(row + rows, column)) rows++;
    if (rows === 1) return `<f>${escapeXml(formula)}</f>`;
    const shared = (this.sharedByColumn[column] = this.sharedCount++);
    return `<f t="shared" ref="${addressOf({ row, column, rows, columns: 1 })}" si="${shared}">${escapeXml(formula)}</f>`;
  }

  private isFilledDown(row: number, column: number): boolean {
    const cell = this.sheet.rows[row]?.[column];
    return isStyled(cell) && cell.filledDown === true;
  }
}

/** The `<row>` elements of a sheet, one at a time. */
export function* sheetData(sheet: Sheet, looks: Looks, strings: Numbering): Iterable<string> {
  const letters: string[] = [];
  const formulas = new Formulas(sheet);
  for (const [row, cells] of sheet.rows.entries()) {
    let xml = `<row r="${row + 1}"${heightAttributes(sheet, row)}>`;
    for (let column = 0; column < cells.length;) {
      const cell = cells[column] ?? null;
      const styleId = looks.indexOf(lookOf(sheet, cell, row, column), cell);
      let content = isStyled(cell)
        ? styledContent(cell, formulas.elementOf(cell, row, column), strings)
        : valueContent(cell, strings);
      // The cells under a merge carry its borders.
      for (const end = column + ((isStyled(cell) && cell.span) || 1); column < end; column++, content = "") {
        if (content === "" && styleId === 0) continue;
        xml += `<c r="${(letters[column] ??= columnLetters(column))}${row + 1}" s="${styleId}"${content || "/>"}`;
      }
    }
    yield `${xml}</row>`;
  }
}

/** Not every program fits rows to wrapped text on opening, so a row comes fitted, and free to be fitted again. */
function heightAttributes(sheet: Sheet, row: number): string {
  const given = sheet.heights?.[row];
  if (given !== undefined) return ` ht="${Math.min(given, TALLEST_ROW_POINTS)}" customHeight="1"`;
  let points = 0;
  sheet.rows[row]!.forEach((cell, column) => {
    const { style } = lookOf(sheet, cell, row, column);
    if (!style || !("wrap" in STYLES[style])) return;
    const { value, span = 1 } = isStyled(cell) ? cell : { value: cell };
    const widths = sheet.widths.slice(column, column + span);
    if (widths.length > 0) points = Math.max(points, heightOf({ value, style }, widths));
  });
  return points > ONE_LINE_POINTS ? ` ht="${Math.min(points, TALLEST_ROW_POINTS)}"` : "";
}

/** A `<c>` element from its type attribute on; "" for an empty cell. */
function styledContent({ value, error }: StyledCell, formula: string, strings: Numbering): string {
  if (error !== undefined) return ` t="e"><v>${ERRORS.includes(error) ? error : "#VALUE!"}</v></c>`;
  if (formula === "") return valueContent(value ?? null, strings);
  return value === undefined || value === null ? `>${formula}</c>` : inPlace(value, formula);
}

function valueContent(value: OutputCell | null, strings: Numbering): string {
  if (value === null || value === "") return "";
  return typeof value === "string" ? ` t="s"><v>${strings.indexOf(value)}</v></c>` : inPlace(value, "");
}

function inPlace(value: OutputCell, formula: string): string {
  if (value instanceof Problem) return ` t="e">${formula}<v>${value.code}</v></c>`;
  if (typeof value === "string") return ` t="str">${formula}<v>${cellText(value)}</v></c>`;
  if (typeof value === "boolean") return ` t="b">${formula}<v>${Number(value)}</v></c>`;
  return Number.isFinite(value) ? `>${formula}<v>${value}</v></c>` : ` t="e">${formula}<v>#NUM!</v></c>`;
}
