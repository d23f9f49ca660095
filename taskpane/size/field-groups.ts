import { type Field, FIELD, FIELDS } from "../../src/reading/fields";
import type { FieldKey } from "../../src/reading/hoist";
import { MAIN_FIELDS } from "../form/draft";

export interface FieldGroup {
  readonly title: string;
  readonly fields: readonly Field[];
}

const group = (title: string, ...keys: FieldKey[]): FieldGroup => ({ title, fields: keys.map((key) => FIELD[key]) });

const NAMED: readonly FieldGroup[] = [
  group("Drive", "liftingSpeedMPerMin", "drumSpeedRpm", "usedPowerKw", "serviceFactor", "uplift"),
  group("Drum and rope layers", "drums", "layers", "ropeDiameterMm", "topLayerDiameterMm"),
  group("Reeving", "efficiency", "bearings", "ropeOffsetMm", "bearingSpanMm"),
  { title: "Dead weights, which add up to the tackle mass", fields: FIELDS.filter(({ part }) => part) },
  group("Known loads", "ropeForceN", "forcePerRopeN", "radialLoadN", "drumTorqueNm", "designTorqueNm"),
];

const PLACED = [...MAIN_FIELDS, ...NAMED.flatMap(({ fields }) => fields)];

/** Under "More fields". The last takes whatever is left, so that no hoist column lacks a field. */
export const FOLDED_GROUPS: readonly FieldGroup[] = [
  ...NAMED,
  { title: "Coupling", fields: FIELDS.filter((field) => !PLACED.includes(field)) },
];
