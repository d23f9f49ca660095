import { mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Problem } from "../../src/messages/problem";
import { PlaceChoice } from "../insert/PlaceChoice";
import { TemplateButton } from "../insert/TemplateButton";
import { Card } from "../parts/Card";
import { useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { usePane } from "../state/pane";
import type { Task } from "../state/use-tasks";
import { ListOpener } from "./ListOpener";
import { openExample, openSelection } from "./open-list";
import { SizedList } from "./SizedList";

export function ListTab(): ReactElement {
  const layout = useLayout();
  const { inExcel, list, setList, ownKeeper } = usePane();
  const showExample: Task = async () => {
    setList(undefined);
    setList(await openExample());
    return undefined;
  };
  const readSelection: Task = async (onProgress) => {
    // The last list must not pass for this one if this one cannot be read.
    setList(undefined);
    const opened = await openSelection(ownKeeper, onProgress);
    return opened instanceof Problem ? opened : void setList(opened);
  };
  return (
    <div className={mergeClasses(layout.page, layout.stack)}>
      <div className={layout.cards}>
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
        {inExcel && (
          <Card title="Results beside your list">
            <p className={layout.quiet}>
              Select a cell in your hoist list or data sheet. You see how it is read before any result is written.
            </p>
            <div>
              <TaskButton primary={!list?.selected} working="Reading the list" task={readSelection}>
                Read selected list
              </TaskButton>
            </div>
          </Card>
        )}
        <Card title="Size a list from a file">
          <p className={layout.quiet}>
            CSV, TSV or xlsx: a list or a data sheet, with labels in any language. The file stays on this computer.
          </p>
          <ListOpener primary={!inExcel}>
            <TaskButton working="Reading the list" task={showExample}>
              Show an example
            </TaskButton>
          </ListOpener>
        </Card>
      </div>
      {list && <SizedList key={list.id} list={list} />}
    </div>
  );
}
