import { fullName } from "../../catalogue/own";
import { sentenceOf } from "../../messages/finding";
import { Problem } from "../../messages/problem";
import { figureCell, type Page, type PageCell, statusCell, styled } from "../../sheet/page";
import type { Explanation } from "../../sizing/explain";
import type { KeyCheck } from "../../sizing/key-pressure";
import { label } from "../title-block";
import { nameIn } from "./checks";
import { fixed, IS_REFUSED, issuedLabel } from "./issue-state";
import type { Model } from "./model";

/** A label, its field and a second label. */
export const PAIRS = [1, 3, 1];

/** The outcome at a glance. It follows the inputs as the checks do. */
export function addResult(
  page: Page,
  { sizing, checks }: Explanation,
  keyCheck: KeyCheck | Problem | undefined,
  { terms }: Model,
): void {
  const { hoist, size, status, torqueNm, radialLoadN, governedBy, faults } = sizing;
  const isRefused = status === "INPUT ERROR";
  const allPass = checks
    .filter(({ verdict }) => verdict !== "not checked")
    .map(({ name }) => `${nameIn(name, "verdict")}="OK"`);
  const formula = size && `IF(${IS_REFUSED},"INPUT ERROR",IF(AND(${allPass.join(",")}),"OK","FAILS"))`;
  page.section("Result");
  page.row(PAIRS, [
    label(size && hoist.installed ? "Installed coupling" : "Coupling"),
    styled(size ? fullName(size) : "none", "pageStrong"),
    label("Status"),
    { ...statusCell(status), formula, name: "Status" },
  ]);
  const load = (value: number, symbol: string, unit: string): PageCell => {
    if (value === 0) return "not known";
    const term = terms.latest(symbol);
    const follows = term && `IF(${IS_REFUSED},"",${terms.nameOf(term)})`;
    return { value, style: "pageText", format: `${figureCell(value).format}" ${unit}"`, formula: follows };
  };
  if (torqueNm + radialLoadN > 0) {
    page.row(PAIRS, [
      label("Design torque"),
      load(torqueNm, "TAmax", "Nm"),
      label("Radial load"),
      load(radialLoadN, "FRmax", "N"),
    ]);
  }
  const addFixed = (name: string, text: string): void =>
    page.row(PAIRS, [size ? issuedLabel(name) : label(name), fixed(text)]);
  if (status === "OK" && governedBy) addFixed("Governed by", governedBy);
  for (const fault of faults) addFixed(isRefused ? "To mend" : "Reason", sentenceOf(fault));
  if (keyCheck && !isRefused) {
    const verdict = keyCheck instanceof Problem ? "not checked" : keyCheck.passes ? "OK" : "FAILS";
    const follows = keyCheck instanceof Problem ? undefined : nameIn("Keys", "verdict");
    page.row(PAIRS, [label("Keys (estimate)"), { ...statusCell(verdict), formula: follows }]);
  }
}
