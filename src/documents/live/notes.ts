import { after, differ, exceeds, firstOf, type FormulaColumn, SENTENCES, text, when, words } from "./formula";
import { boreFails } from "./selection-steps";

const column = after("sizable");

/** Each sentence brings the space that follows it. */
function notes(id: string, header: string, ...parts: string[]): FormulaColumn {
  return column(id, header, parts.join("&"), SENTENCES);
}

const note = (test: string, sentence: string): string => when(test, text(`${sentence} `));
const fromTable = (name: string, no: string): string => `INDEX(${name},${no})&" "`;
const rounded = (value: string, places: number): string => `ROUND(${value},${places})`;
const disagree = (given: string, derived: string): string => `AND(${given}>0,${derived}>0,${differ(given, derived)})`;

function largerCounts(name: string, given: string, derived: string): string {
  return when(
    disagree(given, derived),
    words`${text(name)}: given ${rounded(given, 0)} N and derived ${rounded(derived, 0)} N differ by more than 5 %; the larger is used. `,
  );
}

function givenCounts(name: string, unit: string, given: string, derived: string, source: string): string {
  return when(
    disagree(given, derived),
    words`${text(name)}: ${rounded(given, 1)} ${text(unit)} is given and ${text(source)} ${rounded(derived, 1)} ${text(unit)}; they differ by more than 5 %, and the first is used. `,
  );
}

/** A load over its limit, with enough places to tell the two apart. */
function over(load: string, limit: string, unit: string): string {
  const places = `IF(${load}-${limit}<1,6,0)`;
  return words`${`ROUND(${load},${places})`} ${text(unit)} > ${`ROUND(${limit},${places})`} ${text(unit)}`;
}

const ANY_BASIS = 'OR({torqueBasis}=0,{torqueBasis}="largest")';
const EXAMINED = "INDEX(Size_name,{examinedNo})";
const CORRECTION_NOTE = fromTable("Series_correction_note", "{seriesNo}");
const MEND = text(". Change the shaft or the series. ");

