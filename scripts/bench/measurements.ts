import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";
import { RESULT_COLUMNS } from "../../src/reading/result-columns";
import { loadFunctions } from "../load-functions";
import { DIST, ROOT } from "../run";
import { fleet, FLEET_HEADER, plant } from "./fleet";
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

const DRUMCOUP = join(DIST, "cli/drumcoup.js");

/** Two processes of Node, each with the arguments that it makes of a list's path and a workbook's. */
function processes(table: unknown[][], ...pair: ((list: string, out: string[]) => string[])[]): Pair {
  const folder = mkdtempSync(join(tmpdir(), "drumcoup-bench-"));
  const [list, out] = [join(folder, "fleet.csv"), ["--out", join(folder, "out.xlsx"), "--force"]];
  const node = (args: string[]) => (): void => {
    const output = openSync(join(folder, "out.csv"), "w");
    const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: ["ignore", output, "ignore"] });
    closeSync(output);
    if (status !== 0 && status !== 1) throw new Error(`node ${args[0]} ended with status ${status}.`);
  };
  try {
    writeFileSync(list, Papa.unparse(table));
    return timePair(node(pair[0]!(list, out)), node(pair[1]!(list, out)), 7);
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
  service: {
    title: "SIZE with Replacement and Largest payload, 100,000 installed couplings",
    floor: "SIZE without them",
    target: 3,
    run() {
      const table = roundTrip(plant(100_000));
      const results = [[[...RESULT_COLUMNS, "Replacement", "Largest payload"].join(",")]];
      return timePair(
        () => functions.SIZE!(table, null, results, null),
        () => size(table),
        9,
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
    run: () =>
      processes(
        fleet(100_000),
        (list) => [DRUMCOUP, "size", list],
        (list) => ["-e", PARSE_AND_REWRITE, list],
      ),
  },
  review: {
    title: "`drumcoup review`, 10,000 installed couplings",
    floor: "`drumcoup size --out`",
    target: 2,
    run: () =>
      processes(
        plant(10_000),
        (list, out) => [DRUMCOUP, "review", list, ...out],
        (list, out) => [DRUMCOUP, "size", list, ...out],
      ),
  },
  report: {
    title: "`drumcoup report`, 50 hoists",
    floor: "the same for one of them",
    target: 2,
    run: () =>
      processes(
        fleet(50),
        (list, out) => [DRUMCOUP, "report", list, ...out],
        (list, out) => [DRUMCOUP, "report", list, "--hoist", "Hoist 2", ...out],
      ),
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
