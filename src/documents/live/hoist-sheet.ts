import type { Catalogue } from "../../catalogue/catalogue";
import { type Cell, columnLetters } from "../../common/cells";
import { counted } from "../../common/text";
import { choicesOf, type Field, FIELD, MAX_SERVICE_FACTOR } from "../../reading/fields";
import { TO_CONFIRM } from "../../reading/result-columns";
import { acrossPages } from "../../sheet/across-pages";
import type { Sheet, SheetCell, StyleName, Validation } from "../../sheet/sheet";
import { unitRuleOf } from "../small-values";
import { type Issue, listTitle } from "../title-block";
import { bareRange } from "../typed-numbers";
import type { RowCalculator } from "./calculator/row-calculator";
import type { Scalar } from "./calculator/values";
import type { SheetColumn } from "./columns";
import type { InputRow } from "./input-rows";
import { ruleOf } from "./input-rules";

/** Beyond this many rows a formula is stored once for its column, as Excel does after filling down. */
const MOST_ROWS_WRITTEN_OUT = 200;
const HEADER_POINTS = 125;

export function hoistSheet(
  columns: readonly SheetColumn[],
  rows: readonly InputRow[],
  calculator: RowCalculator,
  catalogue: Catalogue,
  issue: Issue,
): Sheet {
  const places = new Map(columns.map(({ id }, place) => [id, place]));
  const inRow = (formula: string, row: number): string =>
    formula.replace(/\{([\w.:]+)\}/g, (_, ids: string) =>
      ids.replace(/[^:]+/g, (id) => `${columnLetters(places.get(id)!)}${row + 1}`),
    );
  const [widths, printed] = [columns.map(({ width }) => width), places.get("preparedFrom")! + 1];
  const fillDown = rows.length > MOST_ROWS_WRITTEN_OUT;

  const body = rows.map(({ inputs }, index) => {
    const typed = columns.map(({ field, cells }) => (field ? inputs[field.key] : (cells?.[index] as Scalar)) ?? null);
    const values = calculator.calculate(typed);
    return columns.map(({ formula, cells, look: { style, format } }, place): SheetCell => {
      if (cells) return asWritten(cells[index], style);
      const value = values[place]!;
      if (formula === undefined) return { style, format, value };
      if (fillDown && index > 0) return { style, format, value, filledDown: true };
      return { style, format, value, formula: inRow(formula, index + 1) };
    });
  });

  const bodyOf = (column: number): Validation["area"] => ({ row: 1, column, rows: rows.length, columns: 1 });
  return {
    name: "Hoists",
    rows: [
      columns.map(({ header, headerStyle, headerFormat }) => ({
        value: header,
        style: headerStyle,
        format: headerFormat,
      })),
      ...body,
    ],
    widths,
    filter: { row: 0, column: 0, rows: rows.length + 1, columns: columns.length },
    heights: { 0: HEADER_POINTS },
    freeze: { rows: 1, columns: 1 },
    validations: columns.flatMap(({ field }, column) =>
      field && field !== FIELD.name ? { area: bodyOf(column), ...validationOf(field, catalogue) } : [],
    ),
    statusAreas: [bodyOf(places.get("Status")!)],
    doubtAreas: [bodyOf(places.get("issued")!)],
    print: {
      ...acrossPages(widths.slice(0, printed), 0, { from: places.get("Coupling")!, to: places.get("Status")! }),
      area: { row: 0, column: 0, rows: rows.length + 1, columns: printed },
      titleRow: 0,
      header: listTitle("Drum couplings", issue),
      footer: footerOf(rows, catalogue),
    },
  };
}

/** A status may print on one page and its doubts on the next, so every page says that there are some. */
function footerOf(rows: readonly InputRow[], { versions }: Catalogue): string {
  const doubted = rows.filter(({ doubts }) => doubts).length;
  return doubted > 0 ? `Issued with doubts on ${counted(doubted, "hoist")}: see ${TO_CONFIRM}. ${versions}` : versions;
}

function asWritten(cell: Cell, style: StyleName | undefined): SheetCell {
  if (typeof cell !== "object" || cell === null) return { style, value: cell === "" ? null : cell };
  return { style, error: cell.code ?? "#N/A" };
}

/** Lenient where a small value may be text with its unit. */
function validationOf(field: Field, catalogue: Catalogue): Omit<Validation, "area"> {
  const { measure } = field;
  const choices = choicesOf(field, catalogue);
  const message = ruleOf(field);
  if (field === FIELD.serviceFactor) return { rule: { min: 1, max: MAX_SERVICE_FACTOR }, message };
  if (measure) return { rule: bareRange(measure), message, lenient: unitRuleOf(measure) !== undefined };
  const listName = field === FIELD.installed ? "Size_name" : field === FIELD.series ? "Series_name" : undefined;
  return { rule: { list: choices ?? [], listName }, message };
}