/** The parts of the result's Notes, in the words and the order of src/sizing. */
export const NOTE_PARTS: readonly FormulaColumn[] = [
  notes(
    "reason",
    "Why no size passes",
    firstOf(
      [
        ['{failed}=""', '""'],
        ["{sizeNo}>0", words`${EXAMINED} fails: ${"MID({loadFailures}&{boreFailure},3,500)"}. `],
        [
          "{carrierNo}=0",
          words`No ${"{seriesUsed}"} size carries the load. The largest, ${EXAMINED}, fails: ${"MID({loadFailures},3,500)"}. Check the input, or ask the maker. `,
        ],
      ],
      `${EXAMINED}&IF(AND(INDEX(Series_hub,{seriesNo})="keyed",{examinedNo}=INDEX(Series_last,{seriesNo}),{shaftMm}>{boreMax}),
        " is the largest size"," is the smallest size that carries the load")&", but "&MID({boreFailure},3,500)&${MEND}`,
    ),
  ),
  notes(
    "ropeNotes",
    "On the rope force",
    when("{efficiencyNo}>0", fromTable("Efficiency_note", "{efficiencyNo}")),
    note("AND({derivedRopeForce}>0,{tackleMassKg}=0)", "No tackle mass: taken as 0."),
    note("AND({payloadKg}>0,{ratio}=0)", "The payload is not used: add the Reeving ratio, or Falls and Ropes on drum."),
    largerCounts("Rope force", "{ropeForceN}", "{derivedRopeForce}"),
  ),
  notes(
    "speedNotes",
    "On the speeds",
    givenCounts("Drum speed", "rpm", "{drumSpeedRpm}", "{speedFromMotor}", "motor speed and gear ratio give"),
    when(
      disagree("{ropeSpeed}", "{speedAtDrum}"),
      words`Rope speed: ${rounded("{ropeSpeed}", 1)} m/min from the lifting speed and ${rounded("{speedAtDrum}", 1)} m/min from the drum differ by more than 5 %; the first is used. `,
    ),
  ),
  notes(
    "powerNotes",
    "On the used power",
    givenCounts("Used power", "kW", "{usedPowerKw}", "{derivedPower}", "rope force and speed give"),
  ),
  notes(
    "basisNotes",
    "On the torque basis",
    firstOf(
      [
        [
          `AND({torque}={installedTorque},{torqueBasis}<>"used",{torqueBasis}<>"rope")`,
          '"Torque from installed power. "',
        ],
        [`AND({torque}={ropeTorque},{torqueBasis}<>"used")`, '"Torque from rope force. "'],
        ["{torque}={usedTorque}", '"Torque from used power. "'],
        ["{torque}={drumTorque}", '"Torque from the given drum torque. "'],
      ],
      '"Design torque as given. "',
    ),
    when(
      exceeds("{largestTorque}", "{torque}"),
      words`That basis was asked for; the largest gives ${rounded("{largestTorque}", 0)} Nm. `,
    ),
  ),
  notes(
    "missingNotes",
    "On missing bases",
    when(
      ANY_BASIS,
      [
        note(
          "AND({factor}=0,{drumSpeed}*({motorPowerKw}+{usedPower})+{ropeForce}*{drumDiameterMm}+{drumTorqueNm}>0)",
          "No drive group: the other torque bases are missing.",
        ),
        note("{motorPowerKw}=0", "No motor power: that torque basis is missing."),
        note("AND({drumSpeed}=0,{motorPowerKw}+{usedPowerKw}>0)", "No drum speed: the torque from power is missing."),
        note("AND({ropeForce}>0,{drumDiameterMm}=0)", "No drum diameter: the torque from rope force is missing."),
      ].join("&"),
    ),
  ),
  notes(
    "radialNotes",
    "On the radial load",
    when(
      "AND({derivedRadial}>0,{ropesUsed}=1)",
      `${note('{placed}="no"', "No rope offset and bearing span: the coupling takes the whole rope force.")}
        &${fromTable("Series_one_rope_note", "{seriesNo}")}`,
    ),
    largerCounts("Radial load", "{radialLoadN}", "{derivedRadial}"),
    when(
      "AND({derivedRadial}=0,{ropeForce}>0)",
      words`The radial load is used as given: without ${'IF({ropesUsed}>0,"Drum mass","Ropes on drum")'} it cannot be checked. `,
    ),
  ),
  notes(
    "sizeNotes",
    "On the size",
    note("{installed}<>0", "The installed coupling is checked, not selected."),
    when("AND({series}<>0,{series}<>{seriesUsed})", words`Series ${"{series}"} is not used. `),
    when(
      "{allowedNo}>0",
      words`The corrected radial load would allow ${"INDEX(Size_name,{allowedNo})"}. ${CORRECTION_NOTE}`,
    ),
    note("{shaftMm}=0", "No shaft diameter: the bore is not checked."),
  ),
  notes(
    "ratingNotes",
    "On the ratings",
    when('{corrected}="yes"', words`The radial limit is corrected for unused torque. ${CORRECTION_NOTE}`),
    fromTable("Series_ratings_note", "{seriesNo}"),
    when("{sizeNo}>0", fromTable("Size_note", "{sizeNo}")),
  ),
];

/** The figures behind each failed check of the size examined, each after a semicolon. */
export const FAILURE_FIGURES: readonly FormulaColumn[] = [
  notes(
    "loadFailures",
    "Loads over their limits",
    when(exceeds("{torque}", "{ratedTorque}"), words`; torque ${over("{torque}", "{ratedTorque}", "Nm")}`),
    when(
      exceeds("{radial}", "{radialLimit}"),
      words`; radial load ${over("{radial}", "{radialLimit}", "N")}${when("{radialLimit}>INDEX(Size_radial,{examinedNo})", '" (corrected)"')}`,
    ),
  ),
  notes(
    "boreFailure",
    "Shaft that does not fit",
    when(
      boreFails("{boreMin}", "{boreMax}"),
      words`; its ${firstOf(
        [
          [
            'INDEX(Series_hub,{seriesNo})="splined"',
            words`bore needs the spline ${"INDEX(Size_spline,{examinedNo})"}, reference diameter ${"{boreMin}"} mm,`,
          ],
          ["{shaftMm}<{boreMin}", words`minimum bore is ${"{boreMin}"} mm`],
        ],
        words`maximum bore is ${"{boreMax}"} mm`,
      )} and the shaft is ${rounded("{shaftMm}", 6)} mm`,
    ),
  ),
];
