import { proxy } from "comlink";
import { Problem, refusal } from "../../src/messages/problem";
import type { Progress } from "../excel";
import { openOrDownload, withoutExtension } from "../insert/download";
import { rasterise } from "../insert/rasterise";
import { counted } from "../parts/format";
import type { Pane } from "../state/pane";
import type { Task } from "../state/use-tasks";
import { inWorker } from "../work/client";
import type { ListSummary } from "../work/list-view";
import type { Subject, WorkbookKind } from "../work/workbooks";

export type SubjectFinder = (onProgress: Progress) => Promise<Subject | Problem>;

const TITLES: Record<WorkbookKind, string> = {
  report: "report",
  enquiry: "enquiry",
  live: "live workbook",
  results: "results",
  review: "review",
};

export function openListSubject(list: ListSummary | undefined): SubjectFinder {
  return async () => (list ? { kind: "open", name: list.name } : refusal("Open a file with a hoist list first."));
}

/** Writes a workbook about some hoists, and has Excel open it or the browser download it. */
export function workbookTask(pane: Pane, kind: WorkbookKind, findSubject: SubjectFinder, openInExcel: boolean): Task {
  const { list, listSeries: series, project, ownKeeper } = pane;
  return async (onProgress) => {
    const subject = await findSubject(onProgress);
    if (subject instanceof Problem) return subject;
    const own = (subject.kind !== "cells" && list?.own) || (await ownKeeper.latest());
    if (own instanceof Problem) return own;
    const { bytes, doubted } = await inWorker((jobs) =>
      jobs.workbook(kind, subject, { series, project, own: own?.cells }, proxy(rasterise), proxy(onProgress)),
    );
    const title = `${withoutExtension(subject.name).slice(0, 60)} ${TITLES[kind]}`;
    const outcome = await openOrDownload(bytes, title, openInExcel);
    if (outcome.kind !== "done") return outcome;
    const doubts = doubted > 0 && `It has doubts to confirm, for ${counted(doubted, "hoist")}.`;
    return { ...outcome, message: [outcome.message, doubts, subject.note].filter(Boolean).join(" ") };
  };
}
