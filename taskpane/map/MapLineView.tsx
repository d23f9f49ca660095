import { makeStyles, mergeClasses, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import { splitUnit } from "../../src/reading/headers";
import { IGNORE } from "../../src/reading/map";
import { RULE, TWO_COLUMNS, useLayout } from "../parts/layout";
import type { MapLine, MapRow } from "../work/map-lines";
import { choiceNamed, CHOICES } from "./choices";

const useStyles = makeStyles({
  line: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: "2px 16px",
    padding: "5px 4px 6px 6px",
    borderTop: RULE,
    borderLeft: "3px solid transparent",
    [TWO_COLUMNS]: { gridTemplateColumns: "minmax(0, 3fr) minmax(0, 3fr) minmax(0, 2fr)", alignItems: "baseline" },
  },
  open: {
    borderLeftColor: tokens.colorPaletteMarigoldBorderActive,
    backgroundColor: tokens.colorPaletteMarigoldBackground1,
  },
  head: { display: "flex", alignItems: "baseline", gap: "6px" },
  place: { minWidth: "12px", flexShrink: 0 },
  label: { flexGrow: 1, fontWeight: tokens.fontWeightSemibold },
  value: { maxWidth: "45%", flexShrink: 0, textAlign: "right" },
  controls: { display: "flex", gap: "4px", "& select": { minWidth: 0, width: "100%" } },
  column: { flexGrow: 1, minWidth: 0 },
  unit: { width: "84px", flexShrink: 0 },
});

/** How a label is read without an entry in the map. */
const UNMAPPED: Record<Exclude<MapLine["use"], "read">, string> = {
  unknown: "Not known: choose…",
  "no bearing": "Not used: no bearing on the drum",
  remark: "Not used: a remark",
  "spare name": "Not used: a second name",
  unit: "The unit of its neighbour",
  result: "Not used: an earlier result",
  working: "Not used: earlier working",
  map: IGNORE,
};

interface MapLineProps {
  readonly line: MapLine;
  /** A choice that the line does not show yet. */
  readonly pending: string | undefined;
  /** A doubt or a fault names it. */
  readonly isOpen: boolean;
  readonly onChoose: (entry: MapRow) => void;
}

export function MapLineView({ line, pending, isOpen, onChoose }: MapLineProps): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const id = useId();
  const { label, place, firstValue, takenAs, use, column, units, isText, mapLabel, entry } = line;
  const { name, unit = "" } = splitUnit(pending ?? entry?.[1] ?? "");
  const unmapped = entry ? "As without a map" : use === "read" ? `${column} (recognised)` : UNMAPPED[use];
  const chooseColumn = (chosen: string): void => onChoose([chosen === "" && entry ? entry[0] : mapLabel, chosen]);
  const chooseUnit = (chosen: string): void => onChoose([mapLabel, (name || column) + (chosen && ` [${chosen}]`)]);
  return (
    <li className={mergeClasses(layout.small, styles.line, isOpen && styles.open)} data-label={label}>
      <div className={styles.head}>
        <span className={mergeClasses(layout.quiet, styles.place)}>{place}</span>
        <label className={styles.label} htmlFor={id}>
          {label}
        </label>
        {!isText && <span className={styles.value}>{firstValue || <i>empty</i>}</span>}
      </div>
      <div className={styles.controls}>
        <Select
          id={id}
          size="small"
          className={styles.column}
          title={choiceNamed(name)?.help}
          value={name}
          onChange={(_, { value }) => chooseColumn(value)}
        >
          <option value="">{unmapped}</option>
          <option>{IGNORE}</option>
          {name !== "" && name !== IGNORE && !choiceNamed(name) && <option>{name}</option>}
          {!isText &&
            CHOICES.map(({ group, choices }) => (
              <optgroup key={group} label={group}>
                {choices.map((choice) => (
                  <option key={choice.name} value={choice.name} title={choice.help}>
                    {choice.text}
                  </option>
                ))}
              </optgroup>
            ))}
        </Select>
        {units.length > 0 && (
          <Select
            size="small"
            className={styles.unit}
            aria-label={`Unit of ${label}`}
            value={unit}
            onChange={(_, { value }) => chooseUnit(value)}
          >
            <option value="">unit…</option>
            {[...new Set([...units, unit])].filter(Boolean).map((one) => (
              <option key={one}>{one}</option>
            ))}
          </Select>
        )}
      </div>
      {takenAs && takenAs !== firstValue && <p className={layout.quiet}>Taken as {takenAs}</p>}
    </li>
  );
}
