import type { Catalogue } from "../../catalogue/catalogue";
import type { Size } from "../../catalogue/model";
import { within } from "../../common/arithmetic";
import { listed } from "../../common/text";
import { textOf } from "../../messages/finding";
import type { OutputCell } from "../../messages/problem";
import type { TwoDirections } from "../../reading/hoist";
import { largestPayloadOf, loadsHeld, motorPayloadKg } from "../../sizing/largest-payload";
import { type Replacement, replacementFindings, replacementOf } from "../../sizing/replacement";
import { inOrder, namesACoupling, RESULT, replacementCell } from "../../sizing/results";
import type { Sizing } from "../../sizing/size-hoist";
import { isWornOut } from "../../sizing/wear";

/** What the review keeps of one hoist. A figure that is not known is 0. */
export interface Reviewed extends Pick<
  Sizing,
  | "status"
  | "governedBy"
  | "size"
  | "faults"
  | "doubts"
  | "remarks"
  | "torqueNm"
  | "radialLoadN"
  | "torqueUtilisation"
  | "radialUtilisation"
  | "wearUtilisation"
> {
  readonly title: string;
  readonly coupling: OutputCell;
  readonly installed: Size | undefined;
  /** Also where the installed coupling is not known to us. */
  readonly isInstalled: boolean;
  readonly isWornOut: boolean;
  /** The larger of torque and radial load. */
  readonly utilisation: number;
  readonly shaftMm: number;
  readonly drums: number;
  readonly twoDirections: TwoDirections;
  readonly payloadKg: number;
  readonly largestPayloadKg: number;
  readonly limitedBy: string;
  readonly motorPayloadKg: number;
  readonly replacement: Replacement | undefined;
  readonly replacementCell: OutputCell;
  /** "" where the same size goes in, and nothing more is to be said. */
  readonly replacementNotes: string;
  readonly isReplacementDoubted: boolean;
}

export function reviewed(sizing: Sizing, title: string, catalogue: Catalogue): Reviewed {
  const { hoist, status, size, torqueUtilisation, radialUtilisation } = sizing;
  const largest = largestPayloadOf(sizing);
  const replacement = replacementOf(sizing, catalogue);
  const onReplacement = status === "OK" ? [] : replacementFindings(sizing, catalogue, replacement);
  const held = largest ? loadsHeld(sizing, largest) : [];
  return {
    title,
    status,
    governedBy: sizing.governedBy,
    size,
    coupling: hoist.installed?.designation ?? RESULT.Coupling.of(sizing, catalogue),
    installed: hoist.installed,
    isInstalled: namesACoupling(sizing),
    isWornOut: isWornOut(sizing),
    torqueNm: sizing.torqueNm,
    radialLoadN: sizing.radialLoadN,
    utilisation: Math.max(torqueUtilisation, radialUtilisation),
    torqueUtilisation,
    radialUtilisation,
    wearUtilisation: sizing.wearUtilisation,
    shaftMm: hoist.shaftMm,
    drums: hoist.drums,
    twoDirections: hoist.twoDirections,
    payloadKg: hoist.payloadKg,
    largestPayloadKg: largest?.kg ?? 0,
    limitedBy: !largest
      ? ""
      : largest.kg === 0
        ? `${largest.limitedBy}, at any payload`
        : largest.limitedBy + (held.length > 0 ? `; the given ${listed(held)} not raised` : ""),
    motorPayloadKg: (largest?.kg && motorPayloadKg(sizing)) || 0,
    replacement,
    replacementCell: replacementCell(sizing, replacement),
    replacementNotes: inOrder(onReplacement),
    isReplacementDoubted: onReplacement.some(({ level }) => level === "doubt"),
    faults: sizing.faults,
    doubts: sizing.doubts,
    remarks: sizing.remarks,
  };
}

/** The size to order now, if any. A coupling that only misses its shaft needs a measurement, not an order. */
export function orderFor({ status, governedBy, replacement }: Reviewed): Size | undefined {
  return status === "FAILS" && governedBy !== "bore" ? replacement?.size : undefined;
}

const NEARLY_WORN = 0.9;

/** What a planner should know of a hoist that is OK; "" for most. */
export function watchOn({ size, remarks, wearUtilisation }: Reviewed): string {
  const largestNm = Number(remarks.find(({ id }) => id === "basisAskedFor")?.slots?.largest ?? 0);
  return [
    size && !within(largestNm, size.torqueNm) && "It passes only on its named Torque basis, and fails on the largest.",
    wearUtilisation >= NEARLY_WORN && "Nearly worn out: plan its replacement.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** What to do about a hoist that is not OK, in a line. */
export function actionOn(hoist: Reviewed): string {
  const { status, governedBy, replacement, faults, isWornOut: isWorn, isReplacementDoubted } = hoist;
  if (status === "INPUT ERROR") return `${isWorn ? "Worn out. " : ""}Its load is not checked: ${textOf(faults)}`;
  if (!replacement) return textOf(faults);
  if (governedBy === "bore") return "The shaft does not suit this size. Measure it, and check the nameplate.";
  const name = replacement.size?.designation;
  const onNew = name ? `${name} carries the load on a new one` : "no size of its series fits: ask the maker";
  const action = {
    "same size": "Replace it with the same size.",
    "same flange": `Replace it with ${name}, on the same flange.`,
    "new flange": `The drum needs a new flange; ${onNew}.`,
    "flange unknown": `Its flange is not in your catalogue; ${onNew}.`,
  }[replacement.kind];
  return `Fails on ${listed(governedBy.split(", "))}. ${action}${isReplacementDoubted ? " See its Replacement notes first." : ""}`;
}
