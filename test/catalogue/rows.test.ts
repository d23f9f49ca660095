import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Quantity, Size } from "../../src/catalogue/model";
import { numberOf } from "../../src/catalogue/property";
import { designations, seriesNamed, sizeNamed, stepsWhere } from "./figures";

const { sizes: SIZES } = BUILT_IN;

const textOf = (size: Size, quantity: Quantity) => size.values.get(quantity)?.value as string | undefined;

/** The sizes that break a rule, among those that have all of its figures. */
function breaking(quantities: Quantity[], rule: (...figures: number[]) => boolean): string[] {
  const figuresOf = (size: Size) => quantities.map((quantity) => numberOf(size, quantity)) as number[];
  const complete = SIZES.filter((size) => figuresOf(size).every((figure) => figure !== undefined));
  expect(complete).not.toHaveLength(0);
  return designations(complete.filter((size) => !rule(...figuresOf(size))));
}

describe("from one size to the next", () => {
  test.each<Quantity>(["torque", "radial_load", "outer_diameter", "spigot", "bolt_circle", "flats", "inertia"])(
    "%s rises",
    (quantity) => expect(stepsWhere(quantity, (smaller, larger) => larger <= smaller)).toEqual([]),
  );

  test.each<Quantity>(["torque", "radial_load"])("%s at most triples, which a stray digit would break", (quantity) => {
    expect(stepsWhere(quantity, (smaller, larger) => larger > 3 * smaller)).toEqual([]);
  });

  test("KoRo's correction factor falls", () => {
    expect(stepsWhere("correction_factor", (smaller, larger) => larger >= smaller)).toEqual([]);
  });

  test.each<Quantity>([
    "bore_min",
    "bore_max",
    "spline_diameter",
    "shrink_bore_max",
    "hub_diameter",
    "cover_diameter",
    "flange_thickness",
    "hole_diameter",
    "bolt_count",
    "axial_play",
    "lubricant",
    "wear_limit",
  ])("%s never falls", (quantity) => {
    expect(stepsWhere(quantity, (smaller, larger) => larger < smaller)).toEqual([]);
  });

  test("mass rises, except that MALMEDIE prints 225 kg for MTTXs-21 and 219 kg for MTTXs-26", () => {
    // KoRo's ITKN-260, with the same flange and spline, also weighs 219 kg.
    expect(stepsWhere("mass", (smaller, larger) => larger <= smaller)).toEqual(["MTTXs-26"]);
  });

  test("hub length never falls, except where both makers print 120 after 125 and 129 after 130 for splined hubs", () => {
    const shorter = ["ITKN-30", "ITKN-50", "ITKN42-30", "ITKN42-50", "MTTXs-3", "MTTXs-6"];
    expect(stepsWhere("length", (smaller, larger) => larger < smaller)).toEqual(shorter);
  });
});

describe("within a size", () => {
  test("every number is positive and finite", () => {
    const wrong = (size: Size) =>
      [...size.values.values()].some(({ value }) => typeof value === "number" && !(value > 0 && value < Infinity));
    expect(designations(SIZES.filter(wrong))).toEqual([]);
  });

  test.each<Quantity[]>([
    ["bore_min", "bore_max"],
    ["bore_max", "hub_diameter"],
    ["bore_max", "hub_diameter_gearbox"],
    ["shrink_bore_min", "shrink_bore_max"],
    ["shrink_bore_max", "shrink_extractor_circle"],
    ["shrink_extractor_circle", "hub_diameter"],
    ["bore_max", "extractor_circle"],
    ["extractor_circle", "hub_diameter"],
    ["spline_d4", "spline_d5"],
    ["spline_d5", "spline_diameter"],
    ["spline_diameter", "hub_diameter"],
    ["hub_diameter", "cover_diameter"],
    ["hub_diameter", "spigot"],
    ["cover_diameter", "spigot"],
    ["spigot", "bolt_circle"],
    ["bolt_circle", "outer_diameter"],
    ["spigot", "flats"],
    ["flats", "outer_diameter"],
    ["flange_thickness", "flange_position"],
    ["flange_position", "roller_centre"],
    ["roller_centre", "length"],
    ["spigot_length", "housing_length"],
  ])("%s < %s", (...pair) => {
    expect(breaking(pair, (smaller, larger) => smaller < larger)).toEqual([]);
  });

  test("the housing ends on the hub", () => {
    expect(breaking(["flange_position", "housing_length", "length"], (e1, h2, l) => e1 + h2 <= l)).toEqual([]);
  });

  test("the rollers lie under the housing", () => {
    expect(breaking(["roller_centre", "flange_position", "housing_length"], (e2, e1, h2) => e2 < e1 + h2)).toEqual([]);
  });

  test("the bolt holes lie between the spigot and the rim", () => {
    const inside = (d4: number, k1: number, d7: number, d6: number) => d4 < k1 - d7 && k1 + d7 < d6;
    expect(breaking(["spigot", "bolt_circle", "hole_diameter", "outer_diameter"], inside)).toEqual([]);
  });

  test("a bolt hole is 3 or 4 mm wider than its bolt", () => {
    const clearances = SIZES.filter((size) => textOf(size, "bolt_thread")).map(
      (size) => numberOf(size, "hole_diameter")! - Number(textOf(size, "bolt_thread")!.slice(1)),
    );
    expect(new Set(clearances)).toEqual(new Set([3, 4]));
  });

  test("the radius of gyration is between a quarter and 0.37 of the outer diameter, near a solid disc's 0.35", () => {
    const plausible = (kgm2: number, kg: number, mm: number) => {
      const ratio = (1000 * Math.sqrt(kgm2 / kg)) / mm;
      return 0.25 < ratio && ratio < 0.37;
    };
    expect(breaking(["inertia", "mass", "outer_diameter"], plausible)).toEqual([]);
  });

  test("a spline's module and teeth give its reference diameter, within DIN 5480's profile shift", () => {
    for (const size of SIZES.filter(({ series }) => series.hub === "splined")) {
      const spline = textOf(size, "spline")!;
      const [, diameter, module, teeth] = /^(?:N(\d+)x)?(\d+)x(?:30x)?(\d+)(?:x9H)?$/.exec(spline)!.map(Number);
      expect(size.boreMinMm).toBe(diameter || size.boreMaxMm);
      // d = m · (z + 1.1 + 2x), with x from −0.05 to 0.45.
      const spareTeeth = size.boreMinMm / module! - teeth!;
      expect([spline, spareTeeth >= 1 && spareTeeth <= 2]).toEqual([spline, true]);
    }
  });
});

