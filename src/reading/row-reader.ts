import { differ } from "../common/arithmetic";
import type { Cell } from "../common/cells";
import { doubt, fault, type Finding, type FindingId, NO_FINDINGS } from "../messages/finding";
import { Assembly } from "./assembly";
import { type CellContext, CellReader } from "./cell-reader";
import type { Concern } from "./concerns";
import { DUTY_CLASS, FIELD } from "./fields";
import { type FigureKey, type Hoist, type Origin, type Reading, STATED } from "./hoist";
import { doubtsAsIssued, type Layout } from "./layout";
import { isBlank, plainNumber } from "./numbers";
import { ignoredOrigins, originOf, type PlaceOf } from "./origins";
import { OtherCells } from "./other-cells";
import type { Marks, ReadSettings } from "./source";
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
  readonly hasRivals: boolean;
  readonly concerns: readonly Concern[] | undefined;
  readonly stale: readonly Concern[];
}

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

  constructor(
    readonly layout: Layout,
    private readonly context: RowContext,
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
      return {
        reader,
        index,
        unitIndex: unitColumn?.index ?? -1,
        slot: reader.takesPlainNumbers && !isShared ? this.assembly.draft.slotOf(field.key as FigureKey) : -1,
        hasRivals,
        concerns: reader.bareConcerns.length > 0 ? reader.bareConcerns : undefined,
        stale: [{ kind: "stale", label: header }],
      };
    });
    this.fills = surroundings.fills.map((fill) => new TitleFill(fill, layout, cells, several));
    this.otherCells = new OtherCells(layout, context.catalogue);
    this.faults = [...layout.faults, ...surroundings.faults];
    this.lineLength = context.lineLength ?? Infinity;
  }

  /** Undefined where no hoist column is filled. */
  read(row: readonly Cell[], marks?: Marks, placeOf = NOWHERE): Reading | undefined {
    const own: Origin[] = [];
    const reading = this.peek(row, marks, own, placeOf);
    if (!reading) return undefined;
    // The copy of a shifted line must stay refused.
    const last = reading.faults.some(({ id }) => id === "shiftedLine") ? own.pop() : undefined;
    if (last) own.push({ ...last, settled: `? ${last.cell}` });
    const origins = own.concat(ignoredOrigins(this.layout, row, placeOf), this.context.surroundings.unused);
    return { ...reading, hoist: { ...reading.hoist }, origins };
  }

  /** As `read`, but without origins, and the next row overwrites the hoist. */
  peek(row: readonly Cell[], marks?: Marks, origins?: Origin[], placeOf = NOWHERE): Reading | undefined {
    const { slots, assembly } = this;
    const { concerns } = assembly;
    const { figures, hoist } = assembly.draft;
    assembly.begin();

    let filled = false;
    for (let place = 0; place < slots.length; place++) {
      const slot = slots[place]!;
      const { reader, index, unitIndex } = slot;
      const cell = row[index];
      const beside = unitIndex >= 0 && unitIndex < row.length ? row[unitIndex] : undefined;
      const mark = marks?.[index];
      if (slot.slot >= 0 && typeof beside !== "string" && mark === undefined) {
        const plain = typeof cell === "number" ? cell : typeof cell === "string" ? plainNumber(cell) : 0;
        if (reader.numbers!.isPlain(plain)) {
          const value = (figures[slot.slot] = plain * reader.numbers!.factor);
          hoist.stated |= reader.stated;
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
          filled = true;
          continue;
        }
      }
      if (mark?.stale) concerns.raise(slot.stale);
      if (isBlank(cell)) continue;
      if (mark?.partial) assembly.findings.push(doubt("mergedRows", { label: reader.column.header }));
      // A row of unticked boxes is an empty row.
      filled ||= cell !== false;
      if (reader.column.field === FIELD.name && typeof cell === "string" && !origins) {
        hoist.name = cell.trim();
        continue;
      }
      const read = reader.read(cell, beside, mark);
      origins?.push(originOf(reader.column, cell, placeOf(index), read));
      assembly.take(reader, cell, read, slot.hasRivals);
    }
    if (!filled) return undefined;

    assembly.settleRivals(this.layout.twins.length > 0 ? this.twinsIn(row) : undefined);
    for (let index = 0; index < this.fills.length; index++) this.fills[index]!.apply(row, assembly, origins);
    if (hoist.name === "") hoist.name = this.context.name ?? "";
    const { preparedFrom } = this.layout;
    if (preparedFrom !== undefined && String(row[preparedFrom]).includes(FIELD.drumDiameterMm.label))
      hoist.stated |= STATED.topLayer;
    assembly.settle().finish();
    this.lookAround(row, hoist);
    return this.readingOf(hoist);
  }

  private twinsIn(row: readonly Cell[]): string[] | undefined {
    return this.layout.twins
      .find((pair) => pair.every(({ index }) => !isBlank(row[index])))
      ?.map(({ header }) => header);
  }

  private lookAround(row: readonly Cell[], hoist: Hoist): void {
    const { concerns, findings } = this.assembly;
    const { surroundings, several } = this.context;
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
    const remarks = this.context.remarks ?? NO_FINDINGS;
    if (findings.length === 0) return { hoist, faults: this.faults, doubts, fileDoubts, remarks, origins: NO_ORIGINS };
    const at = (level: Finding["level"], ofFile = false): Finding[] =>
      findings.filter((finding) => finding.level === level && ABOUT_THE_FILE.includes(finding.id) === ofFile);
    return {
      hoist,
      faults: [...this.faults, ...at("fault")],
      doubts: [...doubts, ...at("doubt")],
      fileDoubts: [...fileDoubts, ...at("doubt", true)],
      remarks: [...at("remark"), ...remarks],
      origins: NO_ORIGINS,
    };
  }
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
