import { asItLooks, noteEmphasis } from "./rich-text";
import { partOfKind, type Workbook } from "./workbook";
import { xmlStream } from "./xml";

/** The workbook's table of texts. Rich text is joined up; phonetic readings are no part of what the cell shows. */
export function readSharedStrings(workbook: Workbook): string[] {
  const strings: string[] = [];
  const part = partOfKind(workbook, "sharedStrings");
  if (part === undefined) return strings;
  let text = "";
  let reading = false;
  let phonetic = false;
  const run = { raised: false, struck: false };
  const stream = xmlStream({
    open(name, attributes) {
      noteEmphasis(run, name, attributes);
      if (name === "rPh") phonetic = true;
      reading = name === "t" && !phonetic;
    },
    text(piece) {
      if (reading) text += asItLooks(piece, run);
    },
    close(name) {
      reading = false;
      if (name === "rPh") phonetic = false;
      if (name === "r") run.raised = run.struck = false;
      if (name !== "si") return;
      strings.push(unescapeText(text));
      text = "";
    },
  });
  workbook.archive.stream(part, stream.write);
  stream.close();
  return strings;
}

/** Excel saves characters that XML cannot carry as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
