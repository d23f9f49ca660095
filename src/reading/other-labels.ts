import { editDistance } from "../common/text";
import { type Field, FIELD, PLAIN_TORQUE } from "./fields";
import { BY_EXACT_CASE, BY_KEY, essentials, keyOf, wordsOf } from "./header-words";
import { splitUnit, tidy } from "./headers";
import { MAX_TEXT } from "./numbers";
import { isLoadUnit } from "./units";

/** What is known about labels that name no hoist column. */

const keysOf = (names: string): Set<string> => new Set(names.split(/,\s+/).map((name) => essentials(name).join("")));

/** Nothing here can raise a load on the drum. Keep it so: an entry silences every figure under it. */
const NO_LOADS = `Location, Place, Site, Plant, Works, Area, Hall, Bay, Building, Shop, Department, Line, Country, City,
  Customer, Client, Owner, Operator, Project, Maker, Manufacturer, Make, Brand, OEM, Supplier, Vendor, Author, Engineer, Prepared by,
  Checked by, Approved by, Contact, Telephone, Phone, Revision, Rev, Version, Page, Sheet, File, Built, Age, Commissioned,
  Commissioning, In service, In service since, Installed on, Inbetriebnahme, Asset tag, Lifting range, Hook approach, Rail gauge,
  Mains, Item, Pos, Position, Serial, S/N, Sl, Sr, Order, Job, Drawing, Dwg, Document, Reference, Ref, Asset, Row, Index,
  Priority, Lead time, Budget, Span, Crane span, Bridge span, Runway length, Gauge, Track gauge, Rail, Wheel base, Outreach,
  Headroom, Lift height, Lifting height, Hoisting height, Hoist height, Height of lift, Hook height, Hook path, Hook travel,
  Wheel diameter, Wheels, Frequency, Current, Motor current, Poles, Motor poles,
  Power supply, Supply, Protection class, IP class, Insulation class, Temperature, Ambient temperature, Operating hours,
  Running hours, Drum length, Drum width, Drum wall thickness, Groove pitch, Grooved length, Sheave diameter, Rope length,
  Rope grade, Rope construction, Rope safety factor,
  Rope speed, Rope speed at the drum roll in respect to the midpoint of the rope, Displacement speed of the cable in the drum,
  Gearbox efficiency, Gear efficiency, Motor efficiency, Gravity, Gravitational acceleration, Acceleration due to gravity,
  Key width, Key height, Key length, Keyway width, Keyway depth, Hook size, Paint, Colour, Ort, Standort, Werk, Halle, Bereich,
  Gebäude, Abteilung, Kunde, Betreiber, Projekt, Hersteller, Fabrikat, Lieferant, Bearbeiter, Geprüft, Stand, Seite, Blatt, Lfd,
  Auftrag, Zeichnung, Kostenstelle, Spannweite, Stützweite, Spurweite, Ausladung, Hubhöhe, Hakenweg,
  Raddurchmesser, Spannung, Netzspannung, Betriebsspannung, Frequenz, Schutzart, Temperatur, Umgebungstemperatur,
  Betriebsstunden, Trommellänge, Seillänge, Rillensteigung, Seilgeschwindigkeit,
  Seilgeschwindigkeit an der Seiltrommel bezogen auf Seilmitte, Getriebewirkungsgrad, Wirkungsgrad Getriebe,
  Motorwirkungsgrad, Erdbeschleunigung`;
/** Only these keep their meaning with a load's unit: `Line [t]` is no place. */
const OTHER_LOADS = `Wheel load, Wheel loads, Wheel pressure, Crane mass, Girder mass, Rope breaking load, Rope breaking force,
  Minimum breaking load, Minimum breaking force, MBL, Radlast, Raddruck, Krangewicht, Mindestbruchkraft`;
