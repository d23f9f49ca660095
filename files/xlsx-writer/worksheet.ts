import { addressOf } from "../../src/sheet/area";
import { isStyled, type Sheet } from "../../src/sheet/sheet";
import { onOtherSheet } from "../../src/sheet/sheet-name";
import { conditionalFormats } from "./highlights";
import { countedList, element, listOf, RELATIONSHIP_NAMESPACE, SPREADSHEET_NAMESPACE, startTag } from "./markup";
import { linkId, type Part } from "./parts";
import { pageSetup, printProperties } from "./printing";
import { dataValidations } from "./validations";

const WIDEST_COLUMN = 255;
/** A file counts a column's five pixels of padding in its width. */
const PADDING_CHARACTERS = 5 / 7;

/** False allows it: a checker may still fit a row or a column to its text. */
const PROTECTION = { sheet: true, formatColumns: false, formatRows: false };

/** A sheet around its `<row>` elements, in the order that the schema fixes (ECMA-376-1, CT_Worksheet). */
export function worksheetPart(sheet: Sheet, index: number, rows: Iterable<string>, drawing: Part | undefined): Part {
  const { print = { orientation: "portrait" } } = sheet;
  function* content(): Iterable<string> {
    yield startTag("worksheet", { xmlns: SPREADSHEET_NAMESPACE, "xmlns:r": RELATIONSHIP_NAMESPACE });
    yield printProperties(print);
    yield element("dimension", { ref: usedRange(sheet) });
    yield element("sheetViews", {}, view(sheet));
    yield element("sheetFormatPr", { defaultRowHeight: 15 });
    yield listOf("cols", sheet.widths.map(columnWidth));
    yield "<sheetData>";
    yield* rows;
    yield "</sheetData>";
    if (sheet.isProtected) yield element("sheetProtection", PROTECTION);
    if (sheet.filter) yield element("autoFilter", { ref: addressOf(sheet.filter) });
    yield countedList("mergeCells", merges(sheet));
    yield* conditionalFormats(sheet);
    yield dataValidations(sheet);
    yield listOf("hyperlinks", hyperlinks(sheet));
    yield* pageSetup(print);
    if (drawing) yield element("drawing", { "r:id": linkId(0) });
    yield "</worksheet>";
  }
  return { name: `xl/worksheets/sheet${index + 1}.xml`, kind: "worksheet", content, links: drawing && [drawing] };
}

function usedRange({ rows }: Sheet): string {
  const columns = rows.reduce((most, { length }) => Math.max(most, length), 1);
  return addressOf({ row: 0, column: 0, rows: Math.max(1, rows.length), columns });
}

function view({ freeze = { rows: 0, columns: 0 }, hideGridlines }: Sheet): string {
  const attributes = { showGridLines: hideGridlines ? false : undefined, workbookViewId: 0 };
  const { rows, columns } = freeze;
  if (rows + columns === 0) return element("sheetView", attributes);
  const pane = rows === 0 ? "topRight" : columns === 0 ? "bottomLeft" : "bottomRight";
  const topLeftCell = addressOf({ row: rows, column: columns, rows: 1, columns: 1 });
  const split = { xSplit: columns || undefined, ySplit: rows || undefined };
  return element("sheetView", attributes, [
    element("pane", { ...split, topLeftCell, activePane: pane, state: "frozen" }),
    element("selection", { pane }),
  ]);
}

function columnWidth(characters: number, column: number): string {
  const width = Math.min(characters + PADDING_CHARACTERS, WIDEST_COLUMN);
  return element("col", { min: column + 1, max: column + 1, width, customWidth: true });
}

function hyperlinks({ links = [] }: Sheet): string[] {
  return links.map(({ area, sheet }) =>
    element("hyperlink", { ref: addressOf(area), location: onOtherSheet(sheet, "A1") }),
  );
}

function merges({ rows }: Sheet): string[] {
  const found: string[] = [];
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const columns = (isStyled(cell) && cell.span) || 1;
      if (columns > 1) found.push(element("mergeCell", { ref: addressOf({ row, column, rows: 1, columns }) }));
    }),
  );
  return found;
}
