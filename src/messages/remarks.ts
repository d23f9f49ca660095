/** How a result came about. */
export const REMARKS = {
  /** A note that stands beside a figure in the catalogue data. */
  catalogueNote: "{note}",

  oneReading: "{label} {cell:q} is read as {value}, the only reading that a hoist can have.",
  classNotUsed: "{label} {cell:q} is {standard}, and is not used.",
  encoding: "The file is read as {encoding}; if names look wrong, choose another code page with --encoding.",

  motorsCounted: "Motor power: {motors} × {each:2} kW.",
  tackleAdded: "Tackle mass: {total:1} kg in all.",
  ropesCounted: "Rope force: {ropes} × {each:0} N.",
  topLayer: "The top layer counts: {diameter:1} mm.",

  ratioOne: "Reeving ratio 1 takes {maker}'s efficiency for ratio {ratio}.",
  largerLoad: "{quantity}: given {given:0} N and derived {derived:0} N differ by more than 5 %; the larger is used.",
  drumSpeeds:
    "Drum speed: {given:1} rpm is given and motor speed and gear ratio give {derived:1} rpm; they differ by more than 5 %, and the first is used.",
  ropeSpeeds:
    "Rope speed: {hook:1} m/min from the lifting speed and {drum:1} m/min from the drum differ by more than 5 %; the first is used.",
  usedPowers:
    "Used power: {given:1} kW is given and rope force and speed give {derived:1} kW; they differ by more than 5 %, and the first is used.",

  fromInstalled: "Torque from installed power.",
  fromUsed: "Torque from used power.",
  fromRope: "Torque from rope force.",
  fromDrum: "Torque from the given drum torque.",
  fromGiven: "Design torque as given.",
  basisAskedFor: "That basis was asked for; the largest gives {largest:0} Nm.",
  noMotorPower: "No motor power: that torque basis is missing.",
  noDrumDiameter: "No drum diameter: the torque from rope force is missing.",

  wholeRopeForce: "No rope offset and bearing span: the coupling takes the whole rope force.",
  radialUnchecked: "The radial load is used as given: without {missing} it cannot be checked.",

  checkedNotSelected: "The installed coupling is checked, not selected.",
  seriesUnused: "Series {series} is not used.",
  correctionAllows: "The corrected radial load would allow {size}.",
  noShaft: "No shaft diameter: the bore is not checked.",
  corrected: "The radial limit is corrected for unused torque.",
  ownSeries:
    "The coupling's figures are your own catalogue's. It is sized by {method}'s factors and efficiencies, with no corrected radial load.",
  onInstalledFlange: "It has the flange of the installed {installed}.",

  sameSize: "{size} carries the load, so the same size replaces it.",
  fitsTheDrum:
    "{size} has the flange of {installed} and carries the load, at {utilisation:0} % by {makers} {makers?method|methods}.",
  differences: "It differs in {differences}.",
  flangeUnknown:
    "Flange unknown: no size can be matched to {size} without its Spigot, Bolt circle and Width across flats. Add them to your catalogue. {outcome}",
  noSebSize: "{installed} is size {seb} of SEB 666212; for {size}, its maker states none.",
  onNewFlange: "On a new flange, {series} gives {size}.",

  payloadLimit:
    "The payload is limited by {check}. That speaks for the coupling alone, not for the rope, brake, gearbox or crane.",
  motorUsedUp:
    "The motor's {power:1} kW is used up at a payload of {payload} kg, before any loss in the gearbox; a larger motor raises the torque.",
  motorSpent: "The motor's {power:1} kW is used up by the tackle alone.",
  payloadUnrelated: "There is no largest payload: a torque and the radial load must both follow from Payload.",
  payloadNone: "There is no largest payload: {size} fails on {check} at any payload, on the largest torque basis.",
} as const;

/** Parts of sentences that also stand alone. */
export const PHRASES = {
  torqueOver: "torque {value} Nm > {limit} Nm",
  radialOver: "radial load {value} N > {limit} N",
  correctedRadialOver: "radial load {value} N > {limit} N (corrected)",
  wornOut: "wear {value} mm ≥ {limit} mm",
  wornOutBothWays: "wear {value} mm ≥ {limit} mm (two load directions)",
  bolts: "bolts",
  flangePosition: "flange position e1",
  misalignment: "misalignment",
  yourCatalogue: "your catalogue",
  underBore: "its minimum bore is {limit} mm and the shaft is {shaft} mm",
  overBore: "its maximum bore is {limit} mm and the shaft is {shaft} mm",
  otherSpline: "its bore needs the spline {spline}, reference diameter {limit} mm, and the shaft is {shaft} mm",
  inUnit: ", in {unit} or with its unit",
  lowest: "lowest",
  highest: "highest",
  loadedSpeed: "speed at which the full payload is lifted",
  someSpeed: "Drum speed (or Motor speed and Gear ratio)",
  someUsedPower: "Used power (or the rope's force and speed)",

  cmaaClass: "a CMAA crane service class",
  hmiClass: "an HMI or ASME hoist duty class",
  indianClass: "a class of IS 807 or IS 3177",
  craneGroup: "a group of the whole crane (A1 to A8)",
} as const;
