import type { Area } from "../../../src/common/cells";
import type { SheetApi } from "./api";
import { ExcelError } from "./protocol";
import { between, FONT, isBoolean, isColour, isText, oneOf, settable } from "./settings";
import type { Placed } from "./workbook";

/** In points. */
export const DEFAULT_WIDTH = 48;
export const DEFAULT_HEIGHT = 15;

const EDGES = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight", "InsideVertical", "InsideHorizontal"];

export function rangeFormat(sheet: SheetApi, area: Area) {
  const store = (key: string, value: unknown) => sheet.edit().formats.push({ area, settings: { [key]: value } });
  const resize = (
    sizes: Map<number, number>,
    hidden: Set<number>,
    first: number,
    count: number,
    size: number,
    most: number,
  ) => {
    if (!between(0, most)(size)) throw new ExcelError("InvalidArgument");
    for (let index = first; index < first + count; index++) {
      sizes.set(index, size);
      hidden.delete(index);
    }
  };
  const format = {
    font: settable(FONT, store, "font."),
    fill: settable({ color: isColour }, store, "fill."),
    borders: {
      getItem(edge: string) {
        if (!EDGES.includes(edge)) throw new ExcelError("InvalidArgument");
        return settable({ style: oneOf("Continuous"), color: isColour }, store, `${edge}.`);
      },
    },
    get columnWidth() {
      return sheet.model.hiddenColumns.has(area.column)
        ? 0
        : (sheet.model.columnWidths.get(area.column) ?? DEFAULT_WIDTH);
    },
    set columnWidth(points: number) {
      resize(sheet.edit().columnWidths, sheet.model.hiddenColumns, area.column, area.columns, points, 1342);
    },
    get rowHeight() {
      return sheet.model.hiddenRows.has(area.row) ? 0 : (sheet.model.rowHeights.get(area.row) ?? DEFAULT_HEIGHT);
    },
    set rowHeight(points: number) {
      resize(sheet.edit().rowHeights, sheet.model.hiddenRows, area.row, area.rows, points, 409);
    },
  };
  const alignment = {
    wrapText: isBoolean,
    horizontalAlignment: oneOf("Left", "Center", "Right"),
    verticalAlignment: oneOf("Top", "Center", "Bottom"),
  };
  return Object.defineProperties(format, Object.getOwnPropertyDescriptors(settable(alignment, store)));
}

export function dataValidation(sheet: SheetApi, area: Area) {
  const validation: Placed = { area, settings: {} };
  const checks = {
    rule: ({ list, decimal }: Excel.DataValidationRule) =>
      list ? String(list.source).length <= 255 : decimal?.operator === "Between",
    errorAlert: ({ title, message }: Excel.DataValidationErrorAlert) => title.length <= 32 && message.length <= 255,
  };
  return settable(checks, (key, value) => {
    const { validations } = sheet.edit();
    if (!validations.includes(validation)) validations.push(validation);
    validation.settings[key] = value;
  });
}

export function conditionalFormats(sheet: SheetApi, area: Area) {
  return {
    add(type: string) {
      if (type !== "CellValue" && type !== "Custom")
        throw new Error(`The workbook model has no conditional format of type ${type}`);
      const settings: Placed["settings"] = {};
      sheet.edit().conditionalFormats.push({ area, settings });
      const store = (key: string, value: unknown) => (settings[key] = value);
      const rule = ({ operator, formula1 }: Excel.ConditionalCellValueRule) => operator === "EqualTo" && !!formula1;
      const format = { font: settable(FONT, store, "font."), fill: settable({ color: isColour }, store, "fill.") };
      if (type === "Custom") return { custom: { rule: settable({ formula: isText }, store), format } };
      return { cellValue: Object.assign(settable({ rule }, store), { format }) };
    },
  };
}
