import { readFileSync } from "node:fs";
import Module from "node:module";
import type { Rasteriser } from "../files/xlsx-writer/write-xlsx";

interface Renderer {
  readonly resvg: typeof import("@resvg/resvg-wasm");
  readonly font: Uint8Array;
}

let loading: Promise<Renderer> | undefined;

async function load(): Promise<Renderer> {
  // webpack would bundle what `require.resolve` names; these are read from the installed packages.
  const packaged = (file: string): Buffer => readFileSync(Module.createRequire(__filename).resolve(file));
  const resvg = await import("@resvg/resvg-wasm");
  await resvg.initWasm(packaged("@resvg/resvg-wasm/index_bg.wasm"));
  return { resvg, font: packaged("@fontsource/arimo/files/arimo-latin-400-normal.woff2") };
}

/** Letters are set in Arimo, which has Arial's widths, so a picture is the same on every machine. */
export const rasterise: Rasteriser = async ({ svg }, widthPx) => {
  const { resvg, font } = await (loading ??= load());
  const renderer = new resvg.Resvg(svg, {
    fitTo: { mode: "width", value: Math.round(widthPx) },
    font: { fontBuffers: [font], defaultFontFamily: "Arimo", sansSerifFamily: "Arimo" },
  });
  const image = renderer.render();
  const png = image.asPng();
  image.free();
  renderer.free();
  return png;
};
