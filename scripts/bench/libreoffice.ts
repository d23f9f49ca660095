import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { escapeXml } from "../../files/common/escape-xml";
import { orRefuse } from "../../files/common/file-error";
import { writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Grid } from "../../src/common/cells";
import { findHoistList } from "../../src/reading/hoist-list";
import { NO_MAP } from "../../src/reading/map";
import { hoistsOf } from "../../src/documents/hoist-source";
import { liveWorkbook } from "../../src/documents/live/live-workbook";
import { findProgram } from "../../test/support/find-program";

const RUNS = 2;
const PATIENCE_MS = 30 * 60_000;

/** `calculateAll` works out every formula, whatever is cached. The report is written only if all went well. */
function macro(workbookUrl: string, reportUrl: string): string {
  return `Sub Main
  On Error GoTo Finish
  Dim options(0) As New com.sun.star.beans.PropertyValue
  options(0).Name = "Hidden"
  options(0).Value = True
  workbook = StarDesktop.loadComponentFromURL("${workbookUrl}", "_blank", 0, options())
  For pass = 1 To ${RUNS}
    start = GetSystemTicks()
    workbook.calculateAll()
    times = times & (GetSystemTicks() - start) & " "
  Next
  Open "${reportUrl}" For Output As #1
  Print #1, times
  Close #1
  workbook.close(True)
Finish:
  StarDesktop.terminate()
End Sub`;
}

/** A profile of LibreOffice's that holds the macro `Bench.Timing.Main`. */
function profileFiles(code: string): Record<string, string> {
  const library = 'xmlns:library="http://openoffice.org/2000/library"';
  return {
    "registrymodifications.xcu": `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
      <item oor:path="/org.openoffice.Setup/Office"><prop oor:name="ooSetupInstCompleted"><value>true</value></prop></item>
      </oor:items>`,
    "basic/script.xlc": `<library:libraries ${library}><library:library library:name="Bench" library:link="false"/></library:libraries>`,
    "basic/Bench/script.xlb": `<library:library ${library} library:name="Bench"><library:element library:name="Timing"/></library:library>`,
    "basic/Bench/Timing.xba": `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Timing" script:language="StarBasic">${escapeXml(code)}</script:module>`,
  };
}

/**
 * How long LibreOffice takes to recalculate the live workbook of a hoist list: the quicker of two runs. They are timed
 * inside LibreOffice once the file is open, so its start and the loading are no part of the figure.
 */
export async function libreOfficeRecalculationMs(grid: Grid): Promise<number> {
  const program = findProgram("libreoffice");
  if (!program) throw new Error("LibreOffice was not found; install it, or set SOFFICE to its path.");
  const list = orRefuse(findHoistList({ grid }, { catalogue: BUILT_IN, map: NO_MAP }));
  const sheets = orRefuse(liveWorkbook(hoistsOf(list), BUILT_IN, BUILT_IN.defaultSeries, { spareRows: 0 }));

  const folder = mkdtempSync(join(tmpdir(), "drumcoup-bench-"));
  try {
    const [workbook, report] = [join(folder, "live.xlsx"), join(folder, "times.txt")];
    writeFileSync(workbook, await writeXlsx(sheets));
    const code = macro(pathToFileURL(workbook).href, pathToFileURL(report).href);
    for (const [name, text] of Object.entries(profileFiles(code))) {
      const path = join(folder, "profile", "user", name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, `<?xml version="1.0" encoding="UTF-8"?>\n${text}`);
    }
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile")).href}`;
    const run = [profile, "--headless", "--norestore", "macro:///Bench.Timing.Main"];
    await promisify(execFile)(program, run, { timeout: PATIENCE_MS });
    if (!existsSync(report)) throw new Error("LibreOffice could not recalculate the live workbook.");
    return Math.min(...readFileSync(report, "utf8").trim().split(" ").map(Number));
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
