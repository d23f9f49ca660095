import { Problem } from "../../src/messages/problem";
import { addressOf, type Corner, moved, rectangles } from "../../src/sheet/area";
import {
  BORDER_COLOUR,
  DOUBT_COLOURS,
  isStyled,
  type Sheet,
  type SheetCell,
  STATUS_COLOURS,
  type Style,
  type StyledCell,
  STYLES,
  type Validation,
} from "../../src/sheet/sheet";
import type { Area } from "../../src/common/cells";
import type { Progress } from "./outcome";
import { blocksOf, everyCell, rangeAt } from "./ranges";
import type { Room } from "./room";

/** Without what only a file holds. A picture goes in on its own, through `insertPicture`. */
export type CellSheet = Omit<
  Sheet,
  | "pictures"
  | "charts"
  | "filter"
  | "print"
  | "names"
  | "localNames"
  | "isProtected"
  | "warnings"
  | "faded"
  | "links"
  | "columnLooks"
  | "hideGridlines"
>;

const TEXT_FORMAT = "@";
const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const EDGES = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight", "InsideVertical", "InsideHorizontal"] as const;

/** Every cell that a sheet takes. The room for a spill is its empty, styled cells. */
export function footprint({ rows }: CellSheet, corner: Corner): Area {
  return { ...corner, rows: rows.length, columns: rows.reduce((most, row) => Math.max(most, row.length), 0) };
}

/** Writes in one sync, and one more for each further block of a very long table. Formulas go in as they are. */
export async function writeSheet(
  target: Excel.Worksheet,
  sheet: CellSheet,
  corner: Corner,
  room: Room,
  onProgress?: Progress,
): Promise<void> {
  const area = footprint(sheet, corner);
  rangeAt(target, area).clear(Excel.ClearApplyTo.all);
  queueFormats(target, sheet, corner, room);
  if (room.sheetIsEmpty) queueFreeze(target, sheet, corner);

  const blocks = blocksOf({ ...area, rows: filledRowCount(sheet) });
  for (const [index, block] of blocks.entries()) {
    const first = block.row - corner.row;
    rangeAt(target, block).formulas = sheet.rows
      .slice(first, first + block.rows)
      .map((row) => Array.from({ length: area.columns }, (_, column) => entryOf(styled(row[column]))));
    await target.context.sync();
    onProgress?.((index + 1) / blocks.length);
  }
}

/** Everything but the cells' contents. It goes first, so that Excel does not parse text. */
export function queueFormats(target: Excel.Worksheet, sheet: CellSheet, corner: Corner, room: Room): void {
  const at = (area: Area): Excel.Range => rangeAt(target, moved(area, corner));
  const cellAt = (row: number, column: number): Excel.Range => at({ row, column, rows: 1, columns: 1 });

  for (const { key, area } of rectangles(sheet.rows, (cell) => numberFormatOf(styled(cell)))) {
    at(area).numberFormat = everyCell(key);
  }
  for (const { key, area } of rectangles(sheet.rows, (cell) => styled(cell).style)) queueStyle(at(area), STYLES[key]);
  sheet.rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const { span = 1 } = styled(cell);
      if (span > 1) at({ row, column, rows: 1, columns: span }).merge();
    }),
  );
  for (const validation of sheet.validations ?? []) queueValidation(at(validation.area), validation);
  for (const area of sheet.statusAreas ?? []) queueStatusColours(at(area));
  for (const area of sheet.doubtAreas ?? []) queueDoubtColours(target, moved(area, corner));

  // Among the user's own cells, columns and rows only grow.
  sheet.widths.forEach((characters, column) => {
    const points = (characters * 7 + 5) * 0.75;
    if (room.sheetIsEmpty || points > room.columnWidths[column]!) cellAt(0, column).format.columnWidth = points;
  });
  for (const [row, points] of Object.entries(sheet.heights ?? {})) {
    if (points > (room.rowHeights.get(Number(row)) ?? 0)) cellAt(Number(row), 0).format.rowHeight = points;
  }
}

