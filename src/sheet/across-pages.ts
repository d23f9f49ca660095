import { pixelsOf } from "./row-height";
import { PAGE_MARGINS_INCHES, type PrintSetup } from "./sheet";

/** Letters of 11 points then print at over 8. */
const SCALE = 0.75;
/** Columns print wider than they are on the screen. */
const PRINTED_WIDER = 1.11;
const ROOM_PX = (96 * (11.69 - PAGE_MARGINS_INCHES.left - PAGE_MARGINS_INCHES.right)) / SCALE / PRINTED_WIDER;

/**
 * A wide table on A4 in landscape, at a size that can be read. The title column stands on every page after its own, and
 * the columns of `together` share one page if they can.
 */
export function acrossPages(
  widths: readonly number[],
  titleColumn: number | undefined,
  together: { readonly from: number; readonly to: number },
): PrintSetup {
  if (pixelsOf(widths) <= ROOM_PX) return { orientation: "landscape", pagesWide: 1, titleColumn };
  const columnBreaks: number[] = [];
  const fits = (from: number, to: number): boolean =>
    pixelsOf(widths.filter((_, column) => (column >= from || column === titleColumn) && column <= to)) <= ROOM_PX;
  for (let column = 1; column < widths.length; column++) {
    const last = column === together.from ? together.to : column;
    if (!fits(columnBreaks.at(-1) ?? 0, last)) columnBreaks.push(column);
  }
  return { orientation: "landscape", scale: SCALE, columnBreaks, titleColumn };
}
