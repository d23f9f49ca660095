import type { Catalogue } from "../catalogue/catalogue";
import type { Series } from "../catalogue/model";
import { property, quantityNamed } from "../catalogue/property";
import type { Cell } from "../common/cells";
import { fault, type Finding, type Level, sentenceOf, textOf } from "../messages/finding";
import { Notes } from "../messages/notes";
import { invalid, type OutputCell, Problem, refusal, unavailable } from "../messages/problem";
import { isBlank } from "../reading/numbers";
import { faultOf } from "../reading/quantity";
import {
  OF_THE_COUPLING,
  RESULT_COLUMNS,
  RESULT_NAMES,
  type ResultName,
  resultNamed,
  TO_CONFIRM,
} from "../reading/result-columns";
import { largestPayloadOf, payloadFindings } from "./largest-payload";
import { FLANGE_UNKNOWN, type Replacement, replacementFindings, replacementOf } from "./replacement";
import type { Sizing } from "./size-hoist";

/** A sizing as cells. Every output takes them from here. */

/** The reason for a status other than OK, then the doubts, then the remarks. */
export function notesOf({ faults, doubts, remarks }: Pick<Sizing, "faults" | "doubts" | "remarks">): string {
  if (remarks.length === 1 && faults.length + doubts.length === 0) return sentenceOf(remarks[0]!);
  return Notes.NONE.and(faults).and(doubts).and(remarks).text;
}

/** The error that stands for the coupling, where there is none. */
export function problemOf({ status, faults }: Sizing): Problem {
  if (status === "NO SIZE") return unavailable(faults[0]!);
  return faults.length === 1 ? invalid(faults[0]!) : refusal(textOf(faults));
}

/** A result that can be asked for. A figure that could not be worked out is "". */
export interface Result {
  /** Its heading. */
  readonly name: string;
  readonly of: (sizing: Sizing, catalogue: Catalogue) => OutputCell;
}

const CELLS: Readonly<Record<ResultName, Result["of"]>> = {
  Coupling: (sizing) => sizing.size?.designation ?? problemOf(sizing),
  Status: ({ status }) => status,
  "Design torque [Nm]": ({ torqueNm }) => torqueNm || "",
  "Radial load [N]": ({ radialLoadN }) => radialLoadN || "",
  "Torque utilisation": ({ torqueUtilisation }) => torqueUtilisation || "",
  "Radial utilisation": ({ radialUtilisation }) => radialUtilisation || "",
  "Governed by": ({ governedBy }) => governedBy,
  Notes: notesOf,
  "To confirm": ({ doubts }) => textOf(doubts),
  "Rope force used [N]": ({ ropeForceN }) => ropeForceN || "",
  "Service factor used": ({ serviceFactor }) => serviceFactor || "",
  "Rated torque [Nm]": ({ size }) => size?.torqueNm ?? "",
  "Rated radial load [N]": ({ size }) => size?.radialLoadN ?? "",
  Hoist: ({ hoist }) => hoist.name,
  Replacement: (sizing, catalogue) => replacementCell(sizing, replacementOf(sizing, catalogue)),
  "Replacement notes": (sizing, catalogue) => inOrder(replacementFindings(sizing, catalogue)),
  "Largest payload [kg]": (sizing) => largestPayloadOf(sizing)?.kg || "",
  "Largest payload notes": (sizing) => inOrder(payloadFindings(sizing)),
  "Wear utilisation": ({ wearUtilisation }) => wearUtilisation || "",
};

/** Findings as `Notes` would hold them. */
export function inOrder(findings: readonly Finding[]): string {
  const at = (wanted: Level): Finding[] => findings.filter(({ level }) => level === wanted);
  return Notes.NONE.and(at("fault")).and(at("doubt")).and(at("remark")).text;
}

