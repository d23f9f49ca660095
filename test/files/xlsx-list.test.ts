import fc from "fast-check";
import { deflateSync, strToU8 } from "fflate";
import { FileError, SheetChoiceError } from "../../files/common/file-error";
import { gridIn, listIn, outcomesOf, readFile } from "../support/reading";
import { type Book, MAIN, RELATIONSHIPS, rowsXml, type TestCell, xlsx, xlsxParts, zip } from "./build-xlsx";

const SHEET = "xl/worksheets/sheet1.xml";
const HEADER = ["Hoist", "Design torque [Nm]", "Radial load [N]"];
const LIST = [HEADER, ["Grab hoist", 171900, 83000]];

const gridOf = (book: Book, sheet?: string) => gridIn(xlsx(book), { sheet });
const sized = async (book: Book) => outcomesOf(await listIn(xlsx(book)));
const valuesOf = async (cells: TestCell[], book: Partial<Book> = {}) =>
  (await gridOf({ ...book, sheets: { S: rowsXml([cells]) } }))[0];
const styled = (style: number, value: number) => ({ xml: ` s="${style}"><v>${value}</v>` });

describe("cells", () => {
  test("shared, inline and rich text, without phonetic readings", async () => {
    const rich = '<r><t xml:space="preserve">Drum </t></r><r><rPr><b/></rPr><t>mass</t></r><rPh><t>ドラム</t></rPh>';
    const cells = [' t="s"><v>0</v>', ' t="s"><v>1</v>', ` t="inlineStr"><is>${rich}</is>`].map((xml) => ({ xml }));
    const strings = [rich, "<t>a_x000D_&amp;_x005F_x0041_<![CDATA[<]]></t>"];
    expect(await valuesOf(cells, { strings })).toEqual(["Drum mass", "a\r&_x0041_<", "Drum mass"]);
  });

  test("saved values of formulas, truth values and errors", async () => {
    const cells = ["><f>2*3</f><v>6</v>", ' t="str"><f>"a"</f><v>a</v>', ' t="b"><v>1</v>', ' t="e"><v>#DIV/0!</v>'];
    expect(await valuesOf(cells.map((xml) => ({ xml })))).toEqual([6, "a", true, { code: "#DIV/0!" }]);
  });

  test("a formula with no saved value is a fault, but one that gives empty text is blank", async () => {
    const cells = ["><f>1+1</f>", ' t="str"><f>""</f><v></v>', "><f>1+1</f><v/>", '><f t="shared" si="0"/>'];
    const unsaved = { unsaved: true };
    expect(await valuesOf(cells.map((xml) => ({ xml })))).toEqual([unsaved, undefined, unsaved, unsaved]);
  });

  test("the zeros that a library saves for formulas are no values", async () => {
    const book = { workbookEnd: '<calcPr fullCalcOnLoad="1"/>' };
    const [zero, six] = [{ xml: "><f>A9</f><v>0</v>" }, { xml: "><f>2*3</f><v>6</v>" }];
    expect(await valuesOf([zero, 0], book)).toEqual([{ unsaved: true }, 0]);
    expect(await valuesOf([zero, six], book)).toEqual([0, 6]);
  });

  test.each<[number | string, number, number | string]>([
    [9, 0.97, 0.97],
    ["0.0%", 0.2, 0.2],
    ["#,##0.00;[Red]\\-#,##0.00", 1400, 1400],
    ["0.00E+00", 1400, 1400],
    ["General", 1400, 1400],
    ['0" Stk."', 2, 2],
    ['0":1"', 20, 20],
    ['0.0,"t"', 20000, 20000],
    [16, 45326, "2024-02-04"],
    ["[$-407]d/\\ mmm;@", 45326, "2024-02-04"],
    [22, 45326.5, "2024-02-04 12:00:00"],
    [20, (20 * 60 + 1) / 1440, "20:01:00"],
    ["[h]:mm:ss.0", (63 * 60 + 1) / 1440, "63:01:00"],
  ])("format %s on %d gives %j", async (format, value, expected) => {
    expect(await valuesOf([styled(1, value)], { formats: [format] })).toEqual([expected]);
  });

  test.each<[string, string, number, object]>([
    ["Radial load", '0 "kN"', 83, { radial: 83000, doubts: [] }],
    ["Radial load", "0.0\\ \\t", 1.125, { radial: 1125 * 9.81, doubts: [] }],
    ["Radial load [N]", '"max. "#,##0', 83000, { radial: 83000, doubts: [] }],
    ["Radial load [N]", '0.0,"kN"', 83000, { radial: 83000, doubts: [] }],
    ["Radial load [N]", '"2 x "0', 83000, { status: "OK", doubts: [expect.stringContaining('"2 x"')] }],
    ["Radial load [N]", '0 "daN"', 8300, { status: "INPUT ERROR", faults: [expect.stringContaining('"N" and "daN"')] }],
  ])("under %s, the format %s on %d counts", async (header, format, value, outcome) => {
    const rows = [
      ["Design torque [Nm]", header],
      [171900, styled(1, value)],
    ];
    expect(await sized({ formats: [format], sheets: { S: rowsXml(rows) } })).toMatchObject([outcome]);
  });

  test("in a workbook that had not finished calculating, each row that reads a formula has a doubt", async () => {
    const S = rowsXml([...LIST, ["Winch", { xml: "><f>2*9000</f><v>18000</v>" }, 9000]]);
    const outcomes = await sized({ sheets: { S }, workbookEnd: '<calcPr calcCompleted="0"/>' });
    expect(outcomes.map(({ doubts }) => doubts)).toEqual([[], [expect.stringContaining("finished calculating")]]);
  });

  test("dates count from 1904 where the workbook says so", async () => {
    const book = { formats: [14], properties: '<workbookPr date1904="1"/>' };
    expect(await valuesOf([styled(1, 31)], book)).toEqual(["1904-02-01"]);
  });
});

