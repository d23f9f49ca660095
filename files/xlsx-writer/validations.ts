import { addressOf } from "../../src/sheet/area";
import type { Sheet, Validation } from "../../src/sheet/sheet";
import { countedList, element, textElement } from "./markup";
import { plainLine } from "./text";

/** Excel repairs a file in which a validation's list or message is longer. */
const LONGEST_LIST = 255;
const LONGEST_MESSAGE = 225;

export function dataValidations({ validations = [] }: Sheet): string {
  return countedList("dataValidations", validations.filter(({ area }) => area.rows > 0).map(dataValidation));
}

function dataValidation({ area, rule, message, lenient }: Validation): string {
  const attributes = {
    type: "list" in rule ? "list" : "decimal",
    errorStyle: lenient ? "warning" : "stop",
    allowBlank: true,
    showErrorMessage: true,
    errorTitle: "DrumCoup",
    error: plainLine(message, LONGEST_MESSAGE),
    sqref: addressOf(area),
  };
  const formulas = formulasOf(rule).map((formula, index) => textElement(`formula${index + 1}`, formula));
  return element("dataValidation", attributes, formulas);
}

/** The choices, or the two bounds that a number must lie between. */
function formulasOf(rule: Validation["rule"]): string[] {
  if (!("list" in rule)) return [`${rule.min}`, `${rule.max}`];
  if (rule.listName) return [rule.listName];
  const list = rule.list.join(",");
  if (list.length > LONGEST_LIST) throw new Error(`A drop-down holds at most ${LONGEST_LIST} characters.`);
  return [`"${list.replaceAll('"', '""')}"`];
}
