import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CellValueType, LocaleType, LogLevel, Univer, type ICellData } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import "@univerjs/engine-formula/facade";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import "@univerjs/sheets/facade";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/sheets-formula/facade";
import { HostError, loadFunctions } from "../../scripts/load-functions";
import { DIST } from "./dist";
import { shapeArguments, type Argument } from "./excel/function-calls";
import { withoutStructuredReferences } from "./excel/structured-references";
import type { Value, Worksheet } from "./excel/workbook";

/** Room for spills past the last filled cell. */
const SPARE = { rows: 400, columns: 60 };
const isErrorCode = (value: unknown): value is string => /^#[A-Z/0]+[!?A]$/.test(String(value));

const mapDeep = (value: unknown, convert: (cell: unknown) => unknown): unknown =>
  Array.isArray(value) ? Array.from(value, (inner) => mapDeep(inner, convert)) : convert(value);

/** Univer parses a returned string as if it were typed, unless it is quoted. */
function toResult(cell: unknown): unknown {
  if (cell instanceof HostError) return cell.code;
  return typeof cell === "string" ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** The functions in the built bundle, by id, with errors going in and out as Univer writes them: as their codes. */
function builtFunctions() {
  const metadata = JSON.parse(readFileSync(join(DIST, "functions.json"), "utf8"));
  return Object.entries(loadFunctions(DIST)).map(([id, body]) => ({
    id,
    call(...given: unknown[]) {
      const shaped = shapeArguments(metadata, id, given as Argument[]);
      const values = mapDeep(shaped, (cell) => (isErrorCode(cell) ? new HostError(cell, "") : (cell ?? null)));
      try {
        return mapDeep(body(...(values as unknown[]), {}), toResult);
      } catch (error) {
        if (error instanceof HostError) return error.code;
        throw error;
      }
    },
  }));
}

function toCellData(value: Value): ICellData {
  if (typeof value === "object") return { f: `=${value.error}` };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  return { v: value, t: typeof value === "string" ? CellValueType.STRING : CellValueType.NUMBER };
}

function fromCellData({ v, t }: ICellData): Value {
  if (t === CellValueType.BOOLEAN) return Boolean(v);
  return isErrorCode(v) ? { error: v } : (v ?? "");
}

/** A sheet of values that formulas refer to. */
function referredTo(sheet: Worksheet) {
  const cellData: Record<number, Record<number, ICellData>> = {};
  for (const { row, column, cell } of sheet.filled()) (cellData[row] ??= {})[column] = toCellData(cell.value);
  return { id: sheet.id, name: sheet.name, rowCount: SPARE.rows, columnCount: SPARE.columns, cellData };
}

/**
 * Evaluates a sheet's formulas in Univer with the built functions, and stores results and spills in the sheet.
 * The formulas may refer to the values of `others`.
 */
export async function calculate(sheet: Worksheet, ...others: Worksheet[]): Promise<Worksheet> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  for (const { row, column, cell } of sheet.filled()) {
    if (cell.spilled) sheet.put(row, column, undefined);
    else {
      const formula = cell.formula && withoutStructuredReferences(cell.formula, sheet, row);
      (cellData[row] ??= {})[column] = formula ? { f: formula } : toCellData(cell.value);
    }
  }
  const used = sheet.usedArea()!;
  const rowCount = used.row + used.rows + SPARE.rows;
  const columnCount = used.column + used.columns + SPARE.columns;

  const univer = new Univer({ locale: LocaleType.EN_US, locales: { enUS: {} }, logLevel: LogLevel.ERROR });
  try {
    univer.registerPlugin(UniverFormulaEnginePlugin);
    univer.registerPlugin(UniverSheetsPlugin);
    univer.registerPlugin(UniverSheetsFormulaPlugin);
    const api = FUniver.newAPI(univer);
    const sheets = [{ id: "own", name: sheet.name, rowCount, columnCount }, ...others.map(referredTo)];
    const grid = api
      .createWorkbook({ sheets: Object.fromEntries(sheets.map((one) => [one.id, one])) })
      .getSheetBySheetId("own")!;
    for (const { id, call } of builtFunctions()) api.getFormula().registerFunction(`DRUMCOUP.${id}`, call as never);
    grid.getRange(0, 0, rowCount, columnCount).setValues(cellData);
    await api.getFormula().onCalculationResultApplied();

    for (let row = 0; row < rowCount; row++) {
      for (let column = 0; column < columnCount; column++) {
        const [before, after] = [sheet.at(row, column), grid.getSheet().getCell(row, column)];
        if (before?.formula) before.value = fromCellData(after ?? {});
        else if (!before && (after?.v ?? null) !== null) {
          sheet.put(row, column, { value: fromCellData(after!), spilled: true });
        }
      }
    }
    return sheet;
  } finally {
    univer.dispose();
  }
}
