import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { RULE, TWO_COLUMNS, useLayout } from "../parts/layout";
import { usePane } from "../state/pane";
import { HoistForm } from "./HoistForm";
import { ResultDetails } from "./ResultDetails";
import { Summary } from "./Summary";
import { useSteadyForm } from "./use-steady-form";

const useStyles = makeStyles({
  tab: {
    paddingTop: 0,
    // `useSteadyForm` does this, in every browser.
    overflowAnchor: "none",
    [TWO_COLUMNS]: {
      paddingTop: 0,
      display: "grid",
      gridTemplateColumns: "300px minmax(0, 1fr)",
      gridTemplateRows: "auto 1fr",
      columnGap: "28px",
    },
  },
  summary: {
    top: 0,
    zIndex: 2,
    outlineStyle: "none",
    margin: "0 -12px",
    padding: "8px 12px",
    borderBottom: RULE,
    backgroundColor: tokens.colorNeutralBackground2,
    "@media (min-height: 400px)": { position: "sticky" },
    [TWO_COLUMNS]: { gridColumn: 2, margin: 0, padding: "14px 0", backgroundColor: tokens.colorNeutralBackground1 },
  },
  form: {
    padding: "8px 0 0",
    [TWO_COLUMNS]: {
      gridColumn: 1,
      gridRow: "1 / 3",
      position: "sticky",
      top: 0,
      boxSizing: "border-box",
      maxHeight: "100cqh",
      overflowY: "auto",
      alignSelf: "start",
      margin: "0 -8px",
      padding: "16px 8px 0",
      scrollPaddingBottom: "56px",
    },
  },
  // Never shorter than the pane: losing the result must not scroll the form away from under the caret.
  details: { minHeight: "calc(100cqh - 180px)", [TWO_COLUMNS]: { gridColumn: 2, marginTop: "-1px" } },
});

export function SizeTab(): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { calculation } = usePane();
  return (
    <div className={mergeClasses(layout.page, styles.tab)}>
      <section ref={useSteadyForm()} className={styles.summary} aria-label="Result" tabIndex={-1}>
        <Summary calculation={calculation} />
      </section>
      <div className={styles.form}>
        <HoistForm />
      </div>
      <div className={styles.details}>
        <ResultDetails calculation={calculation?.sizing.status === "INPUT ERROR" ? undefined : calculation} />
      </div>
    </div>
  );
}
