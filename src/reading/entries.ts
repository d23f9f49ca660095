import type { Cell } from "../common/cells";
import { isDriveGroup } from "./duty";
import { bareUnit } from "./headers";
import { isBlank, MAX_TEXT } from "./numbers";
import { isUnit } from "./units";

/**
 * A label and its value, side by side in one row: perhaps a running number, the label, perhaps a symbol and `=`, the
 * value, perhaps a unit and a comment. Title blocks and data sheets are made of these. All places are column indexes.
 */
export interface Entry {
  /** "" for a figure that has none. */
  readonly label: string;
  readonly labelAt: number;
  /** Other texts before the value, such as a section's name. */
  readonly leads: readonly { readonly text: string; readonly at: number }[];
  /** Symbols and units before the value. */
  readonly signs: readonly number[];
  readonly value: Cell;
  /** -1 where there is no value. */
  readonly at: number;
  /** The value shares a cell with other text. */
  readonly inline: boolean;
  /** What follows, up to the next entry. */
  readonly after: readonly number[];
}

export interface EntryRules {
  readonly isValue: (cell: Cell) => boolean;
  /** Whether a text is a label that we, or the map, know. */
  readonly knows: (text: string) => boolean;
  /** Whether a label's value may be plain words. */
  readonly takesWords: (label: string) => boolean;
  /** Where most values of a data sheet stand. */
  readonly valueColumn?: number;
}

const SEPARATOR = /^\s*[=:≈→]+\s*$/;
const SYMBOL =
  /^\s*(\p{L}{1,2}\d?|\p{Ll}\p{Lu}\w{0,3}|\p{Lu}{2}\p{Ll}|\p{L}{1,3}[_,][\p{L}\d{},]{1,8}|\p{L}{1,2}\s?(max|min|erf|eff|nom|ges|tot))\s*[=:]?\s*$/u;
const RUNNING_NUMBER = /^\s*(\d{1,4}(\.\d{1,3})*[.)]?|[a-zA-Z][.)]|[•·])\s*$/;
const INLINE = /^([^=:(]*\p{L}[^=:(]*(?:\([^)]*\)[^=:(]*)?(?:=[^=:\d]*\p{L}\w*\s*)?)[:=]\s*(\S.*)$|^\s*()=\s*(\S.*)$/u;

/** A symbol, a unit or an equals sign: nothing that could be a label in words. */
function isSign(cell: Cell): boolean {
  if (typeof cell !== "string" || cell.length > 20) return false;
  return (
    SEPARATOR.test(cell) ||
    isUnit(bareUnit(cell)) ||
    /^\s*\[.*\]\s*$/.test(cell) ||
    (SYMBOL.test(cell) && !isDriveGroup(cell))
  );
}

export function entriesOf(cells: readonly Cell[], rules: EntryRules): Entry[] {
  const { isValue, knows, takesWords, valueColumn } = rules;
  const filled = cells.flatMap((cell, column) => (isBlank(cell) ? [] : column));
  const cellAt = (place: number): Cell => cells[filled[place] ?? -1];
  const valueFollows = (place: number): boolean => {
    while (isSign(cellAt(place + 1))) place++;
    return isValue(cellAt(place + 1));
  };
  const inlineAt = (place: number): [label: string, value: string] | undefined => {
    const cell = cellAt(place);
    const [, label, value = "", , bare] =
      (typeof cell === "string" && cell.length <= MAX_TEXT && INLINE.exec(cell)) || [];
    if (bare !== undefined) return isValue(bare) ? ["", bare] : undefined;
    const isPair = label !== undefined && (isValue(value) || takesWords(label)) && !valueFollows(place);
    return isPair ? [label.trim(), value] : undefined;
  };
  const isWordValue = (place: number, start: number): boolean => {
    const [column, cell] = [filled[place]!, cellAt(place)];
    if (place === start || SEPARATOR.test(String(cell)) || (isSign(cell) && valueFollows(place))) return false;
    if (column === valueColumn) return true;
    const label = filled
      .slice(start, place)
      .map((at) => cells[at])
      .filter((text, at) => at === 0 || !isSign(text))
      .pop();
    if (typeof label !== "string" || !takesWords(label)) return false;
    if (valueColumn === undefined || SEPARATOR.test(String(cellAt(place - 1))))
      return isBlank(cells[valueColumn ?? -1]) || column > valueColumn!;
    return (
      column < valueColumn &&
      isBlank(cells[valueColumn]) &&
      !(isSign(cell) && (filled[place + 1] ?? Infinity) < valueColumn)
    );
  };
  const startsEntry = (place: number): boolean => {
    const cell = cellAt(place);
    if (typeof cell !== "string" || isValue(cell) || isUnit(bareUnit(cell))) return false;
    return !!inlineAt(place) || valueFollows(place) || (knows(cell) && takesWords(cell) && place + 1 < filled.length);
  };

  const entries: Entry[] = [];
  const isNumbered =
    RUNNING_NUMBER.test(String(cellAt(0))) &&
    filled[0] !== valueColumn &&
    typeof cellAt(1) === "string" &&
    !isValue(cellAt(1));
  for (let place = isNumbered && (!isSign(cellAt(1)) || valueFollows(1)) ? 1 : 0; place < filled.length;) {
    const start = place;
    let inline: ReturnType<typeof inlineAt>;
    while (
      place < filled.length &&
      !isValue(cellAt(place)) &&
      !isWordValue(place, start) &&
      !(inline = inlineAt(place))
    )
      place++;
    const texts = filled.slice(start, place).map((at) => ({ text: String(cells[at]), at }));
    const at = filled[place] ?? -1;
    if (inline?.[0]) texts.push({ text: inline[0], at });
    const after: number[] = [];
    for (place++; place < filled.length && !startsEntry(place); place++) after.push(filled[place]!);

    const worded = texts.filter(({ text }) => !isSign(text));
    const known = worded.filter(({ text }) => knows(text));
    const label =
      known.at(-1) ?? (at < 0 ? worded[0] : worded.at(-1)) ?? texts.find(({ text }) => knows(text)) ?? texts[0];
    entries.push({
      label: label?.text ?? "",
      labelAt: label?.at ?? -1,
      leads: worded.filter((text) => text !== label),
      signs: texts.filter((text) => text !== label && !worded.includes(text) && text.at !== at).map((text) => text.at),
      value: inline ? inline[1] : cells[at],
      at,
      inline: !!inline,
      after,
    });
  }
  return entries;
}
