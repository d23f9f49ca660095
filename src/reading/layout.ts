import type { Cell } from "../common/cells";
import { SOURCE_MARK } from "../messages/doubts";
import { fault, type Finding } from "../messages/finding";
import { type Field, FIELD } from "./fields";
import { nameRank } from "./header-words";
import { bareUnit, readHeader, splitUnit, unitIn } from "./headers";
import type { Unused } from "./hoist";
import { type LabelMap, underSection } from "./map";
import { byLetter, isAuxiliary, type Label, type Meant, meaningOf, whoseHoist } from "./meaning";
import { isBlank, MAX_TEXT } from "./numbers";
import { nearMatch } from "./other-labels";
import { qualified } from "./qualifiers";
import { earlierResults, INPUTS_TYPED, PREPARED_FROM, resultNamed, TO_CONFIRM } from "./result-columns";
import { factorOf, fits, isLoadUnit, isUnit } from "./units";

/** The head of a list's column, or of a data sheet's row. Its place among the headings is the index of its cells. */
export interface Heading extends Omit<Label, "text"> {
  readonly label: Cell;
  /** What rows or columns of units hold for it. */
  readonly units?: readonly Cell[];
  /** That unit stands beside one hoist's value. */
  readonly unitIsOwn?: boolean;
}

interface Placed extends Label {
  readonly index: number;
  /** For messages: the text, after its section where that is needed to tell it. */
  readonly header: string;
}

export interface Column extends Placed, Meant {
  readonly unitIsOwn?: boolean;
  /** The column that may give each value's unit, and whether its label says so. */
  readonly unitColumn?: { readonly index: number; readonly isLabelled: boolean; readonly isUnknown: boolean };
}

export interface IgnoredColumn extends Placed {
  readonly why: Unused;
  readonly nearly?: Field;
  /** What a row or column of units holds for it. */
  readonly unit?: string;
}

/** How the labels of a list or a data sheet were understood. */
export interface Layout {
  readonly columns: readonly Column[];
  readonly ignored: readonly IgnoredColumn[];
  /** What makes every hoist an error. */
  readonly faults: readonly Finding[];
  /** The number of headings. */
  readonly width: number;
  /** One of our live workbooks, whose figures are prepared and whose labels are the form's. */
  readonly isLive: boolean;
  /** Where an earlier result holds doubts. */
  readonly toConfirm: number | undefined;
  /** Where a live workbook says which of its inputs were prepared. */
  readonly preparedFrom: number | undefined;
  /** Columns of a main and an auxiliary hoist that give the same quantity. */
  readonly twins: readonly (readonly [Placed, Placed])[];
}

const textOf = (label: Cell): string => (typeof label === "object" || isBlank(label) ? "" : String(label));

/** The fields that some headings name; enough to tell a header from other rows. */
export function recognise(headings: readonly Heading[], map: LabelMap): (Meant & { readonly index: number })[] {
  const results = earlierResults(
    headings.map(({ label }) => label),
    () => [],
  );
  return headings.flatMap((heading, index) => {
    const text = typeof heading.label === "string" && !results.has(index) ? textOf(heading.label) : "";
    const meant = text && meaningOf({ ...heading, text }, map);
    return typeof meant === "object" ? { ...meant, index } : [];
  });
}

