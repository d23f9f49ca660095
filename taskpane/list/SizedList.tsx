import { Button, makeStyles, mergeClasses } from "@fluentui/react-components";
import { type ReactElement, useCallback, useEffect, useRef, useState } from "react";
import { STATUSES, TO_CONFIRM } from "../../src/reading/result-columns";
import { addressOf } from "../../src/sheet/area";
import { MapView } from "../map/MapView";
import { RememberedMap } from "../map/RememberedMap";
import { useMap } from "../map/use-map";
import { Doubts } from "../parts/Doubts";
import { ChoiceField, TextField } from "../parts/fields";
import { Fold } from "../parts/Fold";
import { counted, grouped } from "../parts/format";
import { TWO_COLUMNS, useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { TextButton } from "../parts/TextButton";
import { usePane } from "../state/pane";
import { inWorker } from "../work/client";
import type { ListPage, ListSummary } from "../work/list-view";
import { CodePage } from "./CodePage";
import { ListDoubts } from "./ListDoubts";
import { ListSeriesChoice } from "./ListOpener";
import { ListRows } from "./ListRows";
import { ResultsBeside } from "./ResultsBeside";
import { useAnswer } from "./use-answer";
import { openListSubject, workbookTask } from "./workbook-task";

const PAGE_LENGTH = 50;
const NO_FILTER = { status: "", text: "" };

const useStyles = makeStyles({
  // Tall enough to be scrolled to the top of a narrow pane.
  list: { minHeight: "calc(100cqh - 24px)", scrollMarginTop: "-162px", [TWO_COLUMNS]: { minHeight: 0 } },
  prose: { maxWidth: "900px", ":empty": { display: "none" } },
  filters: {
    display: "grid",
    gap: "4px 32px",
    [TWO_COLUMNS]: { gridTemplateColumns: "repeat(auto-fill, minmax(0, 260px))" },
  },
});

/** The open list: its summary, then its results a page at a time, or its map. */
export function SizedList({ list }: { list: ListSummary }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const pane = usePane();
  const { listSeries, inExcel, project, setProject, own: { cells: own } = {} } = pane;
  const map = useMap(list);
  /** While the map is shown: the labels that it was opened for. */
  const [mapAt, setMapAt] = useState<readonly string[] | undefined>(list.needsMap ? [] : undefined);
  const [filter, setFilter] = useState(NO_FILTER);
  const [turned, setTurned] = useState({ filter, listSeries, list, first: 0 });
  const first = turned.filter === filter && turned.listSeries === listSeries && turned.list === list ? turned.first : 0;
  const showsMap = !!mapAt || list.needsMap;
  const {
    value: page,
    error,
    isStale,
  } = useAnswer(
    useCallback(async () => {
      const request = { ...(showsMap ? NO_FILTER : filter), first: showsMap ? 0 : first, length: PAGE_LENGTH };
      return list.needsMap ? undefined : inWorker((jobs) => jobs.page(list.name, { series: listSeries, own }, request));
    }, [list, listSeries, own, filter, first, showsMap]),
  );

  // In a narrow pane the list starts out of sight, and so does the view that a button leads to.
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    const { top } = section.current!.getBoundingClientRect();
    if (!mapAt?.length && (top < 0 || top > innerHeight / 3)) section.current!.scrollIntoView();
  }, [mapAt]);
  const mapButton = useRef<HTMLButtonElement>(null);
  const toggleMap = (): void => {
    setMapAt(showsMap ? undefined : []);
    mapButton.current!.focus({ preventScroll: true });
  };

  const { selected, hoists, needsMap } = list;
  const turn = (by: number, label: string): ReactElement => (
    <Button
      size="small"
      disabledFocusable={first + by < 0 || first + by >= page!.matches}
      onClick={() => setTurned({ filter, listSeries, list, first: first + by })}
    >
      {label}
    </Button>
  );
  const workbookButton = (kind: "results" | "review"): ReactElement => (
    <TaskButton
      disabled={needsMap}
      working={`Writing the ${kind}`}
      task={workbookTask(pane, kind, openListSubject(list), inExcel)}
    >
      {inExcel ? "Open" : "Download"} {kind}
    </TaskButton>
  );
  const summary = needsMap
    ? "Too few labels are known yet to size a hoist."
    : (error ?? `${counted(hoists, "hoist")}: ${page ? outcomeOf(page) : "sizing…"}`);

  return (
    <section
      className={mergeClasses(layout.stack, styles.list)}
      aria-label="Sized list"
      aria-busy={isStale || map.pending.length > 0}
      ref={section}
    >
      <div className={mergeClasses(layout.row, layout.apart)}>
        <div>
          <h2 className={layout.title}>
            {list.name}
            {selected && <span className={layout.quiet}> {selected.table?.name ?? addressOf(selected.area)}</span>}
          </h2>
          <p role="status" className={layout.small}>
            {summary}
          </p>
        </div>
        <div className={layout.row}>
          <Button size="small" ref={mapButton} disabledFocusable={needsMap} onClick={toggleMap}>
            {showsMap ? "Show results" : `Map ${list.turned ? "rows" : "columns"}`}
          </Button>
          {workbookButton("results")}
        </div>
      </div>
      <div className={mergeClasses(layout.stack, styles.prose)}>
        {!selected && <RememberedMap list={list} map={map} />}
        {page && !showsMap && (
          <>
            <ListDoubts
              title={hoists > 1 ? "To confirm for every hoist" : undefined}
              notes={page.shared}
              toMap={setMapAt}
            />
            {page.shared.length === 0 && page.doubted > 0 && (
              <Doubts
                sentences={[
                  `${grouped(page.doubted)} of ${counted(hoists, "hoist")} ${page.doubted === 1 ? "has" : "have"} doubts.`,
                ]}
                after={() => (
                  <TextButton inline onClick={() => setFilter({ ...NO_FILTER, status: TO_CONFIRM })}>
                    Show only those
                  </TextButton>
                )}
              />
            )}
          </>
        )}
        {selected?.note && <p className={layout.warning}>{selected.note}</p>}
        {list.passedOver && <p className={layout.quiet}>{list.passedOver}</p>}
        {selected && !showsMap && <ResultsBeside selected={selected} />}
        {!showsMap && (
          <Fold title="Plant review" aside="action, replacements, spares" open={page?.hasInstalled}>
            <p className={layout.quiet}>
              A workbook with a one-page summary, each hoist&apos;s wear, largest payload and replacement, and the
              spares to order. Name what is fitted under Installed coupling.
            </p>
            <TextField label="Project" placeholder="for the title block" value={project} onChange={setProject} />
            <div>{workbookButton("review")}</div>
          </Fold>
        )}
      </div>
      <div className={styles.filters}>
        <CodePage list={list} />
        {!showsMap && <ListSeriesChoice />}
        {!showsMap && hoists > 1 && (
          <>
            <ChoiceField
              label="Status"
              options={[...STATUSES, TO_CONFIRM]}
              value={filter.status}
              onChange={(status) => setFilter({ ...filter, status })}
            >
              <option value="">any</option>
            </ChoiceField>
            <TextField label="Name contains" value={filter.text} onChange={(text) => setFilter({ ...filter, text })} />
          </>
        )}
      </div>
      {showsMap && <MapView list={list} map={map} page={page} sought={mapAt ?? []} onDone={toggleMap} />}
      {!showsMap && page && page.matches > PAGE_LENGTH && (
        <nav className={layout.row} aria-label="Pages">
          {turn(-PAGE_LENGTH, "Previous")}
          {turn(PAGE_LENGTH, "Next")}
          <span className={layout.small} aria-live="polite">
            {grouped(page.first + 1)} to {grouped(page.first + page.rows.length)} of {grouped(page.matches)}
          </span>
        </nav>
      )}
      {!showsMap && page && (page.matches > 0 ? <ListRows page={page} toMap={setMapAt} /> : <p>No hoist matches.</p>)}
    </section>
  );
}

function outcomeOf({ counts, doubted }: ListPage): string {
  const statuses = STATUSES.flatMap((status) => (counts[status] ? `${grouped(counts[status])} ${status}` : [])).join(
    ", ",
  );
  return doubted > 0 ? `${statuses}; ${grouped(doubted)} with doubts to confirm` : statuses;
}
