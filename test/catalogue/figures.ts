import { BUILT_IN } from "../../src/catalogue/built-in";
import { findSeries, findSize } from "../../src/catalogue/find";
import type { Quantity, Series, Size } from "../../src/catalogue/model";
import { numberOf } from "../../src/catalogue/property";
import { found } from "../support/reading";

const { series: SERIES } = BUILT_IN;

export const sizeNamed = (designation: string): Size => found(findSize(BUILT_IN, designation));
export const seriesNamed = (name: string): Series => found(findSeries(BUILT_IN, name));

export const designations = (sizes: readonly Size[]): string[] => sizes.map((size) => size.designation);

/** The sizes whose figure stands in the given relation to that of the next smaller size. */
export function stepsWhere(quantity: Quantity, relation: (smaller: number, larger: number) => boolean): string[] {
  return SERIES.flatMap((series) => {
    const sizes = series.sizes.filter((size) => numberOf(size, quantity) !== undefined);
    const figures = sizes.map((size) => numberOf(size, quantity)!);
    return designations(sizes.filter((_, index) => index > 0 && relation(figures[index - 1]!, figures[index]!)));
  });
}
