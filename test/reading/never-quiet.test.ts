import fc from "fast-check";
import { DrumCoupError, sizeList } from "../../src";
import { anyLayout, goodList, LAYOUTS, type Quantity, transposed } from "../support/layouts";

const close = (value: number) => expect.closeTo(value, 4);

test("a well-kept list gives its loads without a doubt, in every layout", () => {
  fc.assert(
    fc.property(goodList(), anyLayout, ({ quantities, loads }, layout) => {
      expect(sizeList(LAYOUTS[layout]!(quantities))).toMatchObject(
        loads.map(({ torque, radial }, index) => ({
          hoist: `Crane ${"ABC"[index]}`,
          designTorqueNm: close(torque),
          radialLoadN: close(radial),
          doubts: [],
        })),
      );
    }),
    { seed: 21, numRuns: 300 },
  );
});

const OTHER_NAMES = [
  "Kaldırma",
  "Z3",
  "Value",
  "X",
  "Aux. #",
  "# (2)",
  "# max. dyn.",
  "Extra #",
  "#, empty hook",
  "Required #",
  "Грузоподъёмность",
];
const mistyped = (label: string, at: number) =>
  label.slice(0, at % label.length) + label.slice((at % label.length) + 1);

type Change = (one: Quantity, pick: number) => Quantity[];

const share = ({ values, ...one }: Quantity, label: string, part: number): Quantity => ({
  ...one,
  label,
  values: values.map((value) => (typeof value === "number" ? Number((value * part).toFixed(2)) : value)),
});

const CHANGES: Record<string, Change> = {
  renamed: (one, pick) => [{ ...one, label: OTHER_NAMES[pick % OTHER_NAMES.length]!.replace("#", one.label) }],
  mistyped: (one, pick) => [{ ...one, label: mistyped(one.label, pick) }],
  "without its label": (one) => [{ ...one, label: "", unit: undefined }],
  "without its unit": (one) => [{ ...one, unit: undefined }],
  "with its unit in the next column": (one) =>
    one.unit
      ? [
          { ...one, unit: undefined },
          { label: "Birim", values: one.values.map(() => one.unit!) },
        ]
      : [one],
  "split under one label": (one) => [share(one, one.label, 0.5), share(one, one.label, 0.5)],
  "split unevenly": (one) => [share(one, one.label, 0.75), share(one, one.label, 0.25)],
  "split in left and right": (one) => [share(one, `${one.label} left`, 0.5), share(one, `${one.label} right`, 0.5)],
  "split in 1 and 2": (one) => [share(one, `${one.label} 1`, 0.5), share(one, `${one.label} 2`, 0.5)],
  "split, with a second of another name": (one, pick) => [
    share(one, one.label, 0.5),
    ...CHANGES.renamed!(share(one, one.label, 0.5), pick),
  ],
};
const LOADS = ["Payload", "Hook block", "Spreader", "Drum mass", "Motor power each"];

/** A list with one quantity changed, and perhaps its unit moved into a title or a footer. */
const spoiltList = () =>
  fc
    .tuple(
      goodList(),
      fc.constantFrom(...Object.keys(CHANGES)),
      fc.nat(),
      fc.nat(),
      fc.constantFrom("", "", "Masses in #", "Units: #", "All figures in #"),
    )
    .map(([{ quantities, loads }, change, place, pick, note]) => {
      const candidates = change.startsWith("split")
        ? quantities.filter(({ label }) => LOADS.includes(label))
        : quantities.slice(1);
      const target = candidates[place % candidates.length]!;
      const changed = quantities.flatMap((one) => (one === target ? CHANGES[change]!(one, pick) : one));
      return {
        changed,
        loads,
        note: change === "without its unit" && target.unit ? note.replace("#", target.unit) : "",
      };
    });

test("renaming a column, moving or dropping a unit, or splitting a load never gives a smaller load in silence", () => {
  fc.assert(
    fc.property(spoiltList(), anyLayout, fc.boolean(), ({ changed, loads, note }, layout, isTitle) => {
      const grid = LAYOUTS[layout]!(changed);
      let results;
      try {
        results = sizeList(isTitle ? [[note], ...grid] : [...grid, [note]]);
      } catch (error) {
        return expect(error).toBeInstanceOf(DrumCoupError);
      }
      const quiet = results.filter(({ status, doubts }) => status !== "INPUT ERROR" && doubts.length === 0);
      for (const { hoist, designTorqueNm, radialLoadN } of quiet) {
        const { torque, radial } = loads["ABC".indexOf(hoist.at(-1))]!;
        expect([designTorqueNm / torque, radialLoadN / radial].filter((ratio) => ratio < 1 - 1e-9)).toEqual([]);
      }
      expect(results.length).toBeGreaterThanOrEqual(loads.length);
    }),
    { seed: 22, numRuns: 1000 },
  );
});

test("a list and the same list turned on its side give the same results and findings", () => {
  const results = (grid) => sizeList(grid).map((result) => ({ ...result, row: undefined }));
  fc.assert(
    fc.property(
      spoiltList(),
      fc.constantFrom("a plain list", "units under the header", "units in the values"),
      ({ changed }, layout) => {
        // Down the page, a cell with no label is a line of text, and its doubt says so.
        fc.pre(changed.every(({ label }) => label !== ""));
        const grid = LAYOUTS[layout]!(changed);
        expect(results(transposed(grid))).toEqual(results(grid));
      },
    ),
    { seed: 23, numRuns: 400 },
  );
});
