import type { Catalogue } from "../catalogue/catalogue";
import { findSeries, findSize } from "../catalogue/find";
import type { Cell, DecimalMark } from "../common/cells";
import { nameKey, quoted } from "../common/text";
import { aboutLabels, doubt, fault, type Finding, NO_FINDINGS, remark, sentenceOf } from "../messages/finding";
import { invalid, Problem } from "../messages/problem";
import { bareUnitOf, type BareUnit, labelConcernsOf, type UnitContext } from "./column-units";
import type { Concern } from "./concerns";
import { findDriveGroup, namesAGroup } from "./duty";
import { type Field, FIELD, PLAIN_REEVING, PLAIN_TORQUE } from "./fields";
import { bareUnit } from "./headers";
import { type FieldKey, type Hoist, STATED } from "./hoist";
import type { Column } from "./layout";
import { unitByMap } from "./meaning";
import {
  byName,
  type NameReader,
  readBearings,
  readDirections,
  readTorqueBasis,
  readYesNo,
  remembering,
} from "./names";
import { textOfFormat } from "./number-format";
import { isBlank, isFigure, type MarkSource, MAX_TEXT, parseNumber } from "./numbers";
import { qualified } from "./qualifiers";
import { faultOf, type Figure, QuantityReader, withOneReading } from "./quantity";
import { type FallsAndRopes, spelledReeving } from "./reeving";
import type { Mark } from "./source";
import { factorOf, fits, INCH_MM, isUnit } from "./units";

/** What one cell gives a hoist. */
export interface Taken {
  /** Mostly the column's own; but `80 kN per rope` is no Rope force, and 1.6 no Drive group. */
  readonly field: Field;
  readonly value: Hoist[FieldKey];
  readonly stated: number;
  /** In place of `value`. */
  readonly reeving?: FallsAndRopes;
  /** From `2 x 55 kW`. */
  readonly motors?: number;
  /** One of its unit, in ours. */
  readonly factor?: number;
  /** The unit that a bare number was given from outside its cell. */
  readonly unit?: string;
  readonly settled?: Cell;
  readonly concerns: readonly Concern[];
  readonly findings: readonly Finding[];
}

export interface CellContext extends UnitContext {
  readonly catalogue: Catalogue;
  readonly mark: MarkSource;
  /** The decimal mark that a text file's separator suggests. */
  readonly suggestedMark: DecimalMark | undefined;
}

