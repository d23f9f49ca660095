import { FAULTS } from "../../messages/faults";
import { PHRASES } from "../../messages/remarks";
import { MAX_SERVICE_FACTOR } from "../../reading/fields";
import { LIVE_FIELDS } from "./fields";
import {
  after,
  differ,
  exceeds,
  firstOf,
  type FormulaColumn,
  listOf,
  SENTENCES,
  text,
  when,
  worded,
  words,
} from "./formula";
import { REFUSED, refusedOf } from "./input-checks";
import { forRadial, forTorque } from "./load-steps";
import { FAULT_MARK } from "./refused-inputs";

const CHECKS = `{${LIVE_FIELDS[0]!.key}:${LIVE_FIELDS[LIVE_FIELDS.length - 1]!.key}}`;
const LOWEST_FACTOR = "INDEX(Series_lowest_factor,{seriesNo})";
const FACTORS = {
  factor: "{givenFactor}",
  maker: "{maker}",
  lowest: LOWEST_FACTOR,
  highest: text(`${MAX_SERVICE_FACTOR}`),
};
/** In per cent, rounded up to a tenth: the uplift that keeps the factor as large as it was given. */
const UPLIFT_NEEDED = `((0-INT(1E-6-({givenFactor}*(1+{uplift})/${MAX_SERVICE_FACTOR}-1)*1000))/10)`;
const LONGEST_VALUE = 2000;
const ROPE_SHARE = "{ropeForce}*{share}";

const inHoist = after("refusedCount");
const withRefused = after("refusedNo");

const NO_PAYLOAD = ["AND({ropeForce}=0,{payloadKg}=0)", "Payload"] as const;

/** What stops a calculation, each in a sentence, and the columns that let the steps go ahead. */
export const REFUSALS: readonly FormulaColumn[] = [
  after("typed")(
    "refusedCount",
    "Inputs refused; nothing for a blank row",
    `IF(COUNTIF(${CHECKS},0)=${LIVE_FIELDS.length},"",COUNTIF(${CHECKS},${REFUSED}))`,
  ),
  inHoist("refusedNo", "First check that refuses", `IFERROR(MATCH(${REFUSED},${CHECKS},0),"")`),
  withRefused(
    "refusedValue",
    "What is typed there",
    `IFERROR(LEFT(CHOOSE({refusedNo},${LIVE_FIELDS.map(({ key }) => `{typed.${key}}`).join(",")}),${LONGEST_VALUE}),"an error value")`,
  ),
  withRefused(
    "inputFault",
    "Why it is refused",
    `IF(LEFT({refusedValue},${FAULT_MARK.length})=${text(FAULT_MARK)},
      ${words`${`MID({refusedValue},${FAULT_MARK.length + 1},${LONGEST_VALUE})`} Here, mend it under ${"INDEX(Input_label,{refusedNo})"}. `},
      ${words`${"INDEX(Input_label,{refusedNo})"} holds ${"{refusedValue}"}, which is refused. `})&INDEX(Input_rule,{refusedNo})
      &${when("{refusedCount}>1", words` Other refused inputs: ${"({refusedCount}-1)"}.`)}`,
    SENTENCES,
  ),
  inHoist("readable", "Are the inputs that both loads need accepted?", when(`${refusedOf("both")}=0`, '"yes"')),
  after("readable")(
    "fallsFault",
    "Falls, ropes and ratio that disagree",
    firstOf(
      [
        ["{falls}*{ropesUsed}=0", '""'],
        ["{falls}<{ropesUsed}", worded(FAULTS.fewerFallsThanRopes, { falls: "{falls}", ropes: "{ropesUsed}" })],
        [
          `AND({reevingRatio}>0,OR(${exceeds("{reevingRatio}*{ropesUsed}", "{falls}")},${exceeds("{falls}", "{reevingRatio}*{ropesUsed}")}))`,
          worded(FAULTS.ratioAgainstFalls, {
            ratio: "{reevingRatio}",
            falls: "{falls}",
            ropes: "{ropesUsed}",
            derived: "{falls}/{ropesUsed}",
          }),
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
      words`Reeving ratio ${"ROUND({ratio},3)"} is not in the efficiency table for ${"{maker}"}. Give the Efficiency of reeving and drum together.`,
    ),
    SENTENCES,
  ),
  forTorque(
    "factorFault",
    "Why the factor is refused",
    firstOf(
      [
        [`AND({givenFactor}>0,${exceeds(LOWEST_FACTOR, "{givenFactor}")})`, worded(FAULTS.factorTooLow, FACTORS)],
        [
          exceeds("{givenFactor}", `${MAX_SERVICE_FACTOR}`),
          worded(FAULTS.factorTooHigh, { ...FACTORS, uplift: UPLIFT_NEEDED }),
        ],
      ],
      '""',
    ),
    SENTENCES,
  ),
  forTorque(
    "torqueBlanks",
    "Blanks that leave no torque",
    when(
      'AND({torque}=0,{factorFault}="")',
      listOf([
        ["{factor}=0", "Drive group"],
        ["{motorPowerKw}=0", "Motor power"],
        ["{drumSpeed}=0", PHRASES.someSpeed],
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
  forRadial(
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
  forRadial(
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
          worded(FAULTS.offsetPastSpan, { offset: "{ropeOffsetMm}", span: "{bearingSpanMm}" }),
        ],
        [
          `AND({derivedRadial}=0,OR({ropesUsed}>1,{placed}="yes"),{radialLoadN}<${ROPE_SHARE},${differ("{radialLoadN}", ROPE_SHARE)})`,
          worded(FAULTS.radialUnderRope, { given: "{radialLoadN}", share: ROPE_SHARE }),
        ],
      ],
      '""',
    ),
    SENTENCES,
  ),
  forTorque(
    "correctionFault",
    "Why the limit cannot be corrected",
    when(
      'AND({corrected}="yes",{torque}>0,N({radial})>0,{factor}=0,INDEX(Series_rule,{seriesNo})="1 / C")',
      worded(FAULTS.correctionNeedsGroup, { maker: "{maker}" }),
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
