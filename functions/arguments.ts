import { BUILT_IN } from "../src/catalogue/built-in";
import type { Catalogue } from "../src/catalogue/catalogue";
import { findSeries, findSize } from "../src/catalogue/find";
import { KEYWAY_NAMES } from "../src/catalogue/keyways";
import type { Bearings, Series } from "../src/catalogue/model";
import { findSubject, findTableName } from "../src/catalogue/tables";
import { invalid, Problem } from "../src/messages/problem";
import { type Duty, dutyReader } from "../src/reading/duty";
import { FIELD } from "../src/reading/fields";
import { measure } from "../src/reading/measures";
import { blank, type Input, optionalQuantity, quantity } from "../src/reading/inputs";
import { byName, choice, type NameReader, readBearings, readYesNo } from "../src/reading/names";
import { NO_EVIDENCE } from "../src/reading/numbers";
import { QuantityReader } from "../src/reading/quantity";
import { spelledReeving } from "../src/reading/reeving";
import { findResult, RESULT } from "../src/sizing/results";
import type { FieldKey } from "../src/reading/hoist";
import { fault } from "../src/messages/finding";

/** How each argument is read. One that is also a hoist column is read as that column is. */

function needed(key: FieldKey, label = FIELD[key].label): Input<number> {
  return quantity(label, FIELD[key].measure!, FIELD[key].help);
}

function optional(key: FieldKey): Input<number> {
  return optionalQuantity(FIELD[key].label, FIELD[key].measure!, FIELD[key].help);
}

function named<T>(label: string, read: NameReader<T>, fallback?: T): Input<T> {
  return (cell) => read(cell, label) ?? fallback ?? blank(label);
}

export const power = quantity("Power", FIELD.motorPowerKw.measure!, "The power of all motors on this drum together.");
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

export function seriesIn(catalogue: Catalogue): Input<Series> {
  return named(
    "Series",
    byName((name, label) => findSeries(catalogue, name, label)),
    catalogue.defaultSeries,
  );
}

export const series = seriesIn(BUILT_IN);
export const coupling = named(
  "Coupling",
  byName((name, label) => findSize(BUILT_IN, name, label)),
);
export const subject = named(
  "Series or coupling",
  byName((name) => findSubject(BUILT_IN, name)),
);
export const table = named("Table", byName(findTableName), "ratings");
export const bearings = named("Bearings", readBearings, "roller");
export const corrected = named("Corrected", readYesNo, false);
export const twoDirections = named("Two directions", readYesNo, false);
export const propertyName = named(
  "Name",
  byName((name) => name),
);
export const keywayName = named("Name", choice(KEYWAY_NAMES.map((name) => [name, name])));

export const result = named(
  "Result",
  byName((name, label) => findResult(BUILT_IN, name, label)),
  RESULT.Coupling,
);

export const optionalGroup: Input<Duty> = dutyReader("Group", NO_EVIDENCE);

export const group: Input<Duty> = (cell) => {
  const duty = optionalGroup(cell);
  const given = duty instanceof Problem || duty.driveGroup > 0 || duty.serviceFactor > 0;
  return given ? duty : invalid(fault("groupNeeded"));
};

const ratios = new QuantityReader(FIELD.reevingRatio.label, FIELD.reevingRatio.measure!, {
  meaning: FIELD.reevingRatio.help,
});

export const reevingRatio: Input<number> = (cell) => {
  const reeving =
    (typeof cell === "number" && ratios.isPlain(cell) ? cell : spelledReeving(cell, ratios.label)) ??
    ratios.read(cell, NO_EVIDENCE);
  if (reeving instanceof Problem) return reeving;
  if (typeof reeving === "number") return reeving || blank(ratios.label);
  const { falls, ropes: onDrum } = reeving;
  return onDrum > 0
    ? falls / onDrum
    : invalid(fault("fallsAsRatio", { label: ratios.label, cell: cell as string, falls }));
};

const efficiency = optional("efficiency");

export const efficiencyOrBearings: Input<number | Bearings> = (cell) =>
  typeof cell === "string" && /^\s*\p{L}/u.test(cell) ? bearings(cell) : efficiency(cell) || "roller";
