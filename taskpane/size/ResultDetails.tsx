import { makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { NOT_COVERED } from "../../src/sizing/explain";
import { listed } from "../../src/common/text";
import { sentenceOf } from "../../src/messages/finding";
import type { Sizing } from "../../src/sizing/size-hoist";
import { Fold } from "../parts/Fold";
import { counted } from "../parts/format";
import { THREE_COLUMNS, useLayout } from "../parts/layout";
import { Notes } from "../parts/Notes";
import { onDemand } from "../parts/on-demand";
import { usePane } from "../state/pane";
import { Comparison } from "./Comparison";
import type { Calculation } from "../form/calculation";
import { LargestPayloadFold, ReplacementFold } from "./InService";
import { KeyCheckFields, KeyVerdict } from "./KeyCheck";
import { LoadChart } from "./LoadChart";

const HoistInserts = onDemand(async () => (await import("../insert/HoistInserts")).HoistInserts);
const Rejected = onDemand(async () => (await import("./working")).Rejected);
const Steps = onDemand(async () => (await import("./working")).Steps);
const Section = onDemand(async () => (await import("../catalogue/Section")).Section);

const useStyles = makeStyles({
  columns: {
    display: "grid",
    columnGap: "28px",
    [THREE_COLUMNS]: { gridTemplateColumns: "repeat(2, minmax(0, 1fr))" },
  },
});

/** The result itself shows the doubts, and why there is no size. */
function notesOf({ status, faults, remarks }: Sizing): string[] {
  return [...(status === "FAILS" ? faults : []), ...remarks].map(sentenceOf);
}

/** The folds under the result. Without a result they are empty, but stay, so that each remembers whether it is open. */
export function ResultDetails({ calculation }: { calculation: Calculation }): ReactElement {
  const layout = useLayout();
  const { inExcel } = usePane();
  const size = calculation?.sizing.size;
  const hidden = !calculation;
  return (
    <div className={useStyles().columns}>
      <div hidden={hidden}>
        <ReplacementFold sizing={calculation?.sizing} />
        <Fold title="Notes" open>
          {calculation && <Notes notes={notesOf(calculation.sizing)} />}
          <p className={layout.quiet}>Not covered: {listed(NOT_COVERED)}.</p>
        </Fold>
        <LargestPayloadFold sizing={calculation?.sizing} />
        <Fold title="Load chart" open>
          {calculation && <LoadChart sizing={calculation.sizing} />}
        </Fold>
        <Fold
          title={size ? "Why smaller sizes fail" : "Why each size fails"}
          aside={calculation && counted(calculation.rejected.length, "size")}
        >
          {calculation && <Rejected explanation={calculation} />}
        </Fold>
        <Fold title="Steps">{calculation && <Steps explanation={calculation} />}</Fold>
      </div>
      <div>
        <div hidden={hidden}>
          <Fold title="Comparison" aside="each by its maker's method" open>
            {calculation && <Comparison reading={calculation.reading} result={calculation.sizing} />}
          </Fold>
          <Fold title="Key check" aside={calculation && <KeyVerdict outcome={calculation.keys} />}>
            {calculation && <KeyCheckFields outcome={calculation.keys} />}
          </Fold>
          <div hidden={!size}>
            <Fold title="Drawing">{size && <Section size={size} shaftMm={calculation?.sizing.shaftMm} />}</Fold>
          </div>
        </div>
        <Fold title={inExcel ? "Insert" : "Download"} aside="tables, drawing, hoist list">
          <HoistInserts calculation={calculation} />
        </Fold>
      </div>
    </div>
  );
}
