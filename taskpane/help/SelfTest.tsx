import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import type { FunctionHelp } from "../../src/common/function-help";
import { VERSION } from "../../src/common/product";
import { Problem, refusal } from "../../src/messages/problem";
import { describeExcel } from "../excel/host";
import { selfTest, type Verdict } from "../excel/self-test";
import { Card } from "../parts/Card";
import { counted } from "../parts/format";
import { useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { done, type Task } from "../state/use-tasks";
import { trialsOf } from "./checks";

const useStyles = makeStyles({
  report: {
    height: "220px",
    resize: "vertical",
    color: "inherit",
    backgroundColor: tokens.colorNeutralBackground2,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
  },
});

function reportOf(verdicts: readonly Verdict[]): string {
  const failed = verdicts.filter(({ failure }) => failure);
  const lines = [...failed, ...verdicts.filter(({ failure }) => !failure)].map(({ name, failure }) =>
    failure ? `FAIL ${name}: ${failure}` : `pass ${name}`,
  );
  return [`DrumCoup ${VERSION}`, describeExcel(), ...lines].join("\n");
}

export function SelfTest({ functions }: { functions: readonly FunctionHelp[] }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const [report, setReport] = useState<string>();
  const box = useRef<HTMLTextAreaElement>(null);
  const check: Task = async (onProgress) => {
    setReport(undefined);
    const verdicts = await selfTest(trialsOf(functions), onProgress);
    if (verdicts instanceof Problem) return verdicts;
    setReport(reportOf(verdicts));
    const failed = verdicts.filter(({ failure }) => failure).length;
    return failed === 0
      ? done(`All ${verdicts.length} checks passed.`)
      : refusal(
          `${counted(failed, "check")} of ${verdicts.length} failed. Do not rely on those parts here; copy the list into a bug report.`,
        );
  };
  // Excel on the web gives a pane no use of the clipboard, but a selection can always be copied.
  const copy = (): void => {
    box.current!.select();
    document.execCommand("copy");
  };
  return (
    <Card title="Does DrumCoup work here?">
      <p className={layout.quiet}>
        Tries every function and insert on a scratch sheet, and removes it again. It reads none of your cells.
      </p>
      <div className={layout.row}>
        <TaskButton working="Checking" task={check}>
          Check this Excel
        </TaskButton>
        {report && (
          <Button size="small" onClick={copy}>
            Copy
          </Button>
        )}
      </div>
      {report && <textarea ref={box} className={styles.report} aria-label="Checks" readOnly value={report} />}
    </Card>
  );
}
