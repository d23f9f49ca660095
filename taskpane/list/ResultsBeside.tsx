import { type ReactElement, useState } from "react";
import { Problem } from "../../src/messages/problem";
import { offerResults, type ResultsOffer } from "../excel";
import { Card } from "../parts/Card";
import { useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import type { Task } from "../state/use-tasks";
import { Columns } from "./Columns";

export function ResultsBeside(): ReactElement {
  const layout = useLayout();
  const [offer, setOffer] = useState<ResultsOffer>();
  const read: Task = async () => {
    setOffer(undefined);
    const found = await offerResults();
    if (found instanceof Problem) return found;
    setOffer(found);
    return undefined;
  };
  return (
    <Card title="Results beside your list">
      <p className={layout.quiet}>
        Select your hoist list, or a cell in it. You see how it is read before anything is written.
      </p>
      <div>
        <TaskButton primary={!offer} working="Reading the list" task={read}>
          Read selected list
        </TaskButton>
      </div>
      {offer && (
        <>
          <p className={layout.small}>The list is {offer.listName}.</p>
          {offer.note && <p className={layout.warning}>{offer.note}</p>}
          <Columns list={offer.layout} firstColumn={offer.firstColumn} />
          <p className={layout.small}>The results go into {offer.address}:</p>
          <code className={layout.code}>{offer.formula}</code>
          <div>
            <TaskButton primary working="Inserting" task={offer.insert}>
              Insert results
            </TaskButton>
          </div>
        </>
      )}
    </Card>
  );
}
