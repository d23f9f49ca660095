import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { FOCUS_RING } from "./layout";

const useStyles = makeStyles({
  text: {
    display: "inline",
    padding: 0,
    border: "none",
    backgroundColor: "transparent",
    color: tokens.colorBrandForegroundLink,
    font: "inherit",
    textAlign: "left",
    cursor: "pointer",
    ":hover": { textDecorationLine: "underline" },
    ":focus-visible": FOCUS_RING,
  },
  inline: { textDecorationLine: "underline" },
  failing: { color: tokens.colorStatusDangerForeground1 },
});

interface TextButtonProps {
  readonly onClick: () => void;
  readonly title?: string;
  readonly id?: string;
  /** Underlines it, as running text needs. */
  readonly inline?: boolean;
  /** Red, where the usual green would read as a pass. */
  readonly fails?: boolean;
  readonly "aria-current"?: boolean;
  readonly children: ReactNode;
}

/** A button that looks like a link, in the type of the text around it. */
export function TextButton({ inline, fails, ...button }: TextButtonProps): ReactElement {
  const styles = useStyles();
  return (
    <button
      type="button"
      className={mergeClasses(styles.text, inline && styles.inline, fails && styles.failing)}
      {...button}
    />
  );
}
