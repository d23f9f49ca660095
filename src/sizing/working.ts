import type { Maker } from "../catalogue/model";
import { Problem } from "../messages/problem";
import type { Fault } from "../reading/hoist";
import type { Trace } from "./trace";

/**
 * What a calculation leaves behind besides its numbers. Steps are recorded as `work.trace?.step(…)`, beside the line
 * that computes them: without a trace, not even their arguments are evaluated.
 */
export class Working {
  /** The notes as one text, as a cell shows them. */
  notes = "";
  faults: Fault[] | undefined = undefined;

  constructor(
    readonly maker: Maker,
    readonly trace?: Trace,
  ) {}

  note(text: string): void {
    this.notes = this.notes === "" ? text : this.notes + " " + text;
    this.trace?.notes.push(text);
  }

  /** Records why a quantity cannot be had, and returns 0, "not known". */
  refuse(field: Fault["field"], message: string): 0 {
    (this.faults ??= []).push({ field, message });
    return 0;
  }

  /** For a caller that wants one value: the value, or the first refusal. */
  answer(value: number): number | Problem {
    return this.faults ? new Problem("#VALUE!", this.faults[0]!.message) : value;
  }
}
