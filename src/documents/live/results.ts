import { RESULT_COLUMNS } from "../../reading/result-columns";
import { RESULT_LOOKS } from "../result-looks";
import { after, firstOf, type FormulaColumn, when } from "./formula";
import { NOTES } from "./notes";

const withSize = (formula: string): string => when("N({sizeNo})>0", formula);
const load = (id: string): string => when(`N({${id}})>0`, `{${id}}`);

const FORMULAS: Record<(typeof RESULT_COLUMNS)[number], string> = {
  Coupling: firstOf(
    [
      ['{Status}="INPUT ERROR"', "#VALUE!"],
      ['{Status}="NO SIZE"', "NA()"],
    ],
    "INDEX(Size_name,{sizeNo})",
  ),
  Status: firstOf(
    [
      ['{sizable}=""', '"INPUT ERROR"'],
      ["{sizeNo}=0", '"NO SIZE"'],
      ['{failed}=""', '"OK"'],
    ],
    '"FAILS"',
  ),
  "Design torque [Nm]": load("torque"),
  "Radial load [N]": load("radial"),
  "Torque utilisation": withSize("{torque}/{ratedTorque}"),
  "Radial utilisation": withSize("{radial}/{radialLimit}"),
  "Governed by": withSize(
    firstOf(
      [
        ['{failed}<>""', "{failed}"],
        ['{smallerNo}=""', '"smallest size"'],
      ],
      "{smallerFailed}",
    ),
  ),
  Notes: NOTES,
};

export const RESULTS: readonly FormulaColumn[] = RESULT_COLUMNS.map((name) =>
  after("refusedCount")(name, name, FORMULAS[name], RESULT_LOOKS[name]),
);
