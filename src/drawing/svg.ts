import type { Pen, Point, Shape, Sketch } from "./canvas";
import { hatchLines } from "./hatching";

export type Theme = "light" | "dark";

const PALETTES = {
  light: {
    paper: "#ffffff",
    ink: "#1b1b1b",
    dimension: "#17508f",
    faint: "#5c5c5c",
    caution: "#9a5200",
    hub: "#e9edf2",
    housing: "#d5e2f2",
    bore: "#ffffff",
  },
  dark: {
    paper: "none",
    ink: "#f0f0f0",
    dimension: "#8fc1f7",
    faint: "#b8b8b8",
    caution: "#f2c661",
    hub: "#3a3f46",
    housing: "#2b415c",
    bore: "#1f1f1f",
  },
} as const;

type Palette = (typeof PALETTES)[Theme];

const PENS: Readonly<Record<Pen, { colour: keyof Palette; width: number; dashes?: string }>> = {
  outline: { colour: "ink", width: 1.2 },
  edge: { colour: "ink", width: 0.7 },
  envelope: { colour: "ink", width: 0.8, dashes: "3 2" },
  centre: { colour: "faint", width: 0.7, dashes: "9 2 1.5 2" },
  dimension: { colour: "dimension", width: 0.6 },
  unconfirmed: { colour: "caution", width: 0.8 },
};

const round = (value: number): number => Math.round(value * 100) / 100;
const spell = (points: readonly Point[]): string => points.map(([x, y]) => `${round(x)},${round(y)}`).join(" ");
const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** At `fullSize` the document states its size in millimetres, so that the section measures what the coupling does. */
export function svgOf(
  { shapes, width, height, description, mmPerPixel }: Sketch,
  theme: Theme,
  fullSize = false,
): string {
  const colours = PALETTES[theme];
  const length = (pixels: number): string => (fullSize ? `${round(pixels * mmPerPixel)}mm` : `${pixels}`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${length(width)}" height="${length(height)}" viewBox="0 0 ${width} ${height}"`,
    ` role="img" aria-label="${escape(description)}" font-family="Arial, Helvetica, sans-serif" stroke-linejoin="round">`,
    `<rect width="${width}" height="${height}" fill="${colours.paper}"/>`,
    ...shapes.map((shape) => elementOf(shape, colours)),
    "</svg>",
  ].join("");
}

function elementOf(shape: Shape, colours: Palette): string {
  const stroke = (pen: Pen): string => {
    const { colour, width, dashes } = PENS[pen];
    return `stroke="${colours[colour]}" stroke-width="${width}"${dashes ? ` stroke-dasharray="${dashes}"` : ""}`;
  };
  switch (shape.kind) {
    case "line":
      return `<polyline points="${spell(shape.points)}" fill="none" ${stroke(shape.pen)}/>`;
    case "circle": {
      const { centre, radius, fill, pen } = shape;
      const place = `cx="${round(centre[0])}" cy="${round(centre[1])}" r="${round(radius)}"`;
      return `<circle ${place} fill="${fill ? colours[fill] : "none"}" ${stroke(pen)}/>`;
    }
    case "face":
    case "cut": {
      const { kind, part, points } = shape;
      const hatching =
        kind === "cut"
          ? `<path d="${hatchLines(points, part)
              .map((line) => `M${spell(line)}`)
              .join("")}" stroke="${colours.faint}" stroke-width="0.6"/>`
          : "";
      return `<polygon points="${spell(points)}" fill="${colours[part]}" ${stroke("outline")}/>${hatching}`;
    }
    case "arrow":
      return `<polygon points="${spell(shape.points)}" fill="${colours.dimension}"/>`;
    case "text": {
      const { text, at, size, anchor = "start", upright, role } = shape;
      const [x, y] = at.map(round);
      const fill = role === "remark" ? colours.faint : role === "unconfirmed" ? colours.caution : colours.ink;
      const turn = upright ? ` transform="rotate(-90 ${x} ${y})"` : "";
      return `<text x="${x}" y="${y}" text-anchor="${anchor}" font-size="${size}" fill="${fill}"${turn}>${escape(text)}</text>`;
    }
  }
}
