import { type ReactElement, useState } from "react";
import { Problem } from "../../src/messages/problem";
import { type Outcome, workbookBytes } from "../excel";
import { download, openOrDownload, withoutExtension } from "../insert/download";
import { Card } from "../parts/Card";
import { FileButton } from "../parts/FileButton";
import { counted } from "../parts/format";
import { useLayout } from "../parts/layout";
import { Notes } from "../parts/Notes";
import { TaskButton } from "../parts/TaskButton";
import { usePane } from "../state/pane";
import { done, type Task } from "../state/use-tasks";
import { inWorker } from "../work/client";

export function FrozenCopy({ openInExcel }: { openInExcel: boolean }): ReactElement {
  const layout = useLayout();
  const { host, inExcel, run } = usePane();
  const [warnings, setWarnings] = useState<readonly string[]>([]);

  const freeze = async (original: File | Uint8Array, name: string): Promise<Outcome> => {
    setWarnings([]);
    const copy = await inWorker((jobs) => jobs.freeze(original));
    // Excel opens only a plain xlsx from an add-in; a copy with macros must keep its own extension.
    const title = `${withoutExtension(name).slice(0, 60)} frozen`;
    const outcome =
      copy.extension === "xlsx"
        ? await openOrDownload(copy.bytes, title, openInExcel)
        : download(copy.bytes, title, copy.extension);
    setWarnings(copy.warnings);
    if (outcome.kind !== "done") return outcome;
    const link = copy.addinLinkRemoved ? ", and the link to the add-in removed" : "";
    const left = copy.warnings.length > 0 ? ` See the ${counted(copy.warnings.length, "warning")} above.` : "";
    return done(`${counted(copy.frozenCells, "cell")} frozen${link}. ${outcome.message}${left}`);
  };
  const freezeOpen: Task = async (onProgress) => {
    const bytes = await workbookBytes(onProgress);
    return bytes instanceof Problem ? bytes : freeze(bytes, "Workbook");
  };

  return (
    <Card title="Frozen copy">
      <p className={layout.quiet}>
        A copy of your own workbook in which each DRUMCOUP formula is its saved value. All else stays, and the original
        is not changed.
        {inExcel &&
          !host.handsOverFile &&
          " This Excel does not hand over the open workbook: save or download it, then choose that file."}
      </p>
      <div className={layout.row}>
        {host.handsOverFile && (
          <TaskButton working="Freezing" task={freezeOpen}>
            Freeze this workbook
          </TaskButton>
        )}
        <FileButton accept=".xlsx,.xlsm,.xltx,.xltm" onFile={(file) => run("Freezing", () => freeze(file, file.name))}>
          Freeze a file…
        </FileButton>
      </div>
      {warnings.length > 0 && (
        <div className={layout.warning}>
          <Notes notes={warnings} />
        </div>
      )}
    </Card>
  );
}
