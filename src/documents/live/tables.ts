import type { Catalogue } from "../../catalogue/catalogue";
import type { Bearings, Maker } from "../../catalogue/model";
import { numberOf, valueOf } from "../../catalogue/property";
import { textOf } from "../../messages/finding";
import { type Field, FIELD } from "../../reading/fields";
import { tableEfficiency } from "../../sizing/factors";
import { Working } from "../../sizing/working";
import type { Sheet } from "../../sheet/sheet";
import type { Area } from "../../common/cells";
import { tableSheet } from "../table-sheet";
import { LIVE_FIELDS } from "./fields";
import { ruleOf } from "./input-rules";
import { vocabularies } from "./spellings";

/** With a `name`, formulas can look the column up. No heading may read as a hoist column. */
type TableColumn<Row> = readonly [heading: string, cell: (row: Row, index: number) => string | number, name?: string];

const NUMBER: TableColumn<unknown> = ["No.", (_, index) => index + 1];

function lookUpSheet<Row>(
  title: string,
  note: string,
  rows: readonly Row[],
  columns: readonly TableColumn<Row>[],
): Sheet {
  const body = rows.map((row, index) => columns.map(([, cell]) => cell(row, index)));
  const sheet = tableSheet({ title, note, rows: [columns.map(([heading]) => heading), ...body] });
  const row = sheet.rows.length - rows.length;
  const names = columns.flatMap(([, , name], column) =>
    name ? [[name, { row, column, rows: rows.length, columns: 1 }]] : [],
  );
  return { ...sheet, names: Object.fromEntries(names) };
}

function sizesSheet({ sizes }: Catalogue): Sheet {
  const note = "Each series smallest first, in our units. A splined hub takes only its reference diameter.";
  return lookUpSheet("Sizes", note, sizes, [
    NUMBER,
    ["Size", (size) => size.designation, "Size_name"],
    ["Of series", (size) => size.series.name, "Size_series"],
    ["Torque rating Tk [Nm]", (size) => size.torqueNm, "Size_torque"],
    ["Radial rating Fr [N]", (size) => size.radialLoadN, "Size_radial"],
    ["Least bore [mm]", (size) => size.boreMinMm, "Size_bore_min"],
    ["Greatest bore [mm]", (size) => size.boreMaxMm, "Size_bore_max"],
    ["Correction factor c [1/m]", (size) => size.correctionFactor, "Size_correction"],
    ["Wear limit [mm]", (size) => numberOf(size, "wear_limit") ?? 0, "Size_wear"],
    ["Spline", (size) => (size.series.hub === "splined" ? String(valueOf(size, "spline")) : ""), "Size_spline"],
    ["Rank in the search", (_, index) => sizes.length - index, "Size_rank"],
    [
      "Source",
      ({ series: { maker }, values }) => `${maker.name}${maker.isOwn ? ":" : ""} ${values.get("torque")!.table}`,
    ],
    ["Note", (size) => size.ratingCorrection ?? "", "Size_note"],
  ]);
}

function seriesSheet({ series, sizes: all }: Catalogue): Sheet {
  const note = "Where asked for, each unused Nm of torque raises the radial rating by the size's c, or by 1 / C.";
  return lookUpSheet("Series", note, series, [
    NUMBER,
    ["Series", ({ name }) => name, "Series_name"],
    ["Maker", ({ maker }) => maker.name, "Series_maker"],
    ["Hub", ({ hub }) => hub, "Series_hub"],
    ["First size", ({ sizes }) => all.indexOf(sizes[0]!) + 1, "Series_first"],
    ["Last size", ({ sizes }) => all.indexOf(sizes[0]!) + sizes.length, "Series_last"],
    ["Lowest factor", ({ maker }) => maker.serviceFactors.M1toM8[0]!, "Series_lowest_factor"],
    [
      "Correction rule",
      ({ maker }) => ({ sizeFactor: "c", serviceFactor: "1 / C", none: "none" })[maker.radialCorrection],
      "Series_rule",
    ],
    ["Note on the ratings", ({ ratingsNote }) => ratingsNote ?? "", "Series_ratings_note"],
    ["Note on the correction", ({ correctionNote }) => correctionNote ?? "", "Series_correction_note"],
    ["Note on one rope", ({ maker }) => maker.oneRopeNote ?? "", "Series_one_rope_note"],
  ]);
}

