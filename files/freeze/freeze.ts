import { shortList } from "../../src/common/text";
import { FileError } from "../common/file-error";
import { fileKind } from "../common/file-kind";
import { formatAddress, parseRange, type Position } from "../xlsx/address";
import { readSharedStrings } from "../xlsx/shared-strings";
import { hasSavedValue, mayBePlaceholder, type StoredCell } from "../xlsx/sheet-xml";
import {
  openWorkbook,
  partOfKind,
  readXml,
  relationshipsOf,
  type Workbook,
  workbookFlag,
  type WorksheetPart,
} from "../xlsx/workbook";
import { findAll, type Span } from "../xlsx/xml";
import { removeAddinLink } from "./addin-link";
import { DefinedNames } from "./defined-names";
import { shiftFormula } from "./formula";
import { CONTENT_TYPES, escapeContent, PackageEditor } from "./package-editor";
import { NO_ANSWER, type SavedError, savedErrorReader } from "./saved-errors";
import { scanSheet, type SheetScan } from "./sheet-scan";
import { SpillReferences } from "./spill-references";

export interface FrozenWorkbook {
  readonly bytes: Uint8Array;
  /** Excel opens the copy only under this extension. */
  readonly extension: "xlsx" | "xlsm" | "xltx" | "xltm";
  /** The cells that are values now, those of spills included. */
  readonly frozenCells: number;
  readonly addinLinkRemoved: boolean;
  /** A sentence for each thing that is left and will not work without the add-in, or may be stale. */
  readonly warnings: readonly string[];
}

/** A copy of a workbook in which each formula that calls DRUMCOUP is its saved value. Throws a FileError. */
export function freezeWorkbook(bytes: Uint8Array): FrozenWorkbook {
  if (fileKind(bytes) !== "zip") throw new FileError("The file is not an Excel workbook (.xlsx or .xlsm).");
  return new Freezer(openWorkbook(bytes)).freeze();
}

class Freezer {
  private readonly names: DefinedNames;
  private readonly scans: readonly SheetScan[];
  private readonly spills: SpillReferences;
  private readonly savedError: (cell: StoredCell) => SavedError;
  private readonly editor: PackageEditor;
  private readonly warnings = new Set<string>();

  constructor(private readonly workbook: Workbook) {
    this.names = new DefinedNames(workbook);
    this.scans = workbook.sheets.map((sheet) => scanSheet(workbook, sheet, this.names));
    this.spills = new SpillReferences(this.scans, this.names);
    this.savedError = savedErrorReader(workbook);
    this.editor = new PackageEditor(workbook.archive);
  }

  freeze(): FrozenWorkbook {
    const { workbook, editor } = this;
    this.refuseUnanswered();
    for (const { name, sheet, element } of this.names.all) {
      const owner = `The name "${name}"${sheet ? ` on the sheet "${sheet.name}"` : ""}`;
      this.keep(workbook.part, element, sheet, true, owner);
    }
    for (const scan of this.scans) {
      for (const cell of scan.cells) this.freezeCell(scan.sheet, cell);
      this.repointCells(scan);
      this.freezeTables(scan);
      for (const { kind, area, formulas } of scan.rules) {
        const owner = `The ${kind} of ${qualified(scan.sheet, area)}`;
        for (const formula of formulas) this.keep(scan.sheet.part, formula, scan.sheet, /[: ]/.test(area), owner);
      }
    }

    const frozenCells = this.scans.reduce((sum, { cells }) => sum + cells.length, 0);
    // The chain is only a cache of the calculation order. Excel builds a missing one, but repairs one that is stale.
    const chain = partOfKind(workbook, "calcChain");
    if (chain !== undefined && frozenCells > 0) editor.removePart(chain);
    const addinLinkRemoved = removeAddinLink(workbook, editor);
    const warnings = [...this.warnings];
    return { bytes: editor.toBytes(), extension: extensionOf(workbook), frozenCells, addinLinkRemoved, warnings };
  }

  private refuseUnanswered(): void {
    const placeholders =
      workbookFlag(this.workbook, "calcPr", "fullCalcOnLoad") && !this.scans.some(({ calculated }) => calculated);
    const faults = this.scans.flatMap(({ sheet, cells, results }) =>
      cells.flatMap((cell) => {
        const error = this.savedError(cell).shown ?? "";
        const unsaved = !hasSavedValue(cell) || (placeholders && mayBePlaceholder(cell));
        if (NO_ANSWER.includes(error)) return [`${cellName(sheet, cell)} shows ${error}`];
        return unsaved && results.has(formatAddress(cell)) ? [`${cellName(sheet, cell)} has no saved value`] : [];
      }),
    );
    const [{ calcCompleted = "", calcMode, calcOnSave = "" } = {}] = findAll(this.workbook.root, "calcPr").map(
      ({ attributes }) => attributes,
    );
    const hasResults = this.scans.some(({ cells }) => cells.length > 0);
    if (hasResults && /^(0|false)$/.test(calcCompleted))
      faults.push("Excel saved the workbook before it had finished calculating");
    if (hasResults && calcMode === "manual") {
      const when = /^(0|false)$/.test(calcOnSave) ? ", not even on saving" : "";
      this.warnings.add(
        `The workbook does not calculate by itself${when}, so a frozen result may be older than its inputs.`,
      );
    }
    if (faults.length === 0) return;
    throw new FileError(
      `Nothing was frozen, because ${shortList(faults, 8)}; ` +
        "open the workbook with DrumCoup, recalculate until every result shows, and save it.",
    );
  }

