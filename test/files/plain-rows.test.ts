import fc from "fast-check";
import { strToU8 } from "fflate";
import { SaxesParser } from "saxes";
import { FileError } from "../../files/common/file-error";
import { readPlainRow } from "../../files/xlsx/plain-rows";
import { xmlStream, type XmlVisitor } from "../../files/xlsx/xml";

const PLAIN =
  '<row r="2" spans="1:3" ht="15.5" x14ac:dyDescent="0.25"><c r="A2" s="1" t="s"><v>0</v></c><c r="B2" s="3"/>' +
  '<c r="C2"><v>-1.5E+3</v></c></row>';

const ROWS = [
  PLAIN,
  '<row r="3"></row>',
  '<row r="4"/>',
  '<row r="5"><c r="A5"><v>1</v></c><c r="B5" t="str"><f>A5&amp;"ü"</f><v>1ü</v></c></row>',
  `<!-- </row>${PLAIN} -->`,
  `<row><c><v><![CDATA[</row>${PLAIN}]]></v></c></row>`,
  "\r\n",
];

/** What a visitor hears. A row's layout is of no interest to any reader. */
function recorder(events: string[]): XmlVisitor {
  return {
    open: (name, { r, s, t }, end) => events.push(`open ${name} ${r} ${name === "row" ? "" : [s, t]} ${end}`),
    text: (text) => events.push(`text ${text}`),
    close: (name, end) => events.push(`close ${name} ${end}`),
  };
}

function bySaxes(xml: string) {
  const events: string[] = [];
  const visitor = recorder(events);
  const parser = new SaxesParser();
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  parser.on("opentag", ({ name, attributes }) => visitor.open(local(name), attributes, parser.position));
  parser.on("closetag", ({ name }) => visitor.close(local(name), parser.position));
  parser.on("text", visitor.text);
  parser.on("cdata", visitor.text);
  try {
    parser.write(xml).close();
  } catch {
    return "damaged";
  }
  return events;
}

function byStream(xml: string, chunkBytes: number) {
  const events: string[] = [];
  const stream = xmlStream(recorder(events));
  const bytes = strToU8(xml);
  try {
    for (let at = 0; at < bytes.length; at += chunkBytes) stream.write(bytes.subarray(at, at + chunkBytes));
    stream.close();
  } catch (error) {
    if (error instanceof FileError) return "damaged";
    throw error;
  }
  return events;
}

test("a row as Excel saves it is plain", () => {
  expect(readPlainRow(`${PLAIN}<row`, 0, 0, recorder([]))).toBe(PLAIN.length);
});

test("rows give what the XML parser alone gives, however they are cut into chunks or damaged", () => {
  const rows = fc.array(fc.constantFrom(PLAIN, PLAIN, ...ROWS), { minLength: 3 });
  const slip = fc.option(fc.tuple(fc.nat(5000), fc.constantFrom("", ...'<>&"/ =r1\u0001')), { freq: 2 });
  fc.assert(
    fc.property(rows, slip, fc.integer({ min: 2, max: 900 }), (parts, change, chunkBytes) => {
      let xml = `<sheetData>${parts.join("")}</sheetData>`;
      if (change) {
        const at = 2 + (change[0] % (xml.length - 2));
        xml = xml.slice(0, at) + change[1] + xml.slice(at + 1);
      }
      expect(byStream(xml, chunkBytes)).toEqual(bySaxes(xml));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  ["after the root", `<row r="1"></row>${PLAIN}`],
  ["with an attribute twice", `<a>${PLAIN}<row r="3" ht="1" ht="1"></row></a>`],
  ["nested too deeply", `${"<a>".repeat(198)}<row></row>${PLAIN}${"</a>".repeat(198)}`],
])("a row %s is damage", (_, xml) => {
  expect(byStream(xml, 10_000)).toBe("damaged");
});
