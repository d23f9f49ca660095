import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Field } from "../../src/reading/fields";
import { EMPTY, EXAMPLE, MAIN_FIELDS } from "../form/draft";
import { Fold } from "../parts/Fold";
import { counted } from "../parts/format";
import { useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { TextButton } from "../parts/TextButton";
import { usePane } from "../state/pane";
import type { Task } from "../state/use-tasks";
import { FOLDED_GROUPS } from "./field-groups";
import { HoistField } from "./HoistField";
import { readRow } from "./read-row";

const FOLDED = FOLDED_GROUPS.flatMap(({ fields }) => fields);

const useStyles = makeStyles({
  example: {
    marginRight: "6px",
    padding: "1px 6px",
    borderRadius: tokens.borderRadiusMedium,
    color: tokens.colorPaletteBlueForeground2,
    backgroundColor: tokens.colorPaletteBlueBackground2,
  },
  groupTitle: { marginTop: "2px", fontWeight: tokens.fontWeightSemibold },
  // Always there and always as high, so that moving between fields shifts nothing.
  help: {
    minHeight: "32px",
    padding: "4px 0",
    backgroundColor: tokens.colorNeutralBackground1,
  },
  inView: { position: "sticky", bottom: 0, zIndex: 1, boxShadow: `0 -1px ${tokens.colorNeutralStroke2}` },
});

export function HoistForm(): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const pane = usePane();
  const { draft, setDraft, calculation, inExcel } = pane;
  const [focused, setFocused] = useState<Field>();
  const faults = calculation?.sizing.faults ?? [];

  const addToList: Task = async (onProgress) => (await import("../insert/add-to-list")).addToList(pane, onProgress);
  const control = (field: Field): ReactElement => <HoistField key={field.key} field={field} onFocus={setFocused} />;
  const filled = FOLDED.filter(({ key }) => draft.form[key]?.trim());

  return (
    <form aria-label="Hoist data" onSubmit={(event) => event.preventDefault()} onBlur={() => setFocused(undefined)}>
      <div className={layout.stack}>
        <div className={layout.row}>
          {inExcel && (
            <TaskButton working="Reading the row" task={readRow(pane)}>
              Read selected row
            </TaskButton>
          )}
          <TaskButton working="Adding" task={addToList}>
            Add to list
          </TaskButton>
          <Button size="small" onClick={() => setDraft(EMPTY)}>
            Clear
          </Button>
          <Button size="small" onClick={() => setDraft(EXAMPLE)}>
            Load example
          </Button>
        </div>
        <Origin />
        <div className={layout.fields}>{MAIN_FIELDS.map(control)}</div>
        <Fold
          title="More fields"
          aside="dead weights, layers, drums, loads"
          filled={filled.map(({ key, label }) => `${label} ${draft.form[key]}`).join(", ")}
          open={faults.some(({ field }) => FOLDED.some(({ key }) => key === field))}
        >
          {FOLDED_GROUPS.map(({ title, fields }) => (
            <div key={title} className={layout.fields} role="group" aria-label={title}>
              <h3 className={mergeClasses(layout.quiet, styles.groupTitle)}>{title}</h3>
              {fields.map(control)}
            </div>
          ))}
        </Fold>
      </div>
      <p className={mergeClasses(layout.quiet, styles.help, focused && styles.inView)}>
        {focused ? focused.help : "All data are for one drum. A value may carry its own unit: 20 t, 1.4 m, 600 hp."}
      </p>
    </form>
  );
}

/** Where the hoist came from, and what the user has done to it since. */
function Origin(): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { draft, setDraft } = usePane();
  const { origin, changed, settled = [] } = draft;
  return (
    <p className={layout.quiet}>
      {origin === EXAMPLE.origin && !changed && <span className={styles.example}>Example</span>}
      {origin ? `From ${origin}${changed ? ", changed since" : ""}.` : "Your own hoist."}
      {settled.length > 0 && (
        <>
          {` ${counted(settled.length, "doubt")} settled. `}
          <TextButton inline onClick={() => setDraft((now) => ({ ...now, settled: [] }))}>
            Undo
          </TextButton>
        </>
      )}
    </p>
  );
}
