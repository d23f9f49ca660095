import { SPREADSHEET_NAMESPACE, startTag } from "./markup";
import type { Numbering } from "./numbering";
import type { Part } from "./parts";
import { cellText } from "./text";

/** The workbook's table of texts. */
export function stringsPart(strings: Numbering): Part {
  function* content(): Iterable<string> {
    yield startTag("sst", { xmlns: SPREADSHEET_NAMESPACE });
    for (const text of strings.items) yield `<si><t xml:space="preserve">${cellText(text)}</t></si>`;
    yield "</sst>";
  }
  return { name: "xl/sharedStrings.xml", kind: "strings", content };
}
