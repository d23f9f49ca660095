import { FIELDS, MAX_SERVICE_FACTOR } from "../../reading/fields";
import { BESIDE_THE_LOADS } from "../../sizing/size-hoist";
import { after, differ, exceeds, firstOf, type FormulaColumn, listOf, SENTENCES, text, when, words } from "./formula";
import { REFUSED } from "./input-checks";
import { FAULT_MARK } from "./input-rows";

const CHECKS = `{${FIELDS[0]!.key}:${FIELDS[FIELDS.length - 1]!.key}}`;
const LOWEST_FACTOR = "INDEX(Series_lowest_factor,{seriesNo})";
const SPEED = "Drum speed (or Motor speed and Gear ratio)";
const ROPE_SHARE = "{ropeForce}*{share}";

const inHoist = after("refusedCount");
const withRefused = after("refusedNo");
const withRopeForce = after("ropeForce");

const NO_PAYLOAD = ["AND({ropeForce}=0,{payloadKg}=0)", "Payload"] as const;

/** What stops a calculation, each in a sentence, and the columns that let the steps go ahead. */
export const REFUSALS: readonly FormulaColumn[] = [
  after("typed")(
    "refusedCount",
    "Inputs refused; nothing for a blank row",
    `IF(COUNTIF(${CHECKS},0)=${FIELDS.length},"",COUNTIF(${CHECKS},${REFUSED}))`,
  ),
  inHoist("refusedNo", "First check that refuses", `IFERROR(MATCH(${REFUSED},${CHECKS},0),"")`),
  withRefused(
    "refusedValue",
    "What is typed there",
    `IFERROR(LEFT(CHOOSE({refusedNo},${FIELDS.map(({ key }) => `{typed.${key}}`).join(",")}),500),"an error value")`,
  ),
  withRefused(
    "inputFault",
    "Why it is refused",
    `IF(LEFT({refusedValue},${FAULT_MARK.length})=${text(FAULT_MARK)},
      ${words`${`MID({refusedValue},${FAULT_MARK.length + 1},500)`} Type over that cell, in the unit of its header.`},
      ${words`${"INDEX(Input_label,{refusedNo})"} holds ${"{refusedValue}"}, which is refused. ${"INDEX(Input_rule,{refusedNo})"}`})
      &${when("{refusedCount}>1", words` Other refused inputs: ${"({refusedCount}-1)"}.`)}`,
    SENTENCES,
  ),
  inHoist(
    "readable",
    "Are the inputs of the loads accepted?",
    when(`{refusedCount}=${BESIDE_THE_LOADS.map((key) => `({${key}}=${REFUSED})`).join("+")}`, '"yes"'),
  ),
  after("readable")(
    "fallsFault",
    "Falls, ropes and ratio that disagree",
    firstOf(
      [
        ["{falls}*{ropesUsed}=0", '""'],
        ["{falls}<{ropesUsed}", words`Falls ${"{falls}"} is less than Ropes on drum ${"{ropesUsed}"}. Correct one.`],
        [
          `AND({reevingRatio}>0,OR(${exceeds("{reevingRatio}*{ropesUsed}", "{falls}")},${exceeds("{falls}", "{reevingRatio}*{ropesUsed}")}))`,
          words`Reeving ratio ${"{reevingRatio}"} does not agree with ${"{falls}"} falls on ${"{ropesUsed}"} ropes. Correct one.`,
        ],
      ],
      '""',
    ),
    SENTENCES,
  ),
  after("readable")("usable", "May the loads be worked out?", when('{fallsFault}=""', '"yes"')),
  after("usable")(
    "efficiencyFault",
    "Why no efficiency is known",
    when(
      '{efficiencyNo}="none"',
      words`Reeving ratio ${"ROUND({ratio},3)"} is not in the efficiency table for ${"{maker}"}. Give the Efficiency.`,
    ),
    SENTENCES,
  ),
  withRopeForce(
    "factorFault",
    "Why the factor is refused",
    when(
      `AND({givenFactor}>0,OR(${exceeds(LOWEST_FACTOR, "{givenFactor}")},${exceeds("{givenFactor}", String(MAX_SERVICE_FACTOR))}))`,
      words`Service factor ${"{givenFactor}"} is outside ${"{maker}"}'s range of ${LOWEST_FACTOR} to ${String(MAX_SERVICE_FACTOR)}. Give a factor in that range, or a drive group such as M5.`,
    ),
    SENTENCES,
  ),
  withRopeForce(
    "torqueBlanks",
    "Blanks that leave no torque",
    when(
      'AND({torque}=0,{factorFault}="")',
      listOf([
        ["{factor}=0", "Drive group"],
        ["{motorPowerKw}=0", "Motor power"],
        ["{drumSpeed}=0", SPEED],
        NO_PAYLOAD,
        ["AND({ropeForce}=0,{ratio}=0)", "Reeving ratio"],
        ["{drumDiameterMm}=0", "Drum diameter"],
      ]),
    ),
    SENTENCES,
  ),
  after("torqueBlanks")(
    "torqueFault",
    "Why no torque is known",
    `IF(OR({torqueBasis}=0,{torqueBasis}="largest"),
      ${words`There is no torque. Blank: ${"{torqueBlanks}"}. Add what one basis needs, or give the Design torque.`},
      ${words`Torque basis "${"{torqueBasis}"}" gives no torque. Blank: ${"{torqueBlanks}"}. Add what it needs, or clear the basis.`})`,
    SENTENCES,
  ),
  withRopeForce(
    "radialBlanks",
    "Blanks that leave no radial load",
    when(
      "{radialLoadN}=0",
      listOf([
        NO_PAYLOAD,
        ["AND({ropeForce}=0,{ratio}=0,{falls}=0)", "Reeving ratio"],
        ["{ropesUsed}=0", "Ropes on drum"],
        ["{drumMassKg}=0", "Drum mass"],
      ]),
    ),
    SENTENCES,
  ),
  withRopeForce(
    "radialFault",
    "Why no radial load is known",
    firstOf(
      [
        [
          '{radialBlanks}<>""',
          words`There is no radial load. Blank: ${"{radialBlanks}"}. Add that, or give the Radial load.`,
        ],
        [
          'AND({derivedRadial}>0,{placed}="yes",{ropeOffsetMm}>={bearingSpanMm})',
          words`Rope offset ${"{ropeOffsetMm}"} mm must be less than Bearing span ${"{bearingSpanMm}"} mm. Measure both from the coupling.`,
        ],
        [
          `AND({derivedRadial}=0,OR({ropesUsed}>1,{placed}="yes"),{radialLoadN}<${ROPE_SHARE},${differ("{radialLoadN}", ROPE_SHARE)})`,
          words`Radial load ${"{radialLoadN}"} N is less than the ${`ROUND(${ROPE_SHARE},0)`} N from the rope alone. Correct it, or add the Drum mass.`,
        ],
      ],
      '""',
    ),
    SENTENCES,
  ),
  withRopeForce(
    "correctionFault",
    "Why the limit cannot be corrected",
    when(
      'AND({corrected}="yes",{torque}>0,{radial}>0,{factor}=0,INDEX(Series_rule,{seriesNo})="1 / C")',
      words`${"{maker}"}'s corrected radial load needs the Drive group or a Service factor. Add one.`,
    ),
    SENTENCES,
  ),
  inHoist(
    "faults",
    "All that is wrong",
    `TRIM(${["input", "falls", "efficiency", "factor", "torque", "radial", "correction"].map((kind) => `{${kind}Fault}`).join('&" "&')})`,
    SENTENCES,
  ),
  inHoist("sizable", "May a size be sought?", when('AND({faults}="",N({torque})>0,N({radial})>0)', '"yes"')),
];