export function replacementCell(sizing: Sizing, replacement: Replacement | undefined): OutputCell {
  if (sizing.status === "INPUT ERROR") return namesACoupling(sizing) ? problemOf(sizing) : "";
  if (!replacement) return "";
  if (!("reason" in replacement)) return replacement.size.designation;
  return replacement.kind === "new flange" ? unavailable(replacement.reason) : FLANGE_UNKNOWN;
}

/** Whether an installed coupling is named, even one that is not known. */
export function namesACoupling({ hoist, faults }: Sizing): boolean {
  return !!hoist.installed || faults.some(({ field }) => field === "installed");
}

export const RESULT = Object.fromEntries(RESULT_NAMES.map((name) => [name, { name, of: CELLS[name] }])) as Readonly<
  Record<ResultName, Result>
>;

export const RELEASED_RESULTS: readonly Result[] = RESULT_COLUMNS.map((name) => RESULT[name]);

export function resultRow(sizing: Sizing, catalogue: Catalogue, results = RELEASED_RESULTS): OutputCell[] {
  return results.map(({ of }) => of(sizing, catalogue));
}

/** A problem that leaves no hoist to size, with its reason as text: some Excel builds hide an error's message. */
export function problemCell({ name }: Result, problem: Problem): OutputCell {
  if (name === "Status") return "INPUT ERROR";
  if (name === "Notes") return problem.message;
  return name === "Coupling" || !RESULT_COLUMNS.includes(name as never) ? problem : "";
}

/** One of our results, or else a figure of the hoist's coupling by any name that PROPERTY takes. */
export function findResult(catalogue: Catalogue, cell: string, label: string): Result | Problem {
  const known = resultNamed(cell);
  if (known) return RESULT[known];
  const name = cell.trim();
  const isAFigure = ({ sizes }: Series): boolean => {
    const figure = property(sizes[0]!, name);
    return !(figure instanceof Problem) || figure.code === "#N/A";
  };
  if (catalogue.series.some(isAFigure)) return { name, of: ({ size }) => (size ? property(size, name) : "") };
  return invalid(fault("unknownResult", { label, cell, results: RESULT_NAMES.map((one) => one.replace(/ \[.*/, "")) }));
}

const MOST_RESULTS = 100;

/** From a row of names, or one text with commas. With none, the released eight. */
export function findResults(catalogue: Catalogue, cells: readonly Cell[], label: string): readonly Result[] | Problem {
  const error = cells.find((cell) => typeof cell === "object" && cell !== null);
  if (error) return faultOf(label, error);
  const names = cells
    .flatMap((cell) => (isBlank(cell) ? [] : String(cell).slice(0, 5000).split(/[,;]/)))
    .filter((name) => name.trim());
  if (names.length > MOST_RESULTS) return invalid(fault("tooManyLabels", { most: MOST_RESULTS }));
  const results = names.map((name) => findResult(catalogue, name.trim(), label));
  return (
    results.find((result) => result instanceof Problem) ??
    (results.length > 0 ? (results as Result[]) : RELEASED_RESULTS)
  );
}

/** A written file has the released eight in their places, then `To confirm`, then any others that are asked for. */
export function writtenResults(wanted: readonly Result[] = []): Result[] {
  const always = [...RELEASED_RESULTS, RESULT[TO_CONFIRM]];
  const others = wanted.filter(
    (result, index) =>
      !always.includes(result) &&
      result !== RESULT.Hoist &&
      wanted.findIndex(({ name }) => name === result.name) === index,
  );
  const isOurs = ({ name }: Result): boolean => !!(resultNamed(name) ?? quantityNamed(name));
  return [
    ...always,
    ...others.map((result) => (isOurs(result) ? result : { ...result, name: result.name + OF_THE_COUPLING })),
  ];
}

/** What the pane inserts: the doubts stand straight after the status. */
export const INSERTED_RESULTS: readonly Result[] = RELEASED_RESULTS.flatMap((result) =>
  result === RESULT.Status ? [result, RESULT[TO_CONFIRM]] : result,
);
