import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { HTMLAttributes, ReactElement } from "react";

const useStyles = makeStyles({
  track: { height: "6px", overflow: "hidden", borderRadius: "3px", backgroundColor: tokens.colorNeutralBackground6 },
  filled: {
    height: "100%",
    backgroundColor: tokens.colorCompoundBrandBackground,
    "@media (forced-colors: active)": { backgroundColor: "Highlight" },
  },
  failing: { backgroundColor: tokens.colorPaletteRedBackground3 },
  unknown: {
    animationName: { from: { opacity: 0.15 }, to: { opacity: 0.6 } },
    animationDuration: "0.8s",
    animationDirection: "alternate",
    animationIterationCount: "infinite",
  },
});

interface BarProps extends HTMLAttributes<HTMLDivElement> {
  /** From 0 to 1; absent where it is not known. */
  readonly share: number | undefined;
  readonly fails?: boolean;
}

/** Fluent's own bar would bring its motion library into the first load. */
export function Bar({ share, fails, className, ...bar }: BarProps): ReactElement {
  const styles = useStyles();
  return (
    <div
      {...bar}
      className={mergeClasses(styles.track, className)}
      aria-valuemin={0}
      aria-valuemax={1}
      aria-valuenow={share}
    >
      <div
        className={mergeClasses(styles.filled, fails && styles.failing, share === undefined && styles.unknown)}
        style={{ width: `${100 * (share ?? 1)}%` }}
      />
    </div>
  );
}
