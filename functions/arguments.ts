import { DEFAULT_SERIES } from "../src/catalogue/catalogue";
import { findSeries, findSize } from "../src/catalogue/find";
import { KEYWAY_NAMES } from "../src/catalogue/keyways";
import type { Bearings } from "../src/catalogue/model";
import { findSubject, findTableName } from "../src/catalogue/tables";
import { invalid, Problem } from "../src/messages/problem";
import { type Duty, dutyReader } from "../src/reading/duty";
import { FIELD } from "../src/reading/fields";
import { measure } from "../src/reading/measures";
import { blank, type Input, optionalQuantity, quantity } from "../src/reading/inputs";
import { byName, choice, type NameReader, readBearings, readYesNo } from "../src/reading/names";
import { NO_EVIDENCE } from "../src/reading/numbers";
import { QuantityReader } from "../src/reading/quantity";
import { readReeving } from "../src/reading/reeving";
import { RESULT_COLUMNS, resultPlace } from "../src/reading/result-columns";
import type { Hoist } from "../src/reading/hoist";
import { listed, quoted } from "../src/common/text";

/** How each argument is read. One that is also a hoist column is read as that column is. */

function needed(key: keyof Hoist, label = FIELD[key].label): Input<number> {
  return quantity(label, FIELD[key].measure!);
}

function optional(key: keyof Hoist): Input<number> {
  return optionalQuantity(FIELD[key].label, FIELD[key].measure!);
}

function named<T>(label: string, read: NameReader<T>, fallback?: T): Input<T> {
  return (cell) => read(cell, label) ?? fallback ?? blank(label);
}

export const power = needed("motorPowerKw", "Power");
export const payload = needed("payloadKg");
export const drumMass = needed("drumMassKg");
export const drumSpeed = needed("drumSpeedRpm");
export const drumDiameter = needed("drumDiameterMm");
export const motorSpeed = needed("motorSpeedRpm");
export const gearRatio = needed("gearRatio");
export const ropeForce = needed("ropeForceN");
export const ropeSpeed = needed("liftingSpeedMPerMin", "Rope speed");
export const ropes = needed("ropes");
export const torque = needed("designTorqueNm");
export const radialLoad = needed("radialLoadN");
export const shaft = needed("shaftMm");
export const bore = needed("shaftMm", "Bore");
export const optionalShaft = optional("shaftMm");
export const tackleMass = optional("tackleMassKg");
export const ropeOffset = optional("ropeOffsetMm");
export const bearingSpan = optional("bearingSpanMm");
export const uplift = optional("uplift");

/** Any diameter: one outside the keyway table is answered with the table's range. */
export const keyedShaft = quantity(
  FIELD.shaftMm.label,
  measure("length", "mm", { suffix: FIELD.shaftMm.measure!.suffix }),
);

export const series = named("Series", byName(findSeries), DEFAULT_SERIES);
export const coupling = named("Coupling", byName(findSize));
export const subject = named("Series or coupling", byName(findSubject));
export const table = named("Table", byName(findTableName), "ratings");
export const bearings = named("Bearings", readBearings, "roller");
export const corrected = named("Corrected", readYesNo, false);
export const twoDirections = named("Two directions", readYesNo, false);
export const propertyName = named(
  "Name",
  byName((name) => name),
);
export const keywayName = named("Name", choice(KEYWAY_NAMES.map((name) => [name, name])));

export const resultColumn = named(
  "Result",
  byName((name, label) => {
    const place = resultPlace(name);
    const known = listed(
      RESULT_COLUMNS.map((column) => column.replace(/ \[.*/, "")),
      "or",
    );
    return place >= 0 ? place : invalid(`${label} ${quoted(name)} is not a result column. Use ${known}.`);
  }),
  0,
);

export const optionalGroup: Input<Duty> = dutyReader("Group", "take", NO_EVIDENCE);

export const group: Input<Duty> = (cell) => {
  const duty = optionalGroup(cell);
  const given = duty instanceof Problem || duty.driveGroup > 0 || duty.serviceFactor > 0;
  return given ? duty : invalid("Group is blank. Give a drive group such as M5, or the service factor.");
};

const ratios = new QuantityReader(FIELD.reevingRatio.label, FIELD.reevingRatio.measure!);

export const reevingRatio: Input<number> = (cell) => {
  const reeving = readReeving(cell, ratios, NO_EVIDENCE);
  if (reeving instanceof Problem) return reeving;
  return typeof reeving === "number" ? reeving || blank(ratios.label) : reeving.falls / reeving.ropes;
};

const efficiency = optional("efficiency");

export const efficiencyOrBearings: Input<number | Bearings> = (cell) =>
  typeof cell === "string" && /^\s*\p{L}/u.test(cell) ? bearings(cell) : efficiency(cell) || "roller";
