import type { Maker } from "../catalogue/model";
import { shown } from "../common/text";
import type { Step } from "./lines";

/** SIBRE's letters, used for every maker so that reports compare line by line. */
export const SYMBOLS = {
  m1: { name: "Payload", unit: "kg" },
  m2: { name: "Tackle mass", unit: "kg" },
  mGiven: { name: "Tackle mass as given", unit: "kg" },
  mHook: { name: "Hook block", unit: "kg" },
  mSpreader: { name: "Spreader", unit: "kg" },
  mBeam: { name: "Lifting beam", unit: "kg" },
  mGrab: { name: "Grab", unit: "kg" },
  mMagnet: { name: "Magnet", unit: "kg" },
  mTongs: { name: "Tongs", unit: "kg" },
  mLadle: { name: "Ladle", unit: "kg" },
  mRope: { name: "Hanging rope", unit: "kg" },
  mAdded: { name: "Added mass", unit: "kg" },
  mTr: { name: "Drum mass", unit: "kg" },
  g: { name: "Gravity", unit: "m/s²" },
  falls: { name: "Falls", unit: "" },
  ropes: { name: "Ropes on drum", unit: "" },
  iF: { name: "Reeving ratio", unit: "" },
  ηF: { name: "Efficiency", unit: "" },
  ηP: { name: "Efficiency of the reeving", unit: "" },
  ηT: { name: "Efficiency of the drum bearing", unit: "" },
  DTr: { name: "Drum diameter", unit: "m" },
  D1: { name: "Drum diameter as given", unit: "m" },
  dR: { name: "Rope diameter", unit: "m" },
  drums: { name: "Drums", unit: "" },
  layers: { name: "Layers", unit: "" },
  nTr: { name: "Drum speed", unit: "rpm" },
  nM: { name: "Motor speed", unit: "rpm" },
  iG: { name: "Gear ratio", unit: "" },
  vH: { name: "Lifting speed", unit: "m/min" },
  vTr: { name: "Rope speed", unit: "m/min" },
  Pi: { name: "Motor power", unit: "kW" },
  PM: { name: "Power of one motor", unit: "kW" },
  motors: { name: "Motors", unit: "" },
  Pe: { name: "Used power", unit: "kW" },
  C: { name: "Service factor", unit: "" },
  C0: { name: "Service factor before uplift", unit: "" },
  uplift: { name: "Uplift", unit: "" },
  b: { name: "Rope offset", unit: "mm" },
  l: { name: "Bearing span", unit: "mm" },
  STr: { name: "Rope force", unit: "N" },
  S1: { name: "Rope force per rope", unit: "N" },
  Ti: { name: "Torque from installed power", unit: "Nm" },
  Te: { name: "Torque from used power", unit: "Nm" },
  TS: { name: "Torque from rope force", unit: "Nm" },
  TTr: { name: "Drum torque", unit: "Nm" },
  TD: { name: "Torque from drum torque", unit: "Nm" },
  TG: { name: "Given design torque", unit: "Nm" },
  TAmax: { name: "Design torque", unit: "Nm" },
  FRmax: { name: "Radial load", unit: "N" },
  Tkmax: { name: "Rated torque", unit: "Nm" },
  Frmax: { name: "Rated radial load", unit: "N" },
  c: { name: "Correction factor", unit: "1/m" },
  FKkorr: { name: "Corrected radial limit", unit: "N" },
} as const;

export type SymbolName = keyof typeof SYMBOLS;

/** A symbol in an equation. */
export const WORD = /[A-Za-zηφ]\w*/g;

/** Collects the explanation of one calculation. */
export class Trace {
  readonly steps: Step[] = [];

  constructor(private readonly maker: Maker) {}

  /** `equation` is written in the symbols that `inputs` gives; `id` is its key in the maker's equation numbers. */
  step(
    symbol: SymbolName,
    value: number,
    equation: string,
    inputs: Partial<Record<SymbolName, number>>,
    id = "",
  ): void {
    const number = this.maker.equations[id];
    const source = number ? `${this.maker.method} eq. ${number}` : id && `${this.maker.method} method`;
    this.derived(symbol, value, equation, inputs, source);
  }

  /** As `step`, with the source in words. */
  derived(
    symbol: SymbolName,
    value: number,
    equation: string,
    inputs: Partial<Record<SymbolName, number>>,
    source: string,
  ): void {
    const putIn = (withUnits: boolean): string =>
      equation.replace(WORD, (word) => {
        const input = inputs[word as SymbolName];
        if (input === undefined) return word;
        return `${shown(input)} ${withUnits ? SYMBOLS[word as SymbolName].unit : ""}`.trim();
      });
    const numbers = putIn(false);
    const used = Object.fromEntries(Object.entries(inputs).filter(([word]) => equation.match(WORD)!.includes(word)));
    this.steps.push({
      ...SYMBOLS[symbol],
      symbol,
      equation,
      numbers,
      numbersWithUnits: putIn(true),
      inputs: used,
      value,
      source,
    });
  }

  /** A value that is given or looked up; `how` says which. */
  taken(symbol: SymbolName, value: number, how: string, source = "Input"): void {
    this.steps.push({ ...SYMBOLS[symbol], symbol, equation: how, numbers: "", numbersWithUnits: "", value, source });
  }

  /** Of a given and a derived value the larger counts. */
  larger(symbol: SymbolName, given: number, derived: number): void {
    const { unit } = SYMBOLS[symbol];
    this.steps.push({
      ...SYMBOLS[symbol],
      symbol,
      equation: "max(given, derived)",
      numbers: `max(${shown(given)}, ${shown(derived)})`,
      numbersWithUnits: `max(${shown(given)} ${unit}, ${shown(derived)} ${unit})`.replace(/ (?=[,)])/g, ""),
      inputs: { given, derived },
      value: Math.max(given, derived),
      source: "The larger counts",
    });
  }
}
