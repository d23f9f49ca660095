import { differ } from "../common/arithmetic";
import type { Cell } from "../common/cells";
import { aboutLabels, doubt } from "../messages/finding";
import { Problem } from "../messages/problem";
import type { Assembly } from "./assembly";
import { type CellContext, CellReader, type Taken } from "./cell-reader";
import { type Concern, whole } from "./concerns";
import { DUTY_CLASS, type Field, FIELD, FIELDS } from "./fields";
import type { FigureKey, Origin } from "./hoist";
import type { Layout } from "./layout";
import { isBlank } from "./numbers";
import { originOf } from "./origins";
import { couldBeInput } from "./other-cells";
import type { Fill } from "./surroundings";

const PARTS = FIELDS.filter(({ part }) => part);
const isReeving = ({ key }: Field): boolean => key === "falls" || key === "reevingRatio";

/** A hoist field in the title block. It fills that field wherever a hoist leaves it blank; a dead weight is added. */
export class TitleFill {
  private readonly reader: CellReader;
  private readonly read: Taken | Problem;
  /** The places of the hoists' own cells for this field. */
  private readonly own: readonly number[];
  private readonly applied: readonly Concern[];
  private readonly leftOut: readonly Concern[];

  constructor(
    private readonly fill: Fill,
    { columns }: Layout,
    context: CellContext,
    private readonly several: boolean,
  ) {
    const { field, header: label } = fill.column;
    this.reader = new CellReader(fill.column, context);
    this.read = this.reader.read(fill.cell, undefined, fill.mark);
    const gives = (other: Field): boolean =>
      other !== DUTY_CLASS && (other.key === field.key || (isReeving(other) && isReeving(field)));
    this.own = columns.filter((column) => gives(column.field)).map(({ index }) => index);
    const isUsual = !several || field === FIELD.uplift || field === FIELD.series;
    this.applied = [
      ...(isUsual ? [] : [{ kind: "fromTitle", label } as const]),
      ...(fill.mark?.stale ? [{ kind: "stale", label } as const] : []),
    ];
    const slots = {
      label,
      cell: typeof fill.cell === "object" ? (fill.cell?.code ?? "") : fill.cell!,
      field: field.label,
    };
    const isRefused = this.read instanceof Problem;
    const matters =
      field !== FIELD.name && (!isRefused || !!field.measure || couldBeInput(fill.cell, context.catalogue));
    this.leftOut = matters
      ? [whole(aboutLabels([label], doubt(isRefused ? "unreadable" : "titleOverruled", slots)))]
      : [];
  }

  apply(row: readonly Cell[], assembly: Assembly, origins: Origin[] | undefined): void {
    const { read, fill, several } = this;
    const { field } = fill.column;
    const { draft, concerns } = assembly;
    const isWeight = field.part || field === FIELD.tackleMassKg;
    const isGiven = this.own.some((index) => !isBlank(row[index])) || (field === FIELD.ropes && assembly.spellsRopes);
    if (read instanceof Problem) return isGiven && several && !isWeight ? undefined : concerns.raise(this.leftOut);

    const own = typeof read.value === "number" ? draft.get(read.field.key as FigureKey) : draft.hoist[field.key];
    const agrees =
      typeof own === "number" ? !!read.reeving || !differ(own, read.value as number, 0.01) : own === read.value;
    if (field === FIELD.name ? several || isGiven : isGiven && (agrees || !isWeight)) {
      return agrees || several ? undefined : concerns.raise(this.leftOut);
    }
    // Beside the hoist's own dead weights, it could pass for a part of them or for their whole.
    const rivals = field.part ? [FIELD.tackleMassKg, field] : [FIELD.tackleMassKg, ...PARTS];
    const isAdded = isWeight && rivals.some(({ key }) => draft.get(key as FigureKey) > 0);
    const sum = { ...read, field: FIELD.addedMassKg, value: draft.get("addedMassKg") + (read.value as number) };
    assembly.take(this.reader, fill.cell, isAdded ? sum : read);
    concerns.raise(this.applied);
    origins?.push(originOf(fill.column, fill.cell, fill.at, read));
  }
}
