import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { HTMLAttributes, ReactElement, ReactNode } from "react";
import { useLayout } from "./layout";

const useStyles = makeStyles({
  doubts: {
    padding: "4px 8px 5px",
    borderLeft: `3px solid ${tokens.colorPaletteMarigoldBorderActive}`,
    borderRadius: tokens.borderRadiusSmall,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorPaletteMarigoldBackground1,
  },
  heading: { fontWeight: tokens.fontWeightSemibold },
});

interface DoubtsProps {
  readonly sentences: readonly string[];
  readonly title?: string;
  /** In place of the title, which then only names the box. */
  readonly heading?: ReactNode;
  readonly list?: HTMLAttributes<HTMLUListElement>;
  /** What follows a sentence, such as a button that settles it. */
  readonly after?: (sentence: string) => ReactNode;
}

/** What we had to assume, in amber. Nothing where there is no doubt. */
export function Doubts({
  sentences,
  title = "To confirm",
  heading = title,
  list,
  after,
}: DoubtsProps): ReactElement | null {
  const styles = useStyles();
  const layout = useLayout();
  if (sentences.length === 0) return null;
  return (
    <div className={mergeClasses(layout.small, styles.doubts)} role="note" aria-label={title}>
      <p className={styles.heading}>{heading}</p>
      <ul {...list} className={mergeClasses(layout.bullets, list?.className)}>
        {[...new Set(sentences)].map((sentence) => (
          <li key={sentence}>
            {sentence} {after?.(sentence)}
          </li>
        ))}
      </ul>
    </div>
  );
}
