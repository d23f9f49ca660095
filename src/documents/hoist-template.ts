import type { Catalogue } from "../catalogue/catalogue";
import type { Area } from "../common/cells";
import { choicesOf, type Field, FIELD, FIELDS, headerOf } from "../reading/fields";
import type { FieldKey } from "../reading/hoist";
import { moved } from "../sheet/area";
import type { Sheet, StyledCell } from "../sheet/sheet";
import type { HoistCells } from "./added-hoist";
import { sizeFormulaSheet } from "./size-formula";

/** Bounded, since Excel on the web refuses a whole column as an argument. */
const HOIST_ROWS = 200;
const HEADER_ROW = 2;
/** Excel takes no longer drop-down, which many own series could make. */
const LONGEST_CHOICES = 255;

const KEYS: readonly FieldKey[] = [
  "name",
  "payloadKg",
  "tackleMassKg",
  "hookBlockKg",
  "spreaderKg",
  "drumMassKg",
  "reevingRatio",
  "falls",
  "ropes",
  "drumDiameterMm",
  "layers",
  "ropeDiameterMm",
  "drums",
  "motorPowerKw",
  "motors",
  "motorSpeedRpm",
  "gearRatio",
  "driveGroup",
  "ropeOffsetMm",
  "bearingSpanMm",
  "forcePerRopeN",
  "shaftMm",
  "series",
];
const COLUMNS = KEYS.map((key) => FIELD[key]);

/** It names no figure and no unit: read with the list, either would be a doubt. */
const GUIDE =
  `One hoist to a row, up to ${HOIST_ROWS}; leave blank what does not apply. A value may carry its own unit. ` +
  'Dead weights add up. Where Motors is filled in, write "each" or "total" after the power. Insert any new column before the narrow, empty one.';

const EXAMPLES: readonly HoistCells[] = [
  {
    name: "Example: grab hoist",
    payloadKg: 20000,
    tackleMassKg: 7000,
    drumMassKg: 3000,
    reevingRatio: 2,
    ropes: 2,
    drumDiameterMm: 1400,
    motorPowerKw: 450,
    motorSpeedRpm: 900,
    gearRatio: 20,
    driveGroup: "M7",
    shaftMm: 220,
    series: "ABC-V",
  },
  {
    name: "Example: boom winch",
    payloadKg: 32000,
    hookBlockKg: 800,
    drumMassKg: 1100,
    falls: 8,
    ropes: 1,
    drumDiameterMm: 500,
    motorPowerKw: 37,
    motorSpeedRpm: 1475,
    gearRatio: 90,
    driveGroup: "M3",
    ropeOffsetMm: 250,
    bearingSpanMm: 2000,
    series: "ABC-V",
  },
];

/** The template's header and example rows. */
export const EXAMPLE_LIST: readonly (readonly (string | number)[])[] = [
  COLUMNS.map(headerOf),
  ...EXAMPLES.map((example) => COLUMNS.map(({ key }) => example[key] ?? "")),
];

/** Text keeps a tag such as `1-2`, and a reeving of `4/2`, from turning into a date. */
function formatOf(field: Field): string | undefined {
  if (field === FIELD.name || field === FIELD.reevingRatio || field === FIELD.falls) return "@";
  return field.measure?.kind === "mass" || field.measure?.kind === "force" ? "#,##0" : undefined;
}

/** A hoist list to fill in, with the SIZE formula beside it. The formula's range ends on a narrow, spare column. */
export function hoistTemplate(catalogue: Catalogue, catalogueArea?: Area, hoists = EXAMPLES): Sheet {
  const columns = [
    ...COLUMNS,
    ...FIELDS.filter((field) => !COLUMNS.includes(field) && hoists.some((hoist) => field.key in hoist)),
  ];
  const list = { row: HEADER_ROW, column: 0, rows: HOIST_ROWS + 1, columns: columns.length + 1 };
  const results = sizeFormulaSheet(list, { catalogueArea });
  const inputsOf = (row: number): StyledCell[] =>
    columns.map((field) =>
      row === 0
        ? { value: headerOf(field), style: "header" }
        : { value: hoists[row - 1]?.[field.key], style: "input", format: formatOf(field) },
    );
  const beside = (areas: readonly Area[] = []): Area[] =>
    areas.map((area) => moved(area, { row: HEADER_ROW, column: list.columns }));
  return {
    name: "Hoists",
    rows: [
      [{ value: "Drum couplings", style: "title" }],
      [{ value: GUIDE, style: "note" }],
      ...results.rows.map((cells, row) => [...inputsOf(row), null, ...cells]),
    ],
    widths: [...columns.map((field) => (field === FIELD.name ? 22 : 10)), 2, ...results.widths],
    heights: { [HEADER_ROW]: 48 },
    freeze: { rows: HEADER_ROW + 1, columns: 1 },
    // Lenient, since the reader takes other spellings too.
    validations: columns.flatMap((field, column) => {
      const choices = choicesOf(field, catalogue);
      const area = { row: HEADER_ROW + 1, column, rows: HOIST_ROWS, columns: 1 };
      return choices && choices.join().length <= LONGEST_CHOICES
        ? [{ area, rule: { list: choices }, message: field.help, lenient: true }]
        : [];
    }),
    statusAreas: beside(results.statusAreas),
    doubtAreas: beside(results.doubtAreas),
    print: { orientation: "landscape", pagesWide: 2, titleRow: HEADER_ROW, titleColumn: 0 },
  };
}
