import type { Cell, FaultyCell } from "../common/cells";
import { fault, type Finding, phrase } from "../messages/finding";
import { invalid, Problem } from "../messages/problem";
import type { Measure } from "./measures";
import { isBlank, type MarkSource, parseNumber, plainNumber, type TypedNumber } from "./numbers";
import { factorOf, isAmbiguousUnit, isUnit, unitsOf } from "./units";

/** Minutes by which a number of days may miss so many hours and one minute, and still be taken for them. */
export const TIME_TOLERANCE = 1e-5;

/** Whether a number is `n:1` read as n hours and one minute, in days. No decimal that a person types is. */
function isTimeOfRatio(days: number): boolean {
  return days * 24 > 1 && Math.abs(((days * 1440) % 60) - 1) < TIME_TOLERANCE;
}

/** One cell, understood. */
export interface Figure {
  /** In our unit; 0 for a blank. */
  readonly value: number;
  /** Of the unit that the cell itself names; undefined for a bare number. */
  readonly ownFactor: number | undefined;
  /** The number before any unit is applied. */
  readonly typed: number;
  /** For text such as `1.400`: the reading that was not taken, and whether the bounds ruled it out. */
  readonly other?: { readonly typed: number; readonly impossible: boolean };
}

export interface Setting {
  /** The unit of a bare number; it may be unknown or of the wrong kind. */
  readonly unit?: string;
  /** It stands beside this one value, so even a small number is meant in it. */
  readonly unitIsOwn?: boolean;
  /** What the quantity is, for a message. */
  readonly meaning?: string;
}

const NO_FIGURE: Figure = { value: 0, ownFactor: undefined, typed: 0 };
const LIKELY_NAMES = { t: "tonnes", m: "metres", in: "inches" } as Readonly<Record<string, string | undefined>>;
/** Of two lifting speeds, the lower is a creep speed if the higher is this many times as fast. */
const CREEP_RATIO = 3;
const VULGAR_FRACTION = /^\s*[Øø⌀∅]?\s*(?:(\d{1,3})[\s-]+)?(\d{1,2})[/\u2044](2|4|8|16|32|64)(?!\d)\s*(.*)$/;

/** Reads the cells of one column or argument as a number in our unit. */
export class QuantityReader {
  /** Any bare number from `plainMin` to `plainMax` is good as it stands, times `factor`. */
  readonly plainMin: number;
  readonly plainMax: number;
  readonly factor: number;
  readonly takesFractions: boolean;
  private readonly knowsUnit: boolean;
  private readonly leastBare: number;

  constructor(
    /** Names the input in messages. */
    readonly label: string,
    private readonly measure: Measure,
    private readonly setting: Setting = {},
  ) {
    const factor = setting.unit === undefined ? 1 : factorOf(setting.unit, measure.kind);
    this.knowsUnit = factor !== undefined;
    this.factor = factor ?? 1;
    this.leastBare = factor === 1 && !setting.unitIsOwn ? (measure.bare?.under ?? 0) : 0;
    const special = factor === undefined || measure.kind === "fraction";
    this.plainMin = special ? Infinity : Math.max(measure.min / factor, this.leastBare);
    this.plainMax = measure.max / this.factor;
    this.takesFractions = !measure.whole && !measure.ratio;
  }

  isPlain(value: number): boolean {
    if (!(value >= this.plainMin && value <= this.plainMax)) return false;
    return this.takesFractions || Number.isInteger(value) || !(this.measure.whole || isTimeOfRatio(value));
  }

  /** The value alone, 0 for a blank. With no room to say so, it takes no number that has two readings. */
  read(cell: Cell, mark: MarkSource): number | Problem {
    const plain = typeof cell === "number" ? cell : typeof cell === "string" ? plainNumber(cell) : NaN;
    if (this.isPlain(plain)) return plain * this.factor;
    const figure = this.figure(cell, mark);
    if (figure instanceof Problem) return figure;
    return figure.other?.impossible ? this.twoReadings(String(cell)) : figure.value;
  }

  figure(cell: Cell, mark: MarkSource): Figure | Problem {
    if (isBlank(cell)) return NO_FIGURE;
    if (typeof cell === "number") return this.inUnit(cell, undefined, cell);
    if (typeof cell === "string") return this.fromText(cell, mark);
    return typeof cell === "boolean" ? this.noNumber(cell) : faultOf(this.label, cell!);
  }

