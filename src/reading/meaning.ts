import { DUTY_CLASS, type Field, FIELD, FIELDS, PLAIN_TORQUE } from "./fields";
import { essentials, keyOf, lettersOf } from "./header-words";
import { bareUnit, type Header, readHeader, splitUnit, tidy } from "./headers";
import type { Unused } from "./hoist";
import { IGNORE, type LabelMap, mappingOf } from "./map";
import { remembering } from "./names";
import { MAX_TEXT } from "./numbers";
import { isOtherMechanism, kindOfLabel, mayBeHoisting } from "./other-labels";
import { isWorking } from "./result-columns";
import { factorOf, fits, isAmbiguousUnit, isUnit } from "./units";

/** What one label means, by the map, by its section and by our own names. */

export interface Label {
  /** As typed. */
  readonly text: string;
  /** The upper tier of a header, or the section of a data sheet. */
  readonly section?: string;
  /** The section certainly reaches this far. Without merged cells, an upper tier has no end that we can see. */
  readonly sectionIsSure?: boolean;
}

export interface Meant extends Header {
  /** Set where the map says so: its unit, which any that the sheet states overrules. */
  readonly mapped?: { readonly unit: string | undefined };
  /** The section is part of the name, as in Drum over Mass. */
  readonly withSection?: boolean;
  /** It may belong to the trolley or another part, whose section may not reach this far. */
  readonly mayBeForeign?: boolean;
}

/** A printed list repeats its header on every page. */
const headerIn = remembering((text) => (typeof text === "string" && /\p{L}/u.test(text) && readHeader(text)) || null);

const MAIN = /\b(main|haupt(hub(werk)?)?|mh)\b/i;
const AUXILIARY = /\b(aux(iliary)?|hilfs(hub(werk)?)?|ah)\b\.?/i;

/** What a label names besides the main or the auxiliary hoist. */
function ofEitherHoist(text: string): Header | null {
  return headerIn(
    text
      .replace(AUXILIARY, "")
      .replace(MAIN, "")
      .replace(/\bhoist\b|\(\s*\)/gi, ""),
  );
}

/** Under such a section, a label that names no part itself is that part's, not the hoist's. */
const OWN_FIGURES: readonly (readonly [section: RegExp, fields: readonly Field[]])[] = [
  [
    /^(hoist|hub)?(gear(box|ing)?|reducer|getriebe)$/,
    [FIELD.efficiency, FIELD.serviceFactor, FIELD.motorPowerKw, PLAIN_TORQUE],
  ],
  [/^(hoist|hub)?motor(s|en)?$/, [FIELD.efficiency, FIELD.serviceFactor, FIELD.shaftMm, FIELD.bearings, PLAIN_TORQUE]],
  [/^(brakes?|bremsen?)$/, [FIELD.efficiency, FIELD.serviceFactor, FIELD.shaftMm, FIELD.motorPowerKw, PLAIN_TORQUE]],
  [/^(sheaves?|pulleys?|(seil)?rollen?)$/, [FIELD.efficiency, FIELD.shaftMm]],
  [/^((wire)?ropes?|seil)$/, [FIELD.serviceFactor]],
  [/^(grab|greifer|magnet)$/, [FIELD.payloadKg, FIELD.motorPowerKw]],
];
/** Under such a section even a full label is that part's: a brake has a drum, and a motor coupling a design torque. */
const FOREIGN_FIGURES: readonly (readonly [section: RegExp, fields: readonly Field[]])[] = [
  [
    /brake|brems|thruster/,
    [
      FIELD.drumDiameterMm,
      FIELD.drumMassKg,
      FIELD.drumSpeedRpm,
      FIELD.motorPowerKw,
      FIELD.designTorqueNm,
      FIELD.drumTorqueNm,
    ],
  ],
  [
    /(motor|highspeed|input|flexible|elastic|brake|brems)(side)?(coupling|kupplung)/,
    [
      FIELD.designTorqueNm,
      FIELD.drumTorqueNm,
      FIELD.radialLoadN,
      FIELD.serviceFactor,
      FIELD.shaftMm,
      FIELD.series,
      FIELD.installed,
    ],
  ],
  [/^(hoist|hub)?(motor(s|en)?|gear(box|ing)?|reducer|getriebe)$/, [FIELD.designTorqueNm]],
  [/bearings?$|lager(ung)?$|sheave|pulley|seilrolle|wheel|laufrad/, [FIELD.radialLoadN, FIELD.shaftMm]],
  [/brake|brems|sheave|pulley|wheel|hook|haken|motor|gear|getriebe|(rope|seil|drum|trommel)s?$/, [FIELD.wearMm]],
  [/structur|girder|stahlbau|tragwerk/, [FIELD.driveGroup, FIELD.serviceFactor, DUTY_CLASS]],
];
const GENERIC =
  /^(efficiency|wirkungsgrad|η|eta|servicefactor|betriebsfaktor|sf|power|leistung|nennleistung|torque|drehmoment|moment|shaft(diameter)?|welle|bore|bearings?|lager|capacity)$/;
