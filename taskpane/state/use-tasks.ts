import { useCallback, useRef, useState } from "react";
import { Problem } from "../../src/messages/problem";
import type { Outcome, Progress } from "../excel";

/** Ends with something to tell the user, or with nothing where its effect is plain to see. */
export type Task = (onProgress: Progress) => Promise<Outcome | Problem | undefined>;

export type TaskState =
  { readonly kind: "working"; readonly label: string; readonly fraction?: number } | Outcome | undefined;

export interface Tasks {
  readonly state: TaskState;
  readonly busy: boolean;
  /** Runs one task at a time. */
  readonly run: (label: string, task: Task) => void;
  readonly dismiss: () => void;
}

export const NOT_LOADED = "This part of DrumCoup could not be loaded. Check the connection, then try again.";

export function done(message: string): Outcome {
  return { kind: "done", message };
}

function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return `That did not work: ${String(error)}`;
  // The second is a worker's name for it.
  if (error.name === "ChunkLoadError" || error.name === "NetworkError") return NOT_LOADED;
  return error.name === "FileError" ? error.message : `That did not work: ${error.message}`;
}

export function useTasks(): Tasks {
  const [state, setState] = useState<TaskState>();
  const running = useRef(false);

  const run = useCallback(async (label: string, task: Task) => {
    if (running.current) return;
    running.current = true;
    setState({ kind: "working", label });
    try {
      // A worker's last report can arrive after its answer.
      const outcome = await task((fraction) =>
        setState((now) => (now?.kind === "working" ? { ...now, fraction } : now)),
      );
      setState(outcome instanceof Problem ? { kind: "refused", message: outcome.message } : outcome);
    } catch (error) {
      setState({ kind: "refused", message: causeOf(error) });
    } finally {
      running.current = false;
    }
  }, []);
  const dismiss = useCallback(() => setState((now) => (now?.kind === "working" ? now : undefined)), []);

  return { state, busy: state?.kind === "working", run, dismiss };
}
