import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { usePane } from "../state/pane";
import type { Task } from "../state/use-tasks";

interface TaskButtonProps {
  /** What the foot of the pane says meanwhile, such as "Inserting". */
  readonly working: string;
  readonly task: Task;
  readonly primary?: boolean;
  readonly disabled?: boolean;
  readonly "aria-label"?: string;
  readonly children: ReactNode;
}

/** A button that starts a task. While any task runs it is off, but keeps the focus. */
export function TaskButton({ working, task, primary, disabled, ...button }: TaskButtonProps): ReactElement {
  const { run, busy } = usePane();
  return (
    <Button
      {...button}
      size="small"
      appearance={primary ? "primary" : "secondary"}
      disabledFocusable={busy || disabled}
      onClick={() => run(working, task)}
    />
  );
}
