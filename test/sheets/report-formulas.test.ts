import * as SheetJS from "xlsx";
import { writeXlsx } from "../../files/xlsx-writer/write-xlsx";
import { BUILT_IN } from "../../src/catalogue/built-in";
import { sourceOfReading } from "../../src/documents/hoist-source";
import { modelOf } from "../../src/documents/report/model";
import { reportSheet, reportSheets } from "../../src/documents/report/report";
import { type HoistForm, readForm } from "../../src/reading/form";
import type { Reading } from "../../src/reading/hoist";
import { isStyled, type Sheet, type StyledCell, STYLES } from "../../src/sheet/sheet";
import { explainHoist } from "../../src/sizing/explain";
import { sizeHoist } from "../../src/sizing/size-hoist";
import { same, shown, valuesOf } from "../live/compare";
import { builtHoists } from "../live/hoists";
import { convertAll } from "../support/libreoffice";
import { describeWith } from "../support/programs";
import { AS_BUILT, DETAILS, EXAMPLE_B, KEYS, LONGEST, sourceOfForm } from "./hoists";

const reportOf = (form: HoistForm, more = {}) => reportSheet(sourceOfForm(form), { ...DETAILS, ...more });
const cellNamed = ({ rows, localNames }: Sheet, name: string) =>
  rows[localNames![name]!.row]![localNames![name]!.column] as StyledCell;
const editable = (sheet: Sheet) =>
  Object.keys(sheet.localNames!).filter((name) => "unlocked" in STYLES[cellNamed(sheet, name).style!]);

/** What a checker does: types into named cells. Cached values stay, so only a recalculation changes them. */
function typedOver(sheet: Sheet, changes: Record<string, unknown>): Sheet {
  const rows = sheet.rows.map((cells) => [...cells]);
  for (const [name, value] of Object.entries(changes)) {
    const { row, column } = sheet.localNames![name]!;
    rows[row]![column] = { ...cellNamed(sheet, name), value: value as number };
  }
  return { ...sheet, rows };
}

const READINGS = [...builtHoists(260, 11), LONGEST, AS_BUILT, EXAMPLE_B]
  .map((form) => readForm(form, BUILT_IN)!)
  .filter((reading) => sizeHoist(reading, DETAILS.series).size);

test("a result is the formula of its printed equation, in names that Excel takes and tells apart", () => {
  expect(cellNamed(reportOf(EXAMPLE_B), "S_Tr").formula).toBe("(m_1+m_2)*g/(i_F*eta_F)");
  for (const reading of READINGS) {
    const names = Object.keys(reportSheet(sourceOfReading(reading), { ...DETAILS, keys: KEYS }).localNames!);
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
    expect(
      names.filter((name) => !/^[a-z]\w*$/i.test(name) || /^([a-z]{1,3}\d+|r\d*|c\d*|r\d*c\d*)$/i.test(name)),
    ).toEqual([]);
  }
});

test.each<[string, HoistForm, string]>([
  ["example B", EXAMPLE_B, "m_1 m_2 m_Tr D_Tr P_i n_M i_G v_H d"],
  ["a named basis, which the payload does not reach", { ...EXAMPLE_B, torqueBasis: "installed" }, "m_Tr P_i n_M i_G d"],
  ["no drum mass", { ...EXAMPLE_B, drumMassKg: "", radialLoadN: 90000 }, "D_Tr P_i n_M i_G v_H d"],
  ["a drum speed in place of the motor's", { ...EXAMPLE_B, drumSpeedRpm: 45 }, "m_1 m_2 m_Tr D_Tr n_Tr P_i v_H d"],
  ["no size", { ...EXAMPLE_B, shaftMm: 30 }, ""],
])("only inputs that reach every check can be changed: %s", (_, form, names) => {
  const report = reportOf(form);
  expect([report.isProtected, editable(report).join(" ")]).toEqual([true, names]);
});

