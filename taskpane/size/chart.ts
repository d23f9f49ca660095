import type { Size } from "../../src/catalogue/model";
import { BORE, describeBore, failuresOf, radialLimitN } from "../../src/sizing/checks";
import { selectSize } from "../../src/sizing/selection";
import type { Sizing } from "../../src/sizing/size-hoist";

export interface Axis {
  readonly max: number;
  readonly ticks: readonly number[];
}

/** What the load chart shows, in Nm and N. */
export interface Chart {
  /** The result's size and its neighbours, smallest first. */
  readonly sizes: readonly Size[];
  /** The result's size; without one, the smallest that carries the load, or else the largest. */
  readonly focus: Size;
  readonly torque: Axis;
  readonly radial: Axis;
}

/** Room above and beside the outermost limit, for its label. */
const HEADROOM = 1.1;
const MOST_TICKS = 6;

export function chartOf(sizing: Sizing): Chart {
  const all = sizing.series.sizes;
  const focus = sizing.size ?? selectSize(sizing.series, { ...sizing, shaftMm: 0 }) ?? all[all.length - 1]!;
  const sizes = all.slice(Math.max(0, focus.index - 1), focus.index + 2);
  return {
    sizes,
    focus,
    torque: axisTo(Math.max(sizing.torqueNm, ...sizes.map((size) => size.torqueNm))),
    radial: axisTo(Math.max(sizing.radialLoadN, radialLimitN(focus, sizing), ...sizes.map((size) => size.radialLoadN))),
  };
}

/** The chart shows loads alone, so a size can fail although the hoist lies within its lines. */
export function beyondTheChart(sizing: Sizing, focus: Size): string {
  const passedOver =
    sizing.status === "OK" && !sizing.hoist.installed ? sizing.series.sizes[focus.index - 1] : undefined;
  const size = passedOver ?? focus;
  const carries = `${size.designation} carries both loads, but`;
  if (failuresOf(size, sizing) === BORE) return `${carries} ${describeBore(size, sizing.shaftMm)}.`;
  return sizing.governedBy === "wear" ? `${carries} it is worn out.` : "";
}

/** From zero, in steps of 1, 2 or 5 times a power of ten. */
function axisTo(largest: number): Axis {
  const max = largest * HEADROOM;
  const power = 10 ** Math.floor(Math.log10(max / MOST_TICKS));
  const step = power * [1, 2, 5, 10].find((factor) => max / (factor * power) <= MOST_TICKS)!;
  return { max, ticks: Array.from({ length: Math.floor(max / step) + 1 }, (_, index) => index * step) };
}
