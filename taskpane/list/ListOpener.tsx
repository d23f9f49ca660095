import { type ReactElement, type ReactNode, useState } from "react";
import { Problem } from "../../src/messages/problem";
import { ChoiceField } from "../parts/fields";
import { FileButton } from "../parts/FileButton";
import { useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { usePane } from "../state/pane";
import type { Task } from "../state/use-tasks";
import { openFile } from "./open-list";

/** Opens a hoist list from a file, asking which sheet where several hold one. `children` are further buttons. */
export function ListOpener({ primary, children }: { primary?: boolean; children?: ReactNode }): ReactElement {
  const layout = useLayout();
  const { run, setList, ownKeeper } = usePane();
  const [choice, setChoice] = useState<{ file: File; sheets: readonly string[] }>();
  const open =
    (file: File, sheet?: string): Task =>
    async (onProgress) => {
      // The last list must not pass for this file's if this one cannot be read.
      setList(undefined);
      if (sheet === undefined) setChoice(undefined);
      const opened = await openFile({ file, sheet }, ownKeeper, onProgress);
      if (opened instanceof Problem) return opened;
      if ("sheets" in opened) setChoice({ file, sheets: opened.sheets });
      else setList(opened);
      return undefined;
    };
  return (
    <>
      <div className={layout.row}>
        <FileButton
          primary={primary}
          accept=".csv,.tsv,.txt,.xlsx,.xlsm"
          onFile={(file) => run("Reading the file", open(file))}
        >
          Open a file…
        </FileButton>
        {children}
      </div>
      {choice && (
        <div className={layout.row} role="group" aria-label="Sheets">
          <p className={layout.small} role="status">
            Several sheets of {choice.file.name} may hold hoists. Choose one:
          </p>
          {choice.sheets.map((sheet) => (
            <TaskButton key={sheet} working="Reading the sheet" task={open(choice.file, sheet)}>
              {sheet}
            </TaskButton>
          ))}
        </div>
      )}
    </>
  );
}

export function ListSeriesChoice(): ReactElement {
  const { listSeries, setListSeries, catalogue } = usePane();
  return (
    <ChoiceField
      label="Default series"
      help="For hoists that name none."
      options={catalogue.series.map(({ name }) => name)}
      value={listSeries}
      onChange={setListSeries}
    />
  );
}
