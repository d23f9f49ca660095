import type { Catalogue } from "../catalogue/catalogue";
import { DIRECTIONS, type FieldKey, TORQUE_BASES } from "./hoist";
import {
  count,
  DRUM_DIAMETER,
  FORCE,
  ISO_FIT,
  LIGHT_MASS,
  type Measure,
  measure,
  POWER,
  TO_ONE,
  TORQUE,
} from "./measures";

/** One hoist column. This one description drives the reader, the form, the template and the docs. */
export interface Field {
  readonly key: FieldKey;
  readonly label: string;
  readonly help: string;
  /** The loads that cannot be given while this field is at fault. */
  readonly bears: "torque" | "radial load" | "both" | "neither";
  /** Absent for names. */
  readonly measure?: Measure;
  /** The series are the catalogue's: see `choicesOf`. */
  readonly choices?: readonly string[];
  /** Other headers, in any case. */
  readonly aliases: readonly string[];
  /** Headers that count only in this exact case. */
  readonly exactAliases?: readonly string[];
  /** Letters that count only among other symbols, and where nothing else gives the field. */
  readonly letters?: readonly string[];
  /** Whether most lists have it. */
  readonly common?: boolean;
  /** A part of the tackle mass. */
  readonly part?: boolean;
}

export const MAX_SERVICE_FACTOR = 3;

const split = (names: string): string[] => names.split(/,\s+/);

/** A dead weight under the drum. Each name counts with and without "mass" or "Gewicht". */
function part(label: string, names: string): Omit<Field, "key"> {
  const help = "A part of the tackle mass. The parts add up.";
  return { label, help, bears: "both", measure: LIGHT_MASS, aliases: split(names), part: true };
}

