import type { Bearings, Series, Size } from "../catalogue/model";
import type { Cell, Position } from "../common/cells";
import type { Finding } from "../messages/finding";

export const TORQUE_BASES = ["largest", "installed", "used", "rope"] as const;
export type TorqueBasis = (typeof TORQUE_BASES)[number];

export const DIRECTIONS = ["unknown", "no", "yes"] as const;
export type TwoDirections = (typeof DIRECTIONS)[number];

/** What the words around a figure say about it. `Hoist.stated` is a sum of these. */
export const STATED = {
  powerOfEach: 1,
  powerInAll: 2,
  powerInstalled: 4,
  forceInAll: 8,
  forcePerFall: 16,
  /** The drum diameter is that of the bare barrel. */
  barrel: 32,
  /** By an offset and a span. */
  oneRopeImplied: 64,
  /** As `0 kg`. */
  noTackle: 128,
  /** The drum diameter is that of the top layer, as a live workbook holds it, and the first is not known. */
  topLayer: 256,
  /** The shaft's diameter was given in inches. */
  inchShaft: 512,
} as const;

/** Every figure that is given is positive, so 0 means "not given", as it does in a cell. */
const NO_FIGURES = {
  payloadKg: 0,
  tackleMassKg: 0,
  drumMassKg: 0,
  /** As given; where `falls` and `ropes` are given too, they agree with it. */
  reevingRatio: 0,
  falls: 0,
  ropes: 0,
  efficiency: 0,
  drumDiameterMm: 0,
  drumSpeedRpm: 0,
  motorPowerKw: 0,
  usedPowerKw: 0,
  motorSpeedRpm: 0,
  gearRatio: 0,
  liftingSpeedMPerMin: 0,
  /** 1 to 8, for M1 to M8. */
  driveGroup: 0,
  serviceFactor: 0,
  uplift: 0,
  ropeOffsetMm: 0,
  bearingSpanMm: 0,
  ropeForceN: 0,
  radialLoadN: 0,
  drumTorqueNm: 0,
  designTorqueNm: 0,
  shaftMm: 0,
  motors: 0,
  drums: 0,
  layers: 0,
  ropeDiameterMm: 0,
  topLayerDiameterMm: 0,
  forcePerRopeN: 0,
  hookBlockKg: 0,
  spreaderKg: 0,
  liftingBeamKg: 0,
  grabKg: 0,
  magnetKg: 0,
  tongsKg: 0,
  ladleKg: 0,
  hangingRopeKg: 0,
  addedMassKg: 0,
  wearMm: 0,
};

export type FigureKey = keyof typeof NO_FIGURES;
export const FIGURE_KEYS = Object.keys(NO_FIGURES) as FigureKey[];

/** One drum of a hoist as it is given, checked and in our units. */
export interface Hoist extends Readonly<typeof NO_FIGURES> {
  readonly name: string;
  readonly bearings: Bearings;
  readonly series: Series | undefined;
  readonly torqueBasis: TorqueBasis;
  readonly corrected: boolean;
  readonly installed: Size | undefined;
  readonly twoDirections: TwoDirections;
  readonly stated: number;
}

export type FieldKey = Exclude<keyof Hoist, "stated">;

/** Why a label's cells are no input. Under `unknown` and `remark`, a cell may still raise a doubt. */
export type Unused = "result" | "working" | "spare name" | "unit" | "no bearing" | "remark" | "map" | "unknown";

/** One filled cell of a hoist, and what became of it. */
export interface Origin {
  /** As typed, after its section if it has one. */
  readonly label: string;
  readonly cell: Cell;
  /** In the grid that was read; absent for a value that shares a cell with its label. */
  readonly at: Position | undefined;
  /** The field that the cell gave, or why it gave none. */
  readonly use: FieldKey | Unused;
  /** The unit that a bare number was read in, where something outside the cell states it. */
  readonly unit?: string;
  /** What it was taken for: a figure in our unit, or words such as `falls 8, ropes 2`. Absent where it is refused. */
  readonly value?: number | string;
  /** The cell spelt so that it means the same whatever the numbers around it look like. */
  readonly settled?: Cell;
}

/** All that the reader made of one hoist. Nothing after the reader looks at the cells again. */
export interface Reading {
  readonly hoist: Hoist;
  readonly faults: readonly Finding[];
  readonly doubts: readonly Finding[];
  /** Doubts that a copy of the list could not raise again. They stand last, so that a written list can carry them. */
  readonly fileDoubts: readonly Finding[];
  readonly remarks: readonly Finding[];
  /** Empty where a list is only peeked at. */
  readonly origins: readonly Origin[];
}

/** A finding about one field, beside which a form shows it. */
export function about(field: FieldKey | undefined, { level, id, slots, labels, text }: Finding): Finding {
  return { level, id, slots, field, labels, text };
}
