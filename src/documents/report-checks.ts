import { checkKeys, KEY_NOTE, type KeyCheck, type KeyInput } from "../sizing/key-pressure";
import type { Size } from "../catalogue/model";
import { Problem, refusal } from "../messages/problem";
import { failuresOf, TORQUE } from "../sizing/checks";
import type { Explanation } from "../sizing/explain";
import type { Check, Step } from "../sizing/lines";
import type { Sizing } from "../sizing/size-hoist";
import { SYMBOLS } from "../sizing/trace";
import { shown } from "../common/text";
import { figureCell, type Page, shareCell, statusCell } from "../sheet/page";
import { preparationOf } from "./preparation";

const STEP_SPANS = [1, 2, 2, 1, 1];
const CHECK_SPANS = [1, 2, 2, 2];

type Line = Pick<Step, "name" | "symbol" | "equation" | "numbersWithUnits" | "value" | "unit" | "source">;

function addLines(page: Page, lines: readonly Line[]): void {
  page.header(STEP_SPANS, ["Quantity", "Equation", "With its numbers", "Result", "Unit", "Source"]);
  for (const { name, symbol, equation, numbersWithUnits, value, unit, source } of lines) {
    const written = numbersWithUnits ? `${symbol} = ${equation}` : `${symbol} ${equation}`;
    page.row(STEP_SPANS, [name, written, numbersWithUnits, figureCell(value), unit, source]);
  }
}

function addVerdicts(page: Page, checks: readonly (Omit<Check, "name"> & { name: string })[]): void {
  page.header(CHECK_SPANS, ["Check", "Condition", "With its numbers", "Utilisation", "Verdict"]);
  for (const { name, condition, numbers, utilisation, verdict } of checks) {
    page.row(CHECK_SPANS, [name, condition, numbers, shareCell(utilisation), statusCell(verdict)]);
  }
}

export function addCalculation(page: Page, { reading, steps, sizing }: Explanation): void {
  const preparation = preparationOf(reading.hoist, sizing);
  if (preparation.length > 0) {
    page.section("Inputs prepared by DrumCoup's own rules");
    addLines(page, preparation);
  }
  page.section(`Calculation by ${sizing.series.maker.method}'s method`);
  addLines(page, steps.slice(preparation.length));
  const constants = "g is gravity; 9550 and 60000 convert the units shown.";
  page.paragraph(`The symbols are SIBRE's, for every maker. ${constants} Nothing is rounded on the way.`, "pageSmall");
}

export function addChecks(page: Page, { checks, sizing }: Explanation, size: Size): void {
  page.section(`Checks of ${size.designation}`);
  addVerdicts(page, checks);
  const factor = usesSizeFactor(sizing) ? ", c its correction factor" : "";
  page.paragraph(
    `Tkmax is the size's rated torque, Frmax its rated radial load${factor}. Utilisation is load over limit; equality passes.`,
    "pageSmall",
  );
}

/** Why the next smaller size fails; where no size fits, why each does. */
export function addRejections(page: Page, { rejected, sizing }: Explanation): void {
  const { size, series } = sizing;
  page.section(size ? "Next smaller size" : `Why no ${series.name} size fits`);
  if (size?.index === 0) return page.paragraph(`None: ${size.designation} is the smallest size of its series.`);
  const spans = [1, 3];
  page.header(spans, ["Size", "Ratings", "Outcome"]);
  const others = rejectionsShown(sizing);
  for (const other of others) {
    const reason = rejected.find((rejection) => rejection.size === other)?.reason;
    const factor = usesSizeFactor(sizing) ? `, c ${other.correctionFactor} ${SYMBOLS.c.unit}` : "";
    const ratings = `Tkmax ${other.torqueNm} Nm, Frmax ${other.radialLoadN} N${factor}`;
    page.row(spans, [other.designation, ratings, reason ? `Fails: ${reason}.` : "Passes every check."]);
  }
  if (!size && others[0]!.index > 0) page.paragraph("The smaller sizes fail on torque too.", "pageSmall");
}

/** The next smaller size; where no size fits, the largest that fails on torque and all above it. */
export function rejectionsShown(sizing: Sizing): readonly Size[] {
  const { size, series } = sizing;
  if (size) return series.sizes.slice(Math.max(0, size.index - 1), size.index);
  const weak = series.sizes.filter((other) => failuresOf(other, sizing) & TORQUE);
  return series.sizes.slice(weak.pop()?.index);
}

function usesSizeFactor({ corrected, series }: Sizing): boolean {
  return corrected && series.maker.radialCorrection === "sizeFactor";
}

export function keyCheckOf({ series, torqueNm, shaftMm, status }: Sizing, keys: KeyInput): KeyCheck | Problem {
  if (status === "INPUT ERROR") return refusal("The input must be mended first.");
  if (series.hub === "splined") return refusal(`The ${series.name} hub is splined and has no keys.`);
  if (shaftMm === 0) return refusal("The check needs the shaft diameter.");
  return checkKeys(torqueNm, shaftMm, keys);
}

export function addKeyCheck(page: Page, check: KeyCheck | Problem, shaftMm: number): void {
  page.section("Key pressure (estimate)");
  if (check instanceof Problem) return page.paragraph(`Not checked. ${check.message}`);
  const { keyway, keys, bearingLengthMm, countedLengthMm, yieldMPa, pressureMPa, limitMPa, passes } = check;
  page.paragraph(
    `Given: shaft d = ${shown(shaftMm)} mm; n = ${keys} ${keys > 1 ? "keys" : "key"}; bearing length ${shown(bearingLengthMm)} mm; ` +
      `yield strength of the weakest part Re = ${shown(yieldMPa)} MPa. DIN 6885-1 gives the key's width ${keyway.b} mm, ` +
      `its height h = ${keyway.h} mm and its depth in the shaft t1 = ${keyway.t1} mm. φ is each key's share of the load.`,
  );
  const source = "DIN 6892 method C";
  const [diameters, share] = [shown(countedLengthMm / shaftMm), shown(limitMPa / yieldMPa)];
  const counted =
    countedLengthMm < bearingLengthMm
      ? { equation: `${diameters} · d`, numbersWithUnits: `${diameters} · ${shown(shaftMm)} mm`, source }
      : { equation: "given", numbersWithUnits: "", source: "Input" };
  const pressure = { equation: check.equation, numbersWithUnits: check.numbers, source };
  const limit = { equation: `${share} · Re`, numbersWithUnits: `${share} · ${shown(yieldMPa)} MPa`, source };
  addLines(page, [
    { name: "Length that counts", symbol: "l", value: countedLengthMm, unit: "mm", ...counted },
    { name: "Key pressure", symbol: "p", value: pressureMPa, unit: "MPa", ...pressure },
    { name: "Permissible pressure", symbol: "pmax", value: limitMPa, unit: "MPa", ...limit },
  ]);
  const numbers = `${shown(pressureMPa)} MPa ${passes ? "≤" : ">"} ${shown(limitMPa)} MPa`;
  const { utilisation } = check;
  addVerdicts(page, [{ name: "Keys", condition: "p ≤ pmax", numbers, utilisation, verdict: passes ? "OK" : "FAILS" }]);
  page.paragraph(KEY_NOTE, "pageSmall");
}
