import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { RESULT_COLUMNS } from "../../src/reading/result-columns";
import { grouped, percent } from "../parts/format";
import { TWO_COLUMNS, useLayout } from "../parts/layout";
import { TextButton } from "../parts/TextButton";
import { Verdict } from "../parts/Verdict";
import { usePane } from "../state/pane";
import type { ListPage, ListRow, Note } from "../work/list-view";
import { ListDoubts, MapButton, type ToMap } from "./ListDoubts";

const useStyles = makeStyles({
  wide: { display: "none", [TWO_COLUMNS]: { display: "table-cell" } },
  // In a narrow pane the figures and notes take a line of their own.
  narrow: { [TWO_COLUMNS]: { display: "none" } },
  name: { width: "42%", [TWO_COLUMNS]: { width: "18%" } },
  governs: { paddingLeft: "16px", overflowWrap: "normal" },
  notes: { width: "32%" },
});

export function ListRows({ page: { rows, shared }, toMap }: { page: ListPage; toMap: ToMap }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { setDraft, showTab } = usePane();
  const [coupling, status, ...rest] = RESULT_COLUMNS;
  const wideFigure = mergeClasses(styles.wide, layout.figure);
  const open = ({ draft }: ListRow): void => {
    setDraft(draft!);
    showTab("Size");
  };
  return (
    <table className={layout.table} aria-label="Results">
      <thead>
        <tr>
          <th className={styles.name}>Hoist</th>
          <th>{coupling}</th>
          <th>{status}</th>
          {rest.map((heading, index) => (
            <th
              key={heading}
              className={mergeClasses(styles.wide, [styles.governs, styles.notes][index - 4] ?? layout.number)}
            >
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => {
          const loads = [row.torqueNm, row.radialLoadN].map((load) => (load > 0 ? grouped(load) : ""));
          const shares = [row.torqueUtilisation, row.radialUtilisation].map((share) =>
            share > 0 ? percent(share) : "",
          );
          const notes = <RowNotes row={row} shared={shared} toMap={toMap} />;
          return (
            <Fragment key={row.place}>
              <tr>
                <th scope="row">
                  {row.draft ? (
                    <TextButton title="Open it in the form" onClick={() => open(row)}>
                      {row.name}
                    </TextButton>
                  ) : (
                    row.name
                  )}
                </th>
                <td className={layout.unbroken}>
                  <b>{row.coupling}</b>
                </td>
                <td>
                  <Verdict status={row.status} /> {row.doubts.length > 0 && <Verdict status="to confirm" />}
                </td>
                {[...loads, ...shares].map((text, index) => (
                  <td key={index} className={wideFigure}>
                    {text}
                  </td>
                ))}
                <td className={mergeClasses(styles.wide, styles.governs)}>{row.governedBy}</td>
                <td className={mergeClasses(styles.wide, layout.quiet)}>{notes}</td>
              </tr>
              <tr className={mergeClasses(layout.continued, styles.narrow)}>
                <td colSpan={3} className={layout.quiet}>
                  {loads[0] && `Torque ${loads[0]} Nm${shares[0] && ` (${shares[0]})`}. `}
                  {loads[1] && `Radial load ${loads[1]} N${shares[1] && ` (${shares[1]})`}. `}
                  {notes}
                </td>
              </tr>
            </Fragment>
          );
        })}
      </tbody>
    </table>
  );
}

/** In the order of `Notes`. A doubt that all hoists share stands once, above the table. */
function RowNotes({ row, shared, toMap }: { row: ListRow; shared: readonly Note[]; toMap: ToMap }): ReactElement {
  const own = row.doubts.filter((doubt) => !shared.some(({ text }) => text === doubt.text));
  return (
    <>
      {row.faults.map((fault, index) => (
        <span key={index}>
          {fault.text} <MapButton note={fault} toMap={toMap} />{" "}
        </span>
      ))}
      {row.service && <b>{row.service} </b>}
      <ListDoubts notes={own} toMap={toMap} />
      {row.remarks}
    </>
  );
}
