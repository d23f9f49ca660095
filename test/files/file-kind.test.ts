import { FileError } from "../../files/common/file-error";
import { MAX_FILE_BYTES } from "../../files/common/limits";
import { readFile } from "../support/reading";
import { zip } from "./build-xlsx";

function compoundFile(stream: string) {
  const file = Buffer.alloc(2048);
  file.write("d0cf11e0a1b11ae1", "hex");
  file.write(stream, 1024 + 128, "utf16le");
  return file;
}

test.each<[string, Uint8Array]>([
  ["empty", new Uint8Array()],
  ["empty", Buffer.from("\ufeff \r\n;;;\r\n")],
  ["old Excel 97-2003 workbook (.xls);", compoundFile("Workbook")],
  ["The file is encrypted", compoundFile("EncryptedPackage")],
  ["Word document", compoundFile("WordDocument")],
  ["Word document", zip({ "word/document.xml": "" })],
  ["(.ods)", zip({ mimetype: "application/vnd.oasis.opendocument.spreadsheet", "content.xml": "" })],
  ["(.xlsb)", zip({ "xl/workbook.bin": "" })],
  ["zip archive", zip({ "hoists.csv": "" })],
  ["damaged or incomplete", Buffer.from("PK\x03\x04 and no more")],
  ["PDF", Buffer.from("%PDF-1.7\n")],
  ["web page or XML", Buffer.from("<html><table><tr><td>Hoist")],
  ["binary data", Uint8Array.from({ length: 5000 }, (_, at) => (at * 37) % 251)],
  ["UTF-32", Buffer.from("fffe000048000000", "hex")],
  ["limit of 200 MB", new Uint8Array(MAX_FILE_BYTES + 1)],
])("is named as such: %s", async (words, bytes) => {
  const error = await readFile(bytes).catch((caught) => caught);
  expect(error).toBeInstanceOf(FileError);
  expect(error.message).toContain(words);
});
