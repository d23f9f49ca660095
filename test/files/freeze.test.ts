import { posix } from "node:path";
import { strToU8 } from "fflate";
import { FileError } from "../../files/common/file-error";
import { freezeWorkbook } from "../../files/freeze/freeze";
import { ADDIN_ID } from "../../src/common/product";
import { type Book, MAIN, RELATIONSHIPS, rowsXml, unzipText, xlsx, xlsxParts, zip } from "./build-xlsx";
import { addinParts, call, richErrorParts, SAVED_BY_EXCEL, spill } from "./freeze-fixtures";

const SHEET = "xl/worksheets/sheet1.xml";

function frozen(book: Book) {
  const result = freezeWorkbook(xlsx(book));
  const parts = unzipText(result.bytes);
  const cell = (address: string, part = SHEET) => new RegExp(`<c r="${address}".*?</c>`, "s").exec(parts[part]!)?.[0];
  return { ...result, parts, cell };
}

const text = (address: string, value: string) =>
  `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${value}</t></is></c>`;

describe("a workbook as Excel saves it", () => {
  const before = unzipText(xlsx(SAVED_BY_EXCEL));
  const { parts, cell, ...report } = frozen(SAVED_BY_EXCEL);

  test("calls, nested calls, shared formulas and spills become their values", () => {
    expect(cell("A1")).toBe(text("A1", "ABC-V-450"));
    expect(cell("B1")).toBe('<c r="B1" s="1"><v>171.9</v></c>');
    expect([cell("A2"), cell("B2")]).toEqual(['<c r="A2"><v>1.4</v></c>', '<c r="B2"><v>1.8</v></c>']);
    expect([cell("A3"), cell("B3")]).toEqual([text("A3", "=1+1 &amp; &lt;b&gt;"), '<c r="B3"><v>10</v></c>']);
    expect([cell("A4"), cell("B4")]).toEqual([text("A4", ""), '<c r="B4"><v>32</v></c>']);
    expect(cell("C2")).toBe('<c r="C2" t="e"><v>#N/A</v></c>');
    expect(report).toMatchObject({ frozenCells: 9, addinLinkRemoved: true, warnings: [], extension: "xlsx" });
  });

  test("native formulas stay, and one that refers to a spill gets its range", () => {
    expect(cell("C1")).toBe('<c r="C1"><f>B1*2</f><v>343.8</v></c>');
    expect(cell("C3")).toBe('<c r="C3"><f>SUM(A3:B4)</f><v>42</v></c>');
  });

  test("every other part is copied as it is", () => {
    const changed = Object.keys(before).filter((name) => parts[name] !== before[name]);
    expect(changed.sort()).toEqual([
      "[Content_Types].xml",
      "_rels/.rels",
      "xl/_rels/workbook.xml.rels",
      "xl/calcChain.xml",
      "xl/webextensions/_rels/taskpanes.xml.rels",
      "xl/webextensions/taskpanes.xml",
      "xl/webextensions/webextension1.xml",
      SHEET,
    ]);
  });

  test("no relationship or content type is left without its part", () => {
    const named = Object.entries(parts).flatMap(([name, xml]) =>
      [...xml.matchAll(/ (?:Target|PartName)="([^"]*)"/g)].map(([, to]) => posix.resolve("/", name, "../..", to!)),
    );
    expect(named).toContain("/xl/metadata.xml");
    expect(named.filter((name) => !(name.slice(1) in parts))).toEqual([]);
    expect(Object.keys(parts).filter((name) => /webextension|calcChain/.test(name))).toEqual([]);
  });

  test("a second freeze changes nothing", () => {
    const again = freezeWorkbook(report.bytes);
    expect(again.frozenCells).toBe(0);
    expect(unzipText(again.bytes)).toEqual(parts);
  });
});

