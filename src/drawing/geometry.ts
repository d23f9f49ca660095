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
  /** On the gearbox side of the flange. */
  readonly cover?: Dimension;
  readonly housingLength?: Dimension;
  readonly rollerCentre?: Dimension;
  readonly boltCircle?: Dimension;
  readonly flats?: Dimension;
  readonly hole?: Dimension;
  /** In degrees from the middle of a flat; none where the pattern is not known. */
  readonly holeAngles: readonly number[];
  /** The drum's side of the joint. */
  readonly drum: { spigotBore: Dimension; flats?: Dimension; threadMm?: number; lines: readonly string[] };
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
  const dimension = (quantity: Quantity, sign = "", ofTheDrum = false): Dimension | undefined => {
    const { value, symbols = [], fit } = size.values.get(quantity) ?? {};
    // Of a pair such as F8/h6, the capital is the drum's.
    const ownFit = BORES.includes(quantity) ? fit : (ofTheDrum ? /[A-Z]+\d+/ : /[a-z]+\d+/).exec(fit ?? "")?.[0];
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
    cover: dimension("cover_diameter", "Ø"),
    housingLength: dimension("housing_length"),
    rollerCentre: dimension("roller_centre"),
    boltCircle: dimension("bolt_circle", "Ø"),
    flats: dimension("flats"),
    hole: dimension("hole_diameter", "Ø"),
  };

  const [count, thread, spline] = ["bolt_count", "bolt_thread", "spline"].map((key) => size.values.get(key)?.value);
  const { hole: holes, boltCircle, cover } = optional;
  const bolts = `${count}${markOf("bolt_count")} bolts${thread ? ` ${thread}${markOf("bolt_thread")}` : ""}`;
  const circle = boltCircle && `Bolt circle ${boltCircle.label}`;
  const bolting = [circle, holes && `Holes ${holes.label}`, count === undefined ? "Bolt count not published" : bolts];
  const spigotBore = dimension("spigot", "Ø", true)!;
  const threads =
    thread &&
    `${count === undefined ? "Threads" : `${count}${markOf("bolt_count")} threads`} ${thread}${markOf("bolt_thread")}`;
  const drum = {
    spigotBore,
    flats: dimension("flats", "", true),
    threadMm: Number(/^M(\d+)/.exec(String(thread))?.[1]) || undefined,
    lines: [
      `Spigot bore ${spigotBore.label}`,
      circle,
      threads ?? "Threads not published",
      "For depths, see the maker's drawing.",
    ].filter(isText),
  };
  const isUsual = size.series.maker.holePattern === "usual" && typeof count === "number" && !!optional.flats;
  const remarks = [
    "In mm. Gearbox on the left, drum on the right.",
    splined && `Spline ${spline}${markOf("spline")}, at its reference diameter.`,
    "Outline only, without rollers, seals or keys.",
    `Dashed: keep free for the outer cover and the wear indicator${cover ? "" : "; drawn out to the spigot, since its diameter is not published"}.`,
    "The bolts need that space out to the flange's rim, and the axial play comes on top.",
    !optional.housingLength && "The housing's length into the drum is not known.",
    marked && `${MARK} The catalogue data carry a remark on this figure.`,
  ];
  return {
    ...needed,
    ...optional,
    drum,
    holeAngles: isUsual ? usualAngles(count) : [],
    bolting: bolting.filter(isText),
    remarks: remarks.filter(isText),
  };
}

/** A gap of 60° is centred on each flat, and the holes lie evenly over the two arcs between. */
function usualAngles(count: number): number[] {
  const pitch = 240 / (count - 2);
  return [30, 210].flatMap((first) => Array.from({ length: count / 2 }, (_, hole) => first + hole * pitch));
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
