import { aboutLabels, doubt } from "../messages/finding";
import { type Concern, whole } from "./concerns";
import { FIELD } from "./fields";
import { lettersOf } from "./header-words";
import { splitUnit } from "./headers";
import type { Column } from "./layout";
import { unitByMap } from "./meaning";
import { changesMeaning, holdsFor, type UnitStatement } from "./prose";
import { factorOf, fits, isMassUnit } from "./units";

/** What a column's neighbours and the texts around the list have to say about its unit. */
export interface UnitContext {
  readonly statements: readonly UnitStatement[];
  readonly columns: readonly Column[];
  readonly documented: boolean;
}

/** The unit of a column's bare numbers, and the doubts that each of them raises. */
export interface BareUnit {
  readonly unit: string | undefined;
  readonly concerns: readonly Concern[];
}

const IN_DECANEWTONS = /^(Tc|CR|GT|Ms)$/;

/** The nearest statement wins: the header or a row of units, then a title or footer, then the map. */
export function bareUnitOf(column: Column, { statements, columns, documented }: UnitContext): BareUnit {
  const { field, header: label, units } = column;
  const [own] = units;
  const kind = field.measure!.kind;
  if (!field.measure!.unit) return { unit: own, concerns: [] };
  const factor = (unit: string | undefined): number => (unit === undefined ? 1 : (factorOf(unit, kind) ?? 1000));

  const holding = own === undefined ? statements.filter((statement) => holdsFor(statement, field)) : [];
  const named = holding.filter(({ subject }) => subject === field);
  const [title, ...rivals] = named.length > 0 ? named : holding;
  const applied = rivals.every(({ unit }) => factor(unit) === factor(title?.unit)) ? title : undefined;
  const unit = unitByMap(own ?? applied?.unit, column);

  const concerns: Concern[] = [];
  if (applied && !(column.mapped?.unit && factor(column.mapped.unit) === factor(unit))) {
    concerns.push({ kind: "titleUnit", label, unit: applied.unit, text: applied.text });
  }
  const isKoros = IN_DECANEWTONS.test(lettersOf(splitUnit(column.text).name)) && !column.mapped;
  if (unit === undefined && (isKoros || !documented))
    concerns.push({ kind: "noUnit", label, unit: field.measure!.unit });
  if (unit === undefined && isKoros) concerns.push({ kind: "koro", label });

  for (const { text, unit: mentioned, subject } of statements) {
    if (applied || !fits(mentioned, kind) || (typeof subject === "object" && subject !== field)) continue;
    const isOfItsKind = kind === "mass" ? isMassUnit(mentioned) : !isMassUnit(mentioned);
    const isAccountedFor = columns.some((other) =>
      other.units.some((one) => fits(one, kind) && factor(one) === factor(mentioned)),
    );
    const matters = unit === undefined || (isOfItsKind && factor(mentioned) > factor(unit) && !isAccountedFor);
    if (matters && !concerns.some((known) => known.kind === "mentioned" && known.text === text)) {
      concerns.push({ kind: "mentioned", label, unit: mentioned, text });
    }
  }
  return { unit, concerns };
}

/** The doubts that any figure under this label raises. */
export function labelConcernsOf({ header: label, text, field, section, mapped, mayBeForeign }: Column): Concern[] {
  // In capitals, these also stand for breadth and length.
  const isCapital =
    !mapped && (field === FIELD.ropeOffsetMm || field === FIELD.bearingSpanMm) && /^[BL]$/.test(splitUnit(text).name);
  const [symbol] = /\b\p{L}(max|min|erf)$/u.exec(splitUnit(text).name) ?? [];
  const doubts = [
    ...(isCapital ? [doubt("capitalLetter", { label, field: field.label })] : []),
    ...(symbol && !mapped && changesMeaning(symbol, field) ? [doubt("wordsBeside", { text: symbol, label })] : []),
    ...(mayBeForeign ? [doubt("mayBeForeign", { label, section: section! })] : []),
  ];
  return doubts.map((finding) => whole(aboutLabels([label], finding)));
}
