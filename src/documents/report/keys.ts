import { shown } from "../../common/text";
import { type Problem, refusal } from "../../messages/problem";
import { checkKeys, type KeyCheck, type KeyInput } from "../../sizing/key-pressure";
import type { Step } from "../../sizing/lines";
import type { Sizing } from "../../sizing/size-hoist";

export function keyCheckOf({ series, torqueNm, shaftMm, status }: Sizing, keys: KeyInput): KeyCheck | Problem {
  if (status === "INPUT ERROR") return refusal("The input must be mended first.");
  if (series.hub === "splined") return refusal(`The ${series.name} hub is splined and has no keys.`);
  if (shaftMm === 0) return refusal("The check needs the shaft diameter.");
  return checkKeys(torqueNm, shaftMm, keys);
}

const METHOD = "DIN 6892 method C";
const KEYWAYS = "DIN 6885-1";

/** The key check as lines of a calculation. Its length is `lk`, since `l` is the bearing span. */
export function keySteps(check: KeyCheck, { shaftMm: d, torqueNm: TAmax }: Sizing): Step[] {
  const { keyway, keys: n, loadShare: φ, bearingLengthMm, countedLengthMm: lk, yieldMPa: Re, limitMPa } = check;
  const { h, t1 } = keyway;
  const line = (name: string, symbol: string, value: number, unit: string, equation: string, source: string): Step => {
    return { name, symbol, value, unit, equation, source, numbers: "", numbersWithUnits: "" };
  };
  const [diameters, share] = [shown(lk / d), shown(limitMPa / Re)];
  const length = line("Length that counts", "lk", lk, "mm", "given", "Input");
  const cut = { equation: `${diameters} · d`, inputs: { d }, source: METHOD };
  return [
    line("Number of keys", "n", n, "", "given", "Input"),
    line("Each key's share", "φ", φ, "", `for ${n} ${n > 1 ? "keys" : "key"}`, METHOD),
    line("Key height", "h", h, "mm", `of a key ${keyway.b} mm wide`, KEYWAYS),
    line("Depth in the shaft", "t1", t1, "mm", "for that key", KEYWAYS),
    line("Yield strength", "Re", Re, "MPa", "of the weakest part", "Input"),
    lk < bearingLengthMm
      ? {
          ...length,
          ...cut,
          name: `Length that counts, of ${shown(bearingLengthMm)} mm`,
          numbersWithUnits: `${diameters} · ${shown(d)} mm`,
        }
      : length,
    {
      ...line("Key pressure", "p", check.pressureMPa, "MPa", check.equation.replace(/\bl\b/, "lk"), METHOD),
      inputs: { TAmax, d, h, t1, lk, n, φ },
      numbersWithUnits: check.numbers,
    },
    {
      ...line("Permissible pressure", "pmax", limitMPa, "MPa", `${share} · Re`, METHOD),
      inputs: { Re },
      numbersWithUnits: `${share} · ${shown(Re)} MPa`,
    },
  ];
}
