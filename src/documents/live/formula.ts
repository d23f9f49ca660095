import type { Slots, SlotsOf } from "../../messages/template";
import { STALE_SHARE } from "../../sizing/cross-check";
import { TOLERANCE } from "../../common/arithmetic";

/**
 * A column of formulas. A formula names a cell of its own row as `{id}` and never looks at another row. The ids are
 * those of other columns, `typed.payloadKg` for an input as typed, and `payloadKg` for it once checked.
 */
export interface FormulaColumn {
  readonly id: string;
  readonly header: string;
  readonly formula: string;
  readonly format?: string;
  /** In characters. */
  readonly width?: number;
}

type Look = Pick<FormulaColumn, "format" | "width">;

/** In a step, 0 means "not known", and shows as a dash. */
export const WHOLE: Look = { format: '#,##0;-#,##0;"–"' };
export const DECIMALS: Look = { format: '#,##0.000;-#,##0.000;"–"' };
export const SENTENCES: Look = { width: 30 };

/** Makes columns that show nothing while the column `gate` shows nothing. A formula may be set over several lines. */
export function after(gate: string): (id: string, header: string, formula: string, look?: Look) => FormulaColumn {
  return (id, header, formula, look) => ({
    id,
    header,
    formula: `IF({${gate}}="","",${formula.replace(/\n\s*/g, "")})`,
    ...look,
  });
}

export function text(literal: string): string {
  return `"${literal.replaceAll('"', '""')}"`;
}

export function number(value: number): string {
  const plain = value === 0 || (value >= 1e-3 && value < 1e6);
  return plain ? String(value) : value.toExponential().toUpperCase();
}

/** Joins the template's words, as text, with the formulas put into it. */
export function words(literals: readonly string[], ...formulas: readonly string[]): string {
  const isLiteral = (part = ""): boolean => /^"(?:[^"]|"")*"$/.test(part);
  const parts: string[] = [];
  for (const part of literals.flatMap((literal, index) => [literal && text(literal), formulas[index]])) {
    if (isLiteral(part) && isLiteral(parts[parts.length - 1])) parts.push(parts.pop()!.slice(0, -1) + part!.slice(1));
    else if (part) parts.push(part);
  }
  return parts.join("&");
}

/** A sentence of src/messages, with a formula in each slot. */
export function worded<Template extends string>(template: Template, ...[slots]: SlotsOf<Template>): string {
  const [start, ...rest] = template.split(/\{(\w+(?::\w)?)\}/);
  const formulas = rest.flatMap((slot, index) => {
    if (index % 2 === 1) return [];
    const [name, places] = slot.split(":");
    const formula = String((slots as Slots)[name!]);
    return places ? `ROUND(${formula},${places})` : formula;
  });
  return words([start!, ...rest.filter((_, index) => index % 2 === 1)], ...formulas);
}

/** The text `then`, or none. */
export function when(test: string, then: string): string {
  return `IF(${test},${then},"")`;
}

/** The result of the first test that holds. */
export function firstOf(cases: readonly (readonly [test: string, then: string])[], otherwise: string): string {
  return cases.reduceRight((rest, [test, then]) => `IF(${test},${then},${rest})`, otherwise);
}

/** The words whose tests hold, with commas between them. */
export function listOf(items: readonly (readonly [test: string, word: string])[]): string {
  return `MID(${items.map(([test, word]) => when(test, text(`, ${word}`))).join("&")},3,200)`;
}

const WITH_TOLERANCE = `*(1+${number(TOLERANCE)})`;

/** `limit` is a product at most: a sum needs brackets. */
export function within(value: string, limit: string): string {
  return `${value}<=${limit}${WITH_TOLERANCE}`;
}

export function exceeds(value: string, limit: string): string {
  return `${value}>${limit}${WITH_TOLERANCE}`;
}

export function differ(given: string, derived: string): string {
  return exceeds(`ABS(${given}-${derived})`, `${derived}*${STALE_SHARE}`);
}
