import { deserialize, serialize } from "node:v8";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { hoistsOf } from "../../src/documents/hoist-source";
import type { Reading } from "../../src/reading/hoist";
import { sizeHoist } from "../../src/sizing/size-hoist";
import { type Draft, draftOfRow, edited, readingOfDraft } from "../../taskpane/form/draft";
import { CASES, openCase } from "../support/cases";
import { listOf } from "../support/reading";

const ITK = BUILT_IN.series.find(({ name }) => name === "ITK")!;

const inForm = (reading: Reading, series = BUILT_IN.defaultSeries) => draftOfRow(reading, series, BUILT_IN, "a list");
const rowOf = (cells: Record<string, unknown>) =>
  inForm(hoistsOf(listOf([Object.keys(cells), Object.values(cells)]))[0].reading);
const read = (draft: Draft) => readingOfDraft(draft, BUILT_IN)!;
const sized = (draft: Draft) => sizeHoist(read(draft), BUILT_IN.defaultSeries);
const doubtsOf = (draft: Draft) => sized(draft).doubts.map(({ id }) => id);

function outcome({ status, size, torqueNm, radialLoadN, faults, doubts, remarks }: ReturnType<typeof sizeHoist>) {
  const findings = [...faults, ...doubts, ...remarks].map(({ id }) => id);
  return { status, coupling: size?.designation, torqueNm, radialLoadN, findings };
}

describe("a list's hoist in the form", () => {
  test.each(CASES)("%s comes to the same as in the list, also after an edit of another figure", async (name) => {
    for (const { reading } of hoistsOf(await openCase(name))) {
      for (const series of [BUILT_IN.defaultSeries, ITK]) {
        const inList = outcome(sizeHoist(reading, series));
        // As it crosses from the worker.
        const draft = deserialize(serialize(inForm(reading, series)));
        expect(outcome(sized(draft))).toEqual(inList);
        expect(read(draft).origins).toEqual(reading.origins);
        if (reading.faults.length > 0) continue;
        // One drum is what a blank stands for.
        expect(outcome(sized(edited(draft, { drums: `0${reading.hoist.drums || 1}` })))).toEqual({
          ...inList,
          torqueNm: expect.closeTo(inList.torqueNm, 3),
          radialLoadN: expect.closeTo(inList.radialLoadN, 3),
        });
      }
    }
  });

  const WINCH = { "Ropes on drum": 2, "Drum mass [kg]": 1800, "Drum diameter [mm]": 800, "Drive group": "M6" };

  test("a rope force that may be per rope stays a doubt until its own field says which", () => {
    const draft = edited(rowOf({ ...WINCH, "Rope force [kN]": 80 }), { shaftMm: "150" });
    expect(doubtsOf(draft)).toEqual(["forceMayBePerRope"]);
    expect(doubtsOf(edited(draft, { ropeForceN: "85000" }))).toEqual(["forceMayBePerRope"]);
    expect(doubtsOf(edited(draft, { ropeForceN: "80000 total" }))).toEqual([]);
    // 2 · 80000 · 0.4 · 1.6
    expect(sized(edited(draft, { ropeForceN: "80000 per rope" })).torqueNm).toBeCloseTo(102400);
  });

  test("a barrel stays a barrel when layers are added", () => {
    const draft = rowOf({
      "Barrel diameter [mm]": 800,
      "Rope force [kN]": 100,
      Ropes: 1,
      "Drum mass [kg]": 1500,
      FEM: "M7",
    });
    // 100000 · (0.8 + 11 · 0.028) / 2 · 1.8
    expect(sized(edited(draft, { layers: "6", ropeDiameterMm: "28" })).torqueNm).toBeCloseTo(99720);
  });

  test("a doubt of the list outlasts every edit, and goes only when it is settled", () => {
    const row = rowOf({ "Design torque": 171900, "Radial load [kN]": 83, "Overload factor": 1.3 });
    const draft = edited(row, { designTorqueNm: "200 kNm", series: "ITK" });
    expect(doubtsOf(draft)).toEqual(["noUnit", "unknownLabels"]);
    expect(doubtsOf({ ...draft, settled: [0] })).toEqual(["unknownLabels"]);
  });

  test("an edited figure is no longer credited to the list's cell, and an unused cell is still named", () => {
    const row = rowOf({ "Design torque [daNm]": 17190, "Radial load [kN]": 83, "Overload factor": 1.3 });
    const cells = (draft: Draft) => read(draft).origins.map(({ cell }) => cell);
    expect(cells(edited(row, { name: "Main" }))).toEqual(["Main", 17190, 83, 1.3]);
    expect(cells(edited(row, { designTorqueNm: "200 kNm" })).sort()).toEqual([1.3, "200 kNm", "83000"]);
  });

  test("a refused cell is never sized as a blank", () => {
    const row = rowOf({ "Design torque [kNm]": 172, "Radial load [kN]": 83, Uplift: "lots" });
    expect(sized(edited(row, { shaftMm: "220" })).status).toBe("INPUT ERROR");
  });
});
