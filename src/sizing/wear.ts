import type { Size } from "../catalogue/model";
import { wearLimitMm } from "../catalogue/property";
import { within } from "../common/arithmetic";
import { shown } from "../common/text";
import { doubt, phrase } from "../messages/finding";
import type { Hoist } from "../reading/hoist";
import type { Check } from "./lines";
import type { Working } from "./working";

export const WEAR_NOTE = "With two load directions the limit is halved; state that in the order.";

/** 0 where there is none. */
export function wearLimitOf(size: Size, { twoDirections }: Hoist): number {
  const limit = wearLimitMm(size, twoDirections === "yes");
  return typeof limit === "number" ? limit : 0;
}

/** The measured wear over its limit; 0, with a doubt, where there is no limit to hold it against. */
export function checkWear(work: Working, hoist: Hoist): number {
  const { installed, wearMm: wear, twoDirections } = hoist;
  if (!installed) {
    work.note(doubt("wearUnused"));
    return 0;
  }
  const { designation: size, series } = installed;
  const limit = wearLimitOf(installed, hoist);
  if (limit === 0) {
    work.note(
      doubt("noWearLimit", { wear, size, whose: series.maker.isOwn ? phrase("yourCatalogue") : series.maker.name }),
    );
    return 0;
  }
  if (twoDirections === "unknown" && within(limit / 2, wear) && !within(limit, wear)) {
    work.note(doubt("directionsUnknown", { wear, limit, half: limit / 2, size }));
  }
  return wear / limit;
}

interface Worn {
  readonly hoist: Hoist;
  readonly wearUtilisation: number;
}

/** Unlike a load, wear fails at its limit. */
export function isWornOut({ wearUtilisation }: Worn): boolean {
  return within(1, wearUtilisation);
}

export function describeWear(size: Size, hoist: Hoist): string {
  const figures = { value: shown(hoist.wearMm), limit: shown(wearLimitOf(size, hoist)) };
  return phrase(hoist.twoDirections === "yes" ? "wornOutBothWays" : "wornOut", figures);
}

export function wearCheck(size: Size, worn: Worn): Check {
  const { hoist, wearUtilisation: utilisation } = worn;
  const [wear, limit] = [`${shown(hoist.wearMm)} mm`, wearLimitOf(size, hoist)];
  const check = { name: "Wear", condition: `wear < limit${hoist.twoDirections === "yes" ? " / 2" : ""}` } as const;
  if (limit === 0) return { ...check, numbers: `wear ${wear}, no limit known`, verdict: "not checked" };
  const [sign, verdict] = isWornOut(worn) ? (["≥", "FAILS"] as const) : (["<", "OK"] as const);
  return { ...check, numbers: `${wear} ${sign} ${shown(limit)} mm`, utilisation, verdict };
}
