import { findSeries, findSize } from "../catalogue/catalogue";
import type { Cell } from "../common/cells";
import { invalid, Problem } from "../messages/problem";
import { within } from "../sizing/equations";
import { BLANK_HOIST, type Fault, type Hoist } from "./hoist";
import type { Reading } from "../sizing/size-hoist";
import { figure, nameKey, quoted } from "../common/text";
import { dutyReader } from "./duty";
import { FIELD, FIELDS, PLAIN_REEVING, PLAIN_TORQUE } from "./fields";
import type { Column, Layout } from "./layout";
import { byName, type NameReader, readBearings, readTorqueBasis, readYesNo, remembering } from "./names";
import { isBlank, type MarkSource, parseNumber, plainNumber } from "./numbers";
import { faultOf, QuantityReader } from "./quantity";
import { readReeving } from "./reeving";
import { isUnit } from "./units";

/** Numbers are gathered in an array and only then named: storing under a varying key is many times slower. */
const SLOT = Object.fromEntries(FIELDS.map(({ key }, slot) => [key, slot])) as Record<keyof Hoist, number>;
const PLAIN_REEVING_SLOT = FIELDS.length;
/** With a fault in one of these, or in the header, a clash among them would only be its echo. */
const REEVING_FIELDS: readonly Fault["field"][] = [
  "reevingRatio",
  "falls",
  "ropes",
  "ropeOffsetMm",
  "bearingSpanMm",
  undefined,
];

type NameKey = "name" | "bearings" | "series" | "torqueBasis" | "corrected" | "installed";
type Draft = { -readonly [Key in keyof Hoist]: Hoist[Key] };

interface ColumnReader {
  readonly index: number;
  readonly key: keyof Hoist;
  readonly slot: number;
  /** Set where a plain number needs no more than storing. */
  readonly numbers: QuantityReader | undefined;
  /** Reads any cell that is not blank. */
  readonly read: (cell: Cell, next?: Cell) => Problem | undefined;
  readonly unitBeside: boolean;
}

/** A reading that outlasts the next row. */
export function kept(reading: Reading): Reading {
  return { ...reading, hoist: { ...reading.hoist } };
}

/** Reads the rows under one header. Whatever depends on the header alone is settled once, here. */
export class RowReader {
  private readonly readers: readonly ColumnReader[];
  private readonly numbers = new Float64Array(FIELDS.length + 1);
  private readonly hoist: Draft = { ...BLANK_HOIST };
  /** Falls and ropes given as `4/2`. */
  private pairs: { falls: number; ropes: number }[] = [];

  constructor(
    readonly layout: Layout,
    private readonly mark: MarkSource,
  ) {
    this.readers = layout.columns.map((column) => this.readerFor(column));
  }

  /** Undefined where no hoist column is filled. */
  read(row: readonly Cell[]): Reading | undefined {
    const reading = this.peek(row);
    return reading && kept(reading);
  }

  /** As `read`, but the next row overwrites the hoist. That spares a long list half of its garbage. */
  peek(row: readonly Cell[]): Reading | undefined {
    const { readers, numbers, hoist } = this;
    for (let slot = 0; slot < numbers.length; slot++) numbers[slot] = 0;
    hoist.name = "";
    hoist.bearings = "roller";
    hoist.series = hoist.installed = undefined;
    hoist.torqueBasis = "largest";
    hoist.corrected = false;
    if (this.pairs.length > 0) this.pairs = [];

    let filled = false;
    let faults: Fault[] | undefined;
    for (let place = 0; place < readers.length; place++) {
      const reader = readers[place]!;
      const cell = row[reader.index];
      const next = reader.unitBeside ? row[reader.index + 1] : undefined;
      if (reader.numbers !== undefined && typeof next !== "string") {
        const plain = typeof cell === "number" ? cell : typeof cell === "string" ? plainNumber(cell) : 0;
        if (reader.numbers.isPlain(plain)) {
          numbers[reader.slot] = plain * reader.numbers.factor;
          filled = true;
          continue;
        }
      }
      if (isBlank(cell)) continue;
      // A row of unticked boxes is an empty row.
      filled ||= cell !== false;
      const problem = reader.read(cell, next);
      if (problem) (faults ??= []).push({ field: reader.key, message: problem.message });
    }
    if (!filled) return undefined;
    if (this.layout.faults.length > 0) faults = [...this.layout.faults];
    const clash = faults?.some(({ field }) => REEVING_FIELDS.includes(field)) ? undefined : this.settleReeving();
    if (clash) (faults ??= []).push(clash);
    this.nameNumbers();
    return { hoist, faults, headerNote: this.layout.note };
  }

