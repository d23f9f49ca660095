import { proxy } from "comlink";
import { Problem } from "../../src/messages/problem";
import { openWorkbook, type Progress } from "../excel";
import { download, withoutExtension } from "../insert/download";
import { rasterise } from "../insert/rasterise";
import type { Task } from "../state/use-tasks";
import { inWorker } from "../work/client";
import type { Source, WorkbookKind } from "../work/workbooks";

export type SourceFinder = (onProgress: Progress) => Promise<Source | Problem>;

const TITLES: Record<WorkbookKind, string> = {
  report: "report",
  enquiry: "enquiry",
  live: "live workbook",
  results: "results",
};

/** Writes a workbook about some hoists, and has Excel open it or the browser download it. */
export function workbookTask(kind: WorkbookKind, findSource: SourceFinder, openInExcel: boolean, project = ""): Task {
  return async (onProgress) => {
    const source = await findSource(onProgress);
    if (source instanceof Problem) return source;
    const bytes = await inWorker((jobs) => jobs.workbook(kind, source, project, proxy(rasterise), proxy(onProgress)));
    const title = `${withoutExtension(source.name).slice(0, 60)} ${TITLES[kind]}`;
    const outcome = openInExcel ? await openWorkbook(bytes) : download(bytes, title);
    return source.note ? { ...outcome, message: `${outcome.message} ${source.note}` } : outcome;
  };
}