describe("layout", () => {
  test("prefixes, strict namespaces, UTF-16, absolute targets and missing addresses", async () => {
    const files = xlsxParts({ sheets: { S: "" } });
    files[SHEET] = Buffer.from(
      `\ufeff<x:worksheet xmlns:x="${MAIN}"><x:sheetData><x:row><x:c><x:v>1</x:v></x:c><x:c/><x:c><x:v>3</x:v></x:c></x:row>` +
        '<x:row r="3" hidden="1"><x:c r="B3"><x:v>4</x:v></x:c><x:c><x:v>5</x:v></x:c></x:row></x:sheetData></x:worksheet>',
      "utf16le",
    );
    for (const name of ["_rels/.rels", "xl/_rels/workbook.xml.rels", "xl/workbook.xml"]) {
      files[name] = (files[name] as string)
        .replaceAll(RELATIONSHIPS, "http://purl.oclc.org/ooxml/officeDocument/relationships")
        .replace('Target="worksheets', 'Target="/XL/worksheets');
    }
    expect(await gridIn(zip(files))).toEqual([[1, undefined, 3], [], [undefined, 4, 5]]);
  });

  test("a cell merged downwards serves each hoist that it covers; titles and headers do not spread", async () => {
    const rows = [["Hall 3"], HEADER, [null, "Nm", "N"], ["A", 9000, 2000], ["B", 7, 3000], [], ["C", null, 4000]];
    const merges = ["A1:C1", "A2:A3", "B4:B7"].map((ref) => `<mergeCell ref="${ref}"/>`).join("");
    expect(
      await sized({ sheets: { S: rowsXml(rows) }, after: { S: `<mergeCells>${merges}</mergeCells>` } }),
    ).toMatchObject([
      { name: "A", torque: 9000, radial: 2000 },
      { name: "B", torque: 9000, radial: 3000 },
      { name: "C", torque: 9000, radial: 4000 },
    ]);
  });

  test("a header of two tiers is one header", async () => {
    const rows = [
      ["Hoist", "Loads", null, "Shaft diameter [mm]"],
      [null, "Design torque [Nm]", "Radial load [N]"],
      ["A", 171900, 83000, 220],
    ];
    const merges = ["A1:A2", "B1:C1", "D1:D2"].map((ref) => `<mergeCell ref="${ref}"/>`).join("");
    expect(await sized({ sheets: { S: rowsXml(rows) }, after: { S: merges } })).toMatchObject([
      { name: "A", coupling: "ABC-V-450", notes: expect.not.stringMatching(/Confirm|No shaft/) },
    ]);
  });

  test("a huge, nearly empty used range gives a small grid", async () => {
    const far = '<row r="1048575"><c r="XFD1048575"><v>1</v></c></row><row r="1048576"><c r="A1048576" s="0"/></row>';
    const grid = await gridOf({ sheets: { S: rowsXml(LIST) + far }, after: { S: '<mergeCell ref="D3:XFD1048576"/>' } });
    expect(grid).toEqual([...LIST, [], [undefined, undefined, undefined, 1]]);
  });
});

test("long runs of formatted, empty rows are passed over without losing a cell", async () => {
  const empty = (from: number) =>
    Array.from({ length: 9000 }, (_, i) => `<row r="${from + i}"><c r="A${from + i}" s="0"/></row>`).join("");
  const S = rowsXml(LIST) + empty(3) + rowsXml([[{ xml: '><f t="shared" si="0"/>' }], ["B"]], 9003) + empty(9005);
  const files = xlsxParts({ sheets: { S }, after: { S: '<mergeCell ref="B2:B9004"/>' } });
  for (const level of [0, 1] as const) {
    const { grid } = (await listIn(zip(files, level))).source;
    expect(grid).toEqual([...LIST, [], [{ unsaved: true }, 171900], ["B", 171900]]);
  }
});

