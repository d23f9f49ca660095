import { useCallback, useEffect, useRef, useState } from "react";
import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Catalogue } from "../../src/catalogue/catalogue";
import { Problem } from "../../src/messages/problem";
import { read } from "../excel/outcome";
import type { OwnCells } from "../excel/workbook-catalogue";

/** A user's own catalogue, as read. */
export interface Own {
  readonly cells: OwnCells;
  /** Ours with the user's sizes; ours alone beside a fault. */
  readonly catalogue: Catalogue;
  readonly fault?: string;
}

export interface OwnKeeper {
  /** In Excel the workbook's; in a browser the file that was chosen. */
  readonly kept: Own | undefined;
  readonly keep: (own: Own | undefined) => void;
  /** As it is at this moment, for whatever is written from it. */
  readonly latest: () => Promise<Own | undefined | Problem>;
}

export async function ownFrom(cells: OwnCells): Promise<Own> {
  const { readOwnCatalogue } = await import("../../src/reading/own-catalogue");
  const found = readOwnCatalogue(cells.source, BUILT_IN);
  return found instanceof Problem ? { cells, catalogue: BUILT_IN, fault: found.message } : { cells, catalogue: found };
}

/** The workbook's sheet is read again whenever the user comes back to the pane, or `occasion` changes. */
export function useOwnCatalogue(inExcel: boolean, occasion: unknown): OwnKeeper {
  const [kept, setKept] = useState<Own>();
  const last = useRef(kept);
  const keep = useCallback((own: Own | undefined) => setKept((last.current = own)), []);
  const latest = useCallback(async () => {
    if (!inExcel) return last.current;
    const cells = await read((await import("../excel/workbook-catalogue")).readWorkbookCatalogue);
    if (cells instanceof Problem) return cells;
    if (JSON.stringify(cells) !== JSON.stringify(last.current?.cells)) keep(cells && (await ownFrom(cells)));
    return last.current;
  }, [inExcel, keep]);

  useEffect(() => {
    // Excel does not answer while a cell is being edited. What writes a result asks again, and says so.
    const look = (): void => void latest().catch(() => undefined);
    look();
    addEventListener("focus", look);
    return () => removeEventListener("focus", look);
  }, [latest, occasion]);
  return { kept, keep, latest };
}