export function layoutOf(
  headings: readonly Heading[],
  map: LabelMap,
  cellsUnder: (index: number) => readonly Cell[],
): Layout {
  const labels = headings.map(({ label }) => label);
  const texts = labels.map(textOf);
  const results = earlierResults(labels, cellsUnder);
  const meanings = headings.map((heading, index): Meant | Unused | undefined => {
    if (results.has(index)) return "result";
    const text = texts[index];
    const meant = text ? meaningOf({ ...heading, text }, map) : undefined;
    // A unit beside a label counts as one in it would.
    const unit = heading.units?.find((cell) => typeof cell === "string" && isLoadUnit(bareUnit(cell)));
    if (!unit || (meant !== "no bearing" && meant !== "remark")) return meant;
    return meaningOf({ ...heading, text: `${text} [${bareUnit(unit as string)}]` }, map);
  });
  settleNeighbours(meanings, texts);

  const placed = headings.map(({ section, sectionIsSure }, index): Placed => {
    const [text, meant] = [texts[index]!, meanings[index]];
    const needsSection =
      (typeof meant === "object" ? meant.withSection : meant === "unknown" && section && readHeader(text)) ||
      texts.indexOf(text) !== texts.lastIndexOf(text);
    return { index, text, section, sectionIsSure, header: needsSection ? underSection(section, text) : text };
  });
  const columns: Column[] = [];
  const ignored: IgnoredColumn[] = [];
  let sectionUnit: string | undefined;
  meanings.forEach((meant, index) => {
    const heading = headings[index]!;
    if (heading.section !== headings[index - 1]?.section)
      sectionUnit = heading.section && splitUnit(heading.section.slice(0, MAX_TEXT)).unit;
    if (meant === undefined) return;
    if (typeof meant === "string") {
      ignored.push({
        ...placed[index]!,
        why: meant,
        unit: heading.units?.find((cell): cell is string => typeof cell === "string" && isUnit(bareUnit(cell))),
        nearly: meant === "unknown" ? nearMatch(texts[index]!) : undefined,
      });
      return;
    }
    const column = { ...placed[index]!, ...withUnits(meant, heading), unitColumn: unitColumnOf(index, meanings) };
    // A group's unit reaches as far as the columns are of its kind.
    const fitsSection = sectionUnit !== undefined && fits(sectionUnit, meant.field.measure?.kind ?? "count");
    if (!fitsSection && !heading.sectionIsSure) sectionUnit = undefined;
    columns.push(fitsSection && column.units.length === 0 ? { ...column, units: [sectionUnit!] } : column);
  });

  const faulty = labels.findIndex((label) => typeof label === "object" && label !== null);
  return {
    columns,
    ignored,
    faults: faulty < 0 ? [] : [fault("faultyLabel", { after: labelBefore(texts, faulty) })],
    width: headings.length,
    isLive: texts.includes(INPUTS_TYPED),
    toConfirm: [...results].find((index) => resultNamed(labels[index]) === TO_CONFIRM),
    preparedFrom: ignored.find(({ text }) => text === PREPARED_FROM)?.index,
    twins: [
      ...twinsAmong(placed.filter(({ index }) => meanings[index] !== "map" && !results.has(index))),
      ...afterAnotherHoist(columns),
    ],
  };
}

/** The nearest label before a place, by which a message can point to a cell that has none. */
export function labelBefore(texts: readonly (string | undefined)[], index: number): string {
  return texts.slice(0, index).filter(Boolean).pop() ?? "the start";
}

/** What a label means only in the company of others. */
function settleNeighbours(meanings: (Meant | Unused | undefined)[], texts: readonly string[]): void {
  const meant = (): (Meant | undefined)[] => meanings.map((one) => (typeof one === "object" ? one : undefined));
  const has = (field: Field): boolean => meant().some((one) => one?.field === field && !one.mayBeForeign);
  const symbols = texts.map((text) => (text.length < 20 ? splitUnit(text).name.replace("_", "") : ""));

  // b and l beside h or t1 belong to a key.
  const ofAKey = (index: number): boolean => /^(b|h|l|L|t[12])$/.test(symbols[index] ?? "") && !meant()[index]?.mapped;
  symbols.forEach((symbol, index) => {
    if (!/^(h|t1)$/.test(symbol) || !ofAKey(index) || !(ofAKey(index - 1) || ofAKey(index + 1))) return;
    for (const step of [-1, 1]) for (let at = index; ofAKey(at); at += step) meanings[at] = "no bearing";
  });
  meanings.forEach((one, index) => {
    if (one === "unknown" && symbols[index]!.length <= 4) meanings[index] = byLetter(texts[index]!, texts, has) ?? one;
    else if (typeof one === "object" && one.mayBeForeign && has(one.field)) meanings[index] = "no bearing";
  });

  const names = meant().flatMap((one, index) => (one?.field === FIELD.name ? index : []));
  const rank = (index: number): number => (meant()[index]!.mapped ? -1 : nameRank(texts[index]!));
  for (const spare of names.sort((a, b) => rank(a) - rank(b) || 0).slice(1)) meanings[spare] = "spare name";
}