describe("choosing the sheet", () => {
  const cover = rowsXml([["Tender 12"], ["Crane", "Ladle crane"]]);
  const factors = rowsXml([
    ["Drive group", "Service factor"],
    ["M5", 1.4],
  ]);
  const list = rowsXml(LIST);

  test("takes the one list, past a cover, a table of factors, a summary and a hidden copy", async () => {
    const summary = rowsXml([HEADER, [null, "see below", "see below"]]);
    const bytes = xlsx({
      sheets: { Cover: cover, Factors: factors, Summary: summary, Old: list, Hoists: list },
      hidden: ["Old"],
    });
    expect(await readFile(bytes)).toMatchObject({ sheet: "Hoists", source: { grid: LIST } });
  });

  test("asks where there are several, and takes the answer in any case", async () => {
    const book = { sheets: { Cover: cover, "Hall 1": list, "Hall 2": rowsXml([HEADER, ["Winch", 1, 2]]) } };
    await expect(gridOf(book)).rejects.toThrow(SheetChoiceError);
    await expect(gridOf(book)).rejects.toMatchObject({ sheets: ["Hall 1", "Hall 2"] });
    expect((await gridOf(book, "hall 2"))[1]).toEqual(["Winch", 1, 2]);
    await expect(gridOf(book, "Hall 3")).rejects.toThrow('no sheet "Hall 3", only "Cover", "Hall 1" and "Hall 2"');
  });

  test("says so where there is none", async () => {
    await expect(gridOf({ sheets: { A: cover, B: cover } })).rejects.toThrow(/No sheet has labels.*"A" and "B"/);
    await expect(gridOf({ sheets: { A: "" } })).rejects.toThrow('The sheet "A" is empty');
  });
});

describe("limits and damage", () => {
  /** Rewrites fields of the sheet's entry in the zip directory. */
  function withEntry(bytes: Uint8Array, fields: { flags?: number; method?: number; size?: number }) {
    const file = Buffer.from(bytes);
    const entry = file.lastIndexOf(SHEET) - 46;
    if (fields.flags) file.writeUInt16LE(fields.flags, entry + 8);
    if (fields.method) file.writeUInt16LE(fields.method, entry + 10);
    if (fields.size) file.writeUInt32LE(fields.size, entry + 24);
    return file;
  }
  const good = xlsx({ sheets: { S: rowsXml(LIST) } });

  test("a workbook that states gigabytes is refused unread", async () => {
    await expect(readFile(withEntry(good, { size: 4e9 }))).rejects.toThrow("unpacks to more than the limit of 200 MB");
  });

  test("one that understates its size is stopped there", async () => {
    const stored = zip({ ...xlsxParts({ sheets: { S: "" } }), [SHEET]: deflateSync(new Uint8Array(3e7)) }, 0);
    await expect(readFile(withEntry(stored, { method: 8, size: 1000 }))).rejects.toThrow("more than the size that");
  });

  test("500 columns pass, and 501 do not", async () => {
    expect(await valuesOf(Array(500).fill(1))).toHaveLength(500);
    await expect(valuesOf(Array(501).fill(1))).rejects.toThrow("limit of 500");
  });

  test("too many rows", async () => {
    const sheets = { S: "<row><c><v>1</v></c></row>".repeat(1_000_002) };
    await expect(gridOf({ sheets })).rejects.toThrow("limit of 1,000,000");
  });

  test("a zip with a password, broken XML, endless nesting and entities", async () => {
    await expect(readFile(withEntry(good, { flags: 1 }))).rejects.toThrow("encrypted");
    for (const S of [
      "<row><c>",
      "<a>".repeat(1000),
      "<row><c><v>&lol;</v></c></row>",
      '<row><c t="s"><v>9</v></c></row>',
    ]) {
      await expect(gridOf({ sheets: { S } })).rejects.toThrow("damaged");
    }
  });

  test("a changed digit is noticed", async () => {
    const file = Buffer.from(zip(xlsxParts({ sheets: { S: rowsXml(LIST) } }), 0));
    file.set(strToU8("0"), file.indexOf("171900"));
    await expect(readFile(file)).rejects.toThrow("damaged");
  });

  test("a cut or corrupted workbook gives the right cells or a sentence", async () => {
    const place = fc.integer({ min: 4, max: good.length - 1 });
    await fc.assert(
      fc.asyncProperty(place, fc.nat(255), fc.boolean(), async (at, byte, cut) => {
        const bytes = cut ? good.slice(0, at) : good.map((old, index) => (index === at ? byte : old));
        const outcome = await gridIn(bytes).catch((error) => error);
        if (cut || outcome instanceof Error) expect(outcome).toBeInstanceOf(FileError);
        else expect(outcome).toEqual(LIST);
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});
