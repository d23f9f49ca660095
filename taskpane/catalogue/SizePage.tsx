import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { WEAR_NOTE } from "../../src/sizing/wear";
import type { Size, ValueGroup } from "../../src/catalogue/model";
import { adviceOn } from "../../src/catalogue/advice";
import { PLAY_NOTE } from "../../src/catalogue/property";
import { TRANSCRIPTION_NOTE } from "../../src/common/product";
import { SizeInserts } from "../insert/SizeInserts";
import { PlaceChoice } from "../insert/PlaceChoice";
import { Fold } from "../parts/Fold";
import { useLayout } from "../parts/layout";
import { Notes } from "../parts/Notes";
import { usePane } from "../state/pane";
import { edited } from "../form/draft";
import { Equivalents } from "./Equivalents";
import { entriesOf, Figures, serviceEntries } from "./Figures";
import { Section } from "./Section";
import { ShrinkTemperature } from "./ShrinkTemperature";

const useStyles = makeStyles({
  head: { display: "flex", flexWrap: "wrap", alignItems: "center", justifyContent: "space-between", gap: "0 8px" },
  columns: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fit, minmax(min(100%, max(380px, 40%)), 1fr))",
    columnGap: "28px",
    alignItems: "start",
  },
});

/** All that the catalogue holds on one size. */
export function SizePage({ size }: { size: Size }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { inExcel, setDraft, showTab } = usePane();
  const { series } = size;
  const shrinkFit = entriesOf(size, "shrink_fit");
  const group = (title: string, name: ValueGroup): ReactElement | false =>
    entriesOf(size, name).length > 0 && (
      <Fold title={title} open>
        <Figures entries={entriesOf(size, name)} />
      </Fold>
    );
  const check = (): void => {
    setDraft((draft) => edited(draft, { installed: size.designation, series: series.name }));
    showTab("Size");
  };
  return (
    <div className={layout.stack}>
      <div className={styles.head}>
        <h2 className={layout.title}>{size.designation}</h2>
        <Button size="small" title="Makes it the form's installed coupling" onClick={check}>
          Check for my hoist
        </Button>
      </div>
      <p className={layout.quiet}>
        {series.maker.name}. {series.description}; {series.hub} hub, {size.bearing} bearing. {series.remarks.join(" ")}
      </p>
      {!series.maker.isOwn && <p className={layout.small}>{TRANSCRIPTION_NOTE}</p>}
      <div className={styles.columns}>
        <div>
          <Section size={size} />
          <Fold title={inExcel ? "Insert" : "Download"} aside="tables, drawing">
            <PlaceChoice />
            <SizeInserts series={series} size={size} />
          </Fold>
          {group("Ratings", "ratings")}
          {group("Dimensions", "dimensions")}
          {group("Spline", "splines")}
        </div>
        <div>
          {group("Drum flange and bolts", "flange")}
          <Fold title="Service data" open>
            <Figures
              entries={serviceEntries(size)}
              notes={[PLAY_NOTE, ...(size.values.has("wear_limit") ? [WEAR_NOTE] : [])]}
            />
            <Notes notes={adviceOn(size)} />
          </Fold>
          {shrinkFit.length > 0 && (
            <Fold title="Shrink-fit hub" open>
              <Figures entries={shrinkFit} />
              <ShrinkTemperature size={size} />
            </Fold>
          )}
          <Fold title="On the same flange" open>
            <Equivalents original={size} />
          </Fold>
        </div>
      </div>
    </div>
  );
}
