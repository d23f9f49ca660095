import { CONFIRM } from "./doubts";
import { type Finding, type Level, sentenceOf } from "./finding";

/** A hoist's findings as one text. Rows with the same findings get the same text, which is joined once. */
export class Notes {
  static readonly NONE = new Notes("", "fault", true);
  private longer: WeakMap<Finding, Notes> | undefined = undefined;

  private constructor(
    readonly text: string,
    private readonly endsWith: Level,
    private readonly isShared: boolean,
  ) {}

  /** A run of doubts starts with `Confirm:`. */
  and(findings: readonly Finding[], from = 0): Notes {
    return from < findings.length ? this.andOne(findings[from]!).and(findings, from + 1) : this;
  }

  private andOne(finding: Finding): Notes {
    // A doubt or remark that has been worded before belongs to more than one row.
    const isShared = this.isShared && finding.level !== "fault" && finding.text !== undefined;
    const known = isShared ? this.longer?.get(finding) : undefined;
    if (known) return known;
    const head = finding.level === "doubt" && this.endsWith !== "doubt" ? `${CONFIRM} ` : "";
    const notes = new Notes((this.text && this.text + " ") + head + sentenceOf(finding), finding.level, isShared);
    if (isShared) (this.longer ??= new WeakMap()).set(finding, notes);
    return notes;
  }
}
