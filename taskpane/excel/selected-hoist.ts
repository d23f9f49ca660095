import type { Catalogue } from "../../src/catalogue/catalogue";
import { columnLetters } from "../../src/common/cells";
import { quoted } from "../../src/common/text";
import { doubt, textOf } from "../../src/messages/finding";
import { Problem, refusal } from "../../src/messages/problem";
import type { Reading } from "../../src/reading/hoist";
import { findHoistList, forEachHoist, type HoistList } from "../../src/reading/hoist-list";
import type { Progress } from "./outcome";
import { readSelectedList } from "./selected-list";

export interface SelectedHoist {
  readonly reading: Reading;
  /** Such as `row 5 of "Cranes"`. */
  readonly place: string;
}

/**
 * The hoist at the selection: its row of a list, or its column of a data sheet. The whole list is read, so that the
 * hoist means what it means there.
 */
export async function readSelectedHoist(catalogue: Catalogue, onProgress?: Progress): Promise<SelectedHoist | Problem> {
  const selected = await readSelectedList({ widen: true, onProgress });
  if (selected instanceof Problem) return selected;
  const { source, map, area, selection, sheetName, note } = selected;
  const list = findHoistList(source, { catalogue, map });
  if (list instanceof Problem) return list;

  const { turned } = list;
  const isOnly = turned && list.count === 1;
  const line = turned ? `column ${columnLetters(selection.column)}` : `row ${selection.row + 1}`;
  const place = isOnly ? quoted(sheetName) : `${line} of ${quoted(sheetName)}`;
  const wanted = turned ? selection.column - area.column : selection.row - area.row;
  const reading = readingAt(list, isOnly ? list.blocks[0]!.from : wanted);
  if (!reading) return refusal(`There is no hoist in ${place}. Select a cell among a hoist's figures.`);
  // The form would size the hoist without the cell that is refused.
  if (reading.faults.length > 0) return refusal(`In ${place}: ${textOf(reading.faults)}`);
  const leftOut = note ? [doubt("asIssued", { text: note })] : [];
  return { reading: { ...reading, fileDoubts: [...reading.fileDoubts, ...leftOut] }, place };
}

function readingAt(list: HoistList, wanted: number): Reading | undefined {
  let found: Reading | undefined;
  forEachHoist(list, (reading, place) => {
    if (place === wanted) found = reading;
  });
  return found;
}
