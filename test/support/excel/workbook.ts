import type { Area } from "../../../src/common/cells";
import {
  bounding,
  cellAt,
  formatAddress,
  mapArea,
  overlap,
  parseAddress,
  SHEET_COLUMNS,
  SHEET_ROWS,
  within,
} from "./address";

/** An error value. Text that only looks like one is a string. */
export interface ErrorValue {
  error: string;
  message?: string;
}
export type Value = string | number | boolean | ErrorValue;

export interface ModelCell {
  value: Value;
  /** With its `=`. Its value is #BUSY! until `calculate` has run. */
  formula?: string;
  spilled?: boolean;
}

/** Something that covers an area, with the properties that were set on it under their API names. */
export interface Placed {
  area: Area;
  settings: Record<string, unknown>;
}

export interface ModelTable {
  name: string;
  /** With the header and totals rows, where shown. */
  area: Area;
  showHeaders: boolean;
  showTotals: boolean;
}

/** What a test sets up and asserts on. The add-in reaches it through the objects in api.ts. */
export class Workbook {
  readonly sheets: Worksheet[] = [];
  active = this.addSheet("Sheet1");
  /** Several areas are separated by commas; `undefined` stands for a selected chart or picture. */
  selection: string | undefined = "A1";
  structureProtected = false;
  readOnly = false;
  /** The kind of each recalculation that was asked for. */
  readonly recalculations: string[] = [];
  /** What `getFileAsync` hands over; without it, the call fails. */
  file?: Uint8Array;
  /** The files given to `Excel.createWorkbook`. */
  readonly opened: Buffer[] = [];
  /** What `document.settings` has saved, each value as JSON. */
  settings: Record<string, string> = {};

  addSheet(name: string): Worksheet {
    const sheet = new Worksheet(name);
    this.sheets.push(sheet);
    return sheet;
  }

  sheet(name: string): Worksheet {
    const sheet = this.sheets.find((candidate) => candidate.name === name);
    if (!sheet) throw new Error(`No sheet "${name}" among ${this.sheets.map((other) => other.name).join(", ")}`);
    return sheet;
  }

  select(address: string, sheet = this.active) {
    this.active = sheet;
    this.selection = address;
  }

  /** Everything that would be saved, to show that a refusal changed nothing. */
  snapshot() {
    return JSON.stringify(this.sheets, (_, value) => (value instanceof Map ? [...value] : value));
  }
}

let sheetCount = 0;

export class Worksheet {
  readonly id = `{sheet-${++sheetCount}}`;
  protected = false;
  readonly cells = new Map<number, ModelCell>();
  /** Later entries lie over earlier ones; one without settings clears what is under it. */
  readonly formats: Placed[] = [];
  readonly columnWidths = new Map<number, number>();
  readonly rowHeights = new Map<number, number>();
  /** Hidden by hand or by a filter. */
  readonly hiddenRows = new Set<number>();
  readonly hiddenColumns = new Set<number>();
  merges: Area[] = [];
  validations: Placed[] = [];
  conditionalFormats: Placed[] = [];
  readonly tables: ModelTable[] = [];
  readonly shapes: Record<string, unknown>[] = [];
  frozen?: { rows: number; columns: number };

  constructor(public name: string) {}

  at(row: number, column: number): ModelCell | undefined {
    return this.cells.get(row * SHEET_COLUMNS + column);
  }

  put(row: number, column: number, cell: ModelCell | undefined) {
    if (cell) this.cells.set(row * SHEET_COLUMNS + column, cell);
    else this.cells.delete(row * SHEET_COLUMNS + column);
  }

  filled(area?: Area): { row: number; column: number; cell: ModelCell }[] {
    return [...this.cells]
      .map(([key, cell]) => ({ row: Math.floor(key / SHEET_COLUMNS), column: key % SHEET_COLUMNS, cell }))
      .filter(({ row, column }) => !area || overlap(cellAt(row, column), area));
  }

  /** Puts values in as they are, from this corner on: nothing is parsed, and `null` or `""` is an empty cell. */
  fill(corner: string, rows: readonly (readonly (Value | { formula: string } | null)[])[]): this {
    const { row, column } = parseAddress(corner);
    rows.forEach((values, down) =>
      values.forEach((value, across) => {
        if (value === null || value === "") return this.put(row + down, column + across, undefined);
        const isFormula = typeof value === "object" && "formula" in value;
        this.put(row + down, column + across, isFormula ? uncalculated(value.formula) : { value });
      }),
    );
    return this;
  }

  addTable(name: string, address: string, shown: { showHeaders?: boolean; showTotals?: boolean } = {}) {
    this.tables.push({ name, area: parseAddress(address), showHeaders: true, showTotals: false, ...shown });
  }

  /**
   * Inserts a column, through the whole sheet or a Table's rows. As in Excel, a reference or a Table grows only where
   * the new column lies inside it, and not where it lies just past its end.
   */
  insertColumn(at: number, { row, rows }: Pick<Area, "row" | "rows"> = { row: 0, rows: SHEET_ROWS }) {
    const moving = this.filled({ row, rows, column: at, columns: SHEET_COLUMNS - at });
    for (const cell of moving) this.put(cell.row, cell.column, undefined);
    for (const { row, column, cell } of moving) this.put(row, column + 1, cell);
    const shifted = (area: Area): Area =>
      area.column >= at
        ? { ...area, column: area.column + 1 }
        : { ...area, columns: area.columns + Number(area.column + area.columns > at) };
    for (const table of this.tables) table.area = shifted(table.area);
    for (const { cell } of this.filled()) {
      cell.formula &&= cell.formula.replace(/(?<=[(,])[A-Z]+\d+:[A-Z]+\d+/g, (address) =>
        formatAddress(shifted(parseAddress(address))),
      );
    }
  }

  merge(address: string) {
    this.merges.push(parseAddress(address));
  }

  setFormat(address: string, settings: Record<string, unknown>) {
    this.formats.push({ area: parseAddress(address), settings });
  }

  /** The smallest area around the filled cells. */
  usedArea(area?: Area): Area | undefined {
    const cells = this.filled(area).map(({ row, column }) => cellAt(row, column));
    return cells.length > 0 ? cells.reduce(bounding) : undefined;
  }

  get usedAddress(): string | undefined {
    const area = this.usedArea();
    return area && formatAddress(area);
  }

  /** Of the used range by default; an empty cell is `""`. */
  values(address = this.usedAddress ?? "A1"): Value[][] {
    return mapArea(parseAddress(address), (row, column) => this.at(row, column)?.value ?? "");
  }

  value(address: string): Value {
    return this.values(address)[0]![0]!;
  }

  /** Every formula on the sheet, by address. */
  formulas(): Record<string, string> {
    const found = this.filled().filter(({ cell }) => cell.formula);
    return Object.fromEntries(
      found.map(({ row, column, cell }) => [formatAddress(cellAt(row, column)), cell.formula!]),
    );
  }

  /** Such as `{ numberFormat: "0%", "font.bold": true, "fill.color": "#17365D" }`. */
  format(cell: string | Area): Record<string, unknown> {
    const area = typeof cell === "string" ? parseAddress(cell) : cell;
    return this.formats
      .filter((layer) => within(area, layer.area))
      .reduce((under, { settings }) => (Object.keys(settings).length > 0 ? { ...under, ...settings } : {}), {});
  }
}

export const uncalculated = (formula: string): ModelCell => ({ formula, value: { error: "#BUSY!" } });
