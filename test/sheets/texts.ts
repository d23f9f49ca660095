import { isStyled, type Sheet } from "../../src/sheet/sheet";

/** Each row's filled cells. */
export function linesOf({ rows }: Sheet) {
  return rows
    .map((cells) => cells.map((cell) => (isStyled(cell) ? cell.value : cell)).filter((value) => value))
    .filter((line) => line.length > 0);
}

export function textOf(sheet: Sheet): string {
  return linesOf(sheet)
    .map((line) => line.join(" | "))
    .join("\n");
}

/** The rows in amber, each with its place. */
export function amberRows({ rows }: Sheet) {
  return rows.flatMap(([cell], row) => (isStyled(cell) && cell.style === "pageDoubt" ? { row, text: cell.value } : []));
}

/** What follows a label in the first row that it starts. */
export function after(sheet: Sheet, label: string) {
  return linesOf(sheet)
    .find(([first]) => first === label)
    ?.slice(1);
}
