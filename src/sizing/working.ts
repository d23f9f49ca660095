import type { Maker } from "../catalogue/model";
import type { Finding } from "../messages/finding";
import { invalid, type Problem } from "../messages/problem";
import { about, type FieldKey } from "../reading/hoist";
import type { Trace } from "./trace";

/**
 * What a calculation leaves behind besides its numbers. Steps are recorded as `work.trace?.step(…)`, beside the line
 * that computes them: without a trace, not even their arguments are evaluated.
 */
export class Working {
  faults: Finding[] | undefined = undefined;
  doubts: Finding[] | undefined = undefined;
  remarks: Finding[] | undefined = undefined;

  constructor(
    public maker: Maker,
    readonly trace?: Trace,
  ) {}

  /** Starts on another hoist. */
  begin(maker: Maker): void {
    this.maker = maker;
    this.faults = this.doubts = this.remarks = undefined;
  }

  /** A doubt or a remark. */
  note(finding: Finding): void {
    if (finding.level === "doubt") this.doubts = withOneMore(this.doubts, finding);
    else this.remarks = withOneMore(this.remarks, finding);
  }

  /** Records why a quantity cannot be had, and returns 0, "not known". */
  refuse(field: FieldKey | undefined, finding: Finding): 0 {
    this.faults = withOneMore(this.faults, about(field, finding));
    return 0;
  }

  /** For a caller that wants one value: the value, or the first refusal. */
  answer(value: number): number | Problem {
    return this.faults ? invalid(this.faults[0]!) : value;
  }
}

/** `push` would give each short list room for sixteen. */
function withOneMore(findings: Finding[] | undefined, finding: Finding): Finding[] {
  if (findings === undefined) return [finding];
  if (findings.length === 1) return [findings[0]!, finding];
  findings.push(finding);
  return findings;
}
