/**
 * Why there is no result. Each names the cause and a mend that is safe to follow: doing what it says never gives a
 * smaller load than the cell stated. None says "row" or "column" of a user's figure, since a data sheet exchanges them.
 */
export const FAULTS = {
  inWords: "{text}",

  // One cell
  blank: "{label} is blank or 0. Give a value.",
  errorValue: "{label} holds the error {code}. Mend that cell.",
  someError: "{label} holds an error. Mend that cell.",
  unsaved: "{label} is a formula with no saved value. Open the workbook in Excel, let it calculate and save it.",
  notANumber:
    "{label} {cell:q} is not a number. Give one figure{inUnit}: of a sum or a product the whole, of a range the {worst}.",
  wordsAfterNumber:
    "{label} {cell:q} has words that are not understood, and may change its meaning. It means: {meaning}",
  keepWords: "{text} Keep {words:q} with the figure.",
  raisedDigits: "{label} {cell:q} has superscript digits, which may be a footnote. Type the figure alone.",
  struckDigits: "{label} {cell:q} has struck-out digits. Type the figure that holds, and nothing else.",
  twoReadings: "{label} {cell:q} is ambiguous: {large} or {small}? Write {offer:q} or {otherOffer:q}.",
  perMinute: "{label} {cell:q} may end in the unit 1/min or /min. Put a space before the unit.",
  negative: "{label} {cell:q} is negative. Give it without the sign.",
  notWhole: "{label} {cell:q} must be a whole number.",
  belowRange: "{label} {cell:q} is out of range: no hoist has less than {bound}. Check the figure and its unit.",
  aboveRange:
    "{label} {cell:q} is out of range: no hoist has more than {bound}. Check the figure and its unit, and that Excel has not made a date of it.",
  looksLikeOtherUnit:
    "{label} {cell:q} is very small for {unit} and looks like {likelyName}. Write the unit: {offer:q} or {otherOffer:q}.",
  looksLikePerCent: '{label} {cell:q} is over 1 and looks like per cent. Write "{value} %".',
  looksLikeFactor:
    '{label} {cell:q} is over 1, and may be a factor. Write it in per cent: a factor of {value} is "{perCent} %".',
  ratioAsTime:
    "{label} {cell:q} is a time: Excel turns {ratio}:1 into one. Type {ratio}, in a cell formatted as a number.",
  reevingAsDate:
    "{label} {cell:q} is a date: Excel turns text such as 4/2 into one. Format the cell as text and type it again, or start with an apostrophe.",
  hoursADay: "Hours {hours} looks like hours a day. Give the total running time of the whole service life.",
  twoCapacities: "{label} {cell:q} is two hoists. Give each its own row (in a data sheet, its own column).",
  twoSpeeds:
    "{label} {cell:q} gives two speeds, and the lower is no creep speed. Give the one at which the full payload is lifted.",

  // Units
  unitUnknown: "{label} {cell:q}: the unit {unit:q} is not known. Convert the figure to {units:or}.",
  unitOfWrongKind: "{label} {cell:q}: the unit {unit:q} is of the wrong kind. Give a figure in {units:or}.",
  unitAmbiguous:
    "{label} {cell:q}: the unit {unit:q} is ambiguous. Write which is meant: t (metric), short tons or long tons.",
  unitsDisagree: "{label} {cell:q} is given the units {units:q}. Find out which holds, and state it in both places.",

  // Names
  unknownChoice: "{label} {cell:q} is not known. Use {choices:or}.",
  unknownGroup: "{label} {cell:q} is not a known drive group. Give the mechanism's: M1 to M8, 1Em to 5m, or IB to V.",
  groupsInOneCell: "{label} {cell:q} names different drive groups. Give the one that holds; if unsure, the highest.",
  groupAgainstSpectrum:
    "{label} {cell:q} does not agree with itself: its load spectrum and class of use give M{group}. Correct it; if unsure, give the higher group.",
  wholeNumberAsGroup:
    "{label} {cell:q} is ambiguous. Write the group in full, with its M or m, or put a factor under Service factor.",
  otherDutyClass:
    "{label} {cell:q} is {standard}, which no maker converts into a drive group. Give the hoist mechanism's group (M1 to M8), or a Service factor.",
  groupNeeded: "Group is blank. Give the drive group, or the service factor.",
  unknownSpectrum: "Spectrum {cell:q} is not known. Give L1 to L4, or a factor km over 0 and up to 1.",
  unknownSeries: "{label} {cell:q} is not a series that DrumCoup has data for. It has {series}.",
  seriesForSize: "{label} {cell:q} names a series, not a size. Add the size from the coupling's nameplate or drawing.",
  unknownSize: "{label} {cell:q} is not a size that DrumCoup has data for. Check it against the nameplate.",
  mistypedSize:
    "{label} {cell:q} is not a size of {series}. Check it against the nameplate: it may be a slip for {sizes:or}.",
  otherMaker:
    "{label} {cell:q} is a coupling of {maker}, for which DrumCoup holds no data; a size with the same number is no equivalent. Compare the loads with that maker's ratings, or enter those in your own catalogue.",
  noData: "{maker} publishes no data for {series}: ask the maker.",

  // Reeving
  fallsAsRatio:
    '{label} {cell:q} counts falls, and the ratio needs the ropes too. Write "{falls}/" and the ropes on the drum.',
  notAReeving:
    "{label} {cell:q} is not a number. Give all load-bearing falls and the ropes on the drum, as falls/ropes; of a range the lowest.",
  partsDoubled:
    "{label} {cell:q} is counted both ways in the trade. Give all load-bearing falls and the ropes on the drum, as falls/ropes.",
  plainReeving:
    "Reeving {number} is ambiguous: the falls or the ratio? Give all load-bearing falls and the ropes on the drum, as falls/ropes.",
  reevingsDisagree: "Reeving {given} does not agree with {other} {figure}. Count the falls and ropes, and correct one.",
  fewerFallsThanRopes: "Falls {falls} is less than Ropes on drum {ropes}. Count both, and correct one.",
  ratioAgainstFalls:
    "Reeving ratio {ratio} does not agree with {falls} falls on {ropes} ropes, which give {derived:3}. Count the falls and ropes, and correct one.",

  // Labels that clash
  plainTorque:
    "{label:q} is ambiguous. Name it Design torque if it includes the service factor, and else Drum torque; keep its unit.",
  labelsDisagree:
    "{labels:q} both give the {field}, and differ. Make them agree; if unsure, keep the one that gives the larger load.",
  labelsMayBeParts:
    "{labels:q} both give the {field} in one unit, so they may be two parts. Give their sum once, or one alone if it is the whole.",
  hoistsSideBySide:
    "{labels:q} belong to two hoists side by side. Give each its own row (in a data sheet, its own column).",
  motorCounts:
    "{label} {cell:q} counts {count} motors, but Motors is {motors}. Count those on this drum, and correct one.",
  secondFigure:
    "{label:q} has two figures, {first:q} and {second:q}. Keep the one that is built, or head each column with its hoist's name.",
  shiftedLine:
    "The line has more values than the header has names, so some may be in the wrong column. Put quotes round a value that holds the separator, or name every column.",
  faultyLabel: "A label after {after:q} is an error value. Mend it.",

  // The list
  noHeader:
    'No header row was found, nor labels down a column. Include the names of the figures, such as "Payload [kg]" or "Design torque [Nm]", or give a map for your own.',
  noHoists: "The list has a header, but no hoist under it.",
  tooManyRows: "The list has more than {most} rows. Split it, or select only its rows.",
  tooManyColumns: "The list has more than {most} columns. Select only its columns.",
  noKnownLabel:
    'None of the labels names a hoist column, such as "Payload [kg]". Give the labels first, then the values.',
  labelsAndValues: "There are {labels} labels and {values} values. Give two ranges of one length.",
  tooManyLabels: "There are more than {most} labels. Select only the hoist's.",
  notOneLine: "Labels must be one row or one column. For a whole list, use SIZE.",
  severalHoists: "Values holds several hoists. Give one hoist's values, with their units if need be, or use SIZE.",
  allBlank: "Every value is blank. Fill in the hoist's data.",
  unknownResult: "{label} {cell:q} is not a result. Use {results:or}, or a name that PROPERTY takes.",
  mapReadAs:
    'The map reads {label:q} as {readAs:q}, which is no hoist column. Write one such as "Payload [t]", or "ignore".',
  mapUnit: "The map reads {label:q} in {unit:q}, which is no unit of the {field}.",
  mapTwice: "The map reads {label:q} both as {first:q} and as {second:q}. Keep one.",
  mapShape: "A map has two columns, Label and Read as. Select both.",

  // The user's own catalogue
  inCatalogue: "Row {row} of your catalogue{name}: {text}",
  noCatalogueHeader:
    'Your catalogue has no header. It needs "Coupling", "Rated torque [Nm]", "Rated radial load [N]", "Bore min. [mm]" and "Bore max. [mm]", in these or other units.',
  catalogueLacks: "The header lacks {missing}. Add {missing?it|them}, with the unit.",
  peakTorque:
    "{label:q} is not taken as the Rated torque, since it may be a peak torque. Add the torque that the maker rates for continuous service, as Rated torque.",
  catalogueTwice: "{labels:q} both give the {field}. Keep one.",
  unitMissing: "{label} {cell:q} has no unit. Put the maker's unit into the header, in square brackets.",
  ratingMissing: "{label} is blank. Give the maker's figure; a size cannot be listed without it.",
  nameMissing: "Coupling is blank. Give the size's designation.",
  nameTooLong: "{label} has more than {most} characters. Shorten it.",
  nameIsOurs: "{label} {cell:q} is a name in DrumCoup's own catalogues. Give yours another.",
  nameTwice: "That name is given in row {first} too. Give each size a name of its own.",
  notInOrder: "{smaller} {low} mm is over {larger} {high} mm. Check both, and their units.",
  tooManySizes: "Your catalogue has more than {most} sizes. Keep those that you need.",

  // Ranges as arguments
  notOneValue: "{label} takes one value, not a range. Give a single cell.",
  shapesDiffer: "The ranges differ in shape ({shapes}). Give ranges of one shape.",
  rangeTooLarge: "A range may have {rows} rows and {columns} columns. Select only the list.",

  // The loads
  factorTooLow: "Service factor {factor} is outside {maker}'s range of {lowest} to {highest}. Give at least {lowest}.",
  factorTooHigh:
    "Service factor {factor} is outside {maker}'s range of {lowest} to {highest}. If it is meant, give {highest} with an Uplift of {uplift} %.",
  noEfficiency:
    "Reeving ratio {ratio:3} is not in {maker}'s efficiency table (whole ratios from {first} to {last}). Give the Efficiency of reeving and drum together.",
  noGroup: "Drive group is blank, so there is no design torque. Add it, or a Service factor.",
  noTorque: "There is no torque. Add {forPower}; or {forRope}; or Drum torque; or Design torque.",
  noTorqueNorGroup:
    "There is no torque. Add {forPower}; or {forRope}; or Drum torque; or Design torque. All but the last need the Drive group too.",
  basisLacks: "Torque basis {basis:q} needs {missing}. Add that, or clear the basis.",
  noRadialLoad:
    "{missing} {missing?is|are} blank, so there is no radial load. Add {missing?it|them}, or give the Radial load.",
  offsetPastSpan:
    "Rope offset {offset} mm must be less than Bearing span {span} mm. Measure both from the coupling: the offset to the rope, the span to the far bearing.",
  radialUnderRope:
    "Radial load {given:1} N is less than the {share:0} N from the rope alone. Correct it, or add the Drum mass.",
  correctionNeedsGroup: "{maker}'s corrected radial load needs the Drive group or a Service factor. Add one.",

  // The size
  noneCarries:
    "No {series} size carries the load. The largest, {size}, fails: {failures}. Check the input, or ask the maker.",
  shaftTooLarge: "{size} is the largest size, but {bore}. Change the shaft or the series.",
  shaftDoesNotFit: "{size} is the smallest size that carries the load, but {bore}. Change the shaft or the series.",
  installedFails: "{size} fails: {failures}.",
  newFlange:
    "The drum needs a new flange: no size on that of {installed} carries the load and takes the shaft. {outcome}",
  noCorrectedLoad: "{size} has no corrected load: {failures}. Take a larger size.",

  // Catalogue figures
  splinedBore: "{size} has no figure for {label:q}. Its hub is splined: ask for spline_diameter.",
  figureAbsent: "{size} has no figure for {label:q}. {gap} Ask the maker.",
  figureUnpublished: "{size} has no figure for {label:q}. {maker} publishes none. Ask the maker.",
  figureNotOwned: "{size} has no figure for {label:q} in your catalogue.",
  unknownProperty: "Name {cell:q} is not a property of {size}. Nearest: {names:or}.",
  noSuchTable: "The maker publishes no {table} table for {subject}. It has {others}.",
  outsideKeyways: "The keyway table (DIN 6885-1) covers shafts over {over} up to {upTo} mm; the shaft is {shaft} mm.",
  noKeywayRadius: "SIBRE gives r2 only for shafts over {over} mm. {note}",
  keyCount: "Keys {keys}: DIN 6892 counts one key or two. Give 1 or 2.",
  oversize: "Oversize {oversize} µm is over 1 % of the {bore} mm bore. Give it in µm, and the bore in mm.",
} as const;
