import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";
import { loadFunctions } from "../load-functions";
import { DIST, ROOT } from "../run";
import { fleet, FLEET_HEADER } from "./fleet";
import { type Pair, roundTrip, timePair } from "./timing";

export interface Measurement {
  readonly title: string;
  readonly floor: string;
  /** The most that our time may be, as a share of the floor's. */
  readonly target: number;
  readonly run: () => Pair | Promise<Pair>;
}

const functions = loadFunctions(DIST);
const size = (table: unknown): unknown => functions.SIZE!(table, null, null, null);

/** Each call against a round trip of its own arguments and result. The arguments arrive parsed, as from Excel. */
function calls(id: string, argumentLists: unknown[][]): Pair {
  const call = functions[id]!;
  const lists = argumentLists.map(roundTrip);
  const results = lists.map((args) => call(...args));
  return timePair(
    () => lists.map((args) => call(...args)),
    () => lists.map((args, index) => [roundTrip(args), roundTrip(results[index])]),
    9,
  );
}

function sizedFleet(count: number): { input: unknown[]; output: unknown[] }[] {
  const table = fleet(count);
  const results = size(table) as unknown[][];
  return table.map((input, row) => ({ input, output: results[row]! })).slice(1);
}

const PARSE_AND_REWRITE = `
  const Papa = require("papaparse");
  const rows = Papa.parse(require("node:fs").readFileSync(process.argv[1], "utf8")).data;
  process.stdout.write(Papa.unparse(rows));`;

function commandLine(): Pair {
  const folder = mkdtempSync(join(tmpdir(), "drumcoup-bench-"));
  const list = join(folder, "fleet.csv");
  const node =
    (...args: string[]) =>
    (): void => {
      const output = openSync(join(folder, "out.csv"), "w");
      const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: ["ignore", output, "ignore"] });
      closeSync(output);
      if (status !== 0 && status !== 1) throw new Error(`node ${args[0]} ended with status ${status}.`);
    };
  try {
    writeFileSync(list, Papa.unparse(fleet(100_000)));
    return timePair(node(join(DIST, "cli/drumcoup.js"), "size", list), node("-e", PARSE_AND_REWRITE, list), 7);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const JSON_FLOOR = "JSON round trip of input and output";

export const MEASUREMENTS: Record<string, Measurement> = {
  size: {
    title: "SIZE, 100,000 hoists",
    floor: JSON_FLOOR,
    target: 0.4,
    run: () => calls("SIZE", [[fleet(100_000), null, null, null]]),
  },
  million: {
    title: "SIZE, 1,000,000 hoists",
    floor: "SIZE, 100,000 hoists",
    target: 20,
    run() {
      const [large, small] = [roundTrip(fleet(1_000_000)), roundTrip(fleet(100_000))];
      return timePair(
        () => size(large),
        () => size(small),
        5,
      );
    },
  },
  select: {
    title: "SELECT, 10,000 single calls",
    floor: JSON_FLOOR,
    target: 3,
    run: () =>
      calls(
        "SELECT",
        sizedFleet(10_000).map(({ input, output }) => [
          [[output[2]]],
          [[output[3]]],
          [[input[11]]],
          null,
          null,
          null,
          null,
        ]),
      ),
  },
  tamax: {
    title: "TAMAX, 10,000 single calls",
    floor: JSON_FLOOR,
    target: 3,
    run: () =>
      calls(
        "TAMAX",
        sizedFleet(10_000).map(({ input }) => [
          [[input[7]]],
          [[Number(input[8]) / Number(input[9])]],
          [[input[10]]],
          null,
          null,
        ]),
      ),
  },
  hoist: {
    title: "HOIST, filled down 10,000 rows",
    floor: JSON_FLOOR,
    target: 3,
    run: () =>
      calls(
        "HOIST",
        sizedFleet(10_000).map(({ input }) => [[FLEET_HEADER], [input], null, null, null]),
      ),
  },
  csv: {
    title: "`drumcoup size`, 100,000-row CSV",
    floor: "a process that parses and rewrites it",
    target: 2,
    run: commandLine,
  },
  "xlsx-read": {
    title: "Reading an xlsx of 100,000 hoists",
    floor: "SheetJS 0.18.5",
    target: 0.8,
    run: async () => (await import("./sheetjs")).reading(),
  },
  "xlsx-write": {
    title: "Reading and writing it",
    floor: "SheetJS 0.18.5",
    target: 0.8,
    run: async () => (await import("./sheetjs")).readingAndWriting(),
  },
  libreoffice: {
    title: "SIZE, 10,000 hoists",
    floor: "LibreOffice recalculating the live workbook",
    target: 1 / 50,
    async run() {
      const { libreOfficeRecalculationMs } = await import("./libreoffice");
      const table = fleet(10_000);
      return {
        oursMs: calls("SIZE", [[table, null, null, null]]).oursMs,
        floorMs: await libreOfficeRecalculationMs(table),
      };
    },
  },
};
