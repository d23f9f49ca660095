import { extname } from "node:path";
import { FileError, orRefuse } from "../files/common/file-error";
import { drawingFile } from "../files/drawing/drawing-file";
import { BUILT_IN } from "../src/catalogue/built-in";
import { findSize } from "../src/catalogue/find";
import { FIELD } from "../src/reading/fields";
import { optionalQuantity } from "../src/reading/inputs";
import { type OutputOptions, writeOutput } from "./disk";
import { say } from "./terminal";

export async function drawing(coupling: string, options: OutputOptions & { readonly shaft?: string }): Promise<void> {
  const format = extname(options.out).slice(1).toLowerCase();
  if (format !== "svg" && format !== "dxf")
    throw new FileError(`A drawing is SVG or DXF, so "${options.out}" must end in .svg or .dxf.`);
  const size = orRefuse(findSize(BUILT_IN, coupling));
  const shaftMm = orRefuse(optionalQuantity("--shaft", FIELD.shaftMm.measure!)(options.shaft));
  writeOutput([], options, await drawingFile(size, format, shaftMm));
  say(`Wrote ${options.out} for ${size.designation}, at full size in mm.`);
}
