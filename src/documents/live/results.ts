import { RESULT_COLUMNS } from "../../reading/result-columns";
import { RESULT_LOOKS } from "../result-looks";
import { firstOf, type FormulaColumn, inShortRuns, unless, when } from "./formula";
import type { REMARKS } from "./notes";

const remark = (test: string, name: keyof typeof REMARKS): string => when(test, `${name}&" "`);

const REMARK_FORMULAS = [
  remark('{failed}<>""', "Fails"),
  remark("{shaftMm}=0", "No_shaft"),
  remark("AND({payloadKg}*{iF}>0,{typed.tackleMassKg}=0)", "No_tackle"),
  remark(
    "OR(AND({payloadKg}>0,{iF}=0),AND({C}=0,{motorPowerKw}+{Pe}+{drumTorqueNm}+{STr}*{drumDiameterMm}>0),AND({nTr}=0,{motorPowerKw}+{usedPowerKw}>0))",
    "Unused",
  ),
  remark(
    '{wearMm}*OR(N({wearLimit})=0,AND({twoDirections}<>"yes",{twoDirections}<>"no",2*{wearMm}*Tol>={wearLimit}))',
    "Wear_open",
  ),
  when("{ropesUsed}=1", "INDEX(Note_rope,{seriesNo})"),
  when('{corrected}="yes"', "INDEX(Note_c,{seriesNo})"),
];
const remarksColumn = (run: readonly string[], index = 0): FormulaColumn =>
  unless("fault")(`remarks${index}`, `remarks, part ${index + 1}`, run.join("&"));

export const REMARK_PARTS: readonly FormulaColumn[] = inShortRuns(
  REMARK_FORMULAS,
  (run) => remarksColumn(run).formula,
).map(remarksColumn);

const withLoads = (formula: string): string => `IF({fault}<>0,"",${formula})`;
const withSize = (formula: string): string => when("N({sizeNo})>0", formula);

const FORMULAS: Record<(typeof RESULT_COLUMNS)[number], string> = {
  Coupling: firstOf(
    [
      ['{Status}=""', '""'],
      ['{Status}="INPUT ERROR"', "#VALUE!"],
      ['{Status}="NO SIZE"', "NA()"],
    ],
    "INDEX(Size_name,{sizeNo})",
  ),
  Status: firstOf(
    [
      ['{refused}=""', '""'],
      ["{fault}<>0", '"INPUT ERROR"'],
      ["{sizeNo}=0", '"NO SIZE"'],
      ['{failed}=""', '"OK"'],
    ],
    '"FAILS"',
  ),
  "Design torque [Nm]": withLoads("{TAmax}"),
  "Radial load [N]": withLoads("{FRmax}"),
  "Torque utilisation": withSize("{TAmax}/{Tkmax}"),
  "Radial utilisation": withSize("{FRmax}/{limit}"),
  "Governed by": withSize('IF({failed}<>"",{failed},IF({smallerLimit}="","smallest size",{smallerFailed}))'),
  Notes: firstOf(
    [
      ['{refused}=""', '""'],
      ["{refused}>0", "INDEX(Refusals,{refused})"],
      ["{fault}>0", "INDEX(Faults,{fault})"],
      ["{sizeNo}=0", "No_size"],
    ],
    [...REMARK_PARTS.map(({ id }) => `{${id}}`), "INDEX(Size_note,{sizeNo})"].join("&"),
  ),
};

/** Narrower than in a list of values, so that the working needs no more pages. */
const WIDTHS: Partial<Record<keyof typeof FORMULAS, number>> = { "Governed by": 13, Notes: 34 };

export const RESULTS: readonly FormulaColumn[] = RESULT_COLUMNS.map((name) => ({
  id: name,
  header: name,
  formula: FORMULAS[name],
  format: RESULT_LOOKS[name].format,
  width: WIDTHS[name] ?? (RESULT_LOOKS[name].format ? 10 : 12),
}));
