import { readFileSync } from "node:fs";
import { casePath, CASES, EXPECTED, mapPathOf } from "../support/cases";
import { formatAddress, parseAddress } from "../support/excel/address";
import { type Value, Workbook, type Worksheet } from "../support/excel/workbook";
import { readFile } from "../support/reading";
import { describePane, type Pane } from "./pane-driver";

/** Their point is in the file itself, and is gone once the cells are in a sheet. */
const ONLY_AS_FILES = /one-stray-point|unquoted-comma|not-recalculated|footnote-on-figure|ms-dos/;
/** A function cannot see their number formats or merged cells. */
const HIDDEN_FROM_FUNCTIONS = /-in-format/;

/** Away from A1, and with plain numbers as numbers, as Excel would open the file. */
async function paste(sheet: Worksheet, path: string) {
  const { grid, marks = [], merges = [] } = (await readFile(readFileSync(path))).source;
  const typed = (cell) => (/^\d+(\.\d+)?$/.test(String(cell)) ? Number(cell) : (cell ?? null));
  sheet.fill(
    "B3",
    Array.from(grid, (cells = []) => Array.from(cells, typed)),
  );
  const moved = ({ row, column, rows = 1, columns = 1 }) =>
    formatAddress({ row: row + 2, column: column + 1, rows, columns });
  marks.forEach((cells, row) =>
    cells?.forEach((mark, column) => sheet.setFormat(moved({ row, column }), { numberFormat: mark?.format })),
  );
  for (const merge of merges) sheet.merge(moved(merge));
}

/** Has the built function work out the sheet's one formula, spills it, and gives each hoist's results by name. */
async function spill(pane: Pane, workbook: Workbook) {
  const sheet = workbook.active;
  const [[anchor, formula]] = Object.entries(sheet.formulas());
  const [, range, series, names, map] = /^=DRUMCOUP\.SIZE\((.*?),"(.*?)","(.*?)"(?:,'DrumCoup map'!(.*))?\)$/.exec(
    formula,
  )!;
  const mapCells = map ? workbook.sheet("DrumCoup map").values(map) : null;
  const table = (await pane.excel.call("SIZE", sheet.values(range), series, names, mapCells)) as Value[][];
  const { row, column } = parseAddress(anchor);
  table.forEach((cells, down) =>
    cells.forEach((value, across) =>
      sheet.put(row + down, column + across, down + across === 0 ? { value, formula } : { value, spilled: true }),
    ),
  );
  const isDataSheet = table.some((cells) => cells[0] === "Status");
  const lines = isDataSheet ? table[0].map((_, place) => table.map((cells) => cells[place])) : table;
  const [header, ...hoists] = lines.filter((cells) => cells.some((cell) => cell !== ""));
  return hoists.map((cells) => Object.fromEntries(header.map((name, place) => [name, cells[place]])));
}

describePane("the sample cases in a workbook", "one page", (open) => {
  test.each(CASES.filter((name) => !ONLY_AS_FILES.test(name)))("%s gives expected.csv", async (name) => {
    const workbook = new Workbook();
    await paste(workbook.active, casePath(name));
    const mapPath = mapPathOf(name);
    if (mapPath) await paste(workbook.addSheet("DrumCoup map"), mapPath);
    const wanted = EXPECTED.filter(({ File }) => File === name);
    const pane = await open(workbook);
    await pane.show("List");
    await pane.readList();
    const preview = await pane.panel.getByRole("table", { name: "Results" }).textContent();
    for (const { Must, Coupling } of wanted) {
      expect(preview).toMatch(new RegExp(Must === "ask" ? `${Coupling}|to confirm` : Coupling));
    }
    const isWarned = await pane.panel.getByRole("button", { name: "Insert results anyway" }).isVisible();
    expect(isWarned).toBe(HIDDEN_FROM_FUNCTIONS.test(name));
    if (isWarned) return;

    expect(await pane.press("Insert results")).toMatch(/^The results are in/);
    const hoists = await spill(pane, workbook);
    expect(hoists).toHaveLength(wanted.length);
    wanted.forEach((expected, place) => {
      const hoist = hoists[place];
      expect(hoist.Status === "INPUT ERROR").toBe(expected.Must === "refuse");
      if (expected.Must === "be quiet") expect(hoist["To confirm"]).toBe("");
      if (expected.Must === "ask" && hoist["To confirm"] !== "") return;
      if (expected.Must === "refuse") return;
      expect(hoist.Coupling).toBe(expected.Coupling);
      for (const load of ["Design torque [Nm]", "Radial load [N]"]) {
        expect(Math.abs(Number(hoist[load]) - Number(expected[load]))).toBeLessThan(1);
      }
    });

    // Read again, the results are no input, and the new ones take their place.
    const formulas = workbook.active.formulas();
    await pane.readList();
    expect(await pane.panel.getByRole("table", { name: "Results" }).textContent()).toBe(preview);
    expect(await pane.press("Insert results")).toMatch(/would overwrite/);
    await pane.press("Overwrite");
    expect(workbook.active.formulas()).toEqual(formulas);
  });
});
