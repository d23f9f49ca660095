import { BORE, namesOf, RADIAL_LOAD, TORQUE, WEAR } from "../../sizing/checks";
import { text } from "../../sheet/formula-text";
import { type FormulaColumn, unless, when, WHOLE } from "./formula";

const step = unless("fault");
const withSize = (id: string, header: string, formula: string, look?: Partial<FormulaColumn>): FormulaColumn => ({
  id,
  header,
  formula: `IF(N({sizeNo})=0,"",${formula})`,
  ...look,
});

/** A maker has one of the two correction factors, and the other is 0. */
function radialLimit(no: string): string {
  return `INDEX(Size_Fr,${no})+({corrected}="yes")*MAX(0,INDEX(Size_Tk,${no})-{TAmax})*(INDEX(Size_c,${no})+{gain})`;
}

function boreFails(no: string): string {
  return `{shaftMm}*OR({shaftMm}*Tol<INDEX(Size_dmin,${no}),{shaftMm}>INDEX(Size_dmax,${no})*Tol)`;
}

/** The names of the checks whose tests hold, with commas between them. */
function failed(...checks: readonly (readonly [test: string, check: number])[]): string {
  return `MID(${checks.map(([test, check]) => when(test, text(`, ${namesOf(check)}`))).join("&")},3,99)`;
}

const PASSES = [
  "(Size_of={seriesNo})",
  "({TAmax}<=Size_Tk*Tol)",
  '({FRmax}<=(Size_Fr+({corrected}="yes")*(Size_Tk-{TAmax})*(Size_c+{gain}))*Tol)',
  "(({shaftMm}=0)+(Size_dmin<={shaftMm}*Tol)*({shaftMm}<=Size_dmax*Tol))",
].join("*");

const SMALLER = "{sizeNo}-1";
const NUMBER = { format: '0;;"–"', width: 9 };

/** From the loads to a size and its checks. Sizes go by their number on the sheet Sizes. */
export const SELECTION_STEPS: readonly FormulaColumn[] = [
  step("gain", "1 / C, if the maker corrects by it", "IF({C}>0,INDEX(Series_by_C,{seriesNo})/{C},0)", {
    format: '0.000;;"–"',
    width: 8,
  }),
  // The first size has the largest 1 / number. SUMPRODUCT makes every spreadsheet work through the table without array entry.
  step(
    "firstNo",
    "First size that passes, by its number",
    `IFERROR(ROUND(1/SUMPRODUCT(MAX(${PASSES}/Size_no)),0),0)`,
    NUMBER,
  ),
  step(
    "sizeNo",
    "Size checked: installed, or that one",
    'IF({installed}="",{firstNo},SUMPRODUCT((Size_name={installed}&"")*Size_no))',
    NUMBER,
  ),
  withSize("Tkmax", "Its rated torque [Nm]\nTkmax", "INDEX(Size_Tk,{sizeNo})", WHOLE),
  withSize(
    "limit",
    "Its radial limit [N]\nFrmax, if corrected + (Tkmax − TAmax) · (c or 1 / C)",
    radialLimit("{sizeNo}"),
    { ...WHOLE, width: 14 },
  ),
  withSize(
    "wearLimit",
    "Its wear limit, if installed [mm]",
    '({installed}<>"")*INDEX(Size_wear,{sizeNo})/IF({twoDirections}="yes",2,1)',
    { format: 'General;;"–"', width: 8 },
  ),
  withSize(
    "bore",
    "Bore min. ≤ shaft ≤ bore max.",
    `IF({shaftMm}=0,"no shaft",IF(${boreFails("{sizeNo}")},"FAILS","OK"))`,
    { width: 8 },
  ),
  withSize(
    "failed",
    "Checks that it fails: TAmax > Tkmax, FRmax > limit, bore, wear ≥ limit",
    failed(
      ["{TAmax}>{Tkmax}*Tol", TORQUE],
      ["{FRmax}>{limit}*Tol", RADIAL_LOAD],
      ['{bore}="FAILS"', BORE],
      ["AND({wearLimit}>0,{wearMm}*Tol>={wearLimit})", WEAR],
    ),
    { width: 13 },
  ),
  withSize(
    "smallerLimit",
    "Radial limit of the next smaller size [N]",
    `IF(INDEX(Size_place,{sizeNo})=1,"",${radialLimit(SMALLER)})`,
    WHOLE,
  ),
  {
    id: "smallerFailed",
    header: "Checks that the next smaller size fails",
    formula: when(
      '{smallerLimit}<>""',
      failed(
        [`{TAmax}>INDEX(Size_Tk,${SMALLER})*Tol`, TORQUE],
        ["{FRmax}>{smallerLimit}*Tol", RADIAL_LOAD],
        [boreFails(SMALLER), BORE],
      ),
    ),
    width: 12,
  },
];
