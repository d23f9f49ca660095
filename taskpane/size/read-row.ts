import { BUILT_IN } from "../../src/catalogue/built-in";
import { findSeries } from "../../src/catalogue/find";
import { Problem } from "../../src/messages/problem";
import { draftOfRow } from "../form/draft";
import type { Pane } from "../state/pane";
import type { Task } from "../state/use-tasks";

/** Fills the form from the hoist at the selection. */
export function readRow({ ownKeeper, listSeries, setDraft }: Pane): Task {
  return async (onProgress) => {
    const own = await ownKeeper.latest();
    if (own instanceof Problem) return own;
    const catalogue = own?.catalogue ?? BUILT_IN;
    const series = findSeries(catalogue, listSeries);
    if (series instanceof Problem) return series;
    const { readSelectedHoist } = await import("../excel/selected-hoist");
    const hoist = await readSelectedHoist(catalogue, onProgress);
    if (hoist instanceof Problem) return hoist;
    setDraft(draftOfRow(hoist.reading, series, catalogue, hoist.place));
    return undefined;
  };
}
