import type { ReactElement } from "react";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { hoistTemplate } from "../../src/documents/hoist-template";
import { Problem } from "../../src/messages/problem";
import { insertSheet } from "../excel";
import { usePane } from "../state/pane";
import type { Task } from "../state/use-tasks";
import { inWorker } from "../work/client";
import { download } from "./download";
import { InsertButton } from "./SheetButton";

/** A hoist list to fill in: with SIZE beside it in Excel, and as a live workbook elsewhere. */
export function TemplateButton(): ReactElement {
  const { place, ownKeeper } = usePane();
  const insert: Task = async (onProgress) => {
    const own = await ownKeeper.latest();
    if (own instanceof Problem) return own;
    return insertSheet(hoistTemplate(own?.catalogue ?? BUILT_IN, own?.cells.area), place, onProgress);
  };
  return (
    <InsertButton
      what="hoist list"
      insert={insert}
      download={async () => download(await inWorker((jobs) => jobs.template()), "Hoist list")}
    />
  );
}
