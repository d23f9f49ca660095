import { type HoistList, titleOf } from "../../reading/hoist-list";
import type { Sheet } from "../../sheet/sheet";
import { peekAtEachSizing } from "../../sizing/size-hoist";
import { passedOverIn, Summary } from "../../sizing/summary";
import type { Details } from "../title-block";
import { hoistsSheet } from "./hoists-sheet";
import { type Reviewed, reviewed } from "./reviewed";
import { sparesSheet } from "./spares-sheet";
import { summarySheet } from "./summary-sheet";

const HOISTS_PER_REPORT = 250;

/** A plant's couplings: what needs action, every hoist, and what to stock. `name` is the list's. */
export function reviewSheets(
  list: HoistList,
  name: string,
  details: Details,
  onProgress?: (fraction: number) => void,
): { sheets: Sheet[]; summary: Summary } {
  const summary = new Summary();
  const hoists: Reviewed[] = [];
  peekAtEachSizing(list, details.series, (sizing, place) => {
    summary.add(sizing);
    const count = hoists.push(reviewed(sizing, titleOf(list, sizing, place), details.catalogue));
    if (count % HOISTS_PER_REPORT === 0) onProgress?.(count / list.count);
  });
  const sheets = [
    summarySheet(hoists, summary, { ...details, name, passedOver: passedOverIn(list) }),
    hoistsSheet(hoists, summary, details),
    sparesSheet(hoists, details),
  ];
  return { sheets, summary };
}
