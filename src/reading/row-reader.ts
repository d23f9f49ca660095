import { differ } from "../common/arithmetic";
import type { Cell } from "../common/cells";
import { doubt, fault, type Finding, type FindingId, NO_FINDINGS } from "../messages/finding";
import { Problem } from "../messages/problem";
import { Assembly } from "./assembly";
import { type CellContext, CellReader, type Taken } from "./cell-reader";
import type { Concern } from "./concerns";
import { SLOT } from "./draft";
import { DUTY_CLASS, FIELD } from "./fields";
import { type FigureKey, type Hoist, type Origin, type Reading, STATED } from "./hoist";
import { doubtsAsIssued, type Layout } from "./layout";
import { isBlank, plainNumber } from "./numbers";
import { ignoredOrigins, originOf, type PlaceOf } from "./origins";
import { OtherCells } from "./other-cells";
import type { Mark, Marks, ReadSettings } from "./source";
import type { LoadText, Surroundings } from "./surroundings";
import { TitleFill } from "./title-fills";

/** All that a row's meaning depends on, besides its labels and its own cells. */
export interface RowContext extends ReadSettings, Pick<CellContext, "mark" | "suggestedMark"> {
  readonly surroundings: Surroundings;
  /** The list has more than one hoist. */
  readonly several: boolean;
  /** For a hoist that has none of its own. */
  readonly name?: string;
  readonly remarks?: readonly Finding[];
  /** In a text file: the number of values that a line should have. */
  readonly lineLength?: number;
}

interface Slot {
  readonly reader: CellReader;
  readonly index: number;
  readonly unitIndex: number;
  /** Where a plain number is stored; -1 where every cell needs a closer look. */
  readonly slot: number;
  /** A number from `least` to `most` needs nothing but its factor. Copied here, since every cell is held against them. */
  readonly least: number;
  readonly most: number;
  readonly factor: number;
  readonly takesFractions: boolean;
  /** In the column of drive groups: the names met so far that raise nothing. */
  readonly groups: Map<Cell, number> | undefined;
  readonly hasRivals: boolean;
  readonly concerns: readonly Concern[] | undefined;
  readonly stale: readonly Concern[];
}

const GROUP = SLOT.driveGroup;
const MOST_GROUPS = 100;
const NO_ORIGINS: readonly Origin[] = [];
const NOWHERE: PlaceOf = () => undefined;
const ABOUT_THE_FILE: readonly FindingId[] = ["markDisputed", "longLine", "mergedRows", "asIssued"];

/** Reads the hoists under one set of labels: the rows of a list, or the columns of a data sheet. */
export class RowReader {
  private readonly assembly: Assembly;
  private readonly slots: readonly Slot[];
  private readonly fills: readonly TitleFill[];
  private readonly otherCells: OtherCells;
  private readonly faults: readonly Finding[];
  private readonly lineLength: number;
  private readonly surroundings: Surroundings;
  private readonly several: boolean;
  private readonly name: string;
  private readonly remarks: readonly Finding[];
  /** What a row has in common with the last one that raised the same concerns. */
  private shared: Reading | undefined = undefined;

  constructor(
    readonly layout: Layout,
    context: RowContext,
  ) {
    const { columns } = layout;
    const { surroundings, several } = context;
    const documented = !!context.documented || layout.isLive;
    const cells: CellContext = { ...context, documented, columns, statements: surroundings.units };
    this.assembly = new Assembly(documented);
    // The rope's diameter comes last: it matters only once the layers are known.
    const ordered = [...columns].sort(
      (a, b) => +(a.field === FIELD.ropeDiameterMm) - +(b.field === FIELD.ropeDiameterMm),
    );
    this.slots = ordered.map((column) => {
      const reader = new CellReader(column, cells);
      const { field, index, unitColumn, header } = column;
      const hasRivals = field !== DUTY_CLASS && columns.some((other) => other !== column && other.field === field);
      const isShared =
        hasRivals || field === FIELD.ropeDiameterMm || field === FIELD.serviceFactor || field === FIELD.forcePerRopeN;
      const numbers = reader.takesPlainNumbers && !isShared ? reader.numbers : undefined;
      const saysNoMore = !unitColumn && reader.stated === 0 && reader.bareConcerns.length === 0;
      return {
        reader,
        index,
        unitIndex: unitColumn?.index ?? -1,
        slot: numbers ? this.assembly.draft.slotOf(field.key as FigureKey) : -1,
        least: numbers && saysNoMore ? numbers.plainMin : Infinity,
        most: numbers?.plainMax ?? 0,
        factor: numbers?.factor ?? 1,
        takesFractions: !!numbers?.takesFractions,
        groups: field === FIELD.driveGroup && !hasRivals ? new Map() : undefined,
        hasRivals,
        concerns: reader.bareConcerns.length > 0 ? reader.bareConcerns : undefined,
        stale: [{ kind: "stale", label: header }],
      };
    });
    this.fills = surroundings.fills.map((fill) => new TitleFill(fill, layout, cells, several));
    this.otherCells = new OtherCells(layout, context.catalogue);
    this.faults = [...layout.faults, ...surroundings.faults];
    this.lineLength = context.lineLength ?? Infinity;
    this.surroundings = surroundings;
    this.several = several;
    this.name = context.name ?? "";
    this.remarks = context.remarks ?? NO_FINDINGS;
  }

