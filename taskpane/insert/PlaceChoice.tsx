import type { ReactElement } from "react";
import type { Place } from "../excel";
import { ChoiceField } from "../parts/fields";
import { usePane } from "../state/pane";

/** Where inserts go: one setting for every tab, and none outside Excel. */
export function PlaceChoice(): ReactElement | null {
  const { inExcel, place, setPlace } = usePane();
  if (!inExcel) return null;
  return (
    <ChoiceField label="Where to insert" value={place} onChange={(value) => setPlace(value as Place)}>
      <option value="selection">At the selection</option>
      <option value="new-sheet">On a new sheet</option>
    </ChoiceField>
  );
}
