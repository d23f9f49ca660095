import { type Cell, columnLetters } from "../../src/common/cells";
import { shown } from "../../src/common/text";
import { FIELD } from "../../src/reading/fields";
import { readHeader, splitUnit } from "../../src/reading/headers";
import type { Origin, Unused } from "../../src/reading/hoist";
import { forEachHoist, type HoistList } from "../../src/reading/hoist-list";
import type { Column, IgnoredColumn, Layout } from "../../src/reading/layout";
import { keyInMap, labelKey, type LabelMap, underSection } from "../../src/reading/map";
import { isBlank } from "../../src/reading/numbers";
import { isAmbiguousUnit, isUnit, unitsOf } from "../../src/reading/units";

/** A column of a list, a row of a data sheet, or a label or text around them: how it was read, and what may be chosen. */
export interface MapLine extends Pick<Column, "text" | "section"> {
  /** As findings name it. */
  readonly label: string;
  /** Its column's letters or its row's number. */
  readonly place: string;
  readonly firstValue: string;
  /** What that value was taken for, such as `50000 kg`. */
  readonly takenAs?: string;
  readonly use: "read" | Unused;
  /** The hoist column that it is read as, under a name that a map takes. */
  readonly column?: string;
  /** To choose from, where its label leaves the unit open. */
  readonly units: readonly string[];
  /** A title, footer or comment, which can only be ignored. */
  readonly isText?: boolean;
  /** The label under which a choice goes into the map. */
  readonly mapLabel: string;
  /** The map's entry that holds for it. */
  readonly entry?: MapRow;
}

export type MapRow = LabelMap["rows"][number];

/** A first value is looked for among this many hoists. */
const SAMPLE_HOISTS = 200;
/** A list may have a note under every hoist. */
const MOST_AROUND = 100;

export function mapLines(list: HoistList): MapLine[] {
  const { turned, labelRows, source, settings } = list;
  const { row: top = 0, column: left = 0 } = source.corner ?? {};
  const rowNumber = (row: number | undefined): string => (row === undefined ? "" : String(top + row + 1));
  const origins = sampleOrigins(list);
  const lineOf = (head: Column | IgnoredColumn, cell: Cell, place: string): MapLine => ({
    ...choiceFor(settings.map, head),
    label: head.header,
    text: head.text,
    section: head.section,
    place,
    firstValue: textOf(cell),
    ...("why" in head
      ? { use: head.why, units: [] }
      : asRead(
          head,
          origins.find((one) => one.label === head.header && one.cell === cell),
        )),
  });

  const layouts = new Set([list.layout, ...list.blocks.map(({ layout }) => layout)]);
  const heads = [...layouts].flatMap((layout) =>
    [...layout.columns, ...layout.ignored]
      .filter((head) => !("why" in head) || (head.why !== "result" && head.why !== "working"))
      .sort((a, b) => a.index - b.index)
      .map((head) =>
        lineOf(
          head,
          firstValue(list, layout, head.index),
          turned ? rowNumber(labelRows[head.index]) : columnLetters(left + head.index),
        ),
      ),
  );
  const around = [...new Set(list.blocks.map(({ surroundings }) => surroundings))]
    .slice(0, MOST_AROUND)
    .flatMap(({ fills, unused }) => [
      ...fills.map(({ column, cell, at }) => lineOf(column, cell, rowNumber(at?.row))),
      ...unused.map(({ label, cell, at, use }) => ({
        ...lineOf({ index: 0, text: label, header: label, why: use as Unused }, cell, rowNumber(at?.row)),
        isText: cell === undefined,
      })),
    ]);

  // A data sheet's rows without a value are its headings. One that the map names stays, so that the choice can be undone.
  const isListed = (line: MapLine): boolean =>
    !turned || line.firstValue !== "" || (!!line.entry && !around.some(({ label }) => label === line.label));
  const seen = new Set<string>();
  return [...heads.filter(isListed), ...around].filter(
    ({ place, label }) => !seen.has(`${place} ${label}`) && seen.add(`${place} ${label}`),
  );
}

function sampleOrigins(list: HoistList): Origin[] {
  const origins: Origin[] = [];
  const blocks = list.blocks.slice(0, 5).map((block) => ({ ...block, to: Math.min(block.to, block.from + 5) }));
  forEachHoist({ ...list, blocks }, (reading) => origins.push(...reading.origins));
  return origins;
}

function firstValue({ blocks, lines }: HoistList, layout: Layout, index: number): Cell {
  let seen = 0;
  for (const { from, to } of blocks.filter((block) => block.layout === layout)) {
    for (let place = from; place < to && seen++ < SAMPLE_HOISTS; place++) {
      if (!isBlank(lines[place]![index])) return lines[place]![index];
    }
  }
  return undefined;
}

function textOf(cell: Cell): string {
  if (isBlank(cell)) return "";
  if (typeof cell === "object") return cell!.code ?? "no saved value";
  return typeof cell === "number" ? shown(cell) : String(cell).trim().slice(0, 80);
}

function asRead(column: Column, origin: Origin | undefined): Pick<MapLine, "use" | "column" | "units" | "takenAs"> {
  const { field, text, stated, units } = column;
  const { measure } = field;
  // The label's own words may say more than the column's name does, as "each" and "barrel" do.
  const ownName = splitUnit(text).name;
  const own = stated > 0 ? readHeader(ownName) : undefined;
  const isSettled = units.some((unit) => isUnit(unit) && !isAmbiguousUnit(unit));
  const { value, use } = origin ?? {};
  const unit = use !== undefined && use in FIELD ? FIELD[use as keyof typeof FIELD].measure?.unit : undefined;
  return {
    use: "read",
    column: own?.field === field && own.stated === stated ? ownName : field.label,
    units: measure && !isSettled ? unitsOf(measure.kind) : [],
    takenAs: typeof value === "number" ? `${shown(value)} ${unit ?? ""}`.trim() : value,
  };
}

/** An entry with the section wins over one without, so a choice replaces that one. */
function choiceFor(
  map: LabelMap,
  { text, section, header }: Column | IgnoredColumn,
): Pick<MapLine, "mapLabel" | "entry"> {
  const entry = entryFor(map, text, section);
  const hasSection = entry && entryFor(map, text) !== entry;
  return { entry, mapLabel: hasSection ? underSection(section, text) : header };
}

function entryFor(map: LabelMap, label: string, section?: string): MapRow | undefined {
  const key = keyInMap(map, label, section);
  return key === undefined ? undefined : map.rows.find(([other]) => labelKey(other) === key);
}
