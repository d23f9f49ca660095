import { DOUBTS } from "./doubts";
import { FAULTS } from "./faults";
import { PHRASES, REMARKS } from "./remarks";
import { fill, type Slots, type SlotsOf } from "./template";

/**
 * A fault leaves no result to trust. A doubt is an assumption whose other reading may need a larger coupling. A remark
 * says how the result came about.
 */
export type Level = "fault" | "doubt" | "remark";

export type FindingId = keyof typeof FAULTS | keyof typeof DOUBTS | keyof typeof REMARKS;

/** Plain data, so that it can cross to a worker. It becomes a sentence only where it is shown. */
export interface Finding {
  readonly level: Level;
  readonly id: FindingId;
  readonly slots: Slots | undefined;
  /** The key of the hoist field that it is about, beside which a form shows it. */
  readonly field: string | undefined;
  /** The user's labels that a map could settle it by. */
  readonly labels: readonly string[] | undefined;
  /** The sentence, once it has been asked for: many rows share a finding. */
  text: string | undefined;
}

const SENTENCES: Readonly<Record<FindingId, string>> = { ...FAULTS, ...DOUBTS, ...REMARKS };

function maker<Table extends Partial<Record<FindingId, string>>>(level: Level) {
  return <Id extends keyof Table & FindingId>(id: Id, ...slots: SlotsOf<Table[Id]>): Finding => ({
    level,
    id,
    slots: slots[0],
    field: undefined,
    labels: undefined,
    text: undefined,
  });
}

export const fault = maker<typeof FAULTS>("fault");
export const doubt = maker<typeof DOUBTS>("doubt");
export const remark = maker<typeof REMARKS>("remark");

/** A part of a sentence that also stands alone in a cell, such as a failed check. */
export function phrase<Id extends keyof typeof PHRASES>(id: Id, ...[slots]: SlotsOf<(typeof PHRASES)[Id]>): string {
  return fill(PHRASES[id], slots);
}

export function aboutLabels(labels: readonly string[], { level, id, slots, field, text }: Finding): Finding {
  return { level, id, slots, field, labels, text };
}

export function sentenceOf(finding: Finding): string {
  return (finding.text ??= fill(SENTENCES[finding.id], finding.slots));
}

/** The sentences as one text. */
export function textOf(findings: readonly Finding[]): string {
  let text = "";
  for (let index = 0; index < findings.length; index++) {
    text = index === 0 ? sentenceOf(findings[0]!) : text + " " + sentenceOf(findings[index]!);
  }
  return text;
}

export const NO_FINDINGS: readonly Finding[] = [];
