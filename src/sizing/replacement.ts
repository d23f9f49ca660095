import type { Catalogue } from "../catalogue/catalogue";
import { boltsOf, hasFlange, shareFlange, shareHub } from "../catalogue/equivalent";
import type { Maker, Size } from "../catalogue/model";
import { fullName, supplierOf } from "../catalogue/own";
import { within } from "../common/arithmetic";
import { doubt, fault, type Finding, NO_FINDINGS, remark, sentenceOf } from "../messages/finding";
import { BORE, correctedRadialLimitN, type Demand, describeBore, failuresOf, radialLimitN, takesShaft } from "./checks";
import { selectSize, whyNoSize } from "./selection";
import { loadsBy, type Sizing } from "./size-hoist";
import { swapFindings } from "./swap";
import { groupedBy } from "../common/groups";

export const FLANGE_UNKNOWN = "flange unknown";

/** Sizes on the flange that their own maker's method cannot size for this hoist, and why. */
interface Unchecked {
  readonly size: Size;
  readonly reason: Finding;
}

/** What goes in for an installed coupling. */
export type Replacement =
  | { readonly kind: "same size"; readonly size: Size }
  | { readonly kind: "same flange"; readonly size: Size; readonly utilisation: number }
  | {
      readonly kind: "new flange" | "flange unknown";
      /** What the installed series would select. */
      readonly size: Size | undefined;
      readonly reason: Finding;
      readonly unchecked: readonly Unchecked[];
    };

/** A size that would fit the drum. A lower rank is preferred, whatever the utilisation. */
interface Candidate {
  readonly size: Size;
  readonly rank: number;
}

const CANDIDATES = new WeakMap<Catalogue, Map<Size, readonly Candidate[]>>();

/** By rank, and within one in the catalogue's order. */
function candidatesFor(installed: Size, catalogue: Catalogue): readonly Candidate[] {
  if (!CANDIDATES.has(catalogue)) CANDIDATES.set(catalogue, new Map());
  const known = CANDIDATES.get(catalogue)!;
  if (!known.has(installed)) {
    const fits = (size: Size): boolean =>
      size !== installed &&
      shareFlange(size, installed) &&
      shareHub(size, installed) &&
      (size.bearing === "fixed") === (installed.bearing === "fixed");
    const rankOf = (size: Size): number =>
      (boltsOf(size) !== undefined && boltsOf(size) === boltsOf(installed) ? 0 : 2) +
      (supplierOf(size.series) === supplierOf(installed.series) ? 0 : 1);
    const candidates = catalogue.sizes.filter(fits).map((size) => ({ size, rank: rankOf(size) }));
    known.set(
      installed,
      candidates.sort((a, b) => a.rank - b.rank),
    );
  }
  return known.get(installed)!;
}

/** Undefined with no coupling installed, and for an input error. */
export function replacementOf(sizing: Sizing, catalogue: Catalogue): Replacement | undefined {
  const { installed } = sizing.hoist;
  if (!installed || sizing.status === "INPUT ERROR") return undefined;
  if (sizing.status === "OK" || (failuresOf(installed, sizing) & ~BORE) === 0)
    return { kind: "same size", size: installed };

  const loads = new Map<Maker, Demand | Finding>([[sizing.series.maker, sizing]]);
  const unchecked: Unchecked[] = [];
  let best: (Candidate & { readonly utilisation: number }) | undefined;
  for (const { size, rank } of candidatesFor(installed, catalogue)) {
    if (best && rank > best.rank) break;
    const byInstalledMaker = utilisationByInstalledMaker(size, sizing);
    if (!within(byInstalledMaker, 1) || !takesShaft(size, sizing.shaftMm)) continue;
    const { series } = size;
    const own = loads.get(series.maker) ?? loadsBy(series, sizing);
    loads.set(series.maker, own);
    if ("level" in own) unchecked.push({ size, reason: own });
    else if (failuresOf(size, own) === 0) {
      const utilisation = Math.max(
        byInstalledMaker,
        own.torqueNm / size.torqueNm,
        own.radialLoadN / radialLimitN(size, own),
      );
      if (!best || !within(best.utilisation, utilisation)) best = { size, rank, utilisation };
    }
  }
  return best
    ? { kind: "same flange", size: best.size, utilisation: best.utilisation }
    : noneFits(installed, sizing, unchecked);
}

/** The installed maker's rule corrects the radial load too. Where that needs a factor of the size, the size's own rule serves. */
function utilisationByInstalledMaker(
  size: Size,
  { series, torqueNm, radialLoadN, corrected, serviceFactor }: Sizing,
): number {
  const bySize = series.maker.radialCorrection === "sizeFactor" && size.correctionFactor > 0;
  const isCorrected = corrected && (bySize || serviceFactor > 0);
  const limitN = isCorrected ? correctedRadialLimitN(size, torqueNm, serviceFactor, bySize) : size.radialLoadN;
  return Math.max(torqueNm / size.torqueNm, radialLoadN / limitN);
}

function noneFits(installed: Size, sizing: Sizing, unchecked: readonly Unchecked[]): Replacement {
  const { series, designation } = installed;
  // A splined hub tells its shaft.
  const isImplied = series.hub === "splined" && sizing.shaftMm === 0;
  const demand = isImplied ? { ...sizing, shaftMm: installed.boreMinMm } : sizing;
  const size = selectSize(series, demand);
  const outcome = sentenceOf(
    size ? remark("onNewFlange", { series: series.name, size: size.designation }) : whyNoSize(series, demand),
  );
  return hasFlange(installed)
    ? { kind: "new flange", size, unchecked, reason: fault("newFlange", { installed: designation, outcome }) }
    : { kind: "flange unknown", size, unchecked, reason: remark("flangeUnknown", { size: designation, outcome }) };
}

export function replacementInWords(replacement: Replacement): string {
  if (replacement.kind === "same size") return `${replacement.size.designation}, the same size`;
  if (replacement.kind === "same flange") return fullName(replacement.size);
  return replacement.kind === "new flange" ? "none: the drum needs a new flange" : FLANGE_UNKNOWN;
}

/** All that must be said beside a replacement, of every level. */
export function replacementFindings(
  sizing: Sizing,
  catalogue: Catalogue,
  replacement = replacementOf(sizing, catalogue),
): readonly Finding[] {
  if (!replacement) return NO_FINDINGS;
  const installed = sizing.hoist.installed!;
  const shaft = !takesShaft(installed, sizing.shaftMm)
    ? [doubt("shaftSuspect", { size: installed.designation, bore: describeBore(installed, sizing.shaftMm) })]
    : [];
  if (replacement.kind === "same size") return [...shaft, remark("sameSize", { size: installed.designation })];
  if (replacement.kind === "same flange") {
    return [...shaft, ...swapFindings(replacement.size, installed, sizing, replacement.utilisation)];
  }
  const { reason, unchecked } = replacement;
  const methods = groupedBy(unchecked, ({ size }) => size.series.maker.method).map((own) => {
    const maker = own[0]!.size.series.maker.method;
    const sizes = own.map(({ size }) => size.designation);
    return doubt("makerUnchecked", { sizes, maker, reason: sentenceOf(own[0]!.reason) });
  });
  return [reason, ...shaft, ...methods];
}