describeWith("libreoffice", "a report, recalculated", () => {
  const issued = READINGS.map((reading, index) =>
    reportSheet(sourceOfReading(reading), { ...DETAILS, keys: index % 3 === 0 ? KEYS : undefined }),
  );
  /** Each editable input of each hoist in turn is a little larger or smaller; the core checks the same size. */
  const edits = READINGS.flatMap((reading, index) => {
    const explanation = explainHoist(reading, DETAILS.series);
    const model = modelOf(explanation, undefined);
    const inputs = [...model.inputs].filter(([field, { term }]) => model.isEditable(field) && term.value > 0);
    const sheet = reportSheet(sourceOfReading(reading), DETAILS);
    return [0, 1].flatMap((turn) => {
      const [field, input] = inputs[(index + 5 * turn) % inputs.length] ?? [];
      if (!field) return [];
      const value = input!.term.value * (turn ? 0.7 : 1.4);
      const hoist = { ...reading.hoist, [field.key]: value * input!.divisor, installed: explanation.sizing.size };
      if (!reading.hoist.installed) hoist.wearMm = 0;
      const sizing = sizeHoist({ ...reading, hoist } as Reading, DETAILS.series);
      return { key: field.key, sizing, sheet: typedOver(sheet, { [model.terms.nameOf(input!.term)!]: value }) };
    });
  });
  const example = reportOf(EXAMPLE_B);
  const oneRope = reportOf({ ...EXAMPLE_B, ropes: 1, ropeOffsetMm: 300, bearingSpanMm: 2800, shaftMm: "" });
  const bad = [
    ...[{ m_1: 32 }, { m_1: null }, { m_1: "20000" }, { m_1: -20000 }, { m_Tr: true }, { D_Tr: 1400 }, { n_M: 0 }]
      .concat([
        { i_G: 63 / 24 + 1 / 1440 },
        { ropes: 1 },
        { i_F: 4 },
        { T_kmax: 250000 },
        { C_service: 1 },
        { F_r_rated: "150000" },
      ] as never)
      .map((change) => typedOver(example, change)),
    typedOver(oneRope, { b: 2800 }),
  ];
  const [summary, first, second] = reportSheets(
    [EXAMPLE_B, { ...EXAMPLE_B, name: "O'Neil" }].map(sourceOfForm),
    DETAILS,
  );
  const books = {
    issued,
    edited: edits.map(({ sheet }) => sheet),
    bad,
    linked: [summary!, first!, typedOver(second!, { m_1: 25000 })],
  };
  const fresh = {} as Record<keyof typeof books, unknown[][][]>;

  beforeAll(async () => {
    const files = Object.values(books).map((sheets) => writeXlsx(sheets.map((sheet) => ({ ...sheet, pictures: [] }))));
    (await convertAll(await Promise.all(files), "xlsx")).forEach((saved, index) => {
      const { SheetNames, Sheets } = SheetJS.read(saved, { dense: true });
      fresh[Object.keys(books)[index]!] = SheetNames.map((name) =>
        Array.from(Sheets[name] as SheetJS.CellObject[][], (row = []) =>
          Array.from(row, (cell) => (cell?.t === "e" ? cell.w : cell?.v)),
        ),
      );
    });
  }, 600_000);

  const valueIn = (book: keyof typeof books, index: number, name: string) => {
    const { row, column } = books[book][index]!.localNames![name]!;
    return fresh[book][index]![row]![column] ?? "";
  };

  test("gives the core's value in every formula", () => {
    expect(issued.length).toBeGreaterThan(100);
    const stale = issued.flatMap((sheet, index) =>
      sheet.rows.flatMap((cells, row) =>
        cells.flatMap((cell, column) => {
          if (!isStyled(cell) || !cell.formula) return [];
          const value = shown(fresh.issued[index]![row]?.[column] as never);
          return same(value, valuesOf({ ...sheet, rows: [[cell]] })[0]![0]!)
            ? []
            : `${cell.formula}: ${value}, not ${cell.value}`;
        }),
      ),
    );
    expect(stale).toEqual([]);
  });

  test("follows each input that can be changed as the core does, or else refuses it", () => {
    const outcomes = edits.map(({ key, sizing }, index) => {
      const [status, torque, radial] = ["Status", "Torque_utilisation", "Radial_utilisation"].map((name) =>
        valueIn("edited", index, name),
      );
      if (status === "INPUT ERROR") return "refused";
      const agrees =
        status === sizing.status &&
        same(torque as number, sizing.torqueUtilisation) &&
        same(radial as number, sizing.radialUtilisation);
      return agrees
        ? status
        : `${key}: ${[status, torque, radial]}, not ${[sizing.status, sizing.torqueUtilisation, sizing.radialUtilisation]}`;
    });
    expect(new Set(outcomes)).toEqual(new Set(["OK", "FAILS", "refused"]));
    expect(outcomes.filter((outcome) => outcome === "refused").length).toBeLessThan(edits.length / 10);
  });

  test("gives no verdict on a bad input, or on a locked one that is changed", () => {
    const outcomes = bad.map((_, index) =>
      ["Status", "Torque_verdict", "Radial_utilisation"].map((name) => valueIn("bad", index, name)),
    );
    expect(outcomes).toEqual(bad.map(() => ["INPUT ERROR", "no verdict", ""]));
  });

  test("with a heavier payload the size FAILS, the page says that it is changed, and the summary follows", () => {
    const [lines, unchanged, changed] = fresh.linked.map((rows) =>
      rows.map((cells) => cells.filter(Boolean).join(" | ")).join("\n"),
    );
    expect(changed).toMatch(
      /SIBRE ABC-V-450 \| Status \| FAILS[^]*Governed by, as issued[^]*Checked\nState of the inputs \| CHANGED/,
    );
    expect(changed).toMatch(/With its numbers, as issued[^]*Next smaller size, as issued/);
    expect(unchanged).not.toMatch(/CHANGED|, as issued/);
    expect(lines).toMatch(/Example B \| ABC-V-450 \| OK.*as issued\nO'Neil \| ABC-V-450 \| FAILS.*CHANGED/);
  });
});
