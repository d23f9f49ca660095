import { posix } from "node:path";
import fc from "fast-check";
import * as SheetJS from "xlsx";
import { rasterise } from "../../cli/rasterise";
import { findAll, parseXml, type XmlElement } from "../../files/xlsx/xml";
import { writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { fault } from "../../src/messages/finding";
import { unavailable } from "../../src/messages/problem";
import type { Sheet } from "../../src/sheet/sheet";
import { convert } from "../support/libreoffice";
import { describeWith } from "../support/programs";
import { gridIn } from "../support/reading";
import { drawing, FULL, sheetOf } from "./full-sheet";
import { childrenOf, partsOf } from "./package";

const readBack = async (sheet: Sheet) => gridIn(await writeXlsx([sheet]));

describe("text", () => {
  test("stays as it was typed", async () => {
    const texts = ["=1+1", "+49", "2.5", " x ", "a\r\nb", "\u0000\u001b\uffff", "_x000D_", "_x0041\u0001", "<&>", "🏗"];
    expect(await readBack(sheetOf([texts]))).toEqual([texts]);
  });

  test("stays as it was typed, whatever it is", async () => {
    const unit = fc.oneof(fc.constantFrom("_", "_x", "005F", "000D", "\r", "\u0001"), fc.string({ unit: "binary" }));
    const texts = fc.sample(fc.string({ unit, minLength: 1 }), { seed: 1, numRuns: 400 }).filter(Boolean);
    const bytes = await writeXlsx([sheetOf(texts.map((text) => [text, { formula: "A1", value: text }]))]);
    partsOf(bytes);
    expect(await gridIn(bytes)).toEqual(texts.map((text) => [text, text]));
  });

  test("is cut at Excel's limit, and holds no half of a character", async () => {
    const [row] = await readBack(sheetOf([["x".repeat(32_767), "x".repeat(40_000), "a\ud800b"]]));
    expect(row).toEqual(["x".repeat(32_767), `${"x".repeat(32_766)}…`, "a\ufffdb"]);
  });

  test("that looks like a formula has the text format, so that editing it does not run it", async () => {
    const workbook = load(await writeXlsx([sheetOf([["=A1", "A1"]])]));
    expect(["A1", "B1"].map((cell) => workbook.Sheets.S![cell].z)).toEqual(["@", "General"]);
  });
});

test("formulas keep their cached values, also those that are empty, zero, false or errors", async () => {
  const values = ["", 0, false, unavailable(fault("noHoists")), 'a"<'];
  const bytes = await writeXlsx([sheetOf([values.map((value) => ({ formula: 'IF(1<2,"&",0)', value }))])]);
  const cells = [...partsOf(bytes)["xl/worksheets/sheet1.xml"]!.matchAll(/<c [^>]*?(?: t="(\w+)")?><f>.*?<v>(.*?)</g)];
  expect(cells.map(([, type, value]) => [type, value])).toEqual([
    ["str", ""],
    [undefined, "0"],
    ["b", "0"],
    ["e", "#N/A"],
    ["str", "a&quot;&lt;"],
  ]);
});

test("only errors that a file may hold are written", async () => {
  const [row] = await readBack(sheetOf([[{ error: "#DIV/0!" }, { error: "#SPILL!" }, Infinity]]));
  expect(row).toEqual([{ code: "#DIV/0!" }, { code: "#VALUE!" }, { code: "#NUM!" }]);
});

test("a row of wrapped text comes tall enough, and may be fitted again", async () => {
  const rows = ["one", "one\ntwo\nthree"].map((value) => [{ value, style: "wrapped" as const }]);
  const xml = partsOf(await writeXlsx([sheetOf(rows)]))["xl/worksheets/sheet1.xml"]!;
  expect(xml.match(/<row [^>]*>/g)).toEqual(['<row r="1">', '<row r="2" ht="45">']);
  expect(xml).not.toContain("dyDescent");
});

test("sheet names are made legal and unique", async () => {
  const wishes = ["A/B", "a b", "", "history", "'x'", "y".repeat(40), "y".repeat(41)];
  const workbook = load(await writeXlsx(wishes.map((name) => sheetOf([], { name }))));
  const expected = ["A B", "a b (2)", "Sheet", "history (2)", "x", "y".repeat(31), `${"y".repeat(27)} (2)`];
  expect(workbook.SheetNames).toEqual(expected);
});

test("a long list is written whole, with progress", async () => {
  const rows = Array.from({ length: 20_000 }, (_, row) => [`Hoist ${row}`, row + 1, true]);
  const fractions: number[] = [];
  const bytes = await writeXlsx([sheetOf(rows)], { onProgress: (fraction) => fractions.push(fraction) });
  expect(await gridIn(bytes)).toEqual(rows);
  expect(fractions.length).toBeGreaterThan(0);
  expect(fractions.every((fraction, index) => fraction <= 1 && fraction > (fractions[index - 1] ?? 0))).toBe(true);
});

describe("a sheet with everything", () => {
  let bytes: Uint8Array;
  let parts: Record<string, string>;
  beforeAll(async () => {
    bytes = await writeXlsx([sheetOf([["first"]]), FULL, { ...FULL, names: {} }], { rasterise });
    parts = partsOf(bytes);
  });

  const inSheet = (name: string) => findAll(parseXml(parts["xl/worksheets/sheet2.xml"]!), name);
  const inStyles = (list: string) => findAll(parseXml(parts["xl/styles.xml"]!), list)[0]!.children;
  /** An element's attributes, and each child's text or attributes. */
  const summary = ({ attributes, children }: XmlElement) => ({
    ...attributes,
    ...Object.fromEntries(children.map((child) => [child.name, child.text || { ...child.attributes }])),
  });

  test("colours a status by its text, and a doubt whenever there is one", () => {
    const rules = inSheet("conditionalFormatting").flatMap(({ attributes: { sqref }, children }) =>
      children.map(({ attributes: { dxfId, priority }, children: [formula] }) => {
        const look = inStyles("dxfs")[Number(dxfId)];
        const colours = ["color", "bgColor"].map((name) => findAll(look, name)[0]!.attributes.rgb);
        return [priority, sqref, formula!.text, ...colours].join(" ");
      }),
    );
    expect(rules).toEqual([
      '1 B2:B6 "OK" FF0B5A0B FFDFF3DF',
      '2 B2:B6 "NO SIZE" FF7A4A00 FFFFE9B8',
      '3 B2:B6 "INPUT ERROR" FF9C0006 FFFFD9DB',
      '4 B2:B6 "FAILS" FF9C0006 FFFFD9DB',
      "5 C2:D5 LEN(C2)>0 FF7A4A00 FFFFE9B8",
      "6 A9 LEN(A9)>0 FF7A4A00 FFFFE9B8",
    ]);
  });

  test("has its looks, layout and print set-up", () => {
    const workbook = load(bytes);
    const sheet = workbook.Sheets["O'Neil & Co"]!;
    expect(sheet.A2).toMatchObject({ z: "0.0%", s: { fgColor: { rgb: "FFFBE6" } } });
    expect(sheet["!merges"]!.map((merge) => SheetJS.utils.encode_range(merge))).toEqual(["A1:C1"]);
    expect(sheet["!rows"]![0]).toMatchObject({ hpt: 30 });
    expect(sheet["!cols"]![0]!.width).toBeCloseTo(12.714, 3);
    expect(sheet["!margins"]).toEqual({ left: 0.7, right: 0.5, top: 0.5, bottom: 0.65, header: 0.25, footer: 0.35 });
    expect(workbook.Workbook!.Names).toContainEqual({ Name: "Share", Ref: "'O''Neil & Co'!$A$2" });

    const { fontId } = inStyles("cellXfs")[Number(inSheet("c")[0]!.attributes.s)]!.attributes;
    expect(summary(inStyles("fonts")[Number(fontId)]!)).toMatchObject({ b: {}, color: { rgb: "FFFFFFFF" } });
    expect(inSheet("pane")[0]!.attributes).toMatchObject({ state: "frozen", xSplit: "1", ySplit: "1" });
    expect(inSheet("dataValidation").map(summary)).toMatchObject([
      { sqref: "A2:A100001", type: "decimal", errorStyle: "stop", error: "0 to 1", formula1: "0", formula2: "1" },
      { sqref: "B2", type: "list", errorStyle: "warning", formula1: '"a,b"' },
    ]);
    expect(inSheet("pageSetUpPr")[0]!.attributes.fitToPage).toBe("1");
    expect(inSheet("pageSetup").map(summary)).toEqual([
      { paperSize: "9", orientation: "landscape", fitToWidth: "1", fitToHeight: "0" },
    ]);
    expect(inSheet("brk").map(summary)).toEqual([{ id: "1", max: "16383", man: "1" }]);
    expect(inSheet("oddFooter")[0]!.text).toBe("&L&10 7 R&&D&R&10Page &P of &N");
    expect(parts["xl/workbook.xml"]).toContain(`localSheetId="1">'O''Neil &amp; Co'!$1:$1<`);
  });

  test("has its elements in the order of the schema (ECMA-376, CT_Worksheet)", () => {
    expect(childrenOf(parts["xl/worksheets/sheet2.xml"]!).join(" ")).toBe(
      "sheetPr dimension sheetViews sheetFormatPr cols sheetData mergeCells " +
        "conditionalFormatting conditionalFormatting conditionalFormatting dataValidations " +
        "pageMargins pageSetup headerFooter rowBreaks drawing",
    );
    expect(childrenOf(parts["xl/workbook.xml"]!).slice(-3)).toEqual(["sheets", "definedNames", "calcPr"]);
  });

  test("refers only to parts that exist", () => {
    const targets = Object.entries(parts).flatMap(([name, xml]) =>
      [...xml.matchAll(/(?:Target|PartName)="([^"]+)"/g)].map(([, target]) =>
        posix.resolve("/", posix.dirname(name), "..", target!).slice(1),
      ),
    );
    expect(targets).toEqual(expect.arrayContaining(["xl/sharedStrings.xml", "xl/media/image1.png"]));
    expect(Object.keys(parts)).toEqual(expect.arrayContaining(targets));
  });

  test("stores a picture once, at print resolution, with its description", () => {
    const images = Object.keys(parts).filter((name) => name.endsWith(".png"));
    expect(images).toHaveLength(1);
    const png = Buffer.from(parts[images[0]!]!, "latin1");
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([150, 75]);
    expect(parts["xl/drawings/drawing2.xml"]).toContain('descr="A &quot;hub&quot; &amp; &lt;more&gt;"');
  });
});

