import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { within } from "../../src/common/arithmetic";
import { Bar } from "./Bar";
import { grouped, percent, withUnit } from "./format";

const useStyles = makeStyles({
  root: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr) auto",
    gap: "2px 8px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    fontVariantNumeric: "tabular-nums",
  },
  figures: { textAlign: "right", color: tokens.colorNeutralForeground3 },
  share: { fontWeight: tokens.fontWeightSemibold, minWidth: "44px", textAlign: "right" },
  bar: { gridColumn: "1 / -1" },
});

interface UtilisationProps {
  readonly label: string;
  readonly value: number;
  readonly limit: number;
  readonly utilisation: number;
  readonly unit: string;
  readonly decimals?: number;
  /** Unless said, equality passes. */
  readonly passes?: boolean;
}

/** A load against its limit, in figures and as a bar. */
export function Utilisation(props: UtilisationProps): ReactElement {
  const { label, value, limit, utilisation, unit, decimals, passes = within(utilisation, 1) } = props;
  const styles = useStyles();
  return (
    <div className={styles.root}>
      <span>{label}</span>
      <span className={styles.figures}>
        {grouped(value, decimals)} of {withUnit(limit, unit, decimals)}
      </span>
      <span className={styles.share}>{percent(utilisation)}</span>
      <Bar
        className={styles.bar}
        role="meter"
        aria-label={`${label} utilisation`}
        aria-valuetext={percent(utilisation)}
        share={Math.min(1, utilisation)}
        fails={!passes}
      />
    </div>
  );
}
