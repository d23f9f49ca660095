import { SHEET_COLUMNS, SHEET_ROWS } from "../../src/sheet/area";
import { PAGE_MARGINS_INCHES, type PrintSetup } from "../../src/sheet/sheet";
import { element, listOf, textElement } from "./markup";
import { footerText } from "./text";

const A4 = 9;

/** What stands at the top of a worksheet: without it, the numbers of pages are ignored. */
export function printProperties(print: PrintSetup): string {
  return print.pagesWide ? element("sheetPr", {}, element("pageSetUpPr", { fitToPage: true })) : "";
}

/** From the margins to the page breaks. The print area and the titles are names in the workbook. */
export function pageSetup(print: PrintSetup): string[] {
  const { orientation, pagesWide, scale, breaks = [], columnBreaks = [], header, footer = "" } = print;
  const pages = pagesWide ? { fitToWidth: pagesWide, fitToHeight: 0 } : { scale: scale && Math.round(100 * scale) };
  // A footer is scaled with its sheet.
  const footerSize = scale ? 11 : 10;
  return [
    element("pageMargins", PAGE_MARGINS_INCHES),
    element("pageSetup", { paperSize: A4, orientation, ...pages }),
    element("headerFooter", {}, [
      header ? textElement("oddHeader", `&L&14${footerText(header)}`) : "",
      textElement("oddFooter", `&L&${footerSize}${footerText(footer)}&R&${footerSize}Page &P of &N`),
    ]),
    pageBreaks("rowBreaks", breaks, SHEET_COLUMNS),
    pageBreaks("colBreaks", columnBreaks, SHEET_ROWS),
  ];
}

function pageBreaks(name: string, places: readonly number[], length: number): string {
  const breaks = places.filter((place) => place > 0).map((id) => element("brk", { id, max: length - 1, man: 1 }));
  return listOf(name, breaks, { count: breaks.length, manualBreakCount: breaks.length });
}
