import type { Cell } from "../common/cells";
import { aboutLabels, doubt, fault, type Finding, remark } from "../messages/finding";
import { Problem } from "../messages/problem";
import type { CellReader, Taken } from "./cell-reader";
import { Concerns } from "./concerns";
import { Draft, SLOT } from "./draft";
import { DUTY_CLASS, type Field, FIELD, PLAIN_REEVING } from "./fields";
import { about, type FieldKey, type FigureKey, STATED } from "./hoist";
import { isFigure } from "./numbers";
import { unknownConcerns } from "./other-cells";
import { addReeving, type FallsAndRopes, type Reeving, settleReeving } from "./reeving";
import { agreed, type Rival } from "./rivals";

interface Read<Outcome = Taken | Problem> {
  readonly reader: CellReader;
  readonly cell: Cell;
  readonly read: Outcome;
}

/** What can be settled only once every cell of a hoist is read. */
interface Pending {
  readonly rivals: Rival[];
  readonly classes: Read[];
  readonly counted: Read<Taken>[];
  readonly reevings: FallsAndRopes[];
  plainReeving: number;
}

/** With a fault in one of these, a clash among them would only be its echo. */
const REEVING_KEYS: readonly (string | undefined)[] = [
  "reevingRatio",
  "falls",
  "ropes",
  "ropeOffsetMm",
  "bearingSpanMm",
];
const COUNTS: readonly Field[] = [FIELD.motors, FIELD.drums, FIELD.layers];
/** Most hoists have none, so their columns may well say "n/a" or "ask". */
const OPTIONAL: readonly Field[] = [
  ...COUNTS,
  FIELD.hangingRopeKg,
  FIELD.forcePerRopeN,
  FIELD.topLayerDiameterMm,
  FIELD.wearMm,
];
const SAYS_NONE = /^\s*(no|none|nein|keine?r?|ohne|n\/?a|false)\s*$/i;
/** A rope's weight by the metre is another quantity, not a mass in an unknown unit. */
const PER_LENGTH = /(\/|per)\s*(100\s*)?(m|ft)\b/i;
/** More clashes than this are no slip: the row holds two hoists. */
const MOST_CLASHES = 2;

/** Puts one hoist together from what its cells give, and gathers the findings on the way. */
export class Assembly {
  readonly draft = new Draft();
  readonly concerns = new Concerns();
  /** The hoist's own, of every level. */
  findings: Finding[] = [];
  private later: Pending | undefined;
  private readonly reeving: Reeving = { falls: 0, ropes: 0, ratio: 0, plain: 0 };

  /** With `documented` labels, such as the form's, whatever is filled in is meant as that field. */
  constructor(private readonly documented: boolean) {}

  begin(): void {
    this.draft.clear();
    this.concerns.clear();
    this.later = undefined;
    if (this.findings.length > 0) this.findings = [];
  }

  private get pending(): Pending {
    return (this.later ??= { rivals: [], classes: [], counted: [], reevings: [], plainReeving: 0 });
  }

  get spellsRopes(): boolean {
    return !!this.later?.reevings.some(({ ropes }) => ropes > 0);
  }

  take(reader: CellReader, cell: Cell, read: Taken | Problem, hasRivals = false): void {
    const { column, field } = reader;
    // On one layer, the rope's diameter has no bearing, and so raises nothing.
    const isIdle = field === FIELD.ropeDiameterMm && this.draft.get("layers") <= 1 && !this.documented;
    if (field === DUTY_CLASS || (read instanceof Problem && read.finding.id === "otherDutyClass")) {
      this.pending.classes.push({ reader, cell, read });
    } else if (read instanceof Problem) {
      if (!isIdle) this.refuse(reader, cell, read.finding);
    } else {
      if (!isIdle) this.note(read);
      if (read.motors) this.pending.counted.push({ reader, cell, read });
      if (hasRivals && !read.reeving && !isIdle && read.value !== 0) this.pending.rivals.push({ column, taken: read });
      else this.store(read);
    }
  }

  /** Under a bare `Motors` or `Magnet`, words such as "AC" or "yes" are no mistyped figure. */
  private refuse({ column }: CellReader, cell: Cell, finding: Finding): void {
    const { field, header: label, units, mapped } = column;
    const isBarePart = field.part && field !== FIELD.hookBlockKg && !/mass|weight|gewicht|lastaufnahme/i.test(label);
    const isOptional = isBarePart || OPTIONAL.includes(field);
    const isBare = units.length === 0 && (isBarePart || COUNTS.includes(field) || field === FIELD.wearMm);
    const isLoose = !mapped && !this.documented && (isBare || (isOptional && !/\d/.test(String(cell))));
    const isPerLength = field === FIELD.hangingRopeKg && [cell, ...units].some((text) => PER_LENGTH.test(String(text)));
    if (!(isLoose || isPerLength) || typeof cell === "object") this.findings.push(about(field.key, finding));
    else if (!SAYS_NONE.test(String(cell))) {
      this.findings.push(aboutLabels([label], doubt("unreadable", { label, cell: cell!, field: field.label })));
    }
  }

