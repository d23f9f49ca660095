import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { arrowKeys } from "../parts/arrow-keys";
import { FOCUS_RING } from "../parts/layout";

const useStyles = makeStyles({
  bar: { display: "flex", flexWrap: "wrap" },
  tab: {
    margin: "0 6px",
    padding: "6px 2px 4px",
    border: "none",
    borderBottom: "2px solid transparent",
    backgroundColor: "transparent",
    color: tokens.colorNeutralForeground2,
    fontFamily: "inherit",
    fontSize: tokens.fontSizeBase300,
    lineHeight: tokens.lineHeightBase300,
    cursor: "pointer",
    ":hover": { borderBottomColor: tokens.colorNeutralStroke1Hover },
    ":focus-visible": FOCUS_RING,
    "@media (forced-colors: active)": { borderBottomColor: "Canvas" },
  },
  current: {
    color: tokens.colorNeutralForeground1,
    // Bold type would be wider, and move the tabs beside it.
    textShadow: "0.4px 0 currentColor",
    borderBottomColor: tokens.colorCompoundBrandStroke,
    ":hover": { borderBottomColor: tokens.colorCompoundBrandStrokeHover },
    "@media (forced-colors: active)": { borderBottomColor: "Highlight" },
  },
});

interface TabBarProps<Name> {
  readonly names: readonly Name[];
  readonly current: Name;
  readonly onSelect: (name: Name) => void;
}

export const tabId = (name: string): string => `tab-${name}`;
export const panelId = (name: string): string => `panel-${name}`;

/** Fluent's TabList would add a tenth to the first load, mostly for a focus library that nothing else needs. */
export function TabBar<Name extends string>({ names, current, onSelect }: TabBarProps<Name>): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.bar} role="tablist" aria-label="DrumCoup" onKeyDown={arrowKeys("ArrowLeft", "ArrowRight")}>
      {names.map((name) => (
        <button
          key={name}
          id={tabId(name)}
          type="button"
          role="tab"
          className={mergeClasses(styles.tab, name === current && styles.current)}
          tabIndex={name === current ? 0 : -1}
          aria-selected={name === current}
          aria-controls={panelId(name)}
          onClick={() => onSelect(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
