import { CONFIRM } from "../src/messages/doubts";
import { textOf } from "../src/messages/finding";
import type { Summary } from "../src/sizing/summary";
import { counted } from "../src/common/text";
import { ALL_OK, SOME_NOT_OK } from "./exit-status";
import type { ListOptions } from "./hoist-file";
import { complain } from "./terminal";

/** Says how many hoists have doubts, and those that all share. A doubt is no status, and fails only a strict run. */
export function conclude({ hoists, doubted, shared, counts }: Summary, { strict }: ListOptions): void {
  if (doubted > 0) {
    const share = `${doubted} of ${counted(hoists, "hoist")} ${doubted === 1 ? "has" : "have"} doubts to confirm`;
    complain(
      shared.length > 0
        ? `${share}. ${hoists > 1 ? "All share this" : CONFIRM.slice(0, -1)}: ${textOf(shared)}`
        : `${share}; see Notes.`,
    );
  }
  process.exitCode = counts.OK === hoists && !(strict && doubted > 0) ? ALL_OK : SOME_NOT_OK;
}
