import { SIZES, VERSIONS } from "../../catalogue/catalogue";
import { type Cell, columnLetters } from "../../common/cells";
import { type Field, FIELD, MAX_SERVICE_FACTOR } from "../../reading/fields";
import type { Sheet, SheetCell, Validation } from "../../sheet/sheet";
import type { RowCalculator } from "./calculator/row-calculator";
import type { SheetColumn } from "./columns";
import { bareRange, ruleOf } from "./input-checks";
import type { InputRow } from "./input-rows";
import { unitRuleOf } from "./small-values";

/** Beyond this many rows a formula is stored once for its column, as Excel does after filling down. */
const MOST_ROWS_WRITTEN_OUT = 200;
const HEADER_POINTS = 92;

export function hoistSheet(
  columns: readonly SheetColumn[],
  rows: readonly InputRow[],
  calculator: RowCalculator,
): Sheet {
  const places = new Map(columns.map(({ id }, place) => [id, place]));
  const inRow = (formula: string, row: number): string =>
    formula.replace(/\{([\w.:]+)\}/g, (_, ids: string) =>
      ids.replace(/[^:]+/g, (id) => `${columnLetters(places.get(id)!)}${row + 1}`),
    );
  const fillDown = rows.length > MOST_ROWS_WRITTEN_OUT;

  const body = rows.map(({ inputs, extras }, index) => {
    const values = calculator.calculate(columns.map(({ field }) => (field && inputs[field.key]) ?? null));
    return columns.map(({ formula, extra, look: { style, format } }, place): SheetCell => {
      if (extra !== undefined) return carried(extras[extra]);
      const value = values[place]!;
      if (formula === undefined) return { style, format, value };
      if (fillDown && index > 0) return { style, format, value, filledDown: true };
      return { style, format, value, formula: inRow(formula, index + 1) };
    });
  });

  const bodyOf = (column: number): Validation["area"] => ({ row: 1, column, rows: rows.length, columns: 1 });
  return {
    name: "Hoists",
    rows: [columns.map(({ header, headerStyle }) => ({ value: header, style: headerStyle })), ...body],
    widths: columns.map(({ width }) => width),
    heights: { 0: HEADER_POINTS },
    freeze: { rows: 1, columns: 1 },
    validations: columns.flatMap(({ field }, column) =>
      field && field !== FIELD.name ? { area: bodyOf(column), ...validationOf(field) } : [],
    ),
    statusAreas: [bodyOf(places.get("Status")!)],
    print: {
      orientation: "landscape",
      pagesWide: 2,
      area: { row: 0, column: 0, rows: rows.length + 1, columns: places.get("Notes")! + 1 },
      titleRow: 0,
      titleColumn: 0,
      footer: VERSIONS,
    },
  };
}

function carried(cell: Cell): SheetCell {
  if (typeof cell !== "object" || cell === null) return { style: "body", value: cell };
  return { style: "body", error: cell.code ?? "#N/A" };
}

/** Lenient where the checks take more than a rule can say: other spellings, or a small value with its unit. */
function validationOf(field: Field): Omit<Validation, "area"> {
  const { measure, choices } = field;
  const message = ruleOf(field);
  if (field === FIELD.serviceFactor) return { rule: { min: 1, max: MAX_SERVICE_FACTOR }, message };
  if (measure) return { rule: bareRange(measure), message, lenient: unitRuleOf(measure) !== undefined };
  const rule = choices ? { list: choices } : { list: SIZES.map((size) => size.designation), listName: "Size_name" };
  return { rule, message, lenient: true };
}
