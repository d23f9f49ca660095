import { dateText, showsDate, textOfFormat } from "../../src/reading/number-format";
import type { Mark } from "../../src/reading/source";
import { type Emphasis, noteEmphasis } from "./rich-text";
import { partOfKind, readXml, type Workbook, workbookFlag } from "./workbook";
import { findAll } from "./xml";

/** What a cell's style does to its meaning. */
export interface CellStyle {
  /** For a date or a time, which is what Excel makes of a typed `4/2` or `20:1`. */
  readonly asDate: ((serial: number) => string) | undefined;
  /** For a number format that shows a unit or other words. */
  readonly mark: Mark | undefined;
  readonly emphasis: Emphasis | undefined;
}

/** The ids of Excel's built-in date and time formats, those of Asian editions included. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;

/** By style index; undefined for a style under which a value is all that it seems. */
export function readCellStyles(workbook: Workbook): (CellStyle | undefined)[] {
  const part = partOfKind(workbook, "styles");
  if (part === undefined) return [];
  const styles = readXml(workbook.archive, part);
  const listed = (group: string, name: string): ReturnType<typeof findAll> => findAll(findAll(styles, group)[0], name);
  const codes = new Map(
    listed("numFmts", "numFmt").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  const fonts = listed("fonts", "font").map(({ children }) => {
    const emphasis = { raised: false, struck: false };
    for (const { name, attributes } of children) noteEmphasis(emphasis, name, attributes);
    return emphasis.raised || emphasis.struck ? emphasis : undefined;
  });
  const epochMs = workbookFlag(workbook, "workbookPr", "date1904") ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);

  return listed("cellXfs", "xf").map(({ attributes: { numFmtId, fontId } }) => {
    const [format, id] = [codes.get(numFmtId), Number(numFmtId)];
    const isDate =
      format === undefined ? BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to) : showsDate(format);
    const mark = format !== undefined && !isDate && textOfFormat(format) ? { format } : undefined;
    const emphasis = fonts[Number(fontId ?? 0)];
    const asDate = isDate ? (serial: number): string => dateText(serial, epochMs) : undefined;
    return (asDate ?? mark ?? emphasis) && { asDate, mark, emphasis };
  });
}
