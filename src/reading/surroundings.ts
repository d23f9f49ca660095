import type { Cell, Position } from "../common/cells";
import type { Finding } from "../messages/finding";
import type { Concern } from "./concerns";
import { type EntryRules, entriesOf } from "./entries";
import { FIELD } from "./fields";
import { bareUnit } from "./headers";
import type { Origin } from "./hoist";
import { type Column, layoutOf } from "./layout";
import { IGNORE, type LabelMap, mappingOf } from "./map";
import { meaningOf } from "./meaning";
import { isFigure } from "./numbers";
import { couldBeInput, unknownConcerns } from "./other-cells";
import { loadsIn, type Mention, type UnitStatement, unitsIn } from "./prose";
import type { Mark, ReadSettings } from "./source";
import { isUnit } from "./units";

/** A hoist field in the title block. */
export interface Fill {
  readonly column: Column;
  readonly cell: Cell;
  readonly at: Position | undefined;
  readonly mark: Mark | undefined;
}

/** A title, footer, section heading or comment that names a load. */
export interface LoadText {
  readonly concern: readonly Concern[];
  readonly text: string;
  readonly mentions: readonly Mention[];
  /** A title may well repeat the payload or the drive group. */
  readonly isTitle: boolean;
}

/** What stands around a hoist's own cells, and bears on it. */
export interface Surroundings {
  readonly fills: readonly Fill[];
  readonly units: readonly UnitStatement[];
  readonly texts: readonly LoadText[];
  readonly concerns: readonly Concern[];
  readonly faults: readonly Finding[];
  /** Labelled values and texts that are no input. */
  readonly unused: readonly Origin[];
}

export const NOTHING_AROUND: Surroundings = { fills: [], units: [], texts: [], concerns: [], faults: [], unused: [] };

export function together(...parts: readonly Partial<Surroundings>[]): Surroundings {
  return {
    fills: parts.flatMap(({ fills = [] }) => fills),
    units: parts.flatMap(({ units = [] }) => units),
    texts: parts.flatMap(({ texts = [] }) => texts),
    concerns: parts.flatMap(({ concerns = [] }) => concerns),
    faults: parts.flatMap(({ faults = [] }) => faults),
    unused: parts.flatMap(({ unused = [] }) => unused),
  };
}

export function saysNothing({ fills, units, texts, concerns, faults, unused }: Surroundings): boolean {
  return fills.length + units.length + texts.length + concerns.length + faults.length + unused.length === 0;
}

/** What a free text says, unless the map dismisses it. */
export function fromText(text: string, at: Position, map: LabelMap, isTitle: boolean): Partial<Surroundings> {
  const [mentions, units] = [loadsIn(text), unitsIn(text)];
  if (mentions.length + units.length === 0) return {};
  const isIgnored = mappingOf(map, text) === IGNORE;
  const unused: Origin[] = [{ label: text, cell: undefined, at, use: isIgnored ? "map" : "remark" }];
  if (isIgnored) return { unused };
  const texts =
    mentions.length > 0 ? [{ concern: [{ kind: "inText", label: text }] as const, text, mentions, isTitle }] : [];
  return { units, texts, unused };
}

export function entryRules({ map }: ReadSettings, isValue: EntryRules["isValue"]): EntryRules {
  return {
    isValue,
    knows: (text) => !["unknown", "unit"].includes(meaningOf({ text }, map) as string),
    takesWords(text) {
      const meant = meaningOf({ text }, map);
      return typeof meant === "object" ? !meant.field.measure : meant === "no bearing" || meant === "map";
    },
  };
}

/** A row outside the hoists. Only in the title block does a hoist field fill the hoists; elsewhere it is a doubt. */
export function fromRow(
  cells: readonly Cell[],
  row: number,
  marks: readonly (Mark | undefined)[] | undefined,
  settings: ReadSettings,
  isTitle: boolean,
): Surroundings {
  const { catalogue, map } = settings;
  const isValue = (cell: Cell): boolean => isFigure(cell) || (typeof cell === "object" && cell !== null);
  const text = (words: Cell, column: number): Partial<Surroundings> => {
    if (couldBeInput(words, catalogue) && typeof words !== "object" && loadsIn(String(words)).length === 0)
      return { concerns: [{ kind: "stray", label: String(words) }] };
    return typeof words === "string" ? fromText(words, { row, column }, map, isTitle) : {};
  };
  const parts = entriesOf(cells, entryRules(settings, isValue)).flatMap(
    ({ label, labelAt, leads, signs, value, at, inline, after }) => {
      const unitAt = after
        .slice(0, 1)
        .find((column) => typeof cells[column] === "string" && isUnit(bareUnit(cells[column])));
      const rest = [...leads.map((lead) => lead.at), ...(at < 0 ? signs : []), ...after].filter(
        (column) => column !== unitAt && column !== at,
      );
      const others = rest.map((column) => text(cells[column], column));
      if (at < 0) return [text(label, labelAt), ...others];
      if (label === "") return [text(unitAt === undefined ? value : `${value} ${cells[unitAt]}`, at), ...others];

      const units = [...signs.filter((column) => /^\s*\[/.test(String(cells[column]))), unitAt ?? -1].flatMap(
        (column) => cells[column] ?? [],
      );
      const { columns, ignored } = layoutOf([{ label, units, unitIsOwn: true }], map, () => []);
      const place = inline ? undefined : { row, column: at };
      if (columns[0] && (isTitle || columns[0].field === FIELD.name)) {
        return [{ fills: [{ column: columns[0], cell: value, at: place, mark: marks?.[at] }] }, ...others];
      }
      const why = ignored[0]?.why ?? "unknown";
      if (why === "remark" || why === "unit")
        return [
          text(typeof value === "string" && why === "unit" ? `${label}: ${value}` : [value, ...units].join(" "), at),
          ...others,
        ];
      const unused: Origin[] = [{ label, cell: value, at: place, use: why, unit: units[0] as string | undefined }];
      if (why !== "unknown")
        return [
          { unused },
          why === "no bearing" && !isValue(value) ? fromText(String(value), { row, column: at }, map, isTitle) : {},
          ...rest.filter((column) => !isValue(cells[column])).map((column) => text(cells[column], column)),
        ];
      if (columns[0])
        return [
          {
            unused,
            concerns: [{ kind: "stray", label: `${label} ${typeof value === "object" ? "" : value}`.trim() }],
          } as const,
          ...others,
        ];
      return [
        { unused, concerns: typeof value === "object" && !value?.unsaved ? [] : unknownConcerns(ignored[0]!) },
        ...others,
      ];
    },
  );
  return together(...parts);
}
