import { listed, shown } from "../../common/text";
import { sentenceOf } from "../../messages/finding";
import { FIELD, FIELDS } from "../../reading/fields";
import type { FigureKey, Hoist, Reading } from "../../reading/hoist";
import { PREPARED_FROM } from "../../reading/result-columns";
import type { Step } from "../../sizing/lines";
import type { Sizing } from "../../sizing/size-hoist";
import { type SymbolName, SYMBOLS } from "../../sizing/trace";
import { inputOf, preparationOf } from "../preparation";
import { LIVE_FIELDS } from "./fields";

const WITHOUT_COLUMN = FIELDS.filter((field) => !LIVE_FIELDS.includes(field));

/** How a row's inputs came from the list's figures, where they are not simply those. */
export function preparedFrom({ hoist, origins, remarks }: Reading, sizing: Sizing): string {
  const steps = preparationOf(hoist, sizing);
  const left = leftOut(hoist, steps);
  const earlier = origins.find(({ label }) => label === PREPARED_FROM)?.cell;
  return [
    ...(typeof earlier === "string" ? [earlier] : []),
    ...steps.map(inWords),
    ...(left.length > 0 ? [`Not counted in any input: ${listed(left)}.`] : []),
    ...remarks.filter(({ id }) => id !== "encoding").map(sentenceOf),
  ].join(" ");
}

function inWords({ name, equation, numbersWithUnits, value, unit }: Step): string {
  const outcome = `${shown(value)} ${unit}`.trim();
  if (!numbersWithUnits) return `${name} ${outcome}, ${equation}.`;
  const named = equation.replace(/\w+/g, (symbol) => SYMBOLS[symbol as SymbolName]?.name.toLowerCase() ?? symbol);
  return `${[...new Set([name, named, numbersWithUnits, outcome])].join(" = ")}.`;
}

/** One motor, drum or layer changes nothing, and nor does the rope's diameter on one layer. */
function leftOut(hoist: Hoist, steps: readonly Step[]): string[] {
  return WITHOUT_COLUMN.flatMap(({ key, label, measure }) => {
    const value = hoist[key as FigureKey];
    const isIdle = value <= (measure!.whole ? 1 : 0) || (key === "ropeDiameterMm" && hoist.layers <= 1);
    const isCounted = steps.some(({ name }) => name === FIELD[inputOf(key)].label);
    return isIdle || isCounted ? [] : `${label} ${shown(value)} ${measure!.unit}`.trim();
  });
}
