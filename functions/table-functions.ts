import { compareSeries, comparisonTable } from "../src/sizing/compare";
import { equivalentsTable } from "../src/catalogue/equivalent";
import { catalogueTable } from "../src/catalogue/tables";
import type { Cell } from "../src/common/cells";
import { explanationTable } from "../src/sizing/explanation-table";
import { problemRow, resultRow } from "../src/sizing/results";
import { sizeTable } from "../src/sizing/size-table";
import { invalid, Problem } from "../src/messages/problem";
import { findHoistList } from "../src/reading/hoist-list";
import { readFilledHoist, readHoist } from "../src/reading/single-hoist";
import { explainHoist } from "../src/sizing/explain";
import { sizeHoist } from "../src/sizing/size-hoist";
import * as arg from "./arguments";
import { single } from "./cellwise";
import { type Argument, type ExcelCell, isRange, tableToExcel, toExcel } from "./to-excel";

/** The functions that take a whole hoist or give a whole table. */

export function SIZE(table: Argument, seriesName: Argument): ExcelCell[][] {
  const series = single("Series", seriesName, arg.series);
  const list = findHoistList(isRange(table) ? table : [[table]]);
  if (series instanceof Problem) return tableToExcel([problemRow(series)]);
  if (list instanceof Problem) return tableToExcel([problemRow(list)]);
  return sizeTable(list, series, toExcel) as ExcelCell[][];
}

type Line = readonly Cell[];

function lineOf(name: string, argument: Argument): Line | Problem {
  if (!isRange(argument)) return [argument];
  if (argument.length === 1) return argument[0]!;
  if (argument.every(({ length }) => length === 1)) return argument.map(([cell]) => cell);
  return invalid(`${name} must be one row or one column. For a whole list, use SIZE.`);
}

function hoistOf<T>(labels: Argument, values: Argument, read: (labels: Line, values: Line) => T): T | Problem {
  const labelLine = lineOf("Labels", labels);
  const valueLine = lineOf("Values", values);
  if (labelLine instanceof Problem) return labelLine;
  return valueLine instanceof Problem ? valueLine : read(labelLine, valueLine);
}

export function HOIST(labels: Argument, values: Argument, result: Argument, seriesName: Argument): ExcelCell {
  const place = single("Result", result, arg.resultColumn);
  if (place instanceof Problem) return toExcel(place);
  const series = single("Series", seriesName, arg.series);
  if (series instanceof Problem) return toExcel(problemRow(series)[place]!);
  const reading = hoistOf(labels, values, readHoist);
  if (!reading) return "";
  return toExcel((reading instanceof Problem ? problemRow(reading) : resultRow(sizeHoist(reading, series)))[place]!);
}

export function EXPLAIN(labels: Argument, values: Argument, seriesName: Argument): ExcelCell[][] {
  const series = single("Series", seriesName, arg.series);
  if (series instanceof Problem) return tableToExcel(series);
  const reading = hoistOf(labels, values, readFilledHoist);
  return tableToExcel(reading instanceof Problem ? reading : explanationTable(explainHoist(reading, series)));
}

export function COMPARE(labels: Argument, values: Argument): ExcelCell[][] {
  const reading = hoistOf(labels, values, readFilledHoist);
  return tableToExcel(reading instanceof Problem ? reading : comparisonTable(compareSeries(reading)));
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
  return tableToExcel(size instanceof Problem ? size : equivalentsTable(size));
}
