import { chromium } from "playwright-core";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { findSize } from "../../src/catalogue/find";
import type { Size } from "../../src/catalogue/model";
import type { Point, Sketch } from "../../src/drawing/canvas";
import type { Drawing } from "../../src/drawing/drawing";
import { sectionOf, sketchOf } from "../../src/drawing/section";
import { Problem } from "../../src/messages/problem";
import { findProgram } from "../support/find-program";
import { describeWith } from "../support/programs";

const svgOf = (name: string, options?: Parameters<typeof sectionOf>[1]) =>
  (sectionOf(findSize(BUILT_IN, name) as Size, options) as Drawing).svg;
const labelsOf = (svg: string) => [...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);

/** In mm from the hub's gearbox-side face and the axis: each shape of one kind, as its corners or its centre and radius. */
function inMillimetres(size: Size, layout: "tall" | "cad" = "tall") {
  const { shapes, mmPerPixel, origin } = sketchOf(size, { layout }) as Sketch;
  const placed = ([x, y]: Point) => [(x - origin[0]) * mmPerPixel, (origin[1] - y) * mmPerPixel] as const;
  return {
    corners: (kind: string) =>
      shapes.flatMap((shape) =>
        "points" in shape && (shape.kind === kind || shape["pen"] === kind) ? shape.points.map(placed) : [],
      ),
    holes: shapes.flatMap((shape) =>
      shape.kind === "circle" && shape.pen === "unconfirmed"
        ? { centre: placed(shape.centre), diameter: 2 * shape.radius * mmPerPixel }
        : [],
    ),
  };
}
const named = (name: string) => findSize(BUILT_IN, name) as Size;
const near = (x: number, diameter: number) => [expect.closeTo(x, 6), expect.closeTo(diameter / 2, 6)];

test.each([
  ["ABC-V-450", "d1max = Ø245 H7; d2 = Ø370; d3 = Ø449; d4 = Ø450 h6; d5 = Ø350; d6 = Ø580; k1 = Ø530; S = 530 h9"],
  ["ABC-V-450", "l = 260; e1 = 60; e2 = 67; a1 = 20; h1 = 32; h2 = 47; Holes d7 = Ø24; 14 bolts M20"],
  ["ITK-2.5", "L = 95; e = 42; c = 12; h = 16; k = 31; f = 44; N = Ø95; A = Ø159; B = Ø160 h6; D = Ø250; T = Ø220"],
  ["ITKSG-20", "e1 = 45; e3 = 48"],
  ["TTXs-92", "d4 = Ø860*; * The catalogue data carry a remark on this figure."],
  ["ABC-V-260", "Bolt count not published"],
])("%s is lettered as its maker letters it", (name, labels) => {
  expect(labelsOf(svgOf(name))).toEqual(expect.arrayContaining(labels.split("; ")));
});

test("every size is drawn to scale, with the housing at the spigot's diameter and the cover on the gearbox side", () => {
  for (const size of BUILT_IN.sizes) {
    const mm = (key: string) => size.values.get(key)?.value as number;
    const [face, { corners }] = [mm("flange_position"), inMillimetres(size)];
    const back = face - mm("flange_thickness");
    expect(corners("cut")).toEqual(
      expect.arrayContaining([
        near(0, size.boreMaxMm),
        near(mm("length"), mm("hub_diameter")),
        near(back, mm("outer_diameter")),
        near(face, mm("outer_diameter")),
        near(face + (mm("housing_length") ?? mm("spigot_length")), mm("spigot")),
      ]),
    );
    const cover = mm("cover_diameter") ?? mm("spigot");
    expect(corners("envelope")).toEqual(expect.arrayContaining([near(0, cover), near(back, cover)]));
  }
});

