import { Problem } from "../../src/messages/problem";

/** A file that cannot be used. The message is one plain sentence that names the cause and, where there is one, the mend. */
export class FileError extends Error {
  override readonly name = "FileError";
}

/** The workbook has several sheets to choose from, or not the one that was asked for. */
export class SheetChoiceError extends FileError {
  constructor(
    /** The sentence so far; each front end adds how a sheet is chosen there. */
    readonly reason: string,
    readonly sheets: readonly string[],
  ) {
    super(`${reason}; choose one.`);
  }
}

export function damagedWorkbook(): FileError {
  return new FileError("The workbook is damaged or incomplete; open it in Excel and save it again, or get a new copy.");
}

export function orRefuse<T>(outcome: T | Problem): T {
  if (outcome instanceof Problem) throw new FileError(outcome.message);
  return outcome;
}
