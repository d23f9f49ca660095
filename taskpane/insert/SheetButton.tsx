import type { ReactElement } from "react";
import { Problem } from "../../src/messages/problem";
import type { Sheet } from "../../src/sheet/sheet";
import { insertSheet, type Outcome, type Progress } from "../excel";
import { TaskButton } from "../parts/TaskButton";
import { usePane } from "../state/pane";
import type { Task } from "../state/use-tasks";
import { downloadSheet } from "./download";

interface InsertButtonProps {
  /** Completes "Insert …" and "Download …". */
  readonly what: string;
  readonly primary?: boolean;
}

/** Tasks that first make something, and end with the reason if that cannot be done. */
function madeFor<T>(make: () => T | Problem): (deliver: (made: T, onProgress: Progress) => Promise<Outcome>) => Task {
  return (deliver) => async (onProgress) => {
    const made = make();
    return made instanceof Problem ? made : deliver(made, onProgress);
  };
}

/** Inserts in Excel; downloads anywhere else. */
export function InsertButton({
  what,
  primary,
  insert,
  download,
}: InsertButtonProps & { insert: Task; download: Task }): ReactElement {
  const { inExcel } = usePane();
  return (
    <TaskButton
      primary={primary}
      working={inExcel ? "Inserting" : "Writing the file"}
      task={inExcel ? insert : download}
    >
      {inExcel ? "Insert" : "Download"} {what}
    </TaskButton>
  );
}

export function SheetButton({ sheet, ...button }: InsertButtonProps & { sheet: () => Sheet | Problem }): ReactElement {
  const { place } = usePane();
  const withSheet = madeFor(sheet);
  return (
    <InsertButton
      {...button}
      insert={withSheet((made, onProgress) => insertSheet(made, place, onProgress))}
      download={withSheet(downloadSheet)}
    />
  );
}
