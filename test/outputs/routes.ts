import { writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { sizeList } from "../../src";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { hoistsOf } from "../../src/documents/hoist-source";
import { resultsBeside } from "../../src/documents/results-beside";
import type { HoistList } from "../../src/reading/hoist-list";
import { isStyled, type Sheet } from "../../src/sheet/sheet";
import { pageOf } from "../../taskpane/work/list-view";
import { sheetsFor } from "../../taskpane/work/workbooks";
import { amberRows, linesOf } from "../sheets/texts";
import { range } from "../support/functions";
import { transposed } from "../support/layouts";
import { found, listIn, outcomesOf } from "../support/reading";

/** Every way in which a hoist's result reaches a person. Each gives an `Answer` for each hoist. */

export const answer = (status, coupling, torque, radial, doubts) => ({
  status,
  coupling: typeof coupling === "string" && !coupling.startsWith("#") ? coupling : "",
  torque: Math.round(Number(torque) || 0),
  radial: Math.round(Number(radial) || 0),
  doubts: [doubts ?? []].flat().join(" "),
});
export type Answer = ReturnType<typeof answer>;

export const NAMES = ["Status", "Coupling", "Design torque [Nm]", "Radial load [N]", "To confirm"];
const SERIES = BUILT_IN.defaultSeries;

export const answersOf = (list: HoistList) =>
  outcomesOf(list).map(({ status, coupling, torque, radial, doubts }) =>
    answer(status, coupling, torque, radial, doubts),
  );

/** The results under their names, in a table of any layout. Ours come after the user's cells of the same name. */
function answersIn(cells, turned: boolean): Answer[] {
  const table = turned ? transposed(cells) : cells;
  const header = table.find((row) => row.includes("To confirm"));
  const start = header.lastIndexOf("Coupling");
  const places = NAMES.map((name) => header.indexOf(name, start));
  const hoists = table.filter((row) => /^(OK|NO SIZE|FAILS|INPUT ERROR)$/.test(row[places[0]!]));
  return hoists.map((row) => answer(...(places.map((place) => row[place]) as Parameters<typeof answer>)));
}

const valuesOf = ({ rows }: Sheet) =>
  Array.from(rows, (cells = []) => Array.from(cells, (cell) => (isStyled(cell) ? cell.value : cell)));

/** A function sees the cells alone, as a rectangle. */
const rectangle = ({ source }: HoistList) => transposed(transposed(Array.from(source.grid, (row) => row ?? [])));
const mapOf = ({ settings }: HoistList) => (settings.map.rows.length > 0 ? settings.map.rows : null);

export const BY_CELLS: Record<string, (list: HoistList) => Answer[]> = {
  "the library": (list) =>
    sizeList(rectangle(list), { map: mapOf(list) ?? undefined }).map((one) =>
      answer(one.status, one.coupling, one.designTorqueNm, one.radialLoadN, one.doubts),
    ),
  "the inserted formula"(list) {
    const values = rectangle(list);
    const area = { row: 0, column: 0, rows: values.length, columns: values[0]!.length };
    const [formula] = found(resultsBeside(list, { area, source: list.source, values }, "ABC-V")).formulas;
    const [, right, bottom, series, results] = /^DRUMCOUP\.SIZE\(A1:([A-Z]+)(\d+),"(.*?)","(.*?)"\)$/.exec(formula!)!;
    const columns = [...right!].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
    const covered = Array.from({ length: Number(bottom) }, (_, row) =>
      Array.from({ length: columns }, (_, column) => values[row]?.[column] ?? ""),
    );
    return answersIn(range("SIZE", covered, series, results, mapOf(list)), list.turned);
  },
};

const ORDER = { series: "ABC-V", project: "", own: undefined };
const documents = async (kind, list: HoistList) =>
  (
    await sheetsFor(
      kind,
      { kind: "open", name: "" },
      ORDER,
      () => list,
      () => {},
    )
  ).sheets;
const fromForm = async (kind, draft) =>
  (
    await sheetsFor(
      kind,
      { kind: "form", name: "", draft },
      ORDER,
      () => undefined!,
      () => {},
    )
  ).sheets;
const previewOf = (list: HoistList) =>
  pageOf(list, "List", SERIES, { status: "", text: "", first: 0, length: 100 }).rows;
const readBack = async (sheets: Sheet[]) => answersOf(await listIn(await writeXlsx(sheets)));

/** Beside INPUT ERROR a live workbook shows no load at all, where the others give those that the fault does not touch. */
export const withoutLoads = (one: Answer) => (one.status === "INPUT ERROR" ? { ...one, torque: 0, radial: 0 } : one);

export const BY_LIST: Record<string, (list: HoistList) => Promise<Answer[]>> = {
  "the pane's preview": async (list) =>
    previewOf(list).map((row) =>
      answer(
        row.status,
        row.coupling,
        row.torqueNm,
        row.radialLoadN,
        row.doubts.map(({ text }) => text),
      ),
    ),
  "the sized copy": async (list) => answersIn(valuesOf((await documents("results", list))[0]!), list.turned),
  "the sized copy, read back": async (list) => readBack(await documents("results", list)),
  "the live workbook": async (list) => answersIn(valuesOf((await documents("live", list))[0]!), false),
  "the live workbook, read back": async (list) => readBack(await documents("live", list)),
};

/** A hoist with a fault is mended in its list, and has no form. */
export const draftsOf = (list: HoistList) => previewOf(list).map(({ draft }) => draft);

export const liveFromForm = async (draft) => answersIn(valuesOf((await fromForm("live", draft))[0]!), false)[0];

/** The report and the enquiry of each hoist: from the list, and from the form where it has one. */
export async function pagesOf(list: HoistList): Promise<Sheet[][]> {
  const [reports, enquiries] = [await documents("report", list), await documents("enquiry", list)].map((sheets) =>
    // Without the summary and the covers; an enquiry's pages go by maker.
    sheets.filter((sheet) => linesOf(sheet)[2]![0] === "Hoist"),
  );
  const titles = hoistsOf(list).map(({ title }) => title);
  return Promise.all(
    draftsOf(list).map(async (draft, hoist) => [
      reports![hoist]!,
      enquiries!.find((sheet) => linesOf(sheet)[2]![1] === titles[hoist])!,
      ...(draft ? [...(await fromForm("report", draft)), ...(await fromForm("enquiry", draft))] : []),
    ]),
  );
}

/** What a printed page says, as far as it can be compared with an answer. */
export function onPage(sheet: Sheet) {
  const cells = linesOf(sheet).flat();
  return {
    text: cells.join(" "),
    // An enquiry gives kN and kNm.
    figures: cells.flatMap((cell) => (typeof cell === "number" ? [cell, cell * 1000] : [])),
    amber: amberRows(sheet)
      .map(({ text }) => text)
      .join(" "),
  };
}
