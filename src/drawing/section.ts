import type { Size } from "../catalogue/model";
import { Problem } from "../messages/problem";
import { Canvas, type Theme } from "./canvas";
import type { Drawing } from "./drawing";
import { drawEndView, END_VIEW_HEIGHT_PX } from "./end-view";
import { geometryOf } from "./geometry";
import { drawSection, SECTION_HEIGHT_PX } from "./section-view";

export interface SectionOptions {
  /** Drawn as the bore, where the hub takes it. */
  readonly shaftMm?: number;
  /** `light` is on white; `dark` has light lines and no background. */
  readonly theme?: Theme;
  /** `tall` fits a task pane; `wide` has the end view beside the section. */
  readonly layout?: "tall" | "wide";
}

const PANEL_PX = 300;
const TITLE_PX = 18;
const LINE_PX = 15;
const INDENT_PX = 8;

/** A size's section and end view, to scale from its own dimensions and lettered as its maker letters them. */
export function sectionOf(size: Size, options: SectionOptions = {}): Drawing | Problem {
  const { shaftMm = 0, theme = "light", layout = "tall" } = options;
  const shape = geometryOf(size, shaftMm);
  if (shape instanceof Problem) return shape;

  const canvas = new Canvas(theme);
  const name = `${size.series.maker.name} ${size.designation}`;
  canvas.text(name, [INDENT_PX, TITLE_PX - 3]);
  drawSection(canvas, shape, TITLE_PX, PANEL_PX);
  const sectionEnd = TITLE_PX + SECTION_HEIGHT_PX;
  const [left, top] =
    layout === "tall" ? [INDENT_PX, sectionEnd + INDENT_PX] : [PANEL_PX + 4 * INDENT_PX, 4 * TITLE_PX];
  drawEndView(canvas, shape, [left, top]);
  const remarksTop = top + END_VIEW_HEIGHT_PX;
  shape.remarks.forEach((line, index) =>
    canvas.text(line, [left, remarksTop + LINE_PX * (index + 1)], { remark: true }),
  );

  const width = left - INDENT_PX + PANEL_PX;
  const height = Math.max(sectionEnd, remarksTop + LINE_PX * shape.remarks.length + INDENT_PX);
  const description =
    `Section of ${name}, in mm: outer diameter ${shape.outer.mm}, spigot ${shape.spigot.mm}, ` +
    `hub length ${shape.length.mm}, bore ${shape.bore.mm}.`;
  return { svg: canvas.toSvg(width, height, description), width, height, description };
}
