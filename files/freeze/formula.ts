import { columnLetters } from "../../src/common/cells";
import { isOnSheet, parseAddress, type Position } from "../xlsx/address";

/** A string literal, a quoted sheet name, or the innermost brackets of a table column or an external link. */
const QUOTED = /"[^"]*"|(?:'[^']*')+|\[(?:'.|[^[\]'])*\]/g;
const WORD = String.raw`[\p{L}\p{N}\p{M}_.\\?$]+`;
const SHEET = String.raw`(?:' *'|\[ *\](?:${WORD})?|${WORD})`;
const NAME = new RegExp(String.raw`(?:(${SHEET})!)?(${WORD})(\s*\()?`, "gu");
const SPILL_REFERENCE = /(?:_xlfn\.)?\bANCHORARRAY\(([^()]*)\)?/gi;
const CELL = /^\$?[A-Z]{1,3}\$?\d+$/i;

/** Excel's own spelling of a call, the spelling as typed, and that of an equivalent XLL. No id holds an underscore. */
const SAVED_FUNCTION = /^(?:_xl[a-z]+\.)*_xldudf_DRUMCOUP_[A-Z0-9]+$/i;
const TYPED_FUNCTION = /^(?:(?:_xl[a-z]+\.)*DRUMCOUP\.|_xll\.DRUMCOUP_)[A-Z0-9]+$/i;

/** Blanks out what only looks like code, and keeps every offset. */
function masked(formula: string): string {
  return formula.replace(QUOTED, (text) => text[0] + " ".repeat(text.length - 2) + text[text.length - 1]);
}

function unquoted(sheet: string): string {
  return sheet.startsWith("'") ? sheet.slice(1, -1).replace(/''/g, "'") : sheet;
}

export interface NameInFormula {
  /** The sheet or external link before the `!`. */
  readonly qualifier: string | undefined;
  readonly name: string;
  readonly called: boolean;
}

/** Every function, defined name and reference that a formula mentions. */
export function namesIn(formula: string): NameInFormula[] {
  return [...masked(formula).matchAll(NAME)].map(({ 1: qualifier, 2: name = "", 3: bracket, index }) => ({
    qualifier: qualifier && unquoted(formula.slice(index, index + qualifier.length)),
    name,
    called: bracket !== undefined,
  }));
}

export function isOurFunction({ name, called }: NameInFormula): boolean {
  return SAVED_FUNCTION.test(name) || (called && TYPED_FUNCTION.test(name));
}

export interface CellReference extends Position {
  /** As written, with its `!`; empty for the formula's own sheet. */
  readonly prefix: string;
  readonly sheet: string | undefined;
  readonly fixedRow: boolean;
  readonly fixedColumn: boolean;
}

/** `'Hall 3'!$B$2`, and nothing more. */
export function parseReference(text: string): CellReference | undefined {
  const [, sheet, address = ""] = /^((?:'[^']*')+(?=!)|[^'!(),:]+(?=!))?!?(.*)$/.exec(text.trim()) ?? [];
  if (!CELL.test(address) || !isOnSheet(parseAddress(address))) return undefined;
  return {
    ...parseAddress(address),
    prefix: sheet === undefined ? "" : `${sheet}!`,
    sheet: sheet && unquoted(sheet),
    fixedRow: /\$\d/.test(address),
    fixedColumn: address.startsWith("$"),
  };
}

/** A cell's address with the dollar signs of another reference. */
export function addressLike({ fixedColumn, fixedRow }: CellReference, { row, column }: Position): string {
  return `${fixedColumn ? "$" : ""}${columnLetters(column)}${fixedRow ? "$" : ""}${row + 1}`;
}

export function hasSpillReference(formula: string): boolean {
  return /ANCHORARRAY\(/i.test(formula);
}

/** Replaces each `B2#`, which a file spells `_xlfn.ANCHORARRAY(B2)`, for which `replacement` has a text. */
export function replaceSpillReferences(formula: string, replacement: (anchor: string) => string | undefined): string {
  let result = "";
  let done = 0;
  for (const { 0: call, 1: anchor = "", index } of masked(formula).matchAll(SPILL_REFERENCE)) {
    const start = index + call.indexOf("(") + 1;
    // Where the anchor is itself a call, its bracket comes along, so that it is taken for neither a cell nor a name.
    const text = replacement(formula.slice(start, start + anchor.length + (call.endsWith(")") ? 0 : 1)));
    if (text === undefined) continue;
    result += formula.slice(done, index) + text;
    done = index + call.length;
  }
  return result + formula.slice(done);
}

const REFERENCE = new RegExp(
  String.raw`(?:\$?[A-Z]{1,3}\$?\d+|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\p{N}_.\\?$(![])|(${WORD})`,
  "gu",
);

/** A shared formula as it reads in a cell that many rows and columns from where it is written. */
export function shiftFormula(formula: string, by: Position): string {
  let result = "";
  let done = 0;
  for (const { 0: reference, 1: otherWord, index } of masked(formula).matchAll(REFERENCE)) {
    if (otherWord !== undefined) continue;
    result += formula.slice(done, index);
    result += reference.replace(
      /(\$?)(?:([A-Z]+)|(\d+))/g,
      (text, fixed: string, letters?: string, digits?: string) => {
        if (fixed) return text;
        return letters ? columnLetters(parseAddress(letters).column + by.column) : String(Number(digits) + by.row);
      },
    );
    done = index + reference.length;
  }
  return result + formula.slice(done);
}
