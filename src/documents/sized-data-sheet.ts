import type { Series } from "../catalogue/model";
import { FIELD } from "../reading/fields";
import type { HoistList } from "../reading/hoist-list";
import { isStyled, type Sheet, type SheetCell } from "../sheet/sheet";
import { filledWidth, inStyle, isEmpty, type ListCopy, placesOfResults, seriesPlace, widthOf } from "./list-copy";
import { colouredResults, lookOf } from "./result-looks";

/** In characters: room for the notes, and all hoists' columns together. */
const RESULT_WIDTHS = { least: 24, most: 60, all: 90 };
const LABEL_WIDTH = 22;

/** A data sheet with its results under it: their names under its labels, and each hoist's under its values. */
export function sizedDataSheet(list: HoistList, copy: ListCopy, names: readonly string[], series: Series): Sheet {
  const { labelsAt, labelRows, layout, blocks, source } = list;
  const { results, withoutSeries } = copy;
  const places = blocks.map(({ from }) => from);
  const lineOf = (label: SheetCell, cellOf: (place: number) => SheetCell): SheetCell[] => {
    const line = Array<SheetCell>(Math.max(labelsAt + 1, ...places) + 1).fill(null);
    line[labelsAt] = label;
    for (const place of places) line[Math.max(labelsAt + 1, place)] = cellOf(place);
    return line;
  };

  const own = seriesPlace(layout);
  const seriesOf = (place: number): SheetCell =>
    withoutSeries.some((hoist) => hoist.place === place) ? series.name : null;
  if (own !== undefined) for (const { place } of withoutSeries) copy.rows[labelRows[own]!]![place] = series.name;
  const stale = placesOfResults(layout).map((index) => labelRows[index]);
  const kept = copy.rows
    .filter((_, row) => !stale.includes(row))
    .map((cells) => cells.map((cell) => (isStyled(cell) && !cell.error ? { ...cell, style: undefined } : cell)));
  while (kept.at(-1)?.every(isEmpty)) kept.pop();
  if (own === undefined && withoutSeries.length > 0) kept.push([], lineOf(FIELD.series.label, seriesOf));

  const lines = names.map((name, index) => {
    const { format } = lookOf(name);
    return lineOf({ value: name, style: "resultHeader" }, (place) => ({
      value: results[place]?.[index] as never,
      style: "wrapped",
      format,
    }));
  });
  const width = Math.max(filledWidth(kept), lines[0]!.length);
  const resultWidth = Math.min(RESULT_WIDTHS.most, Math.max(RESULT_WIDTHS.least, RESULT_WIDTHS.all / places.length));
  const widths = Array.from({ length: width }, (_, column) => {
    const fitting = widthOf([
      null,
      ...kept.filter((cells) => cells.filter((cell) => !isEmpty(cell)).length > 1).map((cells) => cells[column]),
    ]);
    return Math.max(fitting, column === labelsAt ? LABEL_WIDTH : lines[0]![column] ? resultWidth : 0);
  });
  // Values stand at the left, as the wrapped results under them do.
  const rows = kept.map((cells) =>
    cells.filter((cell) => !isEmpty(cell)).length === 1
      ? inStyle(cells.slice(0, filledWidth([cells])), "heading")
      : cells.map((cell, column) =>
          lines[0]![column] && column !== labelsAt && !isEmpty(cell) ? inStyle([cell], "prose")[0]! : cell,
        ),
  );
  const [first, top] = [Math.max(labelsAt + 1, places[0]!), rows.length + 1];
  return {
    name: source.name ?? "Hoist",
    rows: [...rows, [], ...lines],
    widths,
    ...colouredResults(names, (place) => ({
      row: top + place,
      column: first,
      rows: 1,
      columns: lines[0]!.length - first,
    })),
    print: {
      orientation: places.length > 2 ? "landscape" : "portrait",
      pagesWide: Math.ceil(places.length / 6),
      titleColumn: labelsAt,
    },
  };
}
