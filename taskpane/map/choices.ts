import { type Field, FIELD, FIELDS, PLAIN_REEVING } from "../../src/reading/fields";

/** What a label can be read as. */
export interface Choice {
  /** As a map spells it. */
  readonly name: string;
  readonly text: string;
  readonly help: string;
}

const choiceOf = ({ label, help }: Field, text = label, name = label): Choice => ({ name, text, help });

/** Where a field's own name would not tell a newcomer enough, or words beside it say what a figure covers. */
const SPELT_OUT = new Map<Field, readonly Choice[]>([
  [FIELD.name, [choiceOf(FIELD.name, "Hoist (its name)")]],
  [FIELD.reevingRatio, [choiceOf(PLAIN_REEVING, "Reeving (falls/ropes, as 8/2)"), choiceOf(FIELD.reevingRatio)]],
  [
    FIELD.drumDiameterMm,
    [
      choiceOf(FIELD.drumDiameterMm),
      { name: "Barrel diameter", text: "Barrel diameter", help: "Of the bare drum, under the rope." },
    ],
  ],
  [
    FIELD.motorPowerKw,
    ["", " each", " total"].map((words) =>
      choiceOf(FIELD.motorPowerKw, `Motor power${words && `,${words}`}`, `Motor power${words}`),
    ),
  ],
  [FIELD.ropeForceN, [choiceOf(FIELD.ropeForceN, "Rope force, total", "Total rope force")]],
]);

const GROUPS = ["Usual", "Parts of the tackle mass", "Others"] as const;
const groupOf = (field: Field): (typeof GROUPS)[number] =>
  GROUPS[field.common || field === FIELD.falls ? 0 : field.part ? 1 : 2];

export const CHOICES: readonly { readonly group: string; readonly choices: readonly Choice[] }[] = GROUPS.map(
  (group) => ({
    group,
    choices: FIELDS.filter((field) => groupOf(field) === group).flatMap(
      (field) => SPELT_OUT.get(field) ?? choiceOf(field),
    ),
  }),
);

export function choiceNamed(name: string): Choice | undefined {
  return CHOICES.flatMap(({ choices }) => choices).find((choice) => choice.name === name);
}
