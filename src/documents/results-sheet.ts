import type { Series } from "../catalogue/model";
import type { HoistList } from "../reading/hoist-list";
import type { Sheet } from "../sheet/sheet";
import { type Result, resultRow, writtenResults } from "../sizing/results";
import type { Sizing } from "../sizing/size-hoist";
import { Summary } from "../sizing/summary";
import { copyOf } from "./list-copy";
import { mapSheet } from "./map-sheet";
import { ownCatalogueSheets } from "./own-catalogue-sheet";
import { sizedDataSheet } from "./sized-data-sheet";
import { sizedList } from "./sized-list";
import { type Issue, listTitle } from "./title-block";

export interface ResultsOptions extends Partial<Issue> {
  /** Others, after the usual ones. */
  readonly results?: readonly Result[];
  readonly onSizing?: (sizing: Sizing, place: number) => void;
}

/**
 * The user's sheet with its results as values, then its map and its own catalogue if it has them. It reads back to the same results, so a
 * `series` other than the default is written into it.
 */
export function resultsSheets(list: HoistList, series: Series, options: ResultsOptions = {}): Sheet[] {
  const { map, catalogue } = list.settings;
  const results = writtenResults(options.results);
  const summary = new Summary();
  const copy = copyOf(list, series, (sizing, place) => {
    summary.add(sizing);
    options.onSizing?.(sizing, place);
    return resultRow(sizing, catalogue, results);
  });
  const sheet = (list.turned ? sizedDataSheet : sizedList)(
    list,
    copy,
    results.map(({ name }) => name),
    series,
  );
  const header = listTitle("Drum couplings", { date: new Date(), ...options });
  const footer = `${summary}. ${catalogue.versions}`;
  return [
    { ...sheet, print: { ...sheet.print!, header, footer } },
    ...(map.rows.length > 0 ? [mapSheet(map)] : []),
    ...ownCatalogueSheets(catalogue),
  ];
}
