import type { Catalogue } from "../../catalogue/catalogue";
import type { Size } from "../../catalogue/model";
import { numberOf } from "../../catalogue/property";
import { doubt, remark, sentenceOf } from "../../messages/finding";
import type { Sheet, SheetCell } from "../../sheet/sheet";

/** With a `name`, formulas can look the column up. No heading may read as a hoist column. */
type Column = readonly [
  heading: string,
  width: number,
  cell: (size: Size, index: number) => string | number,
  name?: string,
];

const ROW_POINTS = 13.5;

function noteOn({ designation, resultNote, suspectFigures: figures, series: { maker, ratingsNote } }: Size): string {
  const own = maker.isOwn && sentenceOf(remark("ownSeries", { method: maker.method }));
  const suspect = figures && sentenceOf(doubt("suspectFigures", { size: designation, figures }));
  return [suspect, own, ratingsNote, resultNote].filter(Boolean).join(" ");
}

/** Every size, as the formulas look it up. */
export function sizesSheet({ sizes, series }: Catalogue): Sheet {
  const columns: readonly Column[] = [
    ["No.", 6, (_, index) => index + 1, "Size_no"],
    ["Size", 14, (size) => size.designation, "Size_name"],
    ["Of series no.", 7, (size) => series.indexOf(size.series) + 1, "Size_of"],
    ["Place in it", 5, (size) => size.index + 1, "Size_place"],
    ["Tkmax [Nm]", 10, (size) => size.torqueNm, "Size_Tk"],
    ["Frmax [N]", 10, (size) => size.radialLoadN, "Size_Fr"],
    ["Least bore [mm]", 7, (size) => size.boreMinMm, "Size_dmin"],
    ["Greatest bore [mm]", 9, (size) => size.boreMaxMm, "Size_dmax"],
    ["c [1/m]", 7, (size) => size.correctionFactor, "Size_c"],
    ["Wear limit [mm]", 7, (size) => numberOf(size, "wear_limit") ?? 0, "Size_wear"],
    [
      "Source",
      25,
      ({ series: { maker }, values }) =>
        `${maker.name}${maker.isOwn ? ":" : ""} ${values.get("torque")!.table.replace(/, ratings$/, "")}`,
    ],
    ["Note, which Notes gives beside the size", 90, noteOn, "Size_note"],
  ];
  const cellOf = (value: string | number): SheetCell =>
    typeof value === "number" ? { value, style: "figure", format: 'General;;"–"' } : { value, style: "text" };
  const rows = sizes.map((size, index) => columns.map(([, , cell]) => cellOf(cell(size, index))));
  return {
    name: "Sizes",
    rows: [columns.map(([value]) => ({ value, style: "header" })), ...rows],
    widths: columns.map(([, width]) => width),
    heights: Object.fromEntries(rows.map((_, row) => [row + 1, ROW_POINTS])),
    freeze: { rows: 1, columns: 2 },
    names: Object.fromEntries(
      columns.flatMap(([, , , name], column) =>
        name ? [[name, { row: 1, column, rows: rows.length, columns: 1 }]] : [],
      ),
    ),
    print: {
      orientation: "portrait",
      scale: 0.75,
      area: { row: 0, column: 0, rows: rows.length + 1, columns: columns.length - 1 },
      titleRow: 0,
      header: "Sizes. A splined hub takes only its reference diameter.",
    },
  };
}
