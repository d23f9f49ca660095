import type { Advice } from "./format";
import type { Size } from "./model";

/** What the maker says of fitting, running and ordering a size. */
export function adviceOn({ series, name }: Pick<Size, "series" | "name">, only?: "in results"): string[] {
  const holds = ({
    bearing = series.bearing,
    hub = series.hub,
    sizes: [from = 0, to = Infinity] = [],
    inResults,
  }: Advice): boolean =>
    bearing === series.bearing &&
    hub === series.hub &&
    from <= Number(name) &&
    Number(name) <= to &&
    (!only || !!inResults);
  return series.maker.advice.filter(holds).map(({ text }) => text);
}
