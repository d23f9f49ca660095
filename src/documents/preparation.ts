import { FIELD } from "../reading/fields";
import type { FieldKey, Hoist } from "../reading/hoist";
import { prepared } from "../sizing/as-built";
import type { Step } from "../sizing/lines";
import type { Sizing } from "../sizing/size-hoist";
import { Trace } from "../sizing/trace";
import { Working } from "../sizing/working";

const PREPARES: Partial<Record<FieldKey, FieldKey>> = {
  motors: "motorPowerKw",
  layers: "drumDiameterMm",
  ropeDiameterMm: "drumDiameterMm",
  topLayerDiameterMm: "drumDiameterMm",
  forcePerRopeN: "ropeForceN",
};

/** The input of the makers' equations that a field goes into: mostly the field itself. */
export function inputOf(key: FieldKey): FieldKey {
  return FIELD[key].part ? "tackleMassKg" : (PREPARES[key] ?? key);
}

/** The steps from a hoist as given to the one that was sized. An explanation starts with the same steps. */
export function preparationOf(given: Hoist, { series: { maker } }: Sizing): readonly Step[] {
  const trace = new Trace(maker);
  prepared(new Working(maker, trace), given);
  return trace.steps;
}
