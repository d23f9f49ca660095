import { Colors, DxfWriter, LWPolylineFlags, point3d, TextHorizontalAlignment, Units } from "@tarikjabiri/dxf";
import type { Pen, Point, Sketch } from "../../src/drawing/canvas";
import { hatchLines } from "../../src/drawing/hatching";

/** Each layer's colour, and its dashes and gaps in pixels. */
const LAYERS = {
  OUTLINE: [Colors.White],
  ENVELOPE: [Colors.Magenta, 3, -2],
  CENTRE: [Colors.Red, 9, -2, 1.5, -2],
  HATCH: [8],
  DIMENSIONS: [Colors.Blue],
  TEXT: [Colors.White],
  UNCONFIRMED: [30],
} as const satisfies Record<string, readonly number[]>;

const LAYER_OF: Readonly<Record<Pen | "remark", keyof typeof LAYERS>> = {
  outline: "OUTLINE",
  edge: "OUTLINE",
  envelope: "ENVELOPE",
  centre: "CENTRE",
  dimension: "DIMENSIONS",
  unconfirmed: "UNCONFIRMED",
  remark: "TEXT",
};
const ALIGNMENTS = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
};
/** A DXF text is as high as its capitals. */
const CAPITALS = 0.68;

/** At full size in millimetres, with the hub's gearbox-side face and the axis at the origin. */
export function dxfOf({ shapes, mmPerPixel, origin, width, height }: Sketch): string {
  const mm = (pixels: number): number => Number((pixels * mmPerPixel).toFixed(6));
  const placed = ([x, y]: Point): ReturnType<typeof point3d> => point3d(mm(x - origin[0]), mm(origin[1] - y));
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable("$MEASUREMENT", { 70: 1 });
  dxf.document.styleStandard.fontFileName = "arial.ttf";
  dxf.document.activeVPort.viewCenter = [placed([width / 2, height / 2]).x, placed([width / 2, height / 2]).y];
  for (const [name, [colour, ...dashes]] of Object.entries(LAYERS)) {
    if (dashes.length > 0) dxf.addLType(name, name, dashes.map(mm));
    dxf.addLayer(name, colour, dashes.length > 0 ? name : undefined);
  }
  const addLine = (points: readonly Point[], layerName: string, flags = LWPolylineFlags.None): unknown =>
    dxf.addLWPolyline(
      points.map((point) => ({ point: placed(point) })),
      { layerName, flags },
    );

  for (const shape of shapes) {
    if (shape.kind === "line") addLine(shape.points, LAYER_OF[shape.pen]);
    else if (shape.kind === "circle")
      dxf.addCircle(placed(shape.centre), mm(shape.radius), { layerName: LAYER_OF[shape.pen] });
    else if (shape.kind === "text") {
      const { text, at, size, anchor = "start", upright, role = "remark" } = shape;
      const look = {
        rotation: upright ? 90 : 0,
        horizontalAlignment: ALIGNMENTS[anchor],
        secondAlignmentPoint: placed(at),
      };
      dxf.addText(placed(at), mm(size * CAPITALS), text, { ...look, layerName: LAYER_OF[role] });
    } else addLine(shape.points, shape.kind === "arrow" ? "DIMENSIONS" : "OUTLINE", LWPolylineFlags.Closed);

    if (shape.kind === "cut") for (const line of hatchLines(shape.points, shape.part)) addLine(line, "HATCH");
  }
  return dxf.stringify();
}