  /** Undefined where no hoist column is filled. */
  read(row: readonly Cell[], marks?: Marks, placeOf = NOWHERE): Reading | undefined {
    const own: Origin[] = [];
    const reading = this.peek(row, marks, own, placeOf);
    if (!reading) return undefined;
    // The copy of a shifted line must stay refused.
    const last = reading.faults.some(({ id }) => id === "shiftedLine") ? own.pop() : undefined;
    if (last) own.push({ ...last, settled: `? ${last.cell}` });
    const origins = own.concat(ignoredOrigins(this.layout, row, placeOf), this.surroundings.unused);
    return { ...reading, hoist: { ...reading.hoist }, origins };
  }

  /** As `read`, but without origins, and the next row overwrites the hoist. */
  peek(row: readonly Cell[], marks?: Marks, origins?: Origin[], placeOf = NOWHERE): Reading | undefined {
    const { slots, assembly } = this;
    const { figures, hoist } = assembly.draft;
    assembly.begin();

    // Nearly every cell of a long list is settled here, as `take` would settle it.
    const isBare = !marks && !origins;
    let filled = false;
    for (let place = 0; place < slots.length; place++) {
      const slot = slots[place]!;
      const cell = row[slot.index];
      if (isBare) {
        if (cell === null) continue;
        if (
          typeof cell === "number" &&
          cell >= slot.least &&
          cell <= slot.most &&
          (slot.takesFractions || Number.isInteger(cell))
        ) {
          figures[slot.slot] = cell * slot.factor;
          filled = true;
          continue;
        }
        const group = slot.groups?.get(cell);
        if (group !== undefined) {
          figures[GROUP] = Math.max(group, figures[GROUP]!);
          filled = true;
          continue;
        }
      }
      if (this.take(slot, row, marks?.[slot.index], origins, placeOf)) filled = true;
    }
    if (!filled) return undefined;

    assembly.settleRivals(this.layout.twins.length > 0 ? this.twinsIn(row) : undefined);
    for (let index = 0; index < this.fills.length; index++) this.fills[index]!.apply(row, assembly, origins);
    if (hoist.name === "") hoist.name = this.name;
    const { preparedFrom } = this.layout;
    if (preparedFrom !== undefined && String(row[preparedFrom]).includes(FIELD.drumDiameterMm.label))
      hoist.stated |= STATED.topLayer;
    assembly.settle();
    this.lookAround(row, hoist);
    return this.readingOf(hoist);
  }

