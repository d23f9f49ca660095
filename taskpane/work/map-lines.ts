import { type Cell, columnLetters } from "../../src/common/cells";
import { shown } from "../../src/common/text";
import { FIELDS } from "../../src/reading/fields";
import { bareUnit, readHeader, splitUnit } from "../../src/reading/headers";
import type { Origin, Unused } from "../../src/reading/hoist";
import { forEachHoist, type HoistList } from "../../src/reading/hoist-list";
import type { Column, IgnoredColumn, Layout } from "../../src/reading/layout";
import { keyInMap, labelKey, type LabelMap, underSection } from "../../src/reading/map";
import { isBlank, isFigure } from "../../src/reading/numbers";
import { isAmbiguousUnit, isUnit, unitsOf } from "../../src/reading/units";

export type MapRow = LabelMap["rows"][number];

/** A column of a list, a row of a data sheet, or a label or text around them: how it was read, and what may be chosen. */
export interface MapLine extends Pick<Column, "text" | "section"> {
  /** As findings name it. */
  readonly label: string;
  /** Its column's letters or its row's number. */
  readonly place: string;
  /** With any unit that stands beside it. */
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

type Head = Column | IgnoredColumn;
type Value = Pick<Origin, "cell" | "unit">;

/** A first value is looked for among this many hoists. */
const SAMPLE_HOISTS = 200;
/** A list may have a note under every hoist. */
const MOST_NOTES = 100;

export function mapLines(list: HoistList): MapLine[] {
  const { turned, labelRows, blocks, source, settings } = list;
  const { row: top = 0, column: left = 0 } = source.corner ?? {};
  const rowName = (row?: number): string => (row === undefined ? "" : `${turned ? "" : "row "}${top + row + 1}`);
  const origins = sampleOrigins(list);
  const lineOf = (head: Head, { cell, unit }: Value, place: string): MapLine => {
    const { header: label, text, section } = head;
    const origin = origins.find((one) => one.label === label && one.cell === cell);
    const how = "why" in head ? { use: head.why, units: [] } : asRead(head, origin);
    const firstValue = [textOf(cell), unit].filter(Boolean).join(" ");
    return { label, text, section, place, firstValue, ...how, ...inMap(settings.map, head) };
  };

  const heads = [...new Set([list.layout, ...blocks.map(({ layout }) => layout)])].flatMap((layout) =>
    [...layout.columns, ...layout.ignored.filter(({ why }) => why !== "result" && why !== "working")]
      .sort((a, b) => a.index - b.index)
      .map((head) => {
        const place = turned ? rowName(labelRows[head.index]) : columnLetters(left + head.index);
        return lineOf(head, firstValueUnder(list, layout, head.index), place);
      }),
  );
  const around = [...new Set(blocks.map(({ surroundings }) => surroundings))]
    .slice(0, MOST_NOTES)
    .flatMap(({ fills, unused }) => [
      ...fills.map(({ column, cell, at }) => lineOf(column, { cell }, rowName(at?.row))),
      ...unused.map((origin) => {
        const head = { index: 0, text: origin.label, header: origin.label, why: origin.use as Unused };
        return { ...lineOf(head, origin, rowName(origin.at?.row)), isText: origin.cell === undefined };
      }),
    ]);

  // A data sheet's rows without a value are headings. One that the map names stays, so that the choice can be undone.
  const listed = heads.filter(({ firstValue, entry }) => !turned || firstValue !== "" || entry);
  const byPlace = new Map<string, MapLine>();
  for (const line of [...listed, ...around]) {
    const key = `${line.place} ${line.text}`;
    if (!byPlace.get(key)?.firstValue) byPlace.set(key, line);
  }
  return [...byPlace.values()];
}

function sampleOrigins(list: HoistList): Origin[] {
  const origins: Origin[] = [];
  const blocks = list.blocks.slice(0, 5).map((block) => ({ ...block, to: Math.min(block.to, block.from + 5) }));
  forEachHoist({ ...list, blocks }, (reading) => origins.push(...reading.origins));
  return origins;
}

const unitIn = (cell: Cell): string | undefined =>
  typeof cell === "string" && isUnit(bareUnit(cell)) ? bareUnit(cell) : undefined;

/** The reader takes no unit for a label that it does not know, but the user needs it to tell what the figure is. */
function firstValueUnder({ blocks, lines, source, placeOf }: HoistList, layout: Layout, index: number): Value {
  const places = blocks
    .filter((block) => block.layout === layout)
    .slice(0, SAMPLE_HOISTS)
    .flatMap(({ from, to }) => Array.from({ length: Math.min(to - from, SAMPLE_HOISTS) }, (_, step) => from + step));
  const [first, second] = places.filter((place) => !isBlank(lines[place]![index]));
  if (first === undefined) return { cell: undefined };
  const [cell, next] = [lines[first]![index], lines[second ?? -1]?.[index]];
  if (unitIn(cell) && isFigure(next)) return { cell: next, unit: unitIn(cell) };
  const at = isFigure(cell) ? placeOf(first)(index) : undefined;
  return { cell, unit: at && unitIn(source.grid[at.row]?.[at.column + 1]) };
}

function textOf(cell: Cell): string {
  if (isBlank(cell)) return "";
  if (typeof cell === "object") return cell!.code ?? "no saved value";
  return typeof cell === "number" ? shown(cell) : String(cell).trim().slice(0, 80);
}

function asRead(column: Column, origin: Origin | undefined): Pick<MapLine, "use" | "column" | "units" | "takenAs"> {
  const { field, text, stated, units } = column;
  // The label's own words may say more than the column's name does, as "each" and "barrel" do.
  const ownName = splitUnit(text).name;
  const own = stated > 0 ? readHeader(ownName) : undefined;
  const isSettled = units.some((unit) => isUnit(unit) && !isAmbiguousUnit(unit));
  const { value, use } = origin ?? {};
  const ourUnit = FIELDS.find(({ key }) => key === use)?.measure?.unit ?? "";
  return {
    use: "read",
    column: own?.field === field && own.stated === stated ? ownName : field.label,
    units: field.measure && !isSettled ? unitsOf(field.measure.kind) : [],
    takenAs: typeof value === "number" ? `${shown(value)} ${ourUnit}`.trim() : value,
  };
}

/** An entry with the section wins over one without, so a choice replaces that one. */
function inMap(map: LabelMap, { text, section, header }: Head): Pick<MapLine, "mapLabel" | "entry"> {
  const key = keyInMap(map, text, section);
  const entry = key === undefined ? undefined : map.rows.find(([label]) => labelKey(label) === key);
  return { entry, mapLabel: key === keyInMap(map, text) ? header : underSection(section, text) };
}
