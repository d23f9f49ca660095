import { createContext, useContext } from "react";
import type { Catalogue } from "../../src/catalogue/catalogue";
import type { Size } from "../../src/catalogue/model";
import type { Host, Place } from "../excel";
import type { ListSummary } from "../work/list-view";
import type { Calculation } from "../form/calculation";
import type { Draft } from "../form/draft";
import type { Own, OwnKeeper } from "./own-catalogue";
import type { Tasks } from "./use-tasks";

export type TabName = "Size" | "Catalogue" | "List" | "Share" | "Functions";

/** `own` is the catalogue that a workbook brings along. */
export type OpenList = ListSummary & { readonly own?: Own };

/** What the tabs have in common. */
export interface Pane extends Pick<Tasks, "run" | "busy"> {
  readonly host: Host;
  readonly inExcel: boolean;
  readonly showTab: (tab: TabName) => void;

  /** Ours, with the user's own sizes. */
  readonly catalogue: Catalogue;
  /** That of the open file, if it has one; else the one that is kept. */
  readonly own: Own | undefined;
  readonly ownKeeper: OwnKeeper;

  readonly draft: Draft;
  readonly setDraft: (change: Draft | ((draft: Draft) => Draft)) => void;
  readonly calculation: Calculation;

  /** The size whose page the Catalogue tab shows. */
  readonly openSize: Size | undefined;
  readonly showSize: (size: Size | undefined) => void;

  /** The hoist list that the worker holds. */
  readonly list: OpenList | undefined;
  readonly setList: (list: OpenList | undefined) => void;
  /** The series for a list's rows that name none. */
  readonly listSeries: string;
  readonly setListSeries: (name: string) => void;
  /** For the title of each document. */
  readonly project: string;
  readonly setProject: (name: string) => void;

  readonly place: Place;
  readonly setPlace: (place: Place) => void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  return useContext(PaneContext)!;
}