test.each([
  ["ABC-V-340", 10, 30],
  ["TTXs-10", 14, 20],
  ["ABC-V-600", 26, 10],
  ["ABC-V-1030", 32, 8],
])("%s has its %i holes %i° apart, with a gap of 60° at each flat", (name, count, pitch) => {
  const { holes } = inMillimetres(named(name), "cad");
  const ofCoupling = holes.slice(0, count);
  const middle = ofCoupling.reduce((sum, { centre }) => sum + centre[0], 0) / count;
  const angles = ofCoupling.map(({ centre: [x, y] }) => Math.round((Math.atan2(y, x - middle) * 180) / Math.PI));
  const upper = Array.from({ length: count / 2 }, (_, hole) => 30 + hole * pitch);
  expect([holes.length, upper.at(-1)]).toEqual([2 * count, 150]);
  expect(angles).toEqual([...upper, ...upper.map((degrees) => degrees - 180)]);
  expect(labelsOf(svgOf(name)).join(" ")).toContain("confirm with the maker's drawing before drilling");
});

test("only what the data give is drawn", () => {
  expect(labelsOf(svgOf("TTXs-3")).join()).not.toMatch(/h2|d3|d5/);
  expect(labelsOf(svgOf("MTTXs-10")).join()).not.toMatch(/h2|e2/);
  expect(labelsOf(svgOf("TTXs-10")).join(" ")).toContain("drawn out to the spigot");
  for (const name of ["ITK-100", "ABC-V-260"]) expect(inMillimetres(named(name), "cad").holes).toEqual([]);
  const size = BUILT_IN.sizes[0]!;
  const values = new Map([...size.values].filter(([key]) => key !== "length"));
  expect(sectionOf({ ...size, values })).toBeInstanceOf(Problem);
});

test("the bore is the shaft only where the hub takes it", () => {
  expect(labelsOf(svgOf("ABC-V-450", { shaftMm: 220 }))).toContain("d1 = Ø220 H7");
  for (const shaftMm of [139, 246]) expect(svgOf("ABC-V-450", { shaftMm })).toBe(svgOf("ABC-V-450"));
  expect(svgOf("ITKN-20", { shaftMm: 90 })).toBe(svgOf("ITKN-20"));
});

test("the dark theme has no white", () => {
  const dark = svgOf("ABC-V-450", { theme: "dark" });
  expect(dark).not.toMatch(/#ffffff/);
  expect(labelsOf(dark)).toEqual(labelsOf(svgOf("ABC-V-450")));
});

describeWith("chromium", "in a browser", () => {
  test("no label leaves the picture, or touches another label, a line or a part", async () => {
    const drawings = BUILT_IN.sizes.flatMap((size) => [
      sectionOf(size) as Drawing,
      sectionOf(size, { layout: "cad" }) as Drawing,
      sectionOf(size, { layout: "wide", shaftMm: size.boreMinMm + 0.25 }) as Drawing,
    ]);
    expect(drawings[0]!.width).toBeLessThanOrEqual(320);
    const browser = await chromium.launch({ executablePath: findProgram("chromium") });
    try {
      const page = await browser.newPage();
      await page.setContent(drawings.map(({ svg }) => svg).join(""));
      const found = await page.evaluate(() =>
        [...document.querySelectorAll("svg")].flatMap((svg) => {
          const frame = svg.getBoundingClientRect();
          const boxes = (selector: string) =>
            [...svg.querySelectorAll(selector)].map((element) => ({ element, box: element.getBoundingClientRect() }));
          const all = boxes("text, polyline, polygon");
          return boxes("text").map(({ element, box }) => {
            // A text's box has room above and below its letters.
            const slack = 1.5;
            const touches = all.some(
              (other) =>
                other.element !== element &&
                Math.min(box.right - other.box.left, other.box.right - box.left) > slack &&
                Math.min(box.bottom - other.box.top, other.box.bottom - box.top) > slack,
            );
            const inside = Math.min(box.left - frame.left, frame.right - box.right, box.top - frame.top) >= 0;
            const clear = inside && box.bottom <= frame.bottom && !touches;
            return clear ? "" : `${svg.querySelector("text")!.textContent}: ${element.textContent}`;
          });
        }),
      );
      expect(found.length).toBeGreaterThan(15 * drawings.length);
      expect(found.filter(Boolean)).toEqual([]);
    } finally {
      await browser.close();
    }
  });
});