describe("between series", () => {
  /** The sizes of a series that differ in a quantity from the same size of another. */
  const differing = (name: string, other: string, quantity: string) =>
    designations(
      seriesNamed(name).sizes.filter(
        (size) => size.values.get(quantity)!.value !== sizeNamed(`${other}-${size.name}`).values.get(quantity)!.value,
      ),
    );

  /** The spigots for which sizes disagree on a quantity. */
  function disputedSpigots(quantity: Quantity, sizes = SIZES): number[] {
    const figures = new Map<number, Set<unknown>>();
    for (const size of sizes) {
      const [spigot, figure] = [numberOf(size, "spigot")!, size.values.get(quantity)?.value];
      if (figure !== undefined) figures.set(spigot, (figures.get(spigot) ?? new Set()).add(figure));
    }
    return [...figures].filter(([, distinct]) => distinct.size > 1).map(([spigot]) => spigot);
  }

  test.each([
    ["ITKN", "ITK"],
    ["ITKSG", "ITK"],
    ["ITKN42", "ITK42"],
    ["ITKSG42", "ITK42"],
    ["FTTXs", "TTXs"],
    ["MTTXs", "TTXs"],
  ])("%s has the ratings and the spigot of %s", (name, other) => {
    expect(["torque", "radial_load", "spigot"].flatMap((quantity) => differing(name, other, quantity))).toEqual([]);
  });

  test.each(["ITK", "ITKN", "ITKSG"])("%s42 is the same coupling, rated higher", (name) => {
    const { sizes } = seriesNamed(name);
    const changed = [...sizes[0]!.values.keys()].filter((key) => differing(`${name}42`, name, key).length > 0);
    expect(changed).toEqual(["torque", "radial_load"]);
    for (const size of sizes) {
      const stronger = sizeNamed(`${name}42-${size.name}`);
      expect(stronger.torqueNm).toBeGreaterThan(size.torqueNm);
      expect(stronger.radialLoadN).toBeGreaterThan(size.radialLoadN);
    }
  });

  test.each<Quantity>(["outer_diameter", "bolt_circle", "flats", "hole_diameter", "bolt_thread", "seb"])(
    "all makers print the same %s for a spigot",
    (quantity) => expect(disputedSpigots(quantity)).toEqual([]),
  );

  test("keyed hubs with one spigot have the same length and flange, except that KoRo prints e = 60 for ITK-150", () => {
    const keyed = SIZES.filter(({ series }) => series.hub === "keyed");
    expect(disputedSpigots("length", keyed)).toEqual([]);
    expect(disputedSpigots("flange_thickness", keyed)).toEqual([]);
    // ITKSG-150, ABC-V-530 and TTXs-15 have 65 mm.
    expect(disputedSpigots("flange_position", keyed)).toEqual([530]);
    expect(numberOf(sizeNamed("ITK-150"), "flange_position")).toBe(60);
  });

  test("a shrink-fit hub has the keyed hub's length and bores, except that TTXs-6 and TTXs-10 take 5 mm more", () => {
    expect(breaking(["shrink_length", "length"], (shrunk, keyed) => shrunk === keyed)).toEqual([]);
    expect(breaking(["shrink_bore_min", "bore_min"], (shrunk, keyed) => shrunk === keyed)).toEqual([]);
    expect(breaking(["shrink_bore_max", "bore_max"], (shrunk, keyed) => shrunk === keyed)).toEqual([
      "TTXs-6",
      "TTXs-10",
    ]);
    expect(breaking(["shrink_bore_max", "bore_max"], (shrunk, keyed) => [0, 5].includes(shrunk - keyed))).toEqual([]);
  });
});
