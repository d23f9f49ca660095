import { BLANK_HOIST, FIGURE_KEYS, type FigureKey, type Hoist } from "./hoist";

export const SLOT = Object.fromEntries(FIGURE_KEYS.map((key, slot) => [key, slot])) as Record<FigureKey, number>;

/** The figures before this slot are named one by one in `finish`. A new one goes at the end, and needs no line there. */
const USUAL = FIGURE_KEYS.indexOf("motors");

/**
 * The hoist that is being read. A long list fills the same one again and again, which spares it half of its garbage.
 * Figures are gathered in an array and only then named: storing under a varying key is many times slower.
 */
export class Draft {
  readonly figures = new Float64Array(FIGURE_KEYS.length);
  readonly hoist: { -readonly [Key in keyof Hoist]: Hoist[Key] } = { ...BLANK_HOIST };
  /** The slots past the usual ones that this list has filled. */
  private readonly rare: number[] = [];

  clear(): void {
    const { figures, hoist, rare } = this;
    for (let slot = 0; slot < USUAL; slot++) figures[slot] = 0;
    for (let index = 0; index < rare.length; index++) figures[rare[index]!] = 0;
    hoist.name = "";
    hoist.bearings = "roller";
    hoist.series = hoist.installed = undefined;
    hoist.torqueBasis = "largest";
    hoist.corrected = false;
    hoist.stated = 0;
  }

  /** The place of a figure in `figures`. Ask for it here before writing to it. */
  slotOf(key: FigureKey): number {
    const slot = SLOT[key];
    if (slot >= USUAL && !this.rare.includes(slot)) this.rare.push(slot);
    return slot;
  }

  set(key: FigureKey, value: number): void {
    this.figures[this.slotOf(key)] = value;
  }

  get(key: FigureKey): number {
    return this.figures[SLOT[key]]!;
  }

  finish(): Hoist {
    const { figures, hoist, rare } = this;
    hoist.payloadKg = figures[SLOT.payloadKg]!;
    hoist.tackleMassKg = figures[SLOT.tackleMassKg]!;
    hoist.drumMassKg = figures[SLOT.drumMassKg]!;
    hoist.reevingRatio = figures[SLOT.reevingRatio]!;
    hoist.falls = figures[SLOT.falls]!;
    hoist.ropes = figures[SLOT.ropes]!;
    hoist.efficiency = figures[SLOT.efficiency]!;
    hoist.drumDiameterMm = figures[SLOT.drumDiameterMm]!;
    hoist.drumSpeedRpm = figures[SLOT.drumSpeedRpm]!;
    hoist.motorPowerKw = figures[SLOT.motorPowerKw]!;
    hoist.usedPowerKw = figures[SLOT.usedPowerKw]!;
    hoist.motorSpeedRpm = figures[SLOT.motorSpeedRpm]!;
    hoist.gearRatio = figures[SLOT.gearRatio]!;
    hoist.liftingSpeedMPerMin = figures[SLOT.liftingSpeedMPerMin]!;
    hoist.driveGroup = figures[SLOT.driveGroup]!;
    hoist.serviceFactor = figures[SLOT.serviceFactor]!;
    hoist.uplift = figures[SLOT.uplift]!;
    hoist.ropeOffsetMm = figures[SLOT.ropeOffsetMm]!;
    hoist.bearingSpanMm = figures[SLOT.bearingSpanMm]!;
    hoist.ropeForceN = figures[SLOT.ropeForceN]!;
    hoist.radialLoadN = figures[SLOT.radialLoadN]!;
    hoist.drumTorqueNm = figures[SLOT.drumTorqueNm]!;
    hoist.designTorqueNm = figures[SLOT.designTorqueNm]!;
    hoist.shaftMm = figures[SLOT.shaftMm]!;
    for (let index = 0; index < rare.length; index++) hoist[FIGURE_KEYS[rare[index]!]!] = figures[rare[index]!]!;
    return hoist;
  }
}
