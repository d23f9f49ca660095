import { addressOf } from "../../src/sheet/area";
import type { Area } from "../../src/common/cells";
import { DOUBT_COLOURS, type Sheet, STATUS_COLOURS } from "../../src/sheet/sheet";
import { type Attributes, element, textElement } from "./markup";

const FADED = { colour: "6E6E6E", fill: "EDEDED" } as const;

/** The colours of the conditional formats; a rule names them by their place. */
export const HIGHLIGHTS = [...Object.values(STATUS_COLOURS), DOUBT_COLOURS, FADED];

/** A sheet's `<conditionalFormatting>` elements. */
export function conditionalFormats({ statusAreas = [], doubtAreas = [], warnings = [], faded }: Sheet): string[] {
  let priority = 0;
  const rule = (test: Attributes, formula: string, colours: (typeof HIGHLIGHTS)[number]): string =>
    element(
      "cfRule",
      { ...test, dxfId: HIGHLIGHTS.indexOf(colours), priority: ++priority },
      textElement("formula", formula),
    );
  const over = (areas: readonly Area[], rules: readonly string[]): string =>
    element("conditionalFormatting", { sqref: areas.map(addressOf).join(" ") }, rules);

  const statusRules = (): string[] =>
    Object.entries(STATUS_COLOURS).map(([status, colours]) =>
      rule({ type: "cellIs", operator: "equal" }, `"${status}"`, colours),
    );
  // A formula is written for its area's first cell, and moves with each of the others.
  const doubtRule = (area: Area, start = ""): string => {
    const cell = addressOf({ ...area, rows: 1, columns: 1 });
    return rule(
      { type: "expression" },
      start ? `LEFT(${cell},${start.length})="${start}"` : `LEN(${cell})>0`,
      DOUBT_COLOURS,
    );
  };

  const statuses = statusAreas.filter(hasCells);
  return [
    ...(statuses.length > 0 ? [over(statuses, statusRules())] : []),
    ...doubtAreas.filter(hasCells).map((area) => over([area], [doubtRule(area)])),
    ...warnings.map(({ area, start }) => over([area], [doubtRule(area, start)])),
    ...(faded?.areas.length ? [over(faded.areas, [rule({ type: "expression" }, faded.when, FADED)])] : []),
  ];
}

function hasCells({ rows, columns }: Area): boolean {
  return rows > 0 && columns > 0;
}
