import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Status } from "../../src/reading/result-columns";

const useStyles = makeStyles({
  verdict: {
    padding: "1px 6px",
    borderRadius: tokens.borderRadiusMedium,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    fontWeight: tokens.fontWeightSemibold,
    whiteSpace: "nowrap",
  },
  good: { color: tokens.colorStatusSuccessForeground1, backgroundColor: tokens.colorStatusSuccessBackground1 },
  open: { color: tokens.colorStatusWarningForeground1, backgroundColor: tokens.colorStatusWarningBackground1 },
  doubt: { color: tokens.colorNeutralForeground1, backgroundColor: tokens.colorPaletteMarigoldBackground1 },
  bad: { color: tokens.colorStatusDangerForeground1, backgroundColor: tokens.colorStatusDangerBackground1 },
});

const TONES = {
  OK: "good",
  "NO SIZE": "open",
  "not checked": "open",
  "to confirm": "doubt",
  "INPUT ERROR": "bad",
  FAILS: "bad",
} as const;

export function Verdict({ status }: { status: Status | "not checked" | "to confirm" }): ReactElement {
  const styles = useStyles();
  return <span className={mergeClasses(styles.verdict, styles[TONES[status]])}>{status}</span>;
}
