import { Button, makeStyles } from "@fluentui/react-components";
import { Calculator16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { shown } from "../../src/common/text";
import { textOf } from "../../src/messages/finding";
import { choicesOf, type Field, FIELD, headerOf } from "../../src/reading/fields";
import type { FieldKey, Hoist } from "../../src/reading/hoist";
import { isHalfFilled } from "../form/calculation";
import { edited, hasTwoReadings } from "../form/draft";
import { ChoiceField, type FieldProps, TextField } from "../parts/fields";
import { counted, grouped, withUnit } from "../parts/format";
import { usePane } from "../state/pane";
import { DriveGroupHelper } from "./DriveGroupHelper";

const PLACEHOLDERS: Partial<Record<FieldKey, string>> = {
  reevingRatio: "2, or 4/2",
  falls: "in place of the ratio",
  motors: "1 if blank",
  drums: "1 if blank",
  layers: "1 if blank",
  driveGroup: "M5, 2m or II",
  shaftMm: "bore not checked",
  efficiency: "maker's table",
};

export const fieldId = (key: string): string => `field-${key}`;

const useStyles = makeStyles({ helperButton: { minWidth: "22px", height: "22px", padding: 0, marginRight: "-6px" } });

/** Falls typed as the ratio halve the rope force, so the form says what the ratio stands for. */
function reevingInWords(hoist: Hoist | undefined): string {
  const { reevingRatio: ratio = 0, falls = 0, ropes = 0 } = hoist ?? {};
  if (ropes === 0 && ratio > 0) return `That is ${counted(ratio, "fall")} on each rope.`;
  if (ropes === 0 || ratio + falls === 0) return "Falls divided by ropes on the drum.";
  const words = `${counted(falls || ratio * ropes, "fall")} on ${counted(ropes, "rope")}`;
  return falls > 0 ? `${words}: a ratio of ${shown(falls / ropes)}.` : `That is ${words}.`;
}

/** One field of the form, with its fault. */
export function HoistField({ field, onFocus }: { field: Field; onFocus: (field: Field) => void }): ReactElement {
  const { draft, setDraft, calculation, catalogue } = usePane();
  const { key, help } = field;
  const props = {
    id: fieldId(key),
    label: headerOf(field),
    help,
    value: draft.form[key] ?? "",
    error: isHalfFilled(calculation)
      ? ""
      : textOf(calculation?.sizing.faults.filter((fault) => fault.field === key) ?? []),
    onChange: (text: string) => setDraft((now) => edited(now, { [key]: text })),
    onFocus: () => onFocus(field),
  };
  if (field === FIELD.driveGroup) return <DriveGroupField {...props} />;
  const choices = choicesOf(field, catalogue);
  if (!choices) {
    const value = hasTwoReadings(props.value) && calculation?.reading.hoist[key];
    const echo =
      typeof value === "number" && value > 0 ? `Read as ${withUnit(value, field.measure!.unit, 6)}.` : undefined;
    const hint = echo ?? (field === FIELD.reevingRatio ? reevingInWords(calculation?.reading.hoist) : undefined);
    // The parts are folded away, and a blank tackle mass would look forgotten.
    const parts = field === FIELD.tackleMassKg && calculation?.sizing.hoist.tackleMassKg;
    const placeholder = parts ? `${grouped(parts)} from its parts` : PLACEHOLDERS[key];
    return <TextField {...props} placeholder={placeholder} hint={hint} />;
  }
  const installed = field === FIELD.series && calculation?.reading.hoist.installed;
  if (installed) {
    // An installed coupling would overrule another series.
    const select = (series: string): void => setDraft((now) => edited(now, { series, installed: "" }));
    return <ChoiceField {...props} options={choices} value={installed.series.name} onChange={select} />;
  }
  // The first choice is the default, which a blank stands for.
  return (
    <ChoiceField
      {...props}
      options={choices}
      value={props.value || choices[0]!}
      onChange={(text) => props.onChange(text === choices[0] ? "" : text)}
    />
  );
}

function DriveGroupField(props: FieldProps & { id: string }): ReactElement {
  const [helperOpen, setHelperOpen] = useState(false);
  const toggle = (
    <Button
      className={useStyles().helperButton}
      size="small"
      appearance="subtle"
      icon={<Calculator16Regular />}
      aria-label="Work out the group"
      title="Work out the group"
      aria-expanded={helperOpen}
      onClick={() => setHelperOpen(!helperOpen)}
    />
  );
  const take = (group: string): void => {
    props.onChange(group);
    setHelperOpen(false);
    document.getElementById(props.id)?.focus();
  };
  return (
    <>
      <TextField {...props} placeholder={PLACEHOLDERS.driveGroup} after={toggle} />
      {helperOpen && <DriveGroupHelper onTake={take} />}
    </>
  );
}
