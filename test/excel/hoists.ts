import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { ROOT } from "../support/dist";

function fixture(name: string) {
  const text = readFileSync(join(ROOT, "test/fixtures/hoists", name), "utf8");
  return Papa.parse<(string | number | null)[]>(text, { dynamicTyping: true, skipEmptyLines: true }).data;
}

/** A header and four hoists in 14 columns, as a sheet holds them; a blank is `null`. */
export const CLEAN = fixture("clean.csv");
export const HEADER = CLEAN[0]!;
export const HOISTS = CLEAN.slice(1);

/** The first four result columns of each hoist. The fixture's loads have one decimal. */
export const EXPECTED = fixture("expected.csv")
  .slice(1)
  .map(([, coupling, torqueNm, radialLoadN]) => [
    coupling,
    "OK",
    expect.closeTo(torqueNm as number, 1),
    expect.closeTo(radialLoadN as number, 1),
  ]);

export const RESULT_HEADER = [
  "Coupling",
  "Status",
  "Design torque [Nm]",
  "Radial load [N]",
  "Torque utilisation",
  "Radial utilisation",
  "Governed by",
  "Notes",
];

export function changed<Row extends unknown[], Value>(hoist: Row, heading: string, value: Value) {
  return hoist.map((cell, column) => (HEADER[column] === heading ? value : cell)) as (Row[number] | Value)[];
}

/** What the pane inserts. */
export const INSERTED_HEADER = [...RESULT_HEADER.slice(0, 2), "To confirm", ...RESULT_HEADER.slice(2)];

/** The first five of those columns. The last hoist needs more power than its motor has. */
export const INSERTED = EXPECTED.map(([coupling, status, ...loads], place) => [
  coupling,
  status,
  place === 3 ? expect.stringContaining("18.5 kW") : "",
  ...loads,
]);
