import { FileError } from "../files/common/file-error";
import type { Status } from "../src/reading/result-columns";
import { ALL_OK, SOME_NOT_OK } from "./exit-status";
import { counted } from "../src/common/text";

/** Counts a run's hoists by status. */
export class Tally {
  private readonly counts: Record<Status, number> = { OK: 0, "NO SIZE": 0, "INPUT ERROR": 0, FAILS: 0 };
  private hoists = 0;

  add(status: Status): void {
    this.counts[status]++;
    this.hoists++;
  }

  refuseIfEmpty(): void {
    if (this.hoists === 0) throw new FileError("The list has a header, but no hoist under it.");
  }

  get exitStatus(): number {
    return this.counts.OK === this.hoists ? ALL_OK : SOME_NOT_OK;
  }

  /** `4 hoists (3 OK, 1 NO SIZE)`. */
  toString(): string {
    const parts = Object.entries(this.counts).flatMap(([status, count]) => (count > 0 ? `${count} ${status}` : []));
    return `${counted(this.hoists, "hoist")} (${parts.join(", ")})`;
  }
}
