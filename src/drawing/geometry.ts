import type { Quantity, Size } from "../catalogue/model";
import { remarkOn } from "../catalogue/property";
import { fault } from "../messages/finding";
import { type Problem, unavailable } from "../messages/problem";
import { figure } from "../common/text";

/** A length, and its lettering: `d4 = Ø450 h6`. */
export interface Dimension {
  readonly mm: number;
  readonly label: string;
}

/** What the catalogue gives of a size's shape. Axial positions count from the hub's gearbox-side face. */
export interface Geometry {
  readonly bore: Dimension;
  readonly length: Dimension;
  readonly hub: Dimension;
  readonly outer: Dimension;
  readonly spigot: Dimension;
  readonly flangePosition: Dimension;
  readonly flangeThickness: Dimension;
  readonly spigotLength: Dimension;
  readonly hubOnGearboxSide?: Dimension;
  readonly housing?: Dimension;
  readonly housingLength?: Dimension;
  readonly rollerCentre?: Dimension;
  readonly boltCircle?: Dimension;
  readonly flats?: Dimension;
  /** A line each. */
  readonly bolting: readonly string[];
  readonly remarks: readonly string[];
}

const MARK = "*";
const BORES: readonly Quantity[] = ["bore_max", "spline_diameter"];

/** The bore is the shaft where the hub takes it, and otherwise the largest. */
export function geometryOf(size: Size, shaftMm: number): Geometry | Problem {
  let marked = false;
  const markOf = (quantity: Quantity): string => {
    const entry = size.values.get(quantity);
    if (entry?.value === undefined || !remarkOn(entry)) return "";
    marked = true;
    return MARK;
  };
  const dimension = (quantity: Quantity, sign = ""): Dimension | undefined => {
    const { value, symbols = [], fit } = size.values.get(quantity) ?? {};
    // Of a pair such as F8/h6, the capital is the drum's.
    const ownFit = BORES.includes(quantity) ? fit : /[a-z]+\d+/.exec(fit ?? "")?.[0];
    return typeof value === "number" ? lettered(symbols[0], sign, value, ownFit, markOf(quantity)) : undefined;
  };

  const splined = size.series.hub === "splined";
  const bored = !splined && shaftMm >= size.boreMinMm && shaftMm <= size.boreMaxMm;
  const largest = size.values.get("bore_max");
  const needed = {
    bore: bored
      ? lettered(largest?.symbols[0]?.replace(/max$/, ""), "Ø", shaftMm, largest?.fit)
      : dimension(splined ? "spline_diameter" : "bore_max", "Ø"),
    length: dimension("length"),
    hub: dimension("hub_diameter", "Ø"),
    outer: dimension("outer_diameter", "Ø"),
    spigot: dimension("spigot", "Ø"),
    flangePosition: dimension("flange_position"),
    flangeThickness: dimension("flange_thickness"),
    spigotLength: dimension("spigot_length"),
  };
  if (!isComplete(needed)) {
    return unavailable(
      fault("inWords", { text: `Too few dimensions of ${size.designation} are published to draw it.` }),
    );
  }
  const optional = {
    hubOnGearboxSide: dimension("hub_diameter_gearbox", "Ø"),
    housing: dimension("housing_diameter", "Ø"),
    housingLength: dimension("housing_length"),
    rollerCentre: dimension("roller_centre"),
    boltCircle: dimension("bolt_circle", "Ø"),
    flats: dimension("flats"),
  };

  const [count, thread, spline] = ["bolt_count", "bolt_thread", "spline"].map((key) => size.values.get(key)?.value);
  const holes = dimension("hole_diameter", "Ø");
  const bolts = `${count}${markOf("bolt_count")} bolts${thread ? ` ${thread}${markOf("bolt_thread")}` : ""}`;
  const bolting = [
    optional.boltCircle && `Bolt circle ${optional.boltCircle.label}`,
    holes && `Holes ${holes.label}`,
    count === undefined ? "Bolt count not published" : bolts,
  ];
  const remarks = [
    "In mm. Gearbox on the left, drum on the right.",
    splined && `Spline ${spline}${markOf("spline")}, at its reference diameter.`,
    "Outline only, without rollers, seals, keys or holes.",
    !optional.housingLength && "The cover is left out: its length is not known.",
    optional.housingLength && !optional.housing && "Dashed: the cover, whose diameter is not known.",
    marked && `${MARK} The catalogue data carry a remark on this figure.`,
  ];
  return { ...needed, ...optional, bolting: bolting.filter(isText), remarks: remarks.filter(isText) };
}

function lettered(symbol: string | undefined, sign: string, mm: number, fit?: string, mark = ""): Dimension {
  return { mm, label: `${symbol ? `${symbol} = ` : ""}${sign}${figure(mm, 2)}${mark}${fit ? ` ${fit}` : ""}` };
}

function isComplete<T extends object>(record: T): record is { [Key in keyof T]: NonNullable<T[Key]> } {
  return Object.values(record).every((value) => value !== undefined);
}

function isText(line: unknown): line is string {
  return typeof line === "string";
}
