import { CONFIRM, DOUBTS } from "../../messages/doubts";
import { FAULTS } from "../../messages/faults";
import { PHRASES, REMARKS } from "../../messages/remarks";
import { FIELD } from "../../reading/fields";
import { after, differ, exceeds, firstOf, type FormulaColumn, SENTENCES, text, when, worded } from "./formula";
import { NO_TACKLE } from "./input-checks";
import { boreFails, WORN } from "./selection-steps";

const column = after("sizable");

function notes(id: string, header: string, ...parts: string[]): FormulaColumn {
  return column(id, header, parts.join("&"), SENTENCES);
}

/** Each sentence brings the space that follows it. */
const note = (test: string, sentence: string): string => when(test, `${sentence}&" "`);
const say = (test: string, sentence: string): string => when(test, text(`${sentence} `));
const fromTable = (name: string, no: string): string => `INDEX(${name},${no})&" "`;
const disagree = (given: string, derived: string): string => `AND(${given}>0,${derived}>0,${differ(given, derived)})`;

function largerCounts(name: string, given: string, derived: string): string {
  return note(disagree(given, derived), worded(REMARKS.largerLoad, { quantity: text(name), given, derived }));
}

/** A doubt that a changed or added row raises. It is not repeated where the row was issued with it. */
function unlessIssued(test: string, sentence: string): string {
  return when(test, note(`ISERROR(FIND(${sentence},{issued}))`, sentence));
}

function assumed(test: string, name: string): string {
  const cell = `INDEX(${name},{seriesNo})`;
  return unlessIssued(`AND(${test},${cell}<>"")`, worded(DOUBTS.ourAssumption, { note: cell }));
}

/** A load and its limit, with enough places to tell the two apart. */
function beside(load: string, limit: string): { value: string; limit: string } {
  const places = `IF(${load}-${limit}<1,6,0)`;
  return { value: `ROUND(${load},${places})`, limit: `ROUND(${limit},${places})` };
}

const ANY_BASIS = 'OR({torqueBasis}=0,{torqueBasis}="largest")';
const IS_OWN = 'INDEX(Series_rule,{seriesNo})="none"';
const WEAR = { value: "{wearMm}", limit: "{wearLimit}" };
const EXAMINED = "INDEX(Size_name,{examinedNo})";
const BORE_FAILURE = { size: EXAMINED, bore: "MID({boreFailure},3,500)" };

const REASON = notes(
  "reason",
  "Why no size passes",
  firstOf(
    [
      ['{failed}=""', '""'],
      [
        "{sizeNo}>0",
        worded(FAULTS.installedFails, {
          size: EXAMINED,
          failures: "MID({loadFailures}&{boreFailure}&{wearFailure},3,500)",
        }),
      ],
      [
        "{carrierNo}=0",
        worded(FAULTS.noneCarries, { series: "{seriesUsed}", size: EXAMINED, failures: "MID({loadFailures},3,500)" }),
      ],
      [
        'AND(INDEX(Series_hub,{seriesNo})="keyed",{examinedNo}=INDEX(Series_last,{seriesNo}),{shaftMm}>{boreMax})',
        worded(FAULTS.shaftTooLarge, BORE_FAILURE),
      ],
    ],
    worded(FAULTS.shaftDoesNotFit, BORE_FAILURE),
  ),
);

const ASSUMPTIONS = notes(
  "assumptions",
  "Doubts besides those issued",
  unlessIssued(
    `AND({derivedRopeForce}>0,{tackleMassKg}=0,TRIM({typed.tackleMassKg})<>${text(NO_TACKLE)})`,
    text(DOUBTS.noTackleMass),
  ),
  unlessIssued("AND({payloadKg}>0,{ratio}=0)", text(DOUBTS.payloadUnused)),
  unlessIssued(
    `AND(${ANY_BASIS},{factor}=0,{drumSpeed}*({motorPowerKw}+{usedPower})+{ropeForce}*{drumDiameterMm}+{drumTorqueNm}>0)`,
    text(DOUBTS.basesUnused),
  ),
  unlessIssued(`AND(${ANY_BASIS},{drumSpeed}=0,{motorPowerKw}+{usedPowerKw}>0)`, text(DOUBTS.powerUnused)),
  assumed('{corrected}="yes"', "Series_correction_note"),
  assumed("{seriesNo}>0", "Series_ratings_note"),
);

