import { Button, makeStyles, mergeClasses } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { ChoiceField, TextField } from "../parts/fields";
import { Fold } from "../parts/Fold";
import { counted, grouped } from "../parts/format";
import { TWO_COLUMNS, useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { fileSource } from "../share/sources";
import { workbookTask } from "../share/workbook-task";
import { usePane } from "../state/pane";
import { inWorker } from "../work/client";
import type { ListPage, ListSummary } from "../work/list-view";
import { Columns } from "./Columns";
import { ListSeriesChoice } from "./ListOpener";
import { ListRows } from "./ListRows";

const PAGE_LENGTH = 50;
const STATUSES = ["OK", "NO SIZE", "FAILS", "INPUT ERROR"] as const;

const useStyles = makeStyles({
  filters: {
    display: "grid",
    gap: "4px 32px",
    [TWO_COLUMNS]: { gridTemplateColumns: "repeat(3, minmax(0, 220px))" },
  },
});

/** The open list with its results, a page at a time. */
export function SizedList({ list }: { list: ListSummary }): ReactElement {
  const { filters } = useStyles();
  const layout = useLayout();
  const { listSeries, inExcel } = usePane();
  const [filter, setFilter] = useState({ status: "", text: "" });
  const [turned, setTurned] = useState({ filter, listSeries, first: 0 });
  const first = turned.filter === filter && turned.listSeries === listSeries ? turned.first : 0;
  const [answer, setAnswer] = useState<{ series: string; page?: ListPage }>();

  useEffect(() => {
    let wanted = true;
    void inWorker((jobs) => jobs.page(listSeries, { ...filter, first, length: PAGE_LENGTH })).then(
      (page) => wanted && setAnswer({ series: listSeries, page }),
      () => wanted && setAnswer({ series: listSeries }),
    );
    return () => void (wanted = false);
  }, [list, listSeries, filter, first]);

  // In a narrow pane the list starts out of sight.
  const section = useRef<HTMLElement>(null);
  const sized = Boolean(answer);
  useEffect(() => {
    if (sized && section.current!.getBoundingClientRect().top > innerHeight / 2) section.current!.scrollIntoView();
  }, [sized]);

  const page = answer?.series === listSeries ? answer.page : undefined;
  const waiting = answer && !answer.page ? "no longer open. Open the file again." : "sizing…";
  const counts = STATUSES.flatMap((status) =>
    page?.counts[status] ? `${grouped(page.counts[status])} ${status}` : [],
  );
  const { columns, ignored, note, faults } = list.layout;
  const turn = (by: number, label: string): ReactElement => (
    <Button
      size="small"
      disabledFocusable={first + by < 0 || first + by >= page!.matches}
      onClick={() => setTurned({ filter, listSeries, first: first + by })}
    >
      {label}
    </Button>
  );

  return (
    <section className={layout.stack} aria-label="Sized list" ref={section}>
      <div className={mergeClasses(layout.row, layout.apart)}>
        <div>
          <h2 className={layout.title}>{list.name}</h2>
          <p role="status" className={layout.small}>
            {counted(list.hoists, "hoist")}: {page ? counts.join(", ") : waiting}
          </p>
        </div>
        <TaskButton working="Writing the results" task={workbookTask("results", fileSource(list, listSeries), inExcel)}>
          {inExcel ? "Open results" : "Download results"}
        </TaskButton>
      </div>
      <div className={filters}>
        <ListSeriesChoice />
        <ChoiceField
          label="Status"
          options={STATUSES}
          value={filter.status}
          onChange={(status) => setFilter({ ...filter, status })}
        >
          <option value="">any</option>
        </ChoiceField>
        <TextField label="Name contains" value={filter.text} onChange={(text) => setFilter({ ...filter, text })} />
      </div>
      <Fold
        title="Columns"
        aside={`${columns.length} read, ${ignored.length} ignored`}
        open={Boolean(note) || faults.length > 0}
      >
        <Columns list={list.layout} />
      </Fold>
      {page && page.matches > PAGE_LENGTH && (
        <nav className={layout.row} aria-label="Pages">
          {turn(-PAGE_LENGTH, "Previous")}
          {turn(PAGE_LENGTH, "Next")}
          <span className={layout.small} aria-live="polite">
            {grouped(page.first + 1)} to {grouped(page.first + page.rows.length)} of {grouped(page.matches)}
          </span>
        </nav>
      )}
      {page && (page.matches > 0 ? <ListRows rows={page.rows} listName={list.name} /> : <p>No hoist matches.</p>)}
    </section>
  );
}