  /** Whether the cell is filled. */
  private take(
    slot: Slot,
    row: readonly Cell[],
    mark: Mark | undefined,
    origins: Origin[] | undefined,
    placeOf: PlaceOf,
  ): boolean {
    const { assembly } = this;
    const { concerns, draft } = assembly;
    const { reader, index, unitIndex } = slot;
    const cell = row[index];
    const beside = unitIndex >= 0 && unitIndex < row.length ? row[unitIndex] : undefined;
    if (slot.slot >= 0 && typeof beside !== "string" && mark === undefined) {
      const plain = typeof cell === "number" ? cell : typeof cell === "string" ? plainNumber(cell) : 0;
      if (reader.numbers!.isPlain(plain)) {
        const value = (draft.figures[slot.slot] = plain * slot.factor);
        draft.hoist.stated |= reader.stated;
        if (slot.concerns) concerns.raise(slot.concerns);
        origins?.push({
          label: reader.column.header,
          cell,
          at: placeOf(index),
          use: reader.column.field.key,
          unit: reader.unit,
          value,
          settled: plain,
        });
        return true;
      }
    }
    if (mark?.stale) concerns.raise(slot.stale);
    if (isBlank(cell)) return false;
    if (mark?.partial) assembly.findings.push(doubt("mergedRows", { label: reader.column.header }));
    if (reader.field === FIELD.name && typeof cell === "string" && !origins) {
      draft.hoist.name = cell.trim();
      return true;
    }
    const read = reader.read(cell, beside, mark);
    origins?.push(originOf(reader.column, cell, placeOf(index), read));
    assembly.take(reader, cell, read, slot.hasRivals);
    if (slot.groups && isPlainGroup(read) && slot.groups.size < MOST_GROUPS)
      slot.groups.set(cell, read.value as number);
    // A row of unticked boxes is an empty row.
    return cell !== false;
  }

  private twinsIn(row: readonly Cell[]): string[] | undefined {
    return this.layout.twins
      .find((pair) => pair.every(({ index }) => !isBlank(row[index])))
      ?.map(({ header }) => header);
  }

  private lookAround(row: readonly Cell[], hoist: Hoist): void {
    const { concerns, findings } = this.assembly;
    const { surroundings, several } = this;
    this.otherCells.look(row, concerns, findings);
    if (surroundings.concerns.length > 0) concerns.raise(surroundings.concerns);
    if (surroundings.texts.length > 0) {
      for (const text of surroundings.texts) if (!repeatsTheHoist(text, hoist, several)) concerns.raise(text.concern);
    }
    if (row.length > this.lineLength) {
      // A remark past the end may be harmless. A figure there was pushed along, by an unquoted `18,5`.
      const isShifted = row.slice(this.lineLength).some((cell) => /^\s*\d/.test(String(cell)));
      findings.push(isShifted ? fault("shiftedLine") : doubt("longLine"));
    }
    const text =
      this.layout.toConfirm === undefined ? undefined : doubtsAsIssued(this.layout, row[this.layout.toConfirm]);
    if (text) findings.push(doubt("asIssued", { text }));
  }

  private readingOf(hoist: Hoist): Reading {
    const { findings, concerns } = this.assembly;
    const { doubts, fileDoubts } = concerns.found;
    if (this.shared?.doubts !== doubts)
      this.shared = { hoist, faults: this.faults, doubts, fileDoubts, remarks: this.remarks, origins: NO_ORIGINS };
    return findings.length === 0 ? this.shared : withFindings(this.shared, findings);
  }
}

function isPlainGroup(read: Taken | Problem): read is Taken {
  return (
    !(read instanceof Problem) && read.field === FIELD.driveGroup && read.concerns.length + read.findings.length === 0
  );
}

function withFindings(
  { hoist, faults, doubts, fileDoubts, remarks, origins }: Reading,
  findings: readonly Finding[],
): Reading {
  const at = (level: Finding["level"], ofFile = false): Finding[] =>
    findings.filter((finding) => finding.level === level && ABOUT_THE_FILE.includes(finding.id) === ofFile);
  return {
    hoist,
    faults: [...faults, ...at("fault")],
    doubts: [...doubts, ...at("doubt")],
    fileDoubts: [...fileDoubts, ...at("doubt", true)],
    remarks: [...at("remark"), ...remarks],
    origins,
  };
}

const NAMES_A_CRANE = /^[^.,;:+]{0,30}(crane|kran|hoist|hubwerk|winch|winde)/i;

/** "50 t ladle crane, M8" adds nothing to a hoist of 50 t in M8, nor to a list of that crane's hoists. */
function repeatsTheHoist(
  { text, mentions, isTitle }: LoadText,
  { payloadKg, driveGroup }: Hoist,
  several: boolean,
): boolean {
  const isCapacity = (words: string, kg: number): boolean =>
    !differ(payloadKg, kg, 0.01) || (several && NAMES_A_CRANE.test(text.slice(text.indexOf(words) + words.length)));
  const addsSomething = /\b(plus|add|zzgl|zuzüglich)\b|\+|\d\s*[x×]/i.test(text);
  return (
    isTitle &&
    !addsSomething &&
    mentions.every(({ text: words, kg, group }) => (kg ? isCapacity(words, kg) : group === driveGroup))
  );
}
