import type { Canvas, Point } from "./canvas";
import { lengthLine } from "./dimension-lines";
import type { Dimension, Geometry } from "./geometry";

const CORNERS_OF_AN_ARC = 90;

/** A view along the axis: where its middle is, and its pixels for each millimetre. */
export interface Frame {
  readonly centre: Point;
  readonly scale: number;
}

const radiusIn = ({ scale }: Frame, { mm }: Dimension): number => (mm * scale) / 2;

function onCircle({ centre: [x, y] }: Frame, radius: number, degrees: number): Point {
  const angle = (degrees * Math.PI) / 180;
  return [x + radius * Math.cos(angle), y - radius * Math.sin(angle)];
}

/** The flange seen from the drum, with its flats to the left and the right. */
export function drawEndView(canvas: Canvas, shape: Geometry, frame: Frame): void {
  const { outer, flats = outer, spigot, hub, bore } = shape;
  const corner = (Math.acos(flats.mm / outer.mm) * 180) / Math.PI;
  const rim = [0, 180].flatMap((start) =>
    Array.from({ length: CORNERS_OF_AN_ARC + 1 }, (_, step) =>
      onCircle(frame, radiusIn(frame, outer), start + corner + ((180 - 2 * corner) * step) / CORNERS_OF_AN_ARC),
    ),
  );
  canvas.face("housing", rim);
  canvas.circle("edge", frame.centre, radiusIn(frame, spigot));
  canvas.circle("edge", frame.centre, radiusIn(frame, hub), "hub");
  canvas.circle("outline", frame.centre, radiusIn(frame, bore), "bore");
  drawBolting(canvas, shape, frame, shape.hole?.mm, shape.flats);
}

/** The drum's end plate seen from the gearbox. Its own outline is the drum designer's. */
export function drawDrumSide(canvas: Canvas, shape: Geometry, frame: Frame): void {
  const { spigotBore, flats, threadMm } = shape.drum;
  canvas.circle("outline", frame.centre, radiusIn(frame, spigotBore));
  for (const side of flats ? [-1, 1] : []) {
    const [[x, y], reach] = [frame.centre, halfFlat(shape, frame)];
    const across = x + side * radiusIn(frame, flats!);
    canvas.line("outline", [across, y - reach], [across, y + reach]);
  }
  drawBolting(canvas, shape, frame, threadMm, flats);
}

function halfFlat({ outer, flats = outer }: Geometry, frame: Frame): number {
  return Math.sqrt(radiusIn(frame, outer) ** 2 - radiusIn(frame, flats) ** 2);
}

function drawBolting(
  canvas: Canvas,
  shape: Geometry,
  frame: Frame,
  holeMm: number | undefined,
  flats?: Dimension,
): void {
  const { boltCircle, outer, holeAngles } = shape;
  const [[x, y], reach] = [frame.centre, radiusIn(frame, outer) + 4];
  if (boltCircle) canvas.circle("centre", frame.centre, radiusIn(frame, boltCircle));
  for (const degrees of boltCircle && holeMm ? holeAngles : []) {
    canvas.circle(
      "unconfirmed",
      onCircle(frame, radiusIn(frame, boltCircle!), degrees),
      (holeMm! * frame.scale) / 2,
      "bore",
    );
  }
  canvas.line("centre", [x - reach, y], [x + reach, y]);
  canvas.line("centre", [x, y - reach], [x, y + reach]);
  if (!flats) return;
  const [half, corner] = [radiusIn(frame, flats), y + halfFlat(shape, frame)];
  lengthLine(canvas, flats.label, [x - half, corner], [x + half, corner], y + reach + 6);
}
