import { GRAVITY } from "../../common/arithmetic";
import { MAX_SERVICE_FACTOR } from "../../reading/fields";
import { STALE_SHARE } from "../../sizing/cross-check";
import { TORQUE_CONSTANT } from "../../sizing/equations";
import { DECIMALS, firstOf, type FormulaColumn, unless, WHOLE } from "./formula";
import { faultNumber } from "./notes";

const step = unless("refused");
const NARROW = { format: '0;;"–"', width: 8 };
const FAULT = { format: '0;;"none"', width: 8 };

const fromPower = (power: string): string => `IF({nTr}>0,${power}*${TORQUE_CONSTANT}/{nTr}*{C},0)`;
const IS_PLACED = "{ropeOffsetMm}*{bearingSpanMm}>0";

/** From the inputs to the design torque and the radial load, in the order and the symbols of the report. */
export const LOAD_STEPS: readonly FormulaColumn[] = [
  step(
    "seriesNo",
    "Series, by its number in the Guide",
    firstOf(
      [
        ['{installed}<>""', 'SUMPRODUCT((Size_name={installed}&"")*Size_of)'],
        ['{series}<>""', 'SUMPRODUCT((Series_name={series}&"")*Series_no)'],
      ],
      "Default_series",
    ),
    NARROW,
  ),
  step("ropesUsed", "Ropes: as given, or 1 beside b and l", `IF(AND({ropes}=0,${IS_PLACED}),1,{ropes}+0)`, NARROW),
  step(
    "iF",
    "Reeving ratio\niF = falls / ropes, or as given",
    "IF({falls}*{ropesUsed}>0,{falls}/{ropesUsed},{reevingRatio}+0)",
    DECIMALS,
  ),
  step(
    "etaF",
    "Efficiency\nηF as given, or from the Guide for iF",
    `IF(OR({efficiency}>0,{payloadKg}=0),{efficiency}+0,
      IFERROR(INDEX(Efficiencies,INDEX(Series_efficiency,{seriesNo})+({bearings}="slide"),MATCH({iF},Ratios,0)),0))`,
    { format: '0.0000;;"–"' },
  ),
  step(
    "STr",
    "Rope force [N]\nSTr = max(given, (m1 + m2) · g / (iF · ηF))",
    `MAX({ropeForceN},IF({payloadKg}*{iF}*{etaF}>0,({payloadKg}+{tackleMassKg})*${GRAVITY}/({iF}*{etaF}),0))`,
    { ...WHOLE, width: 12 },
  ),
  step(
    "C",
    "Service factor\nC = max(given, of the group) · (1 + uplift)",
    'MAX({serviceFactor}+0,IF({driveGroup}="",0,INDEX(Factors,{seriesNo},MATCH({driveGroup},Groups,0))))*(1+{uplift})',
    DECIMALS,
  ),
  step(
    "nTr",
    "Drum speed [rpm]\nnTr = given, or nM / iG, or vH · iF / (π · DTr)",
    firstOf(
      [
        ["{drumSpeedRpm}>0", "{drumSpeedRpm}"],
        ["{motorSpeedRpm}*{gearRatio}>0", "{motorSpeedRpm}/{gearRatio}"],
        ["{drumDiameterMm}>0", "{liftingSpeedMPerMin}*{iF}/(PI()*{drumDiameterMm}/1000)"],
      ],
      "0",
    ),
    { ...DECIMALS, width: 12 },
  ),
  step(
    "vTr",
    "Rope speed [m/min]\nvTr = vH · iF, or π · DTr · nTr",
    "IF({liftingSpeedMPerMin}*{iF}>0,{liftingSpeedMPerMin}*{iF},PI()*{drumDiameterMm}/1000*{nTr})",
    DECIMALS,
  ),
  step(
    "Pe",
    "Used power [kW]\nPe = given, or STr · vTr / 60000",
    "IF({usedPowerKw}>0,{usedPowerKw},{STr}*{vTr}/60000)",
    DECIMALS,
  ),
  step(
    "Ti",
    `Torque from installed power [Nm]\nTi = Pi · ${TORQUE_CONSTANT} / nTr · C`,
    fromPower("{motorPowerKw}"),
    WHOLE,
  ),
  step("Te", `Torque from used power [Nm]\nTe = Pe · ${TORQUE_CONSTANT} / nTr · C`, fromPower("{Pe}"), WHOLE),
  step("TS", "Torque from rope force [Nm]\nTS = STr · DTr / 2 · C", "{STr}*{drumDiameterMm}/1000/2*{C}", WHOLE),
  step("TD", "Torque from drum torque [Nm]\nTD = TTr · C", "{drumTorqueNm}*{C}", WHOLE),
  step(
    "TAmax",
    "Design torque [Nm]\nTAmax = max(Ti, Te, TS, TD, given), or the basis named",
    firstOf(
      [
        ['{torqueBasis}="installed"', "{Ti}"],
        ['{torqueBasis}="used"', "{Te}"],
        ['{torqueBasis}="rope"', "{TS}"],
      ],
      "MAX({Ti:TD},{designTorqueNm})",
    ),
    { ...WHOLE, width: 13 },
  ),
  step(
    "share",
    "Share of the rope force\ns = ½; one rope: 1 − b / l, or 1",
    `IF({ropesUsed}>1,1/2,IF(${IS_PLACED},1-{ropeOffsetMm}/{bearingSpanMm},{ropesUsed}))`,
    DECIMALS,
  ),
  step(
    "FRmax",
    "Radial load [N]\nFRmax = max(given, STr · s + mTr · g / 2)",
    `MAX({radialLoadN},IF({STr}*{ropesUsed}*{drumMassKg}>0,{STr}*{share}+{drumMassKg}*${GRAVITY}/2,0))`,
    { ...WHOLE, width: 12 },
  ),
  step(
    "clash",
    "Fault in reeving or factor",
    firstOf(
      [
        [
          "AND({falls}*{ropesUsed}>0,OR({iF}<1,{reevingRatio}*(ABS({reevingRatio}-{iF})>{iF}*(Tol-1))>0))",
          faultNumber("falls"),
        ],
        ["AND({payloadKg}*{iF}>0,{etaF}=0)", faultNumber("efficiency")],
      ],
      "0",
    ),
    FAULT,
  ),
  step(
    "gap",
    "Or in the torque",
    firstOf(
      [
        ["{clash}>0", "{clash}"],
        [
          `AND({serviceFactor}>0,OR({serviceFactor}*Tol<INDEX(Factors,{seriesNo},1),{serviceFactor}>${MAX_SERVICE_FACTOR}*Tol))`,
          faultNumber("factor"),
        ],
        ["{TAmax}=0", `IF(MAX({Ti:TD},{designTorqueNm})>0,${faultNumber("basis")},${faultNumber("torque")})`],
        ['AND({corrected}="yes",{C}=0,INDEX(Series_by_C,{seriesNo})=1)', faultNumber("correction")],
      ],
      "0",
    ),
    FAULT,
  ),
  step(
    "fault",
    "Or in the radial load",
    firstOf(
      [
        ["{gap}>0", "{gap}"],
        ["AND({STr}*{ropesUsed}*{drumMassKg}>0,{share}<=0)", faultNumber("offset")],
        ["{FRmax}=0", faultNumber("radial")],
        [
          `AND({drumMassKg}=0,{share}<1,{STr}*{share}-{FRmax}>{STr}*{share}*${STALE_SHARE}*Tol)`,
          faultNumber("underRope"),
        ],
      ],
      "0",
    ),
    FAULT,
  ),
];
