import type { Attributes } from "./xml-visitor";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** What a font does to a figure that its plain digits would not show. */
export interface Emphasis {
  raised: boolean;
  struck: boolean;
}

/** Takes in an element of a font, or of a run's properties. */
export function noteEmphasis(emphasis: Emphasis, name: string, { val }: Attributes): void {
  if (name === "vertAlign") emphasis.raised = val === "superscript";
  else if (name === "strike") emphasis.struck = val !== "0" && val !== "false";
}

/** 985 with a footnote's 1 is not 9851, and a struck-out 40 is no payload: such digits are spelt as they look. */
export function asItLooks(text: string, { raised, struck }: Emphasis): string {
  if (struck) return text.replace(/\d/g, "$&\u0336");
  return raised
    ? text
        .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]!)
        .replace(/[-−]/g, "⁻")
        .replace(/\)/g, "⁾")
    : text;
}
