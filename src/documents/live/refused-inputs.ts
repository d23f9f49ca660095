import { listed, quoted } from "../../common/text";
import { type Finding, textOf } from "../../messages/finding";
import type { FieldKey, Reading } from "../../reading/hoist";
import { asGiven, fieldOf } from "../as-given";
import { inputOf } from "../preparation";

/** Starts a cell that holds the reader's refusal in place of a value. No input accepts such text. */
const FAULT_MARK = "? ";

/** A fault that has no column of its own stands under the payload. */
function columnOf(key: string | undefined): FieldKey {
  return key === undefined || key === "drums" ? "payloadKg" : inputOf(key as FieldKey);
}

/** The text for each input at fault: the refusal, then every cell that was to go into that input. */
export function refusedInputs({ faults, origins }: Reading): Map<FieldKey, string> {
  const textFor = (column: FieldKey, own: readonly Finding[]): string => {
    if (own.some(({ field }) => !field)) return `${textOf(own)} None of this hoist's figures is taken over.`;
    const cells = origins.filter((origin) => fieldOf(origin) && columnOf(origin.use) === column);
    const given = cells.map((origin) => `${asGiven(origin)} under ${quoted(origin.label)}`);
    return given.length > 0 ? `${textOf(own)} The list gave ${listed(given)}.` : textOf(own);
  };
  const columns = new Set(faults.map(({ field }) => columnOf(field)));
  return new Map(
    [...columns].map((column) => {
      const own = faults.filter(({ field }) => columnOf(field) === column);
      return [column, FAULT_MARK + textFor(column, own)];
    }),
  );
}
