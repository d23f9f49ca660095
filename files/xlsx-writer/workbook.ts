import { columnLetters } from "../../src/common/cells";
import type { Area } from "../../src/common/cells";
import type { Sheet } from "../../src/sheet/sheet";
import { onOtherSheet } from "../../src/sheet/sheet-name";
import { element, listOf, RELATIONSHIP_NAMESPACE, SPREADSHEET_NAMESPACE, textElement } from "./markup";
import { linkId, type Part } from "./parts";

/** Excel recalculates a workbook on opening if an older engine than its own calculated it. */
const CALCULATION_ENGINE = 171027;

/** The sheets' names must be legal and unique. */
export function workbookPart(sheets: readonly Sheet[], worksheets: readonly Part[], tables: readonly Part[]): Part {
  const view = element("workbookView", { xWindow: 0, yWindow: 0, windowWidth: 28800, windowHeight: 16000 });
  const list = sheets.map(({ name }, index) => element("sheet", { name, sheetId: index + 1, "r:id": linkId(index) }));
  const content = element("workbook", { xmlns: SPREADSHEET_NAMESPACE, "xmlns:r": RELATIONSHIP_NAMESPACE }, [
    element("fileVersion", { appName: "xl", lastEdited: 5, lowestEdited: 5 }),
    element("workbookPr"),
    element("bookViews", {}, view),
    element("sheets", {}, list),
    listOf("definedNames", sheets.flatMap(definedNames)),
    element("calcPr", { calcId: CALCULATION_ENGINE }),
  ]);
  return { name: "xl/workbook.xml", kind: "workbook", content, links: [...worksheets, ...tables] };
}

function definedNames({ name: sheetName, names = {}, localNames = {}, print, filter }: Sheet, index: number): string[] {
  const onSheet = (address: string): string => onOtherSheet(sheetName, address);
  const defined = (name: string, addresses: readonly string[], localSheetId?: number, hidden?: true): string[] =>
    addresses.length === 0
      ? []
      : [textElement("definedName", addresses.map(onSheet).join(","), { name, localSheetId, hidden })];
  const { area, titleRow, titleColumn } = print ?? {};
  const titles = [
    ...(titleColumn === undefined ? [] : [columnLetters(titleColumn)]),
    ...(titleRow === undefined ? [] : [titleRow + 1]),
  ].map((line) => `$${line}:$${line}`);
  return [
    ...Object.entries(names).flatMap(([name, named]) => defined(name, [absoluteAddress(named)])),
    ...Object.entries(localNames).flatMap(([name, named]) => defined(name, [absoluteAddress(named)], index)),
    ...defined("_xlnm._FilterDatabase", filter ? [absoluteAddress(filter)] : [], index, true),
    ...defined("_xlnm.Print_Area", area ? [absoluteAddress(area)] : [], index),
    ...defined("_xlnm.Print_Titles", titles, index),
  ];
}

/** `$B$2`, or `$B$2:$D$9`. */
function absoluteAddress({ row, column, rows, columns }: Area): string {
  const first = `$${columnLetters(column)}$${row + 1}`;
  return rows === 1 && columns === 1 ? first : `${first}:$${columnLetters(column + columns - 1)}$${row + rows}`;
}
