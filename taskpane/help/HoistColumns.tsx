import type { ReactElement } from "react";
import { type Field, headerOf } from "../../src/reading/fields";
import { Fold } from "../parts/Fold";
import { useLayout } from "../parts/layout";

export function HoistColumns({ fields, open }: { fields: readonly Field[]; open: boolean }): ReactElement {
  const layout = useLayout();
  return (
    <Fold title="Hoist columns" lead="The labels that SIZE, HOIST, EXPLAIN and COMPARE read." open={open}>
      <table className={layout.table} aria-label="Hoist columns">
        <tbody>
          {fields.map((field) => (
            <tr key={field.key}>
              <th scope="row">{headerOf(field)}</th>
              <td>{field.help}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Fold>
  );
}
