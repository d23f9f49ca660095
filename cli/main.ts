import { CommanderError } from "commander";
import { FileError, SheetChoiceError } from "../files/common/file-error";
import { NOTHING_DONE } from "./exit-status";
import { program } from "./program";
import { complain } from "./terminal";

/** Every failure ends as one sentence on standard error. */
function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already printed the help, the version or what is wrong with the arguments.
    if (error.exitCode === 0) return;
  } else if (error instanceof SheetChoiceError) complain(`${error.reason}; choose one with --sheet NAME.`);
  else if (error instanceof FileError) complain(error.message);
  else complain(`Stopped by an unexpected error (${error instanceof Error ? error.message : String(error)}).`);
  process.exitCode = NOTHING_DONE;
}

process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as `head`, closes the pipe; that is no failure.
  if (code !== "EPIPE") fail(new FileError(`The output cannot be written: the system reports ${code}.`));
  process.exit();
});
process.stderr.on("error", () => undefined);

program().parseAsync().catch(fail);
