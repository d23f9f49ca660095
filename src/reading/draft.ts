import { FIGURE_KEYS, type FigureKey, type Hoist } from "./hoist";

export const SLOT = Object.fromEntries(FIGURE_KEYS.map((key, slot) => [key, slot])) as Record<FigureKey, number>;

type Words = { -readonly [Key in Exclude<keyof Hoist, FigureKey>]: Hoist[Key] };

const FROM_FIGURES: PropertyDescriptorMap = Object.fromEntries(
  FIGURE_KEYS.map((key, slot) => {
    function get(this: Pick<Draft, "figures">): number {
      return this.figures[slot]!;
    }
    return [key, { enumerable: true, get }];
  }),
);

/**
 * The hoist that is being read. A long list fills the same one again and again, which spares it half of its garbage.
 * Its figures lie in an array, since storing under a varying key is many times slower; `hoist` reads them from there.
 */
export class Draft {
  readonly figures = new Float64Array(FIGURE_KEYS.length);
  readonly hoist = Object.defineProperties(
    {
      name: "",
      bearings: "roller",
      series: undefined,
      torqueBasis: "largest",
      corrected: false,
      installed: undefined,
      twoDirections: "unknown",
      stated: 0,
    } satisfies Words,
    { figures: { value: this.figures }, ...FROM_FIGURES },
  ) as Words as Words & Pick<Hoist, FigureKey>;

  /** No figure from this slot on has been written. */
  private reach = SLOT.shaftMm + 1;

  clear(): void {
    const { figures, hoist } = this;
    for (let slot = 0; slot < this.reach; slot++) figures[slot] = 0;
    hoist.name = "";
    hoist.bearings = "roller";
    hoist.series = hoist.installed = undefined;
    hoist.torqueBasis = "largest";
    hoist.corrected = false;
    hoist.twoDirections = "unknown";
    hoist.stated = 0;
  }

  /** The place of a figure in `figures`. Past the shaft's, ask for it here before writing to it. */
  slotOf(key: FigureKey): number {
    this.reach = Math.max(this.reach, SLOT[key] + 1);
    return SLOT[key];
  }

  set(key: FigureKey, value: number): void {
    this.figures[this.slotOf(key)] = value;
  }

  get(key: FigureKey): number {
    return this.figures[SLOT[key]]!;
  }
}
