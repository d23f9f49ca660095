import type { ReactElement } from "react";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { hoistTemplate } from "../../src/documents/hoist-template";
import { insertSheet } from "../excel";
import { usePane } from "../state/pane";
import { inWorker } from "../work/client";
import { download } from "./download";
import { InsertButton } from "./SheetButton";

/** A hoist list to fill in: with SIZE beside it in Excel, and as a live workbook elsewhere. */
export function TemplateButton(): ReactElement {
  const { place } = usePane();
  return (
    <InsertButton
      what="hoist list"
      insert={(onProgress) => insertSheet(hoistTemplate(BUILT_IN), place, onProgress)}
      download={async () => download(await inWorker((jobs) => jobs.template()), "Hoist list")}
    />
  );
}
