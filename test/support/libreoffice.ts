import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { findProgram } from "./find-program";

const FILTERS = {
  xlsx: "xlsx:Calc MS Excel 2007 XML",
  /** The first sheet, with commas, in UTF-8, each cell as it is shown. */
  csv: "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033",
  pdf: "pdf:calc_pdf_Export",
  /** The first page. */
  png: "png:calc_png_Export",
};

export interface ConvertOptions {
  /** False keeps the values that the file has cached, as a preview would. */
  readonly recalculate?: boolean;
  readonly locale?: string;
}

/** LibreOffice trusts a file's cached values unless its profile says otherwise: 0 is always recalculate, 1 never. */
function settings({ recalculate = true, locale = "en-GB" }: ConvertOptions) {
  const item = (path: string, name: string, value: string | number) =>
    `<item oor:path="/org.openoffice.${path}"><prop oor:name="${name}" oor:op="fuse"><value>${value}</value></prop></item>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
${item("Office.Calc/Formula/Load", "OOXMLRecalcMode", recalculate ? 0 : 1)}
${item("Setup/L10N", "ooSetupSystemLocale", locale)}
</oor:items>`;
}

/** Opens xlsx files in one run of LibreOffice, with a profile of its own, and saves each in another format. */
export async function convertAll(
  workbooks: readonly Uint8Array[],
  format: keyof typeof FILTERS,
  options: ConvertOptions = {},
): Promise<Buffer[]> {
  const program = findProgram("libreoffice");
  if (!program) throw new Error("LibreOffice was not found; install it, or set SOFFICE to its path.");
  const folder = mkdtempSync(join(tmpdir(), "drumcoup-libreoffice-"));
  try {
    const [profile, out] = [join(folder, "profile"), join(folder, "out")];
    mkdirSync(join(profile, "user"), { recursive: true });
    mkdirSync(out);
    writeFileSync(join(profile, "user", "registrymodifications.xcu"), settings(options));
    const inputs = workbooks.map((bytes, index) => {
      const path = join(folder, `${index}.xlsx`);
      writeFileSync(path, bytes);
      return path;
    });
    const start = [`-env:UserInstallation=${pathToFileURL(profile).href}`, "--headless", "--norestore"];
    const job = ["--convert-to", FILTERS[format], "--outdir", out, ...inputs];
    const { stderr } = await promisify(execFile)(program, [...start, ...job], { timeout: 600_000 });
    // It exits with 0 even when it cannot open a file.
    if (readdirSync(out).length < inputs.length) throw new Error(`LibreOffice could not convert a file. ${stderr}`);
    return inputs.map((_, index) => readFileSync(join(out, `${index}.${format}`)));
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

export async function convert(workbook: Uint8Array, format: keyof typeof FILTERS, options?: ConvertOptions) {
  return (await convertAll([workbook], format, options))[0]!;
}