test("another add-in keeps its link, its pane and its formulas", () => {
  const theirs = { xml: "><f>_xldudf_ACME_RATE(1)</f><v>3</v>" };
  const { parts, cell } = frozen({
    sheets: { S: rowsXml([[call(2), theirs]]) },
    parts: addinParts(`{${ADDIN_ID.toUpperCase()}}`, "wa104380862"),
  });
  expect(cell("B1")).toContain("_xldudf_ACME_RATE");
  expect(parts["xl/webextensions/webextension1.xml"]).toBeUndefined();
  expect(parts["xl/webextensions/webextension2.xml"]).toContain("wa104380862");
  expect(parts["xl/webextensions/taskpanes.xml"]!.match(/r:id="\w+"/g)).toEqual(['r:id="link2"']);
  expect(parts["xl/webextensions/_rels/taskpanes.xml.rels"]!.match(/ Id="\w+"/g)).toEqual([' Id="link2"']);
  expect(parts["_rels/.rels"]).toContain("taskpanes.xml");
});

test("macros are copied, and the copy must be an xlsm", () => {
  const macro = { name: "xl/vbaProject.bin", content: strToU8("\x00\x01 macro") };
  const { extension, parts } = frozen({ sheets: { S: rowsXml([[call(2)]]) }, macros: true, parts: [macro] });
  expect([extension, parts[macro.name]]).toEqual(["xlsm", "\x00\x01 macro"]);
});

test("prefixed XML gets prefixed values, and the text around a cell is untouched", () => {
  const sheet = (cell: string) =>
    `<x:worksheet xmlns:x="${MAIN}">\r\n<!-- 😀 <c> --><x:sheetData><x:row>\r\n ${cell}\r\n</x:row></x:sheetData></x:worksheet>`;
  const files = xlsxParts({ sheets: { S: "" } });
  files[SHEET] = sheet(`<x:c\r\n t='str'><x:f>DRUMCOUP.VERSION()</x:f><x:v> a_x000D_\nb</x:v></x:c>`);
  expect(unzipText(freezeWorkbook(zip(files)).bytes)[SHEET]).toBe(
    sheet('<x:c t="inlineStr"><x:is><x:t xml:space="preserve"> a_x000D_\nb</x:t></x:is></x:c>'),
  );
});

