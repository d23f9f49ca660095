import type { ReactElement } from "react";
import { ENCODINGS } from "../../files/csv/encodings";
import { Problem } from "../../src/messages/problem";
import { ChoiceField } from "../parts/fields";
import { usePane } from "../state/pane";
import type { ListSummary } from "../work/list-view";
import { openFile } from "./open-list";

/** Says which code page a text file was read in, and reads it again in another. */
export function CodePage({ list }: { list: ListSummary }): ReactElement | null {
  const { run, setList, ownKeeper } = usePane();
  const { file, mapRows, id } = list;
  if (!file?.encoding) return null;
  const choose = (encoding: string): void =>
    run("Reading the file", async (onProgress) => {
      const opened = await openFile({ ...file, encoding }, ownKeeper, onProgress, mapRows);
      if (opened instanceof Problem) return opened;
      if ("sheets" in opened) return undefined;
      setList({ ...opened, id });
      return opened.file!.encoding === encoding
        ? undefined
        : { kind: "refused", message: "The file says itself that it is Unicode, and is read so." };
    });
  return (
    <ChoiceField label="Code page" help="Choose another if letters look wrong." value={file.encoding} onChange={choose}>
      {ENCODINGS.map(({ name, description }) => (
        <option key={name} value={name}>
          {description} ({name})
        </option>
      ))}
    </ChoiceField>
  );
}
