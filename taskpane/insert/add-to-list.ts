import { BUILT_IN } from "../../src/catalogue/built-in";
import { addedRow, cellsOf } from "../../src/documents/added-hoist";
import { hoistTemplate } from "../../src/documents/hoist-template";
import { placesOfResults } from "../../src/documents/list-copy";
import { findSeries } from "../../src/catalogue/find";
import { textOf } from "../../src/messages/finding";
import { Problem, refusal } from "../../src/messages/problem";
import type { Reading } from "../../src/reading/hoist";
import { findHoistList } from "../../src/reading/hoist-list";
import { insertSheet, type Outcome, type Progress, readSelectedList } from "../excel";
import { addRow } from "../excel/add-row";
import { refused } from "../excel/outcome";
import { NO_LIST } from "../excel/selected-list";
import { doubtsOfRow, readingOfDraft } from "../form/draft";
import type { Pane } from "../state/pane";
import { done } from "../state/use-tasks";
import { inWorker } from "../work/client";

/** Appends the form's hoist to the list on the active sheet, or in a browser to the open one. Without one, it starts one. */
export async function addToList(pane: Pane, onProgress: Progress): Promise<Outcome | Problem> {
  const { draft, calculation, list, listSeries: series, own } = pane;
  if (!calculation) return refusal("The form is empty.");
  if (calculation.sizing.status === "INPUT ERROR")
    return refusal(`The form has no result. ${textOf(calculation.sizing.faults)}`);
  if (doubtsOfRow(draft).length > (draft.settled?.length ?? 0)) {
    return refusal("A new row would not carry the doubts that came with this hoist. Settle them first.");
  }
  if (pane.inExcel) return inWorkbook(pane, onProgress);
  const reading = await inWorker((jobs) => jobs.addHoist(draft, { series, own: own?.cells }, !list));
  // Its cells are no longer those of its file.
  const name = list?.name ?? "New list";
  pane.setList({ ...list, ...reading, id: list?.id ?? 0, name, file: undefined });
  return done(`Added to "${name}" on the List tab. Download its results there to keep it.`);
}

async function inWorkbook(
  { draft, ownKeeper, listSeries, catalogue: shown }: Pane,
  onProgress: Progress,
): Promise<Outcome | Problem> {
  const own = await ownKeeper.latest();
  if (own instanceof Problem) return own;
  const catalogue = own?.catalogue ?? BUILT_IN;
  const reading: Reading = readingOfDraft(draft, catalogue)!;
  if (catalogue !== shown && reading.faults.length > 0) return refusal(textOf(reading.faults));
  const onNewSheet = (): Promise<Outcome> =>
    insertSheet(hoistTemplate(catalogue, own?.cells.area, [cellsOf(reading)]), "new-sheet", onProgress);
  const orNew = ({ message }: { message: string }): Outcome => ({ ...refused(message), onNewSheet });

  const selected = await readSelectedList({ widen: true, onProgress });
  if (selected instanceof Problem) return selected.message === NO_LIST ? onNewSheet() : orNew(selected);
  const list = findHoistList(selected.source, { catalogue, map: selected.map });
  if (list instanceof Problem) return onNewSheet();
  const series = findSeries(catalogue, listSeries);
  const added = series instanceof Problem ? series : addedRow(list, reading, series);
  if (added instanceof Problem) return orNew(added);
  const outcome = await addRow(selected, added, placesOfResults(list.layout).length > 0);
  return outcome.kind === "refused" ? orNew(outcome) : outcome;
}
