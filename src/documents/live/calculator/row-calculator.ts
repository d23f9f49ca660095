import { FUNCTIONS } from "./functions";
import { operate, OPERATORS, type Scalar, single, type Value, VALUE_ERROR } from "./values";

type Expression = () => Value;

const TOKEN = /"(?:[^"]|"")*"|\{[\w.:]+\}|#VALUE!|[\d.]+(?:E[+-]?\d+)?|[A-Za-z_][\w.]*\(?|<[>=]|>=|[^]/g;

/**
 * Works out a row's formulas, so that the file can carry their values. It knows spreadsheets and no engineering: a
 * saved value is what its formula gives. Formulas name a cell of their row as `{id}`, and a run of them as `{from:to}`.
 */
export class RowCalculator {
  private readonly expressions: readonly (Expression | undefined)[];
  private values: (Scalar | undefined)[] = [];

  constructor(
    private readonly columns: readonly { readonly id: string; readonly formula?: string }[],
    /** What each defined name stands for. */
    private readonly names: ReadonlyMap<string, Value>,
  ) {
    this.expressions = columns.map(({ formula }) => (formula === undefined ? undefined : this.compile(formula)));
  }

  /** Every cell of the row, from those that are typed in. */
  calculate(typed: readonly Scalar[]): Scalar[] {
    this.values = this.expressions.map((expression, column) => (expression ? undefined : (typed[column] ?? null)));
    return this.columns.map((_, column) => this.valueAt(column));
  }

  private valueAt(column: number): Scalar {
    const known = this.values[column];
    return known === undefined ? (this.values[column] = single(this.expressions[column]!()) ?? 0) : known;
  }

  private compile(formula: string): Expression {
    const tokens = formula.match(TOKEN)!;
    const fail = (what: string): never => {
      throw new Error(`The live workbook's formula ${formula} has ${what}.`);
    };
    const skip = (token: string): boolean => tokens[0] === token && tokens.shift() === token;

    const expression = (level = 0): Expression => {
      const operators = OPERATORS[level];
      if (!operators) return operand();
      let left = expression(level + 1);
      while (Object.hasOwn(operators, tokens[0] ?? "")) {
        const [first, operator, second] = [left, operators[tokens.shift()!]!, expression(level + 1)];
        left = () => operate(operator, first(), second());
      }
      return left;
    };

    const bracketed = (): Expression[] => {
      if (skip(")")) return [];
      const parts = [expression()];
      while (skip(",")) parts.push(expression());
      return skip(")") ? parts : fail("an open bracket");
    };

    const operand = (): Expression => {
      const token = tokens.shift() ?? fail("no end");
      if (token === "(") return bracketed()[0]!;
      if (token.startsWith("{")) return this.reference(token.slice(1, -1)) ?? fail(`the unknown column ${token}`);
      if (token.endsWith("(")) {
        const call = FUNCTIONS[token.slice(0, -1)] ?? fail(`the unknown function ${token})`);
        const parts = bracketed();
        return () => call(...parts);
      }
      const value = this.constant(token) ?? fail(`the unknown name ${token}`);
      return () => value;
    };

    const whole = expression();
    return tokens.length === 0 ? whole : fail(`a stray ${tokens[0]}`);
  }

  private constant(token: string): Value | undefined {
    if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
    if (token === "#VALUE!") return VALUE_ERROR;
    return /^\d/.test(token) ? Number(token) : this.names.get(token);
  }

  private reference(ids: string): Expression | undefined {
    const [from = -1, to] = ids.split(":").map((wanted) => this.columns.findIndex(({ id }) => id === wanted));
    if (from < 0 || to === -1) return undefined;
    if (to === undefined) return () => this.valueAt(from);
    const run = Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
    return () => run.map((column) => this.valueAt(column));
  }
}
