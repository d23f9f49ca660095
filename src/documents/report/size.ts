import { WEAR_NOTE } from "../../sizing/wear";
import type { CatalogueValue, Size, ValueGroup } from "../../catalogue/model";
import { adviceOn } from "../../catalogue/advice";
import { fullName } from "../../catalogue/own";
import { PLAY_NOTE, remarksOn, sourceOf } from "../../catalogue/property";
import { sectionOf } from "../../drawing/section";
import { Problem } from "../../messages/problem";
import type { Explanation } from "../../sizing/explain";
import type { Page, PageCell } from "../../sheet/page";
import { rejectionsShown } from "./checks";

const GROUPS: readonly ValueGroup[] = ["ratings", "splines", "dimensions", "flange", "service", "shrink_fit"];
const SPANS = [2, 1, 3];

function entriesOf(size: Size): CatalogueValue[] {
  const published = [...size.values.values()].filter(({ value, gap }) => value !== undefined || gap);
  return GROUPS.flatMap((wanted) => published.filter(({ group }) => group === wanted));
}

function cellsOf(entry: CatalogueValue | undefined): PageCell[] {
  if (!entry) return ["", ""];
  const {
    meaning,
    symbols: [symbol],
    fit,
    value,
    unit,
  } = entry;
  const name = symbol && !meaning.includes(` ${symbol}:`) ? `${meaning} ${symbol}` : meaning;
  const amount = unit === "°" ? `${value}°` : `${value} ${unit} ${fit ?? ""}`.trim();
  return [name, value === undefined ? "not known" : amount];
}

export function addSizeData(page: Page, size: Size): void {
  const entries = entriesOf(size);
  page.section(`${fullName(size)}: ${size.series.hub} hub, ${size.bearing} bearing`);
  const drawing = sectionOf(size, { layout: "wide" });
  if (drawing instanceof Problem) page.paragraph(drawing.message);
  else page.picture(drawing);
  page.section(`Catalogue data of ${size.designation}`);
  page.header(SPANS, ["Figure", "Value", "Figure", "Value"]);
  const half = Math.ceil(entries.length / 2);
  for (let row = 0; row < half; row++) page.row(SPANS, [...cellsOf(entries[row]), ...cellsOf(entries[half + row])]);
  const service = size.values.has("wear_limit") ? `${PLAY_NOTE} Wear: ${WEAR_NOTE.toLowerCase()}` : PLAY_NOTE;
  page.paragraph(`${service} Source: ${sourceOf(entries)}.`, "pageSmall");
  const advice = adviceOn(size);
  if (advice.length > 0) page.section("Fitting and service");
  for (const text of advice) page.paragraph(`•  ${text}`);
}

/** Corrections, gaps and remarks on every catalogue figure that the report shows or uses. */
export function catalogueRemarks({ sizing }: Explanation): string[] {
  const { hoist, size, series } = sizing;
  const { M1toM8, note } = series.maker.serviceFactors;
  const decisive = ["torque", "radial_load", "bore_min", "bore_max"];
  return [
    ...(size ? [...remarksOn(entriesOf(size)), ...series.remarks] : []),
    ...rejectionsShown(sizing).flatMap(({ designation, values }) => {
      const corrected = [...values.values()].filter(({ key, correction }) => correction && decisive.includes(key));
      return remarksOn(corrected).map((remark) => `${designation}, ${remark}`);
    }),
    ...(note && M1toM8[hoist.driveGroup - 1] === M1toM8[0] ? [`Service factor: ${note}`] : []),
  ];
}
