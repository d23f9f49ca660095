import type { ReactElement } from "react";
import { columnLetters } from "../../src/common/cells";
import { headerOf } from "../../src/reading/fields";
import type { Layout } from "../../src/reading/layout";
import { useLayout } from "../parts/layout";

/** How each column of a list was understood, and which were ignored. */
export function Columns({ list, firstColumn = 0 }: { list: Layout; firstColumn?: number }): ReactElement {
  const layout = useLayout();
  const read = list.columns.map(({ index, header, field, unit }) => {
    const inUnit = unit ?? field.measure?.unit;
    const meaning = inUnit ? `${field.label} in ${inUnit}` : field.label;
    return { index, header, meaning, className: undefined };
  });
  const ignored = list.ignored.map(({ index, header, why, nearly }) => ({
    index,
    header,
    meaning: nearly ? `Ignored. If it is the ${nearly.label}, name it "${headerOf(nearly)}".` : `Ignored: ${why}`,
    className: nearly ? layout.warning : layout.quiet,
  }));
  return (
    <>
      {list.faults.map(({ message }) => (
        <p key={message} className={layout.error}>
          {message}
        </p>
      ))}
      <table className={layout.table} aria-label="How the columns were read">
        <thead>
          <tr>
            <th>Column</th>
            <th>Header</th>
            <th>Read as</th>
          </tr>
        </thead>
        <tbody>
          {[...read, ...ignored]
            .sort((a, b) => a.index - b.index)
            .map(({ index, header, meaning, className }) => (
              <tr key={index}>
                <th scope="row">{columnLetters(firstColumn + index)}</th>
                <td>{header}</td>
                <td className={className}>{meaning}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </>
  );
}
