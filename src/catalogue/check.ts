import quantities from "../../catalogues/quantities.json";
import { nameKey } from "../common/text";
import type { Annotated, ColumnData, MakerFile, Printed, PrintedBlock, SeriesFile } from "./format";
import { inOurUnit } from "./load";
import type { Maker, Series } from "./model";

/** What a catalogue's files must hold before any hoist is sized by them. */

const QUANTITIES: Readonly<Record<string, { readonly unit: string } | undefined>> = quantities;

function need(holds: unknown, what: () => string): void {
  if (!holds) throw new Error(`The catalogue cannot be loaded: ${what()}.`);
}

const rises = (figures: readonly number[]): boolean =>
  figures.every((figure, index) => figure >= (figures[index - 1] ?? 0));

export function checkMakerFile({ name, serviceFactors, efficiency, misprints }: MakerFile): void {
  const factors = serviceFactors.M1toM8;
  need(factors.length === 8 && factors[0]! >= 1 && rises(factors), () => `${name} needs eight rising service factors`);
  for (const table of Object.values(efficiency)) {
    if ("borrow" in table) continue;
    const first = table.rows[0]?.[0] ?? NaN;
    const sound = table.rows.every(([ratio, value = 0], index) => ratio === first + index && value > 0 && value <= 1);
    need(first >= 1 && sound, () => `${name}'s ${table.table} needs an efficiency up to 1 for each whole ratio`);
  }
  const explained = misprints.every(({ where, printed, use, why }) => where && printed && use && why);
  need(explained, () => `a misprint of ${name} lacks where, what or why`);
}

export function checkSeriesFile({ series, blocks }: SeriesFile): void {
  const printed = blocks.filter((block): block is PrintedBlock => "rows" in block);
  const sizes = printed[0]?.rows.map(([size]) => String(size)) ?? [];
  need(series.length > 0 && printed[0] === blocks[0] && sizes.length > 0, () => "a file lists no series or no sizes");
  const figures = new Map<string, Printed>();

  for (const { document, table, columns, rows, missing = {} } of printed) {
    const where = `${series[0]!.name}, ${table}`;
    need(document && table, () => `${where} does not name its document and table`);
    for (const column of columns) checkUnit(column, where);
    const covered = rows.flatMap(([label, ...cells]) => {
      need(cells.length === columns.length, () => `${where}: the row of ${label} needs a cell for each column`);
      const [first = "", last = first] = String(label).split("..");
      const run = sizes.slice(sizes.indexOf(first), sizes.indexOf(last) + 1);
      columns.forEach((column, index) => {
        const value = checkedCell(cells[index]!, column, () => `${where}, size ${label}, column ${index + 1}`);
        for (const size of run) {
          const figure = `${column.series ?? series[0]!.name}-${size} ${column.quantity ?? column.symbol}`;
          need(!figures.has(figure) || figures.get(figure) === value, () => `two tables differ on ${figure}`);
          figures.set(figure, value);
        }
      });
      return run;
    });
    const expected = sizes.filter((size) => !missing[size]);
    need(
      covered.join() === expected.join(),
      () => `${where} needs every size once and in order, or the reason why not`,
    );
  }
}

function checkUnit({ quantity, symbol, unit }: ColumnData, where: string): void {
  const wanted = quantity === undefined ? ["", "mm", "°"] : [QUANTITIES[quantity]?.unit];
  need(wanted[0] !== undefined, () => `${where} has the unknown quantity ${quantity}`);
  need(wanted.includes(inOurUnit(unit).unit), () => `${where} gives ${quantity ?? symbol} in "${unit}"`);
}

function checkedCell(cell: Printed | Annotated, { unit }: ColumnData, where: () => string): Printed {
  const annotated = typeof cell === "object" && cell !== null;
  const value = annotated ? cell.use : cell;
  if (annotated) {
    const explained =
      cell.printed === undefined ? cell.note && value !== null : cell.why && cell.printed !== `${value}`;
    need(explained, () => `${where()} needs the print and a reason for departing from it, or a note`);
  }
  const isFigure = typeof value === "number" && value >= 0 && value < Infinity;
  need(value === null || isFigure || (typeof value === "string" && unit === ""), () => `${where()} is no figure`);
  return value;
}

/** The selection takes the first size that passes, so the order of the sizes is part of the method. */
export function checkSeries(all: readonly Series[], makers: readonly Maker[]): void {
  const names = all.map(({ name }) => nameKey(name));
  need(all.length > 0 && new Set(names).size === all.length, () => "it needs series, each with a name of its own");
  for (const { name, standardSeries } of makers) {
    const own = all.some((series) => series.name === standardSeries && series.maker.name === name);
    need(own, () => `${name} has no series ${standardSeries}`);
  }
  for (const { name, sizes } of all) {
    need(rises(sizes.map((size) => size.torqueNm)), () => `the sizes of ${name} are not in order of torque`);
    need(new Set(sizes.map((size) => size.name)).size === sizes.length, () => `${name} lists a size twice`);
    for (const { designation, torqueNm, radialLoadN, boreMinMm, boreMaxMm } of sizes) {
      need(torqueNm > 0 && radialLoadN > 0, () => `${designation} has a rating of 0`);
      need(boreMinMm > 0 && boreMinMm <= boreMaxMm, () => `the bores of ${designation} are not in order`);
    }
  }
}