/** In the order of src/sizing. */
const REMARK_PARTS: readonly FormulaColumn[] = [
  notes(
    "ropeNotes",
    "On the rope force",
    when("{efficiencyNo}>0", fromTable("Efficiency_note", "{efficiencyNo}")),
    largerCounts(FIELD.ropeForceN.label, "{ropeForceN}", "{derivedRopeForce}"),
  ),
  notes(
    "speedNotes",
    "On the speeds",
    note(
      disagree("{drumSpeedRpm}", "{speedFromMotor}"),
      worded(REMARKS.drumSpeeds, { given: "{drumSpeedRpm}", derived: "{speedFromMotor}" }),
    ),
    note(
      disagree("{ropeSpeed}", "{speedAtDrum}"),
      worded(REMARKS.ropeSpeeds, { hook: "{ropeSpeed}", drum: "{speedAtDrum}" }),
    ),
  ),
  notes(
    "powerNotes",
    "On the used power",
    note(
      disagree("{usedPowerKw}", "{derivedPower}"),
      worded(REMARKS.usedPowers, { given: "{usedPowerKw}", derived: "{derivedPower}" }),
    ),
  ),
  notes(
    "basisNotes",
    "On the torque basis",
    firstOf(
      [
        ['AND({torque}={installedTorque},{torqueBasis}<>"used",{torqueBasis}<>"rope")', text(REMARKS.fromInstalled)],
        ['AND({torque}={ropeTorque},{torqueBasis}<>"used")', text(REMARKS.fromRope)],
        ["{torque}={usedTorque}", text(REMARKS.fromUsed)],
        ["{torque}={drumTorque}", text(REMARKS.fromDrum)],
      ],
      text(REMARKS.fromGiven),
    ),
    '" "',
    note(exceeds("{largestTorque}", "{torque}"), worded(REMARKS.basisAskedFor, { largest: "{largestTorque}" })),
    say(`AND(${ANY_BASIS},{motorPowerKw}=0)`, REMARKS.noMotorPower),
    say(`AND(${ANY_BASIS},{ropeForce}>0,{drumDiameterMm}=0)`, REMARKS.noDrumDiameter),
  ),
  notes(
    "radialNotes",
    "On the radial load",
    when(
      "AND({derivedRadial}>0,{ropesUsed}=1)",
      `${say('{placed}="no"', REMARKS.wholeRopeForce)}&${fromTable("Series_one_rope_note", "{seriesNo}")}`,
    ),
    largerCounts(FIELD.radialLoadN.label, "{radialLoadN}", "{derivedRadial}"),
    note(
      "AND({derivedRadial}=0,{ropeForce}>0)",
      worded(REMARKS.radialUnchecked, {
        missing: `IF({ropesUsed}>0,${text(FIELD.drumMassKg.label)},${text(FIELD.ropes.label)})`,
      }),
    ),
  ),
  notes(
    "sizeNotes",
    "On the size",
    say("{installed}<>0", REMARKS.checkedNotSelected),
    note("AND({series}<>0,{series}<>{seriesUsed})", worded(REMARKS.seriesUnused, { series: "{series}" })),
    when(
      "{allowedNo}>0",
      `${worded(REMARKS.correctionAllows, { size: "INDEX(Size_name,{allowedNo})" })}&" "
        &${fromTable("Series_correction_note", "{seriesNo}")}`,
    ),
    note(IS_OWN, worded(REMARKS.ownSeries, { method: "INDEX(Series_maker,1)" })),
    say("{shaftMm}=0", REMARKS.noShaft),
  ),
  notes(
    "ratingNotes",
    "On the ratings",
    say('AND({corrected}="yes",INDEX(Series_rule,{seriesNo})<>"none")', REMARKS.corrected),
    when("{sizeNo}>0", fromTable("Size_note", "{sizeNo}")),
  ),
];

export const NOTE_PARTS: readonly FormulaColumn[] = [REASON, ASSUMPTIONS, ...REMARK_PARTS];

const DOUBTS_OF_ROW = `{issued}&" "&{${ASSUMPTIONS.id}}`;

/** The reason for a status other than OK, then the doubts, then the remarks. */
export const NOTES = `TRIM({faults}&{${REASON.id}}&${when(`TRIM(${DOUBTS_OF_ROW})<>""`, `${text(` ${CONFIRM} `)}&${DOUBTS_OF_ROW}`)}
  &" "&${REMARK_PARTS.map(({ id }) => `{${id}}`).join("&")})`;

const RADIAL = beside("{radial}", "{radialLimit}");
const SHAFT = "ROUND({shaftMm},6)";

/** The figures behind each failed check of the size examined, each after a semicolon. */
export const FAILURE_FIGURES: readonly FormulaColumn[] = [
  notes(
    "loadFailures",
    "Loads over their limits",
    when(
      exceeds("{torque}", "{ratedTorque}"),
      `"; "&${worded(PHRASES.torqueOver, beside("{torque}", "{ratedTorque}"))}`,
    ),
    when(
      exceeds("{radial}", "{radialLimit}"),
      `"; "&IF({radialLimit}>INDEX(Size_radial,{examinedNo}),
        ${worded(PHRASES.correctedRadialOver, RADIAL)},${worded(PHRASES.radialOver, RADIAL)})`,
    ),
  ),
  notes(
    "wearFailure",
    "Wear at its limit",
    when(
      WORN,
      `"; "&IF({twoDirections}="yes",${worded(PHRASES.wornOutBothWays, WEAR)},${worded(PHRASES.wornOut, WEAR)})`,
    ),
  ),
  notes(
    "boreFailure",
    "Shaft that does not fit",
    when(
      boreFails("{boreMin}", "{boreMax}"),
      `"; "&${firstOf(
        [
          [
            'INDEX(Series_hub,{seriesNo})="splined"',
            worded(PHRASES.otherSpline, {
              spline: "INDEX(Size_spline,{examinedNo})",
              limit: "{boreMin}",
              shaft: SHAFT,
            }),
          ],
          ["{shaftMm}<{boreMin}", worded(PHRASES.underBore, { limit: "{boreMin}", shaft: SHAFT })],
        ],
        worded(PHRASES.overBore, { limit: "{boreMax}", shaft: SHAFT }),
      )}`,
    ),
  ),
];
