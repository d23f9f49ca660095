import type { Catalogue } from "../../src/catalogue/catalogue";
import type { Series } from "../../src/catalogue/model";
import type { DecimalMark } from "../../src/common/cells";
import type { Finding } from "../../src/messages/finding";
import { type Field, FIELD, FIELDS } from "../../src/reading/fields";
import { readForm, toForm } from "../../src/reading/form";
import { type FieldKey, FIGURE_KEYS, type FigureKey, type Reading, STATED } from "../../src/reading/hoist";
import { statedIn } from "../../src/reading/qualifiers";
import type { KeyForm } from "./keys";

export type FormText = Readonly<Partial<Record<FieldKey, string>>>;

/** What a list's reader made of the hoist that filled the form. The form's text alone could not say all of it. */
export interface ListRow extends Omit<Reading, "hoist"> {
  /** As it was filled. */
  readonly form: FormText;
  readonly figures: Readonly<Record<FigureKey, number>>;
  readonly stated: number;
}

/** The hoist in the form. Plain data, so that it can cross to the worker and back. */
export interface Draft {
  readonly form: FormText;
  readonly keys: KeyForm;
  /** Where the form was filled from, such as `row 5 of "Cranes"`. */
  readonly origin?: string;
  readonly changed?: boolean;
  /** What a number such as `1.480` is read by. */
  readonly mark?: DecimalMark;
  readonly row?: ListRow;
  /** The row's doubts that the user has settled, by their place in `doubtsOfRow`. */
  readonly settled?: readonly number[];
}

export const EMPTY: Draft = { form: {}, keys: { bearingLength: "", keys: "1", yieldStrength: "" } };

export const EXAMPLE: Draft = {
  ...EMPTY,
  form: {
    name: "SIBRE example B",
    payloadKg: "20 t",
    tackleMassKg: "7000",
    drumMassKg: "3000",
    reevingRatio: "2",
    ropes: "2",
    drumDiameterMm: "1400",
    motorPowerKw: "450",
    motorSpeedRpm: "900",
    gearRatio: "20",
    liftingSpeedMPerMin: "90",
    driveGroup: "M7",
  },
  origin: "SIBRE's example B",
};

/** Always in view. Falls and Motors are, since to overlook either gives too small a load. */
export const MAIN_FIELDS: readonly Field[] = FIELDS.flatMap((field) => {
  if (field === FIELD.motorPowerKw) return [field, FIELD.motors];
  return field.common || field === FIELD.falls ? field : [];
});

export const hasTwoReadings = (text = ""): boolean => /(^|[^\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/.test(text);

/** The first edit takes the example's name and its folded figures away, which would pass unseen for the user's own. */
export function edited(draft: Draft, change: FormText): Draft {
  const isExample = draft.origin === EXAMPLE.origin && !draft.changed;
  const inView = MAIN_FIELDS.flatMap(({ key }) =>
    key !== "name" && key in draft.form ? [[key, draft.form[key]]] : [],
  );
  return { ...draft, form: { ...(isExample ? Object.fromEntries(inView) : draft.form), ...change }, changed: true };
}

/** A list's hoist in the form. `series` is the list's, for a hoist that names none. */
export function draftOfRow(reading: Reading, series: Series, catalogue: Catalogue, originName: string): Draft {
  const { hoist, ...findings } = reading;
  const listSeries = hoist.installed || series === catalogue.defaultSeries ? undefined : series;
  const form = toForm({ ...hoist, series: hoist.series ?? listSeries });
  const figures = Object.fromEntries(FIGURE_KEYS.map((key) => [key, hoist[key]])) as ListRow["figures"];
  return { ...EMPTY, form, origin: originName, row: { ...findings, form, figures, stated: hoist.stated } };
}

/** The doubts that came with a list's hoist. No edit answers them, so they stay until the user settles each. */
export function doubtsOfRow({ row }: Draft): readonly Finding[] {
  return row ? [...row.doubts, ...row.fileDoubts] : [];
}

/** What a list's label said of a figure holds for as long as that figure is left alone. */
const STATED_OF: readonly (readonly [FigureKey, number])[] = [
  ["motorPowerKw", STATED.powerOfEach | STATED.powerInAll | STATED.powerInstalled],
  ["ropeForceN", STATED.forceInAll],
  ["forcePerRopeN", STATED.forcePerFall],
  ["drumDiameterMm", STATED.barrel],
];

const isFigureKey = (key: string | undefined): boolean => FIGURE_KEYS.includes(key as FigureKey);

/**
 * The one reading that the Size tab, the report and every insert are made from; undefined for an empty form. A list's
 * hoist keeps the list's figures until one of them is edited, since a figure may stand in another's field, as `4/2` does.
 */
export function readingOfDraft(draft: Draft, catalogue: Catalogue): Reading | undefined {
  const { form, row, settled = [] } = draft;
  const typed = readForm(form, catalogue, draft.mark);
  if (!typed || !row) return typed;

  const isSame = (key: FieldKey): boolean => (form[key] ?? "").trim() === (row.form[key] ?? "");
  const keepsFigures = FIGURE_KEYS.every(isSame);
  const isTyped = (key: string | undefined): boolean =>
    isFigureKey(key) ? !keepsFigures : key !== undefined && key in FIELD && !isSame(key as FieldKey);
  // A new number does not say whether a list's rope force is that of all ropes. Only a word after it does.
  const holds = (key: FigureKey): boolean =>
    key === "ropeForceN" ? statedIn(form[key] ?? "", FIELD[key]) === 0 : isSame(key);
  const kept = STATED_OF.reduce((flags, [key, own]) => (row.form[key] && holds(key) ? flags | own : flags), 0);
  const all = doubtsOfRow(draft);
  const isOpen = (doubt: Finding): boolean => !settled.includes(all.indexOf(doubt));
  return {
    hoist: keepsFigures
      ? { ...typed.hoist, ...row.figures, stated: row.stated }
      : { ...typed.hoist, stated: (typed.hoist.stated & ~kept) | (row.stated & kept) },
    faults: [...row.faults, ...typed.faults.filter(({ field }) => !keepsFigures || !isFigureKey(field))],
    doubts: [...row.doubts.filter(isOpen), ...(keepsFigures ? [] : typed.doubts)],
    fileDoubts: row.fileDoubts.filter(isOpen),
    remarks: [...row.remarks, ...(keepsFigures ? [] : typed.remarks)],
    origins: [...typed.origins.filter(({ use }) => isTyped(use)), ...row.origins.filter(({ use }) => !isTyped(use))],
  };
}
