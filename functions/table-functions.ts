import { BUILT_IN } from "../src/catalogue/built-in";
import { equivalentsTable } from "../src/catalogue/equivalent";
import type { Series } from "../src/catalogue/model";
import { catalogueTable } from "../src/catalogue/tables";
import type { Grid } from "../src/common/cells";
import { Problem } from "../src/messages/problem";
import type { Reading } from "../src/reading/hoist";
import { findHoistList } from "../src/reading/hoist-list";
import { NO_MAP, readMap } from "../src/reading/map";
import { isBlank } from "../src/reading/numbers";
import { readOwnCatalogue } from "../src/reading/own-catalogue";
import { filled, readHoistRanges } from "../src/reading/single-hoist";
import type { ReadSettings } from "../src/reading/source";
import { compareSeries, comparisonTable } from "../src/sizing/compare";
import { explainHoist } from "../src/sizing/explain";
import { explanationTable } from "../src/sizing/explanation-table";
import { findResults, problemCell, RELEASED_RESULTS, type Result } from "../src/sizing/results";
import { sizeHoist } from "../src/sizing/size-hoist";
import { sizeTable } from "../src/sizing/size-table";
import * as arg from "./arguments";
import { single } from "./cellwise";
import { type Argument, type ExcelCell, isRange, tableToExcel, toExcel } from "./to-excel";

/** The functions that take a whole hoist or give a whole table. */

const gridOf = (argument: Argument): Grid => (isRange(argument) ? argument : [[argument]]);

/** How the hoists of one call are read and sized. */
interface Setup {
  readonly settings: ReadSettings;
  readonly series: Series;
}

const isLeftOut = (range: Argument): boolean => !isRange(range) && isBlank(range);

function readSettings(mapRange: Argument, ownRange: Argument): ReadSettings | Problem {
  const map = readMap(gridOf(mapRange));
  if (map instanceof Problem) return map;
  const catalogue = readOwnCatalogue({ grid: gridOf(ownRange) }, BUILT_IN);
  return catalogue instanceof Problem ? catalogue : { catalogue, map };
}

const PLAIN: ReadSettings = { catalogue: BUILT_IN, map: NO_MAP };
/** A formula filled down sends the same ranges with every row. Only a call with the very same cells gets these again. */
let last: { text: string; settings: ReadSettings | Problem } | undefined;

function setupOf(seriesName: Argument, map: Argument, own: Argument): Setup | Problem {
  let settings: ReadSettings | Problem = PLAIN;
  if (!isLeftOut(map) || !isLeftOut(own)) {
    const text = JSON.stringify([map, own]);
    if (last?.text !== text) last = { text, settings: readSettings(map, own) };
    ({ settings } = last);
  }
  if (settings instanceof Problem) return settings;
  const series = single("Series", seriesName, settings === PLAIN ? arg.series : arg.seriesIn(settings.catalogue));
  return series instanceof Problem ? series : { settings, series };
}

export function SIZE(table: Argument, series: Argument, names: Argument, map: Argument, own: Argument): ExcelCell[][] {
  const refuse = (problem: Problem, wanted: readonly Result[]): ExcelCell[][] =>
    tableToExcel([wanted.map((result) => problemCell(result, problem))]);
  const results = findResults(BUILT_IN, gridOf(names).flat(), "Results");
  if (results instanceof Problem) return refuse(results, RELEASED_RESULTS);
  const setup = setupOf(series, map, own);
  if (setup instanceof Problem) return refuse(setup, results);
  const list = findHoistList({ grid: gridOf(table) }, setup.settings);
  return list instanceof Problem
    ? refuse(list, results)
    : (sizeTable(list, setup.series, results, toExcel) as ExcelCell[][]);
}

function hoistOf(labels: Argument, values: Argument, { settings }: Setup): Reading | undefined | Problem {
  return readHoistRanges(gridOf(labels), gridOf(values), settings, false);
}

export function HOIST(
  labels: Argument,
  values: Argument,
  name: Argument,
  series: Argument,
  map: Argument,
  own: Argument,
): ExcelCell {
  const result = single("Result", name, arg.result);
  if (result instanceof Problem) return toExcel(result);
  const setup = setupOf(series, map, own);
  if (setup instanceof Problem) return toExcel(problemCell(result, setup));
  const reading = hoistOf(labels, values, setup);
  if (!reading) return "";
  if (reading instanceof Problem) return toExcel(problemCell(result, reading));
  return toExcel(result.of(sizeHoist(reading, setup.series), setup.settings.catalogue));
}

export function EXPLAIN(
  labels: Argument,
  values: Argument,
  series: Argument,
  map: Argument,
  own: Argument,
): ExcelCell[][] {
  const setup = setupOf(series, map, own);
  if (setup instanceof Problem) return tableToExcel(setup);
  const reading = filled(hoistOf(labels, values, setup));
  return tableToExcel(reading instanceof Problem ? reading : explanationTable(explainHoist(reading, setup.series)));
}

export function COMPARE(labels: Argument, values: Argument, map: Argument, own: Argument): ExcelCell[][] {
  const setup = setupOf(null, map, own);
  if (setup instanceof Problem) return tableToExcel(setup);
  const [reading, { catalogue }] = [filled(hoistOf(labels, values, setup)), setup.settings];
  return tableToExcel(
    reading instanceof Problem ? reading : comparisonTable(compareSeries(reading, catalogue), catalogue),
  );
}

export function TABLE(subjectName: Argument, tableName: Argument): ExcelCell[][] {
  const subject = single("Series or coupling", subjectName, arg.subject);
  if (subject instanceof Problem) return tableToExcel(subject);
  const name = single("Table", tableName, arg.table);
  const table = name instanceof Problem ? name : catalogueTable(subject, name, "formula");
  return tableToExcel(table instanceof Problem ? table : table.rows);
}

export function EQUIVALENT(coupling: Argument): ExcelCell[][] {
  const size = single("Coupling", coupling, arg.coupling);
  return tableToExcel(size instanceof Problem ? size : equivalentsTable(BUILT_IN, size));
}
