import type { ReactElement } from "react";
import { compareSeries, comparisonTable } from "../../src/sizing/compare";
import type { Catalogue } from "../../src/catalogue/catalogue";
import type { Sheet } from "../../src/sheet/sheet";
import { tableSheet } from "../../src/documents/table-sheet";
import type { Reading } from "../../src/reading/hoist";
import { TO_CONFIRM } from "../../src/reading/result-columns";
import { textOf } from "../../src/messages/finding";
import { useLayout } from "../parts/layout";
import { TextButton } from "../parts/TextButton";
import { usePane } from "../state/pane";
import type { Calculation } from "../form/calculation";
import { PlaceChoice } from "./PlaceChoice";
import { SheetButton } from "./SheetButton";
import { SizeInserts } from "./SizeInserts";
import { TemplateButton } from "./TemplateButton";

/** As COMPARE gives it, with the doubts after the status. */
function comparisonSheet(reading: Reading, catalogue: Catalogue): Sheet {
  const sizings = compareSeries(reading, catalogue);
  const doubts = [TO_CONFIRM, ...sizings.map((sizing) => textOf(sizing.doubts))];
  const rows = comparisonTable(sizings, catalogue);
  const place = rows[0]!.indexOf("Status") + 1;
  rows.forEach((row, index) => row.splice(place, 0, doubts[index]!));
  const sheet = tableSheet({
    title: reading.hoist.name.trim() ? `Comparison: ${reading.hoist.name}` : "Comparison",
    note: `Each series by its own maker's method. ${catalogue.versions}.`,
    rows,
  });
  return { ...sheet, doubtAreas: sheet.statusAreas?.map((area) => ({ ...area, column: place })) };
}

/** What the Size tab can put into a sheet. */
export function HoistInserts({ calculation }: { calculation: Calculation }): ReactElement {
  const layout = useLayout();
  const { inExcel, showTab, calculation: attempt, catalogue } = usePane();
  return (
    <>
      <PlaceChoice />
      <SizeInserts
        series={attempt?.sizing.series ?? catalogue.defaultSeries}
        size={calculation?.sizing.size}
        shaftMm={calculation?.sizing.shaftMm}
      />
      <div className={layout.row}>
        {calculation && <SheetButton what="comparison" sheet={() => comparisonSheet(calculation.reading, catalogue)} />}
        <TemplateButton />
      </div>
      <p className={layout.quiet}>
        You can also{" "}
        <TextButton inline onClick={() => showTab("List")}>
          {inExcel ? "put results beside your own list" : "size a list from a file"}
        </TextButton>
        , or{" "}
        <TextButton inline onClick={() => showTab("Share")}>
          make a report
        </TextButton>
        .
      </p>
    </>
  );
}
