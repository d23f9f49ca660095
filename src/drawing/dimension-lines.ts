import type { Canvas, Point } from "./canvas";

/** An extension line starts this far from the part, and ends this far past its dimension line. */
const GAP = 2;
/** A shorter dimension line has no room for its arrows, which then stand outside. */
const ROOM_FOR_ARROWS = 16;
const TAIL = 10;
const role = "dimension";

/** A diameter about the horizontal axis at `axisY`, taken from the part at `fromX` and lettered at `x`. */
export function diameterLine(
  canvas: Canvas,
  label: string,
  { axisY, radius, fromX, x }: { axisY: number; radius: number; fromX: number; x: number },
): void {
  const away = Math.sign(x - fromX);
  for (const side of [-1, 1]) {
    const y = axisY + side * radius;
    canvas.line("dimension", [fromX + away * GAP, y], [x + away * GAP, y]);
    canvas.arrow([x, y], [0, side]);
  }
  canvas.line("dimension", [x, axisY - radius], [x, axisY + radius]);
  canvas.text(label, [x - 4, axisY], { role, anchor: "middle", upright: true });
}

/**
 * The distance between two points of the part, drawn at `y`. Its line runs on to a label at `labelX`, on either
 * side; without one, the label stands under its middle.
 */
export function lengthLine(canvas: Canvas, label: string, left: Point, right: Point, y: number, labelX?: number): void {
  const inside = right[0] - left[0] >= ROOM_FOR_ARROWS;
  for (const [[x, fromY], side] of [[left, -1] as const, [right, 1] as const]) {
    const away = Math.sign(y - fromY);
    canvas.line("dimension", [x, fromY + away * GAP], [x, y + away * GAP]);
    canvas.arrow([x, y], [inside ? side : -side, 0]);
  }
  const tail = inside ? 0 : TAIL;
  const reach = [left[0] - tail, right[0] + tail, labelX ?? left[0]];
  canvas.line("dimension", [Math.min(...reach), y], [Math.max(...reach), y]);
  if (labelX === undefined) canvas.text(label, [(left[0] + right[0]) / 2, y + 13], { role, anchor: "middle" });
  else if (labelX < left[0]) canvas.text(label, [labelX - 3, y + 4], { role, anchor: "end" });
  else canvas.text(label, [labelX + 3, y + 4], { role });
}
