import { BUILT_IN } from "../../src/catalogue/built-in";
import { findSeries, findSize } from "../../src/catalogue/find";
import { nameKey } from "../../src/common/text";
import { seriesNamed, sizeNamed } from "./figures";

const { makers: MAKERS, series: SERIES, seriesWithoutData: SERIES_WITHOUT_DATA, sizes: SIZES } = BUILT_IN;

describe("series", () => {
  test("there are 10, with 135 sizes", () => {
    const summary = SERIES.map(({ maker, name, sizes, hub, bearing }) => [
      maker.name,
      name,
      sizes.length,
      hub,
      bearing,
    ]);
    expect(summary).toEqual([
      ["SIBRE", "ABC-V", 17, "keyed", "floating"],
      ["KoRo", "ITK", 17, "keyed", "floating"],
      ["KoRo", "ITK42", 17, "keyed", "floating"],
      ["KoRo", "ITKN", 11, "splined", "floating"],
      ["KoRo", "ITKN42", 11, "splined", "floating"],
      ["KoRo", "ITKSG", 9, "keyed", "floating"],
      ["KoRo", "ITKSG42", 9, "keyed", "floating"],
      ["MALMEDIE", "TTXs", 20, "keyed", "floating"],
      ["MALMEDIE", "FTTXs", 10, "keyed", "fixed"],
      ["MALMEDIE", "MTTXs", 14, "splined", "floating"],
    ]);
    expect(SIZES).toHaveLength(135);
  });

  test.each(SERIES)("$name lists its sizes smallest first", ({ sizes }) => {
    const numbers = sizes.map((size) => Number(size.name));
    expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
    expect(sizes.map((size) => size.index)).toEqual([...sizes.keys()]);
  });

  test("a maker's name means its standard series", () => {
    expect(MAKERS.map((maker) => seriesNamed(maker.name).name)).toEqual(["ABC-V", "ITK", "TTXs"]);
  });

  test("those that are named without data say to ask the maker", () => {
    const names = ["ABC-AZ", "ABC-AS", "ABC-B", "ITKB", "ITKH", "ITKSI", "BTTXs"];
    expect(SERIES_WITHOUT_DATA.map((series) => series.name)).toEqual(names);
    for (const answer of names.flatMap((name) => [findSeries(BUILT_IN, name), findSize(BUILT_IN, `${name}-100`)])) {
      expect(answer).toMatchObject({ code: "#N/A", message: expect.stringMatching(/ask the maker/i) });
    }
  });
});

describe("names", () => {
  test("no two sizes, series or makers share one once case, spaces and hyphens are ignored", () => {
    const names = [...SERIES, ...SERIES_WITHOUT_DATA, ...MAKERS].map((item) => item.name);
    const keys = [...names, ...SIZES.map((size) => size.designation)].map(nameKey);
    expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  });

  test("every size is found as people type it", () => {
    for (const { designation, series } of SIZES) {
      const spellings = [
        designation,
        designation.toLowerCase().replaceAll("-", " "),
        designation.toUpperCase().replaceAll("-", "").replace(".", ","),
        `${series.maker.name} ${designation}`,
      ];
      for (const spelling of spellings) expect(sizeNamed(spelling).designation).toBe(designation);
    }
  });

  test.each(["TTXs-13", "TTXs-16", "TTXs-05", "ITK-25", "ITK-75"])("%s is not taken for a decimal size", (name) => {
    expect(findSize(BUILT_IN, name)).toMatchObject({ code: "#VALUE!" });
  });
});
