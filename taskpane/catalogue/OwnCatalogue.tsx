import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { ownSizesOf } from "../../src/catalogue/own";
import { ownCatalogueTemplate } from "../../src/documents/own-catalogue-sheet";
import { Problem, refusal } from "../../src/messages/problem";
import { CATALOGUE_SHEET } from "../../src/reading/catalogue-columns";
import { insertSheet } from "../excel";
import { downloadSheet } from "../insert/download";
import { FileButton } from "../parts/FileButton";
import { Fold } from "../parts/Fold";
import { counted } from "../parts/format";
import { useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { ownFrom } from "../state/own-catalogue";
import { usePane } from "../state/pane";
import { done, type Task } from "../state/use-tasks";
import { inWorker } from "../work/client";

/** Where the user's own sizes come from, and the way to start or change them. */
export function OwnCatalogue(): ReactElement {
  const layout = useLayout();
  const { own, ownKeeper, catalogue, inExcel, run } = usePane();
  const { kept, keep, latest } = ownKeeper;
  const sizes = counted(ownSizesOf(catalogue).length, "size");

  const insert: Task = async (onProgress) => {
    const outcome = await insertSheet(ownCatalogueTemplate(), "named-sheet", onProgress);
    await latest();
    return outcome;
  };
  const reread: Task = async () => {
    const now = await latest();
    if (now instanceof Problem) return now;
    if (!now) return refusal(`The workbook no longer has a sheet "${CATALOGUE_SHEET}".`);
    return now.fault ? refusal(now.fault) : done(`It has ${counted(ownSizesOf(now.catalogue).length, "size")}.`);
  };
  const open = (file: File): void =>
    run("Reading the file", async () => {
      // The last catalogue must not pass for this file's if this one cannot be read.
      keep(undefined);
      keep(await ownFrom({ origin: file.name, source: await inWorker((jobs) => jobs.catalogueCells(file)) }));
      return undefined;
    });

  return (
    <Fold title="Your own catalogue" aside={own ? (own.fault ? "not used" : sizes) : "other makers"} open={!!own}>
      <p className={layout.quiet}>
        {own && !own.fault
          ? `${sizes} from ${own.cells.origin}. The figures are yours: DrumCoup cannot check them.`
          : "Enter the ratings of any maker's keyed couplings, to select, check and replace them like ours."}
        {inExcel && kept && " Formulas that were inserted before the sheet was made do not see it: insert them again."}
      </p>
      <div className={layout.row}>
        {inExcel ? (
          <TaskButton working={kept ? "Reading the sheet" : "Inserting"} task={kept ? reread : insert}>
            {kept ? "Read the sheet again" : "Insert catalogue sheet"}
          </TaskButton>
        ) : (
          <>
            <TaskButton working="Writing the file" task={(progress) => downloadSheet(ownCatalogueTemplate(), progress)}>
              Download catalogue sheet
            </TaskButton>
            <FileButton accept=".csv,.tsv,.txt,.xlsx,.xlsm" onFile={open}>
              Open a catalogue…
            </FileButton>
            {kept && (
              <Button size="small" onClick={() => keep(undefined)}>
                Close it
              </Button>
            )}
          </>
        )}
      </div>
    </Fold>
  );
}
