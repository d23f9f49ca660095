import type { Size } from "../../catalogue/model";
import { sourceOf } from "../../catalogue/property";
import { TOLERANCE } from "../../common/arithmetic";
import { TRANSCRIPTION_NOTE } from "../../common/product";
import { shown } from "../../common/text";
import { Problem } from "../../messages/problem";
import { figureCell, type Page, shareCell, statusCell, styled } from "../../sheet/page";
import { failuresOf, TORQUE } from "../../sizing/checks";
import type { Explanation } from "../../sizing/explain";
import { KEY_NOTE, type KeyCheck } from "../../sizing/key-pressure";
import type { Check } from "../../sizing/lines";
import type { Sizing } from "../../sizing/size-hoist";
import { SYMBOLS } from "../../sizing/trace";
import { preparationOf } from "../preparation";
import { literal } from "../typed-numbers";
import { fixed, IS_REFUSED, issuedLabel, issuedSection } from "./issue-state";
import type { Model } from "./model";
import type { Term, Terms } from "./terms";

const STEP_SPANS = [1, 2, 2, 1, 1];
const CHECK_SPANS = [1, 2, 2, 2];
const NUMBERS = issuedLabel("With its numbers");

function addLines(page: Page, lines: readonly Term[], terms: Terms): void {
  page.header(STEP_SPANS, ["Quantity", "Equation", NUMBERS, "Result", "Unit", "Source"]);
  for (const term of lines) {
    const { name, symbol, equation, numbersWithUnits, value, unit, source } = term.step!;
    const written = numbersWithUnits ? `${symbol} = ${equation}` : `${symbol} ${equation}`;
    const result = { ...figureCell(value), formula: terms.formulaOf(term), name: terms.nameOf(term) };
    page.row(STEP_SPANS, [name, written, fixed(numbersWithUnits), result, unit, source]);
  }
}

export function addCalculation(page: Page, { reading, sizing }: Explanation, { steps, terms }: Model): void {
  const prepared = preparationOf(reading.hoist, sizing).length;
  if (prepared > 0) {
    page.section("Inputs prepared by DrumCoup's own rules");
    addLines(page, steps.slice(0, prepared), terms);
  }
  page.section(`Calculation by ${sizing.series.maker.method}'s method`);
  addLines(page, steps.slice(prepared), terms);
  page.paragraph(
    "Each result is the formula of its equation. The symbols are SIBRE's, for every maker; 9550 and 60000 convert the units shown. Nothing is rounded on the way.",
    "pageSmall",
  );
}

/** The four ratings, each with a box to tick, and any other figure of the size that a check uses. */
export function addRatings(page: Page, size: Size, { terms }: Model, { hoist }: Sizing): void {
  const spans = [1, 1, 1, 1, 3];
  const isSplined = size.series.hub === "splined";
  const halved = hoist.twoDirections === "yes" ? ", halved" : "";
  const lines = [
    ["Rated torque", "Tkmax", "Nm", "torque"],
    ["Rated radial load", "Frmax", "N", "radial_load"],
    ["Smallest bore", "dmin", "mm", isSplined ? "spline_diameter" : "bore_min"],
    ["Largest bore", "dmax", "mm", isSplined ? "spline_diameter" : "bore_max"],
    ["Correction factor", "c", SYMBOLS.c.unit, "correction_factor"],
    [`Wear limit${halved}`, "wmax", "mm", "wear_limit"],
  ] as const;
  page.section(`Ratings of ${size.designation}`);
  const whose = size.series.maker.isOwn ? "These figures are from the author's own catalogue." : TRANSCRIPTION_NOTE;
  page.paragraph(`${whose} Please compare each with the maker's print, and tick it.`);
  page.header(spans, ["Rating", "Symbol", "Value", "Unit", "Printed in", "Compared"]);
  for (const [name, symbol, unit, quantity] of lines) {
    const term = terms.latest(symbol);
    if (!term) continue;
    const value = { ...figureCell(term.value), name: terms.nameOf(term) };
    const box = {
      ...styled("☐", "pageEntry"),
      rule: { rule: { list: ["☐", "☑"] }, message: "Choose a box.", lenient: true },
    };
    page.row(spans, [name, symbol, value, unit, sourceOf([size.values.get(quantity)!]), box]);
  }
}

