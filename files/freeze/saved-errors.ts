import type { StoredCell } from "../xlsx/sheet-xml";
import { partOfKind, readXml, type Workbook } from "../xlsx/workbook";
import { findAll, type XmlElement } from "../xlsx/xml";

const UNFINISHED = "an error that stands for no answer";

/** By a rich value's `errorType`. */
const ERROR_TYPES: Readonly<Record<string, string>> = {
  4: "#NAME?",
  7: "#GETTING_DATA",
  8: "#SPILL!",
  9: "#CONNECT!",
  10: "#BLOCKED!",
  11: "#UNKNOWN!",
  12: "#FIELD!",
  13: "#CALC!",
  14: "#BUSY!",
  15: "#BUSY!",
  17: UNFINISHED,
  18: UNFINISHED,
  19: "#TIMEOUT!",
};
/** A custom function's own #VALUE!, whose rich value only carries its message. */
const OF_A_FUNCTION = "16";

/** Errors that say that the function's answer never reached the cell. */
export const NO_ANSWER = [
  "#NAME?",
  "#BUSY!",
  "#GETTING_DATA",
  "#SPILL!",
  "#CONNECT!",
  "#BLOCKED!",
  "#UNKNOWN!",
  "#TIMEOUT!",
  UNFINISHED,
];

export interface SavedError {
  readonly shown: string | undefined;
  /** Without it, a frozen cell might show another error. */
  readonly needsRichValue: boolean;
}

/**
 * Gives the error that a cell shows. Excel saves the errors that are newer than the file format as #VALUE!, and the
 * real one as a rich value, three look-ups away from the cell's `vm`.
 */
export function savedErrorReader(workbook: Workbook): (cell: StoredCell) => SavedError {
  const part = (kind: string): XmlElement | undefined => {
    const name = partOfKind(workbook, kind);
    return name === undefined ? undefined : readXml(workbook.archive, name);
  };
  const metadata = part("sheetMetadata");
  const records = findAll(findAll(metadata, "valueMetadata")[0], "bk");
  const richBlock = findAll(metadata, "futureMetadata").find(({ attributes }) => attributes.name === "XLRICHVALUE");
  const pointers = findAll(richBlock, "rvb");
  const values = findAll(part("rdRichValue"), "rv");
  const structures = findAll(part("rdRichValueStructure"), "s");

  return ({ attributes, value }) => {
    if (attributes.t !== "e") return { shown: undefined, needsRichValue: true };
    const record = records[Number(attributes.vm) - 1]?.children[0];
    const rich = values[Number(pointers[Number(record?.attributes.v)]?.attributes.i)];
    const keys = structures[Number(rich?.attributes.s)]?.children ?? [];
    const errorType = findAll(rich, "v")[keys.findIndex((key) => key.attributes.n === "errorType")];
    return {
      shown: ERROR_TYPES[errorType?.text ?? ""] ?? value?.trim(),
      needsRichValue: errorType?.text !== OF_A_FUNCTION,
    };
  };
}
