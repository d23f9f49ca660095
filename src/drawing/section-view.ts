import type { Canvas, Point } from "./canvas";
import { diameterLine, lengthLine } from "./dimension-lines";
import type { Dimension, Geometry } from "./geometry";

/** The flange is drawn this large, which sets the scale. */
export const OUTER_PX = 240;
/** Between neighbouring diameters, and between neighbouring lengths. */
const COLUMN_PX = 20;
const ROW_PX = 14;
const MARGIN_PX = 3 * ROW_PX + 10;
export const SECTION_HEIGHT_PX = OUTER_PX + 2 * MARGIN_PX;

/** A cut along the axis, centred in a box that is `width` wide and SECTION_HEIGHT_PX high. Gives where the hub starts. */
export function drawSection(canvas: Canvas, shape: Geometry, top: number, width: number): Point {
  const scale = OUTER_PX / shape.outer.mm;
  const axisY = top + SECTION_HEIGHT_PX / 2;
  const start = (width - shape.length.mm * scale + 3 * COLUMN_PX) / 2;
  const radiusOf = ({ mm }: Dimension): number => (mm * scale) / 2;
  /** On a diameter, above the axis (-1) or below it (1). */
  const at = (x: number, diameter: Dimension, side: number): Point => [x, axisY + side * radiusOf(diameter)];

  const { bore, hub, outer, spigot, cover, housingLength, rollerCentre, boltCircle } = shape;
  const smallHub = shape.hubOnGearboxSide ?? hub;
  const end = start + shape.length.mm * scale;
  const face = start + shape.flangePosition.mm * scale;
  const back = face - shape.flangeThickness.mm * scale;
  const spigotEnd = face + shape.spigotLength.mm * scale;
  const housingEnd = housingLength ? face + housingLength.mm * scale : spigotEnd;
  const rollers = rollerCentre ? start + rollerCentre.mm * scale : face;

  for (const side of [-1, 1]) {
    const outline = (...corners: [number, Dimension][]): Point[] => corners.map(([x, on]) => at(x, on, side));
    const step: [number, Dimension][] = [
      [rollers, hub],
      [rollers, smallHub],
    ];
    canvas.cut("hub", outline([start, bore], [end, bore], [end, hub], ...step, [start, smallHub]));
    const flange = outline([back, smallHub], [back, outer], [face, outer], [face, spigot]);
    canvas.cut("housing", [...flange, ...outline([housingEnd, spigot], [housingEnd, hub], ...step)]);
    canvas.line("envelope", ...outline([start, smallHub], [start, cover ?? spigot], [back, cover ?? spigot]));
    if (rollerCentre) canvas.line("centre", ...outline([rollers, hub], [rollers, spigot]));
    if (boltCircle) canvas.line("centre", ...outline([back - 2, boltCircle], [face + 6, boltCircle]));
  }
  for (const x of [start, end]) canvas.line("outline", at(x, bore, -1), at(x, bore, 1));
  canvas.line("centre", [start - 8, axisY], [end + 6, axisY]);

  const diameters = (firstX: number, towards: number, ...taken: [Dimension | undefined, number][]): void => {
    let x = firstX;
    for (const [diameter, fromX] of taken) {
      if (!diameter) continue;
      diameterLine(canvas, diameter.label, { axisY, radius: radiusOf(diameter), fromX, x });
      x += towards * COLUMN_PX;
    }
  };
  diameters(
    start - 14,
    -1,
    [bore, start],
    [shape.hubOnGearboxSide, start],
    [cover, start],
    [boltCircle, back],
    [outer, back],
  );
  diameters(Math.max(end, housingEnd) + 24, 1, [hub, end], [spigot, housingEnd]);

  const rowY = (side: number, row: number): number => axisY + side * (OUTER_PX / 2 + row * ROW_PX);
  const [above, beside] = [at(face, outer, -1), housingEnd + 14];
  lengthLine(canvas, shape.flangeThickness.label, at(back, outer, -1), above, rowY(-1, 1), back - 14);
  lengthLine(canvas, shape.spigotLength.label, above, at(spigotEnd, spigot, -1), rowY(-1, 2), beside);
  if (housingLength) lengthLine(canvas, housingLength.label, above, at(housingEnd, spigot, -1), rowY(-1, 3), beside);

  const fromStart: [Dimension | undefined, Point][] = [
    [shape.flangePosition, at(face, outer, 1)],
    [rollerCentre, at(rollers, spigot, 1)],
    [shape.length, at(end, hub, 1)],
  ];
  let row = 1;
  for (const [length, to] of fromStart) {
    if (length) lengthLine(canvas, length.label, at(start, smallHub, 1), to, rowY(1, row++), start - 14);
  }
  return [start, axisY];
}
