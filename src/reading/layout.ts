import { type Cell, columnLetters } from "../common/cells";
import type { Fault } from "./hoist";
import { quoted } from "../common/text";
import { type Field, FIELD } from "./fields";
import { nearMatch, noteOnIgnored, noteOnRead, noteOnTitles } from "./header-notes";
import { nameRank } from "./header-words";
import { readHeader } from "./headers";
import { remembering } from "./names";
import { isBlank } from "./numbers";
import { earlierResults } from "./result-columns";
import { withUnitsFrom } from "./unit-rows";

export interface Column {
  readonly index: number;
  /** As typed. */
  readonly header: string;
  readonly field: Field;
  /** From the header or the row under it; it may be unknown or of the wrong kind. */
  readonly unit: string | undefined;
  /** Whether the next column, unnamed or named `Unit`, may give each value's unit. */
  readonly unitBeside?: boolean;
}

export interface IgnoredColumn {
  readonly index: number;
  readonly header: string;
  readonly why: "earlier result" | "not a hoist column" | "another column names the hoist";
  readonly nearly?: Field;
}

/** How the columns of a list were understood. */
export interface Layout {
  readonly columns: readonly Column[];
  readonly ignored: readonly IgnoredColumn[];
  /** What makes every row an error. */
  readonly faults: readonly Fault[];
  readonly note: string | undefined;
}

/** A printed list repeats its header on every page. */
const headerIn = remembering((cell) => (typeof cell === "string" && /[a-zη]/i.test(cell) && readHeader(cell)) || null);

/** The recognised columns of a row taken as a header, before any clash among them is settled. */
export function recognise(header: readonly Cell[]): Column[] {
  const results = earlierResults(header);
  return header.flatMap((cell, index) => {
    const read = results.has(index) ? null : headerIn(cell);
    return read ? { index, header: cell as string, ...read } : [];
  });
}

export function numericColumns({ columns }: Layout): number[] {
  return columns.filter(({ field }) => field.measure).map(({ index }) => index);
}

const UNIT_HEADER = /^\s*(units?|uom|einheit|einh\.)\d*\s*$/i;

export function layoutOf(
  header: readonly Cell[],
  subHeaders: readonly (readonly Cell[])[] = [],
  titles: readonly Cell[] = [],
): Layout {
  const recognised = recognise(header);
  const names = recognised.filter(({ field }) => field === FIELD.name);
  const spareNames = names.sort((a, b) => nameRank(a.header) - nameRank(b.header) || 0).slice(1);
  const columns = recognised
    .filter((column) => !spareNames.includes(column))
    .map((column) => withUnitsFrom(column, subHeaders))
    .map((column) => {
      const next = header[column.index + 1];
      const mayHoldUnits = isBlank(next) || (typeof next === "string" && UNIT_HEADER.test(next));
      return { ...column, unitBeside: mayHoldUnits && column.unit === undefined && !!column.field.measure?.unit };
    });

  const faults = columns.flatMap((column): Fault[] => {
    const first = columns.find(({ field }) => field === column.field)!;
    if (first === column) return [];
    const both = `Columns ${quoted(first.header)} and ${quoted(column.header)} both give ${column.field.label}`;
    return [{ message: `${both}. Remove or rename one.` }];
  });

  const results = earlierResults(header);
  const absent = (wanted: Field): boolean => !columns.some(({ field }) => field === wanted);
  const ignored = header.flatMap((cell, index): IgnoredColumn[] => {
    if (isBlank(cell) || columns.some((column) => column.index === index)) return [];
    if (typeof cell === "object") {
      faults.push({ message: `The header of the list's column ${columnLetters(index)} is an error value. Mend it.` });
      return [];
    }
    const text = String(cell);
    if (results.has(index)) return [{ index, header: text, why: "earlier result" }];
    if (spareNames.some((name) => name.index === index))
      return [{ index, header: text, why: "another column names the hoist" }];
    return [{ index, header: text, why: "not a hoist column", nearly: nearMatch(text, absent) }];
  });

  const notes = [noteOnTitles(titles, columns), ...columns.map(noteOnRead), ...ignored.map(noteOnIgnored)].filter(
    Boolean,
  );
  return { columns, ignored, faults: faults.slice(0, 5), note: notes.slice(0, 10).join(" ") || undefined };
}