  private note({ concerns, findings }: Taken): void {
    if (concerns.length > 0) this.concerns.raise(concerns);
    if (findings.length > 0) this.findings.push(...findings);
  }

  /** A group may also stand under Service factor, and a factor under Drive group: of two, the larger counts. */
  private store({ field, value, stated, reeving }: Taken): void {
    const { draft } = this;
    draft.hoist.stated |= stated;
    if (reeving) this.pending.reevings.push(reeving);
    else if (field === PLAIN_REEVING) this.pending.plainReeving = value as number;
    else if (typeof value !== "number") (draft.hoist as Record<FieldKey, unknown>)[field.key] = value;
    else if (field === FIELD.driveGroup)
      draft.figures[SLOT.driveGroup] = Math.max(value, draft.figures[SLOT.driveGroup]!);
    else draft.set(field.key as FigureKey, Math.max(value, draft.get(field.key as FigureKey)));
  }

  /** `twins` are the labels of a main and an auxiliary hoist, where the row fills both. */
  settleRivals(twins: readonly string[] | undefined): void {
    if (twins) this.findings.push(fault("hoistsSideBySide", { labels: twins }));
    if (!this.later) return;
    const { rivals } = this.later;
    const clashes: Finding[] = [];
    for (const field of new Set(rivals.map(({ taken }) => taken.field))) {
      const verdict = agreed(
        rivals.filter(({ taken }) => taken.field === field),
        this.draft.get("motors"),
      );
      if ("level" in verdict) clashes.push(about(field.key, verdict));
      else this.store(verdict);
    }
    if (twins) return;
    this.findings.push(
      ...(clashes.length > MOST_CLASHES ? [fault("hoistsSideBySide", { labels: clashes[0]!.labels! })] : clashes),
    );
  }

  settle(): void {
    const { later } = this;
    if (later) {
      this.settleMotors(later);
      this.settleClasses(later);
    }
    this.settleReeving(later);
  }

  private settleMotors({ counted }: Pending): void {
    for (const { reader, cell, read } of counted) {
      const motors = this.draft.get("motors") || read.motors!;
      this.draft.set("motors", motors);
      const slots = { label: reader.label, cell: cell as string, count: read.motors!, motors };
      if (motors !== read.motors) this.findings.push(about("motors", fault("motorCounts", slots)));
    }
  }

  /** A class counts where nothing else gives the duty. One of another standard is then a fault, and else a remark. */
  private settleClasses({ classes }: Pending): void {
    const { draft, findings } = this;
    const hasDuty = (): boolean => draft.get("driveGroup") + draft.get("serviceFactor") > 0;
    for (const { reader, cell, read } of classes) {
      if (read instanceof Problem) continue;
      const [label, group] = [reader.column.header, draft.get("driveGroup")];
      if (
        group === 0 &&
        !findings.some(({ field }) => field === "driveGroup") &&
        (read.field === FIELD.driveGroup || reader.column.standard)
      ) {
        this.note(read);
        this.store(read);
      } else if (read.field !== FIELD.driveGroup) this.concerns.raise(unknownConcerns(reader.column));
      else if (group > 0 && (read.value as number) > group) {
        findings.push(aboutLabels([label], doubt("higherClass", { label, cell: cell as string, group })));
      }
    }
    for (const { reader, cell, read } of classes) {
      if (!(read instanceof Problem)) continue;
      const { id, slots } = read.finding;
      const isNeeded = !hasDuty() && (reader.column.field !== DUTY_CLASS || draft.get("designTorqueNm") === 0);
      if (isNeeded && (id === "otherDutyClass" || reader.column.standard))
        findings.push(about("driveGroup", read.finding));
      else if (id === "otherDutyClass")
        findings.push(remark("classNotUsed", { label: slots!.label!, cell: slots!.cell!, standard: slots!.standard! }));
      else if (isFigure(cell) && !reader.column.standard) this.concerns.raise(unknownConcerns(reader.column));
    }
  }

  private settleReeving(later: Pending | undefined): void {
    const { reeving, findings } = this;
    const { figures, hoist } = this.draft;
    reeving.falls = figures[SLOT.falls]!;
    reeving.ropes = figures[SLOT.ropes]!;
    reeving.ratio = figures[SLOT.reevingRatio]!;
    reeving.plain = later ? later.plainReeving : 0;
    let clash: Finding | undefined;
    if (later) for (const spelt of later.reevings) clash ??= addReeving(reeving, spelt);
    const isEcho =
      !clash &&
      findings.length > 0 &&
      findings.some(({ level, field }) => level === "fault" && (!field || REEVING_KEYS.includes(field)));
    if (reeving.ropes === 0 && figures[SLOT.ropeOffsetMm]! > 0 && figures[SLOT.bearingSpanMm]! > 0) {
      reeving.ropes = 1;
      hoist.stated |= STATED.oneRopeImplied;
    }
    clash ??= settleReeving(reeving);
    if (clash && !isEcho) findings.push(clash);
    figures[SLOT.falls] = reeving.falls;
    figures[SLOT.ropes] = reeving.ropes;
  }
}
