import { SERIES } from "../catalogue/catalogue";
import { MAX_SERVICE_FACTOR } from "../sizing/factors";
import { type Hoist, TORQUE_BASES } from "./hoist";
import type { UnitKind } from "./units";

/** How a number is read. Bounds are in our unit. */
export interface Measure {
  readonly kind: UnitKind;
  /** Our unit; "" for a plain number. */
  readonly unit: string;
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  /** It may be typed as `63:1`, which Excel stores as a time. */
  readonly ratio?: boolean;
  /** A bare number under this looks like the `likely` unit, and is refused. */
  readonly bare?: { readonly under: number; readonly likely: string };
  /** Text after the number that is no unit, and changes nothing. */
  readonly suffix?: RegExp;
}

/** One hoist column. This one description drives the reader, the form, the template and the docs. */
export interface Field {
  readonly key: keyof Hoist;
  readonly label: string;
  readonly help: string;
  /** Absent for names. */
  readonly measure?: Measure;
  readonly choices?: readonly string[];
  /** Other headers, in any case. */
  readonly aliases: readonly string[];
  /** Headers that count only in this exact case. */
  readonly exactAliases?: readonly string[];
  /** Whether most lists have it. */
  readonly common?: boolean;
}

/** No hoist comes near these bounds, and within them no equation overflows. */
export function measure(kind: UnitKind, unit: string, more: Partial<Measure> = {}): Measure {
  return { kind, unit, min: 1e-6, max: 1e12, ...more };
}

// Speeds have a ceiling because Excel can turn 12.5 into a date serial, and a high speed means a low torque.
const LIGHT_MASS = measure("mass", "kg", { bare: { under: 20, likely: "t" } });
const FORCE = measure("force", "N", { bare: { under: 1000, likely: "kN" } });
const TORQUE = measure("torque", "Nm", { bare: { under: 1000, likely: "kNm" } });
const POWER = measure("power", "kW");
const LENGTH = measure("length", "mm");
const TO_ONE = /^:\s*1$/;
const ISO_FIT = /^(?:[f-hkmnpr-uF-HKMNPR-U]|js|JS)[5-9]$/;

const split = (names: string): string[] => names.split(/,\s+/);

