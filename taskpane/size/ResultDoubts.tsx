import { makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronRight16Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useRef, useState } from "react";
import { type Finding, sentenceOf } from "../../src/messages/finding";
import { doubtsOfRow } from "../form/draft";
import { Doubts } from "../parts/Doubts";
import { FOCUS_RING } from "../parts/layout";
import { TextButton } from "../parts/TextButton";
import { usePane } from "../state/pane";

const useStyles = makeStyles({
  frame: { gridColumn: "1 / -1", minWidth: 0, ":empty": { display: "none" } },
  toggle: {
    display: "flex",
    alignItems: "center",
    gap: "2px",
    width: "100%",
    minHeight: "24px",
    margin: "-3px 0 -3px -3px",
    padding: 0,
    border: "none",
    backgroundColor: "transparent",
    color: "inherit",
    font: "inherit",
    cursor: "pointer",
    ":focus-visible": FOCUS_RING,
  },
  // They stay in view with the result, so they must leave room for the form.
  list: {
    maxHeight: "27vh",
    overflowY: "auto",
    "& button": { color: "inherit", fontWeight: tokens.fontWeightSemibold },
    scrollbarColor: `${tokens.colorNeutralStrokeAccessible} transparent`,
    ":focus-visible": FOCUS_RING,
  },
});

/** The result's doubts. Folded away, they still show their number, and a new one unfolds them. */
export function ResultDoubts({ doubts }: { doubts: readonly Finding[] }): ReactElement {
  const styles = useStyles();
  const { draft, setDraft } = usePane();
  const frame = useRef<HTMLDivElement>(null);
  const [folded, setFolded] = useState<readonly string[]>([]);
  const sentences = doubts.map(sentenceOf);
  const isOpen = sentences.some((sentence) => !folded.includes(sentence));

  const settleButton = (sentence: string): ReactNode => {
    const place = doubtsOfRow(draft).indexOf(doubts[sentences.indexOf(sentence)]!);
    const settle = (): void => {
      setDraft((now) => ({ ...now, settled: [...(now.settled ?? []), place] }));
      // The button is about to go.
      frame.current!.closest("section")!.focus();
    };
    return (
      place >= 0 && (
        <TextButton inline title="It came with the list. Settled, it is left out of reports." onClick={settle}>
          Mark as settled
        </TextButton>
      )
    );
  };
  const heading = (
    <button
      type="button"
      className={styles.toggle}
      aria-expanded={isOpen}
      onClick={() => setFolded(isOpen ? sentences : [])}
    >
      {isOpen ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
      {doubts.length} to confirm
    </button>
  );
  return (
    <div ref={frame} className={styles.frame}>
      <Doubts
        sentences={sentences}
        heading={heading}
        after={settleButton}
        list={{ className: styles.list, tabIndex: 0, hidden: !isOpen }}
      />
    </div>
  );
}
