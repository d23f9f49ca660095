import { Problem, refusal } from "../../src/messages/problem";

/** How an action on the workbook ended. Each message is ready to be shown. */
export type Outcome = Done | WouldOverwrite | Refused;

export interface Done {
  readonly kind: "done";
  readonly message: string;
}

/** Nothing has been written. */
export interface WouldOverwrite {
  readonly kind: "would-overwrite";
  readonly message: string;
  readonly address: string;
  /** Writes at the place that was asked about, wherever the selection is by then. */
  overwrite(): Promise<Outcome>;
  readonly onNewSheet?: () => Promise<Outcome>;
}

export interface Refused {
  readonly kind: "refused";
  readonly message: string;
  /** Present where a new sheet, or a download, is the way round. */
  readonly onNewSheet?: () => Promise<Outcome>;
  readonly onDownload?: () => Promise<Outcome>;
}

/** Told how much of the work is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

export const done = (message: string): Done => ({ kind: "done", message });
export const refused = (message: string): Refused => ({ kind: "refused", message });

const TOO_LARGE = "That is more than Excel takes at once. Try fewer rows.";
const CAUSES: Record<string, string> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in Excel, then try again.",
  InvalidSelection: "Select one block of cells in the sheet, not several blocks, a chart or a picture.",
  AccessDenied: "Excel does not allow this change: the sheet or the workbook is protected.",
  ItemNotFound: "The sheet or Table is no longer there. Select the place again.",
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
};

export function causeOf(error: unknown): string {
  const { code = "", message = String(error) } = error as { code?: string; message?: string };
  return CAUSES[code] ?? `Excel could not do this: ${message}`;
}

/** Runs a batch that only reads. It does not wait for a cell edit to end, since that moves the selection. */
export async function read<T>(batch: (context: Excel.RequestContext) => Promise<T | Problem>): Promise<T | Problem> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    return refusal(causeOf(error));
  }
}

/** Runs a batch that writes. A cell edit that starts meanwhile makes it wait, rather than stop half done. Where Excel can, it is one step to undo. */
export async function write(batch: (context: Excel.RequestContext) => Promise<Outcome>): Promise<Outcome> {
  try {
    const mergeUndoGroup = Office.context.requirements.isSetSupported("ExcelApi", "1.20");
    return await Excel.run({ delayForCellEdit: true, mergeUndoGroup }, batch);
  } catch (error) {
    return refused(causeOf(error));
  }
}

export async function unlessProblem<T>(
  found: Promise<T | Problem>,
  next: (value: T) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  const value = await found;
  return value instanceof Problem ? refused(value.message) : next(value);
}
