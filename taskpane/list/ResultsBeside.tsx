import { type ReactElement, useCallback } from "react";
import { listed } from "../../src/common/text";
import { addressOf } from "../../src/sheet/area";
import { insertResults } from "../excel/results";
import type { SelectedList } from "../excel/selected-list";
import { footprint } from "../excel/write-sheet";
import { Card } from "../parts/Card";
import { Doubts } from "../parts/Doubts";
import { Fold } from "../parts/Fold";
import { counted, grouped, withUnit } from "../parts/format";
import { useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { usePane } from "../state/pane";
import { inWorker } from "../work/client";
import type { Answer, Difference, FormulaCheck } from "../work/formula-check";
import { useAnswer } from "./use-answer";

/** Many more calls than this have hung Excel. */
const MANY_CALLS = 10_000;

/** Where the results of a list in the workbook would go, and the button that puts them there. */
export function ResultsBeside({ selected }: { selected: SelectedList }): ReactElement {
  const layout = useLayout();
  const { listSeries: series, own: { cells: own } = {} } = usePane();
  const { value, error, isStale } = useAnswer(
    useCallback(
      () => inWorker((jobs) => jobs.resultsBeside({ series, own }, selected.mapArea)),
      [series, own, selected],
    ),
  );
  const { plan, check } = value ?? {};
  const calls = plan?.newColumns ? plan.formulas.length * (plan.input.rows - 1) : 1;
  return (
    <Card title="Into the sheet">
      {isStale && (
        <p className={layout.quiet} aria-busy>
          Checking the formula…
        </p>
      )}
      {error && <p className={layout.error}>{error}</p>}
      {plan && check && (
        <>
          <Doubts title="The formula would not give what is shown here" sentences={warningsOf(check)} />
          {!selected.source.merges && (
            <p className={layout.quiet}>
              This Excel does not tell which cells are merged: each counts for its first row only.
            </p>
          )}
          {calls > MANY_CALLS && (
            <p className={layout.warning}>
              A Table takes a call for each result, here {grouped(calls)}, which may stall Excel. A plain range takes
              one.
            </p>
          )}
          <div className={layout.row}>
            <TaskButton
              primary={check.count === 0}
              disabled={isStale}
              working="Inserting"
              task={() => insertResults(selected, plan, own)}
            >
              {check.count === 0 ? "Insert results" : "Insert results anyway"}
            </TaskButton>
            <span className={layout.small}>into {addressOf(footprint(plan.sheet, plan.corner))}</span>
          </div>
          {(selected.mapArea || own) && (plan.earlier || plan.newColumns?.length === 0) && (
            <p className={layout.quiet}>
              Results that were inserted before the {selected.mapArea ? "map" : "catalogue"} was made do not follow it.
              Insert them again.
            </p>
          )}
          <Fold title="Formula">
            <code className={layout.code}>={plan.formulas[0]}</code>
          </Fold>
        </>
      )}
    </Card>
  );
}

function warningsOf({ count, examples, unseen }: FormulaCheck): string[] {
  const more = count - examples.length;
  return [
    ...examples.map(sentenceOf),
    ...(more > 0 ? [`So it is for ${counted(more, "more hoist")}.`] : []),
    ...(unseen.length > 0
      ? [
          `A function cannot see ${listed(unseen)}. State each unit in its label or in the map, type each figure out, ` +
            "and give each hoist its own cells.",
        ]
      : []),
  ];
}

function sentenceOf({ place, preview, formula }: Difference): string {
  const [here, there] = [preview, formula].map(inWords);
  if (here !== there) return `${place} would get ${there}, in place of ${here}.`;
  return `${place} would lose this doubt: ${preview!.doubts.find((doubt) => !formula!.doubts.includes(doubt))}`;
}

function inWords(answer: Answer | undefined): string {
  if (!answer) return "no result";
  const loads = [
    answer.torqueNm && withUnit(answer.torqueNm, "Nm"),
    answer.radialLoadN && withUnit(answer.radialLoadN, "N"),
  ];
  return loads.some(Boolean) ? `${answer.result} (${loads.filter(Boolean).join(", ")})` : answer.result;
}