  private freezeCell({ part }: WorksheetPart, cell: StoredCell): void {
    const { t: type, vm } = cell.attributes;
    const value = escapeContent(cell.value ?? "");
    // "str" is the type of a formula's text; a constant's is "inlineStr".
    const isText = type === "str" || type === "inlineStr";
    const { needsRichValue } = this.savedError(cell);
    const attributes = { t: isText ? "inlineStr" : type, cm: undefined, vm: needsRichValue ? vm : undefined };
    this.editor.edit(part, {
      span: cell,
      attributes: { ...cell.attributes, ...attributes },
      content: (x) => {
        if (isText) return `<${x}is><${x}t xml:space="preserve">${value}</${x}t></${x}is>`;
        return value === "" ? "" : `<${x}v>${value}</${x}v>`;
      },
    });
  }

  /** Each cell of a shared formula may lead to a spill of another size, so each gets a formula of its own. */
  private repointCells({ sheet, spillUsers }: SheetScan): void {
    const repointed = spillUsers.map((user) => {
      const { cell, origin } = user;
      const before = shiftFormula(origin.text, { row: cell.row - origin.row, column: cell.column - origin.column });
      const { formula: text, doubtful } = this.spills.repoint(before, sheet, false);
      if (doubtful) this.warnOfSpill(`The formula in ${cellName(sheet, origin)}`);
      return { ...user, text, changed: text !== before };
    });
    const changed = new Set(repointed.filter((user) => user.changed).map(({ origin }) => origin));
    for (const { formula, origin, text } of repointed) {
      if (!changed.has(origin)) continue;
      const unshared = formula.attributes.t === "shared" ? { t: undefined, si: undefined, ref: undefined } : {};
      const attributes = { ...formula.attributes, ...unshared };
      this.editor.edit(sheet.part, { span: formula, attributes, content: () => escapeContent(text) });
    }
  }

  /** An Excel Table keeps a copy of a column's formula, for new rows, and of its total's. */
  private freezeTables({ sheet, cells }: SheetScan): void {
    const { archive } = this.workbook;
    for (const { kind, target: part } of relationshipsOf(archive, sheet.part)) {
      if (kind !== "table") continue;
      const table = readXml(archive, part);
      const { first, last } = parseRange(table.attributes.ref ?? "");
      findAll(table, "tableColumn").forEach((column, index) => {
        for (const formula of column.children.filter(({ name }) => name.endsWith("Formula"))) {
          if (!this.names.callsAddin(formula.text, sheet)) {
            this.keep(part, formula, sheet, true, `The table column "${column.attributes.name}"`);
            continue;
          }
          this.editor.edit(part, { span: formula, remove: true });
          if (formula.name !== "totalsRowFormula") continue;
          const shown = Number(table.attributes.totalsRowCount) > 0;
          const total = cells.find((cell) => shown && cell.row === last.row && cell.column === first.column + index);
          const label =
            total?.attributes.t === "s" ? readSharedStrings(this.workbook)[Number(total.value)] : total?.value;
          const attributes = { ...column.attributes, totalsRowFunction: undefined, totalsRowLabel: label };
          this.editor.edit(part, { span: column, attributes });
        }
      });
    }
  }

  /** For a formula outside the cells, which has no saved value to take its place. */
  private keep(
    part: string,
    span: Span & { readonly text: string },
    sheet: WorksheetPart | undefined,
    moves: boolean,
    owner: string,
  ): void {
    if (this.names.callsAddin(span.text, sheet)) {
      this.warnings.add(`${owner} still calls DRUMCOUP, and will not work without the add-in.`);
    }
    const { formula, doubtful } = this.spills.repoint(span.text, sheet, moves);
    if (doubtful) this.warnOfSpill(owner);
    if (formula !== span.text) this.editor.edit(part, { span, content: () => escapeContent(formula) });
  }

  private warnOfSpill(owner: string): void {
    this.warnings.add(`${owner} refers to a spill with #; if that spill was frozen, give it the range instead.`);
  }
}

function qualified({ name }: WorksheetPart, area: string): string {
  return `${/^\w+$/.test(name) ? name : `'${name.replace(/'/g, "''")}'`}!${area}`;
}

function cellName(sheet: WorksheetPart, cell: Position): string {
  return qualified(sheet, formatAddress(cell));
}

function extensionOf({ archive, part }: Workbook): FrozenWorkbook["extension"] {
  const types = readXml(archive, CONTENT_TYPES).children.map(({ attributes }) => attributes);
  const own = types.find(({ PartName }) => PartName?.toLowerCase() === `/${part.toLowerCase()}`);
  const type = (own ?? types.find(({ Extension }) => Extension === "xml"))?.ContentType ?? "";
  const macros = type.includes("macroEnabled");
  if (type.includes("template")) return macros ? "xltm" : "xltx";
  return macros ? "xlsm" : "xlsx";
}