// Speeds have a ceiling because Excel can turn 12.5 into a date serial, and a high speed means a low torque.
const DESCRIPTIONS = {
  name: {
    label: "Hoist",
    help: "Any name or tag.",
    bears: "neither",
    aliases:
      split(`Hoist name, Hoist ID, Hoist tag, Hubwerk, Name, Tag, Crane, Crane name, Crane ID, Winch, Kran, Winde,
      Bezeichnung, Benennung, Equipment, Anlage, Kennzeichen, ID`),
    common: true,
  },
  payloadKg: {
    label: "Payload",
    help: "The largest load under the hook that this drum lifts.",
    bears: "both",
    measure: measure("mass", "kg", { bare: { under: 1000, likely: "t" }, pair: "two hoists" }),
    aliases: split(`m1, Q, SWL, WLL, Capacity, Lifting capacity, Load capacity, Hoist capacity, Crane capacity,
      Hook load, Safe working load, Working load limit, Rated load, Max. load, Maximum load,
      Useful load, Lifted load, Nutzlast, Traglast, Tragfähigkeit, Tragkraft, Nennlast, Nenntraglast,
      Hakenlast, Hublast, Payload under hook, Useful load to be lifted, Useful load lifted,
      Useful load lifted corresponding to the drum system considered, Hoisting capacity`),
    common: true,
  },
  tackleMassKg: {
    label: "Tackle mass",
    help: 'All dead weight: hook block, grab or spreader, hanging rope. "0 kg" says that there is none.',
    bears: "both",
    measure: LIGHT_MASS,
    aliases: split(`m2, Tackle, Lifting tackle, Suspension elements, Tragmittel, Tragmittelgewicht,
      Gewicht Tragmittel, Totlast, Suspension elements mass, Tackle and ropes, Load of tackle and ropes,
      Own weight of hoist, Own weight of the hoist mechanism`),
    letters: ["G"],
    common: true,
  },
  drumMassKg: {
    label: "Drum mass",
    help: "The drum with the rope on it.",
    bears: "radial load",
    measure: LIGHT_MASS,
    aliases: split(`mTr, Drum weight, Rope drum mass, Mass rope drum, Trommelgewicht, Gewicht Trommel,
      Seiltrommelgewicht, Gewicht Seiltrommel, Own weight of drum and cables,
      Own weight of the drum with its cabled and coupling parts linked to it, Drum mass with rope`),
    letters: ["W"],
    exactAliases: ["GT"],
    common: true,
  },
  reevingRatio: {
    label: "Reeving ratio",
    help: "Falls divided by ropes on the drum; or both, as 4/2.",
    bears: "both",
    measure: measure("count", "", { min: 1, max: 100, suffix: TO_ONE, ratio: true, dividesLoad: true }),
    aliases: split(`iF, Ratio of reeving, Tackle ratio, Pulley ratio, Mechanical advantage, Flaschenzugübersetzung,
      Übersetzung Flaschenzug, Übersetzung des Flaschenzuges, Einscherverhältnis,
      Einscherungsverhältnis, Seilübersetzung, Transmission ratio of tackle,
      Transmission gain ratio of the hoist`),
    exactAliases: ["ig"],
    common: true,
  },
  falls: {
    label: "Falls",
    help: "All load-bearing rope falls, in place of the reeving ratio.",
    bears: "both",
    measure: { ...count(200, /^-?\s*fach$/i), dividesLoad: true },
    aliases:
      split(`Rope falls, Falls/ropes, Stränge/Seile, Load-bearing falls, Parts of line, Parts of rope, Stränge, Strangzahl, Stranganzahl,
      Seilstränge, Tragende Seilstränge, Tragende Stränge, Anzahl der tragenden Seilstränge,
      Load bearing rope lines, Total amount of strands in the hoist mechanism`),
  },
  ropes: {
    label: "Ropes on drum",
    help: "All ropes that run onto the drum. An offset with a span implies 1.",
    bears: "both",
    measure: count(16, /^(ropes?|seile?)$/i),
    aliases: split(`Ropes, Drum ropes, Ropes to drum, Rope lines on drum, Rope ends, Seile, Seilzahl, Seilanzahl,
      Seile auf Trommel, Seile an Trommel, Seilstränge auf Trommel, Seilstränge zur Trommel,
      Auflaufende Seile, Auflaufende Seilstränge, Trommelseile, Seilabgänge, Seilabläufe,
      Rope lines arriving on the drum, Total amount of strands getting out of the drum`),
    common: true,
  },
  efficiency: {
    label: "Efficiency",
    help: "Overall, of reeving and drum. Blank takes the maker's table.",
    bears: "both",
    measure: measure("fraction", "", { min: 0.1, max: 1, dividesLoad: true }),
    aliases: split(`ηF, η, eta, etaF, Reeving efficiency, Efficiency of reeving, Tackle efficiency, Wirkungsgrad,
      Gesamtwirkungsgrad, Wirkungsgrad Flaschenzug, Flaschenzugwirkungsgrad, Seiltriebwirkungsgrad,
      Efficiency of the rope drum and tackle, Wirkungsgrad von Seiltrommel und Flaschenzug`),
  },
  bearings: {
    label: "Bearings",
    help: "Of the sheaves, for the efficiency table. Roller by default.",
    bears: "both",
    choices: ["roller", "slide"],
    aliases: split("Bearing, Bearing type, Sheave bearings, Lager, Lagerung, Lagerart, Lagertyp, Rollenlagerung"),
  },
  drumDiameterMm: {
    label: "Drum diameter",
    help: "To the middle of the rope, on the first layer.",
    bears: "torque",
    measure: DRUM_DIAMETER,
    aliases:
      split(`DTr, Rope drum diameter, Drum pitch diameter, Drum PCD, Rope drum PCD, Winding diameter, Barrel diameter,
      Trommeldurchmesser, Seiltrommeldurchmesser, Durchmesser Trommel, Durchmesser Seiltrommel,
      Wickeldurchmesser, Core diameter, Drum barrel diameter, Drum core diameter, Kerndurchmesser,
      Trommelkerndurchmesser, Effective winding diameter in the drum,
      Diameter to the drum roll in respect of the midpoint of the rope,
      Seiltrommel-Durchmesser bezogen auf Seilmitte`),
    letters: ["D"],
    common: true,
  },
  drumSpeedRpm: {
    label: "Drum speed",
    help: "In place of motor speed and gear ratio.",
    bears: "torque",
    measure: measure("rotation", "rpm", { max: 2000, worstWhenLeast: true }),
    aliases: split(`nTr, Drum rpm, Rope drum speed, Gearbox output speed, Output speed, Trommeldrehzahl,
      Seiltrommeldrehzahl, Drehzahl Trommel, Drehzahl Seiltrommel, Abtriebsdrehzahl,
      Rotation speed of the rope drum, Rotating speed of the drum`),
    letters: ["n"],
  },
  motorPowerKw: {
    label: "Motor power",
    help: 'For this drum. Of several motors, write "2 x 55", or say "each" or "total".',
    bears: "torque",
    measure: POWER,
    aliases: split(`Pi, Installed power, Installed motor power, Power, Drive power, Motor rating, Motor output,
      Hoist motor power, Motorleistung, Installierte Leistung, Installierte Motorleistung,
      Antriebsleistung, Installierte Antriebsleistung, Leistung, Nennleistung, Motornennleistung,
      Hubmotorleistung, Installed drive power, Gesamtleistung, Gesamtmotorleistung`),
    exactAliases: ["Ni"],
    common: true,
  },
  usedPowerKw: {
    label: "Used power",
    help: "Power drawn at full load. Blank takes rope force times rope speed.",
    bears: "torque",
    measure: POWER,
    aliases: split(`Pe, Used motor power, Consumed power, Absorbed power, Required power, Genutzte Leistung,
      Genutzte Motorleistung, Genutzte Antriebsleistung, Beharrungsleistung, Erforderliche Leistung`),
    letters: ["N"],
    exactAliases: ["Nc"],
  },
  motorSpeedRpm: {
    label: "Motor speed",
    help: "Rated speed of the motor.",
    bears: "torque",
    measure: measure("rotation", "rpm", { max: 20000, worstWhenLeast: true }),
    aliases: split(
      "nM, Motor rpm, Base speed, Motor base speed, Input speed, Motordrehzahl, Motornenndrehzahl, Drehzahl Motor, Nenndrehzahl, Antriebsdrehzahl",
    ),
    common: true,
  },
  gearRatio: {
    label: "Gear ratio",
    help: "Motor speed divided by drum speed, as 20 or 20:1.",
    bears: "torque",
    measure: measure("count", "", { min: 1, max: 1e5, suffix: TO_ONE, ratio: true }),
    aliases: split(`Gearbox ratio, Reduction ratio, Gear reduction, Reducer ratio, Getriebeübersetzung,
      Übersetzung Getriebe, Getriebeuntersetzung, Untersetzung, Gearbox reduction,
      Gearbox reduction ratio`),
    exactAliases: ["iG"],
    common: true,
  },
  liftingSpeedMPerMin: {
    label: "Lifting speed",
    help: "Speed of the hook.",
    bears: "torque",
    measure: measure("speed", "m/min", { max: 20000, pair: "creep speed" }),
    aliases: split("vH, Hoisting speed, Hoist speed, Hook speed, Lift speed, Hubgeschwindigkeit, Hakengeschwindigkeit"),
  },
  driveGroup: {
    label: "Drive group",
    help: "M1 to M8, 1Em to 5m, or IB to V.",
    bears: "torque",
    choices: ["M1", "M2", "M3", "M4", "M5", "M6", "M7", "M8"],
    aliases: split(`FEM group, FEM, FEM class, FEM 1.001, ISO group, ISO class, DIN 15020, DIN group, FEM/ISO,
      FEM/ISO group, Group, Duty group, Duty class, Hoist duty class, Hoist duty group,
      Mechanism group, Mechanism class, Engine group,
      Working group, Triebwerksgruppe, Triebwerkgruppe, FEM-Gruppe, Einstufung, Triebwerkseinstufung,
      FEM 1970, ISO 4301, Mechanism classification`),
    common: true,
  },
  serviceFactor: {
    label: "Service factor",
    help: `In place of the drive group, from the maker's lowest up to ${MAX_SERVICE_FACTOR}. Given both, the larger counts.`,
    bears: "torque",
    measure: measure("count", "", { max: 100 }),
    aliases: split(`Cerf, Operating coefficient, Operating factor, Betriebsbeiwert, Betriebsfaktor, Ceff,
      Required operating coefficient, Required operating coefficient for engine groups,
      Required operating coefficient for engine groups by operating time group and load collective,
      Necessary service factor for drive groups, Erforderlicher Betriebsbeiwert für Triebwerksgruppen`),
    exactAliases: ["F1", "SF"],
  },
  uplift: {
    label: "Uplift",
    help: "Raises the service factor. SIBRE advises 20 % to 40 % for high lifts, high speeds and three shifts.",
    bears: "torque",
    measure: measure("fraction", "", { max: 3 }),
    aliases: split("Service factor uplift, Zuschlag, Aufschlag, Erhöhung"),
  },
  ropeOffsetMm: {
    label: "Rope offset",
    help: "One rope only: its least distance b from the coupling's rollers.",
    bears: "both",
    measure: measure("length", "mm", { worstWhenLeast: true }),
    aliases: split(`b, Offset, Rope distance, Min. rope distance, Min. rope offset, Min. Seilabstand, Seilabstand,
      Abstand Seil, Seilversatz, Minimum distance from rope to middle of drum roll,
      Smallest distance from the rope to the middle of the barrel roller,
      Shortest possible distance from the cable in the drum to the centre of the coupling rollers,
      Kleinster Abstand von Seil zur Mitte Tonnenrolle`),
  },
  bearingSpanMm: {
    label: "Bearing span",
    help: "One rope only: the distance l from the coupling's rollers to the far bearing.",
    bears: "both",
    measure: measure("length", "mm"),
    aliases: split(`l, Bearing distance, Bearing spacing, Bearing centres, Drum span, Lagerabstand,
      Stützweite Trommel, Distance between the bearings, Distance between drum supports,
      Distance between middle of fixed bearing to middle of drum roll,
      Abstand zwischen Mitte Festlager zur Mitte Tonnenrolle`),
  },
  ropeForceN: {
    label: "Rope force",
    help: "Of all ropes on the drum. The larger of this and the derived one counts.",
    bears: "both",
    measure: FORCE,
    aliases: split(`STr, Rope pull, Rope tension, Rope tensile force, Rope force on drum, Seilkraft, Seilzugkraft,
      Seilzugkraft an der Seiltrommel, Total rope force, Rope force at drum, Rope pull on drum,
      Rope tension on drum, Gesamtseilkraft, Rope tensile force at the rope drum,
      Rope tensile force at the rope drum (including load of the suspension elements),
      Static load on the rope drum,
      Static total load at the drum including load of the hoist and the drum,
      Total pulling of cables to the drum including η`),
    exactAliases: ["Tc", "GTr"],
  },
  radialLoadN: {
    label: "Radial load",
    help: "On the coupling. The larger of this and the derived one counts.",
    bears: "radial load",
    measure: FORCE,
    aliases: split(`FRmax, FR, Radial force, Radiallast, Radialkraft, Radialbelastung, Radial load on coupling,
      Radial load that acts on the drum coupling, Radial load referred to the drum coupling,
      Radiallast einwirkend auf Tonnenkupplung`),
    exactAliases: ["CR"],
    letters: ["Fmax"],
  },
  drumTorqueNm: {
    label: "Drum torque",
    help: "Without the service factor.",
    bears: "torque",
    measure: TORQUE,
    aliases: split(`Torque without service factor, Load torque, Trommelmoment, Trommeldrehmoment, Lastmoment,
      Drehmoment ohne Betriebsbeiwert`),
  },
  designTorqueNm: {
    label: "Design torque",
    help: "With the service factor.",
    bears: "torque",
    measure: TORQUE,
    aliases: split(`TAmax, Selection torque, Torque with service factor, Auslegungsmoment, Auslegungsdrehmoment,
      Bemessungsmoment, Drehmoment mit Betriebsbeiwert`),
    exactAliases: ["Ms"],
    letters: ["Tmax"],
  },
  shaftMm: {
    label: "Shaft diameter",
    help: "Of the gearbox output; for a spline, its reference diameter. Blank leaves the bore unchecked.",
    bears: "neither",
    measure: measure("length", "mm", { bare: { under: 20, likely: "in" }, suffix: ISO_FIT }),
    aliases: split(`Shaft, Gearbox shaft, Output shaft, Gearbox shaft diameter, Output shaft diameter,
      Gearbox output shaft, Gearbox output shaft diameter, Bore, Bore diameter, Hub bore,
      Wellendurchmesser, Welle, Durchmesser Welle, Getriebewelle, Abtriebswelle,
      Abtriebswellendurchmesser, Getriebewellendurchmesser, Zapfendurchmesser, Wellenzapfen, Bohrung,
      Bohrungsdurchmesser, Gearbox output shaft with keyways`),
    letters: ["d"],
    common: true,
  },
  series: {
    label: "Series",
    help: "A series, or a maker for its standard series.",
    bears: "both",
    aliases: split("Coupling series, Coupling maker, Baureihe, Serie, Kupplungsbaureihe, Kupplungshersteller"),
    common: true,
  },
  torqueBasis: {
    label: "Torque basis",
    help: "Which torque counts. The largest by default.",
    bears: "torque",
    choices: TORQUE_BASES,
    aliases: split("Basis, Momentenbasis, Drehmomentbasis, Berechnungsbasis"),
  },
  corrected: {
    label: "Corrected radial load",
    help: "Yes lets unused torque raise the radial rating.",
    bears: "neither",
    choices: ["no", "yes"],
    aliases: split("Corrected, Radial correction, Korrigierte Radiallast, Radiallastkorrektur, Korrigiert"),
  },
  installed: {
    label: "Installed coupling",
    help: "A size to check, in place of selecting one.",
    bears: "neither",
    aliases: split(`Existing coupling, Fitted coupling, Current coupling, Installed size, Eingebaute Kupplung,
      Vorhandene Kupplung, Verbaute Kupplung, Installierte Kupplung, Ist-Kupplung`),
  },
  motors: {
    label: "Motors",
    help: "All motors that drive this drum.",
    bears: "torque",
    measure: count(16, /^(x|×|motors?|motoren|pcs\.?|stk\.?|stück|nos?\.?|off)$/i),
    aliases:
      split(`Motor qty, Motor quantity, Motor count, Motors qty, Motors quantity, Hoist motors, Motors on drum, Drives,
      Motoren, Motoranzahl, Motorenanzahl, Motorenzahl, Motorzahl, Hubmotoren, Antriebe`),
  },
  drums: {
    label: "Drums",
    help: "Drums of the hoist. Nothing is divided by it: all other data must be those of one drum.",
    bears: "neither",
    measure: count(16, /^(x|×|drums?|trommeln?|pcs\.?|stk\.?|stück|nos?\.?|off)$/i),
    aliases: split(
      "Drum qty, Drum quantity, Drum count, Drums qty, Rope drums, Trommeln, Seiltrommeln, Trommelanzahl, Trommelzahl",
    ),
  },
  layers: {
    label: "Layers",
    help: "Rope layers on the drum. The top one counts.",
    bears: "torque",
    measure: count(30, /^-?\s*(layers?|lagen?|lagig)$/i),
    aliases: split(`Rope layers, Drum layers, Layers on drum, Winding layers, Layer count, Lagen, Seillagen, Lagenzahl,
      Lagenanzahl, Wickellagen`),
  },
  ropeDiameterMm: {
    label: "Rope diameter",
    help: "Needed only with several layers.",
    bears: "torque",
    measure: measure("length", "mm", { max: 300, bare: { under: 4, likely: "in" } }),
    aliases: split("Wire rope diameter, Cable diameter, Seildurchmesser, Durchmesser Seil, Seilnenndurchmesser"),
  },
  topLayerDiameterMm: {
    label: "Top layer diameter",
    help: "To the middle of the outermost rope. It counts where it is the larger.",
    bears: "torque",
    measure: DRUM_DIAMETER,
    aliases:
      split(`Outer layer diameter, Outermost layer diameter, Last layer diameter, Top layer PCD, Full drum diameter,
      Drum diameter top layer, Drum diameter on top layer, Durchmesser oberste Lage, Durchmesser äußerste Lage`),
  },
  forcePerRopeN: {
    label: "Rope force per rope",
    help: "Of one rope at the drum. It is multiplied by Ropes on drum.",
    bears: "both",
    measure: FORCE,
    aliases: split("Line pull, Rope line pull, Fall tension, Strangkraft, Strangzug, Strangzugkraft, Seilstrangkraft"),
  },
  hookBlockKg: part(
    "Hook block",
    "Bottom block, Lower block, Load block, Travelling block, Traveling block, Hook mass, Unterflasche, Unterflaschen, Hakenflasche, Hakenflaschen",
  ),
  spreaderKg: part("Spreader", "Container spreader, Lifting attachment, Attachment, Lastaufnahmemittel"),
  liftingBeamKg: part(
    "Lifting beam",
    "Spreader beam, Spreader bar, Ladle beam, Hook beam, Traverse, Traversen, Lasttraverse",
  ),
  grabKg: part("Grab", "Grab bucket, Grapple, Clamshell, Greifer"),
  magnetKg: part("Magnet", "Lifting magnet, Magnets, Lasthebemagnet"),
  tongsKg: part("Tongs", "Tong, Slab tongs, Coil tongs, Zange, Zangen"),
  ladleKg: part("Ladle", "Empty ladle, Pfanne, Pfannen, Gießpfanne"),
  hangingRopeKg: part(
    "Hanging rope",
    "Rope mass, Ropes mass, Wire rope mass, Suspended rope, Seilgewicht, Gewicht Seil",
  ),
  addedMassKg: {
    ...part("Added mass", "Additional mass, Extra mass, Other mass, Zusatzgewicht"),
    help: "Any other dead weight. It is always added to the tackle mass.",
  },
  wearMm: {
    label: "Measured wear",
    help: "Of the installed coupling, as read from its wear indicator.",
    bears: "neither",
    measure: measure("length", "mm", { max: 100 }),
    aliases: split(`Wear, Wear measured, Wear reading, Coupling wear, Actual wear, Verschleiß, Gemessener Verschleiß,
      Verschleiß gemessen, Kupplungsverschleiß, Ist-Verschleiß`),
  },
  twoDirections: {
    label: "Two load directions",
    help: "Yes where the torque reverses, which halves the wear limit.",
    bears: "neither",
    choices: DIRECTIONS,
    aliases: split(`Two directions, Both load directions, 2 load directions, Zwei Lastrichtungen,
      Zwei Belastungsrichtungen, Wechselnde Lastrichtung`),
  },
} satisfies Record<FieldKey, Omit<Field, "key">>;

