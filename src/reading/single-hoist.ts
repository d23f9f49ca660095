import { type Cell, type DecimalMark, type Grid, MAX_COLUMNS, turned } from "../common/cells";
import { fault } from "../messages/finding";
import { invalid, type Problem } from "../messages/problem";
import type { Reading } from "./hoist";
import { forEachHoist, listOf } from "./hoist-list";
import { layoutOf } from "./layout";
import { isBlank, isFigure, markFrom } from "./numbers";
import { resultNamed } from "./result-columns";
import { RowReader } from "./row-reader";
import { outlineOfSheet } from "./sheet-outline";
import type { ReadSettings } from "./source";
import { NOTHING_AROUND } from "./surroundings";

/** One hoist from its labels and values, as HOIST, the form and the library give them. */

/** Undefined where every value is blank. */
type Outcome = Reading | undefined | Problem;

interface Known {
  readonly labels: readonly Cell[];
  readonly settings: ReadSettings;
  readonly read: (values: readonly Cell[], keep: boolean) => Outcome;
}

const REMEMBERED_HEADERS = 8;
/** A formula filled down sends the same labels with every row. A reader remembers nothing of the rows that it read. */
const recent: Known[] = [];

function readerFor(labels: readonly Cell[], values: readonly Cell[], settings: ReadSettings): Known["read"] {
  const known = recent.find(
    (other) =>
      other.settings.catalogue === settings.catalogue &&
      other.settings.map === settings.map &&
      other.settings.documented === settings.documented &&
      other.settings.typistsMark === settings.typistsMark &&
      other.labels.length === labels.length &&
      other.labels.every((label, index) => label === labels[index]),
  );
  if (known) return known.read;

  const layout = layoutOf(
    Array.from(labels, (label) => ({ label })),
    settings.map,
    (index) => [values[index]],
  );
  if (layout.columns.length === 0) return () => invalid(fault("noKnownLabel"));
  const numeric = layout.columns.filter(({ field }) => field.measure).map(({ index }) => index);
  let row: readonly Cell[] = [];
  const mark = (): DecimalMark | undefined => markFrom([row], numeric, settings.typistsMark)();
  const reader = new RowReader(layout, {
    ...settings,
    mark,
    suggestedMark: undefined,
    surroundings: NOTHING_AROUND,
    several: false,
  });
  const read: Known["read"] = (cells, keep) => (keep ? reader.read((row = cells)) : reader.peek((row = cells)));
  // Whether a Status is an earlier result depends on its value.
  if (!labels.some((label) => resultNamed(label) === "Status")) {
    recent.unshift({ labels: [...labels], settings, read });
    recent.length = Math.min(recent.length, REMEMBERED_HEADERS);
  }
  return read;
}

function checkLengths(labels: number, values: number): Problem | undefined {
  if (labels !== values) return invalid(fault("labelsAndValues", { labels, values }));
  return labels > MAX_COLUMNS ? invalid(fault("tooManyLabels", { most: MAX_COLUMNS })) : undefined;
}

/** With `keep` off there are no origins, and the next call may overwrite the hoist. */
export function readHoist(
  labels: readonly Cell[],
  values: readonly Cell[],
  settings: ReadSettings,
  keep = true,
): Outcome {
  return checkLengths(labels.length, values.length) ?? readerFor(labels, values, settings)(values, keep);
}

/** Labels in a row are a list's header. Labels in a column are a data sheet, whose values may bring their units. */
export function readHoistRanges(labels: Grid, values: Grid, settings: ReadSettings, keep = true): Outcome {
  const isColumn = (range: Grid): boolean => range.length > 1 && range.every(({ length }) => length === 1);
  if (labels.length > 1 && !isColumn(labels)) return invalid(fault("notOneLine"));
  if (labels.length === 1 && values.length === 1) return readHoist(labels[0]!, values[0]!, settings, keep);
  if (labels.length === 1 && isColumn(values)) return readHoist(labels[0]!, values.flat(), settings, keep);

  const names = labels.flat();
  const beside = labels.length === 1 || (values.length === 1 && names.length > 1) ? turned(values) : values;
  return checkLengths(names.length, beside.length) ?? readDataSheet(names, beside, settings);
}

function readDataSheet(labels: readonly Cell[], values: Grid, settings: ReadSettings): Outcome {
  const figures = turned(values).map((cells) => cells.filter(isFigure).length);
  const column = 1 + Math.max(0, figures.indexOf(Math.max(...figures)));
  const outline = outlineOfSheet({ grid: labels.map((label, row) => [label, ...values[row]!]) }, settings, column);
  if (outline.layout.columns.length === 0) return invalid(fault("noKnownLabel"));
  const { blocks } = outline;
  const hasSeconds = blocks[0]!.surroundings.faults.length > 1;
  if (hasSeconds) return invalid(fault("severalHoists"));
  let found: Reading | undefined;
  if (!values.every((cells) => cells.every(isBlank)))
    forEachHoist(listOf(outline, settings), (reading) => (found = reading));
  return found;
}

/** For a caller that has nothing to show for a blank hoist. */
export function filled(outcome: Outcome): Reading | Problem {
  return outcome ?? invalid(fault("allBlank"));
}
