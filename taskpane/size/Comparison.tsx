import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { shareFlange } from "../../src/catalogue/equivalent";
import { CONFIRM } from "../../src/messages/doubts";
import { sentenceOf, textOf } from "../../src/messages/finding";
import { compareSeries } from "../../src/sizing/compare";
import type { Quantity, Size } from "../../src/catalogue/model";
import { numberOf } from "../../src/catalogue/property";
import type { Sizing } from "../../src/sizing/size-hoist";
import type { Reading } from "../../src/reading/hoist";
import { grouped, percent } from "../parts/format";
import { useLayout } from "../parts/layout";
import { TextButton } from "../parts/TextButton";
import { usePane } from "../state/pane";
import { edited } from "../form/draft";

const useStyles = makeStyles({
  choice: { cursor: "pointer", ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover } },
  doubts: { color: tokens.colorPaletteMarigoldForeground2 },
  name: { fontWeight: tokens.fontWeightSemibold, whiteSpace: "nowrap" },
});

export function Comparison({ reading, result }: { reading: Reading; result: Sizing }): ReactElement {
  const layout = useLayout();
  const { catalogue } = usePane();
  const told = result.doubts.map(sentenceOf);
  return (
    <table className={layout.table} aria-label="The hoist in every series">
      <thead>
        <tr>
          <th>Coupling</th>
          {["Torque", "Radial", "Mass [kg]", "Outer Ø\u00a0[mm]"].map((heading) => (
            <th key={heading} className={layout.number}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      {compareSeries(reading, catalogue).map((sizing) => (
        <Offer
          key={sizing.series.name}
          sizing={sizing}
          doubts={sizing.doubts.map(sentenceOf).filter((sentence) => !told.includes(sentence))}
          installed={reading.hoist.installed}
          isCurrent={sizing.series === result.series && !reading.hoist.installed}
        />
      ))}
    </table>
  );
}

interface OfferProps {
  readonly sizing: Sizing;
  /** Those that the result above does not have. */
  readonly doubts: readonly string[];
  readonly installed: Size | undefined;
  readonly isCurrent: boolean;
}

function Offer({ sizing, doubts, installed, isCurrent }: OfferProps): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { setDraft } = usePane();
  const { series, size } = sizing;
  // An installed coupling would overrule the series.
  const take = (): void => setDraft((draft) => edited(draft, { series: series.name, installed: "" }));
  const figure = (quantity: Quantity): string => {
    const value = numberOf(size!, quantity);
    return value === undefined ? "–" : grouped(value, 1);
  };
  const figures = size
    ? [
        percent(sizing.torqueUtilisation, 0),
        percent(sizing.radialUtilisation, 0),
        figure("mass"),
        figure("outer_diameter"),
      ]
    : [];
  const remark = size ? size.ratingCorrection : textOf(sizing.faults);
  return (
    <tbody className={mergeClasses(styles.choice, isCurrent && layout.current)} onClick={take}>
      <tr>
        <th scope="row" className={styles.name}>
          <TextButton title={`Take the series ${series.name}`} aria-current={isCurrent} onClick={take}>
            {size?.designation ?? series.name}
          </TextButton>
        </th>
        {figures.map((text, index) => (
          <td key={index} className={layout.figure}>
            {text}
          </td>
        ))}
        {!size && (
          <td colSpan={4} className={layout.figure}>
            {sizing.status}
          </td>
        )}
      </tr>
      <tr className={layout.continued}>
        <td colSpan={5} className={layout.quiet}>
          {size && installed && shareFlange(size, installed) && <b>On the installed flange. </b>}
          {series.maker.name}, {series.hub} hub, {(size ?? series).bearing} bearing. {remark}
          {size && doubts.length > 0 && <p className={styles.doubts}>{[CONFIRM, ...doubts].join(" ")}</p>}
        </td>
      </tr>
    </tbody>
  );
}