  private nameNumbers(): void {
    const { numbers, hoist } = this;
    hoist.payloadKg = numbers[SLOT.payloadKg]!;
    hoist.tackleMassKg = numbers[SLOT.tackleMassKg]!;
    hoist.drumMassKg = numbers[SLOT.drumMassKg]!;
    hoist.reevingRatio = numbers[SLOT.reevingRatio]!;
    hoist.falls = numbers[SLOT.falls]!;
    hoist.ropes = numbers[SLOT.ropes]!;
    hoist.efficiency = numbers[SLOT.efficiency]!;
    hoist.drumDiameterMm = numbers[SLOT.drumDiameterMm]!;
    hoist.drumSpeedRpm = numbers[SLOT.drumSpeedRpm]!;
    hoist.motorPowerKw = numbers[SLOT.motorPowerKw]!;
    hoist.usedPowerKw = numbers[SLOT.usedPowerKw]!;
    hoist.motorSpeedRpm = numbers[SLOT.motorSpeedRpm]!;
    hoist.gearRatio = numbers[SLOT.gearRatio]!;
    hoist.liftingSpeedMPerMin = numbers[SLOT.liftingSpeedMPerMin]!;
    hoist.driveGroup = numbers[SLOT.driveGroup]!;
    hoist.serviceFactor = numbers[SLOT.serviceFactor]!;
    hoist.uplift = numbers[SLOT.uplift]!;
    hoist.ropeOffsetMm = numbers[SLOT.ropeOffsetMm]!;
    hoist.bearingSpanMm = numbers[SLOT.bearingSpanMm]!;
    hoist.ropeForceN = numbers[SLOT.ropeForceN]!;
    hoist.radialLoadN = numbers[SLOT.radialLoadN]!;
    hoist.drumTorqueNm = numbers[SLOT.drumTorqueNm]!;
    hoist.designTorqueNm = numbers[SLOT.designTorqueNm]!;
    hoist.shaftMm = numbers[SLOT.shaftMm]!;
  }

  /** Ratio, falls and ropes can be given in several ways, which must agree. */
  private settleReeving(): Fault | undefined {
    const { numbers } = this;
    let falls = numbers[SLOT.falls]!;
    let ropes = numbers[SLOT.ropes]!;
    for (let index = 0; index < this.pairs.length; index++) {
      const pair = this.pairs[index]!;
      falls ||= pair.falls;
      ropes ||= pair.ropes;
      if (falls !== pair.falls || ropes !== pair.ropes) {
        const other = ropes !== pair.ropes ? `Ropes on drum ${ropes}` : `Falls ${falls}`;
        return {
          field: "ropes",
          message: `Reeving ${pair.falls}/${pair.ropes} does not agree with ${other}. Correct one.`,
        };
      }
    }
    if (ropes === 0 && numbers[SLOT.ropeOffsetMm]! > 0 && numbers[SLOT.bearingSpanMm]! > 0) ropes = 1;
    const plain = numbers[PLAIN_REEVING_SLOT]!;
    if (plain > 0 && (ropes !== 1 || (falls > 0 && falls !== plain))) {
      const mend = `Write falls and ropes, as ${plain}/${ropes || 2}, or name the column Reeving ratio or Falls.`;
      return { field: "reevingRatio", message: `Reeving ${plain} is ambiguous: the falls or the ratio? ${mend}` };
    }
    falls ||= plain;
    const ratio = numbers[SLOT.reevingRatio]!;
    if (falls > 0 && falls < ropes) {
      return { field: "falls", message: `Falls ${falls} is less than Ropes on drum ${ropes}. Correct one.` };
    }
    if (falls > 0 && ropes > 0 && ratio > 0 && !(within(ratio * ropes, falls) && within(falls, ratio * ropes))) {
      const other = `${falls} falls on ${ropes} ropes, which give ${figure(falls / ropes, 3)}`;
      return { field: "reevingRatio", message: `Reeving ratio ${ratio} does not agree with ${other}. Correct one.` };
    }
    numbers[SLOT.falls] = falls;
    numbers[SLOT.ropes] = ropes;
    return undefined;
  }

