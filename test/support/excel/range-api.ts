import type { Area } from "../../../src/common/cells";
import { bounding, cellAt, formatAddress, mapArea, overlap, SHEET_COLUMNS, SHEET_ROWS, within } from "./address";
import type { SheetApi } from "./api";
import { enter } from "./entry";
import { ExcelError } from "./protocol";
import { conditionalFormats, dataValidation, DEFAULT_HEIGHT, DEFAULT_WIDTH, rangeFormat } from "./range-format-api";
import type { Placed, Value } from "./workbook";

const MOST_CELLS_READ = 5_000_000;
const MOST_MERGES_FOUND = 512;
const VALUE_TYPES: Record<string, string> = { string: "String", number: "Double", boolean: "Boolean", object: "Error" };

export class RangeApi {
  constructor(
    readonly worksheet: SheetApi,
    readonly area: Area,
  ) {
    const { row, column, rows, columns } = area;
    const inside = row >= 0 && column >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
    if (!inside || rows < 1 || columns < 1) throw new ExcelError("InvalidArgument");
  }

  private get sheet() {
    return this.worksheet.model;
  }
  private other(area: Area) {
    return new RangeApi(this.worksheet, area);
  }

  get rowIndex() {
    return this.area.row;
  }
  get columnIndex() {
    return this.area.column;
  }
  get rowCount() {
    return this.area.rows;
  }
  get columnCount() {
    return this.area.columns;
  }
  get left() {
    return offset(this.sheet.columnWidths, this.area.column, DEFAULT_WIDTH);
  }
  get top() {
    return offset(this.sheet.rowHeights, this.area.row, DEFAULT_HEIGHT);
  }

  get rowHidden() {
    return allOrNone(this.sheet.hiddenRows, this.area.row, this.area.rows);
  }
  get columnHidden() {
    return allOrNone(this.sheet.hiddenColumns, this.area.column, this.area.columns);
  }

  private read<T>(convert: (value: Value | undefined) => T) {
    if (this.area.rows * this.area.columns > MOST_CELLS_READ) return null;
    return mapArea(this.area, (row, column) => convert(this.sheet.at(row, column)?.value));
  }
  get valueTypes() {
    return this.read((value) => VALUE_TYPES[typeof value] ?? "Empty");
  }
  get values(): unknown {
    return this.read((value) => (typeof value === "object" ? value.error : (value ?? "")));
  }

  /** One value fills the range; an array must have its shape, and `null` in it leaves a cell as it is. */
  set values(given: unknown) {
    const sheet = this.worksheet.edit();
    if (Array.isArray(given)) this._validateArraySize(given.length, ...given.map((row) => row.length));
    if (this.rowHidden !== false) throw new Error("Written across filtered rows, values land in the wrong cells");
    const mayBeText = sheet.formats.filter(
      ({ area, settings }) => overlap(area, this.area) && settings.numberFormat === "@",
    );
    mapArea(this.area, (row, column) => {
      const value = Array.isArray(given) ? given[row - this.area.row][column - this.area.column] : given;
      if (value === null) return;
      const cell = cellAt(row, column);
      const isText = typeof value === "string" && mayBeText.some(({ area }) => overlap(area, cell));
      sheet.put(row, column, enter(value, isText && sheet.format(cell).numberFormat));
    });
  }
  get formulas(): unknown {
    const values = this.values as unknown[][];
    return mapArea(
      this.area,
      (row, column) => this.sheet.at(row, column)?.formula ?? values[row - this.area.row]![column - this.area.column],
    );
  }
  set formulas(given: unknown) {
    this.values = given;
  }
  get numberFormat(): unknown {
    const layers = this.sheet.formats.filter(
      ({ area, settings }) => overlap(area, this.area) && (settings.numberFormat || Object.keys(settings).length === 0),
    );
    layers.reverse();
    return mapArea(
      this.area,
      (row, column) => layers.find(({ area }) => within(cellAt(row, column), area))?.settings.numberFormat ?? "General",
    );
  }
  set numberFormat(given: unknown) {
    if (typeof given !== "string") throw new Error("The workbook model takes one number format for a whole range");
    this.worksheet.edit().formats.push({ area: this.area, settings: { numberFormat: given } });
  }
  _validateArraySize(rows: number, ...columns: number[]) {
    if (rows === this.area.rows && columns.every((count) => count === this.area.columns)) return;
    throw new ExcelError("InvalidArgument", `The array does not have the shape of ${formatAddress(this.area)}.`);
  }

  get format() {
    return rangeFormat(this.worksheet, this.area);
  }
  get dataValidation() {
    return dataValidation(this.worksheet, this.area);
  }
  get conditionalFormats() {
    return conditionalFormats(this.worksheet, this.area);
  }

  clear(applyTo: string) {
    if (applyTo !== "All") throw new Error(`The workbook model has no Range.clear("${applyTo}")`);
    const sheet = this.worksheet.edit();
    if (sheet.merges.some((merge) => overlap(merge, this.area) && !within(merge, this.area))) {
      throw new ExcelError("InvalidOperation", "We can't do that to a merged cell.");
    }
    for (const { row, column } of sheet.filled(this.area)) sheet.put(row, column, undefined);
    const stays = ({ area }: Pick<Placed, "area">) => !within(area, this.area);
    sheet.formats.push({ area: this.area, settings: {} });
    sheet.merges = sheet.merges.filter((area) => stays({ area }));
    sheet.validations = sheet.validations.filter(stays);
    sheet.conditionalFormats = sheet.conditionalFormats.filter(stays);
  }
  merge() {
    this.worksheet.edit().merges.push(this.area);
  }
  select() {
    this.worksheet.book.select(formatAddress(this.area), this.sheet);
  }

  getRow(index: number) {
    return this.other({ ...this.area, row: this.area.row + index, rows: 1 });
  }
  getBoundingRect(range: RangeApi) {
    return this.other(bounding(this.area, range.area));
  }
  getUsedRangeOrNullObject(valuesOnly: boolean) {
    if (!valuesOnly) throw new Error("The workbook model has a used range of values only");
    const used = this.sheet.usedArea(this.area);
    return used && this.other(used);
  }

  getSpillParentOrNullObject() {
    const { row, column } = this.area;
    if (!this.sheet.at(row, column)?.spilled) return null;
    const before = this.sheet.filled({ row: 0, column: 0, rows: row + 1, columns: column + 1 });
    const anchors = before.filter(({ cell }) => cell.formula);
    if (anchors.length !== 1) throw new Error("The workbook model cannot tell which formula spills here");
    return this.other(cellAt(anchors[0]!.row, anchors[0]!.column));
  }

  getTables() {
    return { items: this.worksheet.tables.items.filter((table) => overlap(table.model.area, this.area)) };
  }

  /** Excel finds only those whose top-left cell is in the range (OfficeDev/office-js#3611). */
  getMergedAreasOrNullObject() {
    const found = this.sheet.merges.filter(({ row, column }) => within(cellAt(row, column), this.area));
    if (found.length > MOST_MERGES_FOUND) throw new ExcelError("GeneralException");
    return found.length > 0 ? { areas: { items: found.map((area) => this.other(area)) } } : null;
  }
}

/** Null where some are hidden. */
function allOrNone(hidden: Set<number>, first: number, count: number): boolean | null {
  const { length } = [...hidden].filter((index) => index >= first && index < first + count);
  return length === count || (length > 0 ? null : false);
}

function offset(sizes: Map<number, number>, index: number, standard: number): number {
  return [...sizes].reduce((sum, [at, size]) => (at < index ? sum + size - standard : sum), index * standard);
}
