import { makeStyles, tokens } from "@fluentui/react-components";

export const TWO_COLUMNS = "@media (min-width: 760px)";
export const THREE_COLUMNS = "@media (min-width: 1140px)";

export const RULE = `1px solid ${tokens.colorNeutralStroke2}`;
export const FOCUS_RING = { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" } as const;

const SMALL = { fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 } as const;

/** The few arrangements and text styles that every tab is made of. */
export const useLayout = makeStyles({
  page: {
    boxSizing: "border-box",
    maxWidth: "1700px",
    padding: "10px 12px 16px",
    [TWO_COLUMNS]: { padding: "16px 20px 24px" },
  },
  stack: { display: "flex", flexDirection: "column", gap: "8px", minWidth: 0 },
  fields: { display: "flex", flexDirection: "column", gap: "4px" },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "6px" },
  apart: { justifyContent: "space-between" },
  /** As many columns as there is room for. */
  cards: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(min(100%, 320px), 1fr))",
    gap: "12px 16px",
    alignItems: "start",
  },
  title: { fontSize: tokens.fontSizeBase500, lineHeight: "26px", fontWeight: tokens.fontWeightSemibold },
  heading: { fontSize: "13px", fontWeight: tokens.fontWeightSemibold },
  small: SMALL,
  quiet: { ...SMALL, color: tokens.colorNeutralForeground3 },
  warning: { ...SMALL, color: tokens.colorStatusWarningForeground1 },
  error: { ...SMALL, color: tokens.colorPaletteRedForeground1 },
  bullets: { ...SMALL, paddingLeft: "16px", "& > li + li": { marginTop: "3px" } },
  code: {
    ...SMALL,
    display: "block",
    padding: "6px 8px",
    fontFamily: tokens.fontFamilyMonospace,
    whiteSpace: "pre-wrap",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  table: {
    ...SMALL,
    width: "100%",
    textAlign: "left",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& :where(th, td)": { padding: "3px 4px", verticalAlign: "baseline", fontWeight: "inherit" },
    "& :where(thead th)": { color: tokens.colorNeutralForeground3, verticalAlign: "bottom", overflowWrap: "normal" },
    "& :where(tbody > tr)": { borderTop: RULE },
  },
  /** A row that goes on from the one above it. */
  continued: { borderTopStyle: "none", "& > td": { paddingTop: 0 } },
  number: { textAlign: "right" },
  figure: { textAlign: "right", whiteSpace: "nowrap" },
  unbroken: { whiteSpace: "nowrap" },
  current: { backgroundColor: tokens.colorBrandBackground2 },
});
