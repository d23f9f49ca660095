import { Fragment, type ReactElement } from "react";
import type { Explanation } from "../../src/sizing/explain";
import { shown } from "../../src/common/text";
import { useLayout } from "../parts/layout";
import { Verdict } from "../parts/Verdict";

/** Each step with its equation and numbers, then the checks. Figures are written as the equations write them. */
export function Steps({ explanation: { steps, checks } }: { explanation: Explanation }): ReactElement {
  const layout = useLayout();
  return (
    <table className={layout.table} aria-label="Steps and checks">
      <tbody>
        {steps.map((step, index) => (
          <Fragment key={index}>
            <tr>
              <th scope="row">
                {step.name} <span className={layout.quiet}>{step.source && `(${step.source})`}</span>
              </th>
              <td className={layout.figure}>
                <b>{`${shown(step.value)} ${step.unit}`}</b>
              </td>
            </tr>
            <tr className={layout.continued}>
              <td colSpan={2} className={layout.quiet}>
                {step.symbol} {step.numbers ? `= ${step.equation} = ${step.numbersWithUnits}` : step.equation}
              </td>
            </tr>
          </Fragment>
        ))}
        {checks.map((check) => (
          <tr key={check.name}>
            <th scope="row">
              {check.name}: {check.condition}
              <div className={layout.quiet}>{check.numbers}</div>
            </th>
            <td className={layout.figure}>
              <Verdict status={check.verdict} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The nearest miss comes first. */
export function Rejected({ explanation: { rejected } }: { explanation: Explanation }): ReactElement {
  const layout = useLayout();
  if (rejected.length === 0) return <p className={layout.quiet}>No smaller size fails.</p>;
  return (
    <table className={layout.table} aria-label="Sizes that fail">
      <tbody>
        {[...rejected].reverse().map(({ size, reason }) => (
          <tr key={size.designation}>
            <th scope="row" className={layout.unbroken}>
              {size.designation}
            </th>
            <td>{reason}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
