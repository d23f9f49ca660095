import { FileError } from "../common/file-error";

/**
 * Mends two ways in which people type quotes, both with one sensible reading: a space before the opening quote, and a
 * cell that goes on after its closing quote (`"Goliath" crane`).
 */
export function mendQuotes(text: string, separator: string): string {
  if (!text.includes('"')) return text;
  const ends = `${separator}\\r\\n`;
  const spaced = new RegExp(`([${ends}]) +(?="[^"${ends}][^"\\r\\n]*" *(?:[${ends}]|$))`, "g");
  const goesOn = new RegExp(`(^|[${ends}])"([^"${ends}]+)"( *[^"${ends} ][^"${ends}]*)(?=[${ends}]|$)`, "g");
  return text.replace(spaced, "$1").replace(goesOn, '$1"""$2""$3"');
}

/**
 * Two stray quotes, such as ditto marks, make valid CSV of everything between them. Unlike a remark that runs over
 * several lines, such a record has more than one line that is a row of figures by itself.
 */
export function holdsSeveralRows(record: string, separator: string, width: number): boolean {
  const isRow = (line: string): boolean => {
    const cells = line.split(separator);
    return cells.length >= 0.75 * width && cells.filter((cell) => /^\W*\d/.test(cell)).length >= 2;
  };
  return record.split("\n").filter(isRow).length > 1;
}

export function strayQuote(text: string, offset: number): FileError {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return new FileError(
    `A quotation mark on line ${line} is not closed in its cell, which would hide what follows; close or remove it.`,
  );
}
