import { FileError } from "../../files/common/file-error";
import { gridIn, listIn, outcomesOf, readFile } from "../support/reading";

/** The bytes are written out, from the code pages' own tables. */
const bytes = (text: string) => Buffer.from(text, "latin1");
const list = (name: string, header = "Design torque [Nm]") =>
  bytes(`Hoist;${header};Radial load [N]\r\n${name};171900;83000\r\n`);

test.each([
  ["windows-1251", "\xcc\xee\xf1\xf2\xee\xe2\xee\xe9 \xea\xf0\xe0\xed", "Мостовой кран"],
  ["cp866", "\x8c\xae\xe1\xe2\xae\xa2\xae\xa9 \xaa\xe0\xa0\xad", "Мостовой кран"],
  ["gbk", "\xc7\xc5\xca\xbd\xc6\xf0\xd6\xd8\xbb\xfa", "桥式起重机"],
  ["shift_jis", "\x93\x56\x88\xe4\x83\x4e\x83\x8c\x81\x5b\x83\x93", "天井クレーン"],
])("text that is plainly not Latin is read as %s", async (encoding, name, text) => {
  const file = await readFile(list(name));
  expect([file.encoding, file.source.grid[1]![0]]).toEqual([encoding, text]);
  expect(outcomesOf(await listIn(list(name)))[0]!.notes).toMatch(new RegExp(`read as ${encoding}.*--encoding`));
});

test.each([
  ["cp850", "Getriebe\x81bersetzung"],
  ["macintosh", "Getriebe\x9fbersetzung"],
  ["windows-1252", "Getriebe\xfcbersetzung"],
])("%s is taken where it gives more known labels", async (encoding, header) => {
  const file = await readFile(list("A", header));
  expect([file.encoding, file.source.grid[0]![1]]).toEqual([encoding, "Getriebeübersetzung"]);
});

test.each(["Drum \xd8", "\xd8 Welle", "Gie\xdferei S\xfcd", "Pont \xe9l\xe9vateur"])(
  "%j stays Windows-1252",
  async (header) => {
    expect((await readFile(list("A", header))).encoding).toBe("windows-1252");
  },
);

test.each([
  ["windows-1250", "\xafuraw \xa3\xf3d\x9f", "Żuraw Łódź"],
  ["1254", "Vin\xe7 \xddzmir \xfe\xfd", "Vinç İzmir şı"],
  ["MS-DOS", "S\x81d", "Süd"],
])("%s can be asked for", async (encoding, name, text) => {
  expect((await gridIn(list(name), { encoding }))[1]![0]).toBe(text);
});

test("Unicode needs no remark, and an unknown code page is refused", async () => {
  expect((await readFile(Buffer.from("Hoist;SWL [t];FR [N]\nSüd;1;2"))).encoding).toBeUndefined();
  await expect(readFile(list("A"), { encoding: "klingon" })).rejects.toThrow(FileError);
});
