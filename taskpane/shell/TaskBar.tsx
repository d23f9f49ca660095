import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useRef } from "react";
import type { Outcome } from "../excel";
import { Bar } from "../parts/Bar";
import { useLayout } from "../parts/layout";
import type { Tasks } from "../state/use-tasks";

const useStyles = makeStyles({
  bar: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: "6px 8px",
    padding: "8px 12px",
    maxHeight: "45vh",
    overflowY: "auto",
    borderTop: `1px solid ${tokens.colorNeutralStroke1}`,
  },
  whole: { gridColumn: "1 / -1" },
  done: { backgroundColor: tokens.colorStatusSuccessBackground1 },
  refused: { backgroundColor: tokens.colorStatusDangerBackground1 },
  "would-overwrite": { backgroundColor: tokens.colorStatusWarningBackground1 },
});

/** The foot of the pane: the work in hand, then how it ended or what it must ask. */
export function TaskBar({ tasks }: { tasks: Tasks }): ReactElement {
  const styles = useStyles();
  const { state } = tasks;
  return (
    <footer>
      <div role="status">
        {state?.kind === "working" && (
          <div className={styles.bar}>
            {state.label}…
            <Bar className={styles.whole} role="progressbar" aria-label={state.label} share={state.fraction} />
          </div>
        )}
        {state?.kind === "done" && <Ending outcome={state} tasks={tasks} />}
      </div>
      {state && state.kind !== "working" && state.kind !== "done" && <Ending outcome={state} tasks={tasks} />}
    </footer>
  );
}

const ROLES = { done: undefined, refused: "alert", "would-overwrite": "alertdialog" } as const;

function Ending({ outcome, tasks: { run, dismiss } }: { outcome: Outcome; tasks: Tasks }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const asks = outcome.kind === "would-overwrite";
  const onNewSheet = outcome.kind === "done" ? undefined : outcome.onNewSheet;
  const onDownload = outcome.kind === "refused" && outcome.onDownload;
  const safeChoice = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!safeChoice.current) return undefined;
    const before = document.activeElement;
    safeChoice.current.focus();
    return () => {
      if (before instanceof HTMLElement && document.activeElement === document.body) before.focus();
    };
  }, [outcome]);

  return (
    <div
      className={mergeClasses(styles.bar, styles[outcome.kind])}
      role={ROLES[outcome.kind]}
      aria-label={asks ? outcome.message : undefined}
      onKeyDown={(event) => event.key === "Escape" && dismiss()}
    >
      <span>{outcome.message}</span>
      {!asks && (
        <Button size="small" appearance="subtle" icon={<Dismiss16Regular />} aria-label="Dismiss" onClick={dismiss} />
      )}
      {(asks || onNewSheet || onDownload) && (
        <div className={mergeClasses(layout.row, styles.whole)}>
          {asks && (
            <Button size="small" onClick={() => run("Inserting", outcome.overwrite)}>
              Overwrite
            </Button>
          )}
          {onDownload && (
            <Button size="small" ref={safeChoice} onClick={() => run("Writing the file", onDownload)}>
              Download it
            </Button>
          )}
          {onNewSheet && (
            <Button size="small" ref={asks ? undefined : safeChoice} onClick={() => run("Inserting", onNewSheet)}>
              Use a new sheet
            </Button>
          )}
          {asks && (
            <Button size="small" ref={safeChoice} onClick={dismiss}>
              Cancel
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
