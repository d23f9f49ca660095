import { RESULT_COLUMNS } from "../reading/result-columns";
import { addressOf } from "../sheet/area";
import { RESULT_LOOKS } from "./result-looks";
import type { Sheet, StyledCell } from "../sheet/sheet";
import type { Area } from "../common/cells";

export function sizeFormula(list: Area): string {
  return `DRUMCOUP.SIZE(${addressOf(list)})`;
}

/** Empty, formatted result columns, header included. An Excel Table brings its own colours and lines. */
export function resultColumns(rows: number, look: "styled" | "plain"): Sheet {
  const styled = look === "styled";
  const header = RESULT_COLUMNS.map((): StyledCell => (styled ? { style: "resultHeader" } : {}));
  const body = RESULT_COLUMNS.map((name): StyledCell => ({
    style: styled ? "body" : undefined,
    format: RESULT_LOOKS[name].format,
  }));
  return {
    name: "Results",
    rows: [header, ...Array<StyledCell[]>(rows - 1).fill(body)],
    // Excel does not fit a row to text that spills into it, so each heading must fit on one line.
    widths: RESULT_COLUMNS.map((name) => Math.max(RESULT_LOOKS[name].width, name.length + 2)),
    statusAreas: [{ row: 1, column: RESULT_COLUMNS.indexOf("Status"), rows: rows - 1, columns: 1 }],
  };
}

/** The SIZE formula for a list that starts with its header, in the room that it spills into. */
export function sizeFormulaSheet(list: Area): Sheet {
  const room = resultColumns(list.rows, "styled");
  const anchor: StyledCell = { style: "resultHeader", formula: sizeFormula(list) };
  return { ...room, rows: [[anchor, ...room.rows[0]!.slice(1)], ...room.rows.slice(1)] };
}
