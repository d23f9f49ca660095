import { VERSION } from "../../common/product";
import { counted } from "../../common/text";
import { addressOf } from "../../sheet/area";
import { brief, Page, type PageCell, styled } from "../../sheet/page";
import type { Sheet, StyledCell } from "../../sheet/sheet";
import { onOtherSheet } from "../../sheet/sheet-name";
import { sizeHoist } from "../../sizing/size-hoist";
import type { HoistSource } from "../hoist-source";
import { addTitleBlock, type Details } from "../title-block";
import { nameIn } from "./checks";
import { isChangedIn, STATES } from "./issue-state";

export const SUMMARY = "Summary";

const WIDTHS = [27, 15, 12, 10, 10, 13, 10];
const EACH = WIDTHS.map(() => 1);

/** A line for each report, which follows it and leads to it. The reports must have their final names. */
export function summarySheet(sources: readonly HoistSource[], reports: readonly Sheet[], details: Details): Sheet {
  const page = new Page(WIDTHS);
  addTitleBlock(
    page,
    [1, 4, 1],
    "Drum coupling calculation",
    ["Hoists", `${sources.length}, on a sheet each`],
    details,
  );
  page.section("Summary");
  page.header(EACH, [
    "Hoist",
    "Coupling",
    "Status",
    "Torque utilisation",
    "Radial utilisation",
    "To confirm, as issued",
    "Inputs",
  ]);
  sources.forEach(({ reading, title }, index) => {
    const { name: sheet, localNames = {}, rows } = reports[index]!;
    const { size, doubts } = sizeHoist(reading, details.series);
    const following = (name: string): Exclude<PageCell, string> | undefined => {
      const area = localNames[name];
      if (!area) return undefined;
      const { value, style, format } = rows[area.row]![area.column] as StyledCell;
      return { value, style, format, formula: onOtherSheet(sheet, addressOf(area)) };
    };
    const states = localNames[STATES];
    const isChanged = states && `IF(${isChangedIn(onOtherSheet(sheet, addressOf(states)))},"CHANGED","as issued")`;
    page.row(EACH, [
      { ...styled(brief(title, 60), "pageLink"), link: sheet },
      size?.designation ?? "",
      { ...following("Status")!, status: true },
      ...["Torque", "Radial"].map((check) => following(nameIn(check, "utilisation")) ?? ""),
      doubts.length > 0 ? styled(counted(doubts.length, "doubt"), "pageDoubt") : "",
      { ...styled("as issued", "pageText"), formula: isChanged, warnsOf: "CHANGED" },
    ]);
  });
  return { ...page.toSheet(SUMMARY, `DrumCoup ${VERSION}: summary of the calculations`), isProtected: true };
}
