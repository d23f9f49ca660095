/**
 * A column of formulas. A formula names a cell of its own row as `{id}` and never looks at another row. The ids are
 * those of other columns, `typed.payloadKg` for an input as typed, and `payloadKg` for it as a number.
 */
export interface FormulaColumn {
  readonly id: string;
  readonly header: string;
  readonly formula: string;
  /** Absent for text. */
  readonly format?: string;
  /** In characters. */
  readonly width?: number;
}

type Look = Pick<FormulaColumn, "format" | "width">;

/** A formula must stay short enough to be read, in the last row of the longest list too. */
const LONGEST_FORMULA = 250;
const LONGEST_ADDRESS = "AA10000";

/** In a step, 0 means "not known", and shows as a dash. */
export const WHOLE: Look = { format: '#,##0;-#,##0;"–"' };
export const DECIMALS: Look = { format: '#,##0.000;-#,##0.000;"–"' };

/** Makes columns that show nothing unless the column `gate` holds 0. A formula may be set over several lines. */
export function unless(gate: string): (id: string, header: string, formula: string, look?: Look) => FormulaColumn {
  return (id, header, formula, look) => ({
    id,
    header,
    formula: `IF({${gate}}<>0,"",${formula.replace(/\n\s*/g, "")})`,
    ...look,
  });
}

/** The text `then`, or none. */
export function when(test: string, then: string): string {
  return `IF(${test},${then},"")`;
}

/** The result of the first test that holds. */
export function firstOf(cases: readonly (readonly [test: string, then: string])[], otherwise: string): string {
  return cases.reduceRight((rest, [test, then]) => `IF(${test},${then},${rest})`, otherwise);
}

/** As few runs of `items` as give a short formula each. */
export function inShortRuns<T>(items: readonly T[], formulaOf: (run: readonly T[]) => string): T[][] {
  const runs: T[][] = [];
  for (const item of items) {
    const fits = (run: T[]): boolean =>
      formulaOf([...run, item]).replace(/\{[\w.]+\}/g, LONGEST_ADDRESS).length <= LONGEST_FORMULA;
    (runs.find(fits) ?? runs[runs.push([]) - 1]!).push(item);
  }
  return runs;
}
