import type { Size } from "../../catalogue/model";
import { Problem } from "../../messages/problem";
import { FIELD, type Field, FIELDS } from "../../reading/fields";
import type { FigureKey, Hoist } from "../../reading/hoist";
import type { Explanation } from "../../sizing/explain";
import type { KeyCheck } from "../../sizing/key-pressure";
import type { Step } from "../../sizing/lines";
import type { Sizing } from "../../sizing/size-hoist";
import { type SymbolName, SYMBOLS } from "../../sizing/trace";
import { wearLimitOf } from "../../sizing/wear";
import { keySteps } from "./keys";
import { type Term, Terms } from "./terms";

/** An input in the unit of its symbol. */
export interface Input {
  readonly term: Term;
  readonly unit: string;
  /** How many of the field's unit make one of `unit`. */
  readonly divisor: number;
}

/** What calculates on a report. */
export interface Model {
  readonly terms: Terms;
  readonly inputs: ReadonlyMap<Field, Input>;
  readonly steps: readonly Term[];
  readonly keySteps: readonly Term[];
  readonly isEditable: (field: Field) => boolean;
}

export function modelOf({ reading, sizing, steps }: Explanation, keyCheck: KeyCheck | Problem | undefined): Model {
  const terms = new Terms();
  const inputs = new Map<Field, Input>();
  const lacksTackle = steps.some((step) => step.inputs?.m2 === 0);
  for (const field of sizing.status === "INPUT ERROR" ? [] : FIELDS) {
    const value = field.measure && reading.hoist[field.key as FigureKey];
    if (!value && !(field === FIELD.tackleMassKg && lacksTackle)) continue;
    const symbol = symbolOf(field, reading.hoist, sizing.hoist);
    const unit = SYMBOLS[symbol as SymbolName]?.unit ?? field.measure!.unit;
    const divisor = unit === "m" ? 1000 : 1;
    inputs.set(field, { term: terms.add(symbol, value! / divisor, { isInput: true }), unit, divisor });
  }
  if (sizing.size) addRatings(terms, sizing.size, sizing.hoist);

  const withConstants = (step: Step): Term[] => {
    const unknown = Object.entries(step.inputs ?? {}).filter(([word]) => word in SYMBOLS && !terms.latest(word));
    const constants = unknown.map(([symbol, value]) => {
      const line = { ...SYMBOLS[symbol as SymbolName], symbol, value, numbers: "", numbersWithUnits: "" };
      return terms.addStep({ ...line, equation: "constant", source: step.source });
    });
    return [...constants, terms.addStep(step)];
  };
  const keys = keyCheck instanceof Problem ? undefined : keyCheck;
  return {
    terms,
    inputs,
    steps: steps.flatMap(withConstants),
    keySteps: keys ? keySteps(keys, sizing).map((step) => terms.addStep(step)) : [],
    isEditable: (field) => {
      const input = inputs.get(field)?.term;
      if (!input || !sizing.size || isHeldByARule(field, reading.hoist, sizing, terms)) return false;
      // The keyway is looked up by the shaft.
      if (field === FIELD.shaftMm) return !keyCheck;
      if (field === FIELD.wearMm) return !!terms.latest("wmax") && sizing.hoist.twoDirections !== "unknown";
      return loadsOf(field).every((load) => terms.reaches(input, load));
    },
  };
}

function addRatings(terms: Terms, size: Size, hoist: Hoist): void {
  terms.add("Tkmax", size.torqueNm);
  terms.add("Frmax", size.radialLoadN);
  terms.add("dmin", size.boreMinMm);
  terms.add("dmax", size.boreMaxMm);
  if (hoist.corrected && size.series.maker.radialCorrection === "sizeFactor") terms.add("c", size.correctionFactor);
  if (hoist.installed && hoist.wearMm > 0 && wearLimitOf(size, hoist) > 0) terms.add("wmax", wearLimitOf(size, hoist));
}

/** The offset and the span bear on the torque only by implying one rope. */
function loadsOf(field: Field): string[] {
  if (field.bears === "radial load" || field === FIELD.ropeOffsetMm || field === FIELD.bearingSpanMm) return ["FRmax"];
  return field.bears === "torque" ? ["TAmax"] : ["TAmax", "FRmax"];
}

const DIAMETERS: readonly Field[] = [FIELD.drumDiameterMm, FIELD.ropeDiameterMm, FIELD.topLayerDiameterMm];

/** Whether a figure chooses a table's row or one of the equations, which no formula on the page does again. */
function isHeldByARule(field: Field, given: Hoist, sizing: Sizing, terms: Terms): boolean {
  if (field.measure!.whole || field === FIELD.reevingRatio) return true;
  if (DIAMETERS.includes(field)) return given.topLayerDiameterMm > 0 && given.drumDiameterMm > 0;
  // Without the drum's mass, a given radial load is only held against the rope's share.
  if (field === FIELD.radialLoadN) return sizing.ropeForceN > 0 && terms.latest("FRmax")!.uses.size === 0;
  // A tackle mass beside its parts is their whole, or one more part, by its size.
  const hasParts = FIELDS.some(({ key, part }) => part && key !== "addedMassKg" && given[key as FigureKey] > 0);
  return (field === FIELD.tackleMassKg || !!field.part) && hasParts && given.tackleMassKg > 0;
}

const OTHER_SYMBOLS: Partial<Record<Field["key"], string>> = { designTorqueNm: "TG", shaftMm: "d", wearMm: "w" };

/** A figure that is prepared leaves its usual symbol to the outcome. */
export function symbolOf(field: Field, given: Hoist, sized: Hoist): string {
  if (field === FIELD.serviceFactor && given.uplift > 0) return "C0";
  if (field === FIELD.motorPowerKw && sized.motorPowerKw !== given.motorPowerKw) return "PM";
  if (field === FIELD.drumDiameterMm && sized.drumDiameterMm !== given.drumDiameterMm) return "D1";
  if (field === FIELD.topLayerDiameterMm) {
    return sized.drumDiameterMm === given.topLayerDiameterMm && given.topLayerDiameterMm > given.drumDiameterMm
      ? "DTr"
      : "Dtop";
  }
  if (field === FIELD.tackleMassKg && FIELDS.some(({ key, part }) => part && given[key as FigureKey] > 0))
    return "mGiven";
  return OTHER_SYMBOLS[field.key] ?? Object.entries(SYMBOLS).find(([, { name }]) => name === field.label)?.[0] ?? "";
}