const DESCRIPTIONS = {
  name: {
    label: "Hoist",
    help: "Any name or tag.",
    aliases:
      split(`Hoist name, Hoist ID, Hoist tag, Hubwerk, Name, Tag, Crane, Crane name, Crane ID, Winch, Kran, Winde,
      Bezeichnung, Benennung, Equipment, Anlage, Kennzeichen, ID`),
    common: true,
  },
  payloadKg: {
    label: "Payload",
    help: "The largest load under the hook that this drum lifts.",
    measure: measure("mass", "kg", { bare: { under: 1000, likely: "t" } }),
    aliases:
      split(`m1, Q, SWL, WLL, Capacity, Lifting capacity, Load capacity, Hoist capacity, Crane capacity, Hook load,
      Safe working load, Working load limit, Rated load, Max. load, Maximum load, Useful load, Lifted load, Nutzlast, Traglast, Tragfähigkeit, Tragkraft,
      Nennlast, Nenntraglast, Hakenlast, Hublast`),
    common: true,
  },
  tackleMassKg: {
    label: "Tackle mass",
    help: "Hook block, grab or spreader, and hanging rope. Blank counts as 0.",
    measure: LIGHT_MASS,
    aliases: split(`m2, Tackle, Hook block, Hook block mass, Bottom block, Bottom block mass, Hook mass, Grab mass,
      Spreader mass, Lifting tackle, Suspension elements, Tragmittel, Tragmittelgewicht, Gewicht Tragmittel, Unterflasche,
      Gewicht Unterflasche, Unterflaschengewicht, Hakenflasche, Hakenflaschengewicht, Lastaufnahmemittel, Totlast`),
    common: true,
  },
  drumMassKg: {
    label: "Drum mass",
    help: "The drum with the rope on it.",
    measure: LIGHT_MASS,
    aliases:
      split(`mTr, Drum weight, Rope drum mass, Mass rope drum, Trommelgewicht, Gewicht Trommel, Seiltrommelgewicht,
      Gewicht Seiltrommel`),
    exactAliases: ["GT"],
    common: true,
  },
  reevingRatio: {
    label: "Reeving ratio",
    help: "Falls divided by ropes on the drum; or both, as 4/2.",
    measure: measure("count", "", { min: 1, max: 100, suffix: TO_ONE, ratio: true }),
    aliases: split(`iF, Ratio of reeving, Tackle ratio, Pulley ratio, Mechanical advantage, Flaschenzugübersetzung,
      Übersetzung Flaschenzug, Übersetzung des Flaschenzuges, Einscherverhältnis, Einscherungsverhältnis, Seilübersetzung`),
    exactAliases: ["ig"],
    common: true,
  },
  falls: {
    label: "Falls",
    help: "Load-bearing rope falls, in place of the reeving ratio.",
    measure: measure("count", "", { min: 1, max: 200, whole: true, suffix: /^(falls?|parts?|-?\s*fach|stränge)$/i }),
    aliases:
      split(`Rope falls, Load-bearing falls, Parts of line, Parts of rope, Stränge, Strangzahl, Stranganzahl, Seilstränge,
      Tragende Seilstränge, Tragende Stränge, Anzahl der tragenden Seilstränge`),
  },
  ropes: {
    label: "Ropes on drum",
    help: "Ropes that run onto the drum. An offset with a span implies 1.",
    measure: measure("count", "", { min: 1, max: 16, whole: true, suffix: /^(ropes?|seile?)$/i }),
    aliases: split(`Ropes, Drum ropes, Ropes to drum, Rope lines on drum, Rope ends, Seile, Seilzahl, Seilanzahl,
      Seile auf Trommel, Seile an Trommel, Seilstränge auf Trommel, Seilstränge zur Trommel, Auflaufende Seile,
      Auflaufende Seilstränge, Trommelseile, Seilabgänge, Seilabläufe`),
    common: true,
  },
  efficiency: {
    label: "Efficiency",
    help: "Overall, of reeving and drum. Blank takes the maker's table.",
    measure: measure("fraction", "", { min: 0.1, max: 1 }),
    aliases: split(`ηF, η, eta, etaF, Reeving efficiency, Efficiency of reeving, Tackle efficiency, Wirkungsgrad,
      Gesamtwirkungsgrad, Wirkungsgrad Flaschenzug, Flaschenzugwirkungsgrad, Seiltriebwirkungsgrad`),
  },
  bearings: {
    label: "Bearings",
    help: "Of the sheaves, for the efficiency table. Roller by default.",
    choices: ["roller", "slide"],
    aliases: split("Bearing, Bearing type, Sheave bearings, Lager, Lagerung, Lagerart, Lagertyp, Rollenlagerung"),
  },
  drumDiameterMm: {
    label: "Drum diameter",
    help: "To the middle of the rope.",
    measure: measure("length", "mm", { bare: { under: 50, likely: "m" } }),
    aliases: split(`DTr, Rope drum diameter, Drum pitch diameter, Drum PCD, Winding diameter, Barrel diameter,
      Trommeldurchmesser, Seiltrommeldurchmesser, Durchmesser Trommel, Durchmesser Seiltrommel, Wickeldurchmesser`),
    common: true,
  },
  drumSpeedRpm: {
    label: "Drum speed",
    help: "In place of motor speed and gear ratio.",
    measure: measure("rotation", "rpm", { max: 2000 }),
    aliases:
      split(`nTr, Drum rpm, Rope drum speed, Gearbox output speed, Output speed, Trommeldrehzahl, Seiltrommeldrehzahl,
      Drehzahl Trommel, Drehzahl Seiltrommel, Abtriebsdrehzahl`),
  },
  motorPowerKw: {
    label: "Motor power",
    help: "Installed power for this drum.",
    measure: POWER,
    aliases:
      split(`Pi, Installed power, Installed motor power, Power, Drive power, Motor rating, Motor output, Hoist motor power,
      Motorleistung, Installierte Leistung, Installierte Motorleistung, Antriebsleistung, Installierte Antriebsleistung,
      Leistung, Nennleistung, Motornennleistung, Hubmotorleistung`),
    exactAliases: ["Ni"],
    common: true,
  },
  usedPowerKw: {
    label: "Used power",
    help: "Power drawn at full load. Blank takes rope force times rope speed.",
    measure: POWER,
    aliases: split(`Pe, Used motor power, Consumed power, Absorbed power, Required power, Genutzte Leistung,
      Genutzte Motorleistung, Genutzte Antriebsleistung, Beharrungsleistung, Erforderliche Leistung`),
    exactAliases: ["Nc"],
  },
  motorSpeedRpm: {
    label: "Motor speed",
    help: "Rated speed of the motor.",
    measure: measure("rotation", "rpm", { max: 20000 }),
    aliases: split(
      "nM, Motor rpm, Base speed, Motor base speed, Input speed, Motordrehzahl, Motornenndrehzahl, Drehzahl Motor, Nenndrehzahl, Antriebsdrehzahl",
    ),
    common: true,
  },
  gearRatio: {
    label: "Gear ratio",
    help: "Motor speed divided by drum speed, as 20 or 20:1.",
    measure: measure("count", "", { min: 1, max: 1e5, suffix: TO_ONE, ratio: true }),
    aliases:
      split(`Gearbox ratio, Reduction ratio, Gear reduction, Reducer ratio, Getriebeübersetzung, Übersetzung Getriebe,
      Getriebeuntersetzung, Untersetzung`),
    exactAliases: ["iG"],
    common: true,
  },
  liftingSpeedMPerMin: {
    label: "Lifting speed",
    help: "Speed of the hook.",
    measure: measure("speed", "m/min", { max: 20000 }),
    aliases: split("vH, Hoisting speed, Hoist speed, Hook speed, Lift speed, Hubgeschwindigkeit, Hakengeschwindigkeit"),
  },
  driveGroup: {
    label: "Drive group",
    help: "M1 to M8, 1Em to 5m, or IB to V.",
    choices: ["M1", "M2", "M3", "M4", "M5", "M6", "M7", "M8"],
    aliases:
      split(`FEM group, FEM, FEM class, FEM 1.001, ISO group, ISO class, DIN 15020, DIN group, FEM/ISO, FEM/ISO group, Group,
      Duty group, Duty class, Mechanism group, Mechanism class, Engine group, Working group, Triebwerksgruppe,
      Triebwerkgruppe, FEM-Gruppe, Einstufung, Triebwerkseinstufung`),
    common: true,
  },
  serviceFactor: {
    label: "Service factor",
    help: `In place of the drive group, from the maker's lowest up to ${MAX_SERVICE_FACTOR}. Given both, the larger counts.`,
    measure: measure("count", ""),
    aliases: split("Cerf, Operating coefficient, Operating factor, Betriebsbeiwert, Betriebsfaktor"),
    exactAliases: ["F1", "SF"],
  },
  uplift: {
    label: "Uplift",
    help: "Raises the service factor. SIBRE advises 20 % to 40 % for high lifts, high speeds and three shifts.",
    measure: measure("fraction", "", { max: 3 }),
    aliases: split("Service factor uplift, Zuschlag, Aufschlag, Erhöhung"),
  },
  ropeOffsetMm: {
    label: "Rope offset",
    help: "One rope only: its least distance b from the coupling's rollers.",
    measure: LENGTH,
    aliases: split(
      "b, Offset, Rope distance, Min. rope distance, Min. rope offset, Min. Seilabstand, Seilabstand, Abstand Seil, Seilversatz",
    ),
  },
  bearingSpanMm: {
    label: "Bearing span",
    help: "One rope only: the distance l from the coupling's rollers to the far bearing.",
    measure: LENGTH,
    aliases: split(
      "l, Bearing distance, Bearing spacing, Bearing centres, Drum span, Lagerabstand, Stützweite Trommel",
    ),
  },
  ropeForceN: {
    label: "Rope force",
    help: "Of all ropes on the drum. The larger of this and the derived one counts.",
    measure: FORCE,
    aliases: split(`STr, Rope pull, Rope tension, Rope tensile force, Rope force on drum, Seilkraft, Seilzugkraft,
      Seilzugkraft an der Seiltrommel`),
    exactAliases: ["Tc", "GTr"],
  },
  radialLoadN: {
    label: "Radial load",
    help: "On the coupling. The larger of this and the derived one counts.",
    measure: FORCE,
    aliases: split("FRmax, FR, Radial force, Radiallast, Radialkraft, Radialbelastung"),
    exactAliases: ["CR"],
  },
  drumTorqueNm: {
    label: "Drum torque",
    help: "Without the service factor.",
    measure: TORQUE,
    aliases: split(`Torque without service factor, Load torque, Trommelmoment, Trommeldrehmoment, Lastmoment,
      Drehmoment ohne Betriebsbeiwert`),
  },
  designTorqueNm: {
    label: "Design torque",
    help: "With the service factor.",
    measure: TORQUE,
    aliases: split(`TAmax, Selection torque, Torque with service factor, Auslegungsmoment, Auslegungsdrehmoment,
      Bemessungsmoment, Drehmoment mit Betriebsbeiwert`),
  },
  shaftMm: {
    label: "Shaft diameter",
    help: "Of the gearbox output; for a spline, its reference diameter. Blank leaves the bore unchecked.",
    measure: measure("length", "mm", { bare: { under: 20, likely: "in" }, suffix: ISO_FIT }),
    aliases:
      split(`Shaft, Gearbox shaft, Output shaft, Gearbox shaft diameter, Output shaft diameter, Gearbox output shaft,
      Gearbox output shaft diameter, Bore, Bore diameter, Hub bore, Wellendurchmesser, Welle, Durchmesser Welle, Getriebewelle,
      Abtriebswelle, Abtriebswellendurchmesser, Getriebewellendurchmesser, Zapfendurchmesser, Wellenzapfen, Bohrung,
      Bohrungsdurchmesser`),
    common: true,
  },
  series: {
    label: "Series",
    help: "A series, or a maker for its standard series.",
    choices: SERIES.map(({ name }) => name),
    aliases: split("Coupling series, Coupling maker, Baureihe, Serie, Kupplungsbaureihe, Kupplungshersteller"),
    common: true,
  },
  torqueBasis: {
    label: "Torque basis",
    help: "Which torque counts. The largest by default.",
    choices: TORQUE_BASES,
    aliases: split("Basis, Momentenbasis, Drehmomentbasis, Berechnungsbasis"),
  },
  corrected: {
    label: "Corrected radial load",
    help: "Yes lets unused torque raise the radial rating.",
    choices: ["no", "yes"],
    aliases: split("Corrected, Radial correction, Korrigierte Radiallast, Radiallastkorrektur, Korrigiert"),
  },
  installed: {
    label: "Installed coupling",
    help: "A size to check, in place of selecting one.",
    aliases: split(`Existing coupling, Fitted coupling, Current coupling, Installed size, Eingebaute Kupplung,
      Vorhandene Kupplung, Verbaute Kupplung, Installierte Kupplung, Ist-Kupplung`),
  },
} satisfies Record<keyof Hoist, Omit<Field, "key">>;

export const FIELDS: readonly Field[] = Object.entries(DESCRIPTIONS).map(([key, description]) => ({
  key: key as keyof Hoist,
  ...description,
}));

export const FIELD = Object.fromEntries(FIELDS.map((field) => [field.key, field])) as Record<keyof Hoist, Field>;

/** Under this header a bare number may be the falls or the ratio. */
export const PLAIN_REEVING: Field = {
  key: "falls",
  label: "Reeving",
  help: "Falls and ropes, as 4/2. A bare number is taken only with one rope.",
  measure: measure("count", "", { min: 1, max: 200 }),
  aliases: split("Rope reeving, Einscherung, Seileinscherung"),
};

/** Under this header a torque may or may not include the service factor, so it is never taken. */
export const PLAIN_TORQUE: Field = {
  key: "drumTorqueNm",
  label: "Torque",
  help: "Ambiguous: name the column Drum torque or Design torque.",
  measure: TORQUE,
  aliases: split("Output torque, Drehmoment, Moment, Abtriebsmoment, Abtriebsdrehmoment"),
};

/** The standard header: `Payload [kg]`. */
export function headerOf({ label, measure }: Field): string {
  return measure?.unit ? `${label} [${measure.unit}]` : label;
}
