import { FileError } from "../common/file-error";

export const USUAL_ENCODING = "windows-1252";

/** What the pane offers. The command line also takes any other name that the Encoding Standard knows. */
export const ENCODINGS: readonly { readonly name: string; readonly description: string }[] = [
  { name: "utf-8", description: "Unicode" },
  { name: USUAL_ENCODING, description: "Western European" },
  { name: "windows-1250", description: "Central European" },
  { name: "windows-1254", description: "Turkish" },
  { name: "windows-1251", description: "Cyrillic" },
  { name: "cp850", description: "MS-DOS, Western European" },
  { name: "cp437", description: "MS-DOS, United States" },
  { name: "cp852", description: "MS-DOS, Central European" },
  { name: "cp866", description: "MS-DOS, Cyrillic" },
  { name: "macintosh", description: "Macintosh" },
  { name: "shift_jis", description: "Japanese" },
  { name: "gbk", description: "Chinese" },
];

/** Bytes 128 to 255 of the pages that `TextDecoder` lacks. */
const UPPER_HALVES: Readonly<Record<string, string | undefined>> = {
  cp850:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0",
  cp437:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  cp852:
    "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0",
};

const OTHER_NAMES: Readonly<Record<string, string | undefined>> = {
  dos: "cp850",
  msdos: "cp850",
  macroman: "macintosh",
  ansi: USUAL_ENCODING,
  cp932: "shift_jis",
  shiftjis: "shift_jis",
  cp936: "gbk",
};

/** Our name for a code page, from any usual one: `1251`, `cp1251`, `MS-DOS`. */
export function encodingNamed(typed: string): string {
  const key = typed
    .toLowerCase()
    .replace(/[\s_-]/g, "")
    .replace(/^(ibm|win(dows)?)?(?=\d{3,4}$)/, "cp");
  const name = (Object.hasOwn(OTHER_NAMES, key) && OTHER_NAMES[key]) || (/^cp\d+$/.test(key) ? key : typed.trim());
  if (Object.hasOwn(UPPER_HALVES, name) || name === "cp866") return name;
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new FileError(
      `The code page "${typed}" is not known; use one of ${ENCODINGS.map((one) => one.name).join(", ")}.`,
    );
  }
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const upper = UPPER_HALVES[encoding];
  // Without `stream`, some releases of Node take a short cut through Latin-1, which lacks Excel's dashes and quotes.
  if (!upper) return new TextDecoder(encoding).decode(bytes, { stream: true });
  const codes = new DataView(new ArrayBuffer(2 * bytes.length));
  bytes.forEach((byte, at) => codes.setUint16(2 * at, byte < 128 ? byte : upper.charCodeAt(byte - 128), true));
  return new TextDecoder("utf-16le").decode(codes);
}
