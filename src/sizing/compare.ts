import { SERIES } from "../catalogue/catalogue";
import { valueOf } from "../catalogue/property";
import type { OutputCell } from "../common/cells";
import { resultRow } from "./results";
import { RESULT_COLUMNS } from "../reading/result-columns";
import { type Reading, sizeHoist, type Sizing } from "./size-hoist";

const COMPARISON_COLUMNS = ["Series", ...RESULT_COLUMNS, "Mass [kg]", "Outer diameter [mm]", "Hub", "Bearing"] as const;

/** One hoist in every series, each by its own maker's method. Its own series and installed coupling play no part. */
export function compareSeries(reading: Reading): Sizing[] {
  const faults = reading.faults?.filter(({ field }) => field !== "series" && field !== "installed");
  const neutral: Reading = {
    ...reading,
    hoist: { ...reading.hoist, series: undefined, installed: undefined },
    faults: faults?.length ? faults : undefined,
  };
  return SERIES.map((series) => sizeHoist(neutral, series));
}

export function comparisonTable(sizings: readonly Sizing[]): OutputCell[][] {
  const rows = sizings.map((sizing) => {
    const { series, size } = sizing;
    const figures = size ? [valueOf(size, "mass"), valueOf(size, "outer_diameter")] : ["", ""];
    return [series.name, ...resultRow(sizing), ...figures, series.hub, series.bearing];
  });
  return [[...COMPARISON_COLUMNS], ...rows];
}
