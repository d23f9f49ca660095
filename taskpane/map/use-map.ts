import { useEffect, useRef, useState } from "react";
import { Problem } from "../../src/messages/problem";
import { writeMapEntry } from "../excel/workbook-map";
import { usePane } from "../state/pane";
import { inWorker } from "../work/client";
import type { ListSummary } from "../work/list-view";
import type { MapRow } from "../work/map-lines";
import { remember, withEntry } from "./remembered";

export interface MapEditor {
  /** Sets entries, and reads the list anew. An empty `Read as` takes an entry out. */
  readonly choose: (...entries: MapRow[]) => void;
  /** Says which way the labels run, while too few are known to tell. */
  readonly turn: (turned: boolean) => void;
  /** Choices that the list does not show yet, oldest first. */
  readonly pending: readonly MapRow[];
  /** Why the last choice did not take, or was not kept. */
  readonly trouble: string | undefined;
}

/**
 * The open list's map. That of a list in the workbook is the workbook's, so a choice counts only once it is written
 * there: the preview, the formula and the other tabs then cannot differ.
 */
export function useMap(list: ListSummary): MapEditor {
  const { setList, own } = usePane();
  const [pending, setPending] = useState<readonly MapRow[]>([]);
  const [trouble, setTrouble] = useState<string>();
  const latest = useRef<ListSummary | undefined>(list);
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    latest.current = list;
    return () => void (latest.current = undefined);
  }, [list]);

  const apply = async (entries: readonly MapRow[], turned?: boolean): Promise<string | undefined> => {
    if (!latest.current) return undefined;
    let { selected, mapRows } = latest.current;
    const isTurned = turned ?? latest.current.turned;
    if (!selected) mapRows = entries.reduce(withEntry, mapRows);
    else {
      for (const entry of entries) {
        const written = await writeMapEntry(...entry);
        if (written instanceof Problem) return written.message;
        [selected, mapRows] = [{ ...selected, ...written }, written.map.rows];
      }
    }
    // Another list may have been opened meanwhile.
    const reading = latest.current && (await inWorker((jobs) => jobs.remap(mapRows, isTurned, own?.cells)));
    if (!reading || !latest.current) return undefined;
    setList((latest.current = { ...latest.current, ...reading, selected }));
    return selected || (await remember(entries))
      ? undefined
      : "This browser does not remember the map. Download it to keep it.";
  };

  const change = (entries: readonly MapRow[], turned?: boolean): void => {
    setPending((now) => [...now, ...entries]);
    queue.current = queue.current.then(async () => {
      setTrouble(await apply(entries, turned).catch((error: Error) => error.message));
      setPending((now) => now.slice(entries.length));
    });
  };
  return { choose: (...entries) => change(entries), turn: (turned) => change([], turned), pending, trouble };
}
