const LONGEST = 31;

/** The nearest name that Excel accepts and that is not taken: `Hoists`, then `Hoists (2)`. */
export function uniqueSheetName(wish: string, taken: readonly string[]): string {
  // Excel keeps "History" for itself.
  const unavailable = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const legal = wish.replace(/[/\\?*:[\]\s\p{Cc}]+/gu, " ");
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? "" : ` (${number})`;
    const cut = legal.replace(/^[' ]+/, "").slice(0, LONGEST - suffix.length);
    const name = (cut.replace(/[' \p{Cs}]+$/u, "") || "Sheet") + suffix;
    if (!unavailable.has(name.toLowerCase())) return name;
  }
}

/** The names that sheets get in a file. Applied twice, it changes nothing more. */
export function withLegalNames<Named extends { readonly name: string }>(sheets: readonly Named[]): Named[] {
  const taken: string[] = [];
  return sheets.map((sheet) => {
    const name = uniqueSheetName(sheet.name.replace(/_(?=x[0-9a-f]{4})|[\p{Cs}\ufffe\uffff]/giu, " "), taken);
    taken.push(name);
    return { ...sheet, name };
  });
}

export function onOtherSheet(sheetName: string, address: string): string {
  return `'${sheetName.replaceAll("'", "''")}'!${address}`;
}