function factorsSheet({ makers }: Catalogue): Sheet {
  const rows = makers.flatMap((maker) =>
    maker.serviceFactors.M1toM8.map((factor, index) => ({ maker, factor, index })),
  );
  const notes = makers.flatMap(({ name, serviceFactors: { note } }) => (note ? `${name}: ${note}` : []));
  return lookUpSheet("Service factors", notes.join(" "), rows, [
    ["Maker and drive group", ({ maker, index }) => `${maker.name} M${index + 1}`, "Factor_key"],
    ["Factor C", ({ factor }) => factor, "Factor_value"],
    ["Source", ({ maker }) => `${maker.method} ${maker.serviceFactors.table}`],
  ]);
}

/** Each ratio for which the core has an efficiency, with what it notes. */
function efficienciesOf(
  maker: Maker,
  bearings: Bearings,
): { key: string; value: number; source: string; note: string }[] {
  const { byRatio, drumBearing, source } = maker.efficiency[bearings];
  return Array.from({ length: byRatio.length - 1 }, (_, index) => index + 1).flatMap((ratio) => {
    const work = new Working(maker);
    const value = tableEfficiency(work, ratio, bearings);
    const withDrum = drumBearing === 1 ? source : `${source}, times ${drumBearing} for the drum bearing`;
    return value > 0
      ? { key: `${maker.name} ${bearings} ${ratio}`, value, source: withDrum, note: textOf(work.remarks ?? []) }
      : [];
  });
}

function efficienciesSheet({ makers }: Catalogue): Sheet {
  const kinds = FIELD.bearings.choices as readonly Bearings[];
  const rows = makers.flatMap((maker) => kinds.flatMap((bearings) => efficienciesOf(maker, bearings)));
  return lookUpSheet("Efficiencies", "Of reeving and drum together. No other ratio is extrapolated.", rows, [
    NUMBER,
    ["Maker, bearings and ratio", ({ key }) => key, "Efficiency_key"],
    ["Efficiency η", ({ value }) => value, "Efficiency_value"],
    ["Source", ({ source }) => source],
    ["Note", ({ note }) => note, "Efficiency_note"],
  ]);
}

/** In place of help that offers text such as 4/2 or 20:1, which the formulas refuse, or that is about a value before it is prepared. */
const NUMBERS_ONLY: Partial<Record<Field["key"], string>> = {
  reevingRatio: "Falls divided by ropes on the drum.",
  drumDiameterMm: "To the middle of the rope, on the top layer.",
  motorPowerKw: "Of all motors on this drum together.",
  gearRatio: "Motor speed divided by drum speed.",
};

function inputsSheet(catalogue: Catalogue): Sheet {
  return lookUpSheet("Inputs", "What each input means, and what its check accepts.", LIVE_FIELDS, [
    ["Check", (_, index) => index + 1],
    ["Input", ({ label }) => label, "Input_label"],
    ["Meaning", ({ key, help }) => NUMBERS_ONLY[key] ?? help],
    ["Accepted", (field) => ruleOf(field, catalogue), "Input_rule"],
  ]);
}

function spellingsSheet(catalogue: Catalogue): Sheet {
  const all = vocabularies(catalogue);
  const rows = all.flatMap(({ name, meanings }) => [...meanings].map((pair) => [name, ...pair] as const));
  const sheet = lookUpSheet("Spellings", "In lower case, without spaces and hyphens.", rows, [
    ["Looked up as", ([name]) => `${name}_spelling`],
    ["Spelling", ([, spelling]) => spelling],
    ["Meaning", ([, , meaning]) => meaning],
  ]);
  const names: Record<string, Area> = {};
  let row = sheet.rows.length - rows.length;
  for (const { name, meanings } of all) {
    names[`${name}_spelling`] = { row, column: 1, rows: meanings.size, columns: 1 };
    names[`${name}_meaning`] = { row, column: 2, rows: meanings.size, columns: 1 };
    row += meanings.size;
  }
  return { ...sheet, names, print: { ...sheet.print, orientation: "portrait" } };
}

/** All that the formulas look up. */
export function tableSheets(catalogue: Catalogue): Sheet[] {
  const sheets = [sizesSheet, seriesSheet, factorsSheet, efficienciesSheet, inputsSheet, spellingsSheet];
  return sheets.map((sheet) => sheet(catalogue));
}
