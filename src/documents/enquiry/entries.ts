import { type Page, type PageCell, styled } from "../../sheet/page";
import { label } from "../title-block";

export function textEntry(value = ""): Exclude<PageCell, string> {
  return { ...styled(value, "pageEntry"), format: "@" };
}

/** The sender's, to fill in. `spans` are those of a label, its field and a second label. */
export function addAddress(page: Page, spans: readonly number[]): void {
  page.section("From");
  for (const [left, right] of [
    ["Company", "Contact"],
    ["Street", "Telephone"],
    ["Postcode, town", "Fax"],
    ["Country", "E-mail"],
  ] as const) {
    page.row(spans, [label(left), textEntry(), label(right), textEntry()]);
  }
}
