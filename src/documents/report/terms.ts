import type { Step } from "../../sizing/lines";
import { WORD } from "../../sizing/trace";

/** A figure on the page that has a cell: an input, a constant, or a step whose formula is made from its equation. */
export interface Term {
  readonly symbol: string;
  readonly value: number;
  readonly isInput?: boolean;
  readonly step?: Step;
  /** What each word of the step's equation stands for. */
  readonly uses: ReadonlyMap<string, Term>;
  /** The input that a step only repeats. */
  readonly repeats?: Term;
}

const NO_USES = new Map<string, Term>();

/** Excel refuses C and c, and takes FRmax and Frmax for one name. */
const NAMES: Readonly<Record<string, string>> = { C: "C_service", c: "c_size", Frmax: "F_r_rated", φ: "phi" };

/** `m1` is a cell's address, so it becomes `m_1`. */
function nameOf(symbol: string): string {
  if (/^[a-z]{5,}$/.test(symbol)) return symbol;
  return NAMES[symbol] ?? symbol.replace(/^(.)(?=.)/, "$1_").replace("η", "eta");
}

/** The figures of one calculation, and the formulas between them. Add all of them before asking for a name. */
export class Terms {
  /** For each symbol, the figures that it has stood for in turn. */
  private readonly history = new Map<string, Term[]>();

  add(symbol: string, value: number, more: Partial<Term> = {}): Term {
    const term = { symbol, value, uses: NO_USES, ...more };
    this.history.set(symbol, [...(this.history.get(symbol) ?? []), term]);
    return term;
  }

  latest(symbol: string): Term | undefined {
    return this.history.get(symbol)?.at(-1);
  }

  /** The ratings, factors and constants: what is neither typed nor calculated. */
  get lookedUp(): Term[] {
    return [...this.history.values()]
      .flat()
      .filter(({ isInput, uses, value }) => !isInput && uses.size === 0 && value > 0);
  }

  addStep(step: Step): Term {
    const { symbol, value, equation, inputs } = step;
    const earlier = this.history.get(symbol) ?? [];
    const input = earlier.find(({ isInput }) => isInput);
    if (!inputs && input && equation.includes("given")) {
      const isLatest = earlier.at(-1) === input;
      const repeat = { symbol, value, step, uses: new Map([["given", input]]), repeats: input };
      return isLatest ? repeat : this.add(symbol, value, repeat);
    }
    const termFor = (word: string): Term | undefined =>
      word === "given" ? earlier.at(-2) : word === "derived" ? earlier.at(-1) : this.latest(word);
    const words = Object.keys(inputs ?? {});
    return this.add(symbol, value, { step, uses: new Map(words.map((word) => [word, termFor(word)!])) });
  }

  /** The last figure of a symbol has its plain name. A step that only repeats an input has none. */
  nameOf(term: Term): string | undefined {
    const all = this.history.get(term.symbol)!;
    const place = all.indexOf(term);
    if (place < 0) return undefined;
    if (place === all.length - 1) return nameOf(term.symbol);
    const before = all.slice(0, place).filter(({ isInput }) => !isInput).length;
    return `${nameOf(term.symbol)}_${term.isInput ? "given" : `derived${before || ""}`}`;
  }

  /** The printed equation, as a spreadsheet spells it. Undefined for a figure that is looked up. */
  formulaOf({ step, uses, repeats }: Term): string | undefined {
    if (repeats) return this.nameOf(repeats);
    if (uses.size === 0) return undefined;
    return step!.equation
      .replace(WORD, (word) => (uses.has(word) ? this.nameOf(uses.get(word)!)! : word.toUpperCase()))
      .replaceAll("π", "PI()")
      .replaceAll("·", "*")
      .replaceAll("−", "-")
      .replaceAll(" ", "");
  }

  /** Whether a change of `input` gets through to the figure that a symbol ends on. */
  reaches(input: Term, symbol: string): boolean {
    const follows = (term: Term): boolean => term === input || [...term.uses.values()].some(follows);
    const last = this.latest(symbol);
    return !!last && follows(last);
  }
}
