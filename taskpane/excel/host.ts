import type { DecimalMark } from "../../src/common/cells";

/** Where the page runs. A new object whenever something changes, as React's `useSyncExternalStore` wants it. */
export interface Host {
  /** `starting` lasts three seconds at most. An Excel that answers later still turns `browser` into `excel`. */
  readonly kind: "starting" | "browser" | "excel";
  /** Office's theme in Excel, the system's elsewhere. */
  readonly dark: boolean;
  /** Whether `workbookBytes` can work: Excel on the web does not hand over its file. */
  readonly handsOverFile: boolean;
  /** On a Mac, a download from a pane does nothing. */
  readonly downloads: boolean;
  /** Of Office's editing language, or else of the browser's. */
  readonly decimalMark: DecimalMark;
}

const PATIENCE_MS = 3000;
/** Excel has no event for a change of theme. */
const THEME_POLL_MS = 1000;

const listeners = new Set<() => void>();
let host: Host | undefined;
let platform: Office.PlatformType | undefined;
/** The context menu may be what starts the page, and so come before anyone listens. */
let onSizeRow: (() => void) | "asked" | undefined;

export function getHost(): Host {
  return (host ??= start());
}

/** Returns the function that ends the subscription. */
export function watchHost(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Says what "Size this row" in a cell's context menu does, once the pane shows. */
export function whenRowIsAskedFor(action: () => void): void {
  const wasAsked = onSizeRow === "asked";
  onSizeRow = action;
  if (wasAsked) action();
}

async function sizeThisRow(event: Office.AddinCommands.Event): Promise<void> {
  try {
    await Office.addin.showAsTaskpane();
    if (typeof onSizeRow === "function") onSizeRow();
    else onSizeRow = "asked";
  } finally {
    event.completed();
  }
}

/** For a bug report. */
export function describeExcel(): string {
  const { diagnostics, requirements, displayLanguage } = Office.context;
  let minor = 1;
  while (minor < 99 && requirements.isSetSupported("ExcelApi", `1.${minor + 1}`)) minor++;
  return `Excel on ${platform}, build ${diagnostics.version}, ExcelApi 1.${minor}, ${displayLanguage}`;
}

function start(): Host {
  const refresh = (): void => update(getHost().kind);
  systemIsDark().addEventListener("change", refresh);
  const patience = setTimeout(() => update("browser"), PATIENCE_MS);
  const askOffice = (): void => {
    Office.actions?.associate("sizeThisRow", sizeThisRow);
    void Office.onReady((info) => {
      platform = info.platform;
      const inExcel = info.host === Office.HostType.Excel;
      clearTimeout(patience);
      if (inExcel) setInterval(refresh, THEME_POLL_MS);
      // Office may call back at once, before `start` has returned.
      queueMicrotask(() => update(inExcel ? "excel" : "browser"));
    });
  };
  if (hasOffice()) askOffice();
  else document.querySelector('script[src$="/office.js"]')?.addEventListener("load", () => hasOffice() && askOffice());
  return describe(hasOffice() ? "starting" : "browser");
}

function hasOffice(): boolean {
  return typeof Office !== "undefined" && typeof Office.onReady === "function";
}

function systemIsDark(): MediaQueryList {
  return matchMedia("(prefers-color-scheme: dark)");
}

function update(kind: Host["kind"]): void {
  const next = describe(kind);
  if (next.kind === host?.kind && next.dark === host.dark) return;
  host = next;
  for (const listener of listeners) listener();
}

function describe(kind: Host["kind"]): Host {
  if (kind !== "excel") {
    return {
      kind,
      dark: systemIsDark().matches,
      handsOverFile: false,
      downloads: true,
      decimalMark: markOf(navigator.language),
    };
  }
  const { requirements, contentLanguage, displayLanguage } = Office.context;
  const handsOverFile = platform !== Office.PlatformType.OfficeOnline && requirements.isSetSupported("CompressedFile");
  const downloads = platform !== Office.PlatformType.Mac;
  return {
    kind,
    dark: officeIsDark(),
    handsOverFile,
    downloads,
    decimalMark: markOf(contentLanguage || displayLanguage),
  };
}

function markOf(locale: string): DecimalMark {
  try {
    return (1.5).toLocaleString(locale).includes(",") ? "," : ".";
  } catch {
    return ".";
  }
}

/** By the background colour, which older builds give without `isDarkTheme`. Some give no theme at all. */
function officeIsDark(): boolean {
  try {
    const channels = Office.context.officeTheme.bodyBackgroundColor.match(/[0-9a-f]{2}/gi)!;
    return channels.slice(-3).reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
  } catch {
    return false;
  }
}
