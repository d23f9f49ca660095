import { spawnSync } from "node:child_process";
import fc from "fast-check";
import type { HoistList } from "../../src/reading/hoist-list";
import { COMMAND, records } from "../cli/run";
import { casePath, CASES, mapPathOf, openCase } from "../support/cases";
import { range } from "../support/functions";
import { anyLayout, goodList, LAYOUTS } from "../support/layouts";
import { listOf, outcomesOf } from "../support/reading";
import {
  answer,
  answersOf,
  BY_CELLS,
  BY_LIST,
  draftsOf,
  liveFromForm,
  NAMES,
  onPage,
  pagesOf,
  withoutLoads,
} from "./routes";

/** The answers are in whole N and Nm, and an enquiry prints six significant digits. */
const toSixDigits = (load) => expect.closeTo(load, -Math.log10(2 * Math.max(1, load * 1e-5)));

/** The reader's own answers are held to expected values in test/reading. Here every output must repeat them. */
async function expectOneAnswer(list: HoistList, cellsSayAll = true) {
  const expected = answersOf(list);
  for (const [route, give] of Object.entries({ ...(cellsSayAll ? BY_CELLS : {}), ...BY_LIST })) {
    expect([route, await give(list)]).toEqual([
      route,
      route === "the live workbook" ? expected.map(withoutLoads) : expected,
    ]);
  }
  for (const [hoist, draft] of draftsOf(list).entries()) {
    if (draft) expect(await liveFromForm(draft)).toEqual(withoutLoads(expected[hoist]!));
  }
  const outcomes = outcomesOf(list);
  for (const [hoist, pages] of (await pagesOf(list)).entries()) {
    const { status, coupling, torque, radial } = expected[hoist]!;
    for (const { text, figures, amber } of pages.map(onPage)) {
      for (const doubt of outcomes[hoist]!.doubts) expect(amber).toContain(doubt);
      for (const fault of outcomes[hoist]!.faults) expect(text).toContain(fault);
      if (outcomes[hoist]!.doubts.length === 0) expect(amber).toBe("");
      if (status !== "INPUT ERROR")
        expect([text, figures]).toEqual([
          expect.stringContaining(coupling),
          expect.arrayContaining([torque, radial].map(toSixDigits)),
        ]);
    }
  }
}

/** Formats, merges, a text file's separator and the length of its lines do not reach a function. */
const FILE_MATTERS = /\.xlsx$|one-stray-point|unquoted-comma|german-total/;

describe.each(CASES)("%s", (name) => {
  test("has one answer in every output", async () => expectOneAnswer(await openCase(name), !FILE_MATTERS.test(name)));

  test("and on the command line", async () => {
    const map = mapPathOf(name);
    const args = [COMMAND, "size", casePath(name), "--results", NAMES.join(), ...(map ? ["--map", map] : [])];
    const printed = records(spawnSync(process.execPath, args, { encoding: "utf8" }).stdout);
    expect(printed.map((row) => answer(...(Object.values(row) as Parameters<typeof answer>)))).toEqual(
      answersOf(await openCase(name)),
    );
  });
});

const LOADS = { "Design torque [Nm]": 171900, "Radial load [N]": 83000 };

test.each([
  ["a remark", LOADS, "OK", false],
  ["a doubt of the reader", { ...LOADS, Impact: 1.2 }, "OK", true],
  ["a doubt of the sizing", { ...LOADS, Uplift: 0.3 }, "OK", true],
  ["a doubt of the catalogue", { ...LOADS, Series: "MTTXs" }, "OK", true],
  ["no size, with a doubt", { ...LOADS, "Shaft diameter": 90 }, "NO SIZE", true],
  ["a failing coupling, with a doubt", { ...LOADS, "Installed coupling": "ABC-V-310", Drums: 2 }, "FAILS", true],
  ["a fault of the reader, with a doubt", { ...LOADS, "Shaft diameter [mm]": "big", Impact: 1.2 }, "INPUT ERROR", true],
  ["a fault of the sizing", { "Radial load [N]": 83000, "Drum torque [Nm]": 90000 }, "INPUT ERROR", false],
])("%s reaches every output and every function", async (_, hoist, status, isDoubted) => {
  const [labels, values] = [[Object.keys(hoist)], [Object.values(hoist)]];
  const list = listOf([...labels, ...values]);
  const [expected] = answersOf(list);
  expect([expected!.status, expected!.doubts !== ""]).toEqual([status, isDoubted]);
  await expectOneAnswer(list);

  const { notes, doubts } = outcomesOf(list)[0]!;
  expect(answer(...(NAMES.map((name) => range("HOIST", labels, values, name)) as Parameters<typeof answer>))).toEqual(
    expected,
  );
  expect(range("SIZE", [...labels, ...values])[1].at(-1)).toBe(notes);
  expect(range("EXPLAIN", labels, values).flat()).toEqual(expect.arrayContaining([status, ...doubts]));
  for (const doubt of doubts) expect(range("COMPARE", labels, values).flat().join()).toContain(doubt);
});

test("a list in any layout, with or without doubts, has one answer in every output", async () => {
  const spoilers = {
    nothing: (list) => list,
    "an unknown column": (list) => [...list, { label: "Impact", values: list[0].values.map(() => 1.2) }],
    "a lost unit": (list) => list.map((one) => (one.label === "Drum mass" ? { ...one, unit: undefined } : one)),
    "power that may be the total": (list) => list.map((one) => ({ ...one, label: one.label.replace(" each", "") })),
  };
  await fc.assert(
    fc.asyncProperty(
      goodList(),
      anyLayout,
      fc.constantFrom(...Object.keys(spoilers)),
      fc.constantFrom("", "All masses in kg", "plus 2 t of slings"),
      async ({ quantities, loads }, layout, spoiler, footer) => {
        const list = listOf([...LAYOUTS[layout]!(spoilers[spoiler](quantities)), [footer]]);
        expect(answersOf(list)).toMatchObject(
          loads.map(({ torque, radial }) => ({ torque: Math.round(torque), radial: Math.round(radial) })),
        );
        await expectOneAnswer(list);
      },
    ),
    { seed: 31, numRuns: 40, endOnFailure: true },
  );
});
