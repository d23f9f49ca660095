import { boltsOf, boreOf, differencesOf, sebOf } from "../catalogue/equivalent";
import type { Quantity, Size } from "../catalogue/model";
import { supplierOf } from "../catalogue/own";
import { numberOf } from "../catalogue/property";
import { doubt, type Finding, phrase, remark } from "../messages/finding";
import type { Demand } from "./checks";

/** What must be said when one size takes the place of another on the same flange. */
export function swapFindings(
  size: Size,
  installed: Size,
  { shaftMm, corrected }: Demand,
  utilisation: number,
): Finding[] {
  const { designation, series, resultNote } = size;
  const makers = [...new Set([series, installed.series].map(({ maker }) => `${maker.method}'s`))];
  const { doubts, differences } = comparisonOf(size, installed);
  const assumed = [series.ratingsNote, corrected && series.correctionNote];
  return [
    ...doubts,
    ...(shaftMm === 0 ? [doubt("shaftUnknown", { size: designation, bore: boreOf(size) })] : []),
    ...assumed.flatMap((note) => (note ? doubt("ourAssumption", { note }) : [])),
    remark("fitsTheDrum", {
      size: designation,
      installed: installed.designation,
      utilisation: 100 * utilisation,
      makers,
    }),
    ...differences,
    ...(series.maker.isOwn ? [remark("ownSeries", { method: series.maker.method })] : []),
    ...(resultNote ? [remark("catalogueNote", { note: resultNote })] : []),
  ];
}

interface Comparison {
  readonly doubts: readonly Finding[];
  readonly differences: readonly Finding[];
}

/** A plant repeats a few swaps many times. A user's sizes are forgotten with their catalogue. */
const COMPARISONS = new WeakMap<Size, WeakMap<Size, Comparison>>();

function comparisonOf(size: Size, installed: Size): Comparison {
  if (!COMPARISONS.has(size)) COMPARISONS.set(size, new WeakMap());
  const known = COMPARISONS.get(size)!;
  if (!known.has(installed)) {
    const differences = differencesOf(size, installed).join("; ");
    const seb = sebOf(size) ? undefined : sebOf(installed);
    known.set(installed, {
      doubts: doubtsOn(size, installed),
      differences: [
        ...(differences ? [remark("differences", { differences })] : []),
        ...(seb ? [remark("noSebSize", { installed: installed.designation, seb, size: size.designation })] : []),
      ],
    });
  }
  return known.get(installed)!;
}

/** A figure that one of the two lacks may differ too. */
function doubtsOn(size: Size, installed: Size): Finding[] {
  const both = [size, installed];
  const name = size.designation;
  const figures = (quantity: Quantity): (number | undefined)[] => both.map((one) => numberOf(one, quantity));
  const namesOf = (test: (one: Size) => boolean): string[] => both.filter(test).map(({ designation }) => designation);
  const [bolts, oldBolts] = both.map(boltsOf);
  const [position, oldPosition] = figures("flange_position");
  const [angle, oldAngle] = figures("misalignment");
  const [strength = 0, oldStrength = 0] = figures("flange_yield");
  const isOtherMaker = supplierOf(size.series) !== supplierOf(installed.series);
  const unplaced = isOtherMaker ? namesOf(({ series }) => series.maker.holePattern === "unknown") : [];
  const roleless = namesOf(({ bearing }) => bearing === "unstated");
  const features = [
    !(bolts && oldBolts) && phrase("bolts"),
    !(position && oldPosition) && phrase("flangePosition"),
    !(angle && oldAngle) && phrase("misalignment"),
  ].filter((feature) => feature !== false);
  return [
    bolts && oldBolts && bolts !== oldBolts && doubt("otherBolts", { size: name, bolts, installed: oldBolts }),
    unplaced.length > 0 && doubt("holesUnknown", { sizes: unplaced }),
    features.length > 0 && doubt("notCompared", { features }),
    position &&
      oldPosition &&
      position !== oldPosition &&
      doubt("otherPosition", { size: name, position, installed: oldPosition }),
    strength > oldStrength && doubt("higherYield", { size: name, strength }),
    angle && oldAngle && angle < oldAngle && doubt("lessMisalignment", { size: name, angle, installed: oldAngle }),
    size.suspectFigures && doubt("suspectFigures", { size: name, figures: size.suspectFigures }),
    roleless.length > 0 && doubt("roleAssumed", { sizes: roleless }),
  ].filter((finding) => typeof finding === "object");
}
