import { FileError } from "./file-error";
import { checkFileSize } from "./limits";

const SAVE_AS = "save the list as .xlsx or CSV";

/** First bytes of files that people take for a hoist list. */
const SIGNATURES: readonly (readonly [string, string])[] = [
  ["%PDF-", "a PDF document"],
  ["\x89PNG", "a picture"],
  ["\xff\xd8\xff", "a picture"],
  ["GIF8", "a picture"],
  ["{\\rtf", "a rich text document"],
  ["\x1f\x8b", "a compressed archive"],
  ["7z\xbc\xaf", "a compressed archive"],
  ["Rar!\x1a", "a compressed archive"],
];

const COMPOUND_FILE = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";

/** Tells a zip package from text by its content, since extensions lie. Refuses everything else by name. */
export function fileKind(bytes: Uint8Array): "zip" | "text" {
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw emptyFile();
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06")) return "zip";
  if (start === COMPOUND_FILE) throw compoundFile(bytes);
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (known) throw notASpreadsheet(known[1]);
  return "text";
}

export function emptyFile(): FileError {
  return new FileError("The file is empty.");
}

export function notASpreadsheet(what: string): FileError {
  return new FileError(`The file is ${what}, which DrumCoup does not read; ${SAVE_AS}.`);
}

export function encryptedFile(): FileError {
  return new FileError("The file is encrypted; remove its password or protection label in Excel and save it again.");
}

/** Office keeps old documents and encrypted new ones in the same container; its directory tells them apart. */
function compoundFile(bytes: Uint8Array): FileError {
  if (hasStream(bytes, "EncryptedPackage") || hasStream(bytes, "EncryptionInfo")) return encryptedFile();
  if (hasStream(bytes, "WordDocument") && !hasStream(bytes, "Workbook")) return notASpreadsheet("a Word document");
  const known = hasStream(bytes, "Workbook") || hasStream(bytes, "Book");
  const what = `an old Excel 97-2003 workbook (.xls)${known ? "" : " or an encrypted file"}`;
  return new FileError(`The file is ${what}; open it in Excel and save it as .xlsx, with no password.`);
}

/** Directory entries are 128 bytes long, aligned, and start with their name in UTF-16. */
function hasStream(bytes: Uint8Array, name: string): boolean {
  for (let entry = 0; entry < bytes.length; entry += 128) {
    let matched = 0;
    while (matched < name.length && bytes[entry + 2 * matched] === name.charCodeAt(matched)) matched++;
    if (matched === name.length) return true;
  }
  return false;
}
