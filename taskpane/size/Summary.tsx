import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { boreOf } from "../../src/catalogue/equivalent";
import type { Size } from "../../src/catalogue/model";
import { FIELD } from "../../src/reading/fields";
import { radialLimitN } from "../../src/sizing/checks";
import { type Finding, NO_FINDINGS, textOf } from "../../src/messages/finding";
import type { FieldKey } from "../../src/reading/hoist";
import { replacementInWords, replacementOf } from "../../src/sizing/replacement";
import type { Sizing } from "../../src/sizing/size-hoist";
import { isWornOut, wearLimitOf } from "../../src/sizing/wear";
import { withUnit } from "../parts/format";
import { THREE_COLUMNS, useLayout } from "../parts/layout";
import { TextButton } from "../parts/TextButton";
import { Utilisation } from "../parts/Utilisation";
import { Verdict } from "../parts/Verdict";
import { usePane } from "../state/pane";
import { type Calculation, isHalfFilled } from "../form/calculation";
import { fieldId } from "./HoistField";
import { ResultDoubts } from "./ResultDoubts";

const useStyles = makeStyles({
  // As high with a result as without, so that the form stays put while the user types.
  summary: {
    display: "grid",
    gap: "6px 28px",
    alignContent: "start",
    minHeight: "106px",
    [THREE_COLUMNS]: { gridTemplateColumns: "repeat(2, minmax(0, 1fr))", minHeight: "54px" },
  },
  head: { display: "grid", gap: "2px", alignContent: "space-between" },
  name: { display: "flex", flexWrap: "wrap", alignItems: "center", columnGap: "8px" },
  spoken: { position: "absolute", clipPath: "inset(50%)" },
  maker: { marginLeft: "auto" },
  bars: { display: "grid", gap: "6px" },
});

/** The part of the result that always stays in view. */
export function Summary({ calculation }: { calculation: Calculation }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { showSize } = usePane();
  const sizing = calculation?.sizing;
  const size = sizing?.size;
  const isIncomplete = isHalfFilled(calculation);
  return (
    <div className={styles.summary}>
      <div className={styles.head}>
        <div className={styles.name} aria-live="polite" aria-atomic>
          <h2 className={layout.title}>
            {size ? (
              <TextButton
                fails={sizing.status === "FAILS"}
                title="Show its catalogue page"
                onClick={() => showSize(size)}
              >
                {size.designation}
              </TextButton>
            ) : isIncomplete ? (
              "No result yet"
            ) : (
              "No result"
            )}
          </h2>
          {sizing && !isIncomplete && <Verdict status={sizing.status} />}
          {sizing && !isIncomplete && sizing.doubts.length > 0 && <span className={styles.spoken}>with doubts</span>}
          {size && (
            <span className={mergeClasses(layout.quiet, styles.maker)}>
              {sizing.hoist.installed ? "installed" : size.series.maker.name}
            </span>
          )}
        </div>
        {size && <Governing sizing={sizing} size={size} />}
        {sizing?.status === "NO SIZE" && (
          <p className={layout.quiet}>
            Torque {withUnit(sizing.torqueNm, "Nm")} · radial load {withUnit(sizing.radialLoadN, "N")}
          </p>
        )}
        {!sizing && <p className={layout.quiet}>Fill in the form. The size shows here as you type.</p>}
      </div>
      {size && (
        <div className={styles.bars}>
          <Utilisation
            label="Torque"
            unit="Nm"
            value={sizing.torqueNm}
            limit={size.torqueNm}
            utilisation={sizing.torqueUtilisation}
          />
          <Utilisation
            label={sizing.corrected ? "Radial (corr.)" : "Radial load"}
            unit="N"
            value={sizing.radialLoadN}
            limit={radialLimitN(size, sizing)}
            utilisation={sizing.radialUtilisation}
          />
          {sizing.wearUtilisation > 0 && (
            <Utilisation
              label="Wear"
              unit="mm"
              decimals={2}
              value={sizing.hoist.wearMm}
              limit={wearLimitOf(size, sizing.hoist)}
              utilisation={sizing.wearUtilisation}
              passes={!isWornOut(sizing)}
            />
          )}
        </div>
      )}
      {sizing?.status === "NO SIZE" && <p className={layout.small}>{textOf(sizing.faults)}</p>}
      {isIncomplete && <p className={layout.small}>{textOf(sizing!.faults)}</p>}
      {sizing?.status === "INPUT ERROR" && !isIncomplete && <Faults faults={sizing.faults} />}
      <ResultDoubts doubts={(!isIncomplete && sizing?.doubts) || NO_FINDINGS} />
    </div>
  );
}

function Governing({ sizing, size }: { sizing: Sizing; size: Size }): ReactElement {
  const layout = useLayout();
  const { status, governedBy } = sizing;
  const { catalogue } = usePane();
  const replacement = status === "FAILS" && governedBy !== "bore" && replacementOf(sizing, catalogue);
  const smallest = size.index === 0 && status === "OK";
  const bore = `${size.series.hub === "keyed" ? "Bore" : "Hub with"} ${boreOf(size)}`;
  const governs = status === "FAILS" ? `Fails on ${governedBy}` : governedBy && `Governed by ${governedBy}`;
  return (
    <p className={layout.small}>
      {smallest ? "The smallest size" : governs || "A smaller size would do"}. {bore}.
      {replacement && ` Replacement: ${replacementInWords(replacement)}; see its notes below.`}
    </p>
  );
}

/** A fault of one field is told beside that field; here is the way to it. */
function Faults({ faults }: { faults: readonly Finding[] }): ReactElement {
  const layout = useLayout();
  const fields = [...new Set(faults.flatMap(({ field }) => (field as FieldKey | undefined) ?? []))];
  return (
    <p className={layout.small}>
      {textOf(faults.filter(({ field }) => !field))}{" "}
      {fields.map((key, index) => (
        <Fragment key={key}>
          {index === 0 ? "See the message at " : ", "}
          <TextButton inline onClick={() => document.getElementById(fieldId(key))?.focus()}>
            {FIELD[key].label}
          </TextButton>
          {index === fields.length - 1 && "."}
        </Fragment>
      ))}
    </p>
  );
}
