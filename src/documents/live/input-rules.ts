import { type Field, MAX_SERVICE_FACTOR } from "../../reading/fields";
import type { FieldKey } from "../../reading/hoist";
import { figureCell, unitRuleOf } from "../small-values";
import { bareRange, rangeInWords } from "../typed-numbers";

/** What a figure must cover. Without it, mending "2 x 55" or "80 kN per rope" into a number could halve a load. */
const COVERS: Partial<Record<FieldKey, string>> = {
  tackleMassKg: "the sum of all dead weights",
  reevingRatio: "the falls divided by the ropes on the drum",
  falls: "all load-bearing falls",
  drumDiameterMm: "the diameter of the top rope layer",
  motorPowerKw: "the power of all motors on this drum",
  usedPowerKw: "the power drawn by all motors on this drum",
  ropeForceN: "the force of all ropes on the drum together",
};

/** What the check of an input accepts, as advice that is safe to follow. */
export function ruleOf({ key, measure }: Field): string {
  if (key === "name") return "Type any text.";
  if (key === "driveGroup")
    return "Choose the hoist mechanism's group from the list. No other standard's class converts into one.";
  if (key === "serviceFactor")
    return `Type a factor from the maker's lowest up to ${MAX_SERVICE_FACTOR}; for more, add an Uplift.`;
  if (key === "installed")
    return "Choose it from the list. For a coupling that is not there, no size with the same number is an equivalent.";
  if (!measure) return "Choose from the list.";

  const range = rangeInWords(bareRange(measure));
  const number = `a ${measure.whole ? "whole " : ""}number ${range}${measure.unit && `, converted to ${measure.unit}`}`;
  const bare = COVERS[key] ? `Type ${COVERS[key]}: ${number}` : `Type ${number}`;
  const rule = unitRuleOf(measure);
  if (key === "reevingRatio" || key === "falls")
    return `${bare}. For 4/2, type 4 under Falls and 2 under Ropes on drum.`;
  if (!rule) return `${bare}.`;
  return rule.side === "under"
    ? `${bare}. A value that really is less needs the unit, as in "${figureCell(rule.edge / 2, measure)}".`
    : `${bare}; more, up to ${measure.max * rule.scale} %, must be text, as in '${figureCell(rule.edge * 1.5, measure)}.`;
}