describe("refusals name the cell", () => {
  const refusal = (book: Book) => () => freezeWorkbook(xlsx(book));
  const onSheet = (xml: string) => ({ "Hall 3": rowsXml([[call(1)], [null, { xml }]]) });

  test.each([
    ["><f>DRUMCOUP.VERSION()</f>", "has no saved value"],
    ["><f>DRUMCOUP.VERSION()</f><v></v>", "has no saved value"],
    [' t="e"><f>DRUMCOUP.VERSION()</f><v>#NAME?</v>', "shows #NAME?"],
    [' t="e"><f>DRUMCOUP.VERSION()</f><v>#BUSY!</v>', "shows #BUSY!"],
    [' t="e"><f>DRUMCOUP.VERSION()</f><v>#GETTING_DATA</v>', "shows #GETTING_DATA"],
    [' t="e" vm="2"><f>DRUMCOUP.VERSION()</f><v>#VALUE!</v>', "shows #BUSY!"],
  ])("%s", (xml, fault) => {
    const freeze = refusal({ sheets: onSheet(xml), parts: richErrorParts(6, 14) });
    expect(freeze).toThrow(FileError);
    expect(freeze).toThrow(`because 'Hall 3'!B2 ${fault};`);
  });

  const saved = (type: number) => ({
    sheets: onSheet(' t="e" vm="1"><f>DRUMCOUP.VERSION()</f><v>#VALUE!</v>'),
    parts: richErrorParts(type),
  });

  test.each([14, 15, 17, 18, 19])("a saved error of type %i is no answer", (type) => {
    expect(refusal(saved(type))).toThrow(/B2 shows (#BUSY!|#TIMEOUT!|an error that stands for no answer);/);
  });

  test("a function's own #VALUE! loses its rich value, and any other error keeps it", () => {
    const keepsIt = (type: number) =>
      unzipText(frozen(saved(type)).bytes)["xl/worksheets/sheet1.xml"]!.includes('vm="1"');
    expect([16, 6, 13, 25].map(keepsIt)).toEqual([false, true, true, true]);
  });

  test("a workbook that was not fully calculated is refused, and one on manual calculation gets a warning", () => {
    const book = (workbookEnd: string) => ({ sheets: { S: rowsXml([[call(2)]]) }, workbookEnd });
    expect(refusal(book('<calcPr calcCompleted="0"/>'))).toThrow("before it had finished calculating");
    expect(frozen(book('<calcPr calcMode="manual"/>')).warnings).toEqual([
      expect.stringContaining("older than its inputs"),
    ]);
  });

  test("the zeros of a workbook that was never calculated are no saved values", () => {
    const book = { sheets: { S: rowsXml([[call(0)]]) }, workbookEnd: '<calcPr fullCalcOnLoad="1"/>' };
    expect(refusal(book)).toThrow("S!A1 has no saved value");
    expect(frozen({ ...book, sheets: { S: rowsXml([[call(0), call(2)]]) } }).frozenCells).toBe(2);
  });

  test("a native formula's #NAME? is not our business", () => {
    expect(frozen({ sheets: onSheet(' t="e"><f>nothing</f><v>#NAME?</v>') }).frozenCells).toBe(1);
  });

  test("a CSV file is no workbook", () => {
    expect(() => freezeWorkbook(strToU8("a,b"))).toThrow("not an Excel workbook");
  });
});

describe("outside the cells", () => {
  const names = (...defined: string[]) => `<definedNames>${defined.join("")}</definedNames>`;
  const name = (id: string, formula: string, more = "") => `<definedName name="${id}"${more}>${formula}</definedName>`;
  const uses = (formula: string) => ({ xml: `><f>${formula}</f><v>7</v>` });

  test("a cell that reaches the add-in through names is frozen, and the names are reported", () => {
    const { cell, warnings } = frozen({
      sheets: {
        One: rowsXml([[uses("twice(2)"), uses("Plain"), uses("Two!Factor"), uses("[1]!Factor")]]),
        Two: rowsXml([[uses("Factor"), uses("[0]!Factor")]]),
      },
      workbookEnd: names(
        name("Twice", "_xlfn.LAMBDA(_xlpm.x,Factor*_xlpm.x)"),
        name("Factor", '_xldudf_DRUMCOUP_SERVICEFACTOR("M5")'),
        name("Factor", "1.4", ' localSheetId="1"'),
        name("Plain", "One!$A$1"),
      ),
    });
    const cells = [
      ...["A1", "B1", "C1", "D1"].map((at) => cell(at)),
      ...["A1", "B1"].map((at) => cell(at, "xl/worksheets/sheet2.xml")),
    ];
    expect(cells.map((xml) => xml!.includes("<f>"))).toEqual([false, true, true, true, true, false]);
    expect(warnings).toEqual([
      expect.stringContaining('The name "Twice" still calls'),
      expect.stringContaining('The name "Factor" still calls'),
    ]);
  });

  test("calls in validations and conditional formats stay, and are reported", () => {
    const after =
      '<conditionalFormatting sqref="A1:A9"><cfRule><formula>DRUMCOUP.UTILISATION(1,2,3)&gt;1</formula></cfRule></conditionalFormatting>' +
      '<dataValidations><dataValidation sqref="B1"><formula1>"DRUMCOUP.X(),b"</formula1></dataValidation></dataValidations>' +
      "<extLst><x14:dataValidation><x14:formula1><xm:f>_xldudf_DRUMCOUP_TAMAX(1,2,3)</xm:f></x14:formula1><xm:sqref>C1</xm:sqref></x14:dataValidation></extLst>";
    const { parts, warnings } = frozen({ sheets: { S: rowsXml([[call(1)]]) }, after: { S: after } });
    expect(parts[SHEET]).toContain(after);
    expect(warnings).toEqual([
      expect.stringContaining("The conditional format of S!A1:A9 still calls"),
      expect.stringContaining("The validation of S!C1 still calls"),
    ]);
  });

  test("a Table forgets the formulas of a frozen column and total", () => {
    const native = '<tableColumn id="1" name="A"><calculatedColumnFormula>1+1</calculatedColumnFormula></tableColumn>';
    const ours =
      '<tableColumn id="2" name="B" totalsRowFunction="custom"><calculatedColumnFormula array="1">DRUMCOUP.HOIST(T[#Headers],T[#This Row])</calculatedColumnFormula>' +
      "<totalsRowFormula>DRUMCOUP.TAMAX(1,2,3)</totalsRowFormula></tableColumn>";
    const table = (columns: string) =>
      `<table ref="A1:B3" totalsRowCount="1"><tableColumns>${columns}</tableColumns></table>`;
    const { parts } = frozen({
      sheets: {
        S: rowsXml([
          ["A", "B"],
          [2, call(5)],
          [null, call(9)],
        ]),
      },
      parts: [
        {
          name: "xl/tables/table1.xml",
          content: table(native + ours),
          from: SHEET,
          relationship: `${RELATIONSHIPS}/table`,
        },
      ],
    });
    expect(parts["xl/tables/table1.xml"]).toBe(
      table(`${native}<tableColumn id="2" name="B" totalsRowLabel="9"></tableColumn>`),
    );
  });

  test("references to frozen spills become ranges, wherever they stand", () => {
    const { cell, parts, warnings } = frozen({
      sheets: {
        "Hall 3": rowsXml([
          [
            spill("A1:A2", 1),
            spill("B1:B3", 1),
            { xml: ' cm="1"><f t="array" ref="C1:C2">_xlfn.SEQUENCE(2)</f><v>1</v>' },
          ],
          [2, 2, 2],
          [null, 3],
          [
            { xml: '><f t="shared" ref="A4:C4" si="0">SUM(_xlfn.ANCHORARRAY(A$1))+A2</f><v>5</v>' },
            { xml: '><f t="shared" si="0"/><v>8</v>' },
            { xml: '><f t="shared" si="0"/><v>5</v>' },
          ],
        ]),
        Other: rowsXml([
          [
            uses("SUM(_xlfn.ANCHORARRAY('Hall 3'!B1),_xlfn.ANCHORARRAY(First))"),
            uses('_xlfn.ANCHORARRAY(INDIRECT("A1"))'),
          ],
        ]),
      },
      after: {
        "Hall 3":
          '<dataValidation sqref="E1:E9"><formula1>_xlfn.ANCHORARRAY($B$1)</formula1><formula2>_xlfn.ANCHORARRAY(B1)</formula2></dataValidation>',
      },
      workbookEnd: names(name("First", "'Hall 3'!$A$1"), name("Sizes", "_xlfn.ANCHORARRAY('Hall 3'!$A$1)")),
    });
    expect(["A4", "B4", "C4"].map((at) => /<f.*<\/f>/.exec(cell(at)!)?.[0])).toEqual([
      "<f>SUM(A$1:A$2)+A2</f>",
      "<f>SUM(B$1:B$3)+B2</f>",
      "<f>SUM(_xlfn.ANCHORARRAY(C$1))+C2</f>",
    ]);
    expect(cell("C1")).toContain('cm="1"');
    expect(cell("A1", "xl/worksheets/sheet2.xml")).toContain("SUM('Hall 3'!B1:B3,'Hall 3'!$A$1:$A$2)");
    expect(parts[SHEET]).toContain("<formula1>$B$1:$B$3</formula1>");
    expect(parts["xl/workbook.xml"]).toContain(name("Sizes", "'Hall 3'!$A$1:$A$2"));
    expect(warnings).toEqual([
      expect.stringContaining("The validation of 'Hall 3'!E1:E9 refers to a spill"),
      expect.stringContaining("The formula in Other!B1 refers to a spill"),
    ]);
  });
});
