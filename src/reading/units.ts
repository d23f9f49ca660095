import { GRAVITY } from "../common/arithmetic";
import { inLatin } from "../common/text";

const POUND_KG = 0.45359237;
const STANDARD_GRAVITY = 9.80665;
const POUND_FORCE_N = POUND_KG * STANDARD_GRAVITY;
const FOOT_M = 0.3048;
const INCH_M = 0.0254;
export const INCH_MM = 25.4;

/** Spellings, separated by spaces with the usual one first, and what one of them is in our unit. `_` is a space. */
type Spellings = Readonly<Record<string, number>>;

function times(spellings: Spellings, factor: number): Spellings {
  return Object.fromEntries(Object.entries(spellings).map(([names, value]) => [names, value * factor]));
}

const MASSES: Spellings = {
  "kg kgs kilo kilogram kilograms kilogramm кг 千克 公斤": 1,
  "t to te tonne tonnes tonnen mt metric_tons metric_ton metric_tonnes Mp т тонн 吨": 1000,
  "lb lbs pound pounds": POUND_KG,
  "short_tons short_ton US_tons US_ton": 2000 * POUND_KG,
  "long_tons long_ton": 2240 * POUND_KG,
};

const FORCES: Spellings = {
  "N newton newtons Н": 1,
  "daN даН": 10,
  "kN kilonewton кН": 1000,
  "MN МН": 1e6,
  lbf: POUND_FORCE_N,
  "kip kips": 1000 * POUND_FORCE_N,
};

const WEIGHTS: Spellings = { "kgf kp кгс": 1, "tf тс": 1000 };

const KINDS = {
  mass: { ...MASSES, ...times(FORCES, 1 / GRAVITY), ...WEIGHTS },
  force: { ...FORCES, ...times(WEIGHTS, STANDARD_GRAVITY), ...times(MASSES, GRAVITY) },
  torque: {
    "Nm Нм": 1,
    "daNm даНм": 10,
    "kNm кНм": 1000,
    MNm: 1e6,
    Nmm: 0.001,
    "kgf·m kpm kgm mkp кгс·м кгм": GRAVITY,
    "tf·m tm Mpm тс·м": 1000 * GRAVITY,
    "lbf·ft ft·lbf lb·ft lbs·ft ft·lb ft·lbs": POUND_FORCE_N * FOOT_M,
    "lbf·in in·lbf lb·in lbs·in in·lb in·lbs": POUND_FORCE_N * INCH_M,
    "kip·ft ft·kip ft·kips": 1000 * POUND_FORCE_N * FOOT_M,
    "kip·in in·kip in·kips": 1000 * POUND_FORCE_N * INCH_M,
  },
  power: {
    "kW kilowatt кВт 千瓦": 1,
    "W watt Вт": 0.001,
    "MW megawatt МВт": 1000,
    "hp bhp": (550 * POUND_FORCE_N * FOOT_M) / 1000,
    "PS CV л.с.": 0.73549875,
  },
  length: {
    "mm millimetre millimetres millimeter мм 毫米": 1,
    "cm см": 10,
    "m metre metres meter meters м 米": 1000,
    'in inch inches zoll "': INCH_MM,
    "ft foot feet": 1000 * FOOT_M,
  },
  speed: {
    "m/min mpm m·min-1 м/мин m/dk m/dak": 1,
    "m/s m/sec m/sek m·s-1 м/с m/sn": 60,
    "ft/min fpm": FOOT_M,
    "ft/s fps": 60 * FOOT_M,
  },
  rotation: { "rpm 1/min min-1 U/min Upm r/min rev/min /min об/мин мин-1 1/мин tr/min obr/min d/dk d/dak dev/dak": 1 },
  fraction: { "% percent prozent": 0.01 },
  stress: { "MPa N/mm2": 1 },
  oversize: { "µm um micron microns": 1, mm: 1000 },
  time: { "h hr hrs hours std stunden": 1 },
  count: {},
} satisfies Record<string, Spellings>;

export type UnitKind = keyof typeof KINDS;

/** The kinds that a load is given in. */
export const LOAD_KINDS: readonly UnitKind[] = ["mass", "force", "torque", "power"];

function unitKey(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s._·⋅∙•*×^\-\u2010-\u2015\u2212()]/g, "")
    .replace(/[“”]|′′|''/g, '"');
}

function indexOf(spellings: Spellings): Map<string, number> {
  const all = Object.entries(spellings).flatMap(([names, factor]) =>
    names.split(" ").map((name) => ({ name, factor })),
  );
  return new Map(all.flatMap(({ name, factor }) => [name, unitKey(name)].map((key) => [key, factor] as const)));
}

const FACTORS = new Map(Object.entries(KINDS).map(([kind, spellings]) => [kind, indexOf(spellings)]));
const MASS_UNITS = indexOf(MASSES);
const ANY_UNIT = new Map([...FACTORS.values()].flatMap((factors) => [...factors]));

function lookUp(factors: ReadonlyMap<string, number>, unit: string): number | undefined {
  // `mT` is the usual symbol of a drum's mass, not metric tons.
  if (unit.length > 20 || unit === "mT") return undefined;
  return factors.get(unit) ?? factors.get(unitKey(unit)) ?? factors.get(unitKey(inLatin(unit)));
}

/** What one of this unit is in our unit of that kind; undefined where it is no such unit. */
export function factorOf(unit: string, kind: UnitKind): number | undefined {
  return lookUp(FACTORS.get(kind)!, unit);
}

/** A ton may be metric, short or long. */
export function isAmbiguousUnit(text: string): boolean {
  return /^tons?$/.test(unitKey(text.slice(0, 20)));
}

/** Whether the text is a unit of any kind, even an ambiguous one. */
export function isUnit(text: string): boolean {
  return lookUp(ANY_UNIT, text) !== undefined || isAmbiguousUnit(text);
}

/** Whether a unit can belong to a quantity of this kind, even if it is ambiguous. */
export function fits(unit: string, kind: UnitKind): boolean {
  return factorOf(unit, kind) !== undefined || (isAmbiguousUnit(unit) && (kind === "mass" || kind === "force"));
}

/** Masses and forces take each other's units; this tells kg, t and lb from N and kN. */
export function isMassUnit(unit: string): boolean {
  return lookUp(MASS_UNITS, unit) !== undefined || isAmbiguousUnit(unit);
}

export function isLoadUnit(unit: string): boolean {
  return LOAD_KINDS.some((kind) => fits(unit, kind));
}

/** The usual spelling of each unit of a kind. */
export function unitsOf(kind: UnitKind): string[] {
  return Object.keys(KINDS[kind]).map((names) => names.split(" ")[0]!.replace("_", " "));
}
