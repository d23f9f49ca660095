import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronRight16Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useId, useState } from "react";
import { FOCUS_RING, RULE, useLayout } from "./layout";

const useStyles = makeStyles({
  fold: { borderTop: RULE, minWidth: 0 },
  head: { display: "flex", alignItems: "center", gap: "8px" },
  heading: { flexGrow: 1, flexShrink: 0, maxWidth: "100%", fontSize: "inherit" },
  button: {
    display: "flex",
    alignItems: "center",
    gap: "4px",
    width: "100%",
    padding: "7px 0",
    border: "none",
    backgroundColor: "transparent",
    color: "inherit",
    fontFamily: "inherit",
    fontSize: "inherit",
    fontWeight: tokens.fontWeightSemibold,
    textAlign: "left",
    cursor: "pointer",
    ":hover": { color: tokens.colorBrandForeground1 },
    ":focus-visible": FOCUS_RING,
  },
  aside: { textAlign: "right", padding: "4px 0" },
  lead: { position: "relative", top: "-4px", padding: "0 0 4px 20px" },
  body: { paddingBottom: "12px" },
});

interface FoldProps {
  readonly title: string;
  /** A few words beside the title, to be read without opening it. */
  readonly aside?: ReactNode;
  /** What is filled in inside; it takes the place of `aside` while the fold is closed. */
  readonly filled?: string;
  /** A sentence under the title, shown also while it is closed. */
  readonly lead?: string;
  /** Opens the fold, at first and whenever this turns true. The user may close it again. */
  readonly open?: boolean;
  readonly children: ReactNode;
}

/** A section that folds away. Its content is not built, or loaded, while it is closed. */
export function Fold({ title, aside, filled, lead, open = false, children }: FoldProps): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const id = useId();
  const [state, setState] = useState({ asked: open, isOpen: open });
  if (state.asked !== open) setState({ asked: open, isOpen: open || state.isOpen });
  const { isOpen } = state;
  const words = (!isOpen && filled) || aside;
  return (
    <section className={styles.fold} aria-labelledby={id}>
      <div className={styles.head}>
        <h2 className={styles.heading} id={id}>
          <button
            type="button"
            className={styles.button}
            aria-expanded={isOpen}
            onClick={() => setState({ asked: open, isOpen: !isOpen })}
          >
            {isOpen ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
            {title}
          </button>
        </h2>
        {words && <div className={mergeClasses(layout.quiet, styles.aside)}>{words}</div>}
      </div>
      {lead && <p className={mergeClasses(layout.quiet, styles.lead)}>{lead}</p>}
      {isOpen && <div className={mergeClasses(layout.stack, styles.body)}>{children}</div>}
    </section>
  );
}
