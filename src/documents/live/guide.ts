import type { Catalogue } from "../../catalogue/catalogue";
import { DRIVE_GROUPS } from "../../catalogue/drive-groups";
import type { Bearings } from "../../catalogue/model";
import { TOLERANCE } from "../../common/arithmetic";
import { TRANSCRIPTION_NOTE } from "../../common/product";
import { listed } from "../../common/text";
import { Page, type PageCell, styled } from "../../sheet/page";
import type { Sheet } from "../../sheet/sheet";
import { ASSUMED, NOT_COVERED } from "../../sizing/explain";
import { tableEfficiency } from "../../sizing/factors";
import { Working } from "../../sizing/working";
import { label } from "../title-block";
import { LIVE_FIELDS } from "./fields";
import { ruleOf } from "./input-rules";
import { FAULTS, REMARKS } from "./notes";

const RATIOS = Array.from({ length: 14 }, (_, index) => index + 1);
const WIDTHS = [16, ...RATIOS.map(() => 5)];
const EACH = WIDTHS.map(() => 1);
const BEARINGS: readonly Bearings[] = ["roller", "slide"];

const TOPICS = [
  [
    "Inputs",
    "The yellow cells take a number in the header's unit, or a name from the drop-down; more stand after the steps. Blank and 0 " +
      'mean "not given". A bare 32 under Payload looks like tonnes, so a value that really is small needs its unit: "500 kg", "0 kg". ' +
      "Motor power is that of all motors, Tackle mass all dead weight, Drum diameter that of the top layer. No added column is read.",
  ],
  [
    "Working",
    "The grey steps run from left to right, each under its equation; a dash is a figure that the data do not give. Nothing is rounded, " +
      "and equality passes. The checks at the far right divide by their test, so a refused input raises an error there.",
  ],
  [
    "To confirm",
    "The doubts as issued. They do not follow a change, and a changed or added row is not cross-checked. Clear one once it is settled.",
  ],
  [
    "Adding a hoist",
    "Use a spare row, or copy a whole row. Copy cells rather than cutting them, and delete no column.",
  ],
  ["Limits", `The method assumes that ${listed(ASSUMED)}. It does not cover ${listed(NOT_COVERED)}.`],
] as const;

const figure = (value: number, name?: string, format = 'General;;"–"'): PageCell => ({
  value,
  style: "pageText",
  format,
  name,
});
const named = (value: string, name: string): PageCell => ({ ...styled(value, "pageText"), name });

/** One printed page of advice and factors. Under it stand the sentences that Notes looks up. */
export function guideSheet(catalogue: Catalogue): Sheet {
  const page = new Page(WIDTHS);
  page.row([], [styled("Guide to this workbook", "title")], 26);
  for (const [topic, text] of TOPICS) page.row([1], [label(topic), text]);
  page.row([1], [label("Figures"), `${TRANSCRIPTION_NOTE} ${catalogue.versions}.`]);
  addFactors(page, catalogue);
  addEfficiencies(page, catalogue);
  const { print } = page.toSheet("Guide", "");

  page.section("What the formulas look up");
  page.row(
    [1],
    [label("Default series"), figure(catalogue.series.indexOf(catalogue.defaultSeries) + 1, "Default_series")],
  );
  page.row([1], [label("Tol, for equality"), figure(1 + TOLERANCE, "Tol", "0.000000000")]);
  LIVE_FIELDS.forEach((field, index) =>
    page.row([1], [label(`Input ${index + 1}`), named(`${field.label} is refused. ${ruleOf(field)}`, "Refusals")]),
  );
  Object.values(FAULTS).forEach((text, index) => page.row([1], [label(`Fault ${index + 1}`), named(text, "Faults")]));
  for (const [name, text] of Object.entries(REMARKS)) page.row([1], [label("Remark"), named(text, name)]);
  const spaced = (note: string | undefined): string => (note ? `${note} ` : "");
  for (const { name, maker, correctionNote } of catalogue.series) {
    page.row(
      [1, 7],
      [label(name), named(spaced(maker.oneRopeNote), "Note_rope"), named(spaced(correctionNote), "Note_c")],
    );
  }
  const { localNames: names, ...sheet } = page.toSheet("Guide", "");
  return { ...sheet, names, print };
}

function addFactors(page: Page, { series, makers }: Catalogue): void {
  const spans = [1, 1, ...DRIVE_GROUPS.map(() => 1), 2];
  page.section("Service factors");
  const groups = DRIVE_GROUPS.map(({ name }) => ({ ...label(name), name: "Groups" }));
  page.row(spans, [label("Of series"), label("No."), ...groups, label("By 1 / C"), label("Efficiency row")]);
  series.forEach(({ name, maker }, index) =>
    page.row(spans, [
      named(name, "Series_name"),
      figure(index + 1, "Series_no"),
      ...maker.serviceFactors.M1toM8.map((factor) => figure(factor, "Factors", "0.00")),
      figure(Number(maker.radialCorrection === "serviceFactor"), "Series_by_C", '"yes";;"no"'),
      figure(BEARINGS.length * makers.findIndex((one) => one.name === maker.method) + 1, "Series_efficiency"),
    ]),
  );
}

function addEfficiencies(page: Page, { makers }: Catalogue): void {
  const ours = makers.filter(({ isOwn }) => !isOwn);
  page.section("Efficiencies of reeving and drum");
  page.row(EACH, [label("For a ratio of"), ...RATIOS.map((value) => ({ ...label(""), value, name: "Ratios" }))]);
  ours
    .flatMap((maker) => BEARINGS.map((bearings) => ({ maker, bearings })))
    .forEach(({ maker, bearings }, row) => {
      const cells = RATIOS.map((ratio) =>
        figure(tableEfficiency(new Working(maker), ratio, bearings), "Efficiencies", '0.000;;"–"'),
      );
      page.row(EACH, [`${row + 1}  ${maker.name}, ${bearings}`, ...cells]);
    });
  const notes = ours.flatMap(({ efficiency }) => BEARINGS.flatMap((bearings) => efficiency[bearings].note ?? []));
  page.paragraph(`Where a maker's table starts at 2, a ratio of 1 takes that value. ${notes.join(" ")}`, "pageSmall");
}
