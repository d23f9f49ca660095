/**
 * Why there is no answer, in words that name the cause and the mend. The core returns problems instead of throwing:
 * one bad row is an ordinary outcome of sizing a list.
 */
export class Problem {
  constructor(
    /** `#VALUE!` for input that is wrong, `#N/A` for good input that has no answer. */
    readonly code: "#VALUE!" | "#N/A",
    readonly message: string,
  ) {}
}

export function invalid(message: string): Problem {
  return new Problem("#VALUE!", message);
}

export function unavailable(message: string): Problem {
  return new Problem("#N/A", message);
}
