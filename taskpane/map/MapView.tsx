import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import { quoted } from "../../src/common/text";
import { labelKey, MAP_SHEET } from "../../src/reading/map";
import { getHost } from "../excel";
import { download, withoutExtension } from "../insert/download";
import { Doubts } from "../parts/Doubts";
import { ChoiceField } from "../parts/fields";
import { withUnit } from "../parts/format";
import { RULE, useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { Verdict } from "../parts/Verdict";
import type { ListPage, ListRow, ListSummary } from "../work/list-view";
import { mapCsv } from "./map-csv";
import { MapLineView } from "./MapLineView";
import type { MapEditor } from "./use-map";

const useStyles = makeStyles({
  view: { maxWidth: "900px" },
  lines: { listStyleType: "none", padding: 0 },
  // At the foot, so that its changing height never moves the line that is being worked on.
  preview: {
    position: "sticky",
    bottom: 0,
    display: "grid",
    gap: "4px",
    padding: "6px 0",
    borderTop: RULE,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  brief: { display: "-webkit-box", WebkitBoxOrient: "vertical", WebkitLineClamp: 4, overflow: "hidden" },
  roomy: { "& select": { scrollMarginBottom: "72px" } },
});

interface MapViewProps {
  readonly list: ListSummary;
  readonly map: MapEditor;
  /** The first hoists' results; none while too few labels are known. */
  readonly page: ListPage | undefined;
  /** The labels that a doubt led here for. */
  readonly sought: readonly string[];
  readonly onDone: () => void;
}

/** Every label of the sheet with how it was read, a choice of how to read it, and what then comes out. */
export function MapView({ list, map, page, sought, onDone }: MapViewProps): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { lines, mapRows, selected, needsMap, turned } = list;

  const rows = (!needsMap && page?.rows) || [];
  const [first] = rows;
  const named = new Set(rows.flatMap(({ faults, doubts }) => [...faults, ...doubts].flatMap(({ labels }) => labels)));
  const doubts = rows.flatMap((row) => row.doubts.filter(({ labels }) => row === first || labels.length > 0));

  const items = useRef<HTMLUListElement>(null);
  useEffect(() => {
    const line = [...items.current!.querySelectorAll("li")].find(({ dataset }) => sought.includes(dataset.label!));
    line?.querySelector("select")!.focus({ preventScroll: true });
    line?.scrollIntoView({ block: "center" });
  }, [sought]);

  return (
    <section className={mergeClasses(layout.stack, styles.view)} aria-label="Map">
      <p className={layout.small}>
        Choose what each {turned ? "row" : "column"} means, or ignore it.{" "}
        <span className={layout.quiet}>
          {selected
            ? `Each choice is written to the sheet ${quoted(MAP_SHEET)}.`
            : "Your choices are remembered on this computer."}
        </span>
      </p>
      {needsMap && (
        <ChoiceField
          label="The labels run"
          value={turned ? "down" : "across"}
          onChange={(way) => map.turn(way === "down")}
        >
          <option value="across">across, as in a list</option>
          <option value="down">down the page</option>
        </ChoiceField>
      )}
      <ul className={mergeClasses(styles.lines, styles.roomy)} aria-label="Labels" ref={items}>
        {lines.map((line) => (
          <MapLineView
            key={`${line.place} ${line.text}`}
            line={line}
            pending={map.pending.filter(([label]) => labelKey(label) === labelKey(line.mapLabel)).at(-1)?.[1]}
            isOpen={named.has(line.label) || (needsMap && line.use === "unknown")}
            onChoose={map.choose}
          />
        ))}
      </ul>
      <div className={styles.preview}>
        {map.trouble && (
          <p role="alert" className={layout.error}>
            {map.trouble}
          </p>
        )}
        <div className={layout.small} role="group" aria-label="Preview" aria-live="polite">
          {first ? <Preview row={first} /> : "The result shows here as soon as two hoist columns are chosen."}
          {first && first.faults.length > 0 && (
            <p className={mergeClasses(layout.error, styles.brief)}>{first.faults.map(({ text }) => text).join(" ")}</p>
          )}
        </div>
      </div>
      <Doubts sentences={doubts.map(({ text }) => text)} />
      <div className={layout.row}>
        <Button size="small" appearance="primary" disabledFocusable={needsMap} onClick={onDone}>
          Done
        </Button>
        {!selected && getHost().downloads && (
          <TaskButton
            disabled={mapRows.length === 0}
            working="Writing the map"
            task={async () => download(mapCsv(mapRows), `${withoutExtension(list.name).slice(0, 60)} map`, "csv")}
          >
            Download map
          </TaskButton>
        )}
      </div>
    </section>
  );
}

function Preview({ row }: { row: ListRow }): ReactElement {
  const layout = useLayout();
  const { name, coupling, status, torqueNm, radialLoadN, doubts } = row;
  const loads = [
    torqueNm && `Torque ${withUnit(torqueNm, "Nm")}.`,
    radialLoadN && `Radial load ${withUnit(radialLoadN, "N")}.`,
  ];
  return (
    <>
      <p>
        {name.slice(0, 60)}: <b>{coupling}</b> <Verdict status={status} />{" "}
        {doubts.length > 0 && <Verdict status="to confirm" />}
      </p>
      <p className={layout.quiet}>{loads.filter(Boolean).join(" ")}</p>
    </>
  );
}
