import { differ } from "../common/arithmetic";
import { aboutLabels, fault, type Finding } from "../messages/finding";
import type { Taken } from "./cell-reader";
import { FIELD } from "./fields";
import { STATED } from "./hoist";
import type { Column } from "./layout";
import { LOAD_KINDS } from "./units";

/** A filled cell under one of several labels for one quantity. */
export interface Rival {
  readonly column: Column;
  readonly taken: Taken;
}

const AGREEMENT = 0.01;

/** The one value that several cells give, or why they give none. `motors` is 0 where it is not given. */
export function agreed([first, ...others]: readonly Rival[], motors: number): Taken | Finding {
  let known = first!.taken;
  for (const { column, taken } of others) {
    const { field } = taken;
    const labels = [first!.column.header, column.header];
    const clash = (id: "labelsDisagree" | "labelsMayBeParts"): Finding =>
      aboutLabels(labels, fault(id, { labels, field: field.label }));
    const [a, b] = [known.value, taken.value];
    if (typeof a !== "number" || typeof b !== "number") {
      if (a !== b) return clash("labelsDisagree");
    } else if ((field === FIELD.tackleMassKg || field.part) && (column.mapped || first!.column.mapped)) {
      known = { ...known, value: a + b };
    } else if (
      field === FIELD.motorPowerKw &&
      (known.stated === STATED.powerInAll) !== (taken.stated === STATED.powerInAll) &&
      differ(a, b, AGREEMENT)
    ) {
      const [total, each] = known.stated === STATED.powerInAll ? [known, taken] : [taken, known];
      const count = each.motors ?? (motors || Math.round((total.value as number) / (each.value as number)));
      if (differ(count * (each.value as number), total.value as number, AGREEMENT)) return clash("labelsDisagree");
      known = total;
    } else if (differ(a * (known.motors ?? 1), b * (taken.motors ?? 1), AGREEMENT)) {
      return clash("labelsDisagree");
    } else if (
      field.measure &&
      LOAD_KINDS.includes(field.measure.kind) &&
      known.factor === taken.factor &&
      known.stated === taken.stated
    ) {
      // A left and a right motor agree too.
      return clash("labelsMayBeParts");
    } else if (field.measure?.worstWhenLeast || field.measure?.dividesLoad ? b < a : b > a) {
      known = { ...taken, stated: taken.stated || known.stated };
    }
  }
  return known;
}
