import { MAX_COLUMNS, MAX_ROWS } from "../../src/common/cells";
import { FileError } from "./file-error";

const MAX_MEGABYTES = 200;

/** Holds for a file as it is stored, and for the sum of a workbook's unpacked parts. */
export const MAX_FILE_BYTES = MAX_MEGABYTES * 1024 * 1024;

export function checkFileSize(bytes: number, measured: "stored" | "unpacked" = "stored"): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const subject = measured === "stored" ? "The file is larger" : "The workbook unpacks to more";
  throw new FileError(`${subject} than the limit of ${MAX_MEGABYTES} MB; split it into smaller files.`);
}

export function tooManyRows(): FileError {
  const limit = MAX_ROWS.toLocaleString("en");
  return new FileError(`The list has more rows than the limit of ${limit}; split it into smaller lists.`);
}

export function tooManyColumns(): FileError {
  return new FileError(`The list has more columns than the limit of ${MAX_COLUMNS}; delete those that are not needed.`);
}
