import type { Measure } from "../reading/measures";

/**
 * A bare 32 under Payload looks like tonnes and a bare uplift of 2 like per cent, so both are refused. Such a value
 * counts only as text with its unit, which is also how the workbook stores it.
 */
export interface UnitRule {
  readonly unit: string;
  /** How many of `unit` make one of ours. */
  readonly scale: number;
  /** Values on this side of `edge` need the unit; the edge itself does not. */
  readonly side: "under" | "over";
  readonly edge: number;
}

export function unitRuleOf({ bare, kind, unit, max }: Measure): UnitRule | undefined {
  if (bare) return { unit, scale: 1, side: "under", edge: bare.under };
  return kind === "fraction" && max > 1 ? { unit: "%", scale: 100, side: "over", edge: 1 } : undefined;
}

/** A figure as its cell must hold it. */
export function figureCell(value: number, measure: Measure): number | string {
  const rule = unitRuleOf(measure);
  if (!rule || (rule.side === "under" ? value >= rule.edge : value <= rule.edge)) return value;
  // A fourth decimal keeps 1.125 from being read as 1125.
  const digits = String(Number((value * rule.scale).toPrecision(15))).replace(/\.\d{3}$/, "$&0");
  return `${digits} ${rule.unit}`;
}
