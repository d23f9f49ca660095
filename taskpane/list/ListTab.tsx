import { mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { PlaceChoice } from "../insert/PlaceChoice";
import { TemplateButton } from "../insert/TemplateButton";
import { Card } from "../parts/Card";
import { useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { usePane } from "../state/pane";
import type { Task } from "../state/use-tasks";
import { inWorker } from "../work/client";
import { ListOpener } from "./ListOpener";
import { ResultsBeside } from "./ResultsBeside";
import { SizedList } from "./SizedList";

export function ListTab(): ReactElement {
  const layout = useLayout();
  const { inExcel, list, setList } = usePane();
  const openExample: Task = async () => {
    setList(await inWorker((jobs) => jobs.openExample()));
    return undefined;
  };
  return (
    <div className={mergeClasses(layout.page, layout.stack)}>
      <div className={layout.cards}>
        {inExcel && <ResultsBeside />}
        <Card title="Start a new list">
          <p className={layout.quiet}>
            {inExcel
              ? "A list to fill in, with example rows, drop-downs and the SIZE formula in place."
              : "A workbook to fill in, with example rows. Its own formulas size each hoist, with no add-in."}
          </p>
          <PlaceChoice />
          <div>
            <TemplateButton />
          </div>
        </Card>
        <Card title="Size a list from a file">
          <p className={layout.quiet}>
            CSV, TSV or xlsx, one hoist to a row, with English or German headers. The file stays on this computer.
          </p>
          <ListOpener primary={!inExcel}>
            <TaskButton working="Reading the list" task={openExample}>
              Show an example
            </TaskButton>
          </ListOpener>
        </Card>
      </div>
      {list && <SizedList key={list.name} list={list} />}
    </div>
  );
}
