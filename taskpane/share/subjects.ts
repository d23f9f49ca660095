import { textOf } from "../../src/messages/finding";
import { Problem, refusal } from "../../src/messages/problem";
import { readSelectedList } from "../excel/selected-list";
import type { Calculation } from "../form/calculation";
import { type Draft, EMPTY } from "../form/draft";
import type { SubjectFinder } from "../list/workbook-task";
import type { Subject } from "../work/workbooks";

/** `withKeys` refuses a key check that is half filled in, rather than leave it out unasked. */
export function formSubject(draft: Draft, calculation: Calculation, withKeys: boolean): Subject | Problem {
  if (!calculation) return refusal("The form is empty. Fill it in on the Size tab.");
  const { sizing, keys } = calculation;
  if (sizing.status === "INPUT ERROR") return refusal(`The form has no result. ${textOf(sizing.faults)}`);
  // One key is what the field shows untouched, which is no choice.
  const keyCount = keys.begun || draft.keys.keys !== EMPTY.keys.keys ? Number(draft.keys.keys) : undefined;
  const subject = { kind: "form", name: sizing.hoist.name.trim() || "Hoist", draft, keyCount } as const;
  if (!withKeys || !keys.begun || sizing.series.hub === "splined") return subject;
  if (typeof keys.check !== "string") return { ...subject, keys: keys.check };
  const reason = keys.lengthError ?? keys.yieldError ?? keys.check;
  return refusal(`The key check on the Size tab is not complete. ${reason} Or clear it, to leave it out.`);
}

/** Read at each click, so that what is sent is what the sheet holds now. */
export const selectionSubject: SubjectFinder = async (onProgress) => {
  const list = await readSelectedList({ onProgress });
  if (list instanceof Problem) return list;
  const { sheetName: name, note, source, map } = list;
  return { kind: "cells", name, note, source, mapRows: map.rows };
};
