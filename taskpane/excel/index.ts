/** The only code that talks to Excel. Nothing here throws or shows anything: it returns what to tell the user. */
export { getHost, type Host, watchHost } from "./host";
export { insertPicture, insertSheet, type Place, type Png } from "./insert";
export type { Outcome, Progress } from "./outcome";
export { readSelectedHoist, type SelectedHoist } from "./selected-hoist";
export { readSelectedList, type SelectedList } from "./selected-list";
export { openWorkbook, recalculate, workbookBytes } from "./workbook";
