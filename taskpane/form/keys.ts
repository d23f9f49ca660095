import { checkKeys, type KeyCheck } from "../../src/sizing/key-pressure";
import type { Size } from "../../src/catalogue/model";
import { numberOf } from "../../src/catalogue/property";
import { Problem, refusal } from "../../src/messages/problem";
import { readBearingLength, readYieldStrength } from "../../src/reading/inputs";
import type { Sizing } from "../../src/sizing/size-hoist";
import { entered } from "./entered";

export interface KeyForm {
  readonly bearingLength: string;
  readonly keys: string;
  readonly yieldStrength: string;
}

export interface KeyOutcome {
  /** Whether anything has been typed. */
  readonly begun: boolean;
  readonly lengthError?: string;
  readonly yieldError?: string;
  /** The check, or what it still needs. */
  readonly check: KeyCheck | string;
}

/** A length that the hub does not have would make the pressure look lower than it is. */
function withinHub(lengthMm: number | Problem, size: Size | undefined): number | Problem {
  const hubMm = size?.series.hub === "keyed" ? numberOf(size, "length") : undefined;
  if (lengthMm instanceof Problem || hubMm === undefined || lengthMm <= hubMm) return lengthMm;
  return refusal(`The hub of ${size!.designation} is only ${hubMm} mm long. Give the length that lies in it.`);
}

export function keyOutcome(form: KeyForm, sizing: Sizing): KeyOutcome {
  const length = entered(form.bearingLength, (text) => withinHub(readBearingLength(text), sizing.size));
  const strength = entered(form.yieldStrength, readYieldStrength);
  const check = (): KeyCheck | string => {
    if (sizing.series.hub === "splined") return `${sizing.series.name} has a splined hub, and so no keys.`;
    if (sizing.shaftMm === 0) return "Give the Shaft diameter in the form.";
    if (!length.value || !strength.value) return "Give the bearing length and the yield strength.";
    const input = { bearingLengthMm: length.value, keys: Number(form.keys), yieldMPa: strength.value };
    const checked = checkKeys(sizing.torqueNm, sizing.shaftMm, input);
    return checked instanceof Problem ? checked.message : checked;
  };
  const begun = (form.bearingLength + form.yieldStrength).trim() !== "";
  return { begun, lengthError: length.error, yieldError: strength.error, check: check() };
}
