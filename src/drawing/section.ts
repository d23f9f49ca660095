import type { Size } from "../catalogue/model";
import { fullName } from "../catalogue/own";
import { Problem } from "../messages/problem";
import { Canvas, type Lettering, type Point, type Sketch } from "./canvas";
import type { Drawing } from "./drawing";
import { drawDrumSide, drawEndView } from "./end-view";
import { type Geometry, geometryOf } from "./geometry";
import { drawSection, OUTER_PX, SECTION_HEIGHT_PX } from "./section-view";
import { svgOf, type Theme } from "./svg";

export interface SketchOptions {
  /** Drawn as the bore, where the hub takes it. */
  readonly shaftMm?: number;
  /** `tall` fits a task pane; `wide` has the end view beside the section; `cad` has all three views at one scale. */
  readonly layout?: "tall" | "wide" | "cad";
}

const PANEL_PX = 300;
const TITLE_PX = 18;
const LINE_PX = 15;
const INDENT_PX = 8;
/** A remark is broken into lines that fit a panel. */
const LINE_OF_WORDS = /\S.{0,52}(?= |$)/g;
const CAUTION = "Usual pattern: confirm with the maker's drawing before drilling.";

/** Writes texts under each other, and gives the place of the next. */
function write(canvas: Canvas, texts: readonly string[], [x, y]: Point, role?: Lettering["role"]): Point {
  const lines = texts.flatMap((text) => text.match(LINE_OF_WORDS) ?? []);
  lines.forEach((line, index) => canvas.text(line, [x, y + LINE_PX * index], { role }));
  return [x, y + LINE_PX * lines.length];
}

const cautionOf = ({ holeAngles }: Geometry): string[] => (holeAngles.length > 0 ? [CAUTION] : []);

/** The end view at half the section's scale, with its figures beside it and the remarks under it. */
function drawSmallEnd(canvas: Canvas, shape: Geometry, [left, top]: Point): Point {
  const radius = OUTER_PX / 4;
  const [x, y] = [left + radius + 6, top + radius + 6];
  drawEndView(canvas, shape, { centre: [x, y], scale: (2 * radius) / shape.outer.mm });
  const [beside, under] = write(canvas, ["From the drum, at half scale"], [x + radius + 16, y - 26], "remark");
  write(canvas, shape.bolting, [beside, under + 5]);
  return write(
    canvas,
    shape.remarks,
    write(canvas, cautionOf(shape), [left, y + radius + 46], "unconfirmed"),
    "remark",
  );
}

/** Both views along the axis beside the section, on its axis. Gives where the longest text ends. */
function drawFullViews(canvas: Canvas, shape: Geometry): number {
  const views = [
    ["Coupling, from the drum", drawEndView, shape.bolting],
    ["Drum, from the gearbox", drawDrumSide, shape.drum.lines],
  ] as const;
  const top = TITLE_PX + SECTION_HEIGHT_PX + LINE_PX;
  const ends = views.map(([title, draw, lines], index) => {
    const left = (index + 1) * (PANEL_PX + 2 * INDENT_PX);
    canvas.text(title, [left, TITLE_PX - 3]);
    draw(canvas, shape, {
      centre: [left + PANEL_PX / 2 - INDENT_PX, TITLE_PX + SECTION_HEIGHT_PX / 2],
      scale: OUTER_PX / shape.outer.mm,
    });
    return write(canvas, cautionOf(shape), write(canvas, lines, [left, top]), "unconfirmed");
  });
  return Math.max(...[...ends, write(canvas, shape.remarks, [INDENT_PX, top], "remark")].map(([, y]) => y));
}

/** A size to scale from its own dimensions, lettered as its maker letters them. */
export function sketchOf(size: Size, { shaftMm = 0, layout = "tall" }: SketchOptions = {}): Sketch | Problem {
  const shape = geometryOf(size, shaftMm);
  if (shape instanceof Problem) return shape;

  const canvas = new Canvas();
  canvas.text(fullName(size), [INDENT_PX, TITLE_PX - 3]);
  const origin = drawSection(canvas, shape, TITLE_PX, PANEL_PX);
  const sectionEnd = TITLE_PX + SECTION_HEIGHT_PX;
  const corner: Point =
    layout === "tall" ? [INDENT_PX, sectionEnd + INDENT_PX] : [PANEL_PX + 4 * INDENT_PX, 2 * TITLE_PX];
  const bottom = layout === "cad" ? drawFullViews(canvas, shape) : drawSmallEnd(canvas, shape, corner)[1];
  return {
    shapes: canvas.shapes,
    width: layout === "cad" ? 3 * PANEL_PX + 4 * INDENT_PX : corner[0] - INDENT_PX + PANEL_PX,
    height: Math.max(sectionEnd, bottom - INDENT_PX),
    mmPerPixel: shape.outer.mm / OUTER_PX,
    origin,
    description:
      `Section of ${fullName(size)}, in mm: outer diameter ${shape.outer.mm}, spigot ${shape.spigot.mm}, ` +
      `hub length ${shape.length.mm}, bore ${shape.bore.mm}.`,
  };
}

/** For a screen or a sheet. `light` is on white; `dark` has light lines and no background. */
export function sectionOf(size: Size, options: SketchOptions & { readonly theme?: Theme } = {}): Drawing | Problem {
  const sketch = sketchOf(size, options);
  if (sketch instanceof Problem) return sketch;
  const { width, height, description } = sketch;
  return { svg: svgOf(sketch, options.theme ?? "light"), width, height, description };
}
