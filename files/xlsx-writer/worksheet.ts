import type ExcelJS from "exceljs";
import { addressOf, SHEET_COLUMNS } from "../../src/sheet/area";
import {
  BORDER_COLOUR,
  isStyled,
  type Look,
  PAGE_MARGINS_INCHES,
  type PrintSetup,
  type Sheet,
  STATUS_COLOURS,
  type Style,
  STYLES,
  type Validation,
} from "../../src/sheet/sheet";
import { footerText, plainLine } from "./text";

const A4 = 9 as ExcelJS.PaperSize;
const WIDEST_COLUMN = 255;
/** A file counts a column's five pixels of padding in its width. */
const PADDING_CHARACTERS = 5 / 7;
/** Excel repairs a file in which a validation's list or message is longer. */
const LONGEST_LIST = 255;
const LONGEST_MESSAGE = 225;

/** exceljs takes a whole range here, though its typings do not say so. */
interface WithValidations {
  dataValidations: { add(address: string, validation: ExcelJS.DataValidation): void };
}

const colourOf = (rgb: string): Partial<ExcelJS.Color> => ({ argb: `FF${rgb}` });

export function styleOf({ style: name, format }: Look): Partial<ExcelJS.Style> {
  if (!name) return { numFmt: format };
  const { bold, italic, size = 11, colour = "000000", fill, wrap, align, border }: Style = STYLES[name];
  const line = { style: "thin", color: colourOf(BORDER_COLOUR) } as const;
  return {
    numFmt: format,
    font: { name: "Calibri", family: 2, size, bold, italic, color: colourOf(colour) },
    alignment: { horizontal: align, vertical: "middle", wrapText: wrap },
    fill: fill ? { type: "pattern", pattern: "solid", fgColor: colourOf(fill) } : undefined,
    border: border ? { left: line, right: line, top: line, bottom: line } : undefined,
  };
}

/** Everything of a sheet but its cells and pictures. */
export function addWorksheet(workbook: ExcelJS.Workbook, sheet: Sheet): ExcelJS.Worksheet {
  // exceljs's default `dyDescent` would fix every row's height, so that wrapped text is cut off.
  const worksheet = workbook.addWorksheet(sheet.name, { views: [viewOf(sheet)], properties: { dyDescent: undefined } });
  worksheet.columns = sheet.widths.map((width) => ({ width: Math.min(width + PADDING_CHARACTERS, WIDEST_COLUMN) }));
  sheet.rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const columns = (isStyled(cell) && cell.span) || 1;
      if (columns > 1) worksheet.mergeCellsWithoutStyle(addressOf({ row, column, rows: 1, columns }));
    }),
  );
  for (const validation of sheet.validations ?? []) {
    if (validation.area.rows === 0) continue;
    (worksheet as unknown as WithValidations).dataValidations.add(addressOf(validation.area), validationOf(validation));
  }
  const statusAreas = (sheet.statusAreas ?? []).filter(({ rows }) => rows > 0);
  if (statusAreas.length > 0) {
    worksheet.addConditionalFormatting({ ref: statusAreas.map(addressOf).join(" "), rules: statusRules() });
  }
  setUpPrinting(worksheet, sheet.print ?? { orientation: "portrait" });
  return worksheet;
}

function viewOf({ freeze, hideGridlines }: Sheet): Partial<ExcelJS.WorksheetView> {
  const showGridLines = !hideGridlines;
  if (!freeze || freeze.rows + freeze.columns === 0) return { showGridLines };
  return { showGridLines, state: "frozen", xSplit: freeze.columns, ySplit: freeze.rows };
}

function validationOf({ rule, message, lenient }: Validation): ExcelJS.DataValidation {
  const alert = {
    allowBlank: true,
    showErrorMessage: true,
    errorStyle: lenient ? "warning" : "stop",
    errorTitle: "DrumCoup",
    error: plainLine(message, LONGEST_MESSAGE),
  };
  if (!("list" in rule)) return { ...alert, type: "decimal", operator: "between", formulae: [rule.min, rule.max] };
  if (rule.listName) return { ...alert, type: "list", formulae: [rule.listName] };
  const list = rule.list.join(",");
  if (list.length > LONGEST_LIST) throw new Error(`A drop-down holds at most ${LONGEST_LIST} characters.`);
  return { ...alert, type: "list", formulae: [`"${list.replace(/"/g, '""')}"`] };
}

function statusRules(): ExcelJS.ConditionalFormattingRule[] {
  return Object.entries(STATUS_COLOURS).map(([status, { colour, fill }], index) => ({
    type: "cellIs",
    operator: "equal",
    formulae: [`"${status}"`],
    priority: index + 1,
    style: { font: { color: colourOf(colour) }, fill: { type: "pattern", pattern: "solid", bgColor: colourOf(fill) } },
  }));
}

function setUpPrinting(worksheet: ExcelJS.Worksheet, print: PrintSetup): void {
  const { orientation, pagesWide = 0, pagesLong = 0, breaks = [], footer = "" } = print;
  worksheet.pageSetup = {
    paperSize: A4,
    orientation,
    margins: { ...PAGE_MARGINS_INCHES },
    ...(pagesWide + pagesLong > 0 && { fitToPage: true, fitToWidth: pagesWide, fitToHeight: pagesLong }),
  };
  // A break comes after the row that it is set on, counted from 1.
  for (const row of breaks) if (row > 0) worksheet.getRow(row).addPageBreak(1, SHEET_COLUMNS);
  worksheet.headerFooter.oddFooter = `&L&8${footerText(footer)}&R&8Page &P of &N`;
}
