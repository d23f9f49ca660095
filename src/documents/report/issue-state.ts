import { text } from "../../sheet/formula-text";
import { type Page, type PageCell, styled } from "../../sheet/page";
import { label } from "../title-block";

/** How a report tells that its inputs are no longer those that it was issued with. */

/** The name of the cells beside the inputs. Each is empty, `changed` or `refused`. */
export const STATES = "Input_states";
export const isChangedIn = (states: string): string => `SUMPRODUCT(LEN(${states}))>0`;
export const IS_CHANGED = isChangedIn(STATES);
export const IS_REFUSED = `COUNTIF(${STATES},"refused")>0`;

/** A heading over fixed text. */
export function asIssued(cell: Exclude<PageCell, string>): PageCell {
  return { ...cell, formula: `${text(String(cell.value))}&IF(${IS_CHANGED},", as issued","")` };
}

/** A section of fixed text. */
export function issuedSection(page: Page, title: string): void {
  page.section(asIssued({ value: title, style: "heading" }), "fades");
}

export const issuedLabel = (name: string): PageCell => asIssued(label(name));

/** Text that cannot follow a change. */
export const fixed = (words: string): PageCell => ({ ...styled(words, "pageText"), fades: true });

export function stateCell(isEditable: boolean): PageCell {
  const value = isEditable ? "As issued. Change a yellow input, and this size is checked again." : "As issued.";
  const refused = "CHANGED since the issue, and an input is refused: there is no verdict.";
  const changed =
    "CHANGED since the issue. Figures and verdicts follow; grey text and the doubts are those of the issue.";
  return {
    value,
    style: "pageStrong",
    formula: `IF(${IS_REFUSED},"${refused}",IF(${IS_CHANGED},"${changed}","${value}"))`,
    warnsOf: "CHANGED",
  };
}
