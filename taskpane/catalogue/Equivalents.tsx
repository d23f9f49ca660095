import { Fragment, type ReactElement } from "react";
import { equivalentsOf, equivalentsTable, hasFlange, INTERCHANGE_NOTE } from "../../src/catalogue/equivalent";
import type { Size } from "../../src/catalogue/model";
import { tableSheet } from "../../src/documents/table-sheet";
import { SheetButton } from "../insert/SheetButton";
import { useLayout } from "../parts/layout";
import { TextButton } from "../parts/TextButton";
import { usePane } from "../state/pane";

export function Equivalents({ original }: { original: Size }): ReactElement {
  const layout = useLayout();
  const { showSize, catalogue } = usePane();
  const equivalents = equivalentsOf(catalogue, original);
  if (equivalents.length === 0) {
    return (
      <p className={layout.small}>
        {hasFlange(original)
          ? "No other size has this spigot, bolt circle and width across flats."
          : "Flange unknown: give its spigot, bolt circle and width across flats in your catalogue."}
      </p>
    );
  }
  const title = `On the flange of ${original.designation}`;
  return (
    <>
      <p className={layout.small}>{INTERCHANGE_NOTE}</p>
      <table className={layout.table}>
        <tbody>
          {equivalents.map(({ size, ratedAtLeastAsHigh, differences, notes }) => (
            <Fragment key={size.designation}>
              <tr>
                <th scope="row">
                  <b>
                    <TextButton onClick={() => showSize(size)}>{size.designation}</TextButton>
                  </b>{" "}
                  <span className={layout.quiet}>{size.series.maker.name}</span>
                </th>
                <td className={layout.figure}>
                  {ratedAtLeastAsHigh ? "rated at least as high" : <b className={layout.error}>rated lower</b>}
                </td>
              </tr>
              <tr className={layout.continued}>
                <td colSpan={2} className={layout.quiet}>
                  {differences.length > 0
                    ? `Differs in ${differences.join("; ")}.`
                    : "No difference in the figures compared."}{" "}
                  <span className={layout.warning}>{notes.join(" ")}</span>
                </td>
              </tr>
            </Fragment>
          ))}
        </tbody>
      </table>
      <div>
        <SheetButton
          what="equivalents"
          sheet={() => tableSheet({ title, note: INTERCHANGE_NOTE, rows: equivalentsTable(catalogue, original) })}
        />
      </div>
    </>
  );
}