export const FIELDS: readonly Field[] = Object.entries(DESCRIPTIONS).map(([key, description]) => ({
  key: key as FieldKey,
  ...description,
}));

export const FIELD = Object.fromEntries(FIELDS.map((field) => [field.key, field])) as Record<FieldKey, Field>;

/** Under this header a bare number may be the falls or the ratio. */
export const PLAIN_REEVING: Field = {
  key: "falls",
  bears: "both",
  label: "Reeving",
  help: "Falls and ropes, as 4/2. A bare number is taken only with one rope.",
  measure: measure("count", "", { min: 1, max: 200, dividesLoad: true }),
  aliases: split("Rope reeving, Einscherung, Seileinscherung"),
};

/** Under this header a torque may or may not include the service factor, so it is never taken. */
export const PLAIN_TORQUE: Field = {
  key: "drumTorqueNm",
  bears: "torque",
  label: "Torque",
  help: "Ambiguous: name the column Drum torque or Design torque.",
  measure: TORQUE,
  aliases: split("Output torque, Drehmoment, Moment, Abtriebsmoment, Abtriebsdrehmoment"),
};

/** Under this header stands a drive group, or the class of another standard, which is never converted. */
export const DUTY_CLASS: Field = {
  key: "driveGroup",
  bears: "torque",
  label: "Class",
  help: "Counts only where it holds a drive group and no other column does.",
  aliases: split(
    "Klasse, Classification, Service class, Hoist class, Crane class, Crane group, Kranklasse, Krangruppe",
  ),
};

/** Headers that are no field's own. */
export const OTHER_HEADERS: readonly Field[] = [PLAIN_REEVING, PLAIN_TORQUE, DUTY_CLASS];

/** What a drop-down offers for a field; the first is the default. */
export function choicesOf(field: Field, catalogue: Catalogue): readonly string[] | undefined {
  return field === FIELD.series ? catalogue.series.map(({ name }) => name) : field.choices;
}

/** The standard header: `Payload [kg]`. */
export function headerOf({ label, measure }: Field): string {
  return measure?.unit ? `${label} [${measure.unit}]` : label;
}
