import { type Problem, refusal } from "../../src/messages/problem";
import { causeOf, done, type Outcome, type Progress, read, unlessProblem, refused } from "./outcome";

/** The most that every Excel hands over at once. */
const SLICE_BYTES = 4 * 1024 * 1024;

/** Excel keeps saved results until a cell changes; this brings them up to the add-in's present version. */
export function recalculate(): Promise<Outcome> {
  const calculated = read(async (context) => {
    context.workbook.application.calculate(Excel.CalculationType.full);
    await context.sync();
  });
  return unlessProblem(calculated, () => done("Excel is recalculating the workbook."));
}

/** Opens an xlsx file as a new, unsaved workbook. */
export async function openWorkbook(bytes: Uint8Array): Promise<Outcome> {
  try {
    await Excel.createWorkbook(toBase64(bytes));
    return done("Opened as a new workbook. Save it to keep it.");
  } catch (error) {
    const isTooLarge = (error as { code?: string }).code === "RequestPayloadSizeLimitExceeded";
    return refused(
      isTooLarge ? "This workbook is larger than the 5 MB that Excel on the web opens for an add-in." : causeOf(error),
    );
  }
}

function toBase64(bytes: Uint8Array): string {
  const step = 8192;
  let text = "";
  for (let at = 0; at < bytes.length; at += step) text += String.fromCharCode(...bytes.subarray(at, at + step));
  return btoa(text);
}

/** The open workbook as an xlsx file, where `Host.handsOverFile`. */
export async function workbookBytes(onProgress?: Progress): Promise<Uint8Array | Problem> {
  try {
    const file = await answer<Office.File>((reply) =>
      Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, reply),
    );
    try {
      const bytes = new Uint8Array(file.size);
      for (let index = 0; index < file.sliceCount; index++) {
        const slice = await answer<Office.Slice>((reply) => file.getSliceAsync(index, reply));
        bytes.set(slice.data, index * SLICE_BYTES);
        onProgress?.((index + 1) / file.sliceCount);
      }
      return bytes;
    } finally {
      // Excel holds two copies at most, and refuses the next.
      await new Promise((closed) => file.closeAsync(closed));
    }
  } catch (error) {
    const { message } = error as Error;
    return refusal(`Excel did not hand over the workbook (${message}). Save it, and choose the saved file instead.`);
  }
}

function answer<T>(ask: (reply: (result: Office.AsyncResult<T>) => void) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    ask(({ status, value, error }) => (status === Office.AsyncResultStatus.Succeeded ? resolve(value) : reject(error))),
  );
}