/** Under Motor, `No.` may be how many there are. */
const HOW_MANY = /^\s*(#|no|nr|number)\W*$/i;
const COUNTED = /motor|drum|trommel|drive|antrieb/;
const OTHER_CASE =
  /^(required|erforderlich|erf|emptyhook|noload|leerhaken|creep|feinhub|min|minimum|permissible|allowable|zulassig)$/;

/** Without its number, its unit and words such as "data". */
function sectionName(section: string): string {
  return splitUnit(tidy(section.slice(0, MAX_TEXT)).replace(/^\d+\s+/, "")).name.replace(
    /\s+(data|details|selection|design|parameters)\W*$|daten\W*$/i,
    "",
  );
}

export function meaningOf({ text, section, sectionIsSure }: Label, map: LabelMap): Meant | Unused {
  if (isWorking(text)) return "working";
  const mapping = mappingOf(map, text, section);
  if (mapping) return mapping === IGNORE ? "map" : asMapped(text, mapping);
  const ofMain = MAIN.test(text) && !AUXILIARY.test(text) ? ofEitherHoist(text) : null;
  const own = headerIn(text) ?? (ofMain?.field.measure ? ofMain : null);
  if (!section) return own ?? kindOfLabel(text);

  const upper = sectionName(section);
  const upperKey = essentials(upper).join("");
  if (isOtherMechanism(upper)) {
    const isLoad = own
      ? own.field.bears !== "torque" && own.field.bears !== "neither" && own.field !== FIELD.efficiency
      : false;
    if (!sectionIsSure) return own ? { ...own, mayBeForeign: true } : kindOfLabel(text);
    return own?.field === FIELD.name
      ? own
      : isLoad || own?.field === FIELD.uplift || mayBeHoisting(text)
        ? "unknown"
        : "no bearing";
  }
  if (own && sectionIsSure && OTHER_CASE.test(upperKey)) return "unknown";
  // Words in the section's brackets qualify what stands under it, as in `Motor power (creep)` over `kW`.
  const qualifiers = section.match(/[[(][^\])]*[\])]/g)?.filter((bracket) => !isUnit(bareUnit(bracket))) ?? [];
  const together = headerIn([upper, ...qualifiers, text].join(" "));
  const kind = together?.field.measure?.kind;
  if (
    together &&
    kind &&
    together.field !== own?.field &&
    together.units.every((unit) => fits(unit, kind)) &&
    (!own || isGeneric(text))
  ) {
    return { ...together, withSection: true };
  }
  const isIn = (table: typeof OWN_FIGURES): boolean =>
    table.some(([name, fields]) => name.test(upperKey) && fields.includes(own!.field));
  const isParts = own && (isIn(FOREIGN_FIGURES) || (isGeneric(text) && isIn(OWN_FIGURES)));
  if (own && !isParts) return own;
  if (own && !sectionIsSure) return { ...own, mayBeForeign: true };
  const alone = own || (HOW_MANY.test(text) && COUNTED.test(upperKey)) ? "unknown" : kindOfLabel(text);
  return alone === "unknown" && sectionIsSure && kindOfLabel(`${upper} ${text}`) === "no bearing"
    ? "no bearing"
    : alone;
}

