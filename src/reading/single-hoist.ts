import { type Cell, MAX_COLUMNS } from "../common/cells";
import { invalid, Problem } from "../messages/problem";
import type { Hoist } from "./hoist";
import type { Reading } from "../sizing/size-hoist";
import { FIELDS, headerOf } from "./fields";
import { layoutOf, numericColumns } from "./layout";
import { markFrom } from "./numbers";
import { RowReader } from "./row-reader";

/** What a form holds: the text of each field, as typed. */
export type HoistForm = Readonly<Partial<Record<keyof Hoist, Cell>>>;

type Read = (values: readonly Cell[]) => Reading | undefined;

const REMEMBERED_HEADERS = 8;
/** A formula filled down sends the same labels with every row. */
const recent: { labels: readonly Cell[]; read: Read }[] = [];

function readerFor(labels: readonly Cell[]): Read | Problem {
  for (const known of recent) {
    if (known.labels.length === labels.length && known.labels.every((label, index) => label === labels[index])) {
      return known.read;
    }
  }
  const layout = layoutOf(labels);
  if (layout.columns.length === 0) {
    return invalid(
      `None of the labels names a hoist column, such as "Payload [kg]". Give the labels first, then the values.`,
    );
  }
  const numeric = numericColumns(layout);
  let row: readonly Cell[] = [];
  const reader = new RowReader(layout, () => markFrom([row], numeric)());
  const read: Read = (values) => reader.read((row = values));
  recent.unshift({ labels: [...labels], read });
  recent.length = Math.min(recent.length, REMEMBERED_HEADERS);
  return read;
}

/** One hoist from its labels and values; undefined where every value is blank. */
export function readHoist(labels: readonly Cell[], values: readonly Cell[]): Reading | undefined | Problem {
  if (labels.length !== values.length) {
    return invalid(`There are ${labels.length} labels and ${values.length} values. Give two ranges of one length.`);
  }
  if (labels.length > MAX_COLUMNS)
    return invalid(`There are more than ${MAX_COLUMNS} labels. Select only the hoist's.`);
  const read = readerFor(labels);
  return read instanceof Problem ? read : read(values);
}

/** As `readHoist`, for a caller that has nothing to show for a blank hoist. */
export function readFilledHoist(labels: readonly Cell[], values: readonly Cell[]): Reading | Problem {
  return readHoist(labels, values) ?? invalid("Every value is blank. Fill in the hoist's data.");
}

const STANDARD_HEADERS = FIELDS.map(headerOf);

/** Undefined for an empty form. */
export function readForm(form: HoistForm): Reading | undefined {
  return (readerFor(STANDARD_HEADERS) as Read)(FIELDS.map(({ key }) => form[key]));
}

/** A hoist as form text that reads back the same: our units, written out where a bare number would be refused. */
export function toForm(hoist: Hoist): Partial<Record<keyof Hoist, string>> {
  const names = {
    name: hoist.name,
    bearings: hoist.bearings === "roller" ? "" : hoist.bearings,
    driveGroup: hoist.driveGroup > 0 ? `M${hoist.driveGroup}` : "",
    series: hoist.series?.name ?? "",
    torqueBasis: hoist.torqueBasis === "largest" ? "" : hoist.torqueBasis,
    corrected: hoist.corrected ? "yes" : "",
    installed: hoist.installed?.designation ?? "",
  };
  // A fourth decimal keeps 1.125 from being read as 1125.
  const text = (value: number): string => String(Number(value.toPrecision(12))).replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0");
  const numbers = FIELDS.flatMap(({ key, measure }) => {
    const value = hoist[key];
    if (!measure || typeof value !== "number") return [];
    if (value === 0) return [[key, ""]];
    if (measure.kind === "fraction" && value > 1) return [[key, `${text(value * 100)} %`]];
    return [[key, value < (measure.bare?.under ?? 0) ? `${text(value)} ${measure.unit}` : text(value)]];
  });
  return { ...Object.fromEntries(numbers), ...names };
}
