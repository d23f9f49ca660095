import { fault, type Finding, sentenceOf } from "./finding";

/**
 * Why there is no answer, in words that name the cause and the mend. The core returns problems instead of throwing:
 * one bad row is an ordinary outcome of sizing a list.
 */
export class Problem {
  constructor(
    /** `#VALUE!` for input that is wrong, `#N/A` for good input that has no answer. */
    readonly code: "#VALUE!" | "#N/A",
    readonly finding: Finding,
  ) {}

  get message(): string {
    return sentenceOf(this.finding);
  }
}

/** A cell as we hand it back: never null, NaN or infinite. */
export type OutputCell = string | number | boolean | Problem;

const problemWith =
  (code: Problem["code"]) =>
  (finding: Finding): Problem =>
    new Problem(code, finding);

export const invalid = problemWith("#VALUE!");
export const unavailable = problemWith("#N/A");

/** For a refusal that is no finding on a hoist, such as a sheet that is protected. */
export function refusal(text: string): Problem {
  return invalid(fault("inWords", { text }));
}
