import { proxy } from "comlink";
import { Problem } from "../../src/messages/problem";
import type { LabelMap } from "../../src/reading/map";
import type { Progress } from "../excel";
import { readSelectedList } from "../excel/selected-list";
import { withoutExtension } from "../insert/download";
import { ownFrom, type OwnKeeper } from "../state/own-catalogue";
import type { OpenList } from "../state/pane";
import { inWorker } from "../work/client";
import type { ListSummary, OpenFile } from "../work/list-view";

/** The three ways in which a list gets to the worker. */

let openings = 0;

export async function openFile(
  wanted: OpenFile,
  { latest }: OwnKeeper,
  onProgress: Progress,
  mapRows?: LabelMap["rows"],
): Promise<OpenList | Problem | { sheets: readonly string[] }> {
  const { file, sheet } = wanted;
  const kept = await latest();
  if (kept instanceof Problem) return kept;
  const read = await inWorker(async (jobs) =>
    jobs.openFile(wanted, withoutExtension(file.name), mapRows, kept?.cells, proxy(onProgress)),
  );
  if ("sheets" in read) return read;
  const { encoding, brought, ...reading } = read;
  return {
    ...reading,
    id: ++openings,
    name: sheet ? `${file.name}, ${sheet}` : file.name,
    file: { file, sheet, encoding },
    own: brought && (await ownFrom(brought)),
  };
}

export async function openSelection({ latest }: OwnKeeper, onProgress: Progress): Promise<ListSummary | Problem> {
  const selected = await readSelectedList({ onProgress });
  if (selected instanceof Problem) return selected;
  const own = await latest();
  if (own instanceof Problem) return own;
  const { area, source, values, table, map, sheetName } = selected;
  const reading = await inWorker((jobs) => jobs.openCells({ area, source, values, table }, map.rows, own?.cells));
  return { ...reading, id: ++openings, name: sheetName, selected };
}

export async function openExample(): Promise<ListSummary> {
  return { ...(await inWorker((jobs) => jobs.openExample())), id: ++openings, name: "Example list" };
}
