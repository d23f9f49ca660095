/**
 * Starts a doubt about the file that a list came from. A copy cannot show its cause, so a written list carries what
 * follows these words from one reading to the next. Stored workbooks hold them: they never change.
 */
export const SOURCE_MARK = "In the source file:";

/** Heads the doubts in `Notes`. */
export const CONFIRM = "Confirm:";

/** Each says what was assumed, and how to settle it. */
export const DOUBTS = {
  // Figures that are not used
  unknownLabels:
    '{labels:q} {labels?is|are} not known, and left out. Name what bears on the drum as a hoist column, and map the rest to "ignore".',
  nearlyALabel: "If {label:q} is the {field}, name it {mended:q}.",
  unlabelled: "A figure without a label, after {after:q}, is left out. Give it a label.",
  strayFigures:
    "{figures:q} {figures?stands|stand} outside the hoists' cells, and {figures?is|are} left out. Give {figures?it|each} a label.",
  inText:
    'The {texts?text|texts} {texts:q} {texts?names|name} a load or a count that is not added. If it bears on the drum, give it under a hoist column; if not, map the text to "ignore".',
  inRemarks:
    '{labels:q} {labels?says|say} {texts:q}, which is not added. If that bears on the drum, give it under a hoist column; if not, map {labels:q} to "ignore".',
  unreadable:
    '{label:q} holds {cell:q}, which is not understood as the {field}, and left out. Correct it, or map it to "ignore".',
  higherClass:
    '{label:q} holds {cell:q}, but the Drive group M{group} is used. Correct one, or map {label:q} to "ignore".',
  payloadUnused: "The payload is not used. Add the Reeving ratio, or Falls and Ropes on drum.",
  powerUnused: "The power is not used, for lack of a drum speed. Add Motor speed and Gear ratio, or Drum speed.",
  basesUnused: "Only the given design torque is used, for lack of a drive group. Add the Drive group.",
  forcePerRopeUnused: "The force per rope is not used. Add Ropes on drum.",

  // How a label or a cell was taken
  noUnit:
    "{labels:q} {labels?states|state} no unit, and {labels?is|are} read in {units}. Put {labels?its|each} unit into the label, in square brackets.",
  koroUnit: "KoRo means {labels:q} in daN or daNm.",
  notAUnit: "{cell:q} beside {label:q} is no unit, so the figure is read in {unit}. Write the unit out.",
  strayUnit:
    '{label:q} holds the unit {cell:q}, which is applied to no figure. Put it into the label that it belongs to, or map {label:q} to "ignore".',
  unitFromTitle:
    "{labels:q} {labels?is|are} read in {units}, as the text {text:q} says. Put {labels?its|each} unit into the label.",
  unitMentioned:
    "The text {text:q} names a unit that is not applied to {labels:q}. State the unit that holds in {labels?the|each} label, and reword the text.",
  formatWords:
    "The number format of {label:q} shows {words:q}, which is left out. Type the whole figure, in a plain format.",
  wordsBeside:
    "{text:q} may change the meaning of {label:q}, which is used as it stands. Give the figure as built, at full load and for the whole drum, and reword the text.",
  capitalLetter: "{label:q} is read as the {field}, not as a breadth or length. Name it in full, or map it.",
  mayBeForeign:
    "{label:q} is read as the hoist's, though it may stand under {section:q}. Give it a heading of its own, or map it.",
  romanClass:
    "{label:q} holds {cell:q}, which is read as a group of FEM 1970 (M{group}); IS 3177 counts otherwise. Give the M group.",
  craneClass: "{label:q} holds {cell:q}, which is taken for the hoist mechanism's group. Give that under Drive group.",
  fromTitle:
    "{labels:q} in the title block {labels?is|are} applied to this hoist, one of several. Give each hoist its own figure.",
  titleOverruled: "{label:q} in the title block says {cell:q}, but the hoist's own {field} is used. Make them agree.",

  // The file
  staleValues: `${SOURCE_MARK} the workbook was saved before it had finished calculating, so the value of {labels:q} may be out of date. Recalculate it in Excel, and save it again.`,
  markDisputed: `${SOURCE_MARK} {label:q} holds {cell:q}, which is read as {value} like the other numbers, though the file's separator suggests {other}. Write it without a thousands separator, or with a fourth decimal.`,
  longLine: `${SOURCE_MARK} this line is longer than the rest, so its values may have shifted. Put quotes round a value that holds a comma or the separator.`,
  mergedRows: `${SOURCE_MARK} this row shares its name and load with another, by merged cells, and is sized with its own {label:q} alone. If they are one drum, give their sum in one row.`,
  asIssued: "{text}",

  // Hoists as they are built
  powerPerMotor:
    'Motor power {power:1} kW is taken as that of each of the {motors} motors. Write "each" or "total" in its label, or after the value.',
  powerInstalled:
    'The installed power {power:1} kW is taken as that of all {motors} motors together. Write "each" or "total" in its label, or after the value.',
  motorsUncounted: "Motor power is given for each motor, and one motor is assumed. Add Motors.",
  givenBesideMotors:
    "The given {fields} {fields?is|are} taken as that of all {motors} motors together. Check that, or leave Motors out and give the total Motor power.",
  severalDrums:
    "There are {drums} drums, and nothing is divided. Payload, falls, ropes, motors and power must all be those of one drum; once they are, give Drums as 1.",
  tackleAsWhole:
    "Tackle mass {whole:0} kg is taken as the whole, with the {parts:0} kg of its parts in it. If they come on top, give every dead weight as a part.",
  forcePerFall:
    "The force per fall, {force:0} N, is taken as that of each rope at the drum, though it may lack the reeving's efficiency. Give the Rope force per rope at the drum.",
  layersWithoutRope:
    "There are {layers} rope layers, but the torque is that of the first, at {diameter:0} mm. Add Rope diameter or Top layer diameter.",

  // Cross-checks
  forceMayBePerRope:
    'Rope force {force:0} N is taken as that of all {ropes} ropes together; per rope it would make {total:0} N. Write "total" or "per rope" in its label, or after the value.',
  oneRopeImplied:
    "One rope is assumed, from the offset and the span; {falls} falls on two ropes would double the rope force of {force:0} N, and its torque. Add Ropes on drum.",
  highEfficiency:
    "Efficiency {given:3} is used, though {maker}'s table has {table:3} for reeving and drum together. If it is that of the gearbox or of one sheave, leave it blank.",
  ropesOffCentre:
    "The {ropes} ropes are taken as symmetrical on the drum, so the offset is not used and the rope's share is {shared:0} N. Side by side they give a radial load of up to {sideBySide:0} N: give that as Radial load, or clear the offset.",
  radialUnderOneRope:
    "Radial load {given:0} N is used as given, though one rope may put its whole force of {force:0} N on the coupling. Add Drum mass, Rope offset and Bearing span.",
  upliftNotApplied:
    "The uplift of {uplift:1} % is not applied to the given design torque of {torque:0} Nm, which it would raise to {raised:0} Nm. Give the design torque with the uplift in it, and clear Uplift.",
  smallUplift:
    "An uplift of {uplift:2} % is used, though it may be a factor of {uplift:2} or a cell that shows {hundredfold:0} %. Give it under a header without a unit, as a per cent cell; if it is meant, raise the Service factor instead.",
  noTackleMass:
    'No tackle mass is given, and 0 is assumed. Add the hook block and all other dead weight, or write "0 kg".',
  fastDrum:
    "Drum speed {given:2} rpm is used, though motor speed and gear ratio give {derived:2} rpm, and so a larger torque. Correct one.",
  speedsDisagree:
    "The rope speed is {hook:1} m/min from the lifting speed, which is used, but {drum:1} m/min from the drum. Check the units, and that the reeving ratio is falls divided by ropes.",
  motorTooSmall:
    "The hoist uses {used:1} kW, but its motor power is {installed:1} kW. Check the motor, the speeds and the reeving.",
  spigotTooLarge:
    "The spigot of {size}, {spigot} mm, is not smaller than the drum diameter of {diameter:1} mm. Check that diameter and its unit, and that the coupling fits the drum.",
  ourAssumption: "{note} Have the maker confirm it.",
  suspectFigures:
    "Your catalogue gives {size} far more than is usual for its bore under {figures}. Check the figure and its unit.",

  // Couplings in service
  wearUnused: "The measured wear is not checked, for lack of an installed coupling. Add Installed coupling.",
  noWearLimit:
    "The measured wear of {wear:2} mm is not checked: {whose} gives no limit for {size}. Ask the maker for it.",
  directionsUnknown:
    "The wear of {wear:2} mm is held against the {limit:2} mm for one load direction; with two, the limit is {half:2} mm and {size} fails. Give Two load directions, yes or no.",

  // A replacement
  shaftSuspect: "The installed {size} cannot sit on this shaft: {bore}. Measure the shaft, and check the nameplate.",
  shaftUnknown: "No shaft diameter is given, and {size} takes {bore}. Add Shaft diameter.",
  otherBolts:
    "{size} takes {bolts} bolts, and the drum has {installed}. Have the maker drill to suit, or rework the drum.",
  holesUnknown: "The positions of the bolt holes are not known for {sizes}. Compare the makers' drawings.",
  notCompared: "The {features} cannot be compared, for lack of data. Compare the makers' drawings.",
  otherPosition:
    "The flange of {size} stands {position} mm from the hub's face, not {installed} mm. Check the drum's axial position.",
  higherYield:
    "{size} needs a drum flange with a yield strength of at least {strength} MPa. Check the drum's material.",
  lessMisalignment: "{size} allows a misalignment of {angle}°, not {installed}°. Check the alignment.",
  roleAssumed:
    "{sizes} {sizes?is|are} taken as a floating bearing. State fixed or floating under Bearing in your catalogue.",
  makerUnchecked: "{sizes} on this flange could not be checked by {maker}'s method. {reason}",

  // The largest payload
  givenHeld:
    "The given {fields} {fields?is|are} not raised with the payload. Work {fields?it|them} out anew for a larger payload, and check again.",
} as const;