  private readerFor({ index, header, field, unit, unitBeside = false }: Column): ColumnReader {
    const { key, measure } = field;
    const standard = nameKey(header).startsWith(nameKey(field.label));
    const label = standard ? field.label : `${field.label} (column ${quoted(header)})`;
    const slot = field === PLAIN_REEVING ? PLAIN_REEVING_SLOT : SLOT[key];
    const using = (read: ColumnReader["read"], numbers?: QuantityReader): ColumnReader => ({
      index,
      key,
      slot,
      numbers,
      read,
      unitBeside,
    });

    if (field === PLAIN_TORQUE) {
      const mend = "Name the column Drum torque (without the service factor) or Design torque (with it).";
      return using(() => invalid(`Column ${quoted(header)} is ambiguous. ${mend}`));
    }
    if (field === FIELD.driveGroup || field === FIELD.serviceFactor) return using(this.duty(label, field.key, unit));
    if (!measure) return using(this.name(label, key as NameKey));

    const numbers = new QuantityReader(label, measure, unit);
    const reeving = key === "reevingRatio" || key === "falls";
    return using((typed, next) => {
      const cell = withUnit(typed, next);
      const value = reeving ? readReeving(cell, numbers, this.mark) : numbers.read(cell, this.mark);
      if (typeof value === "number") this.numbers[slot] = value;
      else if (value instanceof Problem) return value;
      else this.pairs.push(value);
      return undefined;
    }, numbers);
  }

  private duty(label: string, key: keyof Hoist, unit: string | undefined): ColumnReader["read"] {
    const read = dutyReader(label, key === "driveGroup" ? "refuse" : "take", this.mark, unit);
    const { numbers } = this;
    return (cell) => {
      const duty = read(cell);
      if (duty instanceof Problem) return duty;
      numbers[SLOT.driveGroup] = Math.max(numbers[SLOT.driveGroup]!, duty.driveGroup);
      numbers[SLOT.serviceFactor] = Math.max(numbers[SLOT.serviceFactor]!, duty.serviceFactor);
      return undefined;
    };
  }

  private name(label: string, key: NameKey): ColumnReader["read"] {
    const { hoist } = this;
    if (key === "name") {
      return (cell) => {
        if (typeof cell === "object") return faultOf(label, cell!);
        hoist.name = String(cell).trim();
        return undefined;
      };
    }
    const read = remembering((cell) => NAME_READERS[key](cell, label));
    return (cell) => {
      const value = read(cell);
      if (value instanceof Problem) return value;
      (hoist as Record<string, unknown>)[key] = value;
      return undefined;
    };
  }
}

/** A bare number with the unit that the next cell gives, as if typed together. */
function withUnit(cell: Cell, next: Cell): Cell {
  if (typeof next !== "string" || isBlank(next) || !isUnit(next)) return cell;
  if (typeof cell === "number") return `${cell}${Number.isInteger(cell) || /e/.test(String(cell)) ? "" : "e0"} ${next}`;
  return typeof cell === "string" && parseNumber(cell)?.rest === "" ? `${cell} ${next}` : cell;
}

const NAME_READERS: { [Key in Exclude<NameKey, "name">]: NameReader<Hoist[Key]> } = {
  bearings: readBearings,
  series: byName(findSeries),
  torqueBasis: readTorqueBasis,
  corrected: readYesNo,
  installed: byName(findSize),
};
