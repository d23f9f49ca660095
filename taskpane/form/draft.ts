import { DEFAULT_SERIES } from "../../src/catalogue/catalogue";
import { readForm } from "../../src/reading/form";
import { type Explanation, explainHoist } from "../../src/sizing/explain";
import type { Hoist, Reading } from "../../src/reading/hoist";
import { type KeyForm, type KeyOutcome, keyOutcome, NO_KEYS } from "./keys";

export type FormText = Readonly<Partial<Record<keyof Hoist, string>>>;

/** The hoist in the form, as typed. */
export interface Draft {
  readonly form: FormText;
  readonly keys: KeyForm;
  /** Where the form was filled from, and any note on how that list's header was read. */
  readonly origin?: { readonly name: string; readonly note?: string };
  readonly changed?: boolean;
}

export const EMPTY: Draft = { form: {}, keys: NO_KEYS };

export const EXAMPLE: Draft = {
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
  keys: NO_KEYS,
  origin: { name: "SIBRE's example B" },
};

export function filledFrom(form: FormText, name: string, note: string | undefined): Draft {
  return { form, keys: NO_KEYS, origin: { name, note } };
}

/** A changed example loses the example's name, which would otherwise head the user's own report. */
export function edited(draft: Draft, change: FormText): Draft {
  const name = draft.form.name === EXAMPLE.form.name ? "" : draft.form.name;
  return { ...draft, form: { ...draft.form, name, ...change }, changed: true };
}

/** Undefined for an empty form. */
export type Calculation = (Explanation & { readonly reading: Reading; readonly keys: KeyOutcome }) | undefined;

export function calculate({ form, keys, origin }: Draft): Calculation {
  const read = readForm(form);
  if (!read) return undefined;
  const reading = { ...read, headerNote: origin?.note };
  const explanation = explainHoist(reading, DEFAULT_SERIES);
  return { ...explanation, reading, keys: keyOutcome(keys, explanation.sizing) };
}
