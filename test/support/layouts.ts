import fc from "fast-check";
import type { Cell } from "../../src/common/cells";

/** Good hoists, and the ways in which engineers lay them out. */

export interface Quantity {
  readonly label: string;
  readonly unit?: string;
  /** A value for each hoist. */
  readonly values: readonly (number | string)[];
}

const HOIST = fc.record({
  payload: fc.integer({ min: 5, max: 80 }),
  hookBlock: fc.integer({ min: 200, max: 3000 }),
  spreader: fc.integer({ min: 1, max: 12 }),
  drumMass: fc.integer({ min: 500, max: 5000 }),
  ratio: fc.integer({ min: 2, max: 6 }),
  diameter: fc.integer({ min: 110, max: 160 }).map((centimetres) => centimetres * 10),
  layers: fc.integer({ min: 1, max: 4 }),
  motors: fc.integer({ min: 1, max: 2 }),
  reserve: fc.constantFrom(1, 1.25, 2),
  speed: fc.integer({ min: 8, max: 40 }),
  group: fc.integer({ min: 3, max: 8 }),
  uplift: fc.constantFrom(20, 30),
});

/** SIBRE's tables: the efficiency by reeving ratio on roller bearings, and the service factor by drive group. */
const EFFICIENCY = { 2: 0.97, 3: 0.96, 4: 0.95, 5: 0.94, 6: 0.93 };
const FACTOR = { 3: 1.25, 4: 1.25, 5: 1.4, 6: 1.6, 7: 1.8, 8: 2 };
const ROPE_MM = 24;

/** The loads by the printed equations, worked out here without the product. */
function withLoads(hoist) {
  const force =
    (((hoist.payload + hoist.spreader) * 1000 + hoist.hookBlock) * 9.81) / (hoist.ratio * EFFICIENCY[hoist.ratio]);
  const ropeTorque = (force * (hoist.diameter + 2 * (hoist.layers - 1) * ROPE_MM)) / 2000;
  const power = Math.ceil((hoist.reserve * 0.96 * ropeTorque * hoist.speed) / 9550 / hoist.motors);
  const usedPower = (ropeTorque * 2 * Math.PI * hoist.speed) / 60000;
  const torque = Math.max(ropeTorque, (Math.max(power * hoist.motors, usedPower) * 9550) / hoist.speed);
  return {
    ...hoist,
    power,
    torque: torque * FACTOR[hoist.group] * (1 + hoist.uplift / 100),
    radial: force / 2 + (hoist.drumMass * 9.81) / 2,
  };
}

/** A well-kept list, and the loads that it must give. */
export const goodList = () =>
  fc.array(HOIST.map(withLoads), { minLength: 1, maxLength: 3 }).map((hoists) => {
    const of = (label: string, unit: string | undefined, value): Quantity => ({
      label,
      unit,
      values: hoists.map(value),
    });
    const quantities = [
      of("Hoist", undefined, (_, index) => `Crane ${"ABC"[index]}`),
      of("Payload", "t", ({ payload }) => payload),
      of("Hook block", "kg", ({ hookBlock }) => hookBlock),
      of("Spreader", "t", ({ spreader }) => spreader),
      of("Drum mass", "kg", ({ drumMass }) => drumMass),
      of("Falls", undefined, ({ ratio }) => 2 * ratio),
      of("Ropes on drum", undefined, () => 2),
      of("Drum diameter", "mm", ({ diameter }) => diameter),
      of("Layers", undefined, ({ layers }) => layers),
      of("Rope diameter", "mm", () => ROPE_MM),
      of("Motors", undefined, ({ motors }) => motors),
      of("Motor power each", "kW", ({ power }) => power),
      of("Drum speed", "rpm", ({ speed }) => speed),
      of("Drive group", undefined, ({ group }) => `M${group}`),
      of("Uplift", "%", ({ uplift }) => uplift),
    ];
    return { quantities, loads: hoists.map(({ torque, radial }) => ({ torque, radial })) };
  });

export const transposed = (grid) =>
  Array.from({ length: Math.max(...grid.map((row) => row.length)) }, (_, column) =>
    grid.map((row) => row[column] ?? ""),
  );

const headerOf = ({ label, unit }: Quantity) => (unit ? `${label} [${unit}]` : label);
const labels = (list: Quantity[]) => list.map(({ label }) => label);
const units = (list: Quantity[]) => list.map(({ unit }) => unit ?? "");
const rows = (list: Quantity[]) => transposed(list.map(({ values }) => values));
const plain = (list: Quantity[]) => [list.map(headerOf), ...rows(list)];
const each = ({ values }: Quantity, cell) => values.map(cell);

/** Each states every unit, so each must give the same results. */
export const LAYOUTS: Record<string, (list: Quantity[]) => Cell[][]> = {
  "a plain list": plain,
  "under a title block, and indented": (list) => [
    ["Tender for hall 3"],
    ["Customer", "Acme"],
    [],
    ...plain(list).map((row) => ["", ...row]),
  ],
  "units under the header": (list) => [labels(list), units(list), ...rows(list)],
  "units above the header": (list) => [units(list), labels(list), ...rows(list)],
  "units in the values": (list) => [
    labels(list),
    ...transposed(list.map((one) => each(one, (value) => (one.unit ? `${value} ${one.unit}` : value)))),
  ],
  "a Unit column after each value": (list) =>
    transposed(
      list.flatMap((one) => [
        [one.label, ...one.values],
        ...(one.unit ? [["Unit", ...each(one, () => one.unit)]] : []),
      ]),
    ),
  "sections, a repeated header and a footnote": (list) => [
    ...rows(list).flatMap((row, index) => [list.map(headerOf), [`Bay ${index + 1}`], row, []]),
    ["1) as built"],
  ],
  "a hoist to a column": (list) => transposed(plain(list)),
  "a data sheet with units before": (list) => list.map((one) => [one.label, one.unit ?? "", ...one.values]),
  "a numbered data sheet with units after": (list) => [
    ["Hoist calculation"],
    ...list.map((one, index) => [index + 1, one.label, ...one.values, one.unit ?? ""]),
  ],
};

export const anyLayout = fc.constantFrom(...Object.keys(LAYOUTS));
