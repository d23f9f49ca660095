import { BORE, namesOf, RADIAL_LOAD, TORQUE, WEAR } from "../../sizing/checks";
import { after, exceeds, firstOf, type FormulaColumn, listOf, WHOLE, within } from "./formula";

const step = after("sizable");
const withSmaller = after("smallerNo");

/** Fr + (Tk − T) · c or Fr + (Tk − T) / C, never below Fr. A maker has one of the two factors, and the other is 0. */
function correctedLimit(torque: string, radial: string, sizeFactor: string): string {
  return `(${radial}+(${torque}>{torque})*(${torque}-{torque})*(${sizeFactor}+{gain}))`;
}

function limitOf(no: string): string {
  const [torque, radial, factor] = ["torque", "radial", "correction"].map((name) => `INDEX(Size_${name},${no})`);
  return `IF({corrected}="yes",${correctedLimit(torque!, radial!, factor!)},${radial})`;
}

const PLAIN = `(${within("{radial}", "Size_radial")})`;
const CORRECTED = `(${within("{radial}", correctedLimit("Size_torque", "Size_radial", "Size_correction"))})`;
const FITS = `(({shaftMm}=0)+(${within("Size_bore_min", "{shaftMm}")})*(${within("{shaftMm}", "Size_bore_max")}))`;

/**
 * The number of the series' first size that carries the torque and passes `tests`, or 0. Ranks count down, so that size
 * has the highest; SUMPRODUCT makes every spreadsheet work through the table without array entry.
 */
function firstSize(...tests: string[]): string {
  const all = ["(Size_series={seriesUsed})", `(${within("{torque}", "Size_torque")})`, ...tests];
  return `IFERROR(MATCH(SUMPRODUCT(MAX(${all.join("*")}*Size_rank)),Size_rank,0),0)`;
}

export function boreFails(min: string, max: string): string {
  return `AND({shaftMm}>0,OR(${exceeds(min, "{shaftMm}")},${exceeds("{shaftMm}", max)}))`;
}

function failedChecks(torque: string, radial: string, boreMin: string, boreMax: string, worn?: string): string {
  return listOf([
    [exceeds("{torque}", torque), namesOf(TORQUE)],
    [exceeds("{radial}", radial), namesOf(RADIAL_LOAD)],
    [boreFails(boreMin, boreMax), namesOf(BORE)],
    ...(worn ? [[worn, namesOf(WEAR)] as const] : []),
  ]);
}

export const WORN = `AND({wearLimit}>0,${within("{wearLimit}", "{wearMm}")})`;

const LARGEST = "INDEX(Series_last,{seriesNo})";

/** From the loads to a size and its checks. Sizes go by their number on the sheet Sizes. */
export const SELECTION_STEPS: readonly FormulaColumn[] = [
  step(
    "gain",
    "Radial gain per unused Nm, if the maker's rule is 1 / C",
    'IF(AND(INDEX(Series_rule,{seriesNo})="1 / C",{factor}>0),1/{factor},0)',
    { format: '0.0000;;"–"' },
  ),
  step("plainNo", "First size that passes all three checks, by number", firstSize(PLAIN, FITS), WHOLE),
  step("correctedNo", "The same with the corrected radial limit", firstSize(CORRECTED, FITS), WHOLE),
  step(
    "sizeNo",
    "Size installed, or else selected",
    firstOf(
      [
        ["{installed}<>0", "MATCH({installed},Size_name,0)"],
        ['{corrected}="yes"', "{correctedNo}"],
      ],
      "{plainNo}",
    ),
    WHOLE,
  ),
  step(
    "carrierNo",
    "If none: first size that carries the loads",
    firstOf(
      [
        ["{sizeNo}>0", "0"],
        ['{corrected}="yes"', firstSize(CORRECTED)],
      ],
      firstSize(PLAIN),
    ),
    WHOLE,
  ),
  step(
    "examinedNo",
    "Size examined: that one, or the one that shows why none fits",
    `IF({sizeNo}>0,{sizeNo},IF(OR({carrierNo}=0,
      AND(INDEX(Series_hub,{seriesNo})="keyed",{shaftMm}>INDEX(Size_bore_max,${LARGEST}))),${LARGEST},{carrierNo}))`,
    WHOLE,
  ),
  step("ratedTorque", "Its torque rating Tk [Nm]", "INDEX(Size_torque,{examinedNo})", WHOLE),
  step("radialLimit", "Its radial limit Fr, corrected if asked for [N]", limitOf("{examinedNo}"), WHOLE),
  step("boreMin", "Its least bore [mm]", "INDEX(Size_bore_min,{examinedNo})", WHOLE),
  step("boreMax", "Its greatest bore [mm]", "INDEX(Size_bore_max,{examinedNo})", WHOLE),
  step(
    "wearLimit",
    "Its wear limit, if installed [mm]",
    'IF({installed}<>0,INDEX(Size_wear,{sizeNo})/IF({twoDirections}="yes",2,1),0)',
  ),
  step(
    "failed",
    "Checks that it fails",
    failedChecks("{ratedTorque}", "{radialLimit}", "{boreMin}", "{boreMax}", WORN),
    {
      width: 24,
    },
  ),
  step("smallerNo", "Next smaller size", 'IF({sizeNo}>INDEX(Series_first,{seriesNo}),{sizeNo}-1,"")', WHOLE),
  withSmaller("smallerLimit", "Its radial limit [N]", limitOf("{smallerNo}"), WHOLE),
  withSmaller(
    "smallerFailed",
    "Checks that it fails",
    failedChecks(
      "INDEX(Size_torque,{smallerNo})",
      "{smallerLimit}",
      "INDEX(Size_bore_min,{smallerNo})",
      "INDEX(Size_bore_max,{smallerNo})",
    ),
    { width: 24 },
  ),
  step(
    "allowedNo",
    "Size that only the correction would allow",
    firstOf(
      [
        ['{corrected}="yes"', "0"],
        [
          "{installed}<>0",
          `IF(AND({failed}="${namesOf(RADIAL_LOAD)}",${within(
            "{radial}",
            correctedLimit("{ratedTorque}", "{radialLimit}", "INDEX(Size_correction,{sizeNo})"),
          )}),{sizeNo},0)`,
        ],
        ["{correctedNo}<>{plainNo}", "{correctedNo}"],
      ],
      "0",
    ),
    WHOLE,
  ),
];
