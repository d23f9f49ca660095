import { describeBore, takesShaft } from "../../src/sizing/checks";
import type { Size } from "../../src/catalogue/model";
import { sketchOf } from "../../src/drawing/section";
import { svgOf } from "../../src/drawing/svg";
import { FileError, orRefuse } from "../common/file-error";

export type DrawingFormat = "svg" | "dxf";

/** A size's drawing for CAD. A shaft that the hub does not take is refused: the file would show another bore. */
export async function drawingFile(size: Size, format: DrawingFormat, shaftMm = 0): Promise<Uint8Array> {
  if (!takesShaft(size, shaftMm)) {
    throw new FileError(`${size.designation} does not take the shaft: ${describeBore(size, shaftMm)}.`);
  }
  const sketch = orRefuse(sketchOf(size, { shaftMm, layout: "cad" }));
  const text = format === "svg" ? svgOf(sketch, "light", true) : (await import("./dxf")).dxfOf(sketch);
  return new TextEncoder().encode(text);
}
