/** The lines of an explanation. The library ships these types, so this file imports nothing. */

/** One line of a calculation. `numbers` is arithmetic that gives `value`, to the digits shown. */
export interface Step {
  readonly name: string;
  readonly symbol: string;
  readonly equation: string;
  readonly numbers: string;
  /** `numbers` again, each with its unit. */
  readonly numbersWithUnits: string;
  /** The figure for each symbol of the equation; absent where the value is given or looked up. */
  readonly inputs?: Readonly<Record<string, number>>;
  readonly value: number;
  readonly unit: string;
  readonly source: string;
}

export interface Check {
  readonly name: "Torque" | "Radial load" | "Bore" | "Wear";
  /** `TAmax ≤ Tkmax` */
  readonly condition: string;
  /** `172029 Nm ≤ 180000 Nm`, with `>` where it fails. */
  readonly numbers: string;
  readonly utilisation?: number;
  readonly verdict: "OK" | "FAILS" | "not checked";
}