function isGeneric(text: string): boolean {
  return GENERIC.test(essentials(splitUnit(text).name).join(""));
}

/** A mapped label keeps the unit that it states. Unknown words in square brackets are a unit, unless the map gives one. */
function asMapped(text: string, mapping: Header): Meant {
  const { field } = mapping;
  const [mapUnit] = mapping.units;
  const { name, unit } = splitUnit(tidy(text.slice(0, MAX_TEXT)));
  const kind = field.measure?.unit ? field.measure.kind : field.measure?.kind === "fraction" ? "fraction" : undefined;
  const inBrackets = /[[(]/.test(text) || (unit !== undefined && kind !== undefined && fits(unit, kind));
  const unknown = mapUnit === undefined ? /\[([^\]]*\p{L}[^\]]*)\]/u.exec(text)?.[1] : undefined;
  const stated =
    kind === undefined || name === ""
      ? undefined
      : unit !== undefined && inBrackets
        ? unit
        : unknown && bareUnit(unknown);
  return { ...mapping, units: stated ? [stated] : [], mapped: { unit: mapUnit } };
}

/** The map may say which ton a sheet means; every other unit that the sheet states wins over the map's. */
export function unitByMap(unit: string | undefined, { field, mapped }: Meant): string | undefined {
  if (!mapped?.unit || (unit !== undefined && !isAmbiguousUnit(unit))) return unit;
  const isATon = field.measure && Math.abs((factorOf(mapped.unit, "mass") ?? 0) - 1000) < 100;
  return unit === undefined || isATon ? mapped.unit : unit;
}

const SYMBOLS_OF_MAKERS = /^(Ni|Nc|Tc|CR|GT|GTr|ig|iF|F1|Ms|Ceff)$/;

/** KoRo's and MALMEDIE's single letters mean too many things to count anywhere but among their other symbols. */
export function byLetter(text: string, all: readonly string[], has: (field: Field) => boolean): Meant | undefined {
  const { name, unit } = splitUnit(text.slice(0, MAX_TEXT));
  const field = FIELDS.find(({ letters }) => letters?.includes(lettersOf(name)));
  if (!field || has(field) || (field === FIELD.drumSpeedRpm && has(FIELD.gearRatio))) return undefined;
  const amongSymbols = all.some((other) => SYMBOLS_OF_MAKERS.test(lettersOf(splitUnit(other.slice(0, MAX_TEXT)).name)));
  const isUnderstood = unit === undefined ? !/[[(]/.test(text) : isUnit(unit) && fits(unit, field.measure!.kind);
  return amongSymbols && isUnderstood ? { field, units: unit ? [unit] : [], stated: 0 } : undefined;
}

export const isAuxiliary = (section = ""): boolean => AUXILIARY.test(section.slice(0, MAX_TEXT));

/** Which of a crane's two hoists a label or its section names, and the field that the rest of it names. */
export function whoseHoist({ text, section = "" }: Label): { whose: "main" | "auxiliary"; key: string } | undefined {
  const words = `${section.slice(0, MAX_TEXT)} ${text.slice(0, MAX_TEXT)}`;
  const whose = AUXILIARY.test(words) ? "auxiliary" : MAIN.test(words) ? "main" : undefined;
  const field = whose && ofEitherHoist(text)?.field;
  return whose && field?.measure ? { whose, key: keyOf(field.label) } : undefined;
}
