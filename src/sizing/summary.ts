import { counted, quoted, shortList } from "../common/text";
import { type Finding, sentenceOf } from "../messages/finding";
import { type HoistList, placeName } from "../reading/hoist-list";
import { type Status, STATUSES } from "../reading/result-columns";
import type { Sizing } from "./size-hoist";

/** Counts a run's hoists, for the one summary that the command line, the pane and the documents give. */
export class Summary {
  readonly counts: Record<Status, number> = { OK: 0, "NO SIZE": 0, FAILS: 0, "INPUT ERROR": 0 };
  hoists = 0;
  /** Hoists with at least one doubt. */
  doubted = 0;
  /** The doubts that every hoist so far has. */
  shared: readonly Finding[] = [];

  add({ status, doubts }: Sizing): void {
    this.counts[status]++;
    if (doubts.length > 0) this.doubted++;
    if (this.hoists++ === 0) this.shared = doubts;
    else if (this.shared.length > 0 && this.shared !== doubts) {
      this.shared = this.shared.filter((known) =>
        doubts.some((one) => one === known || (one.id === known.id && sentenceOf(one) === sentenceOf(known))),
      );
    }
  }

  /** `3 OK, 1 NO SIZE; 2 with doubts to confirm`. */
  get outcome(): string {
    const statuses = STATUSES.flatMap((status) =>
      this.counts[status] > 0 ? `${this.counts[status]} ${status}` : [],
    ).join(", ");
    return this.doubted > 0 ? `${statuses}; ${this.doubted} with doubts to confirm` : statuses;
  }

  /** `4 hoists (3 OK, 1 NO SIZE)`. */
  toString(): string {
    return `${counted(this.hoists, "hoist")} (${this.outcome})`;
  }
}

/** Names the section headings, footnotes and totals of a list; undefined where it has none. */
export function passedOverIn(list: HoistList): string | undefined {
  const names = list.passedOver.map(
    ({ place, text }) => `${placeName(list, place).replace(/^\w+/, (word) => word.toLowerCase())} (${quoted(text)})`,
  );
  return names.length > 0 ? `Passed over as no hoist: ${shortList(names, 100)}.` : undefined;
}
