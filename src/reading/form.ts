import type { Catalogue } from "../catalogue/catalogue";
import type { Cell, DecimalMark } from "../common/cells";
import { FIELDS, headerOf } from "./fields";
import { type FieldKey, type Hoist, type Reading, STATED } from "./hoist";
import { NO_MAP } from "./map";
import { withOneReading } from "./quantity";
import { readHoist } from "./single-hoist";
import { INCH_MM } from "./units";

/** What a form holds: the text of each field, as typed. */
export type HoistForm = Readonly<Partial<Record<FieldKey, Cell>>>;

const STANDARD_HEADERS = FIELDS.map(headerOf);

/** Undefined for an empty form. */
export function readForm(form: HoistForm, catalogue: Catalogue, typistsMark?: DecimalMark): Reading | undefined {
  const values = FIELDS.map(({ key }) => form[key]);
  return readHoist(STANDARD_HEADERS, values, { catalogue, map: NO_MAP, documented: true, typistsMark }) as
    Reading | undefined;
}

/** What a label said of a figure goes after the value, since a form's labels are fixed. */
const WORDS_AFTER: readonly (readonly [FieldKey, number, string])[] = [
  ["motorPowerKw", STATED.powerOfEach, "each"],
  ["motorPowerKw", STATED.powerInAll, "total"],
  ["motorPowerKw", STATED.powerInstalled, "installed"],
  ["forcePerRopeN", STATED.forcePerFall, "per fall"],
  ["drumDiameterMm", STATED.barrel, "barrel"],
];

/** A hoist as text for the user to edit: our units, written out where a bare number would be refused. */
export function toForm(hoist: Hoist): Partial<Record<FieldKey, string>> {
  const text = (value: number): string => withOneReading(Number(value.toPrecision(12)));
  const matters = (key: FieldKey, flag: number): boolean =>
    key === "motorPowerKw"
      ? hoist.motors > 1 || flag === STATED.powerOfEach
      : key !== "drumDiameterMm" || hoist.layers > 1;
  const numbers = FIELDS.flatMap(({ key, measure }) => {
    const value = hoist[key];
    if (!measure || typeof value !== "number") return [];
    if (value === 0) return [[key, key === "tackleMassKg" && hoist.stated & STATED.noTackle ? "0 kg" : ""]];
    if (key === "shaftMm" && hoist.stated & STATED.inchShaft) return [[key, `${text(value / INCH_MM)} in`]];
    if (measure.kind === "fraction" && value > 1) return [[key, `${text(value * 100)} %`]];
    const words = WORDS_AFTER.find(([other, flag]) => other === key && hoist.stated & flag && matters(key, flag))?.[2];
    const withUnit = words || value < (measure.bare?.under ?? 0);
    return [[key, [text(value), withUnit && measure.unit, words].filter(Boolean).join(" ")]];
  });
  return {
    ...Object.fromEntries(numbers),
    ...(hoist.stated & STATED.oneRopeImplied && { ropes: "" }),
    name: hoist.name,
    bearings: hoist.bearings === "roller" ? "" : hoist.bearings,
    driveGroup: hoist.driveGroup > 0 ? `M${hoist.driveGroup}` : "",
    series: hoist.series?.name ?? "",
    torqueBasis: hoist.torqueBasis === "largest" ? "" : hoist.torqueBasis,
    corrected: hoist.corrected ? "yes" : "",
    installed: hoist.installed?.designation ?? "",
    twoDirections: hoist.twoDirections === "unknown" ? "" : hoist.twoDirections,
  };
}
