export type Point = readonly [x: number, y: number];
export type Part = "hub" | "housing";
/** `envelope` bounds a space to keep free; `unconfirmed` is what the makers do not publish. */
export type Pen = "outline" | "edge" | "envelope" | "centre" | "dimension" | "unconfirmed";

export interface Lettering {
  readonly anchor?: "start" | "middle" | "end";
  /** Reading upwards. */
  readonly upright?: boolean;
  /** Without it, a title or a figure of its own. */
  readonly role?: "dimension" | "remark" | "unconfirmed";
}

export type Shape =
  | { readonly kind: "line"; readonly pen: Pen; readonly points: readonly Point[] }
  | {
      readonly kind: "circle";
      readonly pen: Pen;
      readonly centre: Point;
      readonly radius: number;
      readonly fill?: Part | "bore";
    }
  /** A part seen from outside, or where the section cuts it. */
  | { readonly kind: "face" | "cut"; readonly part: Part; readonly points: readonly Point[] }
  | { readonly kind: "arrow"; readonly points: readonly Point[] }
  /** Its point is on the baseline. */
  | ({ readonly kind: "text"; readonly text: string; readonly at: Point; readonly size: number } & Lettering);

/** What the SVG and the DXF are both written from. Lengths are in pixels, and y runs downwards. */
export interface Sketch {
  readonly shapes: readonly Shape[];
  readonly width: number;
  readonly height: number;
  readonly description: string;
  /** Of the section. */
  readonly mmPerPixel: number;
  /** The hub's gearbox-side face, on the axis. */
  readonly origin: Point;
}

export class Canvas {
  readonly shapes: Shape[] = [];

  line(pen: Pen, ...points: Point[]): void {
    this.shapes.push({ kind: "line", pen, points });
  }

  circle(pen: Pen, centre: Point, radius: number, fill?: Part | "bore"): void {
    this.shapes.push({ kind: "circle", pen, centre, radius, fill });
  }

  face(part: Part, points: readonly Point[]): void {
    this.shapes.push({ kind: "face", part, points });
  }

  cut(part: Part, points: readonly Point[]): void {
    this.shapes.push({ kind: "cut", part, points });
  }

  /** Its tip is at the point, and it points along the unit vector. */
  arrow([x, y]: Point, [dx, dy]: Point): void {
    const barb = (side: number): Point => [x - 6 * dx + side * dy, y - 6 * dy + side * dx];
    this.shapes.push({ kind: "arrow", points: [[x, y], barb(1.6), barb(-1.6)] });
  }

  text(text: string, at: Point, lettering: Lettering = {}): void {
    const size = lettering.role === "remark" || lettering.role === "unconfirmed" ? 11 : 12;
    this.shapes.push({ kind: "text", text, at, size, ...lettering });
  }
}
