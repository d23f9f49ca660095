import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { Problem } from "../../src/messages/problem";
import { keyInMap, labelKey, readMap } from "../../src/reading/map";
import { Card } from "../parts/Card";
import { useLayout } from "../parts/layout";
import type { ListSummary } from "../work/list-view";
import type { MapRow } from "../work/map-lines";
import { recall, remember } from "./remembered";
import type { MapEditor } from "./use-map";

/** Offers what was chosen for the same labels before. A label may mean something else here, so nothing is applied unseen. */
export function RememberedMap({ list, map }: { list: ListSummary; map: MapEditor }): ReactElement | null {
  const layout = useLayout();
  const [remembered, setRemembered] = useState(recall);
  const offered = useMemo(() => entriesFor(list, remembered), [list, remembered]);
  if (offered.length === 0) return null;
  const settle = (action?: () => void) => (): void => {
    action?.();
    setRemembered([]);
  };
  return (
    <Card title="Remembered map">
      <p className={layout.quiet}>You mapped these labels before. Do they mean the same in this sheet?</p>
      <table className={layout.table} aria-label="Remembered choices">
        <thead>
          <tr>
            <th>Label</th>
            <th>Read as</th>
          </tr>
        </thead>
        <tbody>
          {offered.map(([label, readAs]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td>{readAs}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className={layout.row}>
        <Button size="small" appearance="primary" onClick={settle(() => map.choose(...offered))}>
          Apply
        </Button>
        <Button size="small" onClick={settle()}>
          Not here
        </Button>
        <Button size="small" onClick={settle(() => remember(offered.map(([label]) => [label, ""])))}>
          Forget
        </Button>
      </div>
    </Card>
  );
}

/** Those for the list's labels that have no entry yet. */
function entriesFor({ lines }: ListSummary, remembered: readonly MapRow[]): MapRow[] {
  const map = readMap(remembered);
  if (map instanceof Problem) return [];
  const keys = new Set(lines.filter(({ entry }) => !entry).map(({ text, section }) => keyInMap(map, text, section)));
  return remembered.filter(([label]) => keys.has(labelKey(label)));
}
