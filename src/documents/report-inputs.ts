import { FIELD, type Field, PLAIN_REEVING } from "../reading/fields";
import type { Column } from "../reading/layout";
import { isBlank, parseNumber } from "../reading/numbers";
import type { Hoist } from "../reading/hoist";
import { SYMBOLS } from "../sizing/trace";
import { quoted, shortList, shown } from "../common/text";
import type { HoistSource } from "./hoist-source";
import { brief, figureCell, type Page, type PageCell, styled } from "../sheet/page";

const SPANS = [1, 1, 2, 1, 1];
const LONGEST_CELL = 60;
const MOST_UNUSED_NAMED = 12;

/** Each filled cell as it was typed, with its header's unit, beside the value that it was taken for. */
export function addInputs(page: Page, source: HoistSource): void {
  const { cells, layout, reading } = source;
  page.section("Inputs");
  page.header(SPANS, ["Quantity", "Symbol", "Given under", "As given", "Understood as"]);
  const filled = layout.columns.filter(({ field, index }) => field !== FIELD.name && !isBlank(cells[index]));
  for (const column of filled) {
    const { field, header } = column;
    const typed = [brief(header, LONGEST_CELL), asGiven(source, column)];
    page.row(SPANS, [field.label, symbolOf(field, reading.hoist), ...typed, ...understood(source, column)]);
  }
  if (reading.hoist.ropes > 0 && !filled.some((column) => column.field === FIELD.ropes || isPair(source, column))) {
    const implied = [FIELD.ropes.label, "ropes", "implied by the offset and span", ""];
    page.row(SPANS, [...implied, figureCell(reading.hoist.ropes), ""]);
  }

  const unused = layout.ignored.filter(({ why }) => why === "not a hoist column").map(({ header }) => quoted(header));
  if (unused.length > 0)
    page.paragraph(`Columns that are not used: ${shortList(unused, MOST_UNUSED_NAMED)}.`, "pageSmall");
}

function symbolOf(field: Field, { uplift }: Hoist): string {
  if (field === FIELD.designTorqueNm) return "TG";
  if (field === FIELD.serviceFactor && uplift > 0) return "C0";
  return Object.entries(SYMBOLS).find(([, { name }]) => name === field.label)?.[0] ?? "";
}

function isRefused({ reading, layout }: HoistSource, { field }: Column): boolean {
  const rivals = layout.columns.filter((other) => other.field === field);
  return rivals.length > 1 || !!reading.faults?.some((fault) => fault.field === field.key);
}

/** A refused number gets no unit, since its lack of one may be the cause. */
function asGiven(source: HoistSource, column: Column): string {
  const { field, unit, index } = column;
  const cell = source.cells[index];
  if (typeof cell === "object") return cell?.code ?? "no value";
  if (typeof cell === "boolean") return quoted(cell);
  const text = typeof cell === "number" ? String(Number(cell.toPrecision(15))) : brief(cell ?? "", LONGEST_CELL);
  const number = parseNumber(text);
  // A per cent cell arrives as its fraction.
  const fraction = field.measure?.kind === "fraction" && number && Math.min(number.withPoint, number.withComma) <= 1;
  return unit && number?.rest === "" && !fraction && !isRefused(source, column)
    ? `${text} ${brief(unit, LONGEST_CELL)}`
    : text;
}

function isPair({ cells }: HoistSource, { field, index }: Column): boolean {
  const reeving = field === FIELD.reevingRatio || field === FIELD.falls || field === PLAIN_REEVING;
  return reeving && /[/\u2044]/.test(String(cells[index]));
}

function understood(source: HoistSource, column: Column): PageCell[] {
  const { hoist } = source.reading;
  const { field, index } = column;
  if (isRefused(source, column)) return [styled("refused", "pageStrong")];
  if (isPair(source, column)) return [hoist.falls > 0 ? `falls ${hoist.falls}, ropes ${hoist.ropes}` : "not used"];
  if (field === FIELD.driveGroup || field === FIELD.serviceFactor) {
    const isFactor = parseNumber(String(source.cells[index]))?.rest === "";
    return [isFactor ? `service factor ${shown(hoist.serviceFactor)}` : `drive group M${hoist.driveGroup}`];
  }
  const value = hoist[field.key];
  if (typeof value === "number") return value > 0 ? [figureCell(value), field.measure?.unit ?? ""] : ["not used"];
  if (typeof value === "object") return ["designation" in value ? value.designation : value.name];
  return [typeof value === "boolean" ? (value ? "yes" : "no") : (value ?? "not used")];
}