  private fromText(cell: string, mark: MarkSource): Figure | Problem {
    const { label, measure } = this;
    if (cell.includes("\u0336")) return invalid(fault("struckDigits", { label, cell }));
    const number = this.inches(cell) ?? parseNumber(cell);
    if (!number) return cell.trimStart().startsWith("#") ? faultOf(label, { code: cell }) : this.noNumber(cell);
    // In "9851/min" the 1 may belong to the number or to the unit.
    if (/\d1\/\s*min/i.test(cell) && !/\s1\//.test(cell)) return invalid(fault("perMinute", { label, cell }));
    const unit = measure.suffix ? number.rest.replace(measure.suffix, "").trim() : number.rest;
    const factor = unit === "" ? undefined : factorOf(unit, measure.kind);
    if (unit !== "" && factor === undefined) return this.withMore(cell, number, unit, mark);

    const [point, comma] = [number.withPoint, number.withComma];
    if (point === comma) return this.inUnit(point, factor, cell);
    const decimal = mark();
    const [first, second] = decimal === "," ? [comma, point] : [point, comma];
    const [preferred, other] = [this.inUnit(first, factor, cell), this.inUnit(second, factor, cell)];
    if (preferred instanceof Problem) {
      return other instanceof Problem ? preferred : { ...other, other: { typed: first, impossible: true } };
    }
    if (decimal)
      return other instanceof Problem ? preferred : { ...preferred, other: { typed: second, impossible: false } };
    return other instanceof Problem
      ? { ...preferred, other: { typed: second, impossible: true } }
      : this.twoReadings(cell);
  }

  /** `5 1/2"`, or `5½` under a header in inches. */
  private inches(cell: string): TypedNumber | undefined {
    if (this.measure.kind !== "length" || cell.length > 40) return undefined;
    const spelt = cell.replace(/[¼-¾⅛-⅞]/, (sign) => ` ${sign.normalize("NFKC")}`);
    const [, whole = 0, numerator, denominator, rest = ""] = VULGAR_FRACTION.exec(spelt) ?? [];
    const share = Number(numerator) / Number(denominator);
    const unit = (this.measure.suffix ? rest.replace(this.measure.suffix, "").trim() : rest) || this.setting.unit;
    if (!(share < 1) || factorOf(unit ?? "", "length") !== factorOf("in", "length")) return undefined;
    return { withPoint: Number(whole) + share, withComma: Number(whole) + share, proves: undefined, rest };
  }

  /** A number that is followed by something other than a unit of its kind. */
  private withMore(cell: string, first: TypedNumber, rest: string, mark: MarkSource): Figure | Problem {
    const { label, measure, setting } = this;
    if (/^⁽?[⁰¹²³⁴-⁹]|[⁰¹²³⁴-⁹]⁾?$/.test(rest) && !isUnit(rest)) return invalid(fault("raisedDigits", { label, cell }));
    const [, ownUnit = "", after = ""] = /^([^\d]*?)\s*\/\s*(\d.*)$/.exec(rest) ?? [];
    const second = measure.pair && parseNumber(after);
    if (second && measure.pair === "two hoists") return invalid(fault("twoCapacities", { label, cell }));
    if (second) {
      const before = cell.slice(0, cell.trimEnd().length - first.rest.length);
      const speeds = [`${before} ${ownUnit || second.rest}`, after].map((text) => this.figure(text, mark));
      const [low, high] = (speeds as Figure[]).sort((a, b) => a.value - b.value);
      if (speeds.some((speed) => speed instanceof Problem) || second.rest.includes("/", 3)) return this.noNumber(cell);
      return high!.value >= CREEP_RATIO * low!.value ? high! : invalid(fault("twoSpeeds", { label, cell }));
    }
    if (/^[-–—/x×:;+*.,…]|\d/i.test(rest)) return this.noNumber(cell);
    // A unit with more words after it: dropping those words could halve the load.
    const hasWords =
      measure.kind === "count" || (/\s/.test(rest) && !isUnit(rest)) || /^(each|per|je|pro)$/i.test(rest);
    if (!hasWords) return invalid(this.notAUnit(cell, rest));
    return invalid(fault("wordsAfterNumber", { label, cell, meaning: setting.meaning ?? `${label}.` }));
  }

  private inUnit(typed: number, ownFactor: number | undefined, cell: string | number): Figure | Problem {
    const value =
      typed === 0 ? 0 : ownFactor === undefined ? this.bare(typed, cell) : this.bounded(typed * ownFactor, cell);
    return typeof value === "number" ? { value, ownFactor, typed } : invalid(value);
  }

  private bare(value: number, cell: string | number): number | Finding {
    const { label, measure } = this;
    if (!this.knowsUnit) return this.notAUnit(cell, this.setting.unit!);
    if (measure.ratio && isTimeOfRatio(value))
      return fault("ratioAsTime", { label, cell, ratio: Math.floor(value * 24) });
    if (measure.kind === "fraction") {
      // A per cent cell arrives as its fraction, whatever the header says.
      if (value <= 1) return this.bounded(value, cell);
      const asFactor = { label, cell, value, perCent: Number(((value - 1) * 100).toPrecision(10)) };
      if (this.factor === 1)
        return measure.max > 1 && value - 1 <= measure.max
          ? fault("looksLikeFactor", asFactor)
          : fault("looksLikePerCent", { label, cell, value });
    }
    if (value > 0 && value < this.leastBare) {
      const { likely } = measure.bare!;
      const { unit } = measure;
      const offers = { offer: `${withOneReading(value)} ${likely}`, otherOffer: `${withOneReading(value)} ${unit}` };
      return fault("looksLikeOtherUnit", { label, cell, unit, likelyName: LIKELY_NAMES[likely] ?? likely, ...offers });
    }
    return this.bounded(value * this.factor, cell);
  }

  private bounded(value: number, cell: string | number): number | Finding {
    const { label } = this;
    const { min, max, unit, whole, kind } = this.measure;
    const bound = (limit: number): string => (kind === "fraction" ? `${limit * 100} %` : `${limit} ${unit}`.trim());
    if (Number.isNaN(value)) return this.noNumber(cell).finding;
    if (value < 0) return fault("negative", { label, cell });
    if (value < min) return fault("belowRange", { label, cell, bound: bound(min) });
    if (value > max) return fault("aboveRange", { label, cell, bound: bound(max) });
    return whole && !Number.isInteger(value) ? fault("notWhole", { label, cell }) : value;
  }

  private notAUnit(cell: string | number, unit: string): Finding {
    const { label, measure, setting } = this;
    if (measure.kind === "count")
      return fault("wordsAfterNumber", { label, cell: `${cell} ${unit}`, meaning: setting.meaning ?? `${label}.` });
    if (isAmbiguousUnit(unit)) return fault("unitAmbiguous", { label, cell, unit });
    const slots = { label, cell, unit, units: unitsOf(measure.kind).slice(0, 4) };
    return fault(isUnit(unit) ? "unitOfWrongKind" : "unitUnknown", slots);
  }

  private twoReadings(cell: string): Problem {
    const { withPoint, withComma, rest } = parseNumber(cell)!;
    const [small, large] = [Math.min(withPoint, withComma), Math.max(withPoint, withComma)];
    const [offer = "", otherOffer = ""] = [large, small].map((number) => `${withOneReading(number)} ${rest}`.trim());
    return invalid(fault("twoReadings", { label: this.label, cell, large, small, offer, otherOffer }));
  }

  private noNumber(cell: string | number | boolean): Problem {
    const { label, measure, setting } = this;
    // Of `2x4`, the whole is right as falls and wrong as a ratio.
    if (measure.kind === "count" && measure.dividesLoad) return invalid(fault("notAReeving", { label, cell }));
    const unit = (this.knowsUnit && setting.unit) || measure.unit;
    const least = measure.worstWhenLeast || measure.dividesLoad;
    const end = measure.pair === "creep speed" ? "loadedSpeed" : least ? "lowest" : "highest";
    const how = { inUnit: unit && phrase("inUnit", { unit }), worst: phrase(end) };
    return invalid(fault("notANumber", { label, cell, ...how }));
  }
}

/** A fourth decimal keeps 1.125 from being read as 1125. */
export function withOneReading(value: number): string {
  return String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
}

/** For an error value, or anything else in a cell that is no text, number or truth value. */
export function faultOf(label: string, cell: FaultyCell): Problem {
  if (cell.unsaved) return invalid(fault("unsaved", { label }));
  const code = cell.code ?? (cell as { basicValue?: unknown }).basicValue;
  if (typeof code !== "string") return invalid(fault("someError", { label }));
  return invalid(fault("errorValue", { label, code: code.trim().slice(0, 20) }));
}
