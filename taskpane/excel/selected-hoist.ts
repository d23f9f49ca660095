import { invalid, Problem } from "../../src/messages/problem";
import { findHoistList, forEachHoist, type HoistList } from "../../src/reading/hoist-list";
import type { Area } from "../../src/common/cells";
import type { Hoist, Reading } from "../../src/reading/hoist";
import { quoted } from "../../src/common/text";
import { type Progress, read } from "./outcome";
import { leftOut, locateList, lookBeyond, readCells, selected } from "./selected-list";

export interface SelectedHoist {
  readonly hoist: Hoist;
  /** Such as `row 5 of "Cranes"`. */
  readonly rowName: string;
  /** About columns that were not read: a header that nearly names one, or those past a blank column. */
  readonly headerNote: string | undefined;
}

/** The hoist in the selection's first row. Its whole list is read, so that it means what it means to SIZE. */
export function readSelectedHoist(onProgress?: Progress): Promise<SelectedHoist | Problem> {
  return read(async (context) => {
    const selection = await selected(context);
    const { sheet, sheetName, used } = selection;
    const { row } = selection.area;
    const listIn = async (area: Area): Promise<HoistList | Problem> =>
      findHoistList(await readCells(sheet, area, onProgress));

    const place = await locateList(selection, true);
    if (place instanceof Problem) return place;
    let { area } = place;
    const beyond = place.table ? undefined : lookBeyond(sheet, area);
    let list = await listIn(area);
    let gaps = beyond?.().filter((gap) => gap.startsWith("column")) ?? [];
    // Blank rows may part a hoist from its header.
    if (list instanceof Problem && !place.table && used && used.row < area.row) {
      area = { ...used, rows: area.row + area.rows - used.row };
      list = await listIn(area);
      gaps = [];
    }
    if (list instanceof Problem) return list;

    const reading = readingAt(list, row - area.row);
    const rowName = `row ${row + 1} of ${quoted(sheetName)}`;
    if (!reading) return invalid(`There is no hoist in ${rowName}. Select a cell in a hoist's row, under the header.`);
    if (reading.faults) return invalid(`In ${rowName}: ${reading.faults.map(({ message }) => message).join(" ")}`);
    const headerNote = [reading.headerNote, leftOut(gaps, "delete that column")].filter(Boolean).join(" ");
    return { hoist: reading.hoist, rowName, headerNote: headerNote || undefined };
  });
}

function readingAt(list: HoistList, wanted: number): Reading | undefined {
  let found: Reading | undefined;
  forEachHoist(list, (reading, row) => {
    if (row === wanted) found = reading;
  });
  return found;
}
