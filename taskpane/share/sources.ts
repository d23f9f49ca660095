import { invalid, Problem } from "../../src/messages/problem";
import { readSelectedList } from "../excel";
import type { Calculation, Draft } from "../form/draft";
import type { ListSummary } from "../work/list-view";
import type { Source } from "../work/workbooks";
import type { SourceFinder } from "./workbook-task";

/** `withKeys` refuses a key check that is half filled in, rather than leave it out unasked. */
export function formSource({ form }: Draft, calculation: Calculation, withKeys: boolean): Source | Problem {
  if (!calculation) return invalid("The form is empty. Fill it in on the Size tab.");
  const { sizing, keys, hoist } = calculation;
  if (sizing.faults) return invalid(`The form has no result. ${sizing.notes}`);
  const source = { kind: "form", name: hoist.name.trim() || "Hoist", form } as const;
  if (!withKeys || !keys.begun || sizing.series.hub === "splined") return source;
  if (typeof keys.check !== "string") return { ...source, keys: keys.check };
  const reason = keys.lengthError ?? keys.yieldError ?? keys.check;
  return invalid(`The key check on the Size tab is not complete. ${reason} Or clear it, to leave it out.`);
}

export function fileSource(list: ListSummary | undefined, series: string): SourceFinder {
  return async () =>
    list ? { kind: "file", name: list.name, series } : invalid("Open a file with a hoist list first.");
}

/** Read at each click, so that what is sent is what the sheet holds now. */
export function selectionSource(series: string): SourceFinder {
  return async (onProgress) => {
    const list = await readSelectedList({ onProgress });
    return list instanceof Problem
      ? list
      : { kind: "cells", name: list.sheetName, note: list.note, grid: list.grid, series };
  };
}
