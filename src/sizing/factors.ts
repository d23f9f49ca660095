import type { Bearings } from "../catalogue/model";
import { fault, remark } from "../messages/finding";
import { MAX_SERVICE_FACTOR } from "../reading/fields";
import { within } from "../common/arithmetic";
import type { Working } from "./working";

/** C from a drive group (1 to 8) or as given, the larger of the two, raised by the uplift. 0 where neither is given. */
export function serviceFactor(work: Working, driveGroup: number, givenFactor: number, uplift: number): number {
  const { method: name, serviceFactors } = work.maker;
  const lowest = serviceFactors.M1toM8[0]!;
  if (givenFactor > 0 && !(within(lowest, givenFactor) && within(givenFactor, MAX_SERVICE_FACTOR))) {
    const range = { factor: givenFactor, maker: name, lowest, highest: MAX_SERVICE_FACTOR };
    // The uplift that keeps the factor as large as it was given, in tenths of a per cent.
    const needed = Math.ceil(((givenFactor * (1 + uplift)) / MAX_SERVICE_FACTOR - 1) * 1000 - 1e-6) / 10;
    return work.refuse(
      "serviceFactor",
      givenFactor < lowest ? fault("factorTooLow", range) : fault("factorTooHigh", { ...range, uplift: needed }),
    );
  }
  const fromGroup = driveGroup > 0 ? serviceFactors.M1toM8[driveGroup - 1]! : 0;
  const base = Math.max(fromGroup, givenFactor);
  const factor = base * (1 + uplift);
  if (work.trace && base > 0) {
    const symbol = uplift > 0 ? "C0" : "C";
    if (fromGroup > 0) work.trace.taken(symbol, fromGroup, `for M${driveGroup}`, `${name} ${serviceFactors.table}`);
    if (fromGroup === 0) work.trace.taken(symbol, givenFactor, "given");
    else if (givenFactor > 0) work.trace.larger(symbol, givenFactor, fromGroup);
    if (uplift > 0) work.trace.step("C", factor, "C0 · (1 + uplift)", { C0: base, uplift });
  }
  return factor;
}

/** The overall efficiency from the maker's table. A ratio of 1 takes the table's first row; none is extrapolated. */
export function tableEfficiency(work: Working, reevingRatio: number, bearings: Bearings): number {
  const table = bearings === "roller" ? work.maker.efficiency.roller : work.maker.efficiency.slide;
  const row = reevingRatio === 1 ? table.firstRatio : reevingRatio;
  const printed = Number.isInteger(row) ? table.byRatio[row] : undefined;
  if (printed === undefined) {
    const range = { first: table.firstRatio, last: table.byRatio.length - 1 };
    return work.refuse("efficiency", fault("noEfficiency", { ratio: reevingRatio, maker: table.owner, ...range }));
  }
  if (table.note) work.note(remark("catalogueNote", { note: table.note }));
  if (row !== reevingRatio) work.note(remark("ratioOne", { maker: table.owner, ratio: row }));
  const efficiency = printed * table.drumBearing;
  if (work.trace) {
    const overall = table.drumBearing === 1;
    work.trace.taken(overall ? "ηF" : "ηP", printed, `for iF = ${row}, ${bearings} bearings`, table.source);
    if (!overall) work.trace.step("ηF", efficiency, "ηP · ηT", { ηP: printed, ηT: table.drumBearing }, "ropeForce");
  }
  return efficiency;
}