/** The unit that a cell in a row or column of units gives a field, if any. */
export function unitInCell(cell: Cell, field: Field): string | undefined {
  if (typeof cell !== "string" || isBlank(cell) || !field.measure) return undefined;
  const again = isUnit(cell) ? undefined : readHeader(cell);
  return again?.field === field ? again.units[0] : unitIn(cell.slice(0, MAX_TEXT), field);
}

function withUnits(meant: Meant, { units: cells = [], unitIsOwn }: Heading): Meant & Pick<Column, "unitIsOwn"> {
  let { field, stated } = meant;
  const units = [...meant.units];
  for (const cell of cells) {
    const words = typeof cell === "string" ? qualified(cell.slice(0, MAX_TEXT), field) : undefined;
    if (words) ({ field, stated } = words);
    const unit = unitInCell(words?.figure ?? cell, field);
    const kind = field.measure?.kind ?? "count";
    if (
      unit !== undefined &&
      !units.some((known) => known === unit || (factorOf(known, kind) ?? 0) === factorOf(unit, kind))
    )
      units.push(unit);
  }
  return { ...meant, field, stated, units, unitIsOwn: unitIsOwn && cells.length > 0 };
}

function unitColumnOf(index: number, meanings: readonly (Meant | Unused | undefined)[]): Column["unitColumn"] {
  const takesUnit = (at: number): boolean => {
    const meant = meanings[at];
    return typeof meant === "object" && (!!meant.field.measure?.unit || meant.field.measure?.kind === "fraction");
  };
  if (!takesUnit(index)) return undefined;
  const next = meanings[index + 1];
  const standsBefore = next !== "unit" && meanings[index - 1] === "unit" && !takesUnit(index - 2);
  if (standsBefore) return { index: index - 1, isLabelled: true, isUnknown: false };
  const mayHoldUnits = next === undefined || next === "unit" || next === "unknown";
  return mayHoldUnits ? { index: index + 1, isLabelled: next === "unit", isUnknown: next === "unknown" } : undefined;
}

function twinsAmong(labels: readonly Placed[]): Layout["twins"] {
  const whose = labels.map((label) => (label.text ? whoseHoist(label) : undefined));
  return labels.flatMap((label, place) => {
    const main = whose.findIndex((other) => other?.whose === "main" && other.key === whose[place]?.key);
    return whose[place]?.whose === "auxiliary" && main >= 0 ? [[labels[main]!, label] as const] : [];
  });
}

/** A section for the auxiliary hoist must not complete the hoist before it. */
function afterAnotherHoist(columns: readonly Column[]): Layout["twins"] {
  const first = columns.find(({ field }) => field.measure);
  if (!first || isAuxiliary(first.section)) return [];
  return columns
    .filter(({ section, index, mapped }) => isAuxiliary(section) && index > first.index && !mapped)
    .map((column) => [first, { ...column, header: underSection(column.section, column.text) }]);
}

/** The part of an earlier `To confirm` that its list cannot raise again. */
export function doubtsAsIssued({ isLive }: Layout, cell: Cell): string | undefined {
  if (typeof cell !== "string" || isBlank(cell)) return undefined;
  const start = isLive ? 0 : cell.indexOf(SOURCE_MARK);
  return start < 0 ? undefined : cell.slice(start).trim();
}
