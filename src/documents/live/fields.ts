import { type Field, FIELD, FIELDS } from "../../reading/fields";

/** The inputs that the formulas know. The other fields are prepared into these. */
export const LIVE_FIELDS: readonly Field[] = [
  ...FIELDS.slice(0, FIELDS.indexOf(FIELD.motors)),
  FIELD.wearMm,
  FIELD.twoDirections,
];