test("the command line's pictures have their letters", async () => {
  const blank = { ...drawing, svg: drawing.svg.replace("Ø 8", "") };
  expect((await rasterise(drawing, 100)).length).toBeGreaterThan((await rasterise(blank, 100)).length + 200);
});

describeWith("libreoffice", "in LibreOffice", () => {
  const shown = async (rows: Sheet["rows"], recalculate: boolean) => {
    const csv = await convert(await writeXlsx([{ ...FULL, rows }], { rasterise }), "csv", { recalculate });
    return csv.toString().trim().split(/\r?\n/).slice(0, rows.length);
  };
  const rows = [["=1+1"], [0.25, { formula: "Share+A2", value: 9 }]];

  test("a cached value is shown until the sheet is recalculated", async () => {
    expect(await shown(rows, false)).toEqual(["=1+1,", "0.25,9"]);
  });

  test("names and filled-down formulas calculate", async () => {
    const filled = [
      [1, { filledDown: true, value: 9 } as const],
      [2, { formula: "A4*3", value: 9 }],
    ];
    expect(await shown([...rows, ...filled], true)).toEqual(["=1+1,", "0.25,0.5", "1,1.25", "2,6"]);
  });
});

function load(bytes: Uint8Array) {
  return SheetJS.read(bytes, { cellNF: true, cellStyles: true });
}
