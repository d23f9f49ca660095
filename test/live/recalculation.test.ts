import { writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Grid } from "../../src/common/cells";
import { LIVE_FIELDS } from "../../src/documents/live/fields";
import { TORQUE_BASES } from "../../src/reading/hoist";
import { convert, convertAll } from "../support/libreoffice";
import { pagesOf } from "../support/pdf";
import { describeWith } from "../support/programs";
import { gridIn } from "../support/reading";
import { coreResults, differences, resultsIn, same, shown, valuesOf, workbookOf } from "./compare";
import { editHoistSheet, fillDown, typeIn } from "./edit-file";
import {
  asTyped,
  badHoists,
  boundaryHoists,
  builtHoists,
  EXAMPLE,
  gridOf,
  seededHoists,
  SMALL_HOISTS,
  type Typed,
} from "./hoists";

/** Text that the add-in reads, or finds ambiguous, and that the workbook must not take for another number. */
const TEXT_FOR_NUMBERS: Typed[] = [
  ...["20000", "20 t", "20000 kg", "1.400 kg", "1,400 kg", "0,5 kg", "-5 kg", "0 kg", "500 t"].map((payloadKg) => ({
    payloadKg,
  })),
  { reevingRatio: "4/2" },
  { uplift: "400 %" },
].map((change) => ({ ...EXAMPLE, ...change }));

// The last is what Excel makes of a typed 63:1.
const BAD = [...badHoists(), { ...EXAMPLE, gearRatio: 63 / 24 + 1 / 1440 }];
/** To LibreOffice, unlike Excel, FALSE is the number 0. */
const falseAsBlank = (hoist: Typed) => Object.fromEntries(Object.entries(hoist).filter(([, cell]) => cell !== false));
const TYPED_LATER = {
  seeded: asTyped(seededHoists(2000, 2)),
  boundary: boundaryHoists(),
  bad: BAD,
  small: SMALL_HOISTS,
  text: TEXT_FOR_NUMBERS,
};
const ALL_TYPED_LATER = Object.values(TYPED_LATER).flat();
const AS_WRITTEN = [
  ...seededHoists(90, 3),
  ...builtHoists(60, 6),
  ...SMALL_HOISTS,
  ...BAD.filter((_, index) => index % 5 === 0),
];
const FEW = [EXAMPLE, ...seededHoists(60, 4)];
const ADDED: Typed[] = [{ ...EXAMPLE, payloadKg: 40000, series: "ITK" }, {}, { ...EXAMPLE, shaftMm: 250 }];

