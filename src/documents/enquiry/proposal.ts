import { type Keyway, keywayFor } from "../../catalogue/keyways";
import type { Series, Size } from "../../catalogue/model";
import { supplierOf } from "../../catalogue/own";
import { type Finding, NO_FINDINGS } from "../../messages/finding";
import { Problem } from "../../messages/problem";
import { type FieldKey, type FigureKey, STATED } from "../../reading/hoist";
import { INCH_MM } from "../../reading/units";
import { type Explanation, explainHoist } from "../../sizing/explain";
import { replacementFindings, replacementOf } from "../../sizing/replacement";
import type { HoistSource } from "../hoist-source";
import { inputOf } from "../preparation";
import type { Details } from "../title-block";

/** What is asked of a maker for one hoist. */
export interface Proposal {
  readonly title: string;
  readonly explanation: Explanation;
  /** Undefined where the input does not tell. */
  readonly series: Series | undefined;
  readonly supplier: string;
  readonly size: Size | undefined;
  readonly why: string;
  /** On a replacement. */
  readonly findings: readonly Finding[];
  /** As prepared; 0 for a figure that is blank or refused. None holds beside a fault of the whole row. */
  readonly given: (key: FigureKey) => number;
  /** Of a keyed hub; else 0. */
  readonly boreMm: number;
  readonly isInchShaft: boolean;
  readonly keyway: Keyway | undefined;
}

const ANY_MAKER = "the maker";

/** An installed size that fails on its load is never proposed: its replacement is, whoever makes that. */
export function proposalFor({ reading, title }: HoistSource, details: Details): Proposal {
  const explanation = explainHoist(reading, details.series);
  const { sizing } = explanation;
  const { status, faults, hoist } = sizing;
  const replacement = status === "FAILS" ? replacementOf(sizing, details.catalogue) : undefined;
  const size = replacement ? replacement.size : sizing.size;
  const isKnown = !faults.some(({ field }) => field === "series" || field === "installed");
  const series = size?.series ?? (isKnown ? sizing.series : undefined);

  const refused = faults.flatMap(({ field }) => (field ? inputOf(field as FieldKey) : []));
  const given = (key: FigureKey): number =>
    reading.faults.some(({ field }) => !field) || refused.includes(key) ? 0 : hoist[key];
  const boreMm = (series ?? sizing.series).hub === "keyed" ? given("shaftMm") : 0;
  const isInchShaft = !!(hoist.stated & STATED.inchShaft) || isInSixteenths(boreMm);
  const keyway = isInchShaft ? undefined : keywayFor(boreMm);

  const fails = `The installed ${hoist.installed?.designation} fails on ${sizing.governedBy}.`;
  const why = replacement
    ? {
        "same size": `${fails} Please confirm the same size.`,
        "same flange": `${fails} This one has its flange; please confirm it.`,
        "new flange": `${fails} The drum needs a new flange. Please ${size ? "confirm this one" : "advise"}.`,
        "flange unknown": `${fails} Its flange is not known. Please ${size ? "confirm this one" : "advise"}.`,
      }[replacement.kind]
    : status === "OK"
      ? `${hoist.installed ? "Installed now" : "Our pre-selection"}. Please confirm it.`
      : status === "NO SIZE"
        ? "No catalogue size fits; see the remarks. Please advise."
        : "The input has errors; see the remarks.";
  return {
    title,
    explanation,
    series,
    supplier: series ? supplierOf(series) : ANY_MAKER,
    size,
    why,
    findings: replacement ? replacementFindings(sizing, details.catalogue, replacement) : NO_FINDINGS,
    given,
    boreMm,
    isInchShaft,
    keyway: keyway instanceof Problem ? undefined : keyway,
  };
}

/** 139.7 mm is 5½ inches, whatever unit it was typed in. */
function isInSixteenths(mm: number): boolean {
  const sixteenths = (16 * mm) / INCH_MM;
  return !Number.isInteger(2 * mm) && Math.abs(sixteenths - Math.round(sixteenths)) < 0.02;
}