export const NO_BEARING_NAMES = `${NO_LOADS}, ${OTHER_LOADS}`;
const [NO_LOAD, OTHER_LOAD] = [keysOf(NO_LOADS), keysOf(OTHER_LOADS)];
const NO_BEARING_SYMBOLS = /^(#|№|g|Vc|V_?Tr|[Nn][or]\.?|Number)$/;

/** Any label with one of these words, unless it has a load's unit. */
const NO_BEARING_WORDS = new RegExp(
  "\\b(date|dated|year|inspection|inspected|overhaul|overhauled|costs?|price|voltage|volts?|manufacturer|maker|supplier|" +
    "location|serial|drawing|dwg|inventory|\\w*(datum|jahr|preis|kosten|hersteller|prufung|nummer)|" +
    "(item|order|unit|asset|part|job|project|tag|sap|equipment|document|contract|quote|offer|po|article|stock) (no|nr|number|id|code)|" +
    "(lfd|pos|serien|fabrik|auftrags|bestell|zeichnungs|inventar|artikel|anlagen|projekt|kran) ?nr)\\b",
);

/** These are read as remarks are: a `Motor type` may be "2 x 55 kW", and a `Lift` 12 m or 50 t. */
const DESCRIBES = /\b(motor|gearbox|brake|rope|crane|hook|hoist) (type|model|make|frame)\b|^lift$/;

const REMARKS =
  keysOf(`Remark, Remarks, Comment, Comments, Note, Notes, Description, Info, Information, Observations, Condition,
  Status, Source, Action, Footnote, Bemerkung, Bemerkungen, Kommentar, Anmerkung, Anmerkungen, Hinweis, Hinweise, Notiz,
  Beschreibung, Zustand, Quelle`);

/** Another mechanism of the crane. */
const OTHER_DRIVE =
  "(trolley|crab|bridge|gantry|slew(ing)?|luffing|traversing|(dreh|wipp|einzieh)werk|(long|cross|crane|trolley|bridge|gantry) (travel(ling)?|traverse)|travel(ling)?|c ?t|l ?t|" +
  "(lauf)?katze|(katz|kran)?fahr(werk|en|t|antrieb))";
const OTHER_SECTION = new RegExp(`^${OTHER_DRIVE}( (drive|data|motor|mechanism|motion|gear|daten))*$`);
const OF_OTHER_DRIVE = new RegExp(`^(${OTHER_DRIVE}\\b|(katz|kranfahr|fahr)\\w)`);
/** Even under a trolley, these may be the hoist's. */
const HOISTING_WORDS =
  /capacity|payload|swl|rope|drum|hook|hoist|lift|reeving|falls|trag|last\b|seil|trommel|hub|block|flasche|katztraverse|magnet|gr(ab|eifer)|spreader/;

export function isOtherMechanism(section: string): boolean {
  return OTHER_SECTION.test(essentials(tidy(section)).join(" "));
}

export function mayBeHoisting(label: string): boolean {
  return HOISTING_WORDS.test(keyOf(label));
}

const UNIT_WORDS =
  /^(units?|uom|um|einheit(en)?|einh|masseinheit|mass?einheit|me|dim|dimension|unite|unidad|unita|birim|jednostka)\d*$/;

export function isUnitLabel(label: string): boolean {
  const words = wordsOf(label.slice(0, MAX_TEXT)).filter((word) => !/^(of|measure(ment)?)$/.test(word));
  return UNIT_WORDS.test(words.join("")) || UNIT_WORDS.test(words.at(-1) ?? "") || words[0] === "einheit";
}

export function kindOfLabel(label: string): "no bearing" | "remark" | "unit" | "unknown" {
  if (label.length > MAX_TEXT) return "unknown";
  const { name, unit } = splitUnit(tidy(label));
  const key = essentials(name).join("");
  const words = wordsOf(name).join(" ");
  if (isUnitLabel(label)) return "unit";
  if (OTHER_LOAD.has(key)) return "no bearing";
  if (OF_OTHER_DRIVE.test(essentials(name).join(" "))) return mayBeHoisting(name) ? "unknown" : "no bearing";
  if (unit && isLoadUnit(unit)) return "unknown";
  if (NO_LOAD.has(key) || NO_BEARING_SYMBOLS.test(name)) return "no bearing";
  if (unit === "%") return "unknown";
  if (REMARKS.has(key) || DESCRIBES.test(words)) return "remark";
  return NO_BEARING_WORDS.test(words) ? "no bearing" : "unknown";
}

const COUPLING = /^(installed|(drum|barrel)?coupling(type|size)?|(trommel|tonnen)?kupplung(styp|sgrosse)?)$/;

/** The field that a slip of the keys keeps a header from naming. */
export function nearMatch(typed: string): Field | undefined {
  if (typed.length > MAX_TEXT) return undefined;
  const key = essentials(splitUnit(typed).name).join("");
  if (COUPLING.test(key)) return FIELD.installed;
  // These are no slips, and the mend would drop them from `Motor power 2x` or `Motor speed n_max`.
  if (/\d/.test(key) || /max/i.test(typed)) return undefined;
  if (BY_KEY.has(key) || [...BY_EXACT_CASE.keys()].some((symbol) => symbol.toLowerCase() === key)) return undefined;
  let best: { field: Field; known: string; distance: number } | undefined;
  for (const [known, field] of BY_KEY) {
    // Two slips rarely include the first letter, and "rope diameter" is no mistyped "bore diameter".
    const allowed = known.length >= 10 && known[0] === key[0] ? 2 : known.length >= 6 ? 1 : 0;
    if (
      allowed === 0 ||
      Math.abs(known.length - key.length) > allowed ||
      field.key === "name" ||
      field === PLAIN_TORQUE
    )
      continue;
    const distance = editDistance(key, known);
    if (distance <= allowed && distance < (best?.distance ?? Infinity)) best = { field, known, distance };
  }
  // The field's own name would not say that it is the bare barrel's.
  return best && !/barrel|core|kern/.test(best.known) ? best.field : undefined;
}
