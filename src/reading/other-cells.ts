import type { Catalogue } from "../catalogue/catalogue";
import { isDesignation } from "../catalogue/find";
import type { Cell } from "../common/cells";
import { aboutLabels, doubt, type Finding } from "../messages/finding";
import { type Concern, type Concerns, whole } from "./concerns";
import { isDriveGroup } from "./duty";
import { bareUnit, splitUnit } from "./headers";
import { type IgnoredColumn, labelBefore, type Layout } from "./layout";
import { remembering } from "./names";
import { isBlank, isFigure } from "./numbers";
import { addsDeadWeight, countsInWords, loadsIn, unitsIn } from "./prose";
import { fits, isLoadUnit, isUnit } from "./units";

/** Whether a cell outside the hoist columns holds something that could be an input. */
export function couldBeInput(cell: Cell, catalogue: Catalogue): boolean {
  if (typeof cell === "object") return cell?.unsaved === true;
  return isFigure(cell) || (typeof cell === "string" && (isDriveGroup(cell) || isDesignation(catalogue, cell)));
}

/** A label that is not known, and the one that it may be a slip for, with the user's unit. */
export function unknownConcerns({
  header: label,
  text,
  nearly,
}: Pick<IgnoredColumn, "header" | "text" | "nearly">): Concern[] {
  if (!nearly) return [{ kind: "unknown", label }];
  const { unit } = splitUnit(text);
  const mended = unit ? `${nearly.label} [${unit}]` : nearly.label;
  return [
    { kind: "unknown", label },
    whole(aboutLabels([label], doubt("nearlyALabel", { label, field: nearly.label, mended }))),
  ];
}

const said = (label: string, texts: readonly string[]): Finding =>
  aboutLabels([label], doubt("inRemarks", { labels: [label], texts }));

type Look = (cell: Cell, concerns: Concerns, findings: Finding[]) => void;

/** Looks at a row's cells that are no input, so that none of its figures is left out in silence. */
export class OtherCells {
  /** By index; undefined where nothing can matter. */
  private readonly looks: (Look | undefined)[];
  private readonly watched: readonly number[];
  private readonly pastTheEnd: Look;

  constructor(
    private readonly layout: Layout,
    private readonly catalogue: Catalogue,
  ) {
    const texts: string[] = [];
    for (const { index, header } of [...layout.columns, ...layout.ignored]) texts[index] = header;
    this.looks = Array.from({ length: layout.width }, (_, index) =>
      texts[index] ? undefined : this.unlabelled(texts, index),
    );
    for (const column of layout.ignored) this.looks[column.index] = this.lookFor(column);
    this.watched = this.looks.flatMap((look, index) => (look ? index : []));
    this.pastTheEnd = this.unlabelled(texts, layout.width);
  }

  look(row: readonly Cell[], concerns: Concerns, findings: Finding[]): void {
    const { watched, looks } = this;
    for (let place = 0; place < watched.length; place++) {
      const cell = row[watched[place]!];
      if (!isBlank(cell)) looks[watched[place]!]!(cell, concerns, findings);
    }
    for (let index = this.layout.width; index < row.length; index++) {
      if (!isBlank(row[index])) this.pastTheEnd(row[index], concerns, findings);
    }
  }

  private holdsInput = remembering(
    (cell) => couldBeInput(cell, this.catalogue) || (typeof cell === "string" && loadsIn(cell).length > 0),
  );

  private unlabelled(texts: readonly string[], index: number): Look {
    const concern = [whole(doubt("unlabelled", { after: labelBefore(texts, index) }))];
    const comesFirst = !texts.slice(0, index).some(Boolean);
    return (cell, concerns) => {
      // A running number before the first label counts the hoists.
      const isRunningNumber = comesFirst && /^\d{1,7}(\.\d+\.?|[.)])?$/.test(String(cell));
      if (!isRunningNumber && this.holdsInput(cell)) concerns.raise(concern);
    };
  }

  private lookFor(column: IgnoredColumn): Look | undefined {
    const { why, header: label, text, index, nearly } = column;
    if (why === "spare name") {
      const adds = remembering((cell) => typeof cell === "string" && addsDeadWeight(cell));
      return (cell, _, findings) => void (adds(cell) && findings.push(said(label, [String(cell)])));
    }
    if (why !== "unknown" && why !== "remark" && why !== "unit") return undefined;
    const unknown = unknownConcerns(column);
    const owner = this.layout.columns.find(({ unitColumn }) => unitColumn?.index === index);
    const isApplied = (unit: string): boolean =>
      !!owner && (why === "unit" || (owner.units.length === 0 && fits(unit, owner.field.measure!.kind)));
    const onWords = remembering((cell): Finding | null => {
      if (countsInWords(text, String(cell))) return said(label, [String(cell)]);
      if (typeof cell !== "string") return null;
      const texts = why === "remark" ? loadsIn(cell).map((mention) => mention.text) : [];
      if (texts.length > 0) return said(label, texts);
      const unit =
        why === "unit" && isUnit(bareUnit(cell))
          ? bareUnit(cell)
          : unitsIn(cell).find((one) => isLoadUnit(one.unit))?.unit;
      return unit && !isApplied(unit) ? aboutLabels([label], doubt("strayUnit", { label, cell: unit })) : null;
    });
    // A plant's units have numbers.
    const takesFigures = why === "remark" || /^\s*(unit|einheit)\s*$/i.test(text);
    return (cell, concerns, findings) => {
      if (!takesFigures && (this.holdsInput(cell) || (nearly && !nearly.measure && typeof cell !== "object")))
        return concerns.raise(unknown);
      const finding = onWords(cell);
      if (finding) findings.push(finding);
    };
  }
}
