import type { ReactElement } from "react";
import { Doubts } from "../parts/Doubts";
import { TextButton } from "../parts/TextButton";
import type { Note } from "../work/list-view";

/** Opens the map at some labels. */
export type ToMap = (labels: readonly string[]) => void;

/** For a finding that the map can settle. */
export function MapButton({ note, toMap }: { note: Note; toMap: ToMap }): ReactElement | null {
  if (note.labels.length === 0) return null;
  return (
    <TextButton inline onClick={() => toMap(note.labels)}>
      Show in the map
    </TextButton>
  );
}

export function ListDoubts({
  notes,
  title,
  toMap,
}: {
  notes: readonly Note[];
  title?: string;
  toMap: ToMap;
}): ReactElement {
  return (
    <Doubts
      title={title}
      sentences={notes.map(({ text }) => text)}
      after={(sentence) => <MapButton note={notes.find(({ text }) => text === sentence)!} toMap={toMap} />}
    />
  );
}
