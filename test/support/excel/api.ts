/** The part of Excel's object model that the add-in uses, over a `Workbook`. Anything else fails the test. */
import { overlap, parseAddress, SHEET_COLUMNS, SHEET_ROWS } from "./address";
import { ExcelError } from "./protocol";
import { RangeApi } from "./range-api";
import { between, isBoolean, isText, settable } from "./settings";
import { type ModelTable, uncalculated, type Workbook, type Worksheet } from "./workbook";

function collection<Item extends { id: string; name: string }>(items: Item[]) {
  const find = (key: string) => items.find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());
  return {
    items,
    getItemOrNullObject: (key: string) => find(key) ?? null,
    getItem(key: string) {
      const item = find(key);
      if (!item) throw new ExcelError("ItemNotFound");
      return item;
    },
  };
}

export class WorkbookApi {
  constructor(private readonly book: Workbook) {}

  get readOnly() {
    return this.book.readOnly;
  }
  get protection() {
    return { protected: this.book.structureProtected };
  }
  get application() {
    return {
      calculate: (type: string) => void this.book.recalculations.push(type),
      createWorkbook: (base64: string) => ({ open: () => void this.book.opened.push(Buffer.from(base64, "base64")) }),
    };
  }
  get worksheets() {
    const { book } = this;
    return {
      ...collection(book.sheets.map((sheet) => new SheetApi(book, sheet))),
      add(name: string) {
        if (book.structureProtected || book.readOnly) throw new ExcelError("AccessDenied");
        if (!/^[^/\\?*:[\]]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name))
          throw new ExcelError("InvalidArgument");
        if (book.sheets.some((sheet) => sheet.name.toLowerCase() === name.toLowerCase())) {
          throw new ExcelError("ItemAlreadyExists");
        }
        return new SheetApi(book, book.addSheet(name));
      },
    };
  }
  get tables() {
    return collection(this.worksheets.items.flatMap((sheet) => sheet.tables.items));
  }
  getSelectedRange() {
    const { selection, active } = this.book;
    if (!selection || selection.includes(",")) throw new ExcelError("InvalidSelection");
    return new RangeApi(new SheetApi(this.book, active), parseAddress(selection));
  }
}

export class SheetApi {
  constructor(
    readonly book: Workbook,
    readonly model: Worksheet,
  ) {}

  /** Every change goes through here. */
  edit(): Worksheet {
    if (this.model.protected || this.book.readOnly) throw new ExcelError("AccessDenied");
    return this.model;
  }

  get id() {
    return this.model.id;
  }
  get name() {
    return this.model.name;
  }
  get protection() {
    return { protected: this.model.protected };
  }
  get tables() {
    return {
      ...collection(this.model.tables.map((table) => new TableApi(this, table))),
      add: ({ area }: RangeApi, showHeaders: boolean) => {
        const table = {
          name: `Table${this.book.sheets.flatMap(({ tables }) => tables).length + 1}`,
          area,
          showHeaders,
          showTotals: false,
        };
        this.edit().tables.push(table);
        return new TableApi(this, table);
      },
    };
  }
  get freezePanes() {
    return {
      freezeAt: ({ area }: RangeApi) => {
        this.model.frozen = { rows: area.rows % SHEET_ROWS, columns: area.columns % SHEET_COLUMNS };
      },
      freezeRows: (rows: number) => void (this.model.frozen = { rows, columns: 0 }),
      freezeColumns: (columns: number) => void (this.model.frozen = { rows: 0, columns }),
    };
  }
  get shapes() {
    return {
      getCount: () => this.model.shapes.length,
      addImage: (base64: string) => {
        const png = Buffer.from(base64, "base64");
        if (png.toString("latin1", 1, 4) !== "PNG") throw new ExcelError("InvalidArgument");
        const shape: Record<string, unknown> = { png };
        this.edit().shapes.push(shape);
        const points = between(0, Infinity);
        const place = { left: points, top: points, width: points, height: points, lockAspectRatio: isBoolean };
        return settable({ ...place, altTextDescription: isText }, (key, value) => (shape[key] = value));
      },
    };
  }
  getRangeByIndexes(row: number, column: number, rows: number, columns: number) {
    return new RangeApi(this, { row, column, rows, columns });
  }
  getUsedRangeOrNullObject(valuesOnly: boolean) {
    return this.getRangeByIndexes(0, 0, SHEET_ROWS, SHEET_COLUMNS).getUsedRangeOrNullObject(valuesOnly);
  }
  activate() {
    if (this.book.active !== this.model) this.book.select("A1", this.model);
  }
  delete() {
    const { sheets } = this.book;
    sheets.splice(sheets.indexOf(this.model), 1);
    if (this.book.active === this.model) this.book.select("A1", sheets[0]);
  }
}

class TableApi {
  constructor(
    private readonly sheet: SheetApi,
    readonly model: ModelTable,
  ) {}

  get id() {
    return `{table-${this.model.name}}`;
  }
  get name() {
    return this.model.name;
  }
  get showHeaders() {
    return this.model.showHeaders;
  }
  get showTotals() {
    return this.model.showTotals;
  }
  getRange() {
    return new RangeApi(this.sheet, this.model.area);
  }
  get columns() {
    return {
      add: (index: number | null, values: unknown, name: string) =>
        (index ?? -1) < 0 ? this.appendColumn(values, name) : this.insertColumn(index!, name),
    };
  }
  get rows() {
    return { add: () => this.appendRow() };
  }

  /** What lies under the last row moves down, and a column's formula is filled into the new row. */
  private appendRow() {
    const [sheet, { area, showTotals }] = [this.sheet.edit(), this.model];
    const row = area.row + area.rows - Number(showTotals);
    const moving = sheet.filled({ ...area, row, rows: SHEET_ROWS - row });
    for (const cell of moving) sheet.put(cell.row, cell.column, undefined);
    for (const cell of moving) sheet.put(cell.row + 1, cell.column, cell.cell);
    for (const { column, cell } of sheet.filled({ ...area, row: row - 1, rows: 1 })) {
      if (cell.formula) sheet.put(row, column, uncalculated(cell.formula));
    }
    this.model.area = { ...area, rows: area.rows + 1 };
    return {};
  }

  private insertColumn(index: number, name: string) {
    const { area } = this.model;
    this.sheet.edit().insertColumn(area.column + index, area);
    this.sheet.model.put(area.row, area.column + index, { value: name });
    return {};
  }

  /** A new column takes the formats of its neighbour, and a name that is taken gains a number. */
  private appendColumn(values: unknown, wanted: string) {
    const sheet = this.sheet.edit();
    const { area } = this.model;
    const added = { ...area, column: area.column + area.columns, columns: 1 };
    if (sheet.tables.some((table) => overlap(table.area, added))) throw new ExcelError("InsertDeleteConflict");
    if (values || sheet.usedArea(added)) {
      throw new Error("The workbook model only appends an empty Table column over empty cells");
    }
    const taken = sheet.filled({ ...area, rows: 1 }).map(({ cell }) => String(cell.value).toLowerCase());
    let name = wanted;
    for (let number = 2; taken.includes(name.toLowerCase()); number++) name = wanted + number;
    sheet.put(added.row, added.column, { value: name });
    const body = { ...added, row: added.row + 1, rows: added.rows - 1 };
    const inherited = sheet.format({ ...body, column: added.column - 1, rows: 1 });
    sheet.formats.push({ area: body, settings: inherited });
    this.model.area = { ...area, columns: area.columns + 1 };
    return {};
  }
}
