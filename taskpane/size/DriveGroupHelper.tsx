import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { driveGroupFor, SPECTRUM_LIMITS } from "../../src/catalogue/drive-groups";
import { readHours, readSpectrum } from "../../src/reading/inputs";
import { entered } from "../form/entered";
import { TextField } from "../parts/fields";
import { useLayout } from "../parts/layout";

const useStyles = makeStyles({
  helper: {
    margin: "0 -6px",
    padding: "6px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
  },
});

const CLASSES = ["light", "moderate", "heavy", "very heavy"]
  .map((word, index) => `L${index + 1} ${word} (km up to ${SPECTRUM_LIMITS[index]})`)
  .join(", ");

/** The FEM 1.001 group from the load spectrum and the total running time. */
export function DriveGroupHelper({ onTake }: { onTake: (group: string) => void }): ReactElement {
  const layout = useLayout();
  const [spectrum, setSpectrum] = useState("");
  const [hours, setHours] = useState("");
  const km = entered(spectrum, readSpectrum);
  const time = entered(hours, readHours);
  const group = km.value && time.value ? driveGroupFor(km.value, time.value) : undefined;
  return (
    <div className={mergeClasses(layout.fields, useStyles().helper)} role="group" aria-label="Group to FEM 1.001">
      <TextField
        label="Load spectrum"
        placeholder="L1 to L4, or km"
        value={spectrum}
        onChange={setSpectrum}
        error={km.error}
      />
      <TextField label="Total running time [h]" value={hours} onChange={setHours} error={time.error} />
      <p className={layout.quiet}>FEM 1.001: {CLASSES}. The hours are those of the whole service life.</p>
      <div aria-live="polite">
        <Button size="small" appearance="primary" disabledFocusable={!group} onClick={() => onTake(group!)}>
          Use {group ?? "the group"}
        </Button>
      </div>
    </div>
  );
}
