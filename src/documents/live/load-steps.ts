import { TORQUE_CONSTANT } from "../../sizing/equations";
import { GRAVITY } from "../../common/arithmetic";
import { after, DECIMALS, firstOf, type FormulaColumn, when, WHOLE } from "./formula";
import { refusedOf } from "./input-checks";

const step = after("usable");
const withRopeForce = after("ropeForce");
/** The first step to each load shows nothing while one of that load's own inputs is refused. */
export const forTorque = after("groupFactor");
export const forRadial = after("derivedRadial");

/** The maker's factor for a checked cell that names a drive group, else 0. */
function factorOfGroup(cell: string): string {
  const row = `MATCH({maker}&" "&${cell},Factor_key,0)`;
  return `IF(ISNUMBER(${cell}),0,INDEX(Factor_value,${row}))`;
}

const fromPower = (power: string): string => `IF({drumSpeed}>0,${power}*${TORQUE_CONSTANT}/{drumSpeed}*{factor},0)`;

/** From the checked inputs to the design torque and the radial load, as src/sizing works them out. */
export const LOAD_STEPS: readonly FormulaColumn[] = [
  step(
    "seriesUsed",
    "Series that counts",
    "IFERROR(INDEX(Size_series,MATCH({installed},Size_name,0)),IF({series}<>0,{series},Default_series))",
  ),
  step("seriesNo", "Its number on the sheet Series", "MATCH({seriesUsed},Series_name,0)"),
  step("maker", "Its maker", "INDEX(Series_maker,{seriesNo})", { width: 18 }),
  after("readable")(
    "ropesUsed",
    "Ropes; an offset and a span imply 1",
    "IF(AND({ropes}=0,{ropeOffsetMm}>0,{bearingSpanMm}>0),1,{ropes})",
    WHOLE,
  ),
  step(
    "ratio",
    "Ratio i = falls / ropes, or as given",
    "IF(AND({falls}>0,{ropesUsed}>0),{falls}/{ropesUsed},{reevingRatio})",
    DECIMALS,
  ),
  step(
    "efficiencyNo",
    "Number on the sheet Efficiencies, if needed",
    `IF(AND({payloadKg}>0,{ratio}>0,{efficiency}=0),
      IFERROR(MATCH({maker}&" "&IF({bearings}=0,"roller",{bearings})&" "&{ratio},Efficiency_key,0),"none"),0)`,
    WHOLE,
  ),
  step(
    "efficiencyUsed",
    "Efficiency η, from the table or as given",
    "IF(N({efficiencyNo})>0,INDEX(Efficiency_value,{efficiencyNo}),{efficiency})",
    { format: '0.0000;;"–"' },
  ),
  step(
    "derivedRopeForce",
    "Derived rope force (m1 + m2) · g / (i · η) [N]",
    `IF(AND({payloadKg}>0,{ratio}>0,{efficiencyUsed}>0),
      ({payloadKg}+{tackleMassKg})*${GRAVITY}/({ratio}*{efficiencyUsed}),0)`,
    WHOLE,
  ),
  step(
    "ropeForce",
    "Rope force S, the larger of given and derived [N]",
    'IF({efficiencyFault}="",MAX({ropeForceN},{derivedRopeForce}),"")',
    WHOLE,
  ),
  withRopeForce(
    "groupFactor",
    "Factor of the drive group",
    when(`${refusedOf("torque")}=0`, `MAX(${factorOfGroup("{driveGroup}")},${factorOfGroup("{serviceFactor}")})`),
    DECIMALS,
  ),
  forTorque("givenFactor", "Factor as given", "MAX(N({driveGroup}),N({serviceFactor}))", DECIMALS),
  forTorque(
    "factor",
    "Service factor C = the larger · (1 + uplift)",
    'IF({factorFault}="",MAX({groupFactor},{givenFactor})*(1+{uplift}),0)',
    DECIMALS,
  ),
  forTorque(
    "speedFromMotor",
    "Motor speed over gear ratio [rpm]",
    "IF({gearRatio}>0,{motorSpeedRpm}/{gearRatio},0)",
    DECIMALS,
  ),
  forTorque(
    "drumSpeed",
    "Drum speed n: given, from the motor, or vH · i / (π · D) [rpm]",
    firstOf(
      [
        ["{drumSpeedRpm}>0", "{drumSpeedRpm}"],
        ["{speedFromMotor}>0", "{speedFromMotor}"],
        ["{drumDiameterMm}>0", "{liftingSpeedMPerMin}*{ratio}/(PI()*{drumDiameterMm}/1000)"],
      ],
      "0",
    ),
    DECIMALS,
  ),
  forTorque("speedAtDrum", "Rope speed π · D · n [m/min]", "PI()*{drumDiameterMm}/1000*{drumSpeed}", DECIMALS),
  forTorque(
    "ropeSpeed",
    "Rope speed v = vH · i, failing that π · D · n [m/min]",
    "IF({liftingSpeedMPerMin}*{ratio}>0,{liftingSpeedMPerMin}*{ratio},{speedAtDrum})",
    DECIMALS,
  ),
  forTorque("derivedPower", "Derived power S · v / 60000 [kW]", "{ropeForce}*{ropeSpeed}/60000", DECIMALS),
  forTorque(
    "usedPower",
    "Used power Pe, given or derived [kW]",
    "IF({usedPowerKw}>0,{usedPowerKw},{derivedPower})",
    DECIMALS,
  ),
  forTorque(
    "installedTorque",
    `Torque from installed power Pi · ${TORQUE_CONSTANT} / n · C [Nm]`,
    fromPower("{motorPowerKw}"),
    WHOLE,
  ),
  forTorque(
    "usedTorque",
    `Torque from used power Pe · ${TORQUE_CONSTANT} / n · C [Nm]`,
    fromPower("{usedPower}"),
    WHOLE,
  ),
  forTorque(
    "ropeTorque",
    "Torque from rope force S · D / 2 · C [Nm]",
    "{ropeForce}*{drumDiameterMm}/2000*{factor}",
    WHOLE,
  ),
  forTorque("drumTorque", "Given drum torque · C [Nm]", "{drumTorqueNm}*{factor}", WHOLE),
  forTorque(
    "largestTorque",
    "Largest of these and a given design torque [Nm]",
    'IF({factorFault}="",MAX({installedTorque:drumTorque},{designTorqueNm}),0)',
    WHOLE,
  ),
  forTorque(
    "torque",
    "Design torque T, on the basis asked for [Nm]",
    firstOf(
      [
        ['{torqueBasis}="installed"', "{installedTorque}"],
        ['{torqueBasis}="used"', "{usedTorque}"],
        ['{torqueBasis}="rope"', "{ropeTorque}"],
      ],
      "{largestTorque}",
    ),
    WHOLE,
  ),
  withRopeForce(
    "placed",
    "Is it one rope, with offset b and span l?",
    'IF(AND({ropesUsed}=1,{ropeOffsetMm}>0,{bearingSpanMm}>0),"yes","no")',
  ),
  withRopeForce(
    "share",
    "The coupling's share of S: ½, or 1 − b / l, or all",
    firstOf(
      [
        ["{ropesUsed}>1", "1/2"],
        ['{placed}="yes"', "MAX(0,1-{ropeOffsetMm}/{bearingSpanMm})"],
      ],
      "{ropesUsed}",
    ),
    DECIMALS,
  ),
  withRopeForce(
    "derivedRadial",
    "Derived radial load S · share + mTr · g / 2 [N]",
    when(
      `${refusedOf("radial load")}=0`,
      `IF(AND({ropeForce}>0,{ropesUsed}>0,{drumMassKg}>0),{ropeForce}*{share}+{drumMassKg}*${GRAVITY}/2,0)`,
    ),
    WHOLE,
  ),
  forRadial(
    "radial",
    "Radial load F, the larger of given and derived [N]",
    'IF({radialFault}="",MAX({radialLoadN},{derivedRadial}),0)',
    WHOLE,
  ),
];
