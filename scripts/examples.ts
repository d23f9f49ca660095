/** Writes an example of each shareable workbook into examples/, and pictures into docs/images/. */
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { orRefuse } from "../files/common/file-error";
import { rasterise } from "../cli/rasterise";
import { drawingFile } from "../files/drawing/drawing-file";
import { freezeWorkbook } from "../files/freeze/freeze";
import { readListFile } from "../files/list-file";
import { writeXlsx } from "../files/xlsx-writer/write-xlsx";
import { BUILT_IN } from "../src/catalogue/built-in";
import { findSize } from "../src/catalogue/find";
import { columnLetters } from "../src/common/cells";
import { findHoistList, type HoistList } from "../src/reading/hoist-list";
import { enquirySheets } from "../src/documents/enquiry/enquiry";
import { sourcesOf } from "../src/documents/hoist-source";
import { liveWorkbook } from "../src/documents/live/live-workbook";
import { reportSheets } from "../src/documents/report/report";
import { resultsSheets } from "../src/documents/results-sheet";
import { reviewSheets } from "../src/documents/review/review";
import { isStyled, type Sheet } from "../src/sheet/sheet";
import { writtenResults } from "../src/sizing/results";
import { ROOT } from "../test/support/dist";
import { convert } from "../test/support/libreoffice";

/** An A4 page at this resolution, and the margin around it in the picture. */
const DPI = 110;
const PAGE_PX = { width: 910, height: 1286 };
const MARGIN_PX = 12;

function save(path: string, bytes: Uint8Array): void {
  mkdirSync(dirname(join(ROOT, path)), { recursive: true });
  writeFileSync(join(ROOT, path), bytes);
  console.log(path);
}

/** The list with a HOIST formula for each result, spelt as Excel saves it: something to freeze. */
function withAddinFormulas(list: HoistList): Sheet {
  const sheet = resultsSheets(list, BUILT_IN.defaultSeries)[0]!;
  const results = writtenResults();
  const inputs = sheet.widths.length - results.length;
  const across = (row: number): string => `$A$${row + 1}:$${columnLetters(inputs - 1)}$${row + 1}`;
  const rows = sheet.rows.map((cells, row) =>
    cells.map((value, column) => {
      if (row < list.firstRow || column < inputs || isStyled(value)) return value;
      const result = results[column - inputs]!.name.replace(/ \[.*/, "");
      const formula = `_xldudf_DRUMCOUP_HOIST(${across(list.labelsAt)},${across(row)},"${result}")`;
      return { ...sheet.columnLooks?.looks[column], formula, value };
    }),
  );
  return { ...sheet, rows };
}

/** A sheet's first pages side by side, as far down as `share`. Needs LibreOffice and poppler's pdftoppm. */
async function pictureOf(sheet: Sheet, count: number, share = 1): Promise<Uint8Array> {
  const pdf = await convert(await writeXlsx([sheet], { rasterise }), "pdf");
  const pages = Array.from({ length: count }, (_, index) => {
    const page = index + 1;
    const png = execFileSync("pdftoppm", ["-png", "-r", `${DPI}`, "-f", `${page}`, "-singlefile", "-"], { input: pdf });
    const place = `x="${page * MARGIN_PX + (page - 1) * PAGE_PX.width}" y="${MARGIN_PX}"`;
    return `<image ${place} href="data:image/png;base64,${png.toString("base64")}"/>`;
  });
  const [width, height] = [
    count * (PAGE_PX.width + MARGIN_PX) + MARGIN_PX,
    Math.round(share * (PAGE_PX.height + 2 * MARGIN_PX)),
  ];
  const table = `<rect width="${width}" height="${height}" fill="#d9dde3"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${table}${pages.join("")}</svg>`;
  return rasterise({ svg, width, height, description: sheet.name }, width);
}

async function listIn(name: string): Promise<HoistList> {
  const file = await readListFile(readFileSync(join(ROOT, "examples", name)), { catalogue: BUILT_IN });
  return orRefuse(findHoistList(file.source, file.settings));
}

async function main(): Promise<void> {
  const [catalogue, series] = [BUILT_IN, BUILT_IN.defaultSeries];
  const list = await listIn("hoists.csv");
  const sources = orRefuse(sourcesOf(list));
  const details = { catalogue, series, date: new Date(), project: "Example" };
  const reports = reportSheets(sources, details);

  save("examples/report.xlsx", await writeXlsx(reports, { rasterise }));
  save("examples/live.xlsx", await writeXlsx(orRefuse(liveWorkbook(sources, catalogue, series))));
  save("examples/frozen.xlsx", freezeWorkbook(await writeXlsx([withAddinFormulas(list)])).bytes);
  save("examples/enquiry.xlsx", await writeXlsx(enquirySheets(sources, details)));
  const review = reviewSheets(await listIn("plant.csv"), "plant.csv", details).sheets;
  save("examples/review.xlsx", await writeXlsx(review));
  save("docs/images/drawing.svg", await drawingFile(orRefuse(findSize(catalogue, "ABC-V-450")), "svg", 220));
  try {
    save("docs/images/report.png", await pictureOf(reports[1]!, 3));
    save("docs/images/review.png", await pictureOf(review[0]!, 1, 0.72));
  } catch (error) {
    console.error(`The pictures were not renewed; they need LibreOffice and pdftoppm. ${String(error)}`);
    process.exitCode = 1;
  }
}

void main();
