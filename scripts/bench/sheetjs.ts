import * as SheetJS from "xlsx";
import { readListFile } from "../../files/list-file";
import { writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Grid } from "../../src/common/cells";
import type { Sheet } from "../../src/sheet/sheet";
import { fleet, FLEET_HEADER } from "./fleet";
import { type Pair, timeAsyncPair } from "./timing";

const HOISTS = 100_000;
const ROUNDS = 5;

/** SheetJS at its quickest: arrays for cells, and none of the texts, formulas or HTML that it would add to each. */
const READING: SheetJS.ParsingOptions = {
  type: "buffer",
  dense: true,
  cellText: false,
  cellHTML: false,
  cellFormula: false,
};
/** Compressed, as our files are. It is quicker without a table of shared strings, so it is spared that. */
const WRITING: SheetJS.WritingOptions = { type: "buffer", bookType: "xlsx", compression: true, bookSST: false };

const ourRead = async (file: Uint8Array): Promise<Grid> =>
  (await readListFile(file, { catalogue: BUILT_IN })).source.grid;

function ourWrite(grid: Grid): Promise<Uint8Array> {
  return writeXlsx([{ name: "Hoists", rows: grid as Sheet["rows"], widths: FLEET_HEADER.map(() => 12) }]);
}

/** Times two ways to the same workbook, once both readers have been seen to find every hoist in it. */
async function onFleet(ours: (file: Buffer) => Promise<unknown>, theirs: (file: Buffer) => unknown): Promise<Pair> {
  const file = Buffer.from(await ourWrite(fleet(HOISTS)));
  const counts = [(await ourRead(file)).length, (SheetJS.read(file, READING).Sheets.Hoists as unknown[]).length];
  if (counts.some((rows) => rows !== HOISTS + 1)) throw new Error(`The readers found ${counts.join(" and ")} rows.`);
  return timeAsyncPair(
    () => ours(file),
    () => theirs(file),
    ROUNDS,
  );
}

export function reading(): Promise<Pair> {
  return onFleet(ourRead, (file) => SheetJS.read(file, READING));
}

export function readingAndWriting(): Promise<Pair> {
  return onFleet(
    async (file) => ourWrite(await ourRead(file)),
    (file) => SheetJS.write(SheetJS.read(file, READING), WRITING),
  );
}
