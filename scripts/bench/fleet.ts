import type { Cell } from "../../src/common/cells";
import { listSeries, sizeHoist } from "../../src/index";

export const FLEET_HEADER = [
  "Hoist",
  "Payload [kg]",
  "Tackle mass [kg]",
  "Drum mass [kg]",
  "Reeving ratio",
  "Ropes on drum",
  "Drum diameter [mm]",
  "Motor power [kW]",
  "Motor speed [rpm]",
  "Gear ratio",
  "Drive group",
  "Shaft diameter [mm]",
  "Rope offset [mm]",
  "Bearing span [mm]",
];

const GROUPS = ["M3", "M4", "M5", "M6", "M7", "M8", "1Am", "2m", "3m", "4m"];
const KEYED = listSeries().filter(({ name }) => ["ABC-V", "ITK", "ITK42", "TTXs"].includes(name));
const MOTOR_SPEEDS = [740, 985, 1460, 1485];

/**
 * A header and `count` hoists from 3 t to 250 t, the same for a seed. One in five has one rope, some leave out the
 * shaft, the tackle or the motor, some fit no size, and one in a hundred has an input error.
 */
export function fleet(count: number, seed = 1): Cell[][] {
  let state = seed;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const between = (low: number, high: number): number => low + (high - low) * random();
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)]!;
  const rounded = (value: number, step: number): number => Number((Math.round(value / step) * step).toFixed(1));
  const sometimesBlank = (share: number, value: number): number | null => (random() < share ? null : value);

  const rows: Cell[][] = [FLEET_HEADER];
  for (let number = 1; number <= count; number++) {
    const payloadKg = rounded(Math.exp(between(Math.log(3000), Math.log(250000))), 100);
    const ratio = Math.min(8, Math.max(2, Math.round(Math.cbrt(payloadKg / 1000) * between(0.7, 1.3))));
    const ropeN = (payloadKg * 11) / ratio;
    const drumMm = rounded(Math.sqrt(ropeN) * between(2, 3), 10);
    const torqueNm = (ropeN * drumMm) / 2000;
    const [motorRpm, gearRatio] = [pick(MOTOR_SPEEDS), rounded(between(20, 160), 0.5)];
    const oneRope = random() < 0.2;
    const placed = oneRope && random() < 0.8;
    rows.push([
      `Hoist ${number}`,
      sometimesBlank(0.01, payloadKg),
      sometimesBlank(0.05, rounded(payloadKg * between(0.02, 0.15), 10)),
      rounded(100 + drumMm * between(1, 4), 10),
      ratio,
      oneRope ? 1 : 2,
      drumMm,
      sometimesBlank(0.05, rounded(((torqueNm * motorRpm) / gearRatio / 9550) * between(0.9, 1.4), 0.1)),
      motorRpm,
      gearRatio,
      pick(GROUPS),
      sometimesBlank(0.15, rounded(Math.max(85, Math.cbrt(torqueNm) * between(4.4, 5.4)), 5)),
      placed ? rounded(between(100, 400), 10) : null,
      placed ? rounded(between(1200, 4000), 10) : null,
    ]);
  }
  return rows;
}

/** The fleet with a coupling installed on each hoist: from four series, and one time in three a size too small. */
export function plant(count: number): Cell[][] {
  const [header, ...rows] = fleet(count);
  const sized = rows.map((row, place) => {
    const hoist = Object.fromEntries(FLEET_HEADER.map((label, column) => [label, row[column] as number | string]));
    const { name, couplings } = KEYED[place % KEYED.length]!;
    const selected = couplings.indexOf(sizeHoist({ ...hoist, "Shaft diameter [mm]": "" }, { series: name }).coupling!);
    return [...row, couplings[Math.max(0, selected - (place % 3 === 0 ? 1 : 0))]];
  });
  return [[...header!, "Installed coupling"], ...sized];
}
