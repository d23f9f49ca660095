import type { ReactElement } from "react";
import { type Finding, sentenceOf } from "../../src/messages/finding";
import { largestPayloadOf, payloadFindings } from "../../src/sizing/largest-payload";
import { replacementFindings, replacementInWords, replacementOf } from "../../src/sizing/replacement";
import type { Sizing } from "../../src/sizing/size-hoist";
import { Doubts } from "../parts/Doubts";
import { Fold } from "../parts/Fold";
import { withUnit } from "../parts/format";
import { Notes } from "../parts/Notes";
import { usePane } from "../state/pane";

function Findings({ findings, title }: { findings: readonly Finding[]; title: string }): ReactElement {
  const at = (isDoubt: boolean): string[] =>
    findings.filter(({ level }) => (level === "doubt") === isDoubt).map(sentenceOf);
  return (
    <>
      <Notes notes={at(false)} />
      <Doubts title={title} sentences={at(true)} />
    </>
  );
}

/** For an installed coupling that fails. */
export function ReplacementFold({ sizing }: { sizing: Sizing | undefined }): ReactElement | null {
  const { catalogue } = usePane();
  const replacement = sizing?.status === "FAILS" && replacementOf(sizing, catalogue);
  if (!replacement) return null;
  return (
    <Fold title="Replacement" aside={replacementInWords(replacement)} open>
      <Findings title="To confirm before ordering" findings={replacementFindings(sizing, catalogue, replacement)} />
    </Fold>
  );
}

export function LargestPayloadFold({ sizing }: { sizing: Sizing | undefined }): ReactElement {
  const largest = sizing && largestPayloadOf(sizing);
  const findings = sizing ? payloadFindings(sizing, largest) : [];
  const isDoubted = findings.some(({ level }) => level === "doubt");
  const figure = largest?.kg ? `${withUnit(largest.kg, "kg")}, coupling alone` : "none";
  return (
    <div hidden={!sizing?.size}>
      <Fold title="Largest payload" aside={figure + (isDoubted ? "; to confirm" : "")} open={!!sizing?.hoist.installed}>
        <Findings title="To confirm for this payload" findings={findings} />
      </Fold>
    </div>
  );
}
