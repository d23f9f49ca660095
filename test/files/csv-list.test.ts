import fc from "fast-check";
import Papa from "papaparse";
import { FileError } from "../../files/common/file-error";
import { gridIn, listIn, outcomesOf, readFile } from "../support/reading";

const HEADER = ["Hoist", "Design torque [Nm]", "Radial load [N]", "Remark"];
const ROWS = [HEADER, ["Süd – Kran", "171900", "83000", "€"], ["Winch", "27000", "44000", "x"]];

const read = async (text: string) => (await readFile(Buffer.from(text))).source;
const csv = (rows: string[][], separator = ",", end = "\n") => rows.map((row) => row.join(separator) + end).join("");
const body = async (...lines: string[]) => (await read([HEADER.join(), ...lines].join("\n"))).grid.slice(1);

describe("encodings", () => {
  const text = csv(ROWS);
  const utf16 = (content: string) => Buffer.from(content, "utf16le");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16(text)],
    ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(text).swap16()],
    ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
    ["Windows-1252", Buffer.from(text.replace("–", "\x96").replace("€", "\x80"), "latin1")],
    ["with an end-of-file mark", Buffer.from(`${text}\x1a`)],
  ])("%s", async (_, bytes) => expect(await gridIn(bytes)).toEqual(ROWS));
});

test.each(["\n", "\r\n", "\r", "\r\r\n"])("line end %j, alone and mixed", async (end) => {
  expect((await read(csv(ROWS, ",", end))).grid).toEqual(ROWS);
  expect((await read(csv(ROWS.slice(0, 1), ",", end) + csv(ROWS.slice(1), ",", "\r\n"))).grid).toEqual(ROWS);
});

describe("separators", () => {
  test.each([",", ";", "\t", "|"])("%j is found", async (separator) => {
    expect(await read(csv(ROWS, separator))).toMatchObject({ grid: ROWS, separator });
  });

  test("commas in titles, headers and numbers do not outvote the semicolon", async () => {
    const rows = [
      ["Hall 1, 2, 3, 4, 5, 6"],
      ["Payload, t", "Drum mass, t", "Motor power, kW"],
      ["12,5", "1,1", "18,5"],
    ];
    expect((await read(csv(rows, ";"))).grid).toEqual(rows);
  });

  test.each(["sep=;", '"sep=;"', "SEP=;;;"])("%s names it, and keeps its line", async (line) => {
    expect(await read(`${line}\r\n${csv(ROWS, ";", "\r\n")}`)).toMatchObject({ grid: [[], ...ROWS], separator: ";" });
  });
});

describe("quotes", () => {
  test("whatever a CSV writer quotes reads back", async () => {
    const remark = fc.string({ unit: fc.constantFrom("a", '"', ",", ";", "\t", "\n", "ü"), maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(remark, remark)),
        fc.constantFrom(",", ";", "\t"),
        async (texts, delimiter) => {
          const rows = [HEADER, ...texts.map(([name, note]) => [name, "1000", "2000", note]), ROWS[2]!];
          expect((await read(Papa.unparse(rows, { delimiter, newline: "\n" }))).grid).toEqual(rows);
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });

  test("inch marks, a nickname and a space before the quote", async () => {
    expect(await body('Shaft 8",1,2,x', '"Goliath" crane,1,2,x', 'C, "1,400",2,x')).toEqual([
      ['Shaft 8"', "1", "2", "x"],
      ['"Goliath" crane', "1", "2", "x"],
      ["C", "1,400", "2", "x"],
    ]);
  });

  test("a remark may run over several lines", async () => {
    expect(await body('A,1,2,"1 spare,\n2 ordered, 3 due"')).toEqual([["A", "1", "2", "1 spare,\n2 ordered, 3 due"]]);
  });

  test.each([
    ["never closed", ["A,1,2,x", '"B,1,2,x', "C,1,2,x"]],
    ["closed by the next quoted cell", ["A,1,2,x", '"B,1,2,x', '"C",1,2,x']],
    ["closed by an inch mark", ["A,1,2,x", '"B,1,2,x', 'C 8",1,2,x']],
    ["two ditto marks", ["A,1,2,x", 'B,1,2,"', 'C,1,2,"', "D,1,2,x"]],
  ])("a stray quote hides no hoist: %s", async (_, lines) => {
    await expect(body(...lines)).rejects.toThrow("quotation mark on line 3");
  });
});

describe("ragged lines", () => {
  const outcomes = async (...lines: string[]) =>
    outcomesOf(await listIn(Buffer.from([HEADER.join(), ...lines].join("\n"))));

  test("a short one passes, a longer one is a doubt, and a figure pushed past the header's end is a fault", async () => {
    expect(await outcomes("A,9000,9000", "B,9000,9000,x", "C,9000,9000,x,see D", "D,171,900,83,000")).toMatchObject([
      { status: "OK", doubts: [] },
      { status: "OK", doubts: [] },
      { status: "OK", doubts: [expect.stringContaining("longer than the rest")] },
      { status: "INPUT ERROR", notes: expect.stringContaining("more values than the header") },
    ]);
  });

  test("a second, wider list is no shifted line", async () => {
    const wider = [...HEADER, "Shaft diameter [mm]"].join();
    expect((await outcomes("A,9000,9000,x", wider, "B,171900,83000,x,220"))[1]).toMatchObject({
      coupling: "ABC-V-450",
      doubts: [],
    });
  });
});

test("a stray byte in UTF-8 spoils only its own cell", async () => {
  const grid = await gridIn(Buffer.concat([Buffer.from(csv(ROWS)), Buffer.from("K\xe4the", "latin1")]));
  expect(grid).toEqual([...ROWS, ["K\ufffdthe"]]);
});

describe("limits", () => {
  test("empty cells and lines do not count", async () => {
    const padded = csv(ROWS, ",", `${",".repeat(16000)}\n`) + ",,,\n".repeat(1_048_000);
    expect((await read(padded)).grid.map((row) => row.filter(Boolean))).toEqual(ROWS);
  });

  test("filled ones do", async () => {
    expect((await read(csv([[...HEADER, ...Array(496).fill("x")]]))).grid[0]).toHaveLength(500);
    await expect(read(csv([[...HEADER, ...Array(497).fill("x")]]))).rejects.toThrow("limit of 500");
    await expect(read(csv([HEADER]) + "A,1\n".repeat(1_000_001))).rejects.toThrow("limit of 1,000,000");
  });
});

test("any bytes give a grid or a sentence", async () => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 200 }), fc.boolean(), async (noise, headed) => {
      const bytes = Buffer.concat([Buffer.from(headed ? csv(ROWS) : ""), noise]);
      const outcome = await gridIn(bytes).catch((error) => error);
      expect(outcome instanceof FileError || Array.isArray(outcome)).toBe(true);
    }),
    { seed: 2, numRuns: 300 },
  );
});
