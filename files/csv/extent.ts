import { MAX_ROWS } from "../../src/common/cells";
import { tooManyColumns, tooManyRows } from "../common/limits";

/** Excel exports the whole used range, so empty lines and cells may go well past the limits on filled ones. */
const MAX_LINES = 3 * MAX_ROWS;
const MAX_SEPARATORS_IN_A_LINE = 100_000;

const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, COMMA, SEMICOLON, BAR] = [9, 10, 13, 32, 34, 44, 59, 124];

/**
 * Refuses a file that is plainly past the limits before it is decoded and split, which takes many times the time and
 * memory. The characters that matter are the same bytes in every encoding.
 */
export function checkExtent(bytes: Uint8Array, mostFilledLines: number): void {
  if (bytes.length < 2 * MAX_ROWS) return;
  let [filledLines, lineFeeds, returns, separators] = [0, 0, 0, 0];
  let filled = false;
  let quoted = false;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === COMMA || byte === SEMICOLON || byte === TAB || byte === BAR) {
      if (++separators > MAX_SEPARATORS_IN_A_LINE) throw tooManyColumns();
    } else if (byte > QUOTE) filled = true;
    else if (byte === QUOTE) quoted = !quoted;
    else if (byte < SPACE && (byte === LINE_FEED || byte === RETURN)) {
      if ((byte === LINE_FEED ? ++lineFeeds : ++returns) > MAX_LINES) throw tooManyRows();
      if (filled && !quoted && ++filledLines > mostFilledLines) throw tooManyRows();
      filled = false;
      separators = 0;
    }
  }
  if (filled && filledLines === mostFilledLines) throw tooManyRows();
}