type Line = Omit<Check, "name"> & { readonly name: string };

/** Each check's test and its utilisation, in the names of the page. Equality passes, but not for wear. */
function formulasOf({ name }: Line, terms: Terms): { passes: string; share?: string } {
  const named = (symbol: string): string => terms.nameOf(terms.latest(symbol)!)!;
  const within = (value: string, limit: string): string => `${named(value)}<=${named(limit)}*(1+${literal(TOLERANCE)})`;
  const load = (value: string, limit: string): { passes: string; share: string } => ({
    passes: within(value, limit),
    share: `${named(value)}/${named(limit)}`,
  });
  if (name === "Torque") return load("TAmax", "Tkmax");
  if (name === "Radial load") return load("FRmax", terms.latest("FKkorr") ? "FKkorr" : "Frmax");
  if (name === "Keys") return load("p", "pmax");
  if (name === "Wear") return { ...load("w", "wmax"), passes: `NOT(${within("wmax", "w")})` };
  return { passes: `AND(${within("dmin", "d")},${within("d", "dmax")})` };
}

/** `Torque_verdict`, `Radial_utilisation`. */
export const nameIn = (check: string, part: "verdict" | "utilisation"): string => `${check.split(" ")[0]}_${part}`;

function addVerdicts(page: Page, checks: readonly Line[], terms: Terms): void {
  page.header(CHECK_SPANS, ["Check", "Condition", NUMBERS, "Utilisation", "Verdict"]);
  for (const check of checks) {
    const { name, condition, numbers, utilisation, verdict } = check;
    const { passes, share } = verdict === "not checked" ? { passes: "", share: "" } : formulasOf(check, terms);
    page.row(CHECK_SPANS, [
      name,
      condition,
      fixed(numbers),
      share
        ? { ...shareCell(utilisation), formula: `IF(${IS_REFUSED},"",${share})`, name: nameIn(name, "utilisation") }
        : "",
      {
        ...statusCell(verdict),
        formula: passes ? `IF(${IS_REFUSED},"no verdict",IF(${passes},"OK","FAILS"))` : undefined,
        name: nameIn(name, "verdict"),
      },
    ]);
  }
}

export function addChecks(page: Page, { checks }: Explanation, size: Size, { terms }: Model): void {
  page.section(`Checks of ${size.designation}`);
  addVerdicts(page, checks, terms);
  page.paragraph(
    "Utilisation is load over limit; equality passes. This size is checked: no other is selected here.",
    "pageSmall",
  );
}

/** Why the next smaller size fails; where no size fits, why each does. */
export function addRejections(page: Page, { rejected, sizing }: Explanation): void {
  const { size, series } = sizing;
  issuedSection(page, size ? "Next smaller size" : `Why no ${series.name} size fits`);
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

export function addKeyCheck(page: Page, check: KeyCheck | Problem, { keySteps, terms }: Model): void {
  page.section("Key pressure (estimate)");
  if (check instanceof Problem) return page.paragraph(`Not checked. ${check.message}`);
  const { pressureMPa, limitMPa, passes, utilisation } = check;
  addLines(page, keySteps, terms);
  const numbers = `${shown(pressureMPa)} MPa ${passes ? "≤" : ">"} ${shown(limitMPa)} MPa`;
  addVerdicts(
    page,
    [{ name: "Keys", condition: "p ≤ pmax", numbers, utilisation, verdict: passes ? "OK" : "FAILS" }],
    terms,
  );
  page.paragraph(KEY_NOTE, "pageSmall");
}
