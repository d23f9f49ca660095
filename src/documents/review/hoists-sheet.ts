import { textOf } from "../../messages/finding";
import { REVIEW_SHEETS, type ResultName, TO_CONFIRM } from "../../reading/result-columns";
import type { Sheet } from "../../sheet/sheet";
import { notesOf } from "../../sizing/results";
import type { Summary } from "../../sizing/summary";
import { colouredResults, RESULT_LOOKS } from "../result-looks";
import type { Details } from "../title-block";
import { type Column, listing } from "./listing";
import type { Reviewed } from "./reviewed";

const KG = { width: 10, format: "#,##0" };

function result(
  heading: ResultName,
  cell: Column<Reviewed>["cell"],
  width = RESULT_LOOKS[heading].width,
): Column<Reviewed> {
  return { heading, format: RESULT_LOOKS[heading].format, width, cell };
}

/** The figures fill the first printed page, and the sentences the second. */
const COLUMNS: readonly Column<Reviewed>[] = [
  result("Hoist", ({ title }) => title, 20),
  result("Coupling", ({ coupling }) => coupling, 12),
  result("Status", ({ status }) => status, 8),
  { heading: "Installed", width: 8, cell: ({ isInstalled }) => (isInstalled ? "yes" : "no") },
  result("Torque utilisation", ({ torqueUtilisation }) => torqueUtilisation || null, 10),
  result("Radial utilisation", ({ radialUtilisation }) => radialUtilisation || null, 10),
  result("Wear utilisation", ({ wearUtilisation }) => wearUtilisation || null, 10),
  result("Replacement", ({ replacementCell }) => replacementCell, 13),
  { heading: "Payload now [kg]", ...KG, cell: ({ payloadKg }) => payloadKg || null },
  result("Largest payload [kg]", ({ largestPayloadKg }) => largestPayloadKg || null),
  { heading: "Limited by", width: 16, cell: ({ limitedBy }) => limitedBy },
  { heading: "Motor used up at [kg]", ...KG, cell: ({ motorPayloadKg }) => motorPayloadKg || null },
  result("Design torque [Nm]", ({ torqueNm }) => torqueNm || null, 9),
  result("Radial load [N]", ({ radialLoadN }) => radialLoadN || null, 9),
  result(TO_CONFIRM, ({ doubts }) => textOf(doubts), 44),
  result(
    "Replacement notes",
    ({ replacementNotes: value, isReplacementDoubted }) => (isReplacementDoubted ? { value, style: "doubt" } : value),
    56,
  ),
  result("Notes", ({ faults, remarks }) => notesOf({ faults, doubts: [], remarks }), 50),
];

const NOTES = [
  "A coupling that is not installed is the one that DrumCoup selects. #N/A under Replacement: the drum needs a new flange.",
  "The largest payload speaks for the coupling alone, not for the rope, brake, gearbox or crane. The motor's is before any loss in the gearbox.",
];

export function hoistsSheet(hoists: readonly Reviewed[], summary: Summary, details: Details): Sheet {
  const { firstRow: row, ...sheet } = listing(REVIEW_SHEETS[1], NOTES, COLUMNS, hoists, details);
  const headings = COLUMNS.map(({ heading }) => heading);
  return {
    ...sheet,
    ...colouredResults(headings, (column) => ({ row, column, rows: hoists.length, columns: 1 })),
    print: { ...sheet.print!, footer: `${summary}. ${details.catalogue.versions}` },
  };
}
