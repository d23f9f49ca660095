import type { Cell } from "../../common/cells";
import { FIELD } from "../../reading/fields";
import type { Origin } from "../../reading/hoist";
import { NO_MAP } from "../../reading/map";
import { meaningOf } from "../../reading/meaning";
import { NOT_USED } from "../../reading/result-columns";
import type { HoistSource } from "../hoist-source";

/** One of the user's other columns, which is carried along and not used. */
export interface CarriedColumn {
  readonly header: string;
  /** By hoist; there may be gaps. */
  readonly cells: Cell[];
}

const FILE = "File";

/** Hoists from several files or headers share the columns of one name. */
export function carriedColumns(sources: readonly HoistSource[]): CarriedColumn[] {
  const columns = new Map<string, CarriedColumn>();
  const headers = new Map<string, string | undefined>();
  sources.forEach(({ reading, file }, row) => {
    const carry = (header: string, cell: Cell, repeat = 0): void => {
      const key = `${repeat} ${header}`;
      const column = columns.get(key) ?? { header, cells: [] };
      if (row in column.cells) return carry(header, cell, repeat + 1);
      columns.set(key, column).get(key)!.cells[row] = cell;
    };
    if (file !== undefined) carry(FILE, file);
    for (const origin of reading.origins) {
      const key = `${origin.use} ${origin.label}`;
      if (!headers.has(key)) headers.set(key, headerOf(origin));
      const header = headers.get(key);
      const { cell, unit } = origin;
      if (header && cell !== undefined) carry(header, unit && typeof cell !== "object" ? `${cell} ${unit}` : cell);
    }
  });
  return [...columns.values()];
}

/** Among our headers, and without its map or its section, a label could be read as an input. Such a one is marked. */
function headerOf({ label, use }: Origin): string | undefined {
  if (use === "working") return label.startsWith(NOT_USED) ? label : undefined;
  if (use in FIELD || use === "result" || use === "unit") return undefined;
  const alone = meaningOf({ text: label }, NO_MAP);
  const isPlain = typeof alone === "object" ? use === "spare name" && alone.field === FIELD.name : alone === use;
  return isPlain && use !== "unknown" ? label : NOT_USED + label;
}
