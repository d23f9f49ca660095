import type { Cell, Position } from "../common/cells";
import { shown } from "../common/text";
import { Problem } from "../messages/problem";
import type { Taken } from "./cell-reader";
import { FIELD } from "./fields";
import type { Origin } from "./hoist";
import type { Column, Layout } from "./layout";
import { isBlank } from "./numbers";

/** Where a cell of a hoist stands in the source. */
export type PlaceOf = (index: number) => Position | undefined;

export function originOf(
  { header: label, field }: Column,
  cell: Cell,
  at: Position | undefined,
  read: Taken | Problem,
): Origin {
  if (read instanceof Problem) return { label, cell, at, use: field.key };
  return { label, cell, at, use: read.field.key, unit: read.unit, value: understood(read), settled: read.settled };
}

function understood({ field, value, reeving, motors }: Taken): Origin["value"] {
  if (reeving) return reeving.ropes > 0 ? `falls ${reeving.falls}, ropes ${reeving.ropes}` : `falls ${reeving.falls}`;
  if (motors) return `${motors} motors of ${shown(value as number)} kW`;
  if (field === FIELD.driveGroup) return `drive group M${value as number}`;
  if (typeof value === "object") return "designation" in value ? value.designation : value.name;
  return typeof value === "boolean" ? (value ? "yes" : "no") : value;
}

export function ignoredOrigins({ ignored }: Layout, row: readonly Cell[], placeOf: PlaceOf): Origin[] {
  return ignored.flatMap(({ header: label, index, why, unit }) =>
    isBlank(row[index]) ? [] : { label, cell: row[index], at: placeOf(index), use: why, unit },
  );
}
