import type { Drawing } from "../../src/drawing/drawing";
import type { Picture, PlacedChart, Sheet } from "../../src/sheet/sheet";
import { CHART_NAMESPACE, chartXml } from "./charts";
import { element, RELATIONSHIP_NAMESPACE, SCHEMAS } from "./markup";
import { linkId, type Part } from "./parts";
import { plainLine } from "./text";

/** Renders a drawing as a PNG of this width. */
export type Rasteriser = (drawing: Drawing, widthPx: number) => Promise<Uint8Array>;

/** A picture has this many pixels for each on the screen, so that it prints sharply. */
const OVERSAMPLING = 1.5;
const EMUS_PER_PIXEL = 9525;
const LONGEST_DESCRIPTION = 1000;

const NAMESPACES = {
  "xmlns:xdr": `${SCHEMAS}/drawingml/2006/spreadsheetDrawing`,
  "xmlns:a": `${SCHEMAS}/drawingml/2006/main`,
  "xmlns:r": RELATIONSHIP_NAMESPACE,
};

/** For each sheet, the part that places its pictures and charts, if it has any. Equal pictures share one image. */
export async function drawingParts(
  sheets: readonly Sheet[],
  rasterise: Rasteriser | undefined,
  onProgress: (fraction: number) => void,
): Promise<(Part | undefined)[]> {
  const images = new Map<string, Part>();
  async function imageOf({ drawing, widthPx }: Picture): Promise<Part> {
    if (!rasterise) throw new Error("A sheet with a picture needs a rasteriser.");
    const key = `${widthPx} ${drawing.svg}`;
    if (!images.has(key)) {
      const content = await rasterise(drawing, Math.round(widthPx * OVERSAMPLING));
      images.set(key, { name: `xl/media/image${images.size + 1}.png`, kind: "png", content });
    }
    return images.get(key)!;
  }

  let [count, chartCount] = [0, 0];
  const parts: (Part | undefined)[] = [];
  for (const { pictures = [], charts = [] } of sheets) {
    const links: Part[] = [];
    for (const picture of pictures) links.push(await imageOf(picture));
    for (const { chart } of charts) {
      links.push({ name: `xl/charts/chart${++chartCount}.xml`, kind: "chart", content: chartXml(chart) });
    }
    const frames = charts.map((chart, index) => frame(chart, pictures.length + index));
    const content = element("xdr:wsDr", NAMESPACES, [...pictures.map(anchor), ...frames]);
    parts.push(
      links.length > 0 ? { name: `xl/drawings/drawing${++count}.xml`, kind: "drawing", content, links } : undefined,
    );
    onProgress(parts.length / sheets.length);
  }
  return parts;
}

function corner(name: string, row: number, column: number): string {
  const parts = Object.entries({ col: column, colOff: 0, row, rowOff: 0 });
  return element(
    name,
    {},
    parts.map(([part, value]) => element(`xdr:${part}`, {}, `${value}`)),
  );
}

function frame({ chart, area: { row, column, rows, columns } }: PlacedChart, place: number): string {
  const link = element("c:chart", { "xmlns:c": CHART_NAMESPACE, "r:id": linkId(place) });
  return element("xdr:twoCellAnchor", {}, [
    corner("xdr:from", row, column),
    corner("xdr:to", row + rows, column + columns),
    element("xdr:graphicFrame", {}, [
      element("xdr:nvGraphicFramePr", {}, [
        element("xdr:cNvPr", { id: place + 1, name: `Chart ${place + 1}`, descr: chart.title }),
        element("xdr:cNvGraphicFramePr"),
      ]),
      element("xdr:xfrm", {}, [element("a:off", { x: 0, y: 0 }), element("a:ext", { cx: 0, cy: 0 })]),
      element("a:graphic", {}, element("a:graphicData", { uri: CHART_NAMESPACE }, link)),
    ]),
    element("xdr:clientData"),
  ]);
}

/** A picture that moves with its top left cell and keeps its size. */
function anchor({ drawing, row, column, widthPx }: Picture, place: number): string {
  const heightPx = Math.round((widthPx * drawing.height) / drawing.width);
  const size = { cx: Math.round(widthPx * EMUS_PER_PIXEL), cy: heightPx * EMUS_PER_PIXEL };
  const descr = plainLine(drawing.description, LONGEST_DESCRIPTION);
  return element("xdr:oneCellAnchor", {}, [
    corner("xdr:from", row, column),
    element("xdr:ext", size),
    element("xdr:pic", {}, [
      element("xdr:nvPicPr", {}, [
        element("xdr:cNvPr", { id: place + 1, name: `Picture ${place + 1}`, descr }),
        element("xdr:cNvPicPr", {}, element("a:picLocks", { noChangeAspect: true })),
      ]),
      element("xdr:blipFill", {}, [
        element("a:blip", { "r:embed": linkId(place), cstate: "print" }),
        element("a:stretch", {}, element("a:fillRect")),
      ]),
      element("xdr:spPr", {}, [
        element("a:xfrm", {}, [element("a:off", { x: 0, y: 0 }), element("a:ext", size)]),
        element("a:prstGeom", { prst: "rect" }, element("a:avLst")),
      ]),
    ]),
    element("xdr:clientData"),
  ]);
}
