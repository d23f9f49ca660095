import { BUILT_IN } from "../src/catalogue/built-in";
import { equivalentsTable } from "../src/catalogue/equivalent";
import { catalogueTable } from "../src/catalogue/tables";
import type { Grid } from "../src/common/cells";
import { Problem } from "../src/messages/problem";
import type { Reading } from "../src/reading/hoist";
import { findHoistList } from "../src/reading/hoist-list";
import { NO_MAP, readMap } from "../src/reading/map";
import { isBlank } from "../src/reading/numbers";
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

const WITHOUT_MAP: ReadSettings = { catalogue: BUILT_IN, map: NO_MAP };
/** A formula filled down sends the same map with every row. */
let lastMap: { text: string; settings: ReadSettings | Problem } | undefined;

function settingsOf(range: Argument): ReadSettings | Problem {
  if (!isRange(range) && isBlank(range)) return WITHOUT_MAP;
  const text = JSON.stringify(range);
  if (lastMap?.text !== text) {
    const map = readMap(gridOf(range));
    lastMap = { text, settings: map instanceof Problem ? map : { catalogue: BUILT_IN, map } };
  }
  return lastMap.settings;
}

export function SIZE(table: Argument, seriesName: Argument, names: Argument, map: Argument): ExcelCell[][] {
  const refuse = (problem: Problem, wanted: readonly Result[]): ExcelCell[][] =>
    tableToExcel([wanted.map((result) => problemCell(result, problem))]);
  const results = findResults(BUILT_IN, gridOf(names).flat(), "Results");
  if (results instanceof Problem) return refuse(results, RELEASED_RESULTS);
  const series = single("Series", seriesName, arg.series);
  if (series instanceof Problem) return refuse(series, results);
  const settings = settingsOf(map);
  const list = settings instanceof Problem ? settings : findHoistList({ grid: gridOf(table) }, settings);
  return list instanceof Problem ? refuse(list, results) : (sizeTable(list, series, results, toExcel) as ExcelCell[][]);
}

function hoistOf(labels: Argument, values: Argument, map: Argument): Reading | undefined | Problem {
  const settings = settingsOf(map);
  return settings instanceof Problem ? settings : readHoistRanges(gridOf(labels), gridOf(values), settings, false);
}

export function HOIST(
  labels: Argument,
  values: Argument,
  name: Argument,
  seriesName: Argument,
  map: Argument,
): ExcelCell {
  const result = single("Result", name, arg.result);
  if (result instanceof Problem) return toExcel(result);
  const series = single("Series", seriesName, arg.series);
  if (series instanceof Problem) return toExcel(problemCell(result, series));
  const reading = hoistOf(labels, values, map);
  if (!reading) return "";
  return toExcel(reading instanceof Problem ? problemCell(result, reading) : result.of(sizeHoist(reading, series)));
}

export function EXPLAIN(labels: Argument, values: Argument, seriesName: Argument, map: Argument): ExcelCell[][] {
  const series = single("Series", seriesName, arg.series);
  if (series instanceof Problem) return tableToExcel(series);
  const reading = filled(hoistOf(labels, values, map));
  return tableToExcel(reading instanceof Problem ? reading : explanationTable(explainHoist(reading, series)));
}

export function COMPARE(labels: Argument, values: Argument, map: Argument): ExcelCell[][] {
  const reading = filled(hoistOf(labels, values, map));
  return tableToExcel(reading instanceof Problem ? reading : comparisonTable(compareSeries(reading, BUILT_IN)));
}

export function TABLE(subjectName: Argument, tableName: Argument): ExcelCell[][] {
  const subject = single("Series or coupling", subjectName, arg.subject);
  if (subject instanceof Problem) return tableToExcel(subject);
  const name = single("Table", tableName, arg.table);
  const table = name instanceof Problem ? name : catalogueTable(subject, name);
  return tableToExcel(table instanceof Problem ? table : table.rows);
}

export function EQUIVALENT(coupling: Argument): ExcelCell[][] {
  const size = single("Coupling", coupling, arg.coupling);
  return tableToExcel(size instanceof Problem ? size : equivalentsTable(BUILT_IN, size));
}
