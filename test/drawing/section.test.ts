import { chromium } from "playwright-core";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { findSize } from "../../src/catalogue/find";
import type { Size } from "../../src/catalogue/model";
import type { Drawing } from "../../src/drawing/drawing";
import { sectionOf, type SectionOptions } from "../../src/drawing/section";
import { Problem } from "../../src/messages/problem";
import { findProgram } from "../support/find-program";
import { describeWith } from "../support/programs";

const svgOf = (name: string, options?: SectionOptions) =>
  (sectionOf(findSize(BUILT_IN, name) as Size, options) as Drawing).svg;
const labelsOf = (svg: string) => [...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);

/** The corners of a part's cut above the axis, and below it. */
function cuts(svg: string, part: string) {
  return [...svg.matchAll(new RegExp(`class="${part}" points="([^"]+)"`, "g"))].map(([, points]) =>
    points!.split(" ").map((point) => point.split(",").map(Number) as [number, number]),
  );
}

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

test("every size is drawn to one scale, along the axis and across it", () => {
  for (const size of BUILT_IN.sizes) {
    const mm = (key: string) => size.values.get(key)!.value as number;
    const svg = svgOf(size.designation);
    const [[hub, hubBelow], [housing, housingBelow]] = [cuts(svg, "hub"), cuts(svg, "housing")];
    const axis = (hub![0]![1] + hubBelow![0]![1]) / 2;
    const scale = (housingBelow![1]![1] - housing![1]![1]) / mm("outer_diameter");
    const start = Math.min(...hub!.map(([x]) => x));
    const corners = [...hub!, ...housing!].map(([x, y]) => [(x - start) / scale, (2 * (axis - y)) / scale]);
    const face = mm("flange_position");
    for (const [x, diameter] of [
      [0, size.boreMaxMm],
      [mm("length"), mm("hub_diameter")],
      [face - mm("flange_thickness"), mm("outer_diameter")],
      [face, mm("outer_diameter")],
      [face + mm("spigot_length"), mm("spigot")],
    ] as const) {
      expect(corners).toContainEqual([expect.closeTo(x, 0), expect.closeTo(diameter, 0)]);
    }
  }
});

test("only what the data give is drawn", () => {
  expect(labelsOf(svgOf("TTXs-3")).join()).not.toMatch(/h2|d3|d5/);
  expect(labelsOf(svgOf("MTTXs-10")).join()).not.toMatch(/h2|e2/);
  expect(svgOf("TTXs-10")).toContain("Dashed: the cover");
  // Spigot, hub, bore and bolt circle: no holes.
  expect(svgOf("ABC-V-450").match(/<circle/g)).toHaveLength(4);
  const size = BUILT_IN.sizes[0]!;
  const values = new Map([...size.values].filter(([key]) => key !== "length"));
  expect(sectionOf({ ...size, values })).toBeInstanceOf(Problem);
});

test("the bore is the shaft only where the hub takes it", () => {
  expect(labelsOf(svgOf("ABC-V-450", { shaftMm: 220 }))).toContain("d1 = Ø220 H7");
  for (const shaftMm of [139, 246]) expect(svgOf("ABC-V-450", { shaftMm })).toBe(svgOf("ABC-V-450"));
  expect(svgOf("ITKN-20", { shaftMm: 90 })).toBe(svgOf("ITKN-20"));
});

test("the dark theme has no white, and its own patterns", () => {
  const dark = svgOf("ABC-V-450", { theme: "dark" });
  expect(dark).not.toMatch(/#ffffff|drumcoup-light/);
  expect(labelsOf(dark)).toEqual(labelsOf(svgOf("ABC-V-450")));
});

describeWith("chromium", "in a browser", () => {
  test("no label leaves the picture, or touches another label, a line or a part", async () => {
    const drawings = BUILT_IN.sizes.flatMap((size) => [
      sectionOf(size) as Drawing,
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
