import type { ReactElement } from "react";
import { KEY_NOTE, type KeyCheck } from "../../src/sizing/key-pressure";
import { ChoiceField, TextField } from "../parts/fields";
import { withUnit } from "../parts/format";
import { useLayout } from "../parts/layout";
import { Utilisation } from "../parts/Utilisation";
import { Verdict } from "../parts/Verdict";
import { usePane } from "../state/pane";
import type { KeyForm, KeyOutcome } from "../form/keys";

export function KeyVerdict({ outcome: { check, begun } }: { outcome: KeyOutcome }): ReactElement | null {
  if (typeof check === "string") return begun ? <Verdict status="not checked" /> : null;
  return (
    <span aria-live="polite">
      Estimate: <Verdict status={check.passes ? "OK" : "FAILS"} />
    </span>
  );
}

export function KeyCheckFields({ outcome }: { outcome: KeyOutcome }): ReactElement {
  const layout = useLayout();
  const { draft, setDraft } = usePane();
  const bound = (name: keyof KeyForm): { value: string; onChange: (text: string) => void } => ({
    value: draft.keys[name],
    onChange: (text) => setDraft((now) => ({ ...now, keys: { ...now.keys, [name]: text } })),
  });
  const { check } = outcome;
  return (
    <>
      <div className={layout.fields}>
        <TextField
          label="Bearing length [mm]"
          help="The straight part of the key that lies in the hub."
          error={outcome.lengthError}
          {...bound("bearingLength")}
        />
        <ChoiceField label="Number of keys" options={["1", "2"]} {...bound("keys")} />
        <TextField
          label="Yield strength [MPa]"
          placeholder="of the weakest part"
          help="The lowest of shaft, key and hub."
          error={outcome.yieldError}
          {...bound("yieldStrength")}
        />
      </div>
      {typeof check === "string" ? <p className={layout.small}>{check}</p> : <Pressure check={check} />}
      <p className={layout.quiet}>{KEY_NOTE}</p>
    </>
  );
}

function Pressure({ check }: { check: KeyCheck }): ReactElement {
  const layout = useLayout();
  const { b, h, t1, t2, tolerance, remarks } = check.keyway;
  return (
    <>
      <Utilisation
        label="Pressure"
        unit="MPa"
        value={check.pressureMPa}
        limit={check.limitMPa}
        utilisation={check.utilisation}
      />
      <p className={layout.small}>
        Key {b} × {h} mm to DIN 6885-1; depth {t1} mm in the shaft and {t2} mm in the hub, +{tolerance}.{" "}
        {remarks.join(" ")}
        {check.countedLengthMm < check.bearingLengthMm &&
          ` Only ${withUnit(check.countedLengthMm, "mm", 1)} of the length counts.`}
      </p>
      <p className={layout.quiet}>
        p = {check.equation} = {check.numbers}
      </p>
    </>
  );
}
