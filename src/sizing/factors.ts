import type { Bearings } from "../catalogue/model";
import { figure } from "../common/text";
import { within } from "./equations";
import type { Working } from "./working";

export const MAX_SERVICE_FACTOR = 3;

/** C from a drive group (1 to 8) or as given, the larger of the two, raised by the uplift. 0 where neither is given. */
export function serviceFactor(work: Working, driveGroup: number, givenFactor: number, uplift: number): number {
  const { name, serviceFactors } = work.maker;
  const lowest = serviceFactors.M1toM8[0]!;
  if (givenFactor > 0 && !(within(lowest, givenFactor) && within(givenFactor, MAX_SERVICE_FACTOR))) {
    const range = `${name}'s range of ${lowest} to ${MAX_SERVICE_FACTOR}`;
    return work.refuse(
      "serviceFactor",
      `Service factor ${givenFactor} is outside ${range}. Give a factor in that range, or a drive group such as M5.`,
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
    const range = `whole ratios from ${table.firstRatio} to ${table.byRatio.length - 1}`;
    return work.refuse(
      "efficiency",
      `Reeving ratio ${figure(reevingRatio, 3)} is not in ${table.owner}'s efficiency table (${range}). Give the Efficiency.`,
    );
  }
  if (table.note) work.note(table.note);
  if (row !== reevingRatio) work.note(`Reeving ratio 1 takes ${table.owner}'s efficiency for ratio ${row}.`);
  const efficiency = printed * table.drumBearing;
  if (work.trace) {
    const overall = table.drumBearing === 1;
    work.trace.taken(overall ? "ηF" : "ηP", printed, `for iF = ${row}, ${bearings} bearings`, table.source);
    if (!overall) work.trace.step("ηF", efficiency, "ηP · ηT", { ηP: printed, ηT: table.drumBearing }, "ropeForce");
  }
  return efficiency;
}
