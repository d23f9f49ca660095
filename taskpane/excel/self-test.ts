import type { Area, Grid } from "../../src/common/cells";
import { Problem } from "../../src/messages/problem";
import { movedFormula } from "../../src/sheet/area";
import { isStyled, type Sheet } from "../../src/sheet/sheet";
import { freeName } from "./insert";
import { causeOf, type Progress, read } from "./outcome";
import { everyCell, rangeAt } from "./ranges";
import { readCells } from "./read-cells";
import { roomOnNewSheet } from "./room";
import { writeSheet } from "./write-sheet";

/** Something to try in Excel. */
export interface Trial {
  readonly name: string;
  /** As for the top left corner of a sheet. */
  readonly rows: Sheet["rows"];
  readonly room: Pick<Area, "rows" | "columns">;
  /** Makes the room an Excel Table, called `TABLE` in these formulas, which fill its last columns. */
  readonly tableFormulas?: readonly string[];
  /** What is wrong with the cells of its room, if anything. */
  readonly judge: (grid: Grid) => string | undefined;
}

export interface Verdict {
  readonly name: string;
  readonly failure: string | undefined;
}

export const PATIENCE_MS = 45_000;
const POLL_MS = 400;
const WAITING = ["#BUSY!", "#GETTING_DATA"];
const ONE_PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

/** Runs the trials on a scratch sheet, and removes it. One that Excel refuses stops no other. */
export async function selfTest(trials: readonly Trial[], onProgress: Progress): Promise<Verdict[] | Problem> {
  const sheetName = await freeName("DrumCoup check", "Unprotect it, or check in a new workbook.");
  if (sheetName instanceof Problem) return sheetName;
  return read(async (context) => {
    const sheet = context.workbook.worksheets.add(sheetName);
    await context.sync();
    const attempt = (action: () => Promise<unknown>): Promise<string | undefined> =>
      action().then(() => undefined, causeOf);
    const verdicts: Verdict[] = [];
    try {
      const placed: { trial: Trial; area: Area; refusal?: string }[] = [];
      let row = 0;
      for (const trial of trials) {
        const area = { row, column: 0, ...trial.room };
        placed.push({ trial, area, refusal: await attempt(() => lay(sheet, sheetName, trial, area)) });
        row += area.rows + 2;
        onProgress(placed.length / (trials.length + 1));
      }
      const grid = await settled(sheet, {
        row: 0,
        column: 0,
        rows: row,
        columns: Math.max(...trials.map(({ room }) => room.columns)),
      });
      for (const { trial, area, refusal } of placed) {
        const cells = grid.slice(area.row, area.row + area.rows);
        const late = isWaiting(cells) ? `no answer in ${PATIENCE_MS / 1000} s` : undefined;
        verdicts.push({ name: trial.name, failure: refusal ?? late ?? trial.judge(cells) });
      }
      verdicts.push({ name: "A picture", failure: await attempt(() => addPicture(sheet)) });
    } finally {
      const left = await attempt(async () => {
        sheet.delete();
        await context.sync();
      });
      verdicts.push({ name: `Removing the sheet "${sheetName}"`, failure: left });
    }
    return verdicts;
  });
}

async function lay(
  sheet: Excel.Worksheet,
  sheetName: string,
  { rows, tableFormulas }: Trial,
  area: Area,
): Promise<void> {
  const placed = rows.map((cells) =>
    cells.map((cell) => (isStyled(cell) ? { formula: movedFormula(cell.formula!, area) } : cell)),
  );
  await writeSheet(sheet, { name: sheetName, rows: placed, widths: [] }, area, roomOnNewSheet(sheetName));
  if (!tableFormulas) return;
  const table = sheet.tables.add(rangeAt(sheet, area), true).load("name");
  await sheet.context.sync();
  tableFormulas.forEach((formula, index) => {
    const body = {
      row: area.row + 1,
      rows: area.rows - 1,
      column: area.columns - tableFormulas.length + index,
      columns: 1,
    };
    rangeAt(sheet, body).formulas = everyCell(`=${formula.replaceAll("TABLE[", `${table.name}[`)}`);
  });
  await sheet.context.sync();
}

const isWaiting = (grid: Grid): boolean =>
  grid.flat().some((cell) => typeof cell === "object" && WAITING.includes(cell?.code ?? ""));

async function settled(sheet: Excel.Worksheet, area: Area): Promise<Grid> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const { values } = await readCells(sheet, area);
    if (!isWaiting(values) || Date.now() > deadline) return values;
    await new Promise((resume) => setTimeout(resume, POLL_MS));
  }
}

async function addPicture(sheet: Excel.Worksheet): Promise<void> {
  sheet.shapes.addImage(ONE_PIXEL);
  const count = sheet.shapes.getCount();
  await sheet.context.sync();
  // eslint-disable-next-line office-addins/call-sync-before-read, office-addins/load-object-before-read -- a ClientResult needs no load
  if (count.value !== 1) throw new Error("The picture is not on the sheet.");
}
