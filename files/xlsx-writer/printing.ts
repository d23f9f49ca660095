import { SHEET_COLUMNS } from "../../src/sheet/area";
import { PAGE_MARGINS_INCHES, type PrintSetup } from "../../src/sheet/sheet";
import { element, listOf, textElement } from "./markup";
import { footerText } from "./text";

const A4 = 9;

function fitsToPages({ pagesWide = 0, pagesLong = 0 }: PrintSetup): boolean {
  return pagesWide + pagesLong > 0;
}

/** What stands at the top of a worksheet: without it, the numbers of pages are ignored. */
export function printProperties(print: PrintSetup): string {
  return fitsToPages(print) ? element("sheetPr", {}, element("pageSetUpPr", { fitToPage: true })) : "";
}

/** From the margins to the page breaks. The print area and the titles are names in the workbook. */
export function pageSetup(print: PrintSetup): string[] {
  const { orientation, pagesWide = 0, pagesLong = 0, breaks = [], footer = "" } = print;
  const pages = fitsToPages(print) ? { fitToWidth: pagesWide, fitToHeight: pagesLong } : {};
  const rowBreaks = breaks.filter((row) => row > 0).map((id) => element("brk", { id, max: SHEET_COLUMNS - 1, man: 1 }));
  return [
    element("pageMargins", PAGE_MARGINS_INCHES),
    element("pageSetup", { paperSize: A4, orientation, ...pages }),
    element("headerFooter", {}, textElement("oddFooter", `&L&8${footerText(footer)}&R&8Page &P of &N`)),
    listOf("rowBreaks", rowBreaks, { count: rowBreaks.length, manualBreakCount: rowBreaks.length }),
  ];
}
