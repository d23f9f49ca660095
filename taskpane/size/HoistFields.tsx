import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Calculator16Regular } from "@fluentui/react-icons";
import { Fragment, type ReactElement, useState } from "react";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { textOf } from "../../src/messages/finding";
import { Problem } from "../../src/messages/problem";
import { choicesOf, type Field, FIELD, FIELDS, headerOf } from "../../src/reading/fields";
import type { FieldKey } from "../../src/reading/hoist";
import { ChoiceField, TextField } from "../parts/fields";
import { Fold } from "../parts/Fold";
import { useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { usePane } from "../state/pane";
import type { Task } from "../state/use-tasks";
import { type Draft, draftOfRow, edited, EMPTY, EXAMPLE } from "../form/draft";
import { DriveGroupHelper } from "./DriveGroupHelper";

const COMMON = FIELDS.filter((field) => field.common);
const OTHERS = FIELDS.filter((field) => !field.common);
const PLACEHOLDERS: Partial<Record<FieldKey, string>> = {
  reevingRatio: "2, or 4/2",
  driveGroup: "M5, 2m or II",
  shaftMm: "bore not checked",
  efficiency: "maker's table",
};

export const fieldId = (key: FieldKey): string => `field-${key}`;

const useStyles = makeStyles({
  example: {
    marginRight: "6px",
    padding: "1px 6px",
    borderRadius: tokens.borderRadiusMedium,
    color: tokens.colorPaletteBlueForeground2,
    backgroundColor: tokens.colorPaletteBlueBackground2,
  },
  helperButton: { minWidth: "22px", height: "22px", padding: 0, marginRight: "-6px" },
  // Always there and always as high, so that moving between fields shifts nothing.
  help: {
    minHeight: "32px",
    padding: "4px 0",
    backgroundColor: tokens.colorNeutralBackground1,
  },
  inView: { position: "sticky", bottom: 0, zIndex: 1, boxShadow: `0 -1px ${tokens.colorNeutralStroke2}` },
});

export function HoistFields(): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { draft, setDraft, calculation, inExcel } = usePane();
  const [focused, setFocused] = useState<Field>();
  const [helperOpen, setHelperOpen] = useState(false);
  const faults = calculation?.sizing.faults ?? [];

  const readRow: Task = async (onProgress) => {
    const { readSelectedHoist } = await import("../excel/selected-hoist");
    const row = await readSelectedHoist(onProgress);
    if (row instanceof Problem) return row;
    setDraft(draftOfRow(row.reading, BUILT_IN.defaultSeries, BUILT_IN, row.name));
    return undefined;
  };

  const control = (field: Field): ReactElement => {
    const { key, help } = field;
    const choices = choicesOf(field, BUILT_IN);
    const props = {
      id: fieldId(key),
      label: headerOf(field),
      help,
      value: draft.form[key] ?? "",
      error: textOf(faults.filter((fault) => fault.field === key)),
      onChange: (text: string) => setDraft((now) => edited(now, { [key]: text })),
      onFocus: () => setFocused(field),
    };
    if (field === FIELD.driveGroup) {
      const toggle = (
        <Button
          className={styles.helperButton}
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
        <Fragment key={key}>
          <TextField {...props} placeholder={PLACEHOLDERS[key]} after={toggle} />
          {helperOpen && <DriveGroupHelper onTake={take} />}
        </Fragment>
      );
    }
    if (!choices) return <TextField key={key} {...props} placeholder={PLACEHOLDERS[key]} />;
    // The first choice is the default, which a blank stands for.
    return (
      <ChoiceField
        key={key}
        {...props}
        options={choices}
        value={props.value || choices[0]!}
        onChange={(text) => props.onChange(text === choices[0] ? "" : text)}
      />
    );
  };

  const filledOthers = OTHERS.filter(({ key }) => draft.form[key]?.trim());
  return (
    <form aria-label="Hoist data" onSubmit={(event) => event.preventDefault()} onBlur={() => setFocused(undefined)}>
      <div className={layout.stack}>
        <div className={layout.row}>
          {inExcel && (
            <TaskButton working="Reading the row" task={readRow}>
              Read selected row
            </TaskButton>
          )}
          <Button size="small" onClick={() => setDraft(EMPTY)}>
            Clear
          </Button>
          <Button size="small" onClick={() => setDraft(EXAMPLE)}>
            Load example
          </Button>
        </div>
        <p className={layout.quiet}>
          {draft.origin === EXAMPLE.origin && !draft.changed && <span className={styles.example}>Example</span>}
          {originOf(draft)}
        </p>
        <div className={layout.fields}>{COMMON.map(control)}</div>
        <Fold
          title="More fields"
          filled={filledOthers.map(({ key, label }) => `${label} ${draft.form[key]}`).join(", ")}
          open={faults.some(({ field }) => field && !FIELD[field as FieldKey].common)}
        >
          <div className={layout.fields}>{OTHERS.map(control)}</div>
        </Fold>
      </div>
      <p className={mergeClasses(layout.quiet, styles.help, focused && styles.inView)}>
        {focused ? focused.help : "All data are for one drum. A value may carry its own unit: 20 t, 1.4 m, 600 hp."}
      </p>
    </form>
  );
}

function originOf({ origin, changed }: Draft): string {
  if (!origin) return "Your own hoist.";
  return changed ? `From ${origin}, changed since.` : `From ${origin}.`;
}