const NO_CONCERNS: readonly Concern[] = [];
const MOTOR_COUNT = /^\s*(\d{1,2})\s*[x×*х]\s*(\d.*)$/i;
const DITTO = /^\s*(d(it)?t?o\.?|dito|ditto|idem|same|["“”„〃]+|-\s*"\s*-)\s*$/i;

/** Reads the cells of one column. Whatever depends on the label alone is settled once, here. */
export class CellReader {
  /** The column's. Columns come in many shapes, which makes each look at one slow. */
  readonly field: Field;
  /** Names the input in messages. */
  readonly label: string;
  /** For bare numbers; absent for names. */
  readonly numbers: QuantityReader | undefined;
  /** What a bare number raises. */
  readonly bareConcerns: readonly Concern[];
  /** What the label says of every figure under it. */
  readonly stated: number;
  readonly unit: string | undefined;
  private readonly labelConcerns: readonly Concern[];
  /** Null for a figure in a column that takes both. */
  private readonly readName: ((cell: Cell) => Taken | Problem | null) | undefined;
  private readonly inOtherUnits = new Map<string, QuantityReader>();

  constructor(
    readonly column: Column,
    private readonly context: CellContext,
  ) {
    const { field, header, text } = column;
    this.field = field;
    this.label = nameKey(header).startsWith(nameKey(field.label)) ? field.label : `${field.label} (${quoted(header)})`;
    const isTotal = field === FIELD.ropeForceN && context.documented && nameKey(text).startsWith(nameKey(field.label));
    const measured = field.key === "driveGroup" ? FIELD.serviceFactor : field;
    const bare: BareUnit = field.measure ? bareUnitOf(column, context) : { unit: undefined, concerns: [] };
    // A plain number's unit may be a word such as "falls".
    this.unit = measured.measure?.unit === "" && bare.unit && this.isOnlyAWord(bare.unit) ? undefined : bare.unit;
    this.labelConcerns = labelConcernsOf(column);
    this.bareConcerns = [...bare.concerns, ...this.labelConcerns];
    const setting = { unit: this.unit, unitIsOwn: column.unitIsOwn, meaning: field.help };
    this.numbers = measured.measure && new QuantityReader(this.label, measured.measure, setting);
    this.stated = column.stated | (isTotal ? STATED.forceInAll : 0) | inchShaft(field, this.numbers?.factor);
    const names =
      measured === FIELD.serviceFactor
        ? (cell: Cell) => (namesAGroup(cell) ? this.group(cell) : null)
        : this.nameReader(field.key);
    this.readName = names && remembering(names);
  }

  /** Whether a number within the bounds needs no more than storing. */
  get takesPlainNumbers(): boolean {
    const { field, units } = this.column;
    return (
      !!field.measure &&
      field !== PLAIN_TORQUE &&
      field !== PLAIN_REEVING &&
      units.length < 2 &&
      this.spelledBy(1) === undefined
    );
  }

  /** `beside` is the cell in the column of units, if there is one. The cell itself is not blank. */
  read(cell: Cell, beside?: Cell, mark?: Mark): Taken | Problem {
    const { field } = this;
    if (field === PLAIN_TORQUE) return invalid(fault("plainTorque", { label: this.column.header }));
    if (field === FIELD.name)
      return typeof cell === "object" ? faultOf(this.label, cell!) : taken(field, String(cell).trim());
    const named = this.readName?.(cell);
    if (named) return named;
    const reeving =
      field.key === "falls" || field.key === "reevingRatio"
        ? (spelledReeving(cell, this.label) ?? this.spelledBy(cell))
        : undefined;
    if (reeving) return reeving instanceof Problem ? reeving : { ...taken(field, 0), reeving };
    return this.quantity(cell, beside, mark);
  }

  private isOnlyAWord(unit: string): boolean {
    return this.column.field.measure?.suffix?.test(unit) === true || this.spelledBy(1, unit) !== undefined;
  }

  /** A number under a reeving header whose unit is "falls". */
  private spelledBy(cell: Cell, unit = this.column.units[0]): FallsAndRopes | Problem | undefined {
    const { key } = this.column.field;
    return unit && (key === "falls" || key === "reevingRatio")
      ? spelledReeving(`${cell} ${unit}`, this.label)
      : undefined;
  }

  private quantity(typed: Cell, beside: Cell, mark: Mark | undefined): Taken | Problem {
    const { column, label } = this;
    const isText = typeof typed === "string" && typed.length <= MAX_TEXT;
    const words = isText && /\d/.test(typed) ? qualified(typed, column.field) : undefined;
    const [, motors, each] =
      (isText && column.field === FIELD.motorPowerKw && MOTOR_COUNT.exec(words?.figure ?? typed)) || [];
    const cell = each ?? words?.figure ?? typed;
    const findings: Finding[] = [];

    const format = mark?.format !== undefined && typeof cell === "number" ? textOfFormat(mark.format) : undefined;
    if (format?.words && !this.isOnlyAWord(format.words)) {
      findings.push(aboutLabels([column.header], doubt("formatWords", { label: column.header, words: format.words })));
    }
    const isBare =
      typeof cell === "number" || (typeof cell === "string" && !/[\p{L}%"]/u.test(cell.replace(/\de[+-]?\d/i, "")));
    const nearer = [format?.unit, isBare ? this.unitBeside(beside, findings) : undefined].filter(
      (unit) => unit !== undefined,
    );
    const kind = column.field.measure?.kind ?? "count";
    const units = [...column.units, ...nearer].filter(
      (unit, index, all) =>
        index === all.findIndex((other) => other === unit || (factorOf(other, kind) ?? 0) === factorOf(unit, kind)),
    );
    const reader = nearer.length > 0 ? this.readerIn(unitByMap(nearer[0], column)!) : this.numbers!;
    const figure = reader.figure(cell, this.context.mark);
    if (units.length > 1 && (figure instanceof Problem ? isBare : figure.ownFactor === undefined)) {
      return invalid(fault("unitsDisagree", { label, cell: typed as string, units }));
    }
    if (figure instanceof Problem)
      return words || motors ? keepingWords(figure, typed as string, cell as string) : figure;

    const isFactor = column.field.key === "driveGroup";
    if (isFactor && figure.value > 0 && Number.isInteger(figure.value))
      return invalid(fault("wholeNumberAsGroup", { label, cell: figure.value }));
    const field = isFactor ? FIELD.serviceFactor : (words?.field ?? column.field);
    const unitIsFar = figure.ownFactor === undefined && nearer.length === 0;
    const saysNone =
      figure.value === 0 && figure.ownFactor !== undefined && (field.part || field === FIELD.tackleMassKg);
    findings.push(...this.onReadings(typed, figure));
    const factor = figure.ownFactor ?? reader.factor;
    const stated = words?.stated ?? (this.stated & ~STATED.inchShaft) | inchShaft(field, factor);
    return {
      field,
      value: figure.value,
      stated: saysNone ? STATED.noTackle : motors ? STATED.powerOfEach : stated,
      motors: motors ? Number(motors) : undefined,
      factor,
      unit: figure.ownFactor === undefined ? (nearer[0] ?? this.unit) : undefined,
      settled: isText ? settled(typed, figure) : undefined,
      concerns: figure.value === 0 ? NO_CONCERNS : unitIsFar ? this.bareConcerns : this.labelConcerns,
      findings,
    };
  }

  /** The unit in the cell beside a value. Anything else under a label `Unit` may be meant as one. */
  private unitBeside(beside: Cell, findings: Finding[]): string | undefined {
    const { unitColumn, field, header, units } = this.column;
    if (!unitColumn || typeof beside !== "string" || isBlank(beside) || beside.length > MAX_TEXT) return undefined;
    const unit = bareUnit(beside);
    const isDitto = DITTO.test(beside) && !fits(unit, field.measure!.kind);
    if (unitColumn.isUnknown || !field.measure!.unit)
      return units.length === 0 && fits(unit, field.measure!.kind) ? unit : undefined;
    if (isUnit(unit) && !isDitto)
      return unitColumn.isLabelled || units.length === 0 || fits(unit, field.measure!.kind) ? unit : undefined;
    if (isDitto || (unitColumn.isLabelled && !/\d/.test(beside))) {
      const slots = { cell: beside, label: header, unit: this.unit ?? field.measure!.unit };
      findings.push(aboutLabels([header], doubt("notAUnit", slots)));
    }
    return undefined;
  }

  private readerIn(unit: string): QuantityReader {
    const { field } = this.column;
    let reader = this.inOtherUnits.get(unit);
    if (!reader) {
      reader = new QuantityReader(this.label, field.measure ?? FIELD.serviceFactor.measure!, {
        unit,
        unitIsOwn: true,
        meaning: field.help,
      });
      this.inOtherUnits.set(unit, reader);
    }
    return reader;
  }

  /** What must be said of text such as `1.100`. */
  private onReadings(cell: Cell, { typed: value, other }: Figure): Finding[] {
    const { mark, suggestedMark } = this.context;
    if (!other || typeof cell !== "string") return [];
    if (other.impossible) return [remark("oneReading", { label: this.label, cell, value })];
    const isDisputed = suggestedMark !== undefined && suggestedMark !== mark();
    return isDisputed ? [doubt("markDisputed", { label: this.column.header, cell, value, other: other.typed })] : [];
  }

  private group(cell: string): Taken | Problem {
    const { header: label, text, standard, mapped } = this.column;
    const named = findDriveGroup(cell.slice(0, 100), this.label, standard);
    if (named instanceof Problem) return named;
    const saysOnlyClass =
      /class|klasse/i.test(cell) || (!mapped && /class|klasse/i.test(text) && !/fem|din|iso/i.test(text));
    const doubts = [
      ...(named.roman && saysOnlyClass ? [doubt("romanClass", { label, cell, group: named.group })] : []),
      ...(!mapped && /crane|kran/i.test(text) ? [doubt("craneClass", { label, cell })] : []),
    ];
    const findings = doubts.map((finding) => aboutLabels([label], finding));
    return taken(FIELD.driveGroup, named.group, this.labelConcerns, findings);
  }

  private nameReader(key: FieldKey): ((cell: Cell) => Taken | Problem) | undefined {
    const { catalogue } = this.context;
    const readers: Partial<Record<FieldKey, NameReader<Hoist[FieldKey]>>> = {
      bearings: readBearings,
      series: byName((name, label) => findSeries(catalogue, name, label)),
      torqueBasis: readTorqueBasis,
      corrected: readYesNo,
      twoDirections: readDirections,
      installed: byName((name, label) => findSize(catalogue, name, label)),
    };
    const read = readers[key];
    return (
      read &&
      ((cell) => {
        const value = read(cell, this.label);
        return value instanceof Problem ? value : taken(FIELD[key], value);
      })
    );
  }
}

function inchShaft(field: Field, factor: number | undefined): number {
  return field === FIELD.shaftMm && factor === INCH_MM ? STATED.inchShaft : 0;
}

function taken(field: Field, value: Hoist[FieldKey], concerns = NO_CONCERNS, findings = NO_FINDINGS): Taken {
  return { field, value, stated: 0, concerns, findings };
}

/** A mend for the `80` of `80 per rope` or `2 x 80` must not lose the rest, which would halve the load. */
function keepingWords({ finding }: Problem, cell: string, figure: string): Problem {
  const start = cell.lastIndexOf(figure);
  const [before, after] = [cell.slice(0, start), cell.slice(start + figure.length)];
  const { offer, otherOffer } = finding.slots ?? {};
  if (offer === undefined) {
    const words = [before.trim(), after.trim()].filter(Boolean);
    return invalid(fault("keepWords", { text: sentenceOf(finding), words }));
  }
  const offers = { offer: before + offer + after, otherOffer: before + otherOffer + after };
  return invalid({ ...finding, slots: { ...finding.slots, cell, ...offers }, text: undefined });
}

/** A bare number as a number; text with a unit so that it has one reading, as `7000 t` or `7.0000 t`. */
function settled(text: string, { typed, other }: Figure): Cell {
  const number = parseNumber(text);
  if (number?.rest === "" && isFigure(text)) return typed;
  // Without the space, 1.41/min could be 1.4 1/min.
  const spaced = text.replace(/(?<=\d)\/min/i, " $&");
  return other ? spaced.replace(/[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/, withOneReading(typed)) : undefined;
}
