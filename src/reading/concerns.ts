import { aboutLabels, doubt, type Finding, NO_FINDINGS } from "../messages/finding";

/** One cause of a doubt that many rows may share. Those of one kind share a sentence. */
export type Concern =
  | { readonly kind: "whole"; readonly finding: Finding }
  | { readonly kind: "unknown" | "koro" | "fromTitle" | "inText" | "stray" | "stale"; readonly label: string }
  | { readonly kind: "noUnit"; readonly label: string; readonly unit: string }
  | { readonly kind: "titleUnit" | "mentioned"; readonly label: string; readonly unit: string; readonly text: string };

export const whole = (finding: Finding): Concern => ({ kind: "whole", finding });

interface Doubts {
  readonly doubts: readonly Finding[];
  readonly fileDoubts: readonly Finding[];
}

const distinct = (items: readonly string[]): string[] => [...new Set(items)];

function doubtsOf(concerns: readonly Concern[]): Doubts {
  const all = <Kind extends Concern["kind"]>(kind: Kind): (Concern & { kind: Kind })[] =>
    concerns.filter((concern) => concern.kind === kind) as (Concern & { kind: Kind })[];
  const shared = <Item extends { label: string }>(
    items: readonly Item[],
    make: (labels: string[], items: readonly Item[]) => Finding,
  ): Finding[] => {
    const labels = distinct(items.map(({ label }) => label));
    return items.length > 0 ? [aboutLabels(labels, make(labels, items))] : [];
  };
  const unitsOf = (items: readonly { unit: string }[]): string[] => {
    const units = items.map(({ unit }) => unit);
    return distinct(units).length === 1 ? units.slice(0, 1) : units;
  };
  const byText = (
    kind: "titleUnit" | "mentioned",
    make: (labels: string[], units: string[], text: string) => Finding,
  ): Finding[] =>
    distinct(all(kind).map(({ text }) => text)).flatMap((text) =>
      shared(
        all(kind).filter((concern) => concern.text === text),
        (labels, items) => make(labels, unitsOf(items), text),
      ),
    );
  return {
    doubts: [
      ...shared(all("noUnit"), (labels, items) => doubt("noUnit", { labels, units: unitsOf(items) })),
      ...shared(all("koro"), (labels) => doubt("koroUnit", { labels })),
      ...byText("titleUnit", (labels, units, text) => doubt("unitFromTitle", { labels, units, text })),
      ...byText("mentioned", (labels, _, text) => doubt("unitMentioned", { labels, text })),
      ...shared(all("fromTitle"), (labels) => doubt("fromTitle", { labels })),
      ...shared(all("inText"), (texts) => doubt("inText", { texts })),
      ...shared(all("stray"), (figures) => doubt("strayFigures", { figures })).map((one) => ({
        ...one,
        labels: undefined,
      })),
      ...shared(all("unknown"), (labels) => doubt("unknownLabels", { labels })),
      ...new Set(all("whole").map(({ finding }) => finding)),
    ],
    fileDoubts: shared(all("stale"), (labels) => doubt("staleValues", { labels })),
  };
}

/** Past this many, the remembered combinations are dropped. */
const MOST_REMEMBERED = 5000;

interface Combination {
  readonly concerns: readonly Concern[];
  readonly next: Map<Concern, Combination>;
  doubts: Doubts | undefined;
}

const NONE: Doubts = { doubts: NO_FINDINGS, fileDoubts: NO_FINDINGS };
const start = (): Combination => ({ concerns: [], next: new Map(), doubts: NONE });

/** Gathers a row's concerns. Rows with the same ones get the same findings, so each sentence is built once. */
export class Concerns {
  private root = start();
  private now = this.root;
  private remembered = 0;

  clear(): void {
    if (this.remembered > MOST_REMEMBERED) [this.root, this.remembered] = [start(), 0];
    this.now = this.root;
  }

  raise(concerns: readonly Concern[]): void {
    for (let index = 0; index < concerns.length; index++) {
      const concern = concerns[index]!;
      let next = this.now.next.get(concern);
      if (!next) {
        this.now.next.set(
          concern,
          (next = { concerns: [...this.now.concerns, concern], next: new Map(), doubts: undefined }),
        );
        this.remembered++;
      }
      this.now = next;
    }
  }

  get found(): Doubts {
    return (this.now.doubts ??= doubtsOf(this.now.concerns));
  }
}