function queueFreeze(target: Excel.Worksheet, { freeze }: CellSheet, corner: Corner): void {
  // Further down or across, the frozen part could fill the window.
  if (!freeze || corner.row >= 5 || corner.column >= 3) return;
  const [rows, columns] = [corner.row + freeze.rows, corner.column + freeze.columns];
  if (freeze.columns === 0) target.freezePanes.freezeRows(rows);
  else if (freeze.rows === 0) target.freezePanes.freezeColumns(columns);
  else target.freezePanes.freezeAt(target.getRangeByIndexes(0, 0, rows, columns));
}

function styled(cell: SheetCell | undefined): StyledCell {
  return isStyled(cell) ? cell : { value: cell };
}

function filledRowCount({ rows }: CellSheet): number {
  let count = rows.length;
  while (count > 1 && rows[count - 1]!.every((cell) => entryOf(styled(cell)) === null)) count--;
  return count;
}

/** `null` leaves a cell as it is: cleared. Excel drops a leading apostrophe, even in a text cell. */
function entryOf({ value, formula }: StyledCell): string | number | boolean | null {
  if (formula !== undefined) return `=${formula}`;
  if (value instanceof Problem) return value.code;
  if (typeof value === "string") return value.replace(/^'/, "''") || null;
  return value ?? null;
}

/** Text needs the text format to stay text; under it, a formula or an error would be text too. */
function numberFormatOf({ value, formula, format }: StyledCell): string | undefined {
  if (formula !== undefined || value instanceof Problem) return format === TEXT_FORMAT ? undefined : format;
  return typeof value === "string" && value !== "" ? TEXT_FORMAT : format;
}

function queueStyle({ format }: Excel.Range, style: Style): void {
  const { bold, italic, size, colour, fill, wrap, align, border } = style;
  format.verticalAlignment = "Center";
  if (bold) format.font.bold = true;
  if (italic) format.font.italic = true;
  if (size) format.font.size = size;
  if (colour) format.font.color = `#${colour}`;
  if (fill) format.fill.color = `#${fill}`;
  if (wrap) format.wrapText = true;
  if (align) format.horizontalAlignment = ALIGNMENTS[align];
  for (const edge of border ? EDGES : []) {
    const line = format.borders.getItem(edge);
    line.style = "Continuous";
    line.color = `#${BORDER_COLOUR}`;
  }
}

function queueValidation({ dataValidation }: Excel.Range, { rule, message, lenient }: Validation): void {
  dataValidation.rule =
    "list" in rule
      ? { list: { inCellDropDown: true, source: rule.list.join(",") } }
      : { decimal: { operator: "Between", formula1: rule.min, formula2: rule.max } };
  dataValidation.errorAlert = { showAlert: true, style: lenient ? "Warning" : "Stop", title: "DrumCoup", message };
}

function queueStatusColours({ conditionalFormats }: Excel.Range): void {
  for (const [status, { colour, fill }] of Object.entries(STATUS_COLOURS)) {
    const { cellValue } = conditionalFormats.add(Excel.ConditionalFormatType.cellValue);
    cellValue.rule = { operator: "EqualTo", formula1: `="${status}"` };
    cellValue.format.font.color = `#${colour}`;
    cellValue.format.fill.color = `#${fill}`;
  }
}

/** The formula is written for the area's first cell, and moves with each of the others. */
function queueDoubtColours(target: Excel.Worksheet, area: Area): void {
  const { custom } = rangeAt(target, area).conditionalFormats.add(Excel.ConditionalFormatType.custom);
  custom.rule.formula = `=LEN(${addressOf({ ...area, rows: 1, columns: 1 })})>0`;
  custom.format.font.color = `#${DOUBT_COLOURS.colour}`;
  custom.format.fill.color = `#${DOUBT_COLOURS.fill}`;
}