describeWith("libreoffice", "the live workbook, recalculated", () => {
  const written = workbookOf(gridOf(AS_WRITTEN));
  const recalculated = {} as Record<"asWritten" | "retyped" | "extended" | "broken" | "turkish", Grid>;

  beforeAll(async () => {
    const long = workbookOf(gridOf(ALL_TYPED_LATER.map(() => EXAMPLE)));
    const short = workbookOf(gridOf(FEW), undefined, { spareRows: 2 });
    const shortFile = await writeXlsx(short);
    const files = {
      asWritten: await writeXlsx(written),
      retyped: editHoistSheet(await writeXlsx(long), (xml) => typeIn(xml, long[0]!, ALL_TYPED_LATER)),
      extended: editHoistSheet(shortFile, (xml) =>
        typeIn(fillDown(xml, 2, FEW.length + 4), short[0]!, ADDED, FEW.length + 2),
      ),
      broken: editHoistSheet(shortFile, (xml) => xml.replaceAll("*9.81/2", "*9.8/2")),
    };
    const saved = await convertAll(Object.values(files), "xlsx");
    for (const [index, name] of Object.keys(files).entries()) {
      recalculated[name as keyof typeof files] = await gridIn(saved[index]!);
    }
    recalculated.turkish = await gridIn(await convert(shortFile, "xlsx", { locale: "tr-TR" }));
  }, 600_000);

  function resultsOf(hoists: Typed[]) {
    const start = ALL_TYPED_LATER.indexOf(hoists[0]!);
    return resultsIn(recalculated.retyped).slice(start, start + hoists.length);
  }

  test.each(["seeded", "boundary", "small"] as const)(
    "gives the core's results for %s hoists typed in later",
    (kind) => {
      const hoists = TYPED_LATER[kind];
      expect(differences(resultsOf(hoists), coreResults(gridOf(hoists), "typed"))).toEqual([]);
    },
  );

  test("the seeded hoists reach each series, basis and status", () => {
    const results = resultsOf(TYPED_LATER.seeded);
    const sized = (test: (hoist: Typed, coupling: string) => boolean) =>
      TYPED_LATER.seeded.filter((hoist, row) => results[row]![1] === "OK" && test(hoist, String(results[row]![0])))
        .length;
    const counts = [
      ...BUILT_IN.series.map(({ name }) => sized((_, coupling) => coupling.startsWith(`${name}-`))),
      ...TORQUE_BASES.map((basis) => sized(({ torqueBasis }) => (torqueBasis ?? "largest") === basis)),
      ...[1, 2].map((count) => sized(({ ropes }) => ropes === count)),
      sized(({ corrected }) => corrected === "yes"),
      sized(({ installed }, coupling) => installed === coupling),
      ...["NO SIZE", "FAILS", "INPUT ERROR"].map((status) => results.filter((cells) => cells[1] === status).length),
    ];
    expect(Math.min(...counts)).toBeGreaterThan(30);
  });

  test("gives the core's result for a bad or loosely spelt cell, or else refuses it by its column", () => {
    const [results, core] = [resultsOf(BAD), coreResults(gridOf(BAD.map(falseAsBlank)), "typed")];
    const wrong = BAD.flatMap((hoist, row) => {
      const changed = LIVE_FIELDS.filter(({ key }) => (hoist[key] ?? null) !== (EXAMPLE[key] ?? null));
      const [, status, , , , , , notes] = results[row]!;
      const isNamed =
        status === "INPUT ERROR" && changed.some(({ label }) => `${notes}`.startsWith(`${label} is refused.`));
      const isText = changed.some(({ key }) => key !== "name" && hoist[key] === "abc");
      return isNamed
        ? []
        : isText
          ? `${notes}`
          : differences([results[row]!], [core[row] ?? []]).map((what) => JSON.stringify(hoist) + what);
    });
    expect(wrong).toEqual([]);
  });

  test("gives the same results in a Turkish locale, where the small letter of I is not i", () => {
    expect(resultsIn(recalculated.turkish).some(([coupling]) => /^ITK/.test(`${coupling}`))).toBe(true);
    expect(differences(resultsIn(recalculated.turkish), coreResults(gridOf(FEW)))).toEqual([]);
  });

  test("refuses other text in a column of numbers", () => {
    const outcomes = resultsOf(TEXT_FOR_NUMBERS).map((cells) => cells.slice(0, 2));
    expect(outcomes).toEqual(TEXT_FOR_NUMBERS.map(() => ["#VALUE!", "INPUT ERROR"]));
  });

  test("has cached what the formulas give, in every cell", () => {
    const cached = valuesOf(written[0]!);
    const stale = cached.flatMap((cells, row) =>
      cells.flatMap((value, column) => {
        const fresh = shown(recalculated.asWritten[row]?.[column]);
        return same(fresh, value) ? [] : `Row ${row + 1}, ${cached[0]![column]}: ${fresh}, but ${value} is cached`;
      }),
    );
    expect(stale).toEqual([]);
  });

  test("sizes a spare row once it is filled, and a row that is filled down", () => {
    expect(differences(resultsIn(recalculated.extended), coreResults(gridOf(FEW)))).toEqual([]);
    expect(
      differences(resultsIn(recalculated.extended).slice(FEW.length), coreResults(gridOf(ADDED), "typed")),
    ).toEqual([]);
    expect(resultsIn(recalculated.extended)[FEW.length + 2]![0]).toBe("ABC-V-530");
  });

  test("the comparison fails when one formula is broken", () => {
    const found = differences(resultsIn(recalculated.broken), coreResults(gridOf(FEW)));
    expect(found).toContainEqual(expect.stringContaining("Radial load [N]"));
  });
});

describeWith(["libreoffice", "pdftotext"], "the live workbook in print", () => {
  test("takes at most eight pages for one hoist, with its title, its results and each step", async () => {
    const sheets = workbookOf(gridOf([EXAMPLE]), undefined, { project: "Quay 7", date: new Date(2025, 2, 4) });
    const pages = pagesOf(await convert(await writeXlsx(sheets), "pdf"));
    expect(pages.length).toBeLessThanOrEqual(8);
    expect(pages[0]).toMatch(/Quay 7, 2025-03-04, DrumCoup \d/);
    expect(pages).toContainEqual(expect.stringMatching(/Example B.* ABC-V-450 +OK/));
    expect(pages.join()).toMatch(/136,531[^]*180\.000/);
    expect(pages.join()).toContain("as issued");
  });
});
